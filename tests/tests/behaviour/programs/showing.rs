//! Printing for people, with no registry.
use units_si::extra::uAh;
use units_si::prelude::*;
use units_si::units::{B, GiB, KiB, MiB, arcmin, arcsec, d, deg, ft, h, inch, min, s};

#[test]
fn runs() {
    // Several units at once. The precision is the last part's, and its rounding carries.
    assert_eq!(inch!(71.0).display_mixed((ft, inch)).to_string(), "5 ft 11 in");
    assert_eq!(format!("{:.0}", inch!(71.8).display_mixed((ft, inch))), "6 ft 0 in");
    assert_eq!(s!(-5430.0).display_mixed((h, min, s)).to_string(), "-1 h 30 min 30 s");
    assert_eq!(deg!(48.5125).display_mixed((deg, arcmin, arcsec)).to_string(), "48°30′45″");

    // The largest unit of which there is at least one, or else the smallest.
    assert_eq!(B!(1536.0).display_among((B, KiB, MiB, GiB)).to_string(), "1.5 KiB");
    assert_eq!(s!(7200.0).display_among((s, min, h, d)).to_string(), "2 h");
    assert_eq!(s!(0.5).display_among((s, min, h, d)).to_string(), "0.5 s");

    // A unit that is newer than the prelude is imported by name: its type, its const and its literal.
    assert_eq!(uAh!(2000.0).display(q!(mAh)).to_string(), "2 mAh");
}

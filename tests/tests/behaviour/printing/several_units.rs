//! Printing as a sum of units, or in the one that suits.

use crate::support::for_all;
use units_si::prelude::*;
use units_si::units::{B, KiB, MiB, arcmin, arcsec, d, deg, ft, h, inch, min, s};

#[test]
fn a_sum_leaves_out_zeros_only_at_the_front() {
    let texts = [30.0, 90.0, 3630.0, 0.0].map(|n| s!(n).display_mixed((h, min, s)).to_string());
    assert_eq!(texts, ["30 s", "1 min 30 s", "1 h 0 min 30 s", "0 s"]);
}

#[test]
fn the_rounding_of_the_last_part_carries_through_all() {
    assert_eq!(format!("{:.1}", s!(3599.96).display_mixed((h, min, s))), "1 h 0 min 0.0 s");
}

#[test]
fn a_sum_takes_a_sign_a_width_and_words() {
    let height = inch!(61.5).display_mixed((ft, inch));
    assert_eq!(format!("{height:+14}|{height:?}"), "  +5 ft 1.5 in|5 ft 1.5 in");
    assert_eq!(inch!(61.0).display_mixed((ft, inch)).long().to_string(), "5 feet 1 inch");
}

#[test]
fn a_number_that_is_not_finite_has_no_parts() {
    assert_eq!(s!(f64::INFINITY).display_mixed((h, min)).to_string(), "inf h");
}

#[test]
fn a_sum_reads_back() {
    for_all(300, -1e6..1e6_f64, |number| {
        let time: Time = s!(number).display_mixed((d, h, min, s)).to_string().parse().unwrap();
        let angle: Angle =
            arcsec!(number).display_mixed((deg, arcmin, arcsec)).to_string().parse().unwrap();
        for back in [time.value_in(s), angle.value_in(arcsec)] {
            assert!((back / number - 1.0).abs() < 1e-15, "{back}");
        }
    });
}

#[test]
fn the_unit_that_suits_goes_by_size_and_not_by_order_or_sign() {
    let texts =
        [1023.0, 1024.0, -2_097_152.0].map(|n| B!(n).display_among((MiB, B, KiB)).to_string());
    assert_eq!(texts, ["1023 B", "1 KiB", "-2 MiB"]);
}

#[test]
fn a_number_that_rounds_up_to_the_next_unit_takes_it() {
    let texts = [59.94, 59.96].map(|n| format!("{:.1}", s!(n).display_among((s, min))));
    assert_eq!(texts, ["59.9 s", "1.0 min"]);
}

#[test]
fn the_unit_that_suits_prints_in_words() {
    assert_eq!(format!("{:?}", s!(7200.0).display_among((s, h)).long()), "2 hours");
}

#[test]
fn the_unit_that_suits_reads_back() {
    for_all(300, -1e6..1e6_f64, |number| {
        let back: Time = s!(number).display_among((s, min, h, d)).to_string().parse().unwrap();
        assert!(back.stored().to_bits().abs_diff(number.to_bits()) <= 2, "{back}");
    });
}

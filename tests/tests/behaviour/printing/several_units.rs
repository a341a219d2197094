//! Printing as a sum of units, or in the one that suits.

use crate::support::for_all;
use units_si::prelude::*;
use units_si::units::{B, KiB, MiB, arcmin, arcsec, d, deg, ft, h, inch, min, pc, s};
use units_si::{InUnit, unit::ToThe};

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

#[test]
fn a_unit_is_left_only_for_a_number_that_prints_as_the_next() {
    let shown = |length: Length| format!("{:.0}", length.display_among((q!(km), q!(mi))));
    assert_eq!([km!(1.2), km!(1.49), km!(1.6)].map(shown), ["1 km", "1 km", "1 mi"]);
    // A tie goes to the even digit.
    assert_eq!(format!("{:.0}", ft!(2.5).display_among((ft, q!(yd)))), "2 ft");
    assert_eq!(format!("{:.0}", s!(59.5).display_among((s, min))), "1 min");
}

#[test]
fn a_coarse_float_leaves_nothing_over_in_the_small_parts() {
    for count in 1..3000_u16 {
        let sum = MiB!(f32::from(count)).display_mixed((MiB, KiB, B));
        assert_eq!(sum.to_string(), format!("{count} MiB 0 KiB 0 B"));
        assert_eq!(format!("{sum:+.1}"), format!("+{count} MiB 0 KiB 0.0 B"));
    }
    assert_eq!(d!(-100_001.0_f32).display_mixed((d, h, s)).to_string(), "-100001 d 0 h 0 s");
}

#[test]
fn a_sum_keeps_the_last_unit_that_a_float_holds() {
    assert_eq!(s!(8_640_001.0_f32).display_mixed((d, h, s)).to_string(), "100 d 0 h 1 s");
    assert_eq!(s!((0.1 + 0.2) * 10.0).display_mixed((min, s)).to_string(), "3 s");
}

#[test]
fn a_part_with_no_symbol_joins_the_next() {
    let text = Ratio::from(2.0001).display_mixed((q!(1), q!(ppm))).to_string();
    assert_eq!(text, "2000100 ppm");
    assert!(text.parse::<Ratio>().unwrap().is_close(Ratio::from(2.0001)));
}

#[test]
fn a_float_in_a_unit_has_every_way_to_print() {
    let height = InUnit::<inch, f32>::new(71.5);
    assert_eq!(height.display_mixed((ft, inch)).to_string(), "5 ft 11.5 in");
    assert_eq!(InUnit::<min>::new(90.0).display_among((s, min, h)).to_string(), "1.5 h");
    assert_eq!(InUnit::<ft>::new(5000.0).display_auto().to_string(), "1.524 km");
    // In cubic metres this is past the range of its type.
    let void = InUnit::<ToThe<pc, 3>, f32>::new(2e9).display_among((q!(pc ^ 3), q!(kpc ^ 3)));
    assert_eq!(void.to_string(), "2 kpc^3");
}

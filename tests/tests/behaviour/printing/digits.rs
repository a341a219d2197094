//! Which digits a float gets in another unit.

use crate::support::for_all;
use proptest::prelude::*;
use std::fmt::{Debug, Display};
use units_si::prelude::*;
use units_si::units::{B, KiB, MiB, degF, ft, inch, lb, m};
use units_si::{InUnit, REGISTRY};

/// The rule itself: the fewest digits of the converted number that come back within 2 ulp.
macro_rules! by_definition {
    ($float:ty, $converted:expr, $stored:expr, $store:expr) => {
        (0..17)
            .map(|places| format!("{:.places$e}", $converted).parse::<$float>().unwrap())
            .find(|&number| $store(number).to_bits().abs_diff($stored.to_bits()) <= 2)
            .unwrap_or($converted)
    };
}

#[test]
fn a_float_has_the_fewest_digits_that_come_back() {
    let short = (1..100_000, -280..280).prop_map(|(digits, ten)| format!("{digits}e{ten}"));
    let numbers = prop_oneof![short.prop_map(|text| text.parse().unwrap()), 1e-3..1e9_f64];
    for_all(1000, numbers, |number| {
        let mass = kg!(number) / 3.0 * 3.0;
        let store = |number: f64| lb!(number).stored();
        for mass in [mass, lb!(number)] {
            let expected = by_definition!(f64, mass.value_in(lb), mass.stored(), store);
            assert_eq!(format!("{:e}", mass.display(lb)), format!("{expected:e} lb"));
        }
    });
}

#[test]
fn a_reading_has_the_fewest_digits_that_come_back() {
    for_all(1000, 256.0..400.0_f32, |kelvins| {
        let point = TemperaturePoint::from_stored(kelvins);
        let store = |reading: f32| degF!(reading).stored();
        let expected = by_definition!(f32, point.value_in(degF), kelvins, store);
        assert_eq!(point.display(degF).to_string(), format!("{expected} °F"));
    });
}

/// `Debug` formats the float, while `Display` writes the digits that it has found.
#[test]
fn the_digits_are_those_of_the_float_itself() {
    let few_bits =
        (1..1_u32 << 24, -30..12).prop_map(|(bits, two)| f64::from(bits) * 2_f64.powi(two));
    let powers_of_two = (-13..39).prop_map(|two| 2_f64.powi(two));
    let numbers = prop_oneof![1e-3..1e3_f64, -1e11..1e11_f64, few_bits, powers_of_two];
    for_all(3000, (numbers, 0..9_usize), |(number, places)| {
        fn assert_alike(shown: impl Display + Debug, places: usize) {
            assert_eq!(format!("{shown:+.places$}"), format!("{shown:+.places$?}"));
            let of_float = format!("{shown:?}").replace(".0 ", " ");
            assert!(of_float.contains('e') || shown.to_string() == of_float, "{shown}");
        }
        assert_alike(m!(number).display(m), places);
        assert_alike(m!(number as f32).display(m), places);
        assert_alike(m!(number as f32).display(ft), places);
        assert_alike(TemperaturePoint::from_stored(number).display(degF), places);
    });
}

#[test]
fn a_precision_keeps_the_digits_of_an_exact_conversion() {
    let size = MiB!(8.0_f32);
    assert_eq!(format!("{:.0}|{0:.6e}", size.display(B)), "8388608 B|8.388608e6 B");
    assert_eq!(
        format!("{:.0}", size.try_display(REGISTRY.unit("B").unwrap()).unwrap()),
        "8388608 B"
    );
    assert_eq!(format!("{:.0}", InUnit::<MiB, f32>::new(8.0).display(B)), "8388608 B");
    assert_eq!(format!("{:.10}", KiB!(1025.0_f32).display_among((KiB, MiB))), "1.0009765625 MiB");
    for count in 1..3000_u16 {
        let shown = MiB!(f32::from(count)).display(B);
        assert_eq!(format!("{shown:.0}"), format!("{} B", u64::from(count) << 20));
    }
}

#[test]
fn a_precision_keeps_the_last_digits_that_were_written() {
    assert_eq!(format!("{:.0}", ft!(8_388_608.0_f32).display(ft)), "8388608 ft");
    assert_eq!(format!("{:.4}", m!(1_234.567_7_f32).display(m)), "1234.5677 m");
}

#[test]
fn a_precision_does_not_show_the_rounding_of_a_conversion() {
    assert_eq!(format!("{:.16}", ft!(1.0).display(inch)), "12.0000000000000000 in");
    assert_eq!(format!("{:.2}", deg!(567.97_f32).display(q!(arcsec))), "2044692.00″");
    assert_eq!(format!("{:.0}", inch!(1.5).display(inch)), "2 in");
    assert_eq!(format!("{:.0}", m!(2.500_000_000_000_000_4).display(m)), "2 m");
}

//! Integers in any unit, exactly.

use crate::support::for_all;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use units_si::prelude::*;
use units_si::units::{
    B, EiB, GiB, KiB, PiB, Qm, V, bit, cdegC, cm, d, deg, degC, degF, ft, h, inch, km, mV, mg, mi,
    min, mm, ms, ns, percent, psi, qm, rad, s, us,
};
use units_si::{InUnit, Unit};

fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

fn size_of<U: Unit>(_: U) -> BigRational {
    let (numerator, denominator) = U::FACTOR.to_ratio().unwrap();
    ratio(numerator, denominator)
}

/// The number of a text, and the size of its last place.
fn read(text: &str) -> (BigRational, BigRational) {
    let number = text.split(' ').next().unwrap();
    let places = number.split_once('.').map_or(0, |(_, places)| places.len());
    let last_place = ratio(1, BigInt::from(10).pow(places as u32));
    (&last_place * number.replace('.', "").parse::<BigInt>().unwrap(), last_place)
}

#[track_caller]
fn assert_rounded(text: &str, exact: &BigRational, places: usize) {
    let (found, last_place) = read(text);
    assert_eq!(last_place, ratio(1, BigInt::from(10).pow(places as u32)), "{text}");
    let error = (&found - exact) / &last_place;
    let is_even = (found / last_place).to_integer() % 2 == BigInt::ZERO;
    let square = &error * &error;
    assert!(square < ratio(1, 4) || square == ratio(1, 4) && is_even, "{text} for {exact}");
}

fn counts() -> impl Strategy<Value = i128> {
    (any::<i128>(), 0..128).prop_map(|(count, cut)| count >> cut)
}

#[test]
fn a_fraction_that_ends_has_all_its_digits() {
    assert_eq!(B!(1536_u64).display(KiB).to_string(), "1.5 KiB");
    assert_eq!(B!(1_u8).display(GiB).to_string(), "0.000000000931322574615478515625 GiB");
    assert_eq!(m!(u64::MAX).display(km).to_string(), "18446744073709551.615 km");
    assert_eq!(s!(-90).display(min).to_string(), "-1.5 min");
    assert_eq!(s!(0).display(min).to_string(), "0 min");
    assert_eq!(m!([1500, -20]).display(km).to_string(), "[1.5, -0.02] km");
}

#[test]
fn a_result_need_not_fit_the_type() {
    assert_eq!(m!(i8::MIN).display(mm).to_string(), "-128000 mm");
    let text = InUnit::<Qm, u128>::new(u128::MAX).display(qm).to_string();
    assert_eq!(text, format!("{}{} qm", u128::MAX, "0".repeat(60)));
}

#[test]
fn a_fraction_that_does_not_end_has_six_digits() {
    assert_eq!(s!(20).display(min).to_string(), "0.333333 min");
    assert_eq!(s!(1).display(h).to_string(), "0.000277778 h");
    assert_eq!(m!(100).display(ft).to_string(), "328.084 ft");
}

#[test]
fn a_fraction_that_does_not_end_keeps_a_place_and_the_last_count() {
    assert_eq!(m!(100_000).display(ft).to_string(), "328084.0 ft");
    let hour = InUnit::<ns, u64>::new(3_600_000_000_001);
    assert_eq!(hour.display(h).to_string(), "1.0000000000003 h");
    for_all(300, counts(), |count| {
        let (found, _) = read(&s!(count).display(d).to_string());
        assert_eq!((found * size_of(d)).round(), ratio(count, 1));
    });
}

#[test]
fn a_factor_with_pi_has_more_digits_than_a_float() {
    assert_eq!(format!("{}|{}", rad!(1).display(deg), rad!(0).display(deg)), "57.2958°|0°");
    let half_turn = InUnit::<deg, u8>::new(180).display(rad);
    assert_eq!(format!("{half_turn:.30}"), "3.141592653589793238462643383280 rad");
}

#[test]
fn a_precision_rounds_once_and_a_tie_goes_to_the_even_digit() {
    let volts = |count| format!("{:.1}", InUnit::<mV, i32>::new(count).display(V));
    let texts = ["0.2 V", "0.3 V", "0.4 V", "10.0 V", "0.0 V", "0.1 V", "3.0 V"];
    assert_eq!([250, 251, 350, 9950, 50, 51, 3000].map(volts), texts);
    for_all(500, (counts(), 0..45_usize), |(count, places)| {
        let exact = ratio(count, 1);
        assert_rounded(
            &format!("{:.places$}", m!(count).display(km)),
            &(&exact / size_of(km)),
            places,
        );
        assert_rounded(
            &format!("{:.places$}", Pa!(count).display(psi)),
            &(&exact / size_of(psi)),
            places,
        );
        let text = format!("{:.places$}", InUnit::<bit, i128>::new(count).display(KiB));
        assert_rounded(&text, &(exact / ratio(8192, 1)), places);
    });
}

#[test]
fn a_unit_with_no_fractions_ignores_a_precision() {
    assert_eq!(format!("{:.2}", m!(5).display(mm)), "5000 mm");
}

#[test]
fn a_reading_is_exact_on_another_scale() {
    assert_eq!(InUnit::<cdegC, i16>::new(2150).display(degC).to_string(), "21.5 °C");
    assert_eq!(InUnit::<degF, i8>::new(32).display(degC).to_string(), "0 °C");
    assert_eq!(TemperaturePoint::from_stored(273_u16).display(degC).to_string(), "-0.15 °C");
    for_all(300, counts(), |count| {
        let text = format!("{:.3}", InUnit::<degF, i128>::new(count).display(degC));
        assert_rounded(&text, &((ratio(count, 1) - ratio(32, 1)) * ratio(5, 9)), 3);
    });
}

#[test]
fn the_options_are_those_of_a_float() {
    let shown = m!(9996).display(km);
    assert_eq!(format!("{shown:+}|{shown:?}|{shown:010}"), "+9.996 km|9.996 km|009.996 km");
    assert_eq!(format!("{shown:e}|{shown:.2E}|{shown:.0e}"), "9.996e0 km|1.00E1 km|1e1 km");
    assert_eq!(format!("{:e}|{:.1e}", m!(20).display(km), m!(0).display(km)), "2e-2 km|0.0e0 km");
    let words = [1000, 1500].map(|count| m!(count).display(km).long().to_string());
    assert_eq!(words, ["1 kilometre", "1.5 kilometres"]);
}

#[test]
fn a_sum_is_exact() {
    assert_eq!(B!(1536_u64).display_mixed((KiB, B)).to_string(), "1 KiB 512 B");
    assert_eq!(s!(-5430).display_mixed((h, min)).to_string(), "-1 h 30.5 min");
    assert_eq!(format!("{:.0}", s!(3599).display_mixed((h, min))), "1 h 0 min");
    assert_eq!(InUnit::<cm, u8>::new(180).display_mixed((ft, inch)).to_string(), "5 ft 10.8661 in");
    for_all(300, 86_400..u64::MAX, |count| {
        let text = format!("{} d {} h {} s", count / 86_400, count / 3600 % 24, count % 3600);
        assert_eq!(s!(count).display_mixed((d, h, s)).to_string(), text);
    });
}

#[test]
fn a_sum_that_is_too_long_for_parts_is_in_the_first_unit() {
    let text = km!(10_u128.pow(35)).display_mixed((km, mm)).to_string();
    assert_eq!(text, format!("{} km", 10_u128.pow(35)));
}

#[test]
fn the_unit_that_suits_is_chosen_exactly() {
    let shown = |count: u64| B!(count).display_among((EiB, B, PiB, KiB)).to_string();
    assert_eq!([0, 1023, 1024, 1 << 60].map(shown), ["0 B", "1023 B", "1 KiB", "1 EiB"]);
    // As a float, this would be a whole exbibyte.
    assert!(shown((1 << 60) - 1).starts_with("1023.99999999999999911"));
    assert_eq!(InUnit::<us, i32>::new(-1500).display_among((us, ms, s)).to_string(), "-1.5 ms");
}

#[test]
fn the_unit_that_suits_is_chosen_after_rounding() {
    let time = |count| format!("{:.1}", InUnit::<ms, u32>::new(count).display_among((s, min)));
    assert_eq!([59_949, 59_950].map(time), ["59.9 s", "1.0 min"]);
    let length = |count: u32| format!("{:.1}", m!(count).display_among((km, mi)));
    assert_eq!([1200, 1609, 1610].map(length), ["1.2 km", "1.6 km", "1.0 mi"]);
}

#[test]
fn the_automatic_prefix_is_chosen_exactly() {
    let shown =
        [0, 999, 1000, 999_999_999_999_999_999_u64].map(|it| m!(it).display_auto().to_string());
    assert_eq!(shown, ["0 m", "999 m", "1 km", "999.999999999999999 Pm"]);
    assert_eq!(format!("{:.1}", Hz!(999_960).display_auto()), "1.0 MHz");
    assert_eq!(InUnit::<mg, i16>::new(-2500).display_auto().long().to_string(), "-2.5 grams");
    assert_eq!(InUnit::<percent, u8>::new(25).display_auto().to_string(), "0.25");
}

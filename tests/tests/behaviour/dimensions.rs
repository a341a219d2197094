//! Dimensions and exponents as values.

use crate::kinds::workshop;
use crate::support::{for_all, hash_of};
use num_rational::Rational32;
use proptest::array::uniform3;
use units_si::DimensionErrorKind::{PastLimit, UnrelatedSystems};
use units_si::{Dimension, Exponent, Kind, ParseErrorKind, REGISTRY, Si, kind};

const LENGTH: Dimension = Dimension::of::<kind::Length>();
const TIME: Dimension = Dimension::of::<kind::Time>();

mod finance {
    units_si::quantity! {
        pub system Finance: units_si::Si;
        base Money = "EUR";
    }
}

/// The dimension with these powers of kg, m and s.
fn mechanical([mass, length, time]: [i32; 3]) -> Dimension {
    Dimension::from_exponents::<Si>([0, 0, mass, length, time]).unwrap()
}

#[test]
fn an_exponent_is_a_fraction_in_twelfths_up_to_sixteen() {
    for numerator in -200..=200 {
        for denominator in [-24, -2, 1, 5, 7, 12] {
            let ratio = Rational32::new(numerator, denominator);
            let fits = (ratio * 12).is_integer() && (ratio * 12).to_integer().abs() <= 192;
            let found = Exponent::new(numerator, denominator);
            let terms = found.map(|it| (it.numerator(), it.denominator()));
            assert_eq!(terms, fits.then_some(ratio.into_raw()), "{ratio}");
            assert_eq!(
                found.map(|it| format!("{it} {it:?}")),
                fits.then(|| format!("{ratio} {ratio}"))
            );
        }
    }
}

#[test]
fn an_exponent_has_no_zero_denominator_and_no_overflow() {
    assert_eq!([Exponent::new(1, 0), Exponent::new(i32::MIN, -1)], [None, None]);
}

#[test]
fn an_exponent_is_made_of_a_whole_number_within_the_limit() {
    assert_eq!(Exponent::try_from(-16).map(Exponent::numerator), Ok(-16));
    assert_eq!(Exponent::try_from(17).unwrap_err().kind(), PastLimit);
}

#[test]
fn exponents_are_ordered_by_size_and_default_to_zero() {
    assert!(Exponent::new(1, 3) < Exponent::new(1, 2));
    assert_eq!(Exponent::default().numerator(), 0);
}

#[test]
fn a_kind_lists_its_exponents() {
    let exponents = kind::Force::DIMENSION.exponents().filter(|it| it.1.numerator() != 0);
    assert!(exponents.map(|(base, power)| (base, power.numerator())).eq([
        ("Mass", 1),
        ("Length", 1),
        ("Time", -2)
    ]));
}

#[test]
fn exponents_make_a_dimension() {
    assert_eq!(mechanical([1, 1, -2]), Dimension::of::<kind::Force>());
    assert_ne!(mechanical([1, 1, -1]), Dimension::of::<kind::Force>());
}

#[test]
fn more_exponents_than_bases_are_refused() {
    let error = Dimension::from_exponents::<Si>([0; 11]).unwrap_err();
    assert_eq!(error.kind(), PastLimit);
    assert_eq!(error.to_string(), "too many exponents: Si has 10 bases");
}

#[test]
fn products_quotients_and_powers_are_arithmetic_on_exponents() {
    for_all(200, (uniform3(-5..=5), uniform3(-5..=5), -3..=3), |(a, b, power)| {
        let each = |rule: &dyn Fn(usize) -> i32| mechanical([0, 1, 2].map(rule));
        assert_eq!(mechanical(a) * mechanical(b), each(&|at| a[at] + b[at]));
        assert_eq!(mechanical(a) / mechanical(b), each(&|at| a[at] - b[at]));
        assert_eq!(mechanical(a).try_powi(power), Ok(each(&|at| a[at] * power)));
    });
}

#[test]
fn a_root_divides_each_exponent() {
    assert_eq!(mechanical([3, -6, 1]).try_root(3).unwrap().to_string(), "kg*s^(1/3)/m^2");
}

#[test]
fn a_result_past_the_limit_is_refused() {
    let most = mechanical([0, 16, 0]);
    let results = [
        most.try_mul(LENGTH),
        mechanical([0, -16, 0]).try_div(LENGTH),
        LENGTH.try_powi(-17),
        LENGTH.try_powi(1 << 16),
        LENGTH.try_powi(i32::MAX),
        LENGTH.try_root(5),
        LENGTH.try_root(0),
        Dimension::from_exponents::<Si>([17]),
    ];
    for error in results.map(Result::unwrap_err) {
        assert_eq!(error.kind(), PastLimit);
        assert!(error.to_string().contains("a multiple of 1/12 from -16 to 16"), "{error}");
    }
}

#[test]
#[should_panic = "past the limit"]
fn an_operator_panics_past_the_limit() {
    let _ = mechanical([0, 16, 0]) * LENGTH;
}

#[test]
fn unrelated_systems_do_not_mix() {
    let other = Dimension::of::<workshop::kind::Size>();
    for error in [LENGTH.try_mul(other), LENGTH.try_div(other)].map(Result::unwrap_err) {
        assert_eq!(error.kind(), UnrelatedSystems);
        assert_eq!(
            error.to_string(),
            "the systems Si and Workshop cannot be mixed: neither extends the other"
        );
    }
}

#[test]
fn equal_exponents_of_unrelated_systems_differ() {
    assert_ne!(Dimension::of::<workshop::kind::Turn>(), Dimension::of::<kind::Angle>());
}

#[test]
fn an_extensions_base_is_listed_only_while_it_is_there() {
    let money = Dimension::of::<finance::kind::Money>();
    let (wage, back) = (money / TIME, TIME * money / money);
    assert_eq!(wage.exponents().last(), Exponent::new(1, 1).map(|it| ("Money", it)));
    assert_eq!((back, back.exponents().count()), (TIME, 10));
}

#[test]
fn only_zero_exponents_are_dimensionless() {
    assert!(mechanical([0; 3]).is_dimensionless() && !LENGTH.is_dimensionless());
}

#[test]
fn the_hash_follows_equality() {
    assert_eq!(hash_of(&(LENGTH / TIME)), hash_of(&Dimension::of::<kind::Speed>()));
    assert_ne!(hash_of(&LENGTH), hash_of(&TIME));
}

#[test]
fn a_dimension_prints_in_stored_units() {
    let energy = mechanical([1, 2, -2]);
    assert_eq!(
        format!("{energy} {energy:#} {energy:?}"),
        "kg*m^2/s^2 kg·m²/s² Dimension(kg*m^2/s^2)"
    );
    assert_eq!(format!("{}|{LENGTH:3}|{LENGTH:>3}", mechanical([0; 3])), "1|m  |  m");
}

#[test]
fn a_dimension_string_is_made_of_the_symbols_of_bases() {
    for (text, exponents) in [
        ("kgm2/s2", [1, 2, -2]),
        ("kgm2s-2", [1, 2, -2]),
        ("kg*m^2 / s^2", [1, 2, -2]),
        ("kg/ms2", [1, -1, -2]),
        ("kg/(m·s²)", [1, -1, -2]),
        ("kg/m/s", [1, -1, -1]),
        ("ms", [0, 1, 1]),
        ("m1/2 m(3/2)", [0, 2, 0]),
        ("1/s", [0, 0, -1]),
        ("1", [0; 3]),
    ] {
        assert_eq!(REGISTRY.dimension(text), Ok(mechanical(exponents)), "{text}");
    }
    assert_eq!(REGISTRY.dimension("mol"), Ok(Dimension::of::<kind::AmountOfSubstance>()));
}

#[test]
fn a_wrong_dimension_string_has_a_cause_and_a_place() {
    for (text, kind, span, words) in [
        ("kgµ", ParseErrorKind::UnknownUnit, 2..4, "a base: rad sr kg m s A K mol cd bit"),
        ("kg/m*s", ParseErrorKind::Ambiguous, 0..6, "`kg/(m*s)` or `(kg/m)*s`"),
        ("kg/(m", ParseErrorKind::Syntax, 5..5, "`)`"),
        ("kg)", ParseErrorKind::Syntax, 2..3, "the end"),
        ("m16m", ParseErrorKind::PastLimit, 3..4, "16"),
    ] {
        let error = REGISTRY.dimension(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
        assert!(error.to_string().contains(words), "{error}");
    }
}

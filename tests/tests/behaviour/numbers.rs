//! Integers and other number types. Expected values come from the units' definitions.

mod assignment;
mod foreign_traits;
mod generic_floats;
mod own_power;

use crate::support::samples;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::any;
use std::cmp::Ordering;
use units_si::Rounding::{Ceiling, Exact, Floor, Nearest, TowardZero};
use units_si::prelude::*;
use units_si::{ConversionError, InUnit, Integer, Rounding, units};

fn ratio(above: i128, below: i128) -> BigRational {
    BigRational::new(above.into(), below.into())
}

fn rounded(exact: &BigRational, rounding: Rounding) -> Option<BigInt> {
    let tie = *exact.denom() == 2.into();
    let whole = match rounding {
        Floor => exact.floor(),
        Ceiling => exact.ceil(),
        TowardZero => exact.trunc(),
        Nearest if tie => (exact / ratio(2, 1)).round() * ratio(2, 1),
        Nearest => exact.round(),
        _ => exact.is_integer().then(|| exact.clone())?,
    };
    Some(whole.to_integer())
}

/// Checks a pair of units, between which a number `x` becomes `x × slope + shift`.
fn check<I: Integer + Into<BigInt> + TryFrom<BigInt>>(
    pair: &str,
    values: &[I],
    (slope, shift): (BigRational, BigRational),
    rescale: fn(I, Rounding) -> Result<I, ConversionError>,
    compare: fn(I, I) -> Option<Ordering>,
) {
    for &value in values {
        let exact = BigRational::from_integer(value.into()) * &slope + &shift;
        let mut others = values.to_vec();
        for rounding in [Exact, Floor, Ceiling, TowardZero, Nearest] {
            let got = rescale(value, rounding);
            let want = rounded(&exact, rounding).map(|it| I::try_from(it).ok());
            let fits = I::try_from(exact.to_integer()).is_ok();
            match want {
                Some(want) => assert_eq!(
                    got,
                    want.ok_or(ConversionError::Overflow),
                    "{value} {pair} {rounding:?}"
                ),
                None if fits => assert_eq!(got, Err(ConversionError::Inexact), "{value} {pair}"),
                None => assert!(got.is_err(), "{value} {pair}"),
            }
            others.extend(got);
        }
        for other in others {
            let want = exact.numer().cmp(&(exact.denom() * other.into()));
            assert_eq!(compare(value, other), Some(want), "{value} {pair} {other}");
        }
    }
}

/// Only the two calls depend on the units, so the rest is compiled once for each integer.
macro_rules! check {
    ($int:ident, $values:ident, $from:ident, $to:ident, $slope:expr, $shift:expr) => {
        check::<$int>(
            stringify!($from to $to),
            &$values,
            ($slope, $shift),
            |value, rounding| {
                let amount = InUnit::<units::$from, $int>::new(value);
                amount.try_rescale::<units::$to, $int>(rounding).map(InUnit::value)
            },
            |value, other| {
                InUnit::<units::$from, $int>::new(value).partial_cmp(&InUnit::<units::$to, $int>::new(other))
            },
        )
    };
}

macro_rules! integers {
    ($($int:ident)*) => {$(
        #[test]
        fn $int() {
            let literal: Length<$int> = hm!(1);
            assert_eq!(literal.stored(), 100);

            let mut values: Vec<$int> = vec![$int::MIN, $int::MIN + 1, 0, 1, $int::MAX - 1, $int::MAX];
            if $int::BITS == 8 {
                values = ($int::MIN..=$int::MAX).collect();
            } else {
                let wide = samples(60, (any::<$int>(), 0..$int::BITS));
                values.extend(wide.into_iter().map(|(bits, shift)| bits >> shift));
            }
            check!($int, values, mm, cm, ratio(1, 10), ratio(0, 1));
            check!($int, values, ft, m, ratio(3048, 10_000), ratio(0, 1));
            check!($int, values, kg, lb, ratio(100_000_000, 45_359_237), ratio(0, 1));
            check!($int, values, am, Em, ratio(1, 10_i128.pow(36)), ratio(0, 1));
            check!($int, values, degF, degC, ratio(5, 9), ratio(-160, 9));
            check!($int, values, degC, K, ratio(1, 1), ratio(27_315, 100));
        }
    )*};
}

/// Literals, rescaling and comparison: every value of 8 bits, and samples of the wider types.
mod against_big_rationals {
    use super::*;

    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn a_negative_tie_in_each_rounding() {
    let length = InUnit::<units::mm, i32>::new(-1500);
    let metres = |rounding| length.try_rescale::<units::m, i32>(rounding).unwrap().value();
    assert_eq!([Floor, Ceiling, TowardZero, Nearest].map(metres), [-2, -1, -1, -2]);
}

#[test]
#[should_panic = "does not fit"]
fn a_literal_that_overflows_panics() {
    let _: Length<i32> = km!(std::hint::black_box(3_000_000));
}

#[test]
fn single_floats_survive_extreme_factors() {
    let volume: Volume<f32> = q!(1e30 fm^3);
    assert!((volume.stored() / 1e-15 - 1.0).abs() < 3e-7);
}

#[test]
fn a_dual_number_need_not_be_copy() {
    #[derive(Clone, Debug, PartialEq)]
    struct Dual(f64, Box<f64>);

    macro_rules! operators {
        ($($trait:ident $method:ident |$a:ident, $b:ident| $slope:expr;)*) => {$(
            impl std::ops::$trait for Dual {
                type Output = Self;

                fn $method(self, $b: Self) -> Self {
                    let $a = self;
                    Dual(std::ops::$trait::$method($a.0, $b.0), Box::new($slope))
                }
            }
        )*};
    }
    operators! {
        Add add |a, b| *a.1 + *b.1;
        Sub sub |a, b| *a.1 - *b.1;
        Mul mul |a, b| *a.1 * b.0 + a.0 * *b.1;
        Div div |a, b| (*a.1 * b.0 - a.0 * *b.1) / (b.0 * b.0);
    }
    impl units_si::Number for Dual {
        fn one(&self) -> Self {
            Dual(1.0, Box::new(0.0))
        }

        fn scale(self, by: &units_si::Conversion) -> Self {
            Dual(self.0.scale(by), Box::new((*self.1).scale(by)))
        }
    }

    let side = km!(Dual(3.0, Box::new(1.0)));
    assert_eq!((&side + &side).powi::<2>().value_in(q!(km ^ 2)), Dual(36.0, Box::new(24.0)));
}

#[test]
fn slices_are_views() {
    let mut numbers = [1.0, 2.0];
    let lengths: &mut [Length] = Length::from_stored_slice_mut(&mut numbers);
    lengths[0] += km!(1.0);
    Length::as_stored_slice_mut(lengths)[1] = 5.0;
    assert_eq!(Length::as_stored_slice(lengths), [1001.0, 5.0]);
    assert_eq!(Length::from_stored_slice(&numbers)[1], m!(5.0));
}

#[test]
fn constants_derive_from_constants() {
    const SIDE: Length<f32> = km!(1.0_f32).const_add(m!(500.0)).const_sub(m!(1497.0));
    const AREA: Area<f32> = SIDE.const_powi::<2>().const_scale(2.0);
    const BACK: Length<f32> = AREA.const_div(SIDE).const_neg();
    assert_eq!((AREA.stored(), BACK.stored()), (18.0, -6.0));
}

#[test]
fn integers_are_parsed_exactly() {
    let value = |text: &str| text.parse::<InUnit<units::mm, i64>>().map(InUnit::value);
    // 2^53 + 1, which no float holds.
    assert_eq!(value("9007199254740993 m"), Ok(9_007_199_254_740_993_000));
    assert_eq!(value("0.5 mm").unwrap_err().kind(), units_si::ParseErrorKind::Inexact);
    assert_eq!(value("1e16 m").unwrap_err().kind(), units_si::ParseErrorKind::OutOfRange);
    assert_eq!("70.7 °F".parse(), Ok(InUnit::<units::cdegC, i16>::new(2150)));
}

#[test]
fn a_quantity_of_integers_counts_whole_stored_units() {
    let track: Length<i32> = km!(5);
    assert_eq!(track.to_string(), "5000 m");
    assert_eq!(size_of_val(&track), 4);
}

/// A formula as text, which shows each operation and the order of its operands.
#[derive(Clone, Debug, PartialEq)]
struct Formula(String);

macro_rules! formula_operators {
    ($($trait:ident $method:ident $sign:literal)*) => {$(
        impl std::ops::$trait for Formula {
            type Output = Self;

            fn $method(self, right: Self) -> Self {
                Self(format!("({}{}{})", self.0, $sign, right.0))
            }
        }
    )*};
}

formula_operators!(Add add '+' Sub sub '-' Mul mul '*' Div div '/');

impl units_si::Number for Formula {
    fn one(&self) -> Self {
        Self("1".into())
    }

    fn scale(self, by: &units_si::Conversion) -> Self {
        Self(format!("{}·{}", self.0, by.factor()))
    }
}

impl units_si::Sqrt for Formula {
    fn sqrt(self) -> Self {
        Self(format!("√{}", self.0))
    }
}

fn variable(name: &str) -> Length<Formula> {
    Length::from_stored(Formula(name.into()))
}

#[test]
fn a_users_number_is_given_the_exact_factor() {
    assert_eq!(ft!(Formula("x".into())).into_stored().0, "x·0.3048");
    assert_eq!(variable("x").value_in(units::ft).0, "x·1250/381");
}

#[test]
fn a_users_number_gets_each_operation_with_its_operands_in_order() {
    let (x, y) = (variable("x"), variable("y"));
    let mut moved = x.clone();
    moved += &y;
    moved -= &x;
    let results = [
        (&x + &y).into_stored(),
        (&x - &y).into_stored(),
        (&x * &y).into_stored(),
        (&x / &y).into_stored(),
        moved.into_stored(),
        x.recip().into_stored(),
        y.sqrt().into_stored(),
    ];
    assert_eq!(
        results.map(|it| it.0),
        ["(x+y)", "(x-y)", "(x*y)", "(x/y)", "((x+y)-x)", "(1/x)", "√y"]
    );
}

#[test]
fn a_vector_of_a_users_numbers_keeps_its_operands_in_order() {
    let vector =
        units_si::vector::Position::<[Formula; 2]>::from_components([variable("x"), variable("y")]);
    let by = variable("k");
    let results = [
        (&vector * &by).into_stored(),
        (&by * &vector).into_stored(),
        (&vector / &by).into_stored(),
        (&vector - &vector).into_stored(),
    ];
    assert_eq!(results.map(|[_, last]| last.0), ["(y*k)", "(k*y)", "(y/k)", "(y-y)"]);
    assert_eq!(vector.magnitude().into_stored().0, "√((x*x)+(y*y))");
}

//! Number types of a user's own, which join through the traits of `numbers`.

use core::fmt;
use core::ops::{Add, Div, Mul, Sub};
use serde::{Deserialize, Serialize};
use units_si::numbers::{
    Abs, Composite, FromDigits, Functions, Places, Storable, ToDigits, UnitChange,
};
use units_si::prelude::*;
use units_si::{
    Conversion, ConversionError, InUnit, Number, Rounding, Sqrt, Uncertain, units, vector,
};

macro_rules! operators {
    ($type:ident, |$a:ident, $b:ident| $($trait:ident $method:ident $body:expr),*) => {$(
        impl $trait for $type {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($body)
            }
        }
    )*};
}

/// A float that has only the required methods, and is not `Copy`.
#[derive(Clone, Debug, PartialEq)]
struct Plain(f64);

operators!(Plain, |a, b| Add add a + b, Sub sub a - b, Mul mul a * b, Div div a / b);

impl Number for Plain {
    fn one(&self) -> Self {
        Self(1.0)
    }

    fn scale(self, by: &Conversion) -> Self {
        Self(self.0.scale(by))
    }
}

impl Sqrt for Plain {
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
}

macro_rules! required {
    ($($name:ident)*) => {$(
        fn $name(self) -> Self {
            Self(self.0.$name())
        }
    )*};
}

impl Functions for Plain {
    required!(exp ln sin cos cbrt);

    fn atan2(self, x: Self) -> Self {
        Self(self.0.atan2(x.0))
    }
}

impl Abs for Plain {
    required!(abs);
}

impl Composite for Plain {
    type Part = f64;

    fn scale_parts(self, scale: impl Fn(f64) -> f64) -> Self {
        Self(scale(self.0))
    }
}

impl FromDigits for Plain {
    type Digits = f64;

    fn from_digits(digits: f64, _: u32) -> Option<Self> {
        Some(Self(digits))
    }
}

/// A count of hundredths.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
struct Centi(i32);

operators!(Centi, |a, b| Add add a + b, Sub sub a - b, Mul mul a * b / 100, Div div a * 100 / b);

impl Number for Centi {
    fn one(&self) -> Self {
        Self(100)
    }

    fn scale(self, by: &Conversion) -> Self {
        by.exactly(self)
    }

    fn change_unit(self, by: &impl UnitChange) -> Self {
        by.exactly(self)
    }
}

impl FromDigits for Centi {
    type Digits = i32;
    const PLACES: Places = Places::Decimal(2);

    fn from_digits(digits: i32, _: u32) -> Option<Self> {
        Some(Self(digits))
    }
}

impl ToDigits for Centi {
    fn to_digits(self) -> (i32, u32) {
        (self.0, 2)
    }
}

impl Storable for Centi {}

impl fmt::Display for Centi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        write!(f, "{sign}{}.{:02}", self.0.abs() / 100, self.0.abs() % 100)
    }
}

#[track_caller]
fn assert_close(name: &str, found: Plain, expected: f64) {
    assert!((found.0 / expected - 1.0).abs() < 1e-14, "{name}: {found:?} is not {expected}");
}

#[test]
fn the_provided_functions_agree_with_a_floats() {
    macro_rules! compare {
        ($x:expr; $($name:ident)*) => {$(
            assert_close(stringify!($name), Dimensionless::from(Plain($x)).$name(), f64::$name($x));
        )*};
    }
    compare!(0.6; exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh atanh);
    compare!(-0.7; exp2 exp_m1 ln_1p sinh cosh tanh asinh atanh);
    compare!(1.7; acosh);
    compare!(900.0; tanh);
    assert_close("powf", Dimensionless::from(Plain(9.0)).powf(Plain(1.5)), 27.0);
    assert_close("log", Dimensionless::from(Plain(81.0)).log(Plain(3.0)), 4.0);
}

#[test]
fn an_angle_of_ones_own_number_has_trigonometry() {
    assert_close("sin", deg!(Plain(30.0)).sin(), 0.5);
    assert_close("tan", deg!(Plain(60.0)).tan(), 3.0_f64.sqrt());
    assert_close("asin", Angle::asin(Plain(-0.5)).value_in(units::deg), -30.0);
    assert_close("acos", Angle::acos(Plain(-0.5)).value_in(units::deg), 120.0);
    assert_close("atan", Angle::atan(Plain(3.0_f64.sqrt())).value_in(units::deg), 60.0);
}

#[test]
fn a_quantity_of_ones_own_number_has_a_size_and_a_cube_root() {
    assert_eq!(m!(Plain(-2.0)).abs(), m!(Plain(2.0)));
    assert_eq!(m!(Plain(-2.0)).powi::<3>().cbrt(), m!(Plain(-2.0)));
}

#[test]
fn a_plain_factor_scales_each_part() {
    assert_eq!(m!(Plain(6.0)).mul_scalar(N!(2.0)), J!(Plain(12.0)));
    assert_eq!(m!(Plain(6.0)).div_scalar(4.0), m!(Plain(1.5)));
    assert_eq!(m!(6.0).div_scalar(s!(2.0)), q!(3.0 m/s));
}

#[test]
fn a_plain_factor_keeps_a_measurement_correlated() {
    let length = m!(2.0).with_uncertainty(m!(0.25));
    let work: Energy<Uncertain> = length.clone().mul_scalar(N!(-4.0));
    assert_eq!((work.nominal(), work.uncertainty()), (J!(-8.0), J!(1.0)));
    assert_eq!(work.correlation(&length), -1.0);
    assert_eq!(work.clone().abs().correlation(&length), 1.0);
    assert_eq!(work.abs().nominal(), J!(8.0));
    assert_eq!(length.div_scalar(s!(0.5)).uncertainty(), q!(0.5 m/s));
}

#[test]
fn a_number_that_is_made_of_a_float_reads_the_floats_bits() {
    for text in ["12.5 km", "5 ft 11 in", "1/3 mi", "1e-320 m"] {
        let float = text.parse::<Length>().unwrap().stored();
        assert_eq!(text.parse(), Ok(m!(Plain(float))));
    }
    assert_eq!("212 °F".parse(), Ok(TemperaturePoint::from_stored(Plain(373.15))));
    let push: vector::Force<[Plain; 2]> = "[1, 2] kN".parse().unwrap();
    assert_eq!(push.into_stored(), [Plain(1000.0), Plain(2000.0)]);
}

#[test]
fn a_number_with_places_is_read_exactly_and_rounded_once() {
    // Each part alone would round down.
    assert_eq!("4 mm 4000 um".parse(), Ok(m!(Centi(1))));
    assert_eq!("0.125 m".parse(), Ok(m!(Centi(12))));
    assert_eq!("0.12500000000000000000001 m".parse(), Ok(m!(Centi(13))));
    assert_eq!("[1, -2] ft".parse(), Ok(m!([Centi(30), Centi(-61)])));
    assert_eq!("0 ft".parse(), Ok(m!(Centi(0))));
}

#[test]
fn a_text_that_a_number_cannot_hold_is_an_error() {
    for text in ["5 mm", "1e9 m", "inf m", "NaN m"] {
        let error = text.parse::<Length<Centi>>().unwrap_err();
        assert_eq!(error.span(), 0..text.len(), "{text}");
    }
    assert_eq!("5.1 mm".parse(), Ok(m!(Centi(1))));
    assert!("[1, 1e9] N".parse::<vector::Force<[Centi; 2]>>().is_err());
}

#[test]
fn a_reading_is_rounded_once() {
    // 0.06 °F is 255.4055… K. In two steps it would be 0.03 + 255.37.
    assert_eq!(degF!(Centi(6)).stored(), Centi(25_541));
    assert_eq!(degC!(Centi(3700)).value_in(units::degF), Centi(9860));
}

#[test]
fn a_reading_takes_two_steps_by_default() {
    assert_close("°F", degF!(Plain(50.0)).value_in(units::degC), 10.0);
}

#[test]
fn a_factor_is_applied_exactly_to_each_element_of_an_array() {
    let lengths = ft!(ndarray::array![Centi(100), Centi(-200)]);
    assert_eq!(lengths.into_stored().to_vec(), [Centi(30), Centi(-61)]);
}

#[test]
#[should_panic = "outside the range of its type"]
fn an_overflow_in_a_conversion_panics() {
    let _ = km!(Centi(i32::MAX / 999));
}

#[test]
fn a_number_with_digits_changes_its_type() {
    assert_eq!(m!(Centi(250)).try_into_number::<f64>(Rounding::Exact), Ok(m!(2.5)));
    assert_eq!(m!(Centi(250)).try_into_number::<u8>(Rounding::Ceiling), Ok(m!(3)));
    assert_eq!(m!(0.125).try_into_number(Rounding::Ceiling), Ok(m!(Centi(13))));
    assert_eq!(
        m!(Centi(1)).try_value_in(units::km, Rounding::Exact),
        Err(ConversionError::Inexact)
    );
    assert_eq!(degC!(Centi(1)).try_value_in(units::degF, Rounding::Floor), Ok(Centi(3201)));
}

#[test]
fn a_number_with_digits_is_held_in_a_unit() {
    let foot = InUnit::<units::ft, _>::new(Centi(100));
    assert_eq!((foot + foot).to_string(), "2.00 ft");
    assert_eq!(foot.rescale::<units::cm>().value(), Centi(3048));
    assert_eq!(foot.to_quantity::<f64>(), ft!(1.0));
    assert!(foot > InUnit::<units::m, _>::new(Centi(30)));
    assert!(foot.is_above(m!(Centi(30))));
    assert_eq!("1 yd".parse(), Ok(foot * Centi(300)));
}

#[test]
fn a_number_of_ones_own_is_stored() {
    let length = m!(Centi(-1234));
    assert_eq!(serde_json::to_string(&length).unwrap(), r#""-12.34 m""#);
    assert_eq!(serde_json::from_str::<Length<Centi>>(r#""-1234 cm""#).unwrap(), length);
    let bytes = postcard::to_allocvec(&length).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&-1234_i32).unwrap());
    assert_eq!(postcard::from_bytes::<Length<Centi>>(&bytes).unwrap(), length);
}

#[test]
fn the_released_bound_stands_beside_that_of_num_traits() {
    fn sine<V: units_si::bounds::Elementary + num_traits::Float>(angle: Angle<V>) -> V {
        angle.sin() + V::sin(V::zero()) + V::zero().exp_m1()
    }
    assert_eq!(sine(deg!(90.0_f32)), 1.0);
}

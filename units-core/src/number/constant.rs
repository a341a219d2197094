//! Arithmetic on a generic primitive in a `const fn`, which cannot call a trait's methods: it asks
//! which primitive it has, and reads it as that type.

use crate::number::conversion::{Conversion, Converter};
use crate::number::float::{convert_f32, convert_f64};
use crate::number::primitive::{Primitive, Tag};

/// Gives `value` back under the type `B`.
///
/// # Safety
/// `A` and `B` are the same type.
#[inline(always)]
const unsafe fn same<A: Copy, B: Copy>(value: A) -> B {
    union Both<A: Copy, B: Copy> {
        a: A,
        b: B,
    }
    // SAFETY: the fields have one type, as the caller promises.
    unsafe { Both { a: value }.b }
}

/// Evaluates the body with each named variable read as `$type`, and reads its result as `P`.
macro_rules! as_type {
    ($type:ty, |$($name:ident),*| $body:expr) => {{
        // SAFETY: `Primitive` is sealed, and the caller has matched `P::TAG` to `$type`.
        $(let $name: $type = unsafe { same::<P, $type>($name) };)*
        let result: $type = $body;
        // SAFETY: as above.
        unsafe { same::<$type, P>(result) }
    }};
}

/// Evaluates the body with each named variable read as the primitive that `P` is.
macro_rules! as_primitive {
    (floats $names:tt $body:expr, else $other:expr) => {
        as_primitive!(@[F32 f32 F64 f64] $names $body, $other)
    };
    (integers $names:tt $body:expr, else $other:expr) => {
        as_primitive!(@[
            I8 i8 I16 i16 I32 i32 I64 i64 I128 i128 Isize isize
            U8 u8 U16 u16 U32 u32 U64 u64 U128 u128 Usize usize
        ] $names $body, $other)
    };
    (@[$($tag:ident $type:ident)*] $names:tt $body:expr, $other:expr) => {
        match P::TAG {
            $(Tag::$tag => as_primitive!(@one $type, $names $body),)*
            _ => $other,
        }
    };
    (@one $type:ty, ($($name:ident),*) $body:expr) => { as_type!($type, |$($name),*| $body) };
}

const OVERFLOW: &str = "the converted number does not fit its integer type";

/// Applies the conversion `C`.
#[inline(always)]
#[track_caller]
pub(crate) const fn convert<P: Primitive, C: Converter>(value: P) -> P {
    match P::TAG {
        Tag::F32 => as_type!(f32, |value| convert_f32::<C>(value)),
        Tag::F64 => as_type!(f64, |value| convert_f64::<C>(value)),
        _ => scale_integer(value, const { if P::WHOLE { multiplier(&C::CONVERSION) } else { 0 } }),
    }
}

/// The whole number that `by` multiplies by, or zero if there is none that fits.
#[inline]
pub(super) const fn multiplier(by: &Conversion) -> u128 {
    match by.factor.to_ratio() {
        Some((whole, 1)) => whole,
        _ => 0,
    }
}

#[inline]
#[track_caller]
#[allow(unused_comparisons, clippy::unnecessary_cast, reason = "one body serves all integers")]
pub(super) const fn scale_integer<P: Primitive>(value: P, by: u128) -> P {
    as_primitive!(integers (value) {
        // A factor that the type cannot hold leaves only zero in range.
        let narrow = if true { by as _ } else { value };
        match value.checked_mul(narrow) {
            Some(product) if value == 0 || narrow > 0 && narrow as u128 == by => product,
            _ => panic!("{}", OVERFLOW),
        }
    }, else value)
}

#[inline]
#[track_caller]
pub(crate) const fn shift_integer<P: Primitive>(value: P, offset: P, down: bool) -> P {
    as_primitive!(integers (value, offset) {
        (if down { value.checked_sub(offset) } else { value.checked_add(offset) }).expect(OVERFLOW)
    }, else value)
}

const OUT_OF_RANGE: &str = "the result does not fit its integer type, or its divisor is zero";

macro_rules! operations {
    ($($name:ident $checked:ident $operator:tt;)*) => {$(
        /// Panics where an integer's result does not exist, in every build.
        #[inline(always)]
        #[track_caller]
        pub(crate) const fn $name<P: Primitive>(a: P, b: P) -> P {
            as_primitive!(floats (a, b) a $operator b, else $checked(a, b).expect(OUT_OF_RANGE))
        }

        #[inline]
        const fn $checked<P: Primitive>(a: P, b: P) -> Option<P> {
            Some(as_primitive!(integers (a, b) {
                let Some(result) = a.$checked(b) else { return None };
                result
            }, else a))
        }
    )*};
}

operations! {
    add checked_add +;
    sub checked_sub -;
    mul checked_mul *;
    div checked_div /;
}

#[inline]
#[track_caller]
pub(crate) const fn neg<P: Primitive>(value: P) -> P {
    as_primitive!(floats (value) -value, else sub(P::ZERO, value))
}

#[inline]
#[track_caller]
pub(crate) const fn powi<P: Primitive>(mut square: P, power: i32) -> P {
    let mut result = P::__ONE;
    let mut remaining = power.unsigned_abs();
    while remaining > 0 {
        if remaining % 2 == 1 {
            result = mul(result, square);
        }
        remaining /= 2;
        // A square that is not needed could overflow.
        if remaining > 0 {
            square = mul(square, square);
        }
    }
    if power < 0 { div(P::__ONE, result) } else { result }
}

// The rest is for floats.

/// The `P` nearest to `value`.
#[inline(always)]
pub(crate) const fn from_f64<P: Primitive>(value: f64) -> P {
    as_primitive!(floats () value as _, else P::ZERO)
}

#[inline(always)]
#[allow(clippy::unnecessary_cast, reason = "one body serves both floats")]
pub(crate) const fn to_f64<P: Primitive>(value: P) -> f64 {
    let mut wide = 0.0;
    as_primitive!(floats (value) { wide = value as f64; value }, else value);
    wide
}

/// The float `W` that is nearest to any primitive.
#[inline(always)]
pub(crate) const fn to_float<P: Primitive, W: Primitive>(value: P) -> W {
    let mut nearest = to_f64(value);
    as_primitive!(integers (value) {
        // By way of `f64`, a long integer would be rounded twice.
        nearest = if matches!(W::TAG, Tag::F32) { value as f32 as f64 } else { value as f64 };
        value
    }, else value);
    from_f64(nearest)
}

#[inline(always)]
pub(crate) const fn is_finite<P: Primitive>(value: P) -> bool {
    to_f64(value).is_finite()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::factor;

    #[test]
    fn every_float_operation_is_the_operator() {
        assert_eq!([add, sub, mul, div].map(|apply| apply(6.0_f64, 4.0)), [10.0, 2.0, 24.0, 1.5]);
        assert_eq!([add, sub, mul, div].map(|apply| apply(6.0_f32, 4.0)), [10.0, 2.0, 24.0, 1.5]);
    }

    #[test]
    fn a_power_is_a_repeated_product() {
        for power in 0..20 {
            let expected = f64::from(3_u32.pow(power));
            assert_eq!(powi(3.0, power as i32), expected);
            assert_eq!(powi(3.0, -(power as i32)), 1.0 / expected);
        }
    }

    #[test]
    fn floats_change_width_as_in_a_cast() {
        assert_eq!(from_f64::<f32>(0.1), 0.1_f32);
        assert_eq!(to_f64(0.1_f32), f64::from(0.1_f32));
    }

    #[test]
    fn only_a_whole_factor_has_a_multiplier() {
        assert_eq!(multiplier(&Conversion::by(factor(60, 1))), 60);
        assert_eq!(multiplier(&Conversion::by(factor(3, 2))), 0);
    }

    #[test]
    fn an_integer_is_scaled_up_to_the_end_of_its_range() {
        assert_eq!(scale_integer(-2_i8, 64), i8::MIN);
        assert_eq!(scale_integer(1_u128, u128::MAX), u128::MAX);
    }

    #[test]
    fn zero_takes_a_factor_that_its_type_cannot_hold() {
        assert_eq!(scale_integer(0_u8, 1000), 0);
    }

    #[test]
    fn every_overflow_of_a_scaled_integer_panics() {
        // Cut to the type, 257 would pass for 1 and `u128::MAX` for -1. Zero stands for no multiplier.
        for (value, by) in [(2_i8, 64), (1, 257), (1, u128::MAX), (1, 0)] {
            assert!(std::panic::catch_unwind(|| scale_integer(value, by)).is_err(), "{by}");
        }
    }

    #[test]
    fn an_integer_is_shifted_either_way() {
        assert_eq!(shift_integer(5_u8, 3, false), 8);
        assert_eq!(shift_integer(5_u8, 3, true), 2);
    }

    #[test]
    #[should_panic(expected = "does not fit")]
    fn a_shift_out_of_range_panics() {
        shift_integer(2_u8, 3, true);
    }
}

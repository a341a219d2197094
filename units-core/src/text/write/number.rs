//! Numbers as text.

use crate::number::float::{FloatValue, is_near, map_float};
use crate::number::{Number, Precision};
use crate::text::write::buffer::Buffer;
use core::fmt::{self, Write};
use core::str::FromStr;

/// The options of a format string that belong to the number.
#[derive(Clone, Copy)]
pub(crate) struct Flags {
    pub(super) plus: bool,
    pub(super) precision: Option<usize>,
}

/// Writes one number in one of `fmt`'s styles.
pub(crate) type Notation<T> = fn(&mut dyn Write, &T, Flags) -> fmt::Result;

macro_rules! notations {
    ($($name:ident $trait:ident $precision:ident $extra:literal $plain:literal $plus:literal $precise:literal $both:literal;)*) => {$(
        pub(crate) fn $name<T: Number + fmt::$trait>(out: &mut dyn Write, value: &T, flags: Flags) -> fmt::Result {
            let precision = flags.precision.map(|places| Precision::$precision(places + $extra));
            let rounded = precision.and_then(|precision| value.rounded_for_printing(precision));
            let value = rounded.as_ref().unwrap_or(value);
            match (flags.plus, flags.precision) {
                (false, None) => write!(out, $plain, value),
                (true, None) => write!(out, $plus, value),
                (false, Some(places)) => write!(out, $precise, places, value),
                (true, Some(places)) => write!(out, $both, places, value),
            }
        }
    )*};
}

notations! {
    positional Display Places 0 "{}" "{:+}" "{:.*}" "{:+.*}";
    lower_exp LowerExp Significant 1 "{:e}" "{:+e}" "{:.*e}" "{:+.*e}";
    upper_exp UpperExp Significant 1 "{:E}" "{:+E}" "{:.*E}" "{:+.*E}";
    debug Debug Places 0 "{:?}" "{:+?}" "{:.*?}" "{:+.*?}";
}

/// As `Display`, but with an exponent for a float that would be a long row of zeros.
pub(crate) fn display<T: Number + fmt::Display>(
    out: &mut dyn Write,
    value: &T,
    flags: Flags,
) -> fmt::Result {
    match value.__float().filter(|_| flags.precision.is_none()) {
        Some(FloatValue::F32(x)) if x != 0.0 && !(1e-6..1e12).contains(&x.abs()) => {
            lower_exp(out, &x, flags)
        }
        Some(FloatValue::F64(x)) if x != 0.0 && !(1e-6..1e12).contains(&x.abs()) => {
            lower_exp(out, &x, flags)
        }
        _ => positional(out, value, flags),
    }
}

/// The float with the shortest decimal that `store` takes to within 2 ulp of `stored`. `converted`
/// is `stored` in the unit, with the conversion's rounding in its last digits.
pub(crate) fn shortest<T: Number>(converted: T, stored: &T, store: impl Fn(T) -> T) -> T {
    fn cut<F: fmt::LowerExp + FromStr + Default + Copy>(value: F, digits: usize) -> F {
        let Some(places) = digits.checked_sub(1) else { return F::default() };
        let mut text = Buffer::<32>::new();
        write!(text, "{value:.places$e}")
            .ok()
            .and_then(|()| text.as_str().parse().ok())
            .unwrap_or(value)
    }
    // No digits at all is a zero, which the reading on a scale may be.
    let is_zero = converted.__float().is_some_and(|float| float.to_f64() == 0.0);
    (usize::from(is_zero)..=17)
        .map_while(|digits| map_float(&converted, |x| cut(x, digits), |x| cut(x, digits)))
        .find(|candidate| is_near(&store(candidate.clone()), stored))
        .unwrap_or(converted)
}

/// Whether `number` is so close to `limit` in size that it prints as that with this precision.
pub(crate) fn rounds_up_to(number: f64, limit: f64, precision: Option<usize>) -> bool {
    let half = precision.map_or(0.0, |places| (0..places.min(20)).fold(0.5, |half, _| half / 10.0));
    number.abs() + half >= limit
}

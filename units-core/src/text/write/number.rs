//! Numbers as text.

use crate::number::float::FloatValue;
use crate::number::{Number, Precision};
use core::fmt::{self, Write};

/// The options of a format string that belong to the number.
#[derive(Clone, Copy)]
pub(crate) struct Flags {
    pub(super) plus: bool,
    pub(super) precision: Option<usize>,
}

impl Flags {
    pub(crate) fn of(f: &fmt::Formatter<'_>) -> Self {
        Self { plus: f.sign_plus(), precision: f.precision() }
    }
}

impl Precision {
    /// That of a format string, if it has one.
    pub(crate) fn of(precision: Option<usize>, has_exponent: bool) -> Option<Self> {
        precision.map(|it| if has_exponent { Self::Significant(it + 1) } else { Self::Places(it) })
    }
}

/// Writes one number in one of `fmt`'s styles.
pub(crate) type Notation<T> = fn(&mut dyn Write, &T, Flags) -> fmt::Result;

macro_rules! with_flags {
    ($out:ident, $value:ident, $flags:ident, $plain:literal $plus:literal $precise:literal $both:literal) => {
        match ($flags.plus, $flags.precision) {
            (false, None) => write!($out, $plain, $value),
            (true, None) => write!($out, $plus, $value),
            (false, Some(places)) => write!($out, $precise, places, $value),
            (true, Some(places)) => write!($out, $both, places, $value),
        }
    };
}

macro_rules! notations {
    ($($name:ident $trait:ident $has_exponent:literal $plain:literal $plus:literal $precise:literal $both:literal;)*) => {$(
        pub(crate) fn $name<T: Number + fmt::$trait>(out: &mut dyn Write, value: &T, flags: Flags) -> fmt::Result {
            let precision = Precision::of(flags.precision, $has_exponent);
            let rounded = precision.and_then(|precision| value.rounded_for_printing(precision));
            let value = rounded.as_ref().unwrap_or(value);
            match value.printed_as().filter(|_| !$has_exponent) {
                Some(text) => with_flags!(out, text, flags, "{}" "{:+}" "{:.*}" "{:+.*}"),
                None => with_flags!(out, value, flags, $plain $plus $precise $both),
            }
        }
    )*};
}

notations! {
    positional Display false "{}" "{:+}" "{:.*}" "{:+.*}";
    lower_exp LowerExp true "{:e}" "{:+e}" "{:.*e}" "{:+.*e}";
    upper_exp UpperExp true "{:E}" "{:+E}" "{:.*E}" "{:+.*E}";
    debug Debug false "{:?}" "{:+?}" "{:.*?}" "{:+.*?}";
}

/// As `Display`, but with an exponent for a float that would be a long row of zeros.
pub(crate) fn display<T: Number + fmt::Display>(
    out: &mut dyn Write,
    value: &T,
    flags: Flags,
) -> fmt::Result {
    match value.wrapped_float().filter(|&float| flags.precision.is_none() && !is_positional(float))
    {
        Some(FloatValue::F32(x)) => lower_exp(out, &x, flags),
        Some(FloatValue::F64(x)) => lower_exp(out, &x, flags),
        None => positional(out, value, flags),
    }
}

/// Whether a float prints with no exponent, where no precision is given.
#[inline]
pub(super) fn is_positional(float: FloatValue) -> bool {
    match float {
        FloatValue::F32(x) => x == 0.0 || (1e-6..1e12).contains(&x.abs()),
        FloatValue::F64(x) => x == 0.0 || (1e-6..1e12).contains(&x.abs()),
    }
}

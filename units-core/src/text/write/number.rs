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

/// Which digits of a number a format string asks for.
#[derive(Clone, Copy)]
pub(crate) enum Precision {
    /// Those that it needs: `{}`.
    Free,
    /// So many after the decimal mark: `{:.2}`.
    Places(usize),
    /// So many after the first: `{:.2e}`.
    Mantissa(usize),
}

impl Precision {
    pub(crate) fn new(precision: Option<usize>, has_exponent: bool) -> Self {
        precision.map_or(Self::Free, if has_exponent { Self::Mantissa } else { Self::Places })
    }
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

//! An uncertain number as text. A quantity or a point adds its unit to this.

use crate::number::Number;
use crate::number::conversion::Conversion;
use crate::number::unit_change::UnitChange;
use crate::text::write::padding::padded;
use crate::uncertain::number::Uncertain;
use crate::uncertain::rounded::{POSITIONAL, Rounded};
use alloc::format;
use alloc::string::String;
use core::fmt::{self, Alignment};
use core::ops::{Add, Div, Mul, Sub};

/// A way to print a value with its uncertainty. Each of them reads back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `(9.811 ± 0.053)`
    #[default]
    PlusMinus,
    /// `(9.811 +/- 0.053)`
    Ascii,
    /// `9.811(53)`, with the uncertainty of the last digits in the bracket.
    Concise,
}

/// An [`Uncertain`] that prints in the [`Notation`] that was given to `styled`.
///
/// It is a [`Number`], so that a quantity of it has `display` and all the options of a format string.
#[derive(Clone, Debug)]
#[must_use]
pub struct Styled {
    number: Uncertain,
    notation: Notation,
}

impl Uncertain {
    /// The same number, to be printed in another notation.
    pub fn styled(&self, notation: Notation) -> Styled {
        Styled { number: self.clone(), notation }
    }
}

impl Styled {
    /// `marker` is the letter of the exponent, if the format asks for one.
    fn text(&self, f: &fmt::Formatter<'_>, marker: Option<char>) -> String {
        let nominal = self.number.nominal();
        let uncertainty = self.number.uncertainty();
        let Some(rounded) = Rounded::of(nominal, uncertainty, f.precision(), marker.is_some())
        else {
            return self.separate_text(f, marker);
        };
        let sign = self.sign(f);
        let numbers = match self.notation {
            Notation::Concise => format!("{sign}{}({})", rounded.value, rounded.last_digits()),
            _ => format!("({sign}{} {} {})", rounded.value, self.separator(), rounded.uncertainty),
        };
        match rounded.exponent {
            Some(exponent) => format!("{numbers}{}{exponent}", marker.unwrap_or('e')),
            None => numbers,
        }
    }

    /// The text of two numbers that have no decimal place in common. The value has all its digits.
    fn separate_text(&self, f: &fmt::Formatter<'_>, marker: Option<char>) -> String {
        let sign = self.sign(f);
        let size = self.number.nominal().abs();
        let value = match marker {
            None if size == 0.0 || POSITIONAL.contains(&size) => format!("{sign}{size}"),
            Some('E') => format!("{sign}{size:E}"),
            _ => format!("{sign}{size:e}"),
        };
        let separator = self.separator();
        let is_plain = !value.contains(char::is_alphabetic);
        match self.number.uncertainty() {
            0.0 if self.notation == Notation::Concise && is_plain => format!("{value}(0)"),
            0.0 => format!("({value} {separator} 0)"),
            uncertainty => format!("({value} {separator} {uncertainty:.1e})"),
        }
    }

    fn sign(&self, f: &fmt::Formatter<'_>) -> &'static str {
        match self.number.nominal() {
            nominal if nominal.is_nan() => "",
            nominal if nominal.is_sign_negative() => "-",
            _ if f.sign_plus() => "+",
            _ => "",
        }
    }

    fn separator(&self) -> &'static str {
        if self.notation == Notation::PlusMinus { "±" } else { "+/-" }
    }
}

/// `Formatter::pad` would cut the text to the precision.
fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    padded(f, Alignment::Right, &|out| out.write_str(text))
}

macro_rules! formats {
    ($($trait:ident $marker:expr,)*) => {$(
        impl fmt::$trait for Styled {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                pad(f, &self.text(f, $marker))
            }
        }

        /// Two digits of the uncertainty, and the value to the same place. A precision sets the
        /// decimal places of both.
        impl fmt::$trait for Uncertain {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(&self.styled(Notation::PlusMinus), f)
            }
        }
    )*};
}

formats! {
    Display None,
    LowerExp Some('e'),
    UpperExp Some('E'),
}

/// Every digit of the value and of the uncertainty, unless a precision is given.
impl fmt::Debug for Uncertain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nominal = self.nominal();
        let uncertainty = self.uncertainty();
        match f.precision() {
            Some(_) => fmt::Display::fmt(self, f),
            None if f.sign_plus() => pad(f, &format!("({nominal:+?} ± {uncertainty:?})")),
            None => pad(f, &format!("({nominal:?} ± {uncertainty:?})")),
        }
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident,)*) => {$(
        #[doc(hidden)]
        impl $trait for Styled {
            type Output = Self;

            fn $method(self, right: Self) -> Self {
                Self { number: self.number.$method(right.number), ..self }
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div,);

#[diagnostic::do_not_recommend]
impl Number for Styled {
    fn one(&self) -> Self {
        self.number.one().styled(self.notation)
    }

    fn scale(self, by: &Conversion) -> Self {
        Self { number: self.number.scale(by), ..self }
    }

    fn change_unit(self, by: &impl UnitChange) -> Self {
        Self { number: self.number.change_unit(by), ..self }
    }

    fn __with_estimate(self, stored: &Self, convert: impl FnOnce(f64) -> f64) -> Self {
        Self { number: self.number.__with_estimate(&stored.number, convert), ..self }
    }
}

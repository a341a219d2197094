//! `Decimal` as a scalar, which no float ever touches.

use crate::interop::left_operand::number_on_the_left;
use crate::number::abs::Abs;
use crate::number::conversion::Conversion;
use crate::number::digits::{FromDigits, Places, ToDigits};
use crate::number::float::Sqrt;
use crate::number::unit_change::UnitChange;
use crate::number::{ConstZero, Number, Precision};
use core::fmt;
use rust_decimal::Decimal;

/// A conversion is exact wherever a `Decimal` can hold the result, and else gives the nearest. It
/// panics on overflow, and leaves no zeros at the end.
#[diagnostic::do_not_recommend]
impl Number for Decimal {
    #[inline]
    fn one(&self) -> Self {
        Self::ONE
    }

    #[track_caller]
    fn scale(self, by: &Conversion) -> Self {
        by.exactly(self)
    }

    #[inline]
    fn change_unit(self, by: &impl UnitChange) -> Self {
        by.exactly(self)
    }

    fn rounded_for_printing(&self, precision: Precision) -> Option<Self> {
        match precision {
            Precision::Places(places) => Some(self.round_dp(places.try_into().ok()?)),
            Precision::Significant(digits) => {
                let held = self.mantissa().unsigned_abs().checked_ilog10()? + 1;
                self.round_sf(held.min(digits.try_into().ok()?))
            }
        }
    }

    fn printed_as(&self) -> Option<impl fmt::Display> {
        Some(Padded(*self))
    }
}

/// A decimal that has no more places than the precision. Its own `Display` would add the zeros too,
/// but panics where the text passes 32 bytes.
struct Padded(Decimal);

impl fmt::Display for Padded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plus = if f.sign_plus() && self.0.is_sign_positive() { "+" } else { "" };
        let (_, held) = self.0.to_digits();
        let zeros = f.precision().map_or(0, |places| places.saturating_sub(held as usize));
        let point = if held == 0 && zeros > 0 { "." } else { "" };
        write!(f, "{plus}{}{point}{:0<zeros$}", self.0, "")
    }
}

impl ConstZero for Decimal {
    const ZERO: Self = Self::ZERO;
}

#[diagnostic::do_not_recommend]
impl FromDigits for Decimal {
    type Digits = i128;
    const PLACES: Places = Places::DecimalUpTo(Self::MAX_SCALE);

    #[inline]
    fn from_digits(digits: i128, places: u32) -> Option<Self> {
        Self::try_from_i128_with_scale(digits, places).ok()
    }
}

#[diagnostic::do_not_recommend]
impl ToDigits for Decimal {
    #[inline]
    fn to_digits(self) -> (i128, u32) {
        (self.mantissa(), Self::scale(&self))
    }
}

#[diagnostic::do_not_recommend]
impl Abs for Decimal {
    #[inline]
    fn abs(self) -> Self {
        Self::abs(&self)
    }
}

/// It panics for a number below zero.
#[diagnostic::do_not_recommend]
impl Sqrt for Decimal {
    #[track_caller]
    fn sqrt(self) -> Self {
        assert!(self >= Self::ZERO, "a `Decimal` below zero has no square root");
        if self.is_zero() {
            return Self::ZERO;
        }
        // Newton's steps fall toward the root from above, so the first that does not is the end.
        // The crate's own loop waits for two equal steps, and panics if the last digit alternates.
        let mut root = self.clamp(Self::ONE, Self::from(1_u64 << 48));
        loop {
            let next = (root + self / root) / Self::TWO;
            if next >= root {
                return root.normalize();
            }
            root = next;
        }
    }
}

number_on_the_left!([] Decimal);

#[cfg(feature = "serde")]
mod stored {
    use crate::interop::serde::storable::Storable;
    use core::fmt;
    use rust_decimal::Decimal;
    use serde::de::{self, Deserializer, Unexpected, Visitor};
    use serde::ser::Serializer;

    /// The stored form is a string of the digits, in every format. `Decimal`'s own form would not do:
    /// any crate in a build can turn it into a float, and by default postcard cannot read it.
    #[diagnostic::do_not_recommend]
    impl Storable for Decimal {
        const OUTGROWS_F64: bool = true;

        fn write_stored<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(self)
        }

        fn read_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_str(DecimalVisitor)
        }
    }

    struct DecimalVisitor;

    impl Visitor<'_> for DecimalVisitor {
        type Value = Decimal;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a number in quotes, whose digits a `Decimal` holds")
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<Decimal, E> {
            Decimal::from_str_exact(text)
                .map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
        }
    }
}

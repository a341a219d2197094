//! A float or an integer, in a unit that is chosen while it is printed.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::in_unit::InUnit;
use crate::number::Precision;
use crate::number::conversion::Conversion;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::text::write::fraction::Fraction;
use crate::text::write::layout::write_padded;
use crate::text::write::line::Line;
use crate::text::write::number::{self, Flags};
use crate::text::write::shortest::{Tidied, shortest, size_as_printed, tidy};
use crate::text::write::unit::Terms;
use crate::unit::LinearUnit;
use core::fmt::{self, Write};

/// `value` times `factor` stored units. Its methods take a unit as its size in stored units.
///
/// Each of them branches on a constant, so a program of integers gets no code for floats.
#[derive(Clone, Copy)]
pub(crate) struct Amount<V> {
    pub(crate) value: V,
    pub(crate) factor: &'static Factor,
}

impl<V: Primitive> Amount<V> {
    pub(crate) fn of_quantity<K: Kind>(quantity: Quantity<K, V>) -> Self {
        Self { value: quantity.value, factor: &Factor::ONE }
    }

    pub(crate) fn of_number<U: LinearUnit>(number: InUnit<U, V>) -> Self {
        Self { value: number.value, factor: const { &U::FACTOR } }
    }

    /// The binary logarithm of its size in stored units, to within about 3. Zero has none, and nor
    /// has what is not finite.
    pub(crate) fn rough_log2(self) -> Option<i64> {
        let of_value = if const { V::WHOLE } {
            self.count().1.checked_ilog2()?.into()
        } else {
            let size =
                Some(self.value.__to_f64().abs()).filter(|&it| it > 0.0 && it.is_finite())?;
            (size.to_bits() >> 52) as i64 - 1023
        };
        Some(of_value + self.factor.rough_log2())
    }

    /// Whether its size is at least one `unit`.
    pub(crate) fn has_one(self, unit: Factor) -> bool {
        if const { V::WHOLE } {
            return Fraction::of(self.count(), &self.line_to(unit)).has_one();
        }
        let from_unit = self.conversion_from(unit);
        let converted = self.value.scale(&from_unit.reversed());
        match converted.__to_f64().abs() {
            ..0.99 => false,
            1.01.. => true,
            _ => {
                shortest(converted, &self.value, |it| it.scale(&from_unit)).__to_f64().abs() >= 1.0
            }
        }
    }

    /// Whether it prints in `unit` as at least one `larger`, as 59.96 s does with one place.
    pub(crate) fn rounds_up_to(self, larger: Factor, unit: Factor, places: Option<usize>) -> bool {
        let precision = Precision::of(places, false);
        let step = larger.over(unit);
        if const { V::WHOLE } {
            return Fraction::of(self.count(), &self.line_to(unit))
                .reaches(&Fraction::of((false, 1), &Line::by(step)), precision);
        }
        let number = self.float(&self.conversion_from(unit), precision).value.__to_f64();
        places.map_or(number.abs(), |places| size_as_printed(number, places)) >= step.to_f64()
    }

    /// Writes it in `unit`, which is spelled as `terms`, with the formatter's options.
    pub(crate) fn write(
        self,
        f: &mut fmt::Formatter<'_>,
        unit: Factor,
        terms: &dyn Terms,
        long: bool,
    ) -> fmt::Result {
        let flags = Flags::of(f);
        write_padded(f, &|out| self.write_number(out, unit, flags), terms, long)
    }

    pub(super) fn write_number(
        self,
        out: &mut dyn Write,
        unit: Factor,
        flags: Flags,
    ) -> fmt::Result {
        if const { V::WHOLE } {
            return Fraction::of(self.count(), &self.line_to(unit)).write(out, flags, None);
        }
        match self.float(&self.conversion_from(unit), Precision::of(flags.precision, false)) {
            Tidied { text: Some(text), .. } => text.write(out, flags.plus),
            Tidied { value, .. } => number::display(out, &value, flags),
        }
    }

    pub(super) fn conversion_from(self, unit: Factor) -> Conversion {
        Conversion::by(unit.over(*self.factor))
    }

    /// The float to print in a unit, given the conversion from there.
    pub(super) fn float(self, from_unit: &Conversion, precision: Option<Precision>) -> Tidied<V> {
        let converted = self.value.scale(&from_unit.reversed());
        tidy(converted, &self.value, |number| number.scale(from_unit), precision)
    }

    fn count(self) -> (bool, u128) {
        self.value.__to_whole().unwrap_or_default()
    }

    fn line_to(self, unit: Factor) -> Line {
        Line::by(self.factor.over(unit))
    }
}

//! `AsWritten`: a value that keeps its number and its unit.

use crate::chosen::measurable::FloatScalar;
use crate::chosen::unit_of::UnitOf;
use crate::text::write::layout::write_quantity;
use crate::text::write::number;
use crate::text::write::shortest::shortest;
use core::fmt;

/// A quantity or a point that keeps the number and the unit that a person wrote, so that a program
/// can rewrite a file of settings without turning `6 ft` into `1.8288 m`.
///
/// ```
/// use units_si::{AsWritten, prelude::*};
///
/// let mut clearance: AsWritten<Length> = "6 ft".parse()?;
/// assert_eq!(clearance.get(), ft!(6.0));
/// clearance.set(inch!(84.0));
/// assert_eq!(clearance.to_string(), "7 ft");
/// # Ok::<(), units_si::ParseError>(())
/// ```
///
/// It keeps a float and a [`UnitOf`], and not their spelling:
///
/// | written | printed |
/// |---|---|
/// | `6.50 feet` | `6.5 ft` |
/// | `1 1/2"` | `1.5 in` |
/// | a sum, such as `5 ft 11 in` | its total in its last unit: `71 in` |
/// | a level, such as `20 dBm` for a power | nothing, since it is an error: use a [`Level`](crate::Level) |
///
/// Two are equal if their numbers and their units are. To compare amounts, [`get`](Self::get) them.
pub struct AsWritten<Q: FloatScalar> {
    number: Q::Number,
    unit: UnitOf<Q>,
}

impl<Q: FloatScalar> AsWritten<Q> {
    /// `number` of `unit`.
    ///
    /// ```
    /// use units_si::{AsWritten, prelude::*, units::degF};
    ///
    /// assert_eq!(AsWritten::<TemperaturePoint>::new(68.0, degF).get(), degC!(20.0));
    /// ```
    #[must_use]
    pub fn new(number: Q::Number, unit: impl Into<UnitOf<Q>>) -> Self {
        Self { number, unit: unit.into() }
    }

    /// The quantity or the point.
    #[must_use]
    pub fn get(&self) -> Q {
        Q::__from_stored(self.unit.scaling.store(self.number))
    }

    /// Changes the value, and keeps the unit. The number is the one that `value.display(unit)` would
    /// print, so [`get`](Self::get) may differ from `value` by 2 ulp. If `value` is what `get`
    /// gives already, the number stays as it was written.
    pub fn set(&mut self, value: Q) {
        let stored = value.__stored();
        if stored != self.get().__stored() {
            let scaling = &self.unit.scaling;
            self.number = shortest(scaling.load(stored), &stored, |number| scaling.store(number));
        }
    }

    /// The number, in its unit.
    #[must_use]
    pub fn number(&self) -> Q::Number {
        self.number
    }

    /// The unit.
    #[must_use]
    pub fn unit(&self) -> UnitOf<Q> {
        self.unit
    }
}

impl<Q: FloatScalar> Clone for AsWritten<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: FloatScalar> Copy for AsWritten<Q> {}

impl<Q: FloatScalar> PartialEq for AsWritten<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && self.unit == other.unit
    }
}

/// It takes the options that a quantity does, and with none it reads back as an equal value.
impl<Q: FloatScalar> fmt::Display for AsWritten<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_quantity::<Q::__Kind, _>(f, &self.number, number::display, &self.unit, false)
    }
}

impl<Q: FloatScalar> fmt::Debug for AsWritten<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_quantity::<Q::__Kind, _>(f, &self.number, number::debug, &self.unit, false)
    }
}

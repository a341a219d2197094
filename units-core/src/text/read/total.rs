//! The number that the parts of a sum make in the unit that is wanted.

use crate::dynamic::measure::Measure;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::digits::FromDigits;
use crate::number::primitive::Primitive;
use crate::number::scaling::Scaling;
use crate::number::{Number, constant};
use crate::text::read::numeral::{Form, Numeral};

/// Whether a float has all the digits of its type: it is neither infinite, zero nor subnormal.
#[inline(always)]
pub(super) fn is_held<V: Primitive>(number: V) -> bool {
    let size = constant::to_f64(number).abs();
    let least = if size_of::<V>() == 4 { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
    size >= least && size.is_finite()
}

/// Takes many numbers of one unit to the stored unit.
pub(super) struct Counter<'a> {
    unit: &'a Measure,
    scaling: Scaling,
}

impl<'a> Counter<'a> {
    pub(super) fn of(unit: &'a Measure) -> Self {
        Self { unit, scaling: unit.scaling() }
    }

    #[inline(always)]
    pub(super) fn stored<V: FromDigits>(&self, number: Numeral<'_>) -> Result<V, ConversionError> {
        let float = if V::Digits::WHOLE { None } else { number.to_float::<V::Digits>() };
        let stored = float.and_then(|float| store_held(&self.scaling, float, || number.is_zero()));
        let stored = stored.and_then(|digits| V::from_digits(digits, 0));
        stored.map_or_else(|| stored_alone(number, self.unit), Ok)
    }
}

/// The stored number of a float, unless that or the float has lost digits to the type's range.
#[inline(always)]
pub(crate) fn store_held<V: Primitive>(
    scaling: &Scaling,
    number: V,
    was_zero: impl FnOnce() -> bool,
) -> Option<V> {
    let stored = scaling.store(number);
    (is_held(number) && is_held(stored) || was_zero() && constant::is_finite(stored))
        .then_some(stored)
}

/// The stored number of a sum that has one part.
#[inline(never)]
pub(crate) fn stored_alone<V: FromDigits>(
    number: Numeral<'_>,
    unit: &Measure,
) -> Result<V, ConversionError> {
    Total::new(None, Measure::store).with_only(number, unit)
}

/// Takes a float of a unit to the stored unit.
pub(super) type Store<V> = fn(&Measure, V) -> V;

/// The sum of the parts so far.
pub(super) struct Total<'a, V> {
    /// The size and the zero of the unit that is wanted, or `None` for the stored unit.
    unit: Option<&'a (Factor, Offset)>,
    store: Store<V>,
    /// A float in the stored unit is converted as a literal is, so that the two agree to the bit.
    float: Option<V>,
    pub(super) exact: Option<Exact>,
}

impl<'a, V: Primitive> Total<'a, V> {
    pub(super) fn new(unit: Option<&'a (Factor, Offset)>, store: Store<V>) -> Self {
        Self { unit, store, float: None, exact: None }
    }

    /// The sum of this one part.
    pub(super) fn with_only<N: FromDigits<Digits = V>>(
        mut self,
        number: Numeral<'_>,
        unit: &Measure,
    ) -> Result<N, ConversionError> {
        self.add(number, unit)?;
        self.finish_as()
    }

    pub(super) fn add(
        &mut self,
        number: Numeral<'_>,
        unit: &Measure,
    ) -> Result<(), ConversionError> {
        let Some(value) = self.usable_float(number, unit) else {
            return self.add_exactly(number, unit);
        };
        let part = if self.unit.is_some() { value } else { (self.store)(unit, value) };
        let sum = self.float.map_or(part, |sum| sum + part);
        self.float = Some(sum);
        let has_underflowed = part == V::ZERO && value != V::ZERO && self.shares_zero(unit);
        let is_lost = has_underflowed || !constant::is_finite(sum);
        if is_lost && !matches!(number.form, Form::Special(_)) {
            Err(ConversionError::Overflow)
        } else {
            Ok(())
        }
    }

    /// The number as a float, where that loses nothing that exact arithmetic would keep.
    fn usable_float(&self, number: Numeral<'_>, unit: &Measure) -> Option<V> {
        let is_special = matches!(number.form, Form::Special(_));
        let is_in_wanted_unit = || self.shares_zero(unit) && unit.factor.equals(&self.wanted().0);
        let needs_no_rescaling =
            || is_special || is_in_wanted_unit() || number.is_zero() && self.shares_zero(unit);
        if V::WHOLE || self.unit.is_some() && !needs_no_rescaling() {
            return None;
        }
        let value: V = number.to_float()?;
        // A number that its float does not hold in full may still give a result that fits.
        let is_left_as_it_is =
            constant::is_finite(value) && value != V::ZERO && is_in_wanted_unit();
        (is_held(value) || is_left_as_it_is || is_special || number.is_zero()).then_some(value)
    }

    #[inline(never)]
    fn wanted(&self) -> (Factor, Offset) {
        self.unit.copied().unwrap_or((Factor::ONE, Offset::NONE))
    }

    fn shares_zero(&self, unit: &Measure) -> bool {
        unit.zero.offset() == self.wanted().1
    }

    #[inline(never)]
    fn add_exactly(&mut self, number: Numeral<'_>, unit: &Measure) -> Result<(), ConversionError> {
        let part = number.to_exact()?.rescaled((unit.factor, unit.zero.offset()), self.wanted())?;
        self.exact = Some(match self.exact.take() {
            Some(sum) => sum.plus(&part)?,
            None => part,
        });
        Ok(())
    }

    pub(super) fn finish(&mut self) -> Result<V, ConversionError> {
        if self.exact.is_some() { self.finish_exactly() } else { Ok(self.float.unwrap_or(V::ZERO)) }
    }

    #[inline(never)]
    fn finish_exactly(&mut self) -> Result<V, ConversionError> {
        let mut sum = self.exact.take().unwrap_or(Exact::whole(false, 0));
        if let Some(float) = self.float {
            sum = sum.plus(&float.__to_exact()?)?;
        }
        let is_zero = sum.sign().is_eq();
        let value =
            V::__from_exact(sum, if V::WHOLE { Rounding::Exact } else { Rounding::Nearest })?;
        if value == V::ZERO && !is_zero { Err(ConversionError::Overflow) } else { Ok(value) }
    }
}

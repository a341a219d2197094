//! A factor together with the operation that applies it.

use crate::exact::factor::Factor;
use crate::exact::fault::Fault;
use crate::exact::step::Step;
use crate::number::Number;
use core::marker::PhantomData;

/// What [`Number::scale`] multiplies by. It is worked out when the program is compiled.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) factor: Factor,
    pub(crate) step: Step,
}

impl Conversion {
    #[inline]
    pub(crate) const fn by(factor: Factor) -> Self {
        Self { factor, step: Step::of(factor) }
    }

    pub(crate) const fn reversed(self) -> Self {
        Self { factor: self.factor.recip(), step: self.step.reversed() }
    }

    /// The exact factor, for a type that can do better than a float.
    #[must_use]
    pub const fn factor(&self) -> Factor {
        self.factor
    }
}

/// A conversion as a type.
pub trait Converter {
    const CONVERSION: Conversion;
}

/// Checks, when the program is built, that the conversion `C` keeps an integer `V` whole.
pub struct Stays<V, C>(PhantomData<(V, C)>);

impl<V: Number, C: Converter> Stays<V, C> {
    pub(crate) const FAULT: Fault = Fault::unless(
        !V::WHOLE || C::CONVERSION.factor.is_whole(),
        &["an integer `Quantity` counts whole stored units, and this conversion could leave a \
           fraction: read it with `try_value_in`, which rounds as it is told to; to hold it, use a \
           float, or `InUnit`, which keeps an integer in the unit that you name"],
    );
    pub const WHOLE: () = Self::FAULT.report();
}

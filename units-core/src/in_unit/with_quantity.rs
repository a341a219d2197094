//! A number in a unit beside a `Quantity`: their order, their product and their quotient.

use crate::engine::kind::Kind;
use crate::exact::fault::Fault;
use crate::in_unit::InUnit;
use crate::in_unit::compare::compare;
use crate::number::Number;
use crate::number::digits::ToDigits;
use crate::quantity::Quantity;
use crate::quantity::multiply::{DivBy, MulBy};
use crate::unit::LinearUnit;
use crate::unit::conversion::{Storing, ToStored};
use crate::unit::measure::Measures;
use core::cmp::Ordering;
use core::ops::{Div, Mul};

/// Comparison with a quantity.
///
/// These are methods because `<` has one impl, from which Rust infers that its right side is an
/// `InUnit`. With a second, programs that rely on that would not build.
impl<U: LinearUnit, V: ToDigits> InUnit<U, V> {
    /// The order of this amount and `quantity`, or `None` if one is NaN.
    ///
    /// Integers are compared exactly. A float is converted as a literal is, so 800 mV equals
    /// `mV!(800.0)`.
    #[inline]
    #[must_use]
    pub fn compare<K: Kind>(self, quantity: Quantity<K, V>) -> Option<Ordering>
    where
        U: Measures<K>,
    {
        if const { V::Digits::WHOLE } {
            compare::<V, Storing<U>>(self.value, quantity.value)
        } else {
            self.value.__convert::<ToStored<U>>().partial_cmp(&quantity.value)
        }
    }

    /// `self < quantity`, as in [`compare`](Self::compare).
    ///
    /// ```
    /// use units_si::{InUnit, prelude::*, units::mV};
    ///
    /// let sample = InUnit::<mV, i32>::new(2999);
    /// assert!(sample.is_below(V!(3)));
    /// assert!(sample > InUnit::<mV, _>::new(800));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_below<K: Kind>(self, quantity: Quantity<K, V>) -> bool
    where
        U: Measures<K>,
    {
        self.compare(quantity).is_some_and(Ordering::is_lt)
    }

    /// `self > quantity`, as in [`compare`](Self::compare).
    #[inline]
    #[must_use]
    pub fn is_above<K: Kind>(self, quantity: Quantity<K, V>) -> bool
    where
        U: Measures<K>,
    {
        self.compare(quantity).is_some_and(Ordering::is_gt)
    }

    /// The fault of an operator that first makes a quantity of this amount.
    const AS_OPERAND: Fault = Fault::unless(
        !V::WHOLE || U::FACTOR.is_whole(),
        &["this `InUnit` is not a whole number of stored units, and an integer `Quantity` would \
           lose the fraction: use `try_mul` or `try_div`, and say how to round"],
    );
    const STAYS_WHOLE: () = Self::AS_OPERAND.report();

    #[inline]
    #[track_caller]
    fn into_operand(self) -> Quantity<U::Kind, V> {
        Quantity::raw(self.value.__convert::<ToStored<U>>())
    }
}

macro_rules! operands {
    ($($by:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K, W, U: LinearUnit, V: ToDigits> $by<K, W> for InUnit<U, V>
        where
            Quantity<U::Kind, V>: $by<K, W>,
        {
            type Output = <Quantity<U::Kind, V> as $by<K, W>>::Output;
            const FAULT: Fault = Self::AS_OPERAND.or(<Quantity<U::Kind, V> as $by<K, W>>::FAULT);

            #[inline]
            fn apply(self, left: W) -> Self::Output {
                $by::apply(self.into_operand(), left)
            }
        }
    )*};
}

operands!(MulBy DivBy);

// These are written out, since the compiler would quote a macro around them in its errors.

/// The result is a quantity. For integers it builds only if `U` is a whole number of stored units,
/// and it panics if that conversion overflows.
impl<K, W, U: LinearUnit, V: ToDigits> Mul<Quantity<K, W>> for InUnit<U, V>
where
    Quantity<K, W>: MulBy<U::Kind, V>,
{
    type Output = <Quantity<K, W> as MulBy<U::Kind, V>>::Output;

    #[inline]
    #[track_caller]
    fn mul(self, right: Quantity<K, W>) -> Self::Output {
        let () = Self::STAYS_WHOLE;
        self.into_operand() * right
    }
}

/// The result is a quantity, as that of `*` is.
impl<K, W, U: LinearUnit, V: ToDigits> Div<Quantity<K, W>> for InUnit<U, V>
where
    Quantity<K, W>: DivBy<U::Kind, V>,
{
    type Output = <Quantity<K, W> as DivBy<U::Kind, V>>::Output;

    #[inline]
    #[track_caller]
    fn div(self, right: Quantity<K, W>) -> Self::Output {
        let () = Self::STAYS_WHOLE;
        self.into_operand() / right
    }
}

//! The functions of dual numbers. They are num-dual's own, but where that gives NaN for a function
//! that is smooth.

use crate::interop::num_dual::for_dual_numbers;
use crate::number::composite::Composite;
use crate::number::elementary::Functions;
use core::cell::Cell;
use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, U1};
use num_dual::{
    Dual, Dual2, Dual2Vec, Dual3, DualNum, DualNumFloat, DualVec, HyperDual, HyperDualVec,
    HyperHyperDual, Real,
};
use num_traits::{Float, Signed};

macro_rules! forward {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            DualNum::$name(&self)
        }
    )*};
}

macro_rules! functions {
    ($type:ident [$($dim:ident)*] [$($shapes:tt)*] $numbers:tt $matrices:tt) => {
        #[diagnostic::do_not_recommend]
        #[allow(clippy::needless_update, reason = "`Real` has no other field")]
        impl<T, F: DualNumFloat, $($dim: Dim),*> Functions for $type<T, $($dim),*>
        where
            T: DualNum<Primitive = F> + Functions + Composite<Part = F>,
            DefaultAllocator: $($shapes)*,
        {
            forward! {
                cbrt exp exp2 exp_m1 ln ln_1p log2 log10
                sin cos tan asin acos atan sinh cosh asinh acosh atanh
            }

            fn powf(self, power: Self) -> Self {
                let re = Functions::powf(self.re.clone(), power.re.clone());
                Self { re, ..raised(self, power) }
            }

            fn atan2(self, x: Self) -> Self {
                let re = Functions::atan2(self.re.clone(), x.re.clone());
                Self { re, ..angle_but_for_a_constant(self, x) }
            }

            fn tanh(self) -> Self {
                Self { re: Functions::tanh(self.re.clone()), ..tanh(self) }
            }
        }
    };
}

for_dual_numbers!(functions);

/// A power that varies takes the logarithm of its base. A constant one must not, since its base may
/// be zero or negative.
fn raised<D, F: DualNumFloat>(base: D, power: D) -> D
where
    D: DualNum<Primitive = F> + Composite<Part = F>,
{
    let exponent = power.re();
    let varies = Cell::new(false);
    let _ = (power.clone() - D::from(exponent)).scale_parts(|derivative| {
        varies.set(varies.get() || !derivative.is_zero());
        derivative
    });
    if base.re().is_zero() && F::from_usize(D::NDERIV).is_some_and(|order| exponent > order) {
        D::zero()
    } else if varies.get() {
        base.powd(power)
    } else {
        base.powf(exponent)
    }
}

/// It has the derivatives of `atan2`, also on the y axis, where `y / x` has none.
fn angle_but_for_a_constant<D: DualNum>(y: D, x: D) -> D {
    if Signed::abs(&y) <= Signed::abs(&x) { (y / x).atan() } else { -(x / y).atan() }
}

/// Far from zero, `sinh / cosh` would divide two infinities.
fn tanh<D: DualNum<Primitive = F>, F: DualNumFloat>(x: D) -> D {
    let sign = Float::signum(x.re());
    let decay = (x * (-F::TWO * sign)).exp();
    ((decay + F::one()).recip() * F::TWO - F::one()) * sign
}

//! The numbers that have trigonometry, exponentials and logarithms.

use crate::number::Number;
use crate::number::float::Sqrt;

/// Gives quantities `sin`, `exp`, `powf` and their like. Angles are in radians.
///
/// Six functions are required, and the rest follow from them by the textbook's identities. Those
/// lose digits where terms cancel, as in `exp_m1` near zero or `asinh` far below it, and `powf` takes
/// the logarithm of its base. So override each one that your type has for itself.
///
/// `f32` and `f64` have them all with the `std` or the `libm` feature.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no trigonometry, exponentials or logarithms",
    note = "floats need the `std` or the `libm` feature; a type of your own implements `numbers::Functions`"
)]
pub trait Functions: Sqrt {
    /// e to this power.
    fn exp(self) -> Self;

    /// The natural logarithm.
    fn ln(self) -> Self;

    /// The sine.
    fn sin(self) -> Self;

    /// The cosine.
    fn cos(self) -> Self;

    /// The angle from the x axis to the point (`x`, `self`).
    fn atan2(self, x: Self) -> Self;

    /// The cube root.
    fn cbrt(self) -> Self;

    /// This number to any power.
    fn powf(self, power: Self) -> Self {
        (self.ln() * power).exp()
    }

    /// 2 to this power.
    fn exp2(self) -> Self {
        two(&self).powf(self)
    }

    /// `exp() - 1`.
    fn exp_m1(self) -> Self {
        let one = self.one();
        self.exp() - one
    }

    /// The natural logarithm of 1 more than this.
    fn ln_1p(self) -> Self {
        (self.one() + self).ln()
    }

    /// The logarithm to any base.
    fn log(self, base: Self) -> Self {
        self.ln() / base.ln()
    }

    /// The logarithm to the base 2.
    fn log2(self) -> Self {
        let base = two(&self);
        self.log(base)
    }

    /// The logarithm to the base 10.
    fn log10(self) -> Self {
        let base = two(&self).whole_power(3) + two(&self);
        self.log(base)
    }

    /// The tangent.
    fn tan(self) -> Self {
        self.clone().sin() / self.cos()
    }

    /// The inverse sine.
    fn asin(self) -> Self {
        self.clone().atan2(other_leg(self))
    }

    /// The inverse cosine.
    fn acos(self) -> Self {
        other_leg(self.clone()).atan2(self)
    }

    /// The inverse tangent.
    fn atan(self) -> Self {
        let one = self.one();
        self.atan2(one)
    }

    /// The hyperbolic sine.
    fn sinh(self) -> Self {
        let growth = self.exp();
        (growth.clone() - growth.one() / growth.clone()) / two(&growth)
    }

    /// The hyperbolic cosine.
    fn cosh(self) -> Self {
        let growth = self.exp();
        (growth.clone() + growth.one() / growth.clone()) / two(&growth)
    }

    /// The hyperbolic tangent.
    fn tanh(self) -> Self {
        // Unlike `sinh / cosh`, this is still 1 where the exponential overflows.
        self.one() - two(&self) / (self.one() + (two(&self) * self).exp())
    }

    /// The inverse hyperbolic sine.
    fn asinh(self) -> Self {
        ((self.one() + self.clone().whole_power(2)).sqrt() + self).ln()
    }

    /// The inverse hyperbolic cosine.
    fn acosh(self) -> Self {
        ((self.clone() - self.one()).sqrt() * (self.clone() + self.one()).sqrt() + self).ln()
    }

    /// The inverse hyperbolic tangent.
    fn atanh(self) -> Self {
        ((self.one() + self.clone()) / (self.one() - self.clone())).ln() / two(&self)
    }
}

fn two<N: Number>(shape: &N) -> N {
    shape.one() + shape.one()
}

/// The other leg of a right triangle whose hypotenuse is 1.
fn other_leg<N: Sqrt>(leg: N) -> N {
    ((leg.one() - leg.clone()) * (leg.one() + leg)).sqrt()
}

/// Calls the macro with each function as `hidden_name name(operand)`.
macro_rules! for_elementary_functions {
    ($macro:ident) => {
        $macro! {
            __cbrt cbrt(), __powf powf(power),
            __exp exp(), __exp2 exp2(), __exp_m1 exp_m1(),
            __ln ln(), __ln_1p ln_1p(), __log log(base), __log2 log2(), __log10 log10(),
            __sin sin(), __cos cos(), __tan tan(),
            __asin asin(), __acos acos(), __atan atan(), __atan2 atan2(x),
            __sinh sinh(), __cosh cosh(), __tanh tanh(),
            __asinh asinh(), __acosh acosh(), __atanh atanh(),
        }
    };
}
#[allow(unused_imports, reason = "only some features use it")]
pub(crate) use for_elementary_functions;

macro_rules! elementary {
    ($($hidden:ident $name:ident($($operand:ident)?),)*) => {
        /// A number that gives quantities `sin`, `exp`, `ln` and their like: any that implements
        /// [`Functions`]. It has no methods, so it can stand beside `num_traits::Float` in a bound.
        // A second `impl` block with these methods would make `Angle::asin(0.5)` ambiguous.
        #[diagnostic::on_unimplemented(
            message = "`{Self}` has no trigonometry, exponentials or logarithms",
            note = "floats need the `std` or the `libm` feature; a type of your own implements `numbers::Functions`"
        )]
        pub trait Elementary: Number {
            $(#[doc(hidden)] fn $hidden(self $(, $operand: Self)?) -> Self;)*
        }

        #[diagnostic::do_not_recommend]
        impl<V: Functions> Elementary for V {
            $(
                #[inline(always)]
                fn $hidden(self $(, $operand: Self)?) -> Self {
                    self.$name($($operand)?)
                }
            )*
        }

        #[cfg(any(feature = "std", feature = "libm"))]
        #[diagnostic::do_not_recommend]
        impl<V: crate::number::float::Float> Functions for V {
            $(
                #[inline(always)]
                fn $name(self $(, $operand: Self)?) -> Self {
                    crate::number::float::Float::$hidden(self $(, $operand)?)
                }
            )*
        }
    };
}

for_elementary_functions!(elementary);

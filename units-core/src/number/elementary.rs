//! The numbers that have trigonometry, exponentials and logarithms.

use crate::number::Number;
use crate::number::float::Float;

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
#[cfg(feature = "uncertainty")]
pub(crate) use for_elementary_functions;

macro_rules! elementary {
    ($($hidden:ident $name:ident($($operand:ident)?),)*) => {
        /// A number that gives quantities `sin`, `exp`, `ln` and their like: `f32`, `f64`, and
        /// `Uncertain`. Only this crate implements it.
        // A second `impl` block with these methods would make `Angle::asin(0.5)` ambiguous.
        #[diagnostic::on_unimplemented(message = "`{Self}` is not `f32`, `f64` or `Uncertain`")]
        pub trait Elementary: Number {
            $(#[doc(hidden)] fn $hidden(self $(, $operand: Self)?) -> Self;)*
        }

        #[diagnostic::do_not_recommend]
        impl<V: Float> Elementary for V {
            $(
                #[inline(always)]
                fn $hidden(self $(, $operand: Self)?) -> Self {
                    Float::$hidden(self $(, $operand)?)
                }
            )*
        }
    };
}

for_elementary_functions!(elementary);

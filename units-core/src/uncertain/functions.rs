//! Roots, trigonometry, exponentials and logarithms, each with its derivative.

use crate::number::elementary::{self, for_elementary_functions};
use crate::number::float::{Float, Sqrt};
use crate::uncertain::number::Uncertain;
use core::f64::consts::{LN_2, LN_10};

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident = $float:ident, |$x:pat_param, $y:pat_param| $derivative:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> Self {
            let result = self.nominal.$float();
            let derivative = |$x: f64, $y: f64| $derivative;
            self.chained(result, derivative(self.nominal, result))
        }
    )*};
}

/// The functions of floats, which need the `std` or the `libm` feature. Angles are in radians.
///
/// Where the derivative is infinite, as that of a root is at zero, so is the uncertainty.
impl Uncertain {
    // Each derivative takes the argument `x` and the result `y`.
    functions! {
        /// The square root.
        sqrt = __sqrt, |_, y| 0.5 / y;
        /// The cube root.
        cbrt = __cbrt, |_, y| 1.0 / (3.0 * y * y);
        /// e to this power.
        exp = __exp, |_, y| y;
        /// 2 to this power.
        exp2 = __exp2, |_, y| y * LN_2;
        /// `exp() - 1`, which keeps its precision near zero.
        exp_m1 = __exp_m1, |x, _| x.__exp();
        /// The natural logarithm.
        ln = __ln, |x, _| 1.0 / x;
        /// The natural logarithm of 1 more than this, which keeps its precision near zero.
        ln_1p = __ln_1p, |x, _| 1.0 / (1.0 + x);
        /// The logarithm to the base 2.
        log2 = __log2, |x, _| 1.0 / (x * LN_2);
        /// The logarithm to the base 10.
        log10 = __log10, |x, _| 1.0 / (x * LN_10);
        /// The sine.
        sin = __sin, |x, _| x.__cos();
        /// The cosine.
        cos = __cos, |x, _| -x.__sin();
        /// The tangent.
        tan = __tan, |_, y| 1.0 + y * y;
        /// The inverse sine.
        asin = __asin, |x, _| 1.0 / ((1.0 - x) * (1.0 + x)).__sqrt();
        /// The inverse cosine.
        acos = __acos, |x, _| -1.0 / ((1.0 - x) * (1.0 + x)).__sqrt();
        /// The inverse tangent.
        atan = __atan, |x, _| 1.0 / (1.0 + x * x);
        /// The hyperbolic sine.
        sinh = __sinh, |x, _| x.__cosh();
        /// The hyperbolic cosine.
        cosh = __cosh, |x, _| x.__sinh();
        /// The hyperbolic tangent.
        tanh = __tanh, |x, _| 1.0 / (x.__cosh() * x.__cosh());
        /// The inverse hyperbolic sine.
        asinh = __asinh, |x, _| 1.0 / x.__hypot(1.0);
        /// The inverse hyperbolic cosine.
        acosh = __acosh, |x, _| 1.0 / ((x - 1.0).__sqrt() * (x + 1.0).__sqrt());
        /// The inverse hyperbolic tangent.
        atanh = __atanh, |x, _| 1.0 / ((1.0 - x) * (1.0 + x));
    }

    /// This number to any power, which may be uncertain too.
    pub fn powf(&self, power: impl Into<Self>) -> Self {
        let power = power.into();
        let result = self.nominal.__powf(power.nominal);
        // At a base of zero, the formulas would multiply zero by infinity.
        let by_base = match power.nominal {
            0.0 => 0.0,
            exponent => exponent * self.nominal.__powf(exponent - 1.0),
        };
        let by_power = if result == 0.0 { 0.0 } else { result * self.nominal.__ln() };
        self.chained_with(&power, result, [by_base, by_power])
    }

    /// The logarithm to any base.
    pub fn log(&self, base: impl Into<Self>) -> Self {
        self.ln() / base.into().ln()
    }

    /// The hypotenuse of a right triangle with these legs.
    pub fn hypot(&self, other: impl Into<Self>) -> Self {
        let other = other.into();
        let length = self.nominal.__hypot(other.nominal);
        self.chained_with(&other, length, [self.nominal / length, other.nominal / length])
    }

    /// The angle from the x axis to the point (`x`, `self`).
    pub fn atan2(&self, x: impl Into<Self>) -> Self {
        let x = x.into();
        let radius = self.nominal.__hypot(x.nominal);
        let derivatives = [x.nominal, -self.nominal].map(|side| side / radius / radius);
        self.chained_with(&x, self.nominal.__atan2(x.nominal), derivatives)
    }

    /// A function of two numbers, from its value and its derivative by each.
    fn chained_with(&self, other: &Self, nominal: f64, [by_self, by_other]: [f64; 2]) -> Self {
        let from_self = self.contributions.times(by_self);
        Self { nominal, contributions: from_self.plus(&other.contributions.times(by_other)) }
    }
}

#[diagnostic::do_not_recommend]
impl Sqrt for Uncertain {
    fn sqrt(self) -> Self {
        Self::sqrt(&self)
    }

    fn __rescue(squares: &Self) -> Option<Self> {
        f64::__rescue(&squares.nominal).map(Self::exact)
    }
}

macro_rules! forward {
    ($($hidden:ident $name:ident($($operand:ident)?),)*) => {
        #[diagnostic::do_not_recommend]
        impl elementary::Functions for Uncertain {
            $(fn $name(self $(, $operand: Self)?) -> Self { Self::$name(&self $(, $operand)?) })*
        }
    };
}

for_elementary_functions!(forward);

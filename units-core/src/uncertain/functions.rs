//! Roots, trigonometry, exponentials and logarithms, each with its derivative.

use crate::number::elementary::{self, for_elementary_functions};
use crate::number::float::{Float, Sqrt};
use crate::uncertain::contributions::root_sum_square;
use crate::uncertain::number::Uncertain;
use core::f64::consts::{LN_2, LN_10};

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident = $float:ident, |$x:pat_param, $y:pat_param| $derivative:expr
        $(, or |$amount:ident| $in_steps:expr)?;)*) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> Self {
            let result = self.nominal.$float();
            let ($x, $y) = (self.nominal, result);
            let contributions = functions!(@times self, $derivative $(, |$amount| $in_steps)?);
            Self { nominal: result, contributions }
        }
    )*};
    (@times $number:ident, $derivative:expr) => { $number.contributions.times($derivative) };
    (@times $number:ident, $derivative:expr, $in_steps:expr) => {
        $number.contributions.times_or($derivative, &$in_steps)
    };
}

/// The functions of floats, which need the `std` or the `libm` feature. Angles are in radians.
///
/// Where the derivative is infinite, as that of a root is at zero, so is the uncertainty.
impl Uncertain {
    // Each derivative takes the argument `x` and the result `y`. Where it can leave the range
    // of floats before the result does, `or` gives its product with an amount `u`.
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
        ln = __ln, |x, _| 1.0 / x, or |u| u / x;
        /// The natural logarithm of 1 more than this, which keeps its precision near zero.
        ln_1p = __ln_1p, |x, _| 1.0 / (1.0 + x);
        /// The logarithm to the base 2.
        log2 = __log2, |x, _| 1.0 / (x * LN_2), or |u| u / x / LN_2;
        /// The logarithm to the base 10.
        log10 = __log10, |x, _| 1.0 / (x * LN_10), or |u| u / x / LN_10;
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
        atan = __atan, |x, _| 1.0 / (1.0 + x * x), or |u| u / x / x;
        /// The hyperbolic sine.
        sinh = __sinh, |x, _| x.__cosh();
        /// The hyperbolic cosine.
        cosh = __cosh, |x, _| x.__sinh();
        /// The hyperbolic tangent.
        tanh = __tanh, |x, _| 1.0 / (x.__cosh() * x.__cosh()), or |u| u / x.__cosh() / x.__cosh();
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
        let from_base = if result.is_normal() && power.nominal != 0.0 {
            let in_steps = |amount| amount / self.nominal * power.nominal * result;
            self.contributions.times_or(by_base, &in_steps)
        } else {
            self.contributions.times(by_base)
        };
        let log = if result == 0.0 { 0.0 } else { self.nominal.__ln() };
        let from_power =
            power.contributions.times_or(result * log, &|amount| amount * log * result);
        Self { nominal: result, contributions: from_base.plus(&from_power) }
    }

    /// The logarithm to any base.
    pub fn log(&self, base: impl Into<Self>) -> Self {
        self.ln() / base.into().ln()
    }

    /// The hypotenuse of a right triangle with these legs.
    ///
    /// Where both are zero it has no derivative. Its uncertainty is then the hypotenuse of theirs,
    /// which is the root mean square of the length.
    pub fn hypot(&self, other: impl Into<Self>) -> Self {
        let legs = [self.clone(), other.into()];
        Self::__length_at_zero(&legs).unwrap_or_else(|| {
            let length = legs[0].nominal.__hypot(legs[1].nominal);
            let [first, second] = legs.map(|leg| {
                let in_steps = |amount| amount / length * leg.nominal;
                leg.contributions.times_or(leg.nominal / length, &in_steps)
            });
            Self { nominal: length, contributions: first.plus(&second) }
        })
    }

    /// The angle from the x axis to the point (`x`, `self`). At the origin, any uncertainty of the
    /// point gives an infinite one.
    pub fn atan2(&self, x: impl Into<Self>) -> Self {
        let x = x.into();
        let nominal = self.nominal.__atan2(x.nominal);
        let radius = self.nominal.__hypot(x.nominal);
        let sides = [self.clone(), x];
        if let Some(length) = Self::__length_at_zero(&sides) {
            return length.chained(nominal, f64::INFINITY);
        }
        let [y, x] = sides;
        let part = |number: &Self, other_side: f64| {
            let in_steps = |amount| amount * (other_side / radius) / radius;
            number.contributions.times_or(other_side / radius / radius, &in_steps)
        };
        Self { nominal, contributions: part(&y, x.nominal).plus(&part(&x, -y.nominal)) }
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

    /// Each measurement keeps a share of the result, so that a budget still adds up.
    fn __length_at_zero(components: &[Self]) -> Option<Self> {
        if components.iter().any(|component| component.nominal != 0.0) {
            return None;
        }
        let mut sum = Self::exact(0.0);
        let mut wanted = 0.0;
        for component in components {
            // A length does not depend on signs, so take the one with which nothing cancels.
            sum += if sum.correlation(component) < 0.0 { -component } else { component.clone() };
            wanted = root_sum_square(wanted, component.uncertainty());
        }
        let shrink = wanted / sum.uncertainty();
        Some(sum.chained(0.0, if shrink.is_finite() { shrink } else { 1.0 }))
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

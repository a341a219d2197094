//! A dimension as a value.

use crate::registry::SystemInfo;
use crate::text::print::{self, Style, Term};
use crate::{DimensionError, Exponent, Kind, System};
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::{Div, Mul};

/// The most bases that a system and its ancestors have together.
pub(crate) const MAX_BASES: usize = 16;

/// The exponents of a system's bases, at run time.
///
/// It prints in stored units, and `{:#}` prints it with superscripts. `*` and `/` panic where
/// [`try_mul`](Self::try_mul) and [`try_div`](Self::try_div) give an error.
///
/// ```
/// use units_si::{Dimension, REGISTRY, kind};
///
/// let energy = Dimension::of::<kind::Force>() * Dimension::of::<kind::Length>();
/// assert_eq!(energy, REGISTRY.dimension("kgm2/s2")?);
/// assert_eq!(energy.to_string(), "kg*m^2/s^2");
/// # Ok::<(), units_si::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Dimension {
    pub(crate) twelfths: [i16; MAX_BASES],
    /// The nearest system to the root that has every base in use, so that equal dimensions are
    /// equal in both fields.
    pub(crate) system: &'static SystemInfo,
}

impl Dimension {
    /// The dimension of the kind `K`.
    #[must_use]
    pub const fn of<K: Kind>() -> Self {
        K::DIMENSION
    }

    /// The dimension with these exponents of the bases of `S`, in the order of their declaration.
    /// Missing ones at the end are zero.
    ///
    /// ```
    /// use units_si::{Dimension, Si, kind};
    ///
    /// let speed = Dimension::from_exponents::<Si>([0, 0, 0, 1, -1])?;
    /// assert_eq!(speed, Dimension::of::<kind::Speed>());
    /// # Ok::<(), units_si::DimensionError>(())
    /// ```
    ///
    /// # Errors
    /// If there are more exponents than bases, or one is past ±16.
    pub fn from_exponents<S: System>(
        exponents: impl IntoIterator<Item: TryInto<Exponent>>,
    ) -> Result<Self, DimensionError> {
        let mut twelfths = [0; MAX_BASES];
        let mut places = twelfths.iter_mut().take(S::INFO.base_count());
        for exponent in exponents {
            let place = places.next().ok_or(DimensionError::too_many(S::INFO))?;
            *place = exponent.try_into().map_err(|_| DimensionError::PAST_LIMIT)?.twelfths;
        }
        Ok(Self::from_twelfths(S::INFO, &twelfths))
    }

    pub(crate) const fn from_twelfths(mut system: &'static SystemInfo, mut given: &[i16]) -> Self {
        while let [rest @ .., 0] = given {
            given = rest;
        }
        while let Some(parent) = system.parent
            && system.inherited >= given.len()
        {
            system = parent;
        }
        let mut twelfths = [0; MAX_BASES];
        twelfths.split_at_mut(given.len()).0.copy_from_slice(given);
        Self { twelfths, system }
    }

    /// The name of each base, with its exponent, in the order of their declaration. An extension's
    /// bases are listed only if the dimension has one of them.
    pub fn exponents(&self) -> impl Iterator<Item = (&'static str, Exponent)> + use<> {
        let (system, twelfths) = (self.system, self.twelfths);
        (0..system.base_count())
            .map(move |axis| (system.base(axis).name, Exponent { twelfths: twelfths[axis] }))
    }

    /// Whether every exponent is zero.
    #[must_use]
    pub fn is_dimensionless(&self) -> bool {
        self.twelfths == [0; MAX_BASES]
    }

    /// The dimension of a product.
    ///
    /// # Errors
    /// If the two systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_mul(self, other: Self) -> Result<Self, DimensionError> {
        self.with(&other, 1)
            .ok_or_else(|| DimensionError::of_product(&self, &other))?
            .within_limit()
    }

    /// The dimension of a quotient.
    ///
    /// # Errors
    /// If the two systems are unrelated, or an exponent of the result is past ±16.
    pub fn try_div(self, other: Self) -> Result<Self, DimensionError> {
        self.with(&other, -1)
            .ok_or_else(|| DimensionError::of_product(&self, &other))?
            .within_limit()
    }

    /// The dimension of a whole power.
    ///
    /// # Errors
    /// If an exponent of the result is past ±16.
    pub fn try_powi(self, power: i32) -> Result<Self, DimensionError> {
        self.scaled(power, 1).ok_or(DimensionError::PAST_LIMIT)?.within_limit()
    }

    /// The dimension of a root: `try_root(2)` halves each exponent.
    ///
    /// # Errors
    /// If `degree` is zero, or an exponent of the result is no multiple of 1/12.
    pub fn try_root(self, degree: u8) -> Result<Self, DimensionError> {
        self.scaled(1, degree.into()).ok_or(DimensionError::PAST_LIMIT)
    }

    /// `self × other^sign`, which may be past the limit.
    pub(crate) const fn with(&self, other: &Self, sign: i16) -> Option<Self> {
        let Some(system) = self.system.join(other.system) else { return None };
        let mut twelfths = self.twelfths;
        let mut axis = 0;
        while axis < MAX_BASES {
            let sum = twelfths[axis] as i32 + sign as i32 * other.twelfths[axis] as i32;
            if sum.abs() > i16::MAX as i32 {
                return None;
            }
            (twelfths[axis], axis) = (sum as i16, axis + 1);
        }
        Some(Self::from_twelfths(system, &twelfths))
    }

    /// `self^(numerator / denominator)`, which may be past the limit.
    pub(crate) const fn scaled(&self, numerator: i32, denominator: i32) -> Option<Self> {
        let (mut twelfths, by) = (self.twelfths, denominator as i64);
        let mut axis = 0;
        while axis < MAX_BASES {
            let scaled = twelfths[axis] as i64 * numerator as i64;
            if by == 0 || scaled % by != 0 || (scaled / by).abs() > i16::MAX as i64 {
                return None;
            }
            (twelfths[axis], axis) = ((scaled / by) as i16, axis + 1);
        }
        Some(Self::from_twelfths(self.system, &twelfths))
    }

    /// Checks a result. The steps to a parsed unit may pass the limit, since it prints in another
    /// order than it was typed in.
    pub(crate) fn within_limit(self) -> Result<Self, DimensionError> {
        let fits = self.twelfths.iter().all(|twelfths| twelfths.abs() <= Exponent::LIMIT);
        if fits { Ok(self) } else { Err(DimensionError::PAST_LIMIT) }
    }

    /// The stored unit, in a form that keeps none of the system's tables in the binary.
    pub(crate) const fn in_bases(&self) -> BaseUnits {
        let mut symbols = [""; MAX_BASES];
        let mut axis = 0;
        while axis < self.system.base_count() {
            symbols[axis] = self.system.base(axis).symbol;
            axis += 1;
        }
        BaseUnits { symbols, twelfths: self.twelfths }
    }
}

/// A product of powers of base units.
#[derive(Clone, Copy)]
pub(crate) struct BaseUnits {
    symbols: [&'static str; MAX_BASES],
    twelfths: [i16; MAX_BASES],
}

impl print::Terms for BaseUnits {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        let mut powers = self.symbols.iter().zip(self.twelfths).filter(|&(_, power)| power != 0);
        powers.try_for_each(|(symbol, power)| visit(Term::bare(symbol, power)))
    }
}

impl PartialEq for Dimension {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.twelfths == other.twelfths && core::ptr::eq(self.system, other.system)
    }
}

impl Eq for Dimension {}

impl Hash for Dimension {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.twelfths.hash(state);
    }
}

impl Mul for Dimension {
    type Output = Self;

    #[track_caller]
    fn mul(self, other: Self) -> Self {
        crate::error::or_panic(self.try_mul(other))
    }
}

impl Div for Dimension {
    type Output = Self;

    #[track_caller]
    fn div(self, other: Self) -> Self {
        crate::error::or_panic(self.try_div(other))
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        print::padded_unit(f, &self.in_bases(), style)
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dimension({self})")
    }
}

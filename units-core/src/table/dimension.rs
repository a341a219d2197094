//! A dimension as a value.

use crate::exact::exponent::Exponent;
use crate::table::system::{Mark, SystemInfo};
use core::hash::{Hash, Hasher};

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
    pub(crate) const fn from_twelfths(mut system: &'static SystemInfo, mut given: &[i16]) -> Self {
        while let [rest @ .., 0] = given {
            given = rest;
        }
        while let Some(parent) = system.parent {
            if system.inherited < given.len() {
                break;
            }
            system = parent;
        }
        let mut twelfths = [0; MAX_BASES];
        let mut axis = 0;
        while axis < given.len() {
            twelfths[axis] = given[axis];
            axis += 1;
        }
        Self { twelfths, system }
    }

    /// The same from an exponent for every axis.
    #[inline]
    pub(crate) const fn from_axes(system: &'static SystemInfo, twelfths: [i16; MAX_BASES]) -> Self {
        if system.parent.is_none() {
            Self { twelfths, system }
        } else {
            Self::from_twelfths(system, &twelfths)
        }
    }

    /// The name of each base, with its exponent, in the order of their declaration. An extension's
    /// bases are listed only if the dimension has one of them.
    pub fn exponents(&self) -> impl Iterator<Item = (&'static str, Exponent)> + use<> {
        let system = self.system;
        let twelfths = self.twelfths;
        (0..system.base_count())
            .map(move |axis| (system.base(axis).name, Exponent { twelfths: twelfths[axis] }))
    }

    /// Whether every exponent is zero.
    #[must_use]
    pub const fn is_dimensionless(&self) -> bool {
        let mut rest = self.twelfths.as_slice();
        while let [0, later @ ..] = rest {
            rest = later;
        }
        rest.is_empty()
    }

    /// The mark of the one base that this is, such as the time.
    pub(crate) fn mark(&self) -> Mark {
        let mut axes = (0..MAX_BASES).filter(|&axis| self.twelfths[axis] != 0);
        match (axes.next(), axes.next()) {
            (Some(axis), None) if self.twelfths[axis] == 12 => self.system.base(axis).mark,
            _ => Mark::None,
        }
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
            twelfths[axis] = sum as i16;
            axis += 1;
        }
        Some(Self::from_axes(system, twelfths))
    }

    /// `self^(numerator / denominator)`, which may be past the limit.
    pub(crate) const fn scaled(&self, numerator: i32, denominator: i32) -> Option<Self> {
        let mut twelfths = self.twelfths;
        let divisor = denominator as i64;
        let mut axis = 0;
        while axis < MAX_BASES {
            let scaled = twelfths[axis] as i64 * numerator as i64;
            if divisor == 0 || scaled % divisor != 0 || (scaled / divisor).abs() > i16::MAX as i64 {
                return None;
            }
            twelfths[axis] = (scaled / divisor) as i16;
            axis += 1;
        }
        Some(Self::from_axes(self.system, twelfths))
    }
}

impl PartialEq for Dimension {
    // Firmware needs the flash more than the speed.
    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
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

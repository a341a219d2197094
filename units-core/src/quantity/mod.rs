//! `Quantity`: how one is made, read and compared.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::ConstZero;
use crate::number::conversion::Stays;
use crate::number::primitive::Primitive;
use crate::unit::argument::UnitFor;
use crate::unit::conversion::{FromStored, ToStored};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A number of the type `V` that measures a `K`. `Length<V>` is `Quantity<kind::Length, V>`.
///
/// It holds the number in the system's stored unit, and nothing else: `cm!(4.0)` holds `0.04`, and
/// has the layout and the ABI of an `f64`. Sums and comparisons need the same type on both sides.
/// A product or quotient has the type of its dimension.
///
/// ```
/// use units_si::prelude::*;
/// use units_si::units::{h, km};
///
/// let speed: Speed = km!(42.0) / h!(3.0);
/// assert_eq!(speed.value_in(km / h), 14.0);
/// assert_eq!(format!("{speed:.2}"), "3.89 m/s");
/// ```
///
/// | to | call |
/// |---|---|
/// | make one, or read its number | [`new`](Self::new), [`value_in`](Self::value_in), [`stored`](Self::stored) |
/// | print or parse it | `{}`, [`display`](Self::display), [`display_auto`](Self::display_auto), `str::parse` |
/// | round or compare floats | [`round_to`](Self::round_to), [`is_close`](Self::is_close) |
/// | take powers and roots | [`powi`](Self::powi), [`sqrt`](Self::sqrt), [`recip`](Self::recip) |
/// | change its kind | [`cast`](Self::cast), [`widen`](Self::widen), [`without_angle`](Self::without_angle) |
/// | change its number type | [`to_float`](Self::to_float), [`into_number`](Self::into_number), [`try_into_number`](Self::try_into_number) |
/// | work with vectors | [`dot`](Self::dot), [`cross`](Self::cross), [`magnitude`](Self::magnitude) |
#[repr(transparent)]
#[must_use]
pub struct Quantity<K, V = f64> {
    pub(crate) value: V,
    kind: PhantomData<fn() -> K>,
}

impl<K, V> Quantity<K, V> {
    #[inline(always)]
    pub(crate) const fn raw(value: V) -> Self {
        Self { value, kind: PhantomData }
    }
}

/// Making and reading.
impl<K: Character, V> Quantity<K, V> {
    /// The quantity that is `value` times `unit`. A literal such as `km!(5.0)` does the same, and
    /// is `const`.
    ///
    /// ```
    /// use units_si::{prelude::*, units::km};
    ///
    /// assert_eq!(Length::new(5.0, km), m!(5000.0));
    /// ```
    ///
    /// # Panics
    /// If `V` is an integer and the result overflows, in every build.
    #[inline(always)]
    #[track_caller]
    pub fn new<U: UnitFor<K::Scalar>>(value: V, unit: U) -> Self
    where
        V: Value<K>,
    {
        let () = Stays::<V::Component, ToStored<U::__Checked>>::WHOLE;
        // Not through `raw`, since a debug build pays for every call that it inlines.
        Self { value: unit.__store::<K, V>(value), kind: PhantomData }
    }

    /// The number of `unit`s in this quantity.
    ///
    /// ```
    /// use units_si::{prelude::*, units::oz};
    ///
    /// assert_eq!(lb!(1.0).value_in(oz), 16.0);
    /// ```
    ///
    /// # Panics
    /// If `V` is an integer and the result overflows, in every build.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn value_in<U: UnitFor<K::Scalar>>(self, unit: U) -> V
    where
        V: Value<K>,
    {
        let () = Stays::<V::Component, FromStored<U::__Checked>>::WHOLE;
        unit.__load::<K, V>(self.value)
    }

    /// The quantity that holds `value`, which is in the stored unit. For FFI and the like, where
    /// the unit is agreed elsewhere.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(Length::from_stored(0.04), cm!(4.0));
    /// assert_eq!(cm!(4.0).stored(), 0.04);
    /// ```
    #[inline(always)]
    pub const fn from_stored(value: V) -> Self
    where
        V: Value<K>,
    {
        Self::raw(value)
    }

    /// The number in the stored unit.
    #[inline(always)]
    #[must_use]
    pub const fn stored(self) -> V
    where
        V: Copy,
    {
        self.value
    }

    /// The number in the stored unit, for a type that is not `Copy`.
    #[inline(always)]
    #[must_use]
    pub fn into_stored(self) -> V {
        self.value
    }

    /// Borrows the number in the stored unit.
    #[inline(always)]
    #[must_use]
    pub const fn as_stored(&self) -> &V {
        &self.value
    }

    /// Borrows the number in the stored unit, to change it.
    #[inline(always)]
    #[must_use]
    pub const fn as_stored_mut(&mut self) -> &mut V {
        &mut self.value
    }
}

impl<K: Character, V: Value<K> + ConstZero> Quantity<K, V> {
    /// Zero, which is the same in every unit.
    pub const ZERO: Self = Self::raw(V::ZERO);
}

impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// One stored unit.
    pub const ONE: Self = Self::raw(V::__ONE);
}

// These follow the methods above, so that those come first in the docs.
mod algebra;
mod angle;
mod any_number;
pub(crate) mod bounds;
mod by_unit;
mod casts;
mod constant;
mod dimensionless;
mod duration;
mod float;
mod functions;
mod integer;
mod kinds;
#[cfg(any(feature = "std", feature = "libm"))]
mod math;
pub(crate) mod multiply;
mod powers;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod rounding;
pub(crate) mod shared;
mod slice;
pub(crate) mod sum;
pub(crate) mod tensor;
mod trigonometry;
pub(crate) mod vector;
#[cfg(any(feature = "std", feature = "libm"))]
mod whole;

impl<K, V: Clone> Clone for Quantity<K, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::raw(self.value.clone())
    }
}

impl<K, V: Copy> Copy for Quantity<K, V> {}

impl<K: Character, V: Value<K> + Default> Default for Quantity<K, V> {
    #[inline]
    fn default() -> Self {
        Self::raw(V::default())
    }
}

impl<K, V: PartialEq> PartialEq for Quantity<K, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<K, V: Eq> Eq for Quantity<K, V> {}

/// The comparisons, each passed on by itself so that it compiles as the number's own does.
macro_rules! comparisons {
    ($other:ty, |$a:ident, $b:ident| $left:expr, $right:expr) => {
        #[inline(always)]
        fn partial_cmp(&self, other: &$other) -> Option<Ordering> {
            let $a = self;
            let $b = other;
            $left.partial_cmp($right)
        }

        comparisons!($other, $a, $b, $left, $right; lt le gt ge);
    };
    ($other:ty, $a:ident, $b:ident, $left:expr, $right:expr; $($method:ident)*) => {$(
        #[inline(always)]
        fn $method(&self, other: &$other) -> bool {
            let $a = self;
            let $b = other;
            PartialOrd::$method($left, $right)
        }
    )*};
}
pub(crate) use comparisons;

impl<K: Kind, V: PartialOrd> PartialOrd for Quantity<K, V> {
    comparisons!(Self, |a, b| &a.value, &b.value);
}

impl<K: Kind, V: Ord> Ord for Quantity<K, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<K, V: Hash> Hash for Quantity<K, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

//! Fields that are a bare number in a fixed unit.

use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::text::write::number::shortest;
use crate::unit::Unit;
use crate::unit::conversion::Readings;
use crate::unit::measure::{Measures, Reads};
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::marker::PhantomData;

/// Stores a field as a bare number of the unit `U`: `#[serde(with = "In::<kW>")]`.
///
/// The field is a scalar quantity or a point of floats, or an `Option` or a `Vec` of such. A `Vec`
/// needs the `std` feature. The number is the one that `display` prints.
#[derive(Debug)]
pub struct In<U>(PhantomData<U>);

impl<U: Unit> In<U> {
    /// Writes the field.
    ///
    /// # Errors
    /// If the serializer fails.
    pub fn serialize<T: FixedUnit<U, Bare: Serialize>, S: Serializer>(
        field: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.to_bare().serialize(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If the input is not a number.
    pub fn deserialize<'de, T: FixedUnit<U, Bare: Deserialize<'de>>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        Deserialize::deserialize(deserializer).map(T::from_bare)
    }
}

/// A field that [`In`] can store in the unit `U`. Only this crate implements it.
pub trait FixedUnit<U> {
    /// What is stored.
    type Bare;
    #[doc(hidden)]
    fn to_bare(&self) -> Self::Bare;
    #[doc(hidden)]
    fn from_bare(bare: Self::Bare) -> Self;
}

impl<K: Kind, V: Float, U: Measures<K>> FixedUnit<U> for Quantity<K, V> {
    type Bare = V;

    fn to_bare(&self) -> V {
        bare::<U, V>(self.value)
    }

    fn from_bare(bare: V) -> Self {
        Self::new(bare, U::VALUE)
    }
}

impl<O: Origin, V: Float, U: Reads<O>> FixedUnit<U> for Point<O, V> {
    type Bare = V;

    fn to_bare(&self) -> V {
        bare::<U, V>(self.value)
    }

    fn from_bare(bare: V) -> Self {
        Self::new(bare, U::VALUE)
    }
}

/// Where nothing is converted, no digit is dropped.
fn bare<U: Unit, V: Float>(stored: V) -> V {
    if U::FACTOR.is_one() && !Readings::<U>::SHIFTED {
        return stored;
    }
    shortest(Readings::<U>::load(stored), &stored, Readings::<U>::store)
}

impl<T: FixedUnit<U>, U> FixedUnit<U> for Option<T> {
    type Bare = Option<T::Bare>;

    fn to_bare(&self) -> Self::Bare {
        self.as_ref().map(T::to_bare)
    }

    fn from_bare(bare: Self::Bare) -> Self {
        bare.map(T::from_bare)
    }
}

#[cfg(feature = "std")]
impl<T: FixedUnit<U>, U> FixedUnit<U> for std::vec::Vec<T> {
    type Bare = std::vec::Vec<T::Bare>;

    fn to_bare(&self) -> Self::Bare {
        self.iter().map(T::to_bare).collect()
    }

    fn from_bare(bare: Self::Bare) -> Self {
        bare.into_iter().map(T::from_bare).collect()
    }
}

//! Places in space: the points of an `origin vector` row.

use crate::engine::character::Vector;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::number::components::Components;
use crate::number::float::Sqrt;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::LinearUnit;
use crate::unit::measure::{Measures, Reads};
use core::fmt;
use core::ops::{Add, Neg, Sub};
use core::str::FromStr;

/// The vector from the origin `O` to a place.
pub(crate) type Position<O, V> = Quantity<Vector<<O as Origin>::Kind>, V>;

/// Places in space.
impl<O: Origin, W, T: Sqrt, const N: usize> Point<Vector<O>, W>
where
    W: Components<Array = [T; N]>,
{
    /// The length of the straight line to `other`.
    ///
    /// ```
    /// use units_si::prelude::m;
    ///
    /// units_si::quantity! {
    ///     pub system Scene: units_si::Si;
    ///     origin vector World: Length;
    /// }
    ///
    /// fn main() {
    ///     let door = World + m!([1.0, 1.0]);
    ///     assert_eq!(door.distance(World + m!([4.0, 5.0])), m!(5.0));
    /// }
    /// ```
    #[inline]
    pub fn distance(self, other: Self) -> Quantity<O::Kind, T> {
        (other - self).magnitude()
    }
}

#[diagnostic::do_not_recommend]
impl<O: Origin, U: LinearUnit + Measures<O::Kind>> Reads<Vector<O>> for U {}

impl<O: Origin<Kind = K>, K: Kind, V: Value<Vector<K>>> Add<Quantity<Vector<K>, V>> for Vector<O> {
    type Output = Point<Self, V>;

    #[inline]
    fn add(self, position: Quantity<Vector<K>, V>) -> Self::Output {
        Point::raw(position.value)
    }
}

impl<O: Origin<Kind = K>, K: Kind, V> Sub<Quantity<Vector<K>, V>> for Vector<O>
where
    V: Value<Vector<K>, Component: Neg<Output = V::Component>>,
{
    type Output = Point<Self, V>;

    #[inline]
    fn sub(self, position: Quantity<Vector<K>, V>) -> Self::Output {
        self + -position
    }
}

macro_rules! formats {
    ($($trait:ident)*) => {$(
        /// Prints the vector from the origin.
        impl<O: Origin, V: Clone> fmt::$trait for Point<Vector<O>, V>
        where
            Position<O, V>: fmt::$trait,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Position::<O, V>::raw(self.value.clone()).fmt(f)
            }
        }
    )*};
}

formats!(Display Debug LowerExp UpperExp);

/// Reads the vector from the origin.
impl<O: Origin, V> FromStr for Point<Vector<O>, V>
where
    Position<O, V>: FromStr,
{
    type Err = <Position<O, V> as FromStr>::Err;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(|position: Position<O, V>| Self::raw(position.value))
    }
}

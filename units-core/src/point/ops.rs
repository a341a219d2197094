//! Sums and differences of points, and the point that a number times a scale makes.

use crate::engine::origin::Origin;
use crate::number::Number;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::declared::{Scale, ScaleDefinition};
use core::ops::{Add, AddAssign, Mul, Sub, SubAssign};

/// What can be added to a `Point<O, V>`: a quantity of the origin's kind.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a point from `{O}`",
    label = "only a quantity of the origin's kind moves a point",
    note = "two points do not add: for a difference write a `delta_` unit, such as `delta_degC!(5.0)`, and for an average `Point::mean`"
)]
pub trait Shift<O, V> {
    #[doc(hidden)]
    fn number(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<O: Origin<Kind = K>, K, V> Shift<O, V> for Quantity<K, V> {
    #[inline(always)]
    fn number(self) -> V {
        self.value
    }
}

/// What can be subtracted from a `Point<O, V>`: another such point, the origin, or a quantity.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a point from `{O}`",
    label = "this needs a point from the same origin, that origin, or a quantity of its kind",
    note = "to move a point to another origin, subtract its own and add the other: `Other + (point - Own) + offset`"
)]
pub trait Subtrahend<O, V> {
    /// The difference.
    type Output;
    #[doc(hidden)]
    fn apply(self, left: V) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<O: Origin, V: Number> Subtrahend<O, V> for Point<O, V> {
    type Output = Quantity<O::Kind, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Quantity::raw(left - self.value)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Origin<Kind = K>, K, V: Number> Subtrahend<O, V> for Quantity<K, V> {
    type Output = Point<O, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Point::raw(left - self.value)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Origin, V> Subtrahend<O, V> for O {
    type Output = Quantity<O::Kind, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Quantity::raw(left)
    }
}

impl<O, V: Number, R: Shift<O, V>> Add<R> for Point<O, V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, right: R) -> Self {
        Self::raw(self.value + right.number())
    }
}

impl<O, V, R: Subtrahend<O, V>> Sub<R> for Point<O, V> {
    type Output = R::Output;

    #[inline(always)]
    fn sub(self, right: R) -> R::Output {
        right.apply(self.value)
    }
}

impl<O, V: Number, R: Shift<O, V>> AddAssign<R> for Point<O, V> {
    #[inline(always)]
    fn add_assign(&mut self, right: R) {
        let right = right.number();
        self.value.__assert_assignable(&right);
        self.value = self.value.clone() + right;
    }
}

impl<O, V: Number, R: Shift<O, V>> SubAssign<R> for Point<O, V> {
    #[inline(always)]
    fn sub_assign(&mut self, right: R) {
        let right = right.number();
        self.value.__assert_assignable(&right);
        self.value = self.value.clone() - right;
    }
}

impl<D: ScaleDefinition> Mul<Scale<D>> for f64 {
    type Output = Point<D::Origin>;

    #[inline]
    fn mul(self, scale: Scale<D>) -> Self::Output {
        Point::new(self, scale)
    }
}

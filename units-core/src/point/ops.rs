//! Sums and differences of points, and the point that a number times a scale makes.

use crate::engine::character::Character;
use crate::engine::origin::Anchor;
use crate::engine::value::Value;
use crate::number::Number;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::declared::{Scale, ScaleDefinition};
use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

/// What can be added to a `Point<O, V>`: a quantity of the origin's kind.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a point from `{O}`",
    label = "only a quantity of the origin's kind moves a point",
    note = "two points do not add: for a difference write a `delta_` unit, such as `delta_degC!(5.0)`, and for an average `Point::mean`",
    note = "a place in space moves by a vector of its own number type, such as `place - World` or `velocity * time`"
)]
pub trait Shift<O, V> {
    #[doc(hidden)]
    fn added_to(self, point: V) -> V;
    /// `point += self` or `point -= self`
    #[doc(hidden)]
    fn shift<const OP: char>(self, point: &mut V);
}

#[diagnostic::do_not_recommend]
impl<O: Anchor<Difference = K>, K: Character, V: Value<K>> Shift<O, V> for Quantity<K, V> {
    #[inline(always)]
    fn added_to(self, point: V) -> V {
        point.__plus(self.value)
    }

    #[inline(always)]
    fn shift<const OP: char>(self, point: &mut V) {
        if const { V::Component::__SHAPED } {
            point.__each_pair(&self.value, Number::__assert_assignable);
        }
        point.__shift_by::<OP>(self.value);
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
impl<O: Anchor, V: Value<O::Difference>> Subtrahend<O, V> for Point<O, V> {
    type Output = Quantity<O::Difference, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Quantity::raw(left.__minus(self.value))
    }
}

#[diagnostic::do_not_recommend]
impl<O: Anchor<Difference = K>, K, V: Value<K>> Subtrahend<O, V> for Quantity<K, V> {
    type Output = Point<O, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Point::raw(left.__minus(self.value))
    }
}

#[diagnostic::do_not_recommend]
impl<O: Anchor, V> Subtrahend<O, V> for O {
    type Output = Quantity<O::Difference, V>;

    #[inline(always)]
    fn apply(self, left: V) -> Self::Output {
        Quantity::raw(left)
    }
}

impl<O, V, R: Shift<O, V>> Add<R> for Point<O, V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, right: R) -> Self {
        Self::raw(right.added_to(self.value))
    }
}

impl<O, V, R: Subtrahend<O, V>> Sub<R> for Point<O, V> {
    type Output = R::Output;

    #[inline(always)]
    fn sub(self, right: R) -> R::Output {
        right.apply(self.value)
    }
}

impl<O, V, R: Shift<O, V>> AddAssign<R> for Point<O, V> {
    #[inline(always)]
    fn add_assign(&mut self, right: R) {
        right.shift::<'+'>(&mut self.value);
    }
}

impl<O, V, R: Shift<O, V>> SubAssign<R> for Point<O, V> {
    #[inline(always)]
    fn sub_assign(&mut self, right: R) {
        right.shift::<'-'>(&mut self.value);
    }
}

impl<D: ScaleDefinition> Mul<Scale<D>> for f64 {
    type Output = Point<D::Origin>;

    #[inline]
    fn mul(self, scale: Scale<D>) -> Self::Output {
        Point::new(self, scale)
    }
}

/// Has no impl. It gives its message to a product with a point.
#[diagnostic::on_unimplemented(
    message = "a point from `{O}` cannot be multiplied or divided",
    label = "this is a reading on a scale or a place, not an amount",
    note = "subtract the origin first: `point.above_origin() * 2.0`; for a difference write a `delta_` unit, such as `delta_degC!(20.0)`"
)]
pub trait Scales<O> {
    fn refuse() -> !;
}

// The bound is on the right side, since for one on the left the compiler has only its own words.
macro_rules! refusals {
    ($($trait:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty, $refuser:ty;)*) => {$(
        #[doc(hidden)]
        impl<O, V, $($generics)*> $trait<$right> for $left where $refuser: Scales<O> {
            type Output = Point<O, V>;

            fn $method(self, _: $right) -> Point<O, V> {
                <$refuser>::refuse()
            }
        }
    )*};
}

refusals! {
    Mul mul [] f64, Point<O, V>, O;
    Mul mul [R] Point<O, V>, R, R;
    Div div [R] Point<O, V>, R, R;
}

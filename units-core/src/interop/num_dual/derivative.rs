//! The derivatives of a function of one quantity, with their types.

#![allow(clippy::type_complexity, reason = "a plain tuple is what a caller takes apart")]

use crate::engine::algebra::{One, Quotient};
use crate::engine::character::Vector;
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::number::Number;
use crate::point::Point;
use crate::quantity::Quantity;
use num_dual::{Dual, Dual2, DualNum};

/// The value of `function` at `x`, and its derivative there, which has the type of their quotient.
/// It needs the `num-dual` feature.
///
/// `x` is a scalar quantity or a point. The function gives one of those, a bare number, or a vector or
/// a place that holds an array.
///
/// ```
/// use units_si::{derivative, prelude::*};
///
/// let (area, growth): (Area, Length) = derivative(|side| side * side, m!(3.0));
/// assert_eq!((area, growth), (q!(9.0 m^2), m!(6.0)));
/// ```
pub fn derivative<X: Variable, Y: Dependent<Dual<X::Number>, X::Kind>>(
    function: impl FnOnce(X::With<Dual<X::Number>>) -> Y,
    x: X,
) -> (Y::With<X::Number>, Y::As<Quotient<Y::Kind, X::Kind>, X::Number>) {
    let () = Check::<Y::Kind, X::Kind, Quotient<Y::Kind, X::Kind>>::OK;
    let y = function(x.__map(|x| Dual::from_re(x).derivative()));
    (y.__map(|y| y.re.clone()), y.__map_as(|y| y.eps.clone()))
}

/// As [`derivative`], and the second derivative too. It needs the `num-dual` feature.
///
/// ```
/// use units_si::{prelude::*, second_derivative};
///
/// let (drop, speed, gravity): (Length, Speed, Acceleration) =
///     second_derivative(|time| (time * time).mul_scalar(q!(5.0 m/s^2)), s!(2.0));
/// assert_eq!((drop, speed, gravity), (m!(20.0), q!(20.0 m/s), q!(10.0 m/s^2)));
/// ```
pub fn second_derivative<X: Variable, Y: Dependent<Dual2<X::Number>, X::Kind>>(
    function: impl FnOnce(X::With<Dual2<X::Number>>) -> Y,
    x: X,
) -> (
    Y::With<X::Number>,
    Y::As<Quotient<Y::Kind, X::Kind>, X::Number>,
    Y::As<Quotient<Quotient<Y::Kind, X::Kind>, X::Kind>, X::Number>,
) {
    let () = Check::<Y::Kind, X::Kind, Quotient<Y::Kind, X::Kind>>::OK;
    let () = Check::<Y::Kind, X::Kind, Quotient<Quotient<Y::Kind, X::Kind>, X::Kind>>::OK;
    let y = function(x.__map(|x| Dual2::from_re(x).derivative()));
    (y.__map(|y| y.re.clone()), y.__map_as(|y| y.v1.clone()), y.__map_as(|y| y.v2.clone()))
}

/// What a [`derivative`] is taken with respect to: a scalar quantity or a point.
#[diagnostic::on_unimplemented(
    message = "a derivative cannot be taken with respect to `{Self}`",
    note = "the variable is a scalar quantity or a point, of floats or of dual numbers"
)]
pub trait Variable {
    /// The kind of a change in it.
    type Kind: Kind;
    /// The number that it holds.
    type Number: Number + DualNum;
    /// The same type with another number.
    type With<N>;
    #[doc(hidden)]
    fn __map<N>(self, change: impl FnOnce(Self::Number) -> N) -> Self::With<N>;
}

/// What a function of a variable of the kind `X` can give, where `D` is the dual number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no derivative that `{D}` carries",
    note = "the function gives a `{D}`, or a quantity or a point that holds one or an array of them"
)]
pub trait Dependent<D, X> {
    /// The kind of a change in it, or in each of its components.
    type Kind: Kind;
    /// The same type with another number.
    type With<N>;
    /// A quantity of the same shape, with the kind `J`.
    type As<J: Kind, N>;
    #[doc(hidden)]
    fn __map<N>(&self, part: fn(&D) -> N) -> Self::With<N>;
    #[doc(hidden)]
    fn __map_as<J: Kind, N>(&self, part: fn(&D) -> N) -> Self::As<J, N>;
}

macro_rules! scalars_and_vectors {
    ($($type:ident<$first:ident: $bound:ident> $kind:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$first: $bound, V: Number + DualNum> Variable for $type<$first, V> {
            type Kind = $kind;
            type Number = V;
            type With<N> = $type<$first, N>;

            fn __map<N>(self, change: impl FnOnce(V) -> N) -> Self::With<N> {
                $type::raw(change(self.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$first: $bound, D, X> Dependent<D, X> for $type<$first, D> {
            type Kind = $kind;
            type With<N> = $type<$first, N>;
            type As<J: Kind, N> = Quantity<J, N>;

            fn __map<N>(&self, part: fn(&D) -> N) -> Self::With<N> {
                $type::raw(part(&self.value))
            }

            fn __map_as<J: Kind, N>(&self, part: fn(&D) -> N) -> Quantity<J, N> {
                Quantity::raw(part(&self.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$first: $bound, D, X, const L: usize> Dependent<D, X> for $type<Vector<$first>, [D; L]> {
            type Kind = $kind;
            type With<N> = $type<Vector<$first>, [N; L]>;
            type As<J: Kind, N> = Quantity<Vector<J>, [N; L]>;

            fn __map<N>(&self, part: fn(&D) -> N) -> Self::With<N> {
                $type::raw(self.value.each_ref().map(part))
            }

            fn __map_as<J: Kind, N>(&self, part: fn(&D) -> N) -> Self::As<J, N> {
                Quantity::raw(self.value.each_ref().map(part))
            }
        }
    )*};
}

scalars_and_vectors! {
    Quantity<K: Kind> K;
    Point<O: Origin> O::Kind;
}

#[diagnostic::do_not_recommend]
impl<D: Number, X: Kind> Dependent<D, X> for D {
    type Kind = One<X>;
    type With<N> = N;
    type As<J: Kind, N> = Quantity<J, N>;

    fn __map<N>(&self, part: fn(&D) -> N) -> N {
        part(self)
    }

    fn __map_as<J: Kind, N>(&self, part: fn(&D) -> N) -> Quantity<J, N> {
        Quantity::raw(part(self))
    }
}

//! The traits that say which kinds a method is for. `quantity!` implements them.

use crate::engine::algebra::PlainOf;
use crate::engine::character::{Character, Tensor, Vector};
use crate::engine::check::Is;
use crate::engine::kind::Kind;
use crate::exact::exponent::Exponent;
use crate::exact::factor::Factor;
use crate::quantity::Quantity;
use crate::table::system::Mark;

/// A kind with the dimension of its system's angle: the base that is marked with `radians`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an angle",
    label = "this needs an angle",
    note = "a ratio, such as a frequency times a time, must say what it counts: multiply it by `rad!(1.0)` or by `rev!(1.0)`",
    note = "`Angle::from_arc(arc, radius)` makes an angle of two lengths",
    note = "a system of your own marks its angle: `base Angle = \"rad\", radians 1;`"
)]
pub trait Angular: Kind {}

/// A kind with the dimension of its system's time: the base that is marked with `seconds`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a time",
    note = "a system of your own marks its time: `base Time = \"min\", seconds 60;`"
)]
pub trait Temporal: Kind {}

// `quantity!` implements these. Behind one impl, its many are not listed in an error.
#[doc(hidden)]
pub trait MarkedAngular: Kind {}
#[doc(hidden)]
pub trait MarkedTemporal: Kind {}

#[diagnostic::do_not_recommend]
impl<K: MarkedAngular> Angular for K {}

#[diagnostic::do_not_recommend]
impl<K: MarkedTemporal> Temporal for K {}

/// The size of `K`'s stored unit, counting only its marked bases. With `angles`, those are the
/// angles, in radians and steradians. Without, it is the time, in seconds.
pub(crate) const fn marked_factor<K: Kind>(angles: bool) -> Factor {
    let dimension = K::DIMENSION;
    let mut factor = Factor::ONE;
    let mut axis = 0;
    while axis < dimension.system.base_count() {
        let exponent = Exponent { twelfths: dimension.twelfths[axis] };
        if let (Mark::Angle(size), true) | (Mark::Time(size), false) =
            (dimension.system.base(axis).mark, angles)
        {
            factor = factor.times(size.raised(exponent.numerator(), exponent.denominator() as u32));
        }
        axis += 1;
    }
    factor
}

/// Holds where `K` has the same dimension and the same character.
#[diagnostic::on_unimplemented(
    message = "`{K}` and `{Self}` differ in dimension or in character",
    label = "both need the same dimension",
    note = "where the kind is a parameter, `cancel()` brings a formula back to it"
)]
pub trait SameDimension<K> {}

#[diagnostic::do_not_recommend]
impl<J: Kind, K: Kind> SameDimension<K> for J where PlainOf<J>: Is<PlainOf<K>> {}

#[diagnostic::do_not_recommend]
impl<J: SameDimension<K>, K> SameDimension<Vector<K>> for Vector<J> {}

#[diagnostic::do_not_recommend]
impl<J: SameDimension<K>, K> SameDimension<Tensor<K>> for Tensor<J> {}

/// Gives `unit!` the kind of a heading such as `Length`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    note = "a heading in `unit!` is the name of a quantity that is in scope, such as `Length`"
)]
#[doc(hidden)]
pub trait Heading {
    type Kind: Kind;
}

#[diagnostic::do_not_recommend]
impl<K: Character, V> Heading for Quantity<K, V> {
    type Kind = K::Scalar;
}

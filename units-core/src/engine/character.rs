//! Scalars, vectors and tensors.

use crate::engine::kind::Kind;
use core::fmt::Debug;
use core::marker::PhantomData;

/// The kind `K` with a direction: `vector::Force` is `Quantity<Vector<kind::Force>, [f64; 3]>`.
///
/// Around an [`Origin`](crate::Origin), it is the origin of places in space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vector<K>(PhantomData<K>);

impl<O> Vector<O> {
    /// The value of an `origin vector` row.
    #[doc(hidden)]
    pub const __ORIGIN: Self = Self(PhantomData);
}

/// The kind `K` as a tensor of the second order, whose value is a square matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tensor<K>(PhantomData<K>);

pub trait Sealed {}

#[diagnostic::do_not_recommend]
impl<K: Kind> Sealed for K {}
impl<K: Kind> Sealed for Vector<K> {}
impl<K: Kind> Sealed for Tensor<K> {}

/// Any first parameter of a [`Quantity`](crate::Quantity): a [`Kind`], a [`Vector`] or a [`Tensor`].
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the kind of a quantity",
    note = "the kind of the quantity `Length` is `kind::Length`"
)]
pub trait Character: Sealed + Copy + Debug + PartialEq + 'static {
    /// The kind of the components.
    type Scalar: Kind;
    /// The kind `J` with this character.
    type With<J: Kind>: Character;
}

#[diagnostic::do_not_recommend]
impl<K: Kind> Character for K {
    type Scalar = K;
    type With<J: Kind> = J;
}

impl<K: Kind> Character for Vector<K> {
    type Scalar = K;
    type With<J: Kind> = Vector<J>;
}

impl<K: Kind> Character for Tensor<K> {
    type Scalar = K;
    type With<J: Kind> = Tensor<J>;
}

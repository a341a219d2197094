//! The part of a matrix where the rows of one field meet the columns of another.

use crate::engine::algebra::Quotient;
use crate::engine::character::{Character, Tensor, Vector};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::components::Components;
use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::state::field::{Difference, KindOf};
use crate::state::space::Space;

/// The shape of the block whose rows are those of `Self` and whose columns are those of `Column`.
/// Two scalars give a scalar, a vector and a scalar a vector, and two vectors a tensor.
#[diagnostic::on_unimplemented(
    message = "the block with rows of `{Self}` and columns of `{Column}` is not square",
    label = "only a square block is a tensor; take a row at a time, as in `Track::position.x()`"
)]
pub trait Block<Column, T> {
    /// A scalar, a vector or a tensor, of any kind.
    type Character: Character;
    /// What holds the block's numbers.
    type Value: Value<Self::Character, Component = T>;
}

#[diagnostic::do_not_recommend]
impl<A: Character, B: Kind, V: Value<A, Component = T>, T> Block<Quantity<B, T>, T>
    for Quantity<A, V>
{
    type Character = A;
    type Value = V;
}

#[diagnostic::do_not_recommend]
impl<A: Kind, B: Kind, W: Value<Vector<B>, Component = T>, T> Block<Quantity<Vector<B>, W>, T>
    for Quantity<A, T>
{
    type Character = Vector<B>;
    type Value = W;
}

#[diagnostic::do_not_recommend]
impl<A: Kind, B: Kind, V, W, T: Float, const N: usize> Block<Quantity<Vector<B>, W>, T>
    for Quantity<Vector<A>, V>
where
    V: Components<Array = [T; N]>,
    W: Components<Array = [T; N]>,
{
    type Character = Tensor<A>;
    type Value = [[T; N]; N];
}

type KindIn<S, V> = <S as Space>::Entry<KindOf<V>>;

pub(super) type ShapeOf<A, B, T> = <Difference<A> as Block<Difference<B>, T>>::Character;
pub(super) type ValueOf<A, B, T> = <Difference<A> as Block<Difference<B>, T>>::Value;

/// The kind of the entries of a `Matrix<R, C>` for fields that hold an `A` and a `B`.
pub(super) type EntryKind<R, C, A, B> = Quotient<KindIn<R, A>, KindIn<C, B>>;

pub(super) type EntryCheck<R, C, A, B> = Check<KindIn<R, A>, KindIn<C, B>, EntryKind<R, C, A, B>>;

/// Those entries together, as a scalar, a vector or a tensor.
pub(super) type Entries<R, C, A, B> = Quantity<
    <ShapeOf<A, B, <R as Space>::Number> as Character>::With<EntryKind<R, C, A, B>>,
    ValueOf<A, B, <R as Space>::Number>,
>;

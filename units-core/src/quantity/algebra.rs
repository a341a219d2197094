//! `Product` and its relatives for the types of quantities. Each is the type that its operation gives.

use crate::engine::algebra::{Divide, Invert, Multiply, Power, Raise, Raised, Reciprocal};
use crate::engine::kind::Kind;
use crate::quantity::Quantity;
use crate::quantity::multiply::{DivBy, MulBy};

#[diagnostic::do_not_recommend]
impl<A, V, B, W> Multiply<Quantity<B, W>> for Quantity<A, V>
where
    Quantity<B, W>: MulBy<A, V>,
{
    type Output = <Quantity<B, W> as MulBy<A, V>>::Output;
}

#[diagnostic::do_not_recommend]
impl<A, V, B, W> Divide<Quantity<B, W>> for Quantity<A, V>
where
    Quantity<B, W>: DivBy<A, V>,
{
    type Output = <Quantity<B, W> as DivBy<A, V>>::Output;
}

#[diagnostic::do_not_recommend]
impl<K: Kind, V> Invert for Quantity<K, V> {
    type Output = Quantity<Reciprocal<K>, V>;
}

impl<K: Raise<N, D>, V, const N: i16, const D: u8> Power<N, D> for Quantity<K, V> {
    type Output = Quantity<Raised<K, N, D>, V>;
}

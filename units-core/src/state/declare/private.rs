//! What the output of `state!` needs. It is not API.

#![allow(missing_docs, reason = "only the macro names these")]

use crate::engine::algebra::{Home, Quotient};
use crate::engine::check::Is;
use crate::engine::kind::System;
use crate::state::field::{FieldValue, WithKind, gather, scatter};
use core::fmt::Debug;

pub use crate::number::square::identity;
pub use crate::state::field::KindOf;
pub use crate::state::space::{Label, Visitor};

pub type SystemOf<V> = Home<KindOf<V>>;
pub type PerTime<V, S> = WithKind<V, Quotient<KindOf<V>, <S as System>::Time>>;

/// What can be a field of a state whose first field holds the float `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of this state",
    label = "not a quantity, a vector or a point of `{T}`, the float of the first field",
    note = "a plain number is a `Ratio`; anything else belongs in a struct around the state"
)]
pub trait FieldOf<T> {}

#[diagnostic::do_not_recommend]
impl<V: FieldValue, T: Is<V::Number>> FieldOf<T> for V {}

pub const fn first_field<V: FieldValue>() {}
pub const fn field<V: FieldOf<T>, T>() {}

/// Lets a bad field give one error, though the output names its type in many places.
///
/// The fields are checked in the length of an array, `[(); { …; 0 }]`. If that fails, the array's
/// type is an error, so is all that passes through it, and the compiler reports nothing more about
/// such types.
pub trait Gate {
    type Pass<T>;
}

impl Gate for [(); 0] {
    type Pass<T> = T;
}

/// `T`, spelled so that it depends on `Other`.
pub type Beside<T, Other> = <Other as Keeps>::Kept<T>;

pub trait Keeps {
    type Kept<T>;
}

impl<Other> Keeps for Other {
    type Kept<T> = T;
}

/// Does the same for the traits that a state would derive. `Passed` has come through the gate.
pub trait Admitted<Passed>: Copy + Debug + PartialEq {}

#[diagnostic::do_not_recommend]
impl<V: FieldValue> Admitted<V> for V {}

#[inline(always)]
pub fn read<V: FieldValue>(numbers: &[V::Number], start: usize) -> V {
    V::__from_value(gather::<V::Character, _>(|index| numbers[start + index]))
}

#[inline(always)]
pub fn write<V: FieldValue>(numbers: &mut [V::Number], start: usize, field: V) {
    scatter::<V::Character, _>(field.__into_value(), |index, it| numbers[start + index] = it);
}

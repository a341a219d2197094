//! The checks on kinds that stop a build.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::exact::exponent::PAST_LIMIT;
use crate::exact::fault::Fault;
use core::marker::PhantomData;

/// Checks the operands `A` and `B` and the result `R` of an operation, when the program is built.
///
/// No trait bound can catch these mistakes while generic code needs only `K: Kind`.
pub struct Check<A, B, R>(PhantomData<(A, B, R)>);

impl<A: Kind, B: Kind, R: Kind> Check<A, B, R> {
    // An operand that is out of range was reported where it was made.
    pub(crate) const FAULT: Fault = unrelated::<A::System, B::System>()
        .or(Fault::unless(R::IN_RANGE || !A::IN_RANGE || !B::IN_RANGE, &[PAST_LIMIT]));
    pub const OK: () = Self::FAULT.report();
}

/// Checks that a formula of the kind `A` has the dimension of `B`, when the program is built.
pub(crate) struct Cancels<A, B>(PhantomData<(A, B)>);

impl<A: Kind, B: Kind> Cancels<A, B> {
    const FAULT: Fault = unrelated::<A::System, B::System>().or(Fault::unless(
        have_same_exponents::<A, B>(),
        &[
            "`cancel` cannot change a dimension: the formula gives ",
            name_of::<A>(),
            ", where ",
            name_of::<B>(),
            " is wanted",
        ],
    ));
    pub(crate) const OK: () = Self::FAULT.report();
}

const fn have_same_exponents<A: Kind, B: Kind>() -> bool {
    let mut axis = 0;
    while axis < A::DIMENSION.twelfths.len() {
        if A::DIMENSION.twelfths[axis] != B::DIMENSION.twelfths[axis] {
            return false;
        }
        axis += 1;
    }
    true
}

const fn name_of<K: Kind>() -> &'static str {
    match K::NAME {
        Some(name) => name,
        None => "a dimension with no name",
    }
}

const fn unrelated<A: System, B: System>() -> Fault {
    if A::INFO.id == 0 || B::INFO.id == 0 || A::INFO.join(B::INFO).is_some() {
        return Fault::NONE;
    }
    Fault::new(&[
        "quantities of the systems `",
        A::INFO.name,
        "` and `",
        B::INFO.name,
        "` cannot be mixed: neither extends the other",
    ])
}

/// Holds for `T` alone.
#[diagnostic::on_unimplemented(
    message = "this definition has the dimension of `{Self}`, but it must have that of `{T}`",
    label = "not a unit of `{T}`"
)]
pub trait Is<T> {}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {}

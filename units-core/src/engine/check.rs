//! The checks on kinds and tables that stop a build.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::exact::exponent::PAST_LIMIT;
use crate::exact::fault::Fault;
use crate::table::system::id;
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

/// Checks that a `unit!` table stands where its `in` says.
/// `claimed` is the path after `crate`.
#[track_caller]
pub const fn check_place(actual: &'static str, claimed: &str) {
    let mut inside = actual.as_bytes();
    while let [first, rest @ ..] = inside {
        if *first == b':' {
            break;
        }
        inside = rest;
    }
    let Ok(inside) = core::str::from_utf8(inside) else { return };
    let parts = ["say where this table stands: write `in crate", inside, "` after its name"];
    Fault::unless(id(0, inside) == id(0, claimed), &parts).report();
}

/// Holds for `T` alone.
#[diagnostic::on_unimplemented(
    message = "this definition has the dimension of `{Self}`, but it must have that of `{T}`",
    label = "not a unit of `{T}`"
)]
pub trait Is<T> {}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {}

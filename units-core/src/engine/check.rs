//! Checks that stop a build with a message in our own words.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::exact::exponent::PAST_LIMIT;
use crate::table::system::id;
use core::marker::PhantomData;

/// Checks the operands `A` and `B` and the result `R` of an operation, when the program is built.
///
/// No trait bound can catch these mistakes while generic code needs only `K: Kind`.
/// Name `OK` in the function that the user calls: the compiler points one call up, and no further.
pub struct Check<A, B, R>(PhantomData<(A, B, R)>);

impl<A: Kind, B: Kind, R: Kind> Check<A, B, R> {
    pub const OK: () = {
        let () = Related::<A::System, B::System>::OK;
        // An operand that is out of range was reported where it was made.
        assert!(R::IN_RANGE || !A::IN_RANGE || !B::IN_RANGE, "{}", PAST_LIMIT);
    };
}

/// Checks that a formula of the kind `A` has the dimension of `B`, when the program is built.
pub(crate) struct Cancels<A, B>(PhantomData<(A, B)>);

impl<A: Kind, B: Kind> Cancels<A, B> {
    pub(crate) const OK: () = {
        let () = Related::<A::System, B::System>::OK;
        if !have_same_exponents::<A, B>() {
            Message::of(&[
                "`cancel` cannot change a dimension: the formula gives ",
                name_of::<A>(),
                ", where ",
                name_of::<B>(),
                " is wanted",
            ])
            .fail();
        }
    };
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

struct Related<A, B>(PhantomData<(A, B)>);

impl<A: System, B: System> Related<A, B> {
    const OK: () = if A::INFO.id != 0 && B::INFO.id != 0 && A::INFO.join(B::INFO).is_none() {
        Message::of(&[
            "quantities of the systems `",
            A::INFO.name,
            "` and `",
            B::INFO.name,
            "` cannot be mixed: neither extends the other",
        ])
        .fail();
    };
}

/// A compile-time error made of several strings, since a `const` panic cannot format.
pub struct Message {
    bytes: [u8; 512],
    length: usize,
}

impl Message {
    /// Joins the parts, and leaves out any that does not fit.
    pub const fn of(mut parts: &[&str]) -> Self {
        let mut message = Self { bytes: [0; 512], length: 0 };
        while let [part, rest @ ..] = parts {
            if message.length + part.len() <= message.bytes.len() {
                message.push(part.as_bytes());
            }
            parts = rest;
        }
        message
    }

    const fn push(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            self.bytes[self.length] = *byte;
            self.length += 1;
            bytes = rest;
        }
    }

    #[track_caller]
    pub const fn fail(&self) -> ! {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => unreachable!(),
        }
    }
}

/// Checks that a `unit!` table stands where its `in` says.
/// `claimed` is the path after `crate`.
#[track_caller]
pub const fn check_place(actual: &str, claimed: &str) {
    let mut inside = actual.as_bytes();
    while let [first, rest @ ..] = inside {
        if *first == b':' {
            break;
        }
        inside = rest;
    }
    let Ok(inside) = core::str::from_utf8(inside) else { return };
    if id(0, inside) != id(0, claimed) {
        let parts = ["say where this table stands: write `in crate", inside, "` after its name"];
        Message::of(&parts).fail();
    }
}

/// Holds for `T` alone.
#[diagnostic::on_unimplemented(
    message = "this definition has the dimension of `{Self}`, but it must have that of `{T}`",
    label = "not a unit of `{T}`"
)]
pub trait Is<T> {}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {}

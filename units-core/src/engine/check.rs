//! The two mistakes that no trait bound can catch while generic code needs only `K: Kind`.

use super::powers::PAST_LIMIT;
use crate::{Kind, System};
use core::marker::PhantomData;

/// Checks the operands `A` and `B` and the result `R` of an operation, when the program is built.
///
/// Name `OK` in the function that the user calls: the compiler points one call up, and no further.
pub struct Check<A, B, R>(PhantomData<(A, B, R)>);

impl<A: Kind, B: Kind, R: Kind> Check<A, B, R> {
    pub const OK: () = {
        let () = Related::<A::System, B::System>::OK;
        // An operand that is out of range was reported where it was made.
        assert!(R::IN_RANGE || !A::IN_RANGE || !B::IN_RANGE, "{}", PAST_LIMIT);
    };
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
            let free = message.bytes.split_at_mut(message.length).1;
            if let Some((place, _)) = free.split_at_mut_checked(part.len()) {
                place.copy_from_slice(part.as_bytes());
                message.length += part.len();
            }
            parts = rest;
        }
        message
    }

    #[track_caller]
    pub const fn fail(&self) -> ! {
        match str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => unreachable!(),
        }
    }
}

//! Which of two related systems has all the bases of both.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::System;

/// How many extensions with new bases lie above a root: `()` is none, `((),)` is one.
///
/// `<((),)>::Deeper<(), Finance, Si>` is `Finance`.
pub trait Depth {
    /// One less, or zero.
    type Less: Depth;
    /// `A` if this is zero, and `B` otherwise.
    type IfZero<A: System, B: System>: System;
    /// `A` if this is more than `R`, and `B` otherwise.
    type Deeper<R: Depth, A: System, B: System>: System;
}

impl Depth for () {
    type Less = ();
    type IfZero<A: System, B: System> = A;
    type Deeper<R: Depth, A: System, B: System> = B;
}

impl<D: Depth> Depth for (D,) {
    type Less = D;
    type IfZero<A: System, B: System> = B;
    type Deeper<R: Depth, A: System, B: System> = R::IfZero<A, D::Deeper<R::Less, A, B>>;
}

//! The ancestors of a narrower kind.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::Kind;

/// A list of kinds, the widest first: a radius has `(Length, (Width, ()))`.
///
/// `K` is an ancestor of `J` if it stands in `J`'s list at the place where its own list ends. So
/// for a width and a radius, `(Length, ())::Pick<(Length, (Width, ())), Radius>` is `Width`.
pub trait Lineage {
    /// The first kind, or `D` if there is none.
    type FirstOr<D: Kind>: Kind;
    type Rest: Lineage;
    /// The kind in `L` at the place where this list ends, or `D` if there is none.
    type Pick<L: Lineage, D: Kind>: Kind;
}

impl Lineage for () {
    type FirstOr<D: Kind> = D;
    type Rest = ();
    type Pick<L: Lineage, D: Kind> = L::FirstOr<D>;
}

impl<K: Kind, R: Lineage> Lineage for (K, R) {
    type FirstOr<D: Kind> = K;
    type Rest = R;
    type Pick<L: Lineage, D: Kind> = R::Pick<L::Rest, D>;
}

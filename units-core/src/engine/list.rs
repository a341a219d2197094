//! A dimension as a type: a list `(exponent, rest)` with one entry for each axis.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::Kind;
use crate::engine::names::{Answer, Trie};
use crate::engine::powers::{ExponentPastLimit, Powers};
use crate::engine::twelfths::Twelfths;

/// Arithmetic on a list of exponents. Missing entries at the end are zeros.
///
/// On the axes time and length, `(N1, (P1, ()))::Plus<(P1, ())>` is speed × time, and
/// gives `(Z0, (P1, ()))`. A result may end in zeros; a lookup and a spelling skip them.
pub trait List {
    /// All but the first entry.
    type Rest: List;
    /// `Self + R`, entry by entry.
    type Plus<R: List>: List;
    /// `(H, T) + Self`: the second half of `Plus`, once both lists are known to have a head.
    type AddedTo<H: Twelfths, T: List>: List;
    /// `Self - R`
    type Minus<R: List>: List;
    /// `(H, T) - Self`
    type TakenFrom<H: Twelfths, T: List>: List;
    /// `-Self`
    type Negated: List;
    /// `Self / 2`
    type Half: List;
    /// `Self / 3`
    type Third: List;
    /// `Self` with a zero on each angular axis of `B`.
    type WithoutAngle<B: Bases>: List;
    /// What stands in the trie `N` at the end of this path.
    type Walk<N: Trie>: Answer;
    /// `P` with a power of each of the axes `B` pushed in front.
    type Spell<B: Bases, P: Powers>: Powers;
}

impl List for () {
    type Rest = ();
    type Plus<R: List> = R;
    type AddedTo<H: Twelfths, T: List> = (H, T);
    type Minus<R: List> = R::Negated;
    type TakenFrom<H: Twelfths, T: List> = (H, T);
    type Negated = ();
    type Half = ();
    type Third = ();
    type WithoutAngle<B: Bases> = ();
    type Walk<N: Trie> = N::Here;
    type Spell<B: Bases, P: Powers> = P;
}

impl<E: Twelfths, Rest: List> List for (E, Rest) {
    type Rest = Rest;
    type Plus<R: List> = R::AddedTo<E, Rest>;
    type AddedTo<H: Twelfths, T: List> = (E::AddedTo<H>, T::Plus<Rest>);
    type Minus<R: List> = R::TakenFrom<E, Rest>;
    type TakenFrom<H: Twelfths, T: List> = (E::TakenFrom<H>, T::Minus<Rest>);
    type Negated = (E::Negated, Rest::Negated);
    type Half = (E::Half, Rest::Half);
    type Third = (E::Third, Rest::Third);
    type WithoutAngle<B: Bases> = (<B::First as Axis>::UnlessAngle<E>, Rest::WithoutAngle<B::Rest>);
    type Walk<N: Trie> = Rest::Walk<E::Branch<N>>;
    type Spell<B: Bases, P: Powers> = Rest::Spell<B::Rest, E::Spell<B::First, P>>;
}

/// A base quantity, which has a place in the list. For the second, `At<E>` is `(Z0, (E, ()))`.
pub trait Axis: Kind {
    /// The list with `E` at this axis.
    type At<E: Twelfths>: List;
    /// The same, and after this axis what `L` has.
    type Before<E: Twelfths, L: List>: List;
    /// `E`, or zero if this is an angle or a solid angle.
    type UnlessAngle<E: Twelfths>: Twelfths;
}

/// A system's axes, in the order of the list. If they are time and length, `First` is `Time`, and
/// `Rest::First` is `Length`.
pub trait Bases {
    type First: Axis;
    type Rest: Bases;
}

// Only a product of unrelated systems reads past the last axis, and `Check` refuses that.
impl Bases for () {
    type First = ExponentPastLimit;
    type Rest = ();
}

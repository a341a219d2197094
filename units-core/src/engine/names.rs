//! From a list of exponents to the name that it has.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::engine::list::List;
use crate::engine::naming::Naming;
use crate::engine::powers::Powers;
use core::marker::PhantomData;

/// The plain quantity that owns the dimension `D` in the system `S`.
pub type Owner<S, D> = <<<S as System>::Names as Names>::Find<D> as Answer>::OrSpell<S, D>;

/// `A` if it is a hit, and `Owner<S, D>` otherwise.
pub type Search<A, S, D> = <<A as Answer>::Or<<S as System>::Names, D> as Answer>::OrSpell<S, D>;

/// A set of names: `Only<Force>::Find<Force::Dim>` is `Found<Force>`.
pub trait Names {
    type Find<D: List>: Answer;
}

/// No name: as a set, as a trie and as an answer.
pub struct Missing;
/// The answer `K`.
pub struct Found<K>(PhantomData<K>);
/// Where a walk ends up after an exponent that a trie has no branch for: a fraction, or past ±4.
pub struct Unusual;
/// The set of `K` alone.
pub struct Only<K>(PhantomData<K>);
/// The names in `A`, and after them those in `B`.
pub struct Either<A, B>(PhantomData<(A, B)>);
/// A system's names: the trie `T`, and the few names `U` with an unusual exponent.
pub struct Table<T, U>(PhantomData<(T, U)>);

impl Names for Missing {
    type Find<D: List> = Missing;
}

impl<K: Kind> Names for Only<K> {
    type Find<D: List> = IfEqual<D, K::Dim, K>;
}

impl<A: Names, B: Names> Names for Either<A, B> {
    type Find<D: List> = <A::Find<D> as Answer>::Or<B, D>;
}

impl<T: Trie, U: Names> Names for Table<T, U> {
    type Find<D: List> = <D::Walk<T> as Answer>::IfUnusual<U, D>;
}

/// `Found<K>` if the lists `A` and `B` are equal, and a miss otherwise.
type IfEqual<A, B, K> = <<A as List>::Minus<B> as List>::Walk<Zeros<K>>;

/// What follows a lookup. Each function takes the next place to look, and not its answer, so the
/// compiler searches it only after a miss: `Missing::Or<N, D>` is `N::Find<D>`.
pub trait Answer {
    /// This hit, or what `N` has.
    type Or<N: Names, D: List>: Answer;
    /// This answer, or what `N` has if the trie could not tell.
    type IfUnusual<N: Names, D: List>: Answer;
    /// The kind that was found, or `D` as a tuple of powers.
    type OrSpell<S: System, D: List>: Kind;
    /// The hit that this answer and `A` do not dispute. It is symmetric, and so is `a * b`.
    type Agree<A: Answer>: Answer;
    /// `Found<K>::Agree<Self>`
    type AgreeOn<K: Kind>: Answer;
}

impl<K: Kind> Answer for Found<K> {
    type Or<N: Names, D: List> = Self;
    type IfUnusual<N: Names, D: List> = Self;
    type OrSpell<S: System, D: List> = K;
    type Agree<A: Answer> = A::AgreeOn<K>;
    type AgreeOn<J: Kind> = IfEqual<<K::Class as Naming>::Id, <J::Class as Naming>::Id, K>;
}

impl Answer for Missing {
    type Or<N: Names, D: List> = N::Find<D>;
    type IfUnusual<N: Names, D: List> = Self;
    type OrSpell<S: System, D: List> = <D::Spell<S::Bases, ()> as Powers>::Kind;
    type Agree<A: Answer> = A;
    type AgreeOn<K: Kind> = Found<K>;
}

impl Answer for Unusual {
    type Or<N: Names, D: List> = N::Find<D>;
    type IfUnusual<N: Names, D: List> = N::Find<D>;
    type OrSpell<S: System, D: List> = <Missing as Answer>::OrSpell<S, D>;
    type Agree<A: Answer> = A;
    type AgreeOn<K: Kind> = Found<K>;
}

/// A node of a trie, with a branch for each exponent from -4 to 4 on the next axis.
///
/// On the axes time and length, `Root::N1::P1::Here` is `Found<Speed>`.
pub trait Trie {
    /// The name whose other exponents are all zero.
    type Here: Answer;
    type N4: Trie;
    type N3: Trie;
    type N2: Trie;
    type N1: Trie;
    type Z0: Trie;
    type P1: Trie;
    type P2: Trie;
    type P3: Trie;
    type P4: Trie;
}

/// The trie that holds `K` and has only zeros left to read.
pub struct Zeros<K>(PhantomData<K>);

macro_rules! leaves {
    ($(impl$(<$k:ident>)? for $leaf:ty { here: $here:ty, elsewhere: $other:ty })*) => {$(
        impl$(<$k: Kind>)? Trie for $leaf {
            type Here = $here;
            type N4 = $other;
            type N3 = $other;
            type N2 = $other;
            type N1 = $other;
            type Z0 = Self;
            type P1 = $other;
            type P2 = $other;
            type P3 = $other;
            type P4 = $other;
        }
    )*};
}

leaves! {
    impl for Missing { here: Missing, elsewhere: Missing }
    impl for Unusual { here: Unusual, elsewhere: Unusual }
    impl<K> for Zeros<K> { here: Found<K>, elsewhere: Missing }
}

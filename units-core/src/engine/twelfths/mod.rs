//! One exponent as a type: a whole number, or a whole number and some twelfths.

#![allow(missing_docs, reason = "only the macros name these")]

pub(crate) mod table;
#[cfg(test)]
mod tests;

use crate::engine::list::Axis;
use crate::engine::names::{Missing, Trie, Unusual};
use crate::engine::powers::{ExponentPastLimit, Pow, Powers};
use core::marker::PhantomData;

/// Arithmetic on an exponent. A result that no exponent can hold is `ExponentPastLimit`.
///
/// `P2::AddedTo<N3>` is `N3::Up2`, which is `N1`.
pub trait Twelfths {
    /// `Self + 1`
    type Up1: Twelfths;
    type Up2: Twelfths;
    type Up3: Twelfths;
    /// `Self - 1`
    type Down1: Twelfths;
    type Down2: Twelfths;
    type Down3: Twelfths;
    /// `Self + 1/12`
    type Nudged: Twelfths;
    /// `-Self`
    type Negated: Twelfths;
    /// `Self / 2`
    type Half: Twelfths;
    /// `Self / 3`
    type Third: Twelfths;
    /// `R + Self`
    type AddedTo<R: Twelfths>: Twelfths;
    /// `R - Self`
    type TakenFrom<R: Twelfths>: Twelfths;
    /// The branch of `T` that this exponent leads to.
    type Branch<T: Trie>: Trie;
    /// `P` with this power of `B` in front, or `P` alone for a zero.
    type Spell<B: Axis, P: Powers>: Powers;
    /// For a whole exponent, the eleven above it as `Exp`s: `N1::Row::T6` is `Exp<-1, 2>`.
    type Row: Row;
}

/// The exponent `W + F/12`, where `W` is whole: -1/2 is `Part<N1, T6>`.
pub struct Part<W, F>(PhantomData<(W, F)>);

/// From 1 to 11 twelfths: `T11::Nudged<P1>` is `P2`.
pub trait Fraction {
    /// `W + Self + 1/12`
    type Nudged<W: Twelfths>: Twelfths;
    /// `1 - Self`
    type Rest: Fraction;
    type Half: Twelfths;
    type Third: Twelfths;
    /// `R + Self`
    type AddedTo<R: Twelfths>: Twelfths;
    /// This fraction's entry in a row.
    type Pick<R: Row>: Written;
}

/// The eleven exponents between a whole one and the next, as they are written.
pub trait Row {
    type T1: Written;
    type T2: Written;
    type T3: Written;
    type T4: Written;
    type T5: Written;
    type T6: Written;
    type T7: Written;
    type T8: Written;
    type T9: Written;
    type T10: Written;
    type T11: Written;
}

/// The exponent `N/D`, in lowest terms, as a user reads it in a `Pow`.
pub struct Exp<const N: i16, const D: u8 = 1>;

/// From the form that is read to the one that is computed with: `Exp<-1, 2>` gives `Part<N1, T6>`.
pub trait Split {
    type Twelfths: Twelfths;
}

/// `Exp<1, 2>::Spell<Time, ()>` is `(Pow<Time, 1, 2>,)`.
pub trait Written {
    type Spell<B: Axis, P: Powers>: Powers;
}

impl<const N: i16, const D: u8> Written for Exp<N, D>
where
    Self: Split,
{
    type Spell<B: Axis, P: Powers> = P::Push<Pow<B, N, D>>;
}

impl Written for ExponentPastLimit {
    type Spell<B: Axis, P: Powers> = Self;
}

impl<W: Twelfths, F: Fraction> Twelfths for Part<W, F> {
    type Up1 = Part<W::Up1, F>;
    type Up2 = Part<W::Up2, F>;
    type Up3 = Part<W::Up3, F>;
    type Down1 = Part<W::Down1, F>;
    type Down2 = Part<W::Down2, F>;
    type Down3 = Part<W::Down3, F>;
    type Nudged = F::Nudged<W>;
    type Negated = Part<<W::Negated as Twelfths>::Down1, F::Rest>;
    type Half = <F::Half as Twelfths>::AddedTo<W::Half>;
    type Third = <F::Third as Twelfths>::AddedTo<W::Third>;
    type AddedTo<R: Twelfths> = F::AddedTo<W::AddedTo<R>>;
    type TakenFrom<R: Twelfths> = <Self::Negated as Twelfths>::AddedTo<R>;
    type Branch<T: Trie> = Unusual;
    type Spell<B: Axis, P: Powers> = <F::Pick<W::Row> as Written>::Spell<B, P>;
    type Row = ExponentPastLimit;
}

impl Twelfths for ExponentPastLimit {
    type Up1 = Self;
    type Up2 = Self;
    type Up3 = Self;
    type Down1 = Self;
    type Down2 = Self;
    type Down3 = Self;
    type Nudged = Self;
    type Negated = Self;
    type Half = Self;
    type Third = Self;
    type AddedTo<R: Twelfths> = Self;
    type TakenFrom<R: Twelfths> = Self;
    type Branch<T: Trie> = Missing;
    type Spell<B: Axis, P: Powers> = Self;
    type Row = Self;
}

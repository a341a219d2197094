//! One exponent as a type: a multiple of 1/12 within ±16.

use super::{Axis, ExponentPastLimit, Missing, Pow, Powers, Trie, Unusual};

/// The exponent `N/D`, in lowest terms.
pub struct Exp<const N: i16, const D: u8 = 1>;

/// Arithmetic on an exponent. A result that no `Exp` can hold is `ExponentPastLimit`.
///
/// `Exp<2>::Plus<Exp<-1, 2>>` steps up twice from -1/2, and gives `Exp<3, 2>`.
pub trait Twelfths {
    /// `Self + 1`
    type Next: Twelfths;
    /// `Self - 1`
    type Previous: Twelfths;
    /// `Self + 1/12`
    type Up: Twelfths;
    /// `Self - 1/12`
    type Down: Twelfths;
    /// `-Self`
    type Negated: Twelfths;
    /// `Self / 2`
    type Half: Twelfths;
    /// `Self / 3`
    type Third: Twelfths;
    /// `Self + R`
    type Plus<R: Twelfths>: Twelfths;
    /// The branch of `T` that this exponent leads to.
    type Branch<T: Trie>: Trie;
    /// `P` with this power of `B` in front, or `P` alone for a zero.
    type Spell<B: Axis, P: Powers>: Powers;
}

// One impl for each of the 385 exponents: a table lookup is the compiler's cheapest step.
units_macros::exponents!();

impl Twelfths for ExponentPastLimit {
    type Next = Self;
    type Previous = Self;
    type Up = Self;
    type Down = Self;
    type Negated = Self;
    type Half = Self;
    type Third = Self;
    type Plus<R: Twelfths> = Self;
    type Branch<T: Trie> = Missing;
    type Spell<B: Axis, P: Powers> = Self;
}

//! Products, quotients and powers of units, and the unit one.

use crate::engine::algebra::{Product, Quotient, Raise, Raised};
use crate::engine::check::Check;
use crate::engine::naming::Naming;
use crate::engine::reach::Reach;
use crate::exact::factor::Factor;
use crate::table::term::{Spelling, Term};
use crate::unit::Unit;
use crate::unit::measure::Unitless;
use core::marker::PhantomData;

/// The product of two units: `N * m`.
pub struct Times<A, B>(PhantomData<(A, B)>);

/// The quotient of two units: `km / h`.
pub struct Per<A, B>(PhantomData<(A, B)>);

/// A unit to the power `N/D`: `q!(m^2)`, `q!(Hz^(1/2))`.
pub struct ToThe<U, const N: i16, const D: u8 = 1>(PhantomData<U>);

/// The unit one, of the dimensionless kind `K`: `q!(1)`. After a number it prints as nothing.
///
/// It belongs to no table, so `K` is inferred from the quantity that it is used with.
///
/// ```
/// use units_si::prelude::*;
///
/// let share: Ratio = q!(0.25 1);
/// assert_eq!(share.value_in(q!(1)), 0.25);
/// assert_eq!(share.display(q!(1)).to_string(), "0.25");
/// ```
pub struct Unity<K>(PhantomData<fn() -> K>);

#[diagnostic::do_not_recommend]
impl<K: Unitless> Unit for Unity<K> {
    type Kind = K;
    type Reach = <K::Class as Naming>::UnitReach;
    const FACTOR: Factor = Factor::ONE;
    const VALUE: Self = Self(PhantomData);
    const SPELLING: &'static Spelling = &Spelling::Word(Term::bare("", 0));
}

#[diagnostic::do_not_recommend]
impl<A: Unit, B: Unit> Unit for Times<A, B> {
    type Kind = Product<A::Kind, B::Kind>;
    type Reach = <A::Reach as Reach>::And<B::Reach>;
    const FACTOR: Factor = {
        let () = Check::<A::Kind, B::Kind, Self::Kind>::OK;
        A::FACTOR.times(B::FACTOR)
    };
    const UNCHECKED_FACTOR: Factor = A::UNCHECKED_FACTOR.times(B::UNCHECKED_FACTOR);
    const VALUE: Self = {
        let _ = Self::FACTOR;
        Self(PhantomData)
    };
    const SPELLING: &'static Spelling = &Spelling::Times(A::SPELLING, B::SPELLING);
}

#[diagnostic::do_not_recommend]
impl<A: Unit, B: Unit> Unit for Per<A, B> {
    type Kind = Quotient<A::Kind, B::Kind>;
    type Reach = <A::Reach as Reach>::And<B::Reach>;
    const FACTOR: Factor = {
        let () = Check::<A::Kind, B::Kind, Self::Kind>::OK;
        A::FACTOR.over(B::FACTOR)
    };
    const UNCHECKED_FACTOR: Factor = A::UNCHECKED_FACTOR.over(B::UNCHECKED_FACTOR);
    const VALUE: Self = {
        let _ = Self::FACTOR;
        Self(PhantomData)
    };
    const SPELLING: &'static Spelling =
        &Spelling::Times(A::SPELLING, &Spelling::Raised(B::SPELLING, -1, 1));
}

#[diagnostic::do_not_recommend]
impl<U: Unit<Kind: Raise<N, D>>, const N: i16, const D: u8> Unit for ToThe<U, N, D> {
    type Kind = Raised<U::Kind, N, D>;
    type Reach = <U::Reach as Reach>::Compound;
    const FACTOR: Factor = {
        let () = Check::<U::Kind, U::Kind, Self::Kind>::OK;
        U::FACTOR.raised(N as i32, D as u32)
    };
    const UNCHECKED_FACTOR: Factor = U::UNCHECKED_FACTOR.raised(N as i32, D as u32);
    const VALUE: Self = {
        let _ = Self::FACTOR;
        Self(PhantomData)
    };
    const SPELLING: &'static Spelling = &Spelling::Raised(U::SPELLING, N, D);
}

// What `q!` calls, since operators are not `const`.

#[doc(hidden)]
#[inline(always)]
pub const fn times<A: Unit, B: Unit>(_: A, _: B) -> Times<A, B> {
    let () = Check::<A::Kind, B::Kind, Product<A::Kind, B::Kind>>::OK;
    Times(PhantomData)
}

#[doc(hidden)]
#[inline(always)]
pub const fn per<A: Unit, B: Unit>(_: A, _: B) -> Per<A, B> {
    let () = Check::<A::Kind, B::Kind, Quotient<A::Kind, B::Kind>>::OK;
    Per(PhantomData)
}

#[doc(hidden)]
#[inline(always)]
pub const fn to_the<U: Unit<Kind: Raise<N, D>>, const N: i16, const D: u8>(_: U) -> ToThe<U, N, D> {
    let () = Check::<U::Kind, U::Kind, Raised<U::Kind, N, D>>::OK;
    ToThe(PhantomData)
}

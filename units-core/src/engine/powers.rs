//! A dimension without a name, spelled as a tuple of powers.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::kind::{Kind, System};
use crate::engine::list::{Axis, List};
use crate::engine::names::Missing;
use crate::engine::naming::Plain;
use crate::engine::twelfths::{Exp, Split, Twelfths};
use crate::exact::exponent::PAST_LIMIT;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::name_list::NameList;
use crate::table::system::{QuantityRow, SystemInfo};
use core::marker::PhantomData;

/// The base `B` to the power `N/D`, as the compiler shows a dimension that has no name.
///
/// A tuple of these is their product. Its order is not API, so name such a kind with
/// [`Product`](crate::Product), [`Quotient`](crate::Quotient) or [`Raised`](crate::Raised).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pow<B, const N: i16, const D: u8 = 1>(PhantomData<B>);

/// A member of a tuple: `Pow<Time, -1>::Before<(Z0, (P1, ()))>` is `(N1, (P1, ()))`.
pub trait Power: Kind {
    /// This power, and then those in `L`, which are of later axes.
    type Before<L: List>: List;
}

impl<B: Axis, const N: i16, const D: u8> Power for Pow<B, N, D>
where
    Exp<N, D>: Split,
{
    type Before<L: List> = B::Before<<Exp<N, D> as Split>::Twelfths, L>;
}

impl<B: Axis, const N: i16, const D: u8> Kind for Pow<B, N, D>
where
    Exp<N, D>: Split,
{
    type System = B::System;
    type Dim = B::At<<Exp<N, D> as Split>::Twelfths>;
    type Class = Plain;
    const ROW: Option<&'static QuantityRow> = None;
    const DIMENSION: Dimension =
        B::DIMENSION.scaled(N as i32, D as i32).expect("`Exp` is in range");
}

/// A tuple that is being built: `(A, B)::Push<X>` is `(X, A, B)`.
pub trait Powers {
    type Push<X: Power>: Powers;
    /// The finished tuple, with no brackets around a single power.
    type Kind: Kind;
}

// Every system names the empty dimension, so this one is never finished.
impl Powers for () {
    type Push<X: Power> = (X,);
    type Kind = ExponentPastLimit;
}

macro_rules! tuples {
    (@dim $later:ty;) => { $later };
    (@dim $later:ty; $next:ident $($rest:ident)*) => { tuples!(@dim $next::Before<$later>; $($rest)*) };
    ($longer:ty; $only:ident) => {
        impl<$only: Power> Powers for ($only,) {
            type Push<X: Power> = $longer;
            type Kind = $only;
        }
    };
    ($longer:ty; $first:ident $($rest:ident)+) => {
        impl<$first: Power, $($rest: Power),+> Powers for ($first, $($rest),+) {
            type Push<X: Power> = $longer;
            type Kind = Self;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        #[allow(unused_parens, reason = "a single power stands for itself")]
        impl<$first: Power, $($rest: Power),+> Kind for ($first, $($rest),+) {
            // An extension's axes are pushed last, so the first power is of the deepest system.
            type System = $first::System;
            type Dim = tuples!(@dim $first::Dim; $($rest)+);
            type Class = Plain;
            const ROW: Option<&'static QuantityRow> = None;
            const DIMENSION: Dimension =
                $first::DIMENSION.with(&<($($rest),+)>::DIMENSION, 1).expect("the axes differ");
        }

        tuples!((X, $($rest),+); $($rest)+);
    };
}

// A tuple is `Debug` and `PartialEq` only up to twelve members. So a full one becomes the last
// member of the next.
macro_rules! tuples_up_to {
    ($($member:ident)*) => {
        tuples!((X, Self); $($member)*);

        impl<$($member: Power),*> Power for ($($member),*) {
            type Before<Later: List> = tuples!(@dim Later; $($member)*);
        }
    };
}

tuples_up_to!(A B C D E F G H I J K L);

/// What an operation gives in place of an exponent past ±16 or finer than twelfths. It absorbs all
/// further arithmetic, and `Check` stops the build.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExponentPastLimit;

impl Powers for ExponentPastLimit {
    type Push<X: Power> = Self;
    type Kind = Self;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Kind for ExponentPastLimit {
    type System = Self;
    type Dim = (Self, ());
    type Class = Plain;
    const ROW: Option<&'static QuantityRow> = None;
    const IN_RANGE: bool = false;
    const DIMENSION: Dimension = panic!("{}", PAST_LIMIT);
}

impl Axis for ExponentPastLimit {
    type At<E: Twelfths> = (Self, ());
    type Before<E: Twelfths, L: List> = (Self, ());
    type UnlessAngle<E: Twelfths> = E;
}

#[doc(hidden)]
impl System for ExponentPastLimit {
    type Parent = Self;
    type Depth = ();
    type Join<S: System> = S;
    type Bases = ();
    type Names = Missing;
    type Crossed = Missing;
    type One = Self;
    type Angle = Self;
    type Time = Self;
    const INFO: &'static SystemInfo = &SystemInfo::NONE;
    const NAMES: &'static NameList = &NameList { parent: None, first_name: 0, names: || &[] };
    const TABLES: &'static Tables = &Tables::without_units(Self::INFO);
}

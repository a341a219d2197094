//! The units that a table declares.

use super::Unit;
use crate::engine::Class;
use crate::registry::{Label, OriginInfo, Prefix};
use crate::text::print::{Spelling, Term};
use crate::{Factor, Kind, Origin};
use core::marker::PhantomData;

/// A row of a table.
#[doc(hidden)]
pub trait Definition: 'static {
    type Kind: Kind;
    const LABEL: &'static Label;
    const FACTOR: Factor;
}

/// A row with the option `zero`.
#[doc(hidden)]
pub trait ScaleDefinition: Definition {
    type Origin: Origin<Kind = Self::Kind>;
    const OFFSET: Offset;
    const DELTA: &'static Label;
}

/// A prefix that a table uses.
#[doc(hidden)]
pub trait PrefixDefinition: 'static {
    const PREFIX: &'static Prefix;
}

/// Where a scale's zero lies, in stored units from its origin.
#[derive(Clone, Copy, PartialEq, Debug)]
#[doc(hidden)]
pub struct Offset {
    pub negative: bool,
    /// `None` for a distance of zero, which no factor can be.
    pub size: Option<Factor>,
}

impl Offset {
    pub const NONE: Self = Self { negative: false, size: None };
}

/// The unit of a table's row: `m` is `Named<metre>`.
pub struct Named<D>(PhantomData<fn() -> D>);

/// A unit with a prefix: `km` is `Prefixed<kilo, metre>`. With `SPELLED`, its symbol belongs to
/// another unit, and so it prints its long name.
pub struct Prefixed<P, D, const SPELLED: bool = false>(PhantomData<fn() -> (P, D)>);

/// A scale with an offset, which reads points: `degC`. Inside a compound it is its [`Delta`].
pub struct Scale<D>(PhantomData<fn() -> D>);

/// One step of a [`Scale`], which measures differences: `delta_degC`.
pub struct Delta<D>(PhantomData<fn() -> D>);

macro_rules! values {
    ($([$($generics:tt)*] $unit:ty;)*) => {$(
        impl<$($generics)*> $unit {
            /// `Unit::VALUE` with no bound to prove, since a table has a const for each unit.
            #[doc(hidden)]
            pub const __VALUE: Self = Self(PhantomData);
        }
    )*};
}

values! {
    [D] Named<D>;
    [P, D, const SPELLED: bool] Prefixed<P, D, SPELLED>;
    [D] Scale<D>;
    [D] Delta<D>;
}

type RoleOf<D> = <<<D as Definition>::Kind as Kind>::Class as Class>::UnitRole;

#[diagnostic::do_not_recommend]
impl<D: Definition> Unit for Named<D> {
    type Kind = D::Kind;
    type Role = RoleOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = &Spelling::Word(Term::of(None, D::LABEL, false));
}

#[diagnostic::do_not_recommend]
impl<P: PrefixDefinition, D: Definition, const SPELLED: bool> Unit for Prefixed<P, D, SPELLED> {
    type Kind = D::Kind;
    type Role = RoleOf<D>;
    const FACTOR: Factor = P::PREFIX.factor.times(D::FACTOR);
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling =
        &Spelling::Word(Term::of(Some(P::PREFIX), D::LABEL, SPELLED));
}

#[diagnostic::do_not_recommend]
impl<D: ScaleDefinition> Unit for Scale<D> {
    type Kind = D::Kind;
    type Role = RoleOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = Named::<D>::SPELLING;
    const OFFSET: Offset = D::OFFSET;
    const ORIGIN: Option<&'static OriginInfo> = Some(D::Origin::INFO);
}

#[diagnostic::do_not_recommend]
impl<D: ScaleDefinition> Unit for Delta<D> {
    type Kind = D::Kind;
    type Role = RoleOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = &Spelling::Word(Term::of(None, D::DELTA, false));
}

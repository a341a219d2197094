//! The units that a table declares.

use crate::engine::kind::Kind;
use crate::engine::naming::Naming;
use crate::engine::origin::Origin;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::table::label::Label;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::table::term::{Spelling, Term};
use crate::table::unit_row::{Prefix, RowOptions, Size, UnitRow};
use crate::unit::Unit;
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

/// The unit of a table's row: `m` is `Named<metre>`.
pub struct Named<D>(PhantomData<fn() -> D>);

/// A unit with a prefix: `km` is `Prefixed<kilo, metre>`. `SPELLED` says that its symbol belongs
/// to another unit, so that it prints its long name.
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

type ReachOf<D> = <<<D as Definition>::Kind as Kind>::Class as Naming>::UnitReach;

#[diagnostic::do_not_recommend]
impl<D: Definition> Unit for Named<D> {
    type Kind = D::Kind;
    type Reach = ReachOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = &Spelling::Word(Term::of(None, D::LABEL, false));
}

#[diagnostic::do_not_recommend]
impl<P: PrefixDefinition, D: Definition, const SPELLED: bool> Unit for Prefixed<P, D, SPELLED> {
    type Kind = D::Kind;
    type Reach = ReachOf<D>;
    const FACTOR: Factor = P::PREFIX.size.factor().times(D::FACTOR);
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling =
        &Spelling::Word(Term::of(Some(P::PREFIX), D::LABEL, SPELLED));
}

#[diagnostic::do_not_recommend]
impl<D: ScaleDefinition> Unit for Scale<D> {
    type Kind = D::Kind;
    type Reach = ReachOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = Named::<D>::SPELLING;
    const OFFSET: Offset = D::OFFSET;
    const ORIGIN: Option<&'static OriginInfo> = Some(D::Origin::INFO);
}

#[diagnostic::do_not_recommend]
impl<D: ScaleDefinition> Unit for Delta<D> {
    type Kind = D::Kind;
    type Reach = ReachOf<D>;
    const FACTOR: Factor = D::FACTOR;
    const VALUE: Self = Self::__VALUE;
    const SPELLING: &'static Spelling = &Spelling::Word(Term::of(None, D::DELTA, false));
}

/// Holds a kind's measurand once, for all of its rows.
struct Shared<K>(PhantomData<K>);

impl<K: Kind> Shared<K> {
    const MEASURAND: &'static Measurand = &Measurand::of::<K>();
}

impl UnitRow {
    /// The row of a unit.
    pub const fn of<D: Definition>(options: &'static RowOptions) -> Self {
        let measurand = Shared::<D::Kind>::MEASURAND;
        Self { label: Label(D::LABEL.0), size: Size::of(&D::FACTOR), measurand, options }
    }

    /// The row of a scale's step, which measures differences.
    pub const fn delta<D: ScaleDefinition>(options: &'static RowOptions) -> Self {
        Self { label: Label(D::DELTA.0), ..Self::of::<D>(options) }
    }
}

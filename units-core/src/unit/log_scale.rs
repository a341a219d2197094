//! The units of levels, which a row with the option `level` declares.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::table::term::{Spelling, Term};
use crate::unit::Unit;
use crate::unit::declared::Definition;
use core::fmt::{Debug, Display};
use core::marker::PhantomData;

/// A kind with the dimension of its system's gain: the base that is marked with `decibels`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a gain",
    note = "a system of your own marks its gain: `base Gain = \"dB\", decibels 1;`"
)]
pub trait Logarithmic: Kind {
    /// The size of the stored unit, in decibels.
    #[doc(hidden)]
    const DECIBELS: Factor;
}

/// The unit of a [`Level`](crate::Level): `dBm`. It has no size, and `{}` prints its symbol.
///
/// [`unit!`](crate::unit!) makes every type that has this trait. It is no [`Unit`],
/// since it has no factor and stands in no compound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a level",
    note = "`to_quantity()` gives the quantity, which has the linear units"
)]
pub trait LevelUnit: Copy + Default + Debug + Display + Send + Sync + 'static {
    /// The kind of the quantity that it is a level of.
    type Kind: Kind;

    /// The quantity whose level is zero, in stored units.
    const REFERENCE: Factor;
    /// How much the level rises when the quantity grows tenfold: 10 for `dBm`, and 20 for `dBV`.
    const PER_DECADE: f64;
    #[doc(hidden)]
    const SPELLING: &'static Spelling;
}

/// The unit of a level whose differences are gains, since its row ends in `in dB` or the like.
#[diagnostic::on_unimplemented(
    message = "a level in `{Self}` has no gains",
    note = "work with its `value()` or with `to_quantity()`, or end its row with the unit of a difference: `level 10 log10 in dB`"
)]
pub trait DecibelUnit: LevelUnit {
    /// The kind of a difference of two levels.
    type Gain: Logarithmic;

    /// A difference of 1, in the stored unit of that kind.
    #[doc(hidden)]
    const STEP: Factor;
}

/// A row with the option `level`. Its factor is the reference.
#[doc(hidden)]
pub trait LevelDefinition: Definition {
    const PER_DECADE: f64;
}

/// Such a row with `in`, which names the unit of a difference.
#[doc(hidden)]
pub trait StepDefinition: LevelDefinition {
    type Step: Unit<Kind: Logarithmic>;
}

/// A logarithmic scale, which reads levels: `dBm` is `LogScale<decibel_milliwatt>`.
pub struct LogScale<D>(PhantomData<fn() -> D>);

impl<D> LogScale<D> {
    #[doc(hidden)]
    pub const __VALUE: Self = Self(PhantomData);
}

#[diagnostic::do_not_recommend]
impl<D: LevelDefinition> LevelUnit for LogScale<D> {
    type Kind = D::Kind;
    const REFERENCE: Factor = D::FACTOR;
    const PER_DECADE: f64 = D::PER_DECADE;
    const SPELLING: &'static Spelling = &Spelling::Word(Term::of(None, D::LABEL, false));
}

#[diagnostic::do_not_recommend]
impl<D: StepDefinition> DecibelUnit for LogScale<D> {
    type Gain = <D::Step as Unit>::Kind;
    const STEP: Factor = <D::Step as Unit>::FACTOR;
}

impl<D> Clone for LogScale<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for LogScale<D> {}

impl<D> Default for LogScale<D> {
    fn default() -> Self {
        Self::__VALUE
    }
}

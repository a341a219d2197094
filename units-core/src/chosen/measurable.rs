//! The types that a unit can be chosen for.

use crate::engine::algebra::Home;
use crate::engine::character::Character;
use crate::engine::kind::{Kind, System};
use crate::engine::origin::{Anchor, Origin};
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;
use crate::text::read::from_str::Parse;
use crate::text::read::target::Target;
use crate::text::read::vocabulary::Vocabulary;
use crate::unit::Unit;
use crate::unit::measure::{Measures, Reads};

/// What a [`UnitOf`](crate::UnitOf) can be a unit of: any `Quantity` or `Point`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a quantity nor a point",
    note = "write the type of the values, such as `Length`, and not its kind or a unit"
)]
pub trait Measurable: Sealed {}

impl<K: Character, V> Measurable for Quantity<K, V> {}
impl<O: Anchor, V> Measurable for Point<O, V> {}

pub trait Sealed {
    type __Kind: Kind;
    /// The origin whose scales read it.
    const __ORIGIN: Option<&'static OriginInfo>;
}

impl<K: Character, V> Sealed for Quantity<K, V> {
    type __Kind = K::Scalar;
    const __ORIGIN: Option<&'static OriginInfo> = None;
}

impl<O: Anchor, V> Sealed for Point<O, V> {
    type __Kind = <O::Difference as Character>::Scalar;
    const __ORIGIN: Option<&'static OriginInfo> = O::__SCALES_FROM;
}

/// A quantity or a point whose unit may be `U`.
pub trait MeasuredIn<U>: Measurable {}

impl<K: Character, V, U: Unit + Measures<K::Scalar>> MeasuredIn<U> for Quantity<K, V> {}
impl<O: Anchor, V, U: Unit + Reads<O>> MeasuredIn<U> for Point<O, V> {}

/// A quantity or a point that holds one float. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity or a point that holds one float",
    note = "to get an integer, read a float and pass it to `InUnit::try_from_quantity`"
)]
pub trait FloatScalar: Measurable + Parse + Copy {
    /// `f32` or `f64`.
    type Number: Float;

    #[doc(hidden)]
    fn __from_stored(stored: Self::Number) -> Self;
    #[doc(hidden)]
    fn __stored(self) -> Self::Number;
}

macro_rules! float_scalars {
    ($($type:ident<$bound:ident>)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: $bound, V: Float> FloatScalar for $type<T, V> {
            type Number = V;

            #[inline(always)]
            fn __from_stored(stored: V) -> Self {
                Self::raw(stored)
            }

            #[inline(always)]
            fn __stored(self) -> V {
                self.value
            }
        }
    )*};
}

float_scalars!(Quantity<Kind> Point<Origin>);

/// What a text must be to give a `Q`.
pub(super) const fn target_of<Q: Measurable>() -> Target {
    Target { origin: Q::__ORIGIN, ..Target::of(Measurand::of::<Q::__Kind>()) }
}

/// The words that `str::parse` knows for a `Q`.
pub(super) fn vocabulary_of<Q: Measurable>() -> Vocabulary<'static> {
    Vocabulary::of(Home::<Q::__Kind>::TABLES)
}

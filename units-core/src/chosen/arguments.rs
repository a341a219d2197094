//! A `UnitOf` in the place of a unit's type, in `new`, `value_in` and their relatives.

use crate::chosen::change::{Linear, OnScale};
use crate::chosen::measurable::Measurable;
use crate::chosen::unit_of::UnitOf;
use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::origin::Anchor;
use crate::engine::reach::Single;
use crate::engine::value::Value;
use crate::exact::factor::Factor;
use crate::number::Number;
use crate::number::conversion::Conversion;
use crate::number::float::FloatValue::{F32, F64};
use crate::number::scaling::Scaling;
use crate::number::unit_change::UnitChange;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::system::OriginInfo;
use crate::table::term::{Spelling, Term};
use crate::unit::Unit;
use crate::unit::argument::{Converts, UnitFor, UnitForPoint};
use core::fmt;
use core::marker::PhantomData;

#[diagnostic::do_not_recommend]
impl<K: Character, V> UnitFor<K::Scalar> for UnitOf<Quantity<K, V>> {}

impl<O: Anchor, V> UnitForPoint<O> for UnitOf<Point<O, V>> {}

impl<Q: Measurable> Converts for UnitOf<Q> {
    type __Checked = ChosenAtRunTime<Q::__Kind>;
    const __IS_CHOSEN: bool = true;

    #[inline]
    fn __is_stored(&self) -> bool {
        self.factor.is_one() && self.zero.offset().size.is_none()
    }

    #[inline(always)]
    fn __store<K, V: Value<K>>(self, amount: V) -> V {
        let change = Linear(self.conversion());
        amount.__each(|number| change.apply(number))
    }

    #[inline(always)]
    fn __load<K, V: Value<K>>(self, stored: V) -> V {
        let change = Linear(self.conversion().reversed());
        stored.__each(|number| change.apply(number))
    }

    #[inline(always)]
    fn __store_reading<K, V: Value<K>>(self, reading: V) -> V {
        reading.__each(
            #[inline(always)]
            |number| self.convert_reading::<true, _>(number),
        )
    }

    #[inline(always)]
    fn __load_reading<K, V: Value<K>>(self, stored: V) -> V {
        stored.__each(
            #[inline(always)]
            |number| self.convert_reading::<false, _>(number),
        )
    }
}

impl<Q> UnitOf<Q> {
    /// From a unit that is no scale to the stored unit.
    #[inline(always)]
    fn conversion(&self) -> Conversion {
        let Scaling::Linear(step) = self.scaling else { unreachable!("a scale reads only points") };
        Conversion { factor: self.factor, step }
    }

    /// To the stored unit if `STORES`, and else the way back.
    #[inline(always)]
    fn convert_reading<const STORES: bool, N: Number>(&self, number: N) -> N {
        // Not `map_float`, whose closures would be too large to be inlined into a loop.
        let float = match (self.flat, number.wrapped_float()) {
            (Some(flat), Some(F32(float))) => Some(F32(flat.convert::<STORES, _>(float))),
            (Some(flat), Some(F64(float))) => Some(F64(flat.convert::<STORES, _>(float))),
            _ => None,
        };
        if let Some(converted) = float.and_then(N::from_wrapped_float) {
            return converted;
        }
        match self.scaling {
            Scaling::Linear(_) if STORES => Linear(self.conversion()).apply(number),
            Scaling::Linear(_) => Linear(self.conversion().reversed()).apply(number),
            Scaling::Scale(floats) => {
                OnScale::<STORES> { floats, factor: self.factor, zero: self.zero }.convert(number)
            }
        }
    }
}

/// Stands for a `UnitOf` in the checks that run when the program is built.
#[derive(Clone, Copy, Debug)]
pub struct ChosenAtRunTime<K>(PhantomData<fn() -> K>);

#[diagnostic::do_not_recommend]
impl<K: Kind> Unit for ChosenAtRunTime<K> {
    type Kind = K;
    type Reach = Single;
    /// It is whole in neither direction, so an integer is refused.
    const FACTOR: Factor = Factor::from_parts(3, 7, 0, 0, 0);
    const VALUE: Self = Self(PhantomData);
    const SPELLING: &'static Spelling = &Spelling::Word(Term::bare("", 0));
    /// Any origin passes the check for gauges, which a `UnitOf` has had when it was made.
    const ORIGIN: Option<&'static OriginInfo> = Some(&OriginInfo { name: "", qualifier: None });
}

impl<K: Kind> Default for ChosenAtRunTime<K> {
    fn default() -> Self {
        Self::VALUE
    }
}

impl<K: Kind> fmt::Display for ChosenAtRunTime<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

//! `FromStr` for every type that has a unit.

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::algebra::Home;
use crate::engine::character::{Character, Vector};
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::reach::Reach;
use crate::engine::value::{Shape, Value};
use crate::in_unit::InUnit;
use crate::number::digits::{FromDigits, ToDigits};
use crate::point::Point;
use crate::point::place::Position;
use crate::quantity::Quantity;
use crate::table::measurand::Measurand;
use crate::text::read::components::read_components;
use crate::text::read::error::ParseError;
use crate::text::read::own_unit::{OwnUnit, number_before, refuse_bare_number};
use crate::text::read::sum::read_any;
use crate::text::read::target::Target;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::write::typed::with_stored_unit;
use crate::text::write::unit::Qualified;
use crate::unit::Unit;
use crate::unit::conversion::Readings;
use core::str::FromStr;

/// A type that [`Registry::parse_as`](crate::Registry::parse_as) can read. It cannot be
/// implemented outside this crate.
pub trait Parse: Sized {
    #[doc(hidden)]
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError>;
}

/// A number that a quantity of the character `K` can be read with: one that implements
/// [`FromDigits`], or for a scalar an `Uncertain`.
#[diagnostic::on_unimplemented(
    message = "a `Quantity<{K}>` that holds a `{Self}` cannot be parsed",
    note = "a type of your own implements `numbers::FromDigits`"
)]
pub trait Readable<K> {
    #[doc(hidden)]
    fn __read<V: Value<K, Component = Self>>(
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<Quantity<K, V>, ParseError>;
}

impl<K: Character, V: Value<K, Component: Readable<K>>> Parse for Quantity<K, V> {
    #[inline]
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        V::Component::__read(text, vocabulary)
    }
}

#[diagnostic::do_not_recommend]
impl<K: Character, N: FromDigits> Readable<K> for N {
    #[inline]
    fn __read<V: Value<K, Component = N>>(
        text: &str,
        vocabulary: Vocabulary<'_>,
    ) -> Result<Quantity<K, V>, ParseError> {
        let target = const { &Target::of(Measurand::of::<K::Scalar>()) };
        match V::__SHAPE {
            Shape::Single => {
                target.read_often(text, vocabulary).map(|number: N| V::__build(|| number.clone()))
            }
            _ => read_components::<K, V>(text, vocabulary, target),
        }
        .map(Quantity::raw)
    }
}

impl Target {
    /// A point from the origin `O`, in the stored unit.
    pub(crate) const fn of_point<O: Origin>() -> Self {
        // No table need have a scale for what a `relative` origin prints.
        let own: OwnUnit = |text| {
            let qualifier = O::INFO.qualifier?;
            [false, true].into_iter().find_map(|is_typographic| {
                with_stored_unit::<O::Kind, _>(is_typographic, |unit| {
                    number_before(text, &Qualified(unit, qualifier))
                })
            })
        };
        let own = if O::INFO.qualifier.is_some() { Some(own) } else { None };
        Self { origin: Some(O::INFO), own, ..Self::of(Measurand::of::<O::Kind>()) }
    }

    /// A number of the unit `U`.
    pub(crate) const fn of_unit<U: Unit>() -> Self {
        let measurand = Measurand { loose: U::Reach::LOOSE, ..Measurand::of::<U::Kind>() };
        Self {
            origin: U::ORIGIN,
            unit: Some((U::FACTOR, U::OFFSET)),
            own: Some(|text| number_before(text, U::SPELLING)),
            ..Self::of(measurand)
        }
    }
}

impl<O: Origin, V: FromDigits> Parse for Point<O, V> {
    #[inline]
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        const { &Target::of_point::<O>() }.read_often(text, vocabulary).map(Self::raw)
    }
}

impl<O: Origin, V: Value<Vector<O::Kind>, Component: FromDigits>> Parse for Point<Vector<O>, V> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        Position::<O, V>::read(text, vocabulary).map(|position| Self::raw(position.value))
    }
}

impl<U: Unit, V: ToDigits> Parse for InUnit<U, V> {
    fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        if const { U::Kind::DIMENSION.is_dimensionless() && !Readings::<U>::IS_STORED } {
            refuse_bare_number(text)?;
        }
        const { &Target::of_unit::<U>() }.read_often(text, vocabulary).map(Self::raw)
    }
}

macro_rules! from_str {
    ($([$($generics:tt)*] $type:ty, $kind:ty;)*) => {$(
        /// Reads with the units of the table `for` the quantity's system.
        impl<$($generics)*> FromStr for $type {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::read(text, Vocabulary::of(Home::<$kind>::TABLES))
            }
        }
    )*};
}

from_str! {
    [K: Character, V: Value<K, Component: Readable<K>>] Quantity<K, V>, K::Scalar;
    [O: Origin, V: FromDigits] Point<O, V>, O::Kind;
    [U: Unit, V: ToDigits] InUnit<U, V>, U::Kind;
}

impl<S: System> AnyQuantity<S> {
    pub(crate) fn read(text: &str, vocabulary: Vocabulary<'_>) -> Result<Self, ParseError> {
        read_any(text, vocabulary).map(|(value, measurand)| Self::of(value, measurand))
    }
}

impl<S: System> FromStr for AnyQuantity<S> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, Vocabulary::of(S::TABLES))
    }
}

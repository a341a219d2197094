//! `Display` and its relatives, for `Quantity`, `Point` and `InUnit`.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::origin::{Anchor, Origin};
use crate::engine::value::Value;
use crate::in_unit::{InUnit, Rescales};
use crate::number::Number;
use crate::number::conversion::Stays;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::measurand::Measurand;
use crate::table::system::QuantityRow;
use crate::text::write::layout::write_quantity;
use crate::text::write::number;
use crate::text::write::number::{Notation, shortest};
use crate::text::write::unit::{Qualified, Symbol, Terms};
use crate::unit::Unit;
use crate::unit::conversion::{Between, FromStored, Readings, ToStored};
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::{ConvertsTo, Measures, Reads};
use core::fmt;
use core::marker::PhantomData;

/// Passes on the stored unit of `K`. The constants hold nothing but the symbols.
#[inline]
pub(crate) fn with_stored_unit<K: Kind, T>(
    is_typographic: bool,
    then: impl FnOnce(&dyn Terms) -> T,
) -> T {
    if const { QuantityRow::symbol_of::<K>()[0].is_empty() } {
        then(const { &K::DIMENSION.in_bases() })
    } else {
        then(&Symbol(const { QuantityRow::symbol_of::<K>() }[usize::from(is_typographic)]))
    }
}

fn write_stored<K: Character, V: Value<K>>(
    f: &mut fmt::Formatter<'_>,
    value: &V,
    notation: Notation<V::Component>,
) -> fmt::Result {
    with_stored_unit::<K::Scalar, _>(f.alternate(), |unit| {
        write_quantity(f, value, notation, unit, false)
    })
}

fn write_point<O: Origin, V: Number>(
    f: &mut fmt::Formatter<'_>,
    value: &V,
    notation: Notation<V>,
) -> fmt::Result {
    let Some(qualifier) = (const { O::INFO.qualifier }) else {
        return write_stored::<O::Kind, V>(f, value, notation);
    };
    with_stored_unit::<O::Kind, _>(f.alternate(), |unit| {
        write_quantity::<O::Kind, V>(f, value, notation, &Qualified(unit, qualifier), false)
    })
}

/// A value in a unit of your choice, ready to print. `display` and `try_display` make one.
///
/// A float is the shortest decimal that reads back to within 2 ulp of the stored number, so a
/// conversion's rounding does not show. The precision applies to the number, and the width to all.
#[must_use]
pub struct DisplayIn<K, V, U> {
    value: V,
    unit: U,
    long: bool,
    character: PhantomData<fn() -> K>,
}

impl<K, V, U> DisplayIn<K, V, U> {
    pub(crate) fn new(value: V, unit: U) -> Self {
        Self { value, unit, long: false, character: PhantomData }
    }

    /// Prints the unit in words.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let speed = q!(90.0 km/h);
    /// assert_eq!(speed.display(q!(km/h)).long().to_string(), "90 kilometres per hour");
    /// ```
    pub fn long(self) -> Self {
        Self { long: true, ..self }
    }
}

macro_rules! formats {
    ($($trait:ident $notation:ident,)*) => {$(
        impl<K: Character, V: Value<K, Component: fmt::$trait>> fmt::$trait for Quantity<K, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_stored::<K, V>(f, &self.value, number::$notation)
            }
        }

        impl<O: Origin, V: Number + fmt::$trait> fmt::$trait for Point<O, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_point::<O, V>(f, &self.value, number::$notation)
            }
        }

        impl<U: Unit, V: ToDigits + fmt::$trait> fmt::$trait for InUnit<U, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_quantity::<U::Kind, V>(f, &self.value, number::$notation, U::SPELLING, false)
            }
        }

        impl<K, V: Value<K, Component: fmt::$trait>, U: Terms> fmt::$trait for DisplayIn<K, V, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_quantity(f, &self.value, number::$notation, &self.unit, self.long)
            }
        }
    )*};
}

formats! {
    Display display,
    Debug debug,
    LowerExp lower_exp,
    UpperExp upper_exp,
}

/// Printing. `{}` prints the stored unit, and `{:#}` the same with superscripts; both read back bit
/// for bit.
impl<K: Character, V: Value<K>> Quantity<K, V> {
    /// Prints in `unit`.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(ft!(1.0).display(q!(inch)).to_string(), "12 in");
    /// assert_eq!(format!("{:#.1}", q!(1.0 L).display(q!(inch^3))), "61.0 in³");
    /// ```
    #[track_caller]
    pub fn display<U: Measures<K::Scalar>>(&self, unit: U) -> DisplayIn<K, V, U> {
        let () = Stays::<V::Component, FromStored<U>>::WHOLE;
        let tidy = |stored: V::Component| {
            shortest(
                stored.clone().__convert::<FromStored<U>>(),
                &stored,
                Number::__convert::<ToStored<U>>,
            )
        };
        DisplayIn::new(self.value.clone().__each(tidy), unit)
    }

    /// Prints in a unit that was parsed at run time.
    ///
    /// ```
    /// use units_si::{REGISTRY, prelude::*};
    ///
    /// let unit = REGISTRY.unit("feet per minute")?;
    /// assert_eq!(q!(1.0 ft/s).try_display(unit)?.to_string(), "60 ft/min");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `unit` does not measure this quantity.
    pub fn try_display(&self, unit: AnyUnit) -> Result<DisplayIn<K, V, AnyUnit>, DimensionError>
    where
        V::Component: Float,
    {
        unit.measure.check(&Measurand::of::<K::Scalar>(), None)?;
        Ok(DisplayIn::new(self.value.clone().__each(|stored| unit.shortest(stored)), unit))
    }
}

/// Printing.
impl<O: Anchor, V: Value<O::Difference>> Point<O, V> {
    /// Prints the reading in `unit`.
    #[track_caller]
    pub fn display<U: Reads<O>>(&self, unit: U) -> DisplayIn<O::Difference, V, U> {
        let () = Stays::<V::Component, FromStored<U>>::WHOLE;
        let () = Stays::<V::Component, Readings<U>>::WHOLE;
        let () = GaugeCheck::<U, O>::READS;
        let tidy = |stored: V::Component| {
            shortest(Readings::<U>::load(stored.clone()), &stored, Readings::<U>::store)
        };
        DisplayIn::new(self.value.clone().__each(tidy), unit)
    }

    /// Prints the reading in a unit that was parsed at run time.
    ///
    /// # Errors
    /// If `unit` does not read this point.
    pub fn try_display(
        &self,
        unit: AnyUnit,
    ) -> Result<DisplayIn<O::Difference, V, AnyUnit>, DimensionError>
    where
        V::Component: Float,
    {
        let measurand = Measurand::of::<<O::Difference as Character>::Scalar>();
        unit.measure.check(&measurand, O::__SCALES_FROM)?;
        Ok(DisplayIn::new(self.value.clone().__each(|stored| unit.shortest(stored)), unit))
    }
}

/// Printing. `{}` prints the number in `U`, and reads back bit for bit.
impl<U: Unit, V: ToDigits> InUnit<U, V> {
    /// Prints in `unit`. For an integer this builds only where [`rescale`](Self::rescale) does.
    ///
    /// ```
    /// use units_si::{InUnit, units::{ft, inch}};
    ///
    /// assert_eq!(InUnit::<ft, u8>::new(2).display(inch).long().to_string(), "24 inches");
    /// ```
    ///
    /// # Panics
    /// If an integer result overflows, in every build.
    #[track_caller]
    pub fn display<T: Unit>(&self, unit: T) -> DisplayIn<T::Kind, V, T>
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        let () = Rescales::<U, T, V>::WHOLE;
        let number = self.value_in(unit);
        let tidy = || shortest(number, &self.value, Between::<T, U>::restate);
        DisplayIn::new(if V::WHOLE { number } else { tidy() }, unit)
    }
}

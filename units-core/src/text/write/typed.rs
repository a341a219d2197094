//! `Display` and its relatives, for `Quantity`, `Point` and `InUnit`.

use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::origin::{Anchor, Origin};
use crate::engine::value::Value;
use crate::in_unit::{InUnit, Rescales};
use crate::number::Number;
use crate::number::conversion::{Converter, Stays};
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::measurand::Measurand;
use crate::table::system::QuantityRow;
use crate::table::term::Term;
use crate::text::write::display_in::{DisplayIn, OfPoint, OfQuantity};
use crate::text::write::layout::write_quantity;
use crate::text::write::line::Line;
use crate::text::write::number;
use crate::text::write::number::Notation;
use crate::text::write::shortest::tidy;
use crate::text::write::suffix::Suffix;
use crate::text::write::unit::{Qualified, Symbol, Terms};
use crate::unit::Unit;
use crate::unit::argument::{PrintsIn, UnitFor, UnitForPoint};
use crate::unit::conversion::{Between, FromStored, Loading, Readings};
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::ConvertsTo;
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

/// A number stands for its unit here, since a value of a compound unit has checks of its own.
impl<U: Unit, V> Terms for InUnit<U, V> {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        U::SPELLING.each(visit)
    }

    fn plain_suffix(&self) -> Option<&str> {
        const { Suffix::of_unit::<U>() }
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
                write_quantity::<U::Kind, V>(f, &self.value, number::$notation, self, false)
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
    /// Prints in `unit`. [`DisplayIn`] says which digits a float and an integer get.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(ft!(1.0).display(q!(inch)).to_string(), "12 in");
    /// assert_eq!(format!("{:#.1}", q!(1.0 L).display(q!(inch^3))), "61.0 in³");
    /// assert_eq!(B!(1536_u64).display(q!(KiB)).to_string(), "1.5 KiB");
    /// ```
    pub fn display<U: UnitFor<K::Scalar>>(&self, unit: U) -> DisplayIn<K, V, U> {
        let () = PrintsIn::<V::Component, U>::OK;
        let () = Prints::<V::Component, FromStored<U::__Checked>>::OK;
        let line = const { &Prints::<V::Component, FromStored<U::__Checked>>::LINE };
        DisplayIn::of_stored::<OfQuantity<K::Scalar>>(&self.value, unit, line)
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
        Ok(unit.display(self.value.clone()))
    }
}

/// Printing.
impl<O: Anchor, V: Value<O::Difference>> Point<O, V> {
    /// Prints the reading in `unit`.
    pub fn display<U: UnitForPoint<O>>(&self, unit: U) -> DisplayIn<O::Difference, V, U> {
        let () = PrintsIn::<V::Component, U>::OK;
        let () = Prints::<V::Component, FromStored<U::__Checked>>::OK;
        let () = Prints::<V::Component, Readings<U::__Checked>>::OK;
        let () = GaugeCheck::<U::__Checked, O>::READS;
        let line = const { &Line::along::<V::Component, Loading<U::__Checked>>() };
        DisplayIn::of_stored::<OfPoint<<O::Difference as Character>::Scalar>>(
            &self.value,
            unit,
            line,
        )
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
        Ok(unit.display(self.value.clone()))
    }
}

/// Printing. `{}` prints the number in `U`, and reads back bit for bit.
impl<U: Unit, V: ToDigits> InUnit<U, V> {
    /// Prints in `unit`. [`DisplayIn`] says which digits a float and an integer get.
    ///
    /// ```
    /// use units_si::{InUnit, units::{V, ft, inch, mV}};
    ///
    /// assert_eq!(InUnit::<ft, u8>::new(2).display(inch).long().to_string(), "24 inches");
    /// assert_eq!(InUnit::<mV, u16>::new(3300).display(V).to_string(), "3.3 V");
    /// ```
    pub fn display<T: Unit>(&self, unit: T) -> DisplayIn<T::Kind, V, T>
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        const {
            if !V::__IS_INTEGER {
                Rescales::<U, T, V>::FAULT.report();
            }
        };
        match const { &Line::along::<V, Between<U, T>>() } {
            Some(line) => DisplayIn::exact(self.value, unit, line),
            None => DisplayIn::new(self.value, unit, |number, _, precision| {
                let converted = Between::<U, T>::restate(number);
                tidy(converted, &number, Between::<T, U>::restate, precision)
            }),
        }
    }
}

/// What printing asks of the number `N` and the conversion `C`, when the program is built.
struct Prints<N, C>(PhantomData<(N, C)>);

impl<N: Number, C: Converter> Prints<N, C> {
    /// A whole number of the user's own has only its own arithmetic, which could lose a fraction.
    const OK: () = if !N::__IS_INTEGER {
        Stays::<N, C>::FAULT.report();
    };
    const LINE: Option<Line> =
        if N::__IS_INTEGER { Some(Line::by(C::CONVERSION.factor)) } else { None };
}

//! `FromStr` for every type that has a unit.

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::algebra::Home;
use crate::engine::character::Character;
use crate::engine::kind::System;
use crate::engine::origin::Origin;
use crate::engine::reach::Reach;
use crate::engine::value::{Shape, Value};
use crate::in_unit::InUnit;
use crate::number::primitive::Primitive;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::text::read::MAX_LENGTH;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, Problem, fail};
use crate::text::read::fast_path::read_fast;
use crate::text::read::numeral::Numeral;
use crate::text::read::sum::{Part, Target, Total, read_any, unit_after_number};
use crate::text::read::word::Context;
use crate::unit::Unit;
use core::str::FromStr;

/// A type that [`Registry::parse_as`](crate::Registry::parse_as) can read. It cannot be
/// implemented outside this crate.
pub trait Parse: Sized {
    #[doc(hidden)]
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError>;
}

impl<K: Character, V: Value<K, Component: Primitive>> Parse for Quantity<K, V> {
    #[inline]
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        let target = const {
            &Target {
                measurand: Measurand::of::<K::Scalar>(),
                origin: None,
                takes_readings: false,
                unit: None,
            }
        };
        if !matches!(V::__SHAPE, Shape::Single) {
            return read_components::<K, V>(text, tables, target).map(Self::raw);
        }
        let number = match read_fast(text.as_bytes(), tables, &target.measurand) {
            Some(number) => number,
            None => target.read(text, tables)?,
        };
        Ok(Self::raw(V::__build(|| number)))
    }
}

impl<O: Origin, V: Primitive> Parse for Point<O, V> {
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        let target = Target {
            measurand: Measurand::of::<O::Kind>(),
            origin: Some(O::INFO),
            takes_readings: false,
            unit: None,
        };
        target.read(text, tables).map(Self::raw)
    }
}

impl<U: Unit, V: Primitive> Parse for InUnit<U, V> {
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        let measurand = Measurand { loose: U::Reach::LOOSE, ..Measurand::of::<U::Kind>() };
        let target = Target {
            measurand,
            origin: U::ORIGIN,
            takes_readings: false,
            unit: Some((U::FACTOR, U::OFFSET)),
        };
        target.read(text, tables).map(Self::raw)
    }
}

macro_rules! from_str {
    ($([$($generics:tt)*] $type:ty, $kind:ty;)*) => {$(
        /// Reads with the units of the table `for` the quantity's system.
        impl<$($generics)*> FromStr for $type {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::read(text, Home::<$kind>::TABLES)
            }
        }
    )*};
}

from_str! {
    [K: Character, V: Value<K, Component: Primitive>] Quantity<K, V>, K::Scalar;
    [O: Origin, V: Primitive] Point<O, V>, O::Kind;
    [U: Unit, V: Primitive] InUnit<U, V>, U::Kind;
}

impl<S: System> AnyQuantity<S> {
    pub(crate) fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        read_any(text, tables).map(|(value, measurand)| Self::of(value, measurand))
    }
}

impl<S: System> FromStr for AnyQuantity<S> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(text, S::TABLES)
    }
}

/// `[1, 2, 3] m` or `[[1, 0], [0, 1]] Pa`
fn read_components<K, V: Value<K, Component: Primitive>>(
    text: &str,
    tables: &'static Tables,
    target: &Target,
) -> Result<V, ParseError> {
    let (depth, width, count) = match V::__SHAPE {
        Shape::Square(width) => (2, width, width * width),
        Shape::Row(width) => (1, width, width),
        Shape::Single => (0, 1, 1),
    };
    let mut cursor = Cursor::start(text, MAX_LENGTH.saturating_mul(count.max(1)))?;
    let marks = |cursor: &mut Cursor<'_>, marks: &[(&str, &'static str)]| {
        marks.iter().try_for_each(|&(mark, expected)| {
            cursor.spaces();
            if cursor.eat(mark) { Ok(()) } else { cursor.expected(expected) }
        })
    };
    let open = ("[", "`[`");
    let close = ("]", "`]` after the last component");
    let comma = (",", "`,` and another component");
    // The unit comes last, so the numbers are read twice: to find it, and then to convert them.
    let next = |cursor: &mut Cursor<'_>, index: usize| {
        match index {
            0 => marks(cursor, &[open; 2][..depth]),
            _ if index % width == 0 => marks(cursor, &[close, comma, open]),
            _ => marks(cursor, &[comma]),
        }
        .map(|()| cursor.spaces())
    };
    let mut again = cursor;
    for index in 0..count.max(1) {
        next(&mut cursor, index)?;
        if index < count {
            Numeral::read(&mut cursor, false)?;
        }
    }
    marks(&mut cursor, &[close; 2][..depth])?;
    let (unit, span) = unit_after_number(
        &mut cursor,
        &Context { tables, expected: Some(target.measurand.dimension) },
    )?;
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    target.check(&unit, span)?;

    let mut index = 0;
    let mut result = Ok(());
    let value = V::__build(|| {
        let component = next(&mut again, index).and_then(|_| {
            let start = again.position;
            let number = Numeral::read(&mut again, false)?;
            let mut total = Total::new(None);
            let sum = total.add(Part { number, unit: &unit }).and_then(|()| total.finish());
            sum.or_else(|error| fail(start..again.position, Problem::Value(error)))
        });
        index += 1;
        component.unwrap_or_else(|error| {
            result = result.clone().and(Err(error));
            V::Component::default()
        })
    });
    result.map(|()| value)
}

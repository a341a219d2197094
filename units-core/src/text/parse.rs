//! `FromStr` for the types that know their kind.

use super::MAX_LENGTH;
use super::cursor::Cursor;
use super::error::{Problem, fail};
use super::numeral::Numeral;
use super::plain::read_plainly;
use super::read::{Part, Target, Total, unit_after_number};
use super::word::Context;
use crate::character::Shape;
use crate::kind::Home;
use crate::registry::{Sort, Tables};
use crate::unit::role::Role;
use crate::{
    Character, InUnit, Origin, ParseError, Point, Primitive, Quantity, System, Unit, Value,
};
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
                sort: Sort::of::<K::Scalar>(),
                origin: None,
                takes_readings: false,
                unit: None,
            }
        };
        if !matches!(V::__SHAPE, Shape::Single) {
            return read_components::<K, V>(text, tables, target).map(Self::raw);
        }
        let number = match read_plainly(text.as_bytes(), tables, &target.sort) {
            Some(number) => number,
            None => target.read(text, tables)?,
        };
        Ok(Self::raw(V::__build(|| number)))
    }
}

impl<O: Origin, V: Primitive> Parse for Point<O, V> {
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        let target = Target {
            sort: Sort::of::<O::Kind>(),
            origin: Some(O::INFO),
            takes_readings: false,
            unit: None,
        };
        target.read(text, tables).map(Self::raw)
    }
}

impl<U: Unit, V: Primitive> Parse for InUnit<U, V> {
    fn read(text: &str, tables: &'static Tables) -> Result<Self, ParseError> {
        let sort = Sort { loose: U::Role::LOOSE, ..Sort::of::<U::Kind>() };
        let target = Target {
            sort,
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
    let (close, comma) =
        (("]", "`]` after the last component"), (",", "`,` and another component"));
    // The unit comes last, so the numbers are read twice: to find it, and then to convert them.
    let next = |cursor: &mut Cursor<'_>, at: usize| {
        match at {
            0 => marks(cursor, &[open; 2][..depth]),
            _ if at.is_multiple_of(width) => marks(cursor, &[close, comma, open]),
            _ => marks(cursor, &[comma]),
        }
        .map(|()| cursor.spaces())
    };
    let mut again = cursor;
    for at in 0..count.max(1) {
        next(&mut cursor, at)?;
        if at < count {
            Numeral::read(&mut cursor, false)?;
        }
    }
    marks(&mut cursor, &[close; 2][..depth])?;
    let (unit, span) =
        unit_after_number(&mut cursor, &Context { tables, expected: Some(target.sort.dimension) })?;
    if !cursor.is_done() {
        return cursor.expected("the end");
    }
    target.check(&unit, span)?;

    let (mut at, mut result) = (0, Ok(()));
    let value = V::__build(|| {
        let component = next(&mut again, at).and_then(|_| {
            let (start, number, mut total) =
                (again.at, Numeral::read(&mut again, false)?, Total::new(None));
            let sum = total.add(Part { number, unit: &unit }).and_then(|()| total.finish());
            sum.or_else(|error| fail(start..again.at, Problem::Value(error)))
        });
        at += 1;
        component.unwrap_or_else(|error| {
            result = result.clone().and(Err(error));
            V::Component::default()
        })
    });
    result.map(|()| value)
}

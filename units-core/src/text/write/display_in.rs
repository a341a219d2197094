//! A value that waits to be printed in another unit.

use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::{Number, Precision};
use crate::text::write::fraction::Fraction;
use crate::text::write::layout::{write_components, write_padded, write_quantity};
use crate::text::write::line::Line;
use crate::text::write::number::{self, Flags, Notation};
use crate::text::write::shortest::{Tidied, tidy};
use crate::text::write::unit::Terms;
use crate::unit::argument::Converts;
use core::fmt::{self, Write};
use core::marker::PhantomData;

/// A value in a unit of your choice, ready to print. `display` and `try_display` make one. The
/// precision applies to the number, and the width to all.
///
/// A float is the shortest decimal that reads back to within 2 ulp of the stored number, so a
/// conversion's rounding does not show. Where a precision asks for more digits than that has, and
/// the conversion has not spoilt them, they are printed.
///
/// An integer is exact, and no float is used on the way. A fraction that does not end is rounded to
/// six significant digits. It gets more where that would leave no decimal place, or would not tell
/// the integer from the next one. A precision rounds to the nearest, with ties to even. In a unit
/// where no value of the type has a fraction, it is ignored, as it is for a bare integer.
///
/// ```
/// use units_si::prelude::*;
/// use units_si::units::{ft, min};
///
/// assert_eq!(s!(90).display(min).to_string(), "1.5 min");
/// assert_eq!(s!(100).display(min).to_string(), "1.66667 min");
/// assert_eq!(format!("{:.1}", m!(100).display(ft)), "328.1 ft");
/// ```
#[must_use]
pub struct DisplayIn<K, V, U> {
    /// As it is held. It is converted when the format is known.
    value: V,
    way: Way<V, U>,
    unit: U,
    long: bool,
    character: PhantomData<fn() -> K>,
}

/// Gives the value to print in a unit, with a precision.
type Restate<V, U> = fn(V, &U, Option<Precision>) -> Tidied<V>;

enum Way<V, U> {
    /// The result has the type of the value.
    Restated(Restate<V, U>),
    /// The components are primitive integers, and the results are fractions.
    Exact(&'static Line),
}

impl<K, V, U> DisplayIn<K, V, U> {
    pub(crate) fn new(value: V, unit: U, restate: Restate<V, U>) -> Self {
        Self { value, way: Way::Restated(restate), unit, long: false, character: PhantomData }
    }

    pub(super) fn exact(value: V, unit: U, line: &'static Line) -> Self {
        Self { value, way: Way::Exact(line), unit, long: false, character: PhantomData }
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

impl<K, V: Value<K>, U: Converts> DisplayIn<K, V, U> {
    /// Integers have a `line` to the unit. Other numbers go there by the road `R`.
    #[inline]
    pub(super) fn of_stored<R: Road>(value: &V, unit: U, line: &'static Option<Line>) -> Self {
        match line {
            Some(line) => Self::exact(value.clone(), unit, line),
            None => Self::new(value.clone(), unit, |value, unit, precision| {
                let estimate = |float| R::tidy::<U, f64>(unit, float, precision).value;
                Tidied::of_each(value, |stored| {
                    let Tidied { value, text } = R::tidy(unit, stored.clone(), precision);
                    Tidied { value: value.__with_estimate(&stored, estimate), text }
                })
            }),
        }
    }
}

/// The way from a stored number to a unit, and back.
pub(super) trait Road {
    fn load<U: Converts, N: Number>(unit: &U, stored: N) -> N;
    fn store<U: Converts, N: Number>(unit: &U, number: N) -> N;

    #[inline]
    fn tidy<U: Converts, N: Number>(
        unit: &U,
        stored: N,
        precision: Option<Precision>,
    ) -> Tidied<N> {
        tidy(Self::load(unit, stored.clone()), &stored, |it| Self::store(unit, it), precision)
    }
}

macro_rules! roads {
    ($($(#[$doc:meta])* $name:ident $load:ident $store:ident,)*) => {$(
        $(#[$doc])*
        pub(super) struct $name<K>(PhantomData<K>);

        impl<K: Kind> Road for $name<K> {
            #[inline]
            fn load<U: Converts, N: Number>(unit: &U, stored: N) -> N {
                unit.$load::<K, N>(stored)
            }

            #[inline]
            fn store<U: Converts, N: Number>(unit: &U, number: N) -> N {
                unit.$store::<K, N>(number)
            }
        }
    )*};
}

roads! {
    /// For a quantity of the kind `K`.
    OfQuantity __load __store,
    /// For a point whose differences are of the kind `K`.
    OfPoint __load_reading __store_reading,
}

/// Which of `fmt`'s traits is at work.
#[derive(Clone, Copy)]
enum Form {
    Display,
    Debug,
    /// With the letter of the exponent.
    Exponent(char),
}

impl<K, V: Value<K>, U: Terms> DisplayIn<K, V, U> {
    fn write(
        &self,
        f: &mut fmt::Formatter<'_>,
        notation: Notation<V::Component>,
        form: Form,
    ) -> fmt::Result {
        let marker = if let Form::Exponent(marker) = form { Some(marker) } else { None };
        match self.way {
            Way::Restated(restate) if const { !V::Component::__IS_INTEGER } => {
                let precision = Precision::of(f.precision(), marker.is_some());
                let Tidied { value, text } = restate(self.value.clone(), &self.unit, precision);
                let (Some(text), Form::Display) = (text, form) else {
                    return write_quantity(f, &value, notation, &self.unit, self.long);
                };
                let plus = f.sign_plus();
                write_padded(f, &|out| text.write(out, plus), &self.unit, self.long)
            }
            Way::Exact(line) if const { V::Component::__IS_INTEGER } => {
                let precision = f.precision().filter(|_| marker.is_some() || !line.is_whole);
                let flags = Flags { precision, ..Flags::of(f) };
                let component = |out: &mut dyn Write, count: &V::Component| {
                    let count = count.__integer().ok_or(fmt::Error)?;
                    Fraction::of(count, line).write(out, flags, marker)
                };
                let numeral = |out: &mut dyn Write| write_components(out, &self.value, component);
                write_padded(f, &numeral, &self.unit, self.long)
            }
            // The guards keep the code for floats out of a program of integers, and the reverse.
            _ => Err(fmt::Error),
        }
    }
}

macro_rules! formats {
    ($($trait:ident $notation:ident $form:expr,)*) => {$(
        impl<K, V: Value<K, Component: fmt::$trait>, U: Terms> fmt::$trait for DisplayIn<K, V, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(f, number::$notation, $form)
            }
        }
    )*};
}

formats! {
    Display display Form::Display,
    Debug debug Form::Debug,
    LowerExp lower_exp Form::Exponent('e'),
    UpperExp upper_exp Form::Exponent('E'),
}

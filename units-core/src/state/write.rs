//! Changes and matrices as text.

use crate::engine::algebra::Quotient;
use crate::engine::kind::Kind;
use crate::engine::value::Shape;
use crate::number::float::Float;
use crate::state::change::Change;
use crate::state::matrix::Matrix;
use crate::state::space::{Label, Record, Space, Visitor, array_of};
use crate::text::write::layout::write_quantity;
use crate::text::write::number::{self, Notation};
use crate::text::write::typed::with_stored_unit;
use crate::text::write::unit::Terms;
use core::fmt::{self, Debug, Display, Formatter, LowerExp, Write};
use core::marker::PhantomData;

const GAP: usize = 2;

/// Text that a function writes.
struct Text<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Text<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Debug for Text<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

fn text(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Display + Debug {
    Text(write)
}

struct CharCount(usize);

impl Write for CharCount {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

fn width_of(text: impl Display) -> usize {
    let mut count = CharCount(0);
    // Text that fails here fails again when it is written.
    let _ = write!(count, "{text}");
    count.0
}

/// Writes the name of a number.
impl Visitor for &mut Formatter<'_> {
    fn visit<K: Kind>(self, label: Label) -> fmt::Result {
        let field = label.field.trim_start_matches("r#");
        match label.shape {
            Shape::Single => self.write_str(field),
            Shape::Row(..=3) => write!(self, "{field}.{}", ['x', 'y', 'z'][label.component]),
            _ => write!(self, "{field}[{}]", label.component),
        }
    }
}

fn name<S: Space>(index: usize) -> impl Display + Debug {
    text(move |f| S::Base::__visit(index, f))
}

/// A number that lacks only its kind to be written.
struct Bare<'a, 'b, T> {
    number: T,
    notation: Notation<T>,
    f: &'a mut Formatter<'b>,
}

impl<T: Float> Bare<'_, '_, T> {
    /// With a dual it writes base units, since the variance of a speed is not known as J/kg.
    fn write_as<K: Kind>(self, has_dual: bool) -> fmt::Result {
        let is_typographic = self.f.alternate();
        let mut write = |unit: &dyn Terms| {
            write_quantity::<K, T>(self.f, &self.number, self.notation, unit, false)
        };
        if has_dual {
            write(const { &K::DIMENSION.in_bases() })
        } else {
            with_stored_unit::<K, _>(is_typographic, write)
        }
    }
}

/// Writes a number of a `Change<S>`.
struct InChange<'a, 'b, S: Space>(Bare<'a, 'b, S::Number>);

impl<S: Space> Visitor for InChange<'_, '_, S> {
    fn visit<K: Kind>(self, _: Label) -> fmt::Result {
        self.0.write_as::<S::Entry<K>>(S::__IS_DUAL)
    }
}

/// Learns the kind of an entry's row in a `Matrix<R, C>`, and goes on to its column.
struct InRow<'a, 'b, R: Space, C> {
    bare: Bare<'a, 'b, R::Number>,
    column: usize,
    columns: PhantomData<C>,
}

impl<R: Space, C: Space> Visitor for InRow<'_, '_, R, C> {
    fn visit<K: Kind>(self, _: Label) -> fmt::Result {
        C::Base::__visit(self.column, InColumn::<R, C, K>(self.bare, PhantomData))
    }
}

/// Writes an entry whose row has a field of the kind `Row`.
struct InColumn<'a, 'b, R: Space, C, Row>(Bare<'a, 'b, R::Number>, PhantomData<(C, Row)>);

impl<R: Space, C: Space, Row: Kind> Visitor for InColumn<'_, '_, R, C, Row> {
    fn visit<K: Kind>(self, _: Label) -> fmt::Result {
        self.0.write_as::<Quotient<R::Entry<Row>, C::Entry<K>>>(R::__IS_DUAL || C::__IS_DUAL)
    }
}

impl<S: Space> Change<S> {
    fn number(&self, index: usize, notation: Notation<S::Number>) -> impl Display + Debug {
        let number = self.at(index);
        text(move |f| S::Base::__visit(index, InChange::<S>(Bare { number, notation, f })))
    }

    fn write_list(&self, f: &mut Formatter<'_>, notation: Notation<S::Number>) -> fmt::Result {
        (0..S::LEN).try_for_each(|index| {
            write!(f, "{}{}: ", if index == 0 { "" } else { ", " }, name::<S>(index))?;
            Display::fmt(&self.number(index, notation), f)
        })
    }
}

impl<R: Space, C: Space> Matrix<R, C> {
    fn entry(
        &self,
        row: usize,
        column: usize,
        notation: Notation<R::Number>,
    ) -> impl Display + Debug {
        let number = self.at(row, column);
        text(move |f| {
            let bare = Bare { number, notation, f };
            R::Base::__visit(row, InRow::<R, C> { bare, column, columns: PhantomData })
        })
    }

    /// Each entry is written three times, twice to be measured, so that nothing is allocated.
    fn write_table(&self, f: &mut Formatter<'_>, notation: Notation<R::Number>) -> fmt::Result {
        let style = (f.alternate(), f.precision());
        let cell = |row, column| {
            let entry = self.entry(row, column, notation);
            text(move |f| match style {
                (false, None) => write!(f, "{entry}"),
                (true, None) => write!(f, "{entry:#}"),
                (false, Some(places)) => write!(f, "{entry:.places$}"),
                (true, Some(places)) => write!(f, "{entry:#.places$}"),
            })
        };
        let margin = (0..R::LEN).map(name::<R>).map(width_of).fold(0, usize::max);
        let widths = array_of::<C, _>(|column| {
            let cells = (0..R::LEN).map(|row| width_of(cell(row, column)));
            GAP + cells.fold(width_of(name::<C>(column)), usize::max)
        });
        let write_in = |f: &mut Formatter<'_>, column: usize, text: &dyn Display| {
            write!(f, "{:spare$}{text}", "", spare = widths.as_ref()[column] - width_of(text))
        };

        write!(f, "{:margin$}", "")?;
        (0..C::LEN).try_for_each(|column| write_in(f, column, &name::<C>(column)))?;
        (0..R::LEN).try_for_each(|row| {
            let name = name::<R>(row);
            write!(f, "\n{name}{:spare$}", "", spare = margin - width_of(&name))?;
            (0..C::LEN).try_for_each(|column| write_in(f, column, &cell(row, column)))
        })
    }
}

macro_rules! formats {
    ($($trait:ident $notation:ident),*) => {$(
        /// A list with the name and the unit of each number.
        impl<S: Space> $trait for Change<S> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.write_list(f, number::$notation)
            }
        }

        /// A table with the names of the fields, and the unit of each entry.
        impl<R: Space, C: Space> $trait for Matrix<R, C> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.write_table(f, number::$notation)
            }
        }
    )*};
}

formats!(Display display, LowerExp lower_exp);

impl<S: Space> Debug for Change<S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let entry = |index| (name::<S>(index), self.number(index, number::debug));
        f.debug_map().entries((0..S::LEN).map(entry)).finish()
    }
}

impl<R: Space, C: Space> Debug for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let entries = |row| {
            let entry = move |column| self.entry(row, column, number::debug);
            text(move |f| f.debug_list().entries((0..C::LEN).map(entry)).finish())
        };
        f.debug_map().entries((0..R::LEN).map(|row| (name::<R>(row), entries(row)))).finish()
    }
}

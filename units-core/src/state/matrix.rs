//! Matrices whose rows and columns are the fields of states.

use crate::exact::fault::Fault;
use crate::number::ConstZero;
use crate::number::square::{self, elimination::Size};
use crate::quantity::Quantity;
use crate::state::block::{Block, Entries, EntryCheck, EntryKind, ShapeOf};
use crate::state::change::linear_traits;
use crate::state::field::{Difference, Field, FieldValue, gather, scatter};
use crate::state::space::{Space, State, StateRate, array_of};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// A linear map that takes a `C` to an `R`. It has a row for each number of `R`, and a column for
/// each number of `C`. The entry for two fields has the row's kind over the column's.
///
/// Note that a `frame::Rotation<From, To, _>` has the opposite order.
///
/// | `matrix * x`, where `x` is | gives |
/// |---|---|
/// | a state or a rate of the type `C`, whose points count from their origins | an `R` |
/// | a `Change<C>` | a `Change<R>` |
/// | a `Matrix<C, Other>` | a `Matrix<R, Other>` |
/// | a number | the same type |
///
/// It prints as a table, and a precision applies to each entry.
///
/// ```
/// use units_si::{prelude::*, state::Matrix};
///
/// units_si::state! {
///     struct Track { range: Length, speed: Speed }
/// }
///
/// let motion = Matrix::<Track, Track>::IDENTITY.with(Track::range, Track::speed, s!(2.0));
/// let back = motion.inverse().unwrap();
/// assert_eq!(back.get(Track::range, Track::speed), s!(-2.0));
/// println!("{back:.1}");
/// ```
#[must_use]
pub struct Matrix<R: Space, C: Space> {
    pub(super) rows: R::Array<C::Array<R::Number>>,
}

impl<S: Space> Matrix<S, S> {
    /// The matrix that changes nothing.
    pub const IDENTITY: Self = Self::from_stored(S::__IDENTITY);
}

impl<R: Space, C: Space> Matrix<R, C> {
    /// The matrix whose entries are all zero.
    pub const ZERO: Self = Self::from_stored(ConstZero::ZERO);

    const NOT_SQUARE: Fault = Fault::unless(
        R::LEN == C::LEN,
        &[
            "only a square matrix has an inverse, and the rows and columns of this one differ in number",
        ],
    );
    const IS_SQUARE: () = Self::NOT_SQUARE.report();

    /// The matrix that has these rows of numbers, each in the stored unit of its entry.
    #[inline(always)]
    pub const fn from_stored(rows: R::Array<C::Array<R::Number>>) -> Self {
        Self { rows }
    }

    /// The inverse of [`from_stored`](Self::from_stored).
    #[inline(always)]
    #[must_use]
    pub const fn stored(self) -> R::Array<C::Array<R::Number>> {
        self.rows
    }

    /// The entries for two fields. They are a scalar for two scalars, a vector for a vector and a
    /// scalar, and a tensor for two vectors of one length.
    #[inline]
    pub fn get<A: FieldValue, B: FieldValue>(
        &self,
        row: Field<R::Base, A>,
        column: Field<C::Base, B>,
    ) -> Entries<R, C, A, B>
    where
        Difference<A>: Block<Difference<B>, R::Number>,
    {
        let () = EntryCheck::<R, C, A, B>::OK;
        Quantity::raw(gather::<ShapeOf<A, B, R::Number>, _>(|index| {
            self.at(row.start + index / B::__WIDTH, column.start + index % B::__WIDTH)
        }))
    }

    /// The same matrix, but with `value` as what [`get`](Self::get) gives for these fields.
    #[inline]
    pub fn with<A: FieldValue, B: FieldValue>(
        mut self,
        row: Field<R::Base, A>,
        column: Field<C::Base, B>,
        value: Entries<R, C, A, B>,
    ) -> Self
    where
        Difference<A>: Block<Difference<B>, R::Number>,
    {
        let () = EntryCheck::<R, C, A, B>::OK;
        scatter::<ShapeOf<A, B, R::Number>, _>(value.value, |index, number| {
            self.set(row.start + index / B::__WIDTH, column.start + index % B::__WIDTH, number);
        });
        self
    }

    /// The same matrix, but where the block of two vectors has `value` on its diagonal and zeros
    /// elsewhere. So each component of `column` acts on the same component of `row`.
    #[inline]
    pub fn with_diagonal<A: FieldValue, B: FieldValue, const N: usize>(
        self,
        row: Field<R::Base, A>,
        column: Field<C::Base, B>,
        value: Quantity<EntryKind<R, C, A, B>, R::Number>,
    ) -> Self
    where
        Difference<A>: Block<Difference<B>, R::Number, Value = [[R::Number; N]; N]>,
    {
        let mut block = <[[R::Number; N]; N]>::ZERO;
        (0..N).for_each(|index| block[index][index] = value.value);
        self.with(row, column, Quantity::raw(block))
    }

    /// `self * factor`, for code that is generic over the float.
    #[inline]
    pub fn mul_scalar(self, factor: R::Number) -> Self {
        self.map(|number| number * factor)
    }

    #[inline(always)]
    pub(super) fn from_fn(entry: impl Fn(usize, usize) -> R::Number) -> Self {
        Self::from_stored(array_of::<R, _>(|row| array_of::<C, _>(|column| entry(row, column))))
    }

    #[inline(always)]
    pub(super) fn at(&self, row: usize, column: usize) -> R::Number {
        self.rows.as_ref()[row].as_ref()[column]
    }

    #[inline(always)]
    pub(super) fn set(&mut self, row: usize, column: usize, number: R::Number) {
        self.rows.as_mut()[row].as_mut()[column] = number;
    }

    #[inline(always)]
    fn map(self, map: impl Fn(R::Number) -> R::Number) -> Self {
        Self::from_fn(|row, column| map(self.at(row, column)))
    }

    #[inline(always)]
    fn zip(self, other: Self, join: impl Fn(R::Number, R::Number) -> R::Number) -> Self {
        Self::from_fn(|row, column| join(self.at(row, column), other.at(row, column)))
    }
}

impl<R: Space, C: Space<Number = R::Number>> Matrix<R, C> {
    /// The matrix whose rows are the columns of this one. Each entry keeps its kind.
    #[inline]
    pub fn transpose(self) -> Matrix<C::Dual, R::Dual> {
        Matrix::from_fn(|row, column| self.at(column, row))
    }

    /// The matrix that undoes this one, or `None` if it is singular to the float's precision, or if
    /// it or its inverse is not finite. The sizes of the stored units play no part in that.
    ///
    /// A matrix that is not square stops `cargo build`.
    #[inline]
    #[must_use]
    pub fn inverse(mut self) -> Option<Matrix<C, R>> {
        let () = Self::IS_SQUARE;
        square::invert::<Self, R::Number, _>(self.rows.as_mut())?;
        Some(Matrix::from_fn(|row, column| self.at(row, column)))
    }
}

impl<R: StateRate, C: Space> Matrix<R, C> {
    /// This matrix times `step`: what its rates change in that time, if they are held constant.
    ///
    /// For a system matrix `a`, `Matrix::IDENTITY + a.over(step)` is Euler's step, and the
    /// exponential of `a.over(step)` is the exact one.
    #[inline]
    pub fn over(self, step: <R::State as State>::Time) -> Matrix<R::State, C> {
        let step = step.__into_value();
        Matrix::from_fn(|row, column| self.at(row, column) * step)
    }
}

impl<R: Space, C: Space> PartialEq for Matrix<R, C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.rows.as_ref().iter().zip(other.rows.as_ref()).all(|(a, b)| a.as_ref() == b.as_ref())
    }
}

linear_traits!([R: Space, C: Space] Matrix<R, C>, R);

impl<R: Space, C: Space> Size for Matrix<R, C> {
    type Array<T: Copy + ConstZero> = R::Array<T>;
}

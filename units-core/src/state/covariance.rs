//! The matrices that say how uncertain a state is.

use crate::number::ConstZero;
use crate::number::float::Sqrt;
use crate::state::block::{Block, Entries, EntryCheck, ShapeOf};
use crate::state::change::Change;
use crate::state::field::{Difference, Field, FieldValue, scatter};
use crate::state::matrix::Matrix;
use crate::state::space::{Dual, Record};

/// The covariance of the state `S`. The entry for two fields has the product of their kinds.
///
/// ```
/// use units_si::prelude::*;
/// use units_si::state::{Change, Covariance};
///
/// units_si::state! {
///     struct Track { range: Length, speed: Speed }
/// }
///
/// let deviations = Change::ZERO.with(Track::range, m!(3.0)).with(Track::speed, q!(2.0 m/s));
/// let spread = Covariance::from_deviations(deviations);
/// assert_eq!(spread.get(Track::range, Track::range), q!(9.0 m^2));
/// assert_eq!(spread.deviations(), deviations);
/// ```
pub type Covariance<S> = Matrix<S, Dual<S>>;

/// Covariances.
impl<S: Record> Covariance<S> {
    /// The covariance of numbers that are independent, and have these standard deviations.
    #[inline]
    pub fn from_deviations(deviations: Change<S>) -> Self {
        let variances = deviations.map(|deviation| deviation * deviation);
        Self::from_fn(|row, column| if row == column { variances.at(row) } else { ConstZero::ZERO })
    }

    /// The standard deviations: the roots of the diagonal. A negative variance gives NaN.
    #[inline]
    pub fn deviations(&self) -> Change<S>
    where
        S::Number: Sqrt,
    {
        Change::from_fn(|index| self.at(index, index).sqrt())
    }

    /// As [`with`](Self::with), but it also sets the entries across the diagonal. For a vector with
    /// itself, the lower triangle of `value` counts.
    #[inline]
    pub fn with_symmetric<A: FieldValue, B: FieldValue>(
        mut self,
        row: Field<S, A>,
        column: Field<S, B>,
        value: Entries<S, Dual<S>, A, B>,
    ) -> Self
    where
        Difference<A>: Block<Difference<B>, S::Number>,
    {
        let () = EntryCheck::<S, Dual<S>, A, B>::OK;
        scatter::<ShapeOf<A, B, S::Number>, _>(value.value, |index, number| {
            let first = row.start + index / B::__WIDTH;
            let second = column.start + index % B::__WIDTH;
            self.set(first, second, number);
            self.set(second, first, number);
        });
        self
    }
}

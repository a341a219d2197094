//! The mean of readings, and of places.

use crate::engine::character::Vector;
use crate::engine::origin::Origin;
use crate::number::components::Components;
use crate::number::constant;
use crate::number::float::Float;
use crate::point::Point;
use core::array;

/// The value of a point from `O` that has a mean: a float, or a vector of floats for a place.
#[diagnostic::on_unimplemented(
    message = "points from `{O}` that hold `{Self}` have no mean",
    note = "`mean` needs floats"
)]
pub trait Mean<O>: Sized {
    #[doc(hidden)]
    fn __mean(values: impl Iterator<Item = Self>) -> Option<Self>;
}

impl<O: Origin, V: Float> Mean<O> for V {
    fn __mean(values: impl Iterator<Item = V>) -> Option<V> {
        running_mean(values.map(|value| [value])).map(|[mean]| mean)
    }
}

impl<O: Origin, W, T: Float, const N: usize> Mean<Vector<O>> for W
where
    W: Components<Array = [T; N]>,
{
    fn __mean(values: impl Iterator<Item = W>) -> Option<W> {
        running_mean(values.map(W::into_array)).map(W::from_array)
    }
}

/// The mean.
impl<O, V: Mean<O>> Point<O, V> {
    /// The mean of the points, or `None` if there are none. They hold floats, or vectors of floats.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(TemperaturePoint::mean([degC!(10.0), degC!(20.0)]), Some(degC!(15.0)));
    /// ```
    #[must_use]
    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        V::__mean(points.into_iter().map(|point| point.value)).map(Self::raw)
    }
}

/// It runs in `f64`, and keeps no sum: a sum could overflow, and an `f32` stops counting.
fn running_mean<T: Float, const N: usize>(rows: impl Iterator<Item = [T; N]>) -> Option<[T; N]> {
    let mut rows = rows.map(|row| row.map(|value| value.__to_f64()));
    let mut means = rows.next()?;
    let mut count = 1.0;
    for row in rows {
        count += 1.0;
        means = array::from_fn(|axis| mean_with(means[axis], row[axis], count));
    }
    Some(means.map(constant::from_f64))
}

/// The mean of `count` values, from the last one and the mean of the others.
fn mean_with(mean: f64, last: f64, count: f64) -> f64 {
    let step = last - mean;
    if step.is_finite() { mean + step / count } else { mean * (1.0 - 1.0 / count) + last / count }
}

//! The components of a vector by name.

use crate::engine::character::Vector;
use crate::engine::kind::Kind;
use crate::number::Number;
use crate::number::components::Components;
use crate::quantity::Quantity;

/// An array of up to four components that has one on the axis `'x'`, `'y'` or `'z'`.
#[diagnostic::on_unimplemented(
    message = "a vector of `{Self}` has no component {AXIS}",
    label = "no such axis",
    note = "`x`, `y` and `z` are the first three of up to four components; `components()` gives all, for any length"
)]
pub trait HasAxis<const AXIS: char> {}

macro_rules! axes {
    ($($axis:literal: $($length:literal)*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl<T> HasAxis<$axis> for [T; $length] {}
    )*)*};
}

axes! {
    'x': 1 2 3 4;
    'y': 2 3 4;
    'z': 3 4;
}

/// The components of a vector by name.
///
/// ```
/// use units_si::prelude::*;
///
/// let place = km!([1.0, 2.0, 3.0]);
/// assert_eq!((place.x(), place.z()), (km!(1.0), km!(3.0)));
/// ```
impl<K: Kind, W, T: Number, const N: usize> Quantity<Vector<K>, W>
where
    W: Components<Array = [T; N]>,
{
    /// The first component.
    #[inline]
    pub fn x(self) -> Quantity<K, T>
    where
        [T; N]: HasAxis<'x'>,
    {
        Quantity::raw(self.value.into_array()[0].clone())
    }

    /// The second component.
    #[inline]
    pub fn y(self) -> Quantity<K, T>
    where
        [T; N]: HasAxis<'y'>,
    {
        Quantity::raw(self.value.into_array()[1].clone())
    }

    /// The third component.
    #[inline]
    pub fn z(self) -> Quantity<K, T>
    where
        [T; N]: HasAxis<'z'>,
    {
        Quantity::raw(self.value.into_array()[2].clone())
    }
}

//! Places whose differences have their frame.

use crate::engine::character::Vector;
use crate::engine::origin::Origin;
use crate::frame::in_frame::InFrame;
use crate::point::Point;
use crate::quantity::Quantity;

/// A place that is measured from the origin of the frame `F`, along its axes.
///
/// It has all the methods of a [`Point`]. Only a vector in `F` moves it, and the difference of two
/// is a vector in `F`.
///
/// ```
/// use units_si::{frame::Place, prelude::*};
///
/// units_si::quantity! {
///     pub system Scene: units_si::Si;
///     origin vector World: Length;
/// }
///
/// fn main() {
///     let door: Place<World, [f64; 2]> = Place::at(m!([1.0, 1.0]));
///     assert_eq!(door - World, m!([1.0, 1.0]).in_frame(World));
/// }
/// ```
pub type Place<F, V = [f64; 3]> = Point<F, InFrame<F, V>>;

/// Places in a frame, which need the `frames` feature.
impl<O: Origin, V> Place<Vector<O>, V> {
    /// The place that has these coordinates in its frame.
    #[inline(always)]
    pub fn at(coordinates: Quantity<Vector<O::Kind>, V>) -> Self {
        Self::raw(InFrame::raw(coordinates.value))
    }

    /// The same place from the same origin, but whose differences have no frame.
    #[inline(always)]
    pub fn without_frame(self, frame: Vector<O>) -> Point<Vector<O>, V> {
        Point::raw(self.value.without_frame(frame))
    }
}

/// Frames, which need the `frames` feature.
impl<O: Origin, V> Point<Vector<O>, V> {
    /// The same place as a [`Place`], whose differences are in the frame of its origin.
    #[inline(always)]
    pub fn in_frame(self, frame: Vector<O>) -> Place<Vector<O>, V> {
        Point::raw(InFrame::new(self.value, frame))
    }
}

//! Bevy's reflection of a vector in a frame, and so of the quantities and places that hold one.

use crate::engine::character::Vector;
use crate::engine::origin::Origin;
use crate::frame::in_frame::InFrame;
use crate::interop::bevy_reflect::reflect;

reflect! {
    [O: Origin, V] InFrame<Vector<O>>, |path| path.of_name::<O::Kind>(O::NAME);
}

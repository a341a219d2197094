//! The zero of a scale.

use crate::exact::factor::Factor;

/// Where a scale's zero lies, in stored units from its origin.
#[derive(Clone, Copy, PartialEq, Debug)]
#[doc(hidden)]
pub struct Offset {
    pub negative: bool,
    /// `None` for a distance of zero, which no factor can be.
    pub size: Option<Factor>,
}

impl Offset {
    pub const NONE: Self = Self { negative: false, size: None };
}

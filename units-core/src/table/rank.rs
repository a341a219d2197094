//! The character of a quantity, as a value.

/// The character of a quantity, as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rank {
    /// A scalar.
    Zero,
    /// A vector.
    One,
    /// A tensor of the second order.
    Two,
}

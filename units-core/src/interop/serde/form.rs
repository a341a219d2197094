//! The forms as types, for the bounds of generic fields and for [`Keys`](super::Keys).
//! [`In<U>`](super::In) and `Keys` are forms themselves.

/// The form of [`stored`](super::stored).
#[derive(Debug)]
pub enum Stored {}

/// The form of [`text`](super::text).
#[derive(Debug)]
pub enum Text {}

/// For the keys or the values of a map: what the type's own `Serialize` and `Deserialize` do.
#[derive(Debug)]
pub enum Own {}

//! Quantities as text: the types that printing and parsing give.

mod auto;
pub(crate) mod read;
pub(crate) mod registry;
pub(crate) mod write;

pub use auto::DisplayAuto;
pub use read::from_str::Parse;
pub use write::typed::DisplayIn;

//! Quantities as text: the types that printing and parsing give.

mod auto;
#[cfg(feature = "alloc")]
pub(crate) mod glossary;
pub(crate) mod read;
pub(crate) mod registry;
pub(crate) mod write;

pub use auto::DisplayAuto;
pub use read::from_str::Parse;
pub use write::among::DisplayAmong;
pub use write::display_in::DisplayIn;
pub use write::mixed::DisplayMixed;
pub use write::unit_list::{UnitChoice, UnitList};

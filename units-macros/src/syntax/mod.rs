//! The pieces of grammar that the macros share.

mod attributes;
mod definition;
mod fragments;
mod numbers;
mod path;
mod rows;
mod words;

pub use attributes::Attributes;
pub use definition::{Definition, UnitPower, pure_number};
pub use fragments::without_fragments;
pub use numbers::{eat_one, exponent, power};
pub use path::{Path, Visibility};
pub use rows::{RowTokens, bracketed_operand, check_size, is_sign, split_rows, split_table};
pub use words::{
    Text, check_length, eat_modifier, is_identifier, long_name, long_name_text, name, spelling,
    unit_spelling,
};

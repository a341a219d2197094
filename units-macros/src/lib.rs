//! The procedural macros behind `units-core`, which wraps and documents them. Depend on that crate,
//! or on `units-si`: these take its path as their first token.
//!
//! A table goes through three steps. `parse` gives its rows as they are written, `resolve` checks
//! them and gives a model, and `expand` turns the model into Rust. A bad row is reported and left
//! out, and the rest of the table is still expanded, so one mistake gives one error.

mod conditions;
mod errors;
mod exponent;
mod factor;
mod identity;
mod order;
mod q;
mod quantity;
mod syntax;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod tokens;
mod unit;

use proc_macro::TokenStream;
use syn::Error;

/// See `units_core::quantity!`.
#[proc_macro]
pub fn quantity(input: TokenStream) -> TokenStream {
    quantity::run(input.into()).unwrap_or_else(Error::into_compile_error).into()
}

/// See `units_core::unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    unit::run(input.into()).unwrap_or_else(Error::into_compile_error).into()
}

/// Takes from a table the parts whose `cfg` fails.
#[proc_macro_derive(Conditions, attributes(__units_table))]
pub fn conditions(input: TokenStream) -> TokenStream {
    conditions::answer(input.into()).unwrap_or_else(Error::into_compile_error).into()
}

/// Declares the prefixes that all tables share.
#[proc_macro]
pub fn built_in_prefixes(_: TokenStream) -> TokenStream {
    unit::built_in_prefixes().into()
}

/// See `units_core::q!`.
#[proc_macro]
pub fn q(input: TokenStream) -> TokenStream {
    q::run(input.into()).unwrap_or_else(Error::into_compile_error).into()
}

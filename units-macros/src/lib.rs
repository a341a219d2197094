//! The procedural macros behind `units-core`, which wraps and documents them. Depend on that crate,
//! or on `units-si`: these take its path as their first token.
//!
//! Each table is parsed, resolved, and then emitted as `items` and `impls`. A bad row is reported
//! and left out, and the rest of the table is still emitted, so one mistake gives one error.

#![allow(
    clippy::needless_range_loop,
    clippy::collapsible_str_replace,
    reason = "every user's build waits while each adapter and pattern is compiled"
)]

mod emit;
mod errors;
mod exponents;
mod literal;
mod map;
mod q;
mod quantity;
mod syntax;
mod tokens;
mod unit;

use proc_macro::TokenStream;

/// See `units_core::quantity!`.
#[proc_macro]
pub fn quantity(input: TokenStream) -> TokenStream {
    quantity::run(input)
}

/// See `units_core::unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    unit::run(input)
}

/// See `units_core::q!`.
#[proc_macro]
pub fn q(input: TokenStream) -> TokenStream {
    q::run(input)
}

/// The type engine's table of exponents.
#[doc(hidden)]
#[proc_macro]
pub fn exponents(_: TokenStream) -> TokenStream {
    emit::code(&exponents::table())
}

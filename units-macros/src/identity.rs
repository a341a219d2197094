//! Numbers that tell one table, or one crate, from all others.

use proc_macro2::Ident;
use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The crate that is being compiled, as far as Cargo tells.
pub fn this_crate() -> u64 {
    let variables = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"];
    hash(variables.map(env::var_os))
}

/// The table that has this name. Two tables may be alike in all but their place, and on the oldest
/// compiler that we support, a span shows its place only through `Debug`.
pub fn table(name: &Ident) -> u64 {
    hash((this_crate(), name.to_string(), format!("{:?}", name.span())))
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

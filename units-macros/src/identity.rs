//! Numbers that tell one table, or one crate, from all others. They depend only on what the compiler
//! is given, so they are the same from one build to the next.

use proc_macro2::Span;
use quote::ToTokens;
use std::env;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The crate that is being compiled.
///
/// Cargo's variables are alike for a library and its test build, and for one version from two
/// sources. The compiler tells those apart by its option `-C metadata`, and so do we.
pub fn this_crate() -> u64 {
    let variables = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"];
    let is_metadata = |argument: &OsString| {
        let option = argument.to_str().unwrap_or_default();
        option.trim_start_matches("-C").trim_start_matches("--codegen=").starts_with("metadata=")
    };
    hash((variables.map(env::var_os), Vec::from_iter(env::args_os().filter(is_metadata))))
}

/// The call that is being expanded, which is about `subject`. It is never zero.
///
/// Two calls may have the very same tokens, as in a repetition. But each has a context of hygiene
/// of its own, which a span shows only through `Debug`. The tests of placement fail if it stops.
pub fn this_call(subject: impl ToTokens) -> u64 {
    let subject = subject.into_token_stream().to_string();
    hash((this_crate(), subject, format!("{:?}", Span::mixed_site()))) | 1
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

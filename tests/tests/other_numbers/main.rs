//! The number types of other crates. They have a binary of their own, which is built only with their
//! features: `cargo test -p units-tests --all-features --test other_numbers`.

mod decimals;
mod derivatives;
mod fixed_point;
mod oracle;
mod ordered_floats;
mod program;
#[path = "../behaviour/support.rs"]
#[allow(dead_code, reason = "the other binary uses the rest")]
mod support;

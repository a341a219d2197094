//! The room that reading takes. Its time is the benchmark's to show.

use units_si::prelude::*;
use units_si::{ParseError, vector};

/// The frames of a debug build are several times those of a release, which the benchmark measures.
const STACK: usize = if cfg!(debug_assertions) { 96 << 10 } else { 32 << 10 };

#[test]
fn the_deepest_text_is_read_on_a_small_stack() {
    let text = format!("1 {}m{}", "(".repeat(16), ")".repeat(16));
    let thread = std::thread::Builder::new().stack_size(STACK).spawn(move || text.parse());
    assert_eq!(thread.unwrap().join().unwrap(), Ok(m!(1.0)));
}

#[test]
fn a_long_vector_with_grouped_digits_is_read() {
    let text = format!("[{}] m", ["1'000"; 10_000].join(", "));
    let read: vector::Position<[f64; 10_000]> = text.parse().unwrap();
    assert_eq!(read.stored(), [1000.0; 10_000]);
}

#[test]
fn an_error_is_small_enough_for_clippy() {
    assert!(size_of::<ParseError>() < 128, "{}", size_of::<ParseError>());
}

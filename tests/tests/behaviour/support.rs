//! What the modules share: seeded properties, and hashing.

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

/// The seed is fixed, so a failure repeats and needs no regression file.
fn runner(cases: u32) -> TestRunner {
    let rng_seed = RngSeed::Fixed(1);
    TestRunner::new(Config { cases, rng_seed, failure_persistence: None, ..Config::default() })
}

/// Checks `law` on this many values, and shrinks the first for which it panics.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, values: S, law: impl Fn(S::Value)) {
    let outcome = runner(cases).run(&values, |value| {
        law(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Seeded values for a generated program, which is too slow to build again for shrinking.
pub fn samples<S: Strategy>(count: usize, values: S) -> Vec<S::Value> {
    let mut runner = runner(1);
    (0..count).map(|_| values.new_tree(&mut runner).unwrap().current()).collect()
}

pub fn hash_of(value: &impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

//! What the tests in `tests/` share, and the manual, whose code runs here as doctests.

pub mod laws;

use std::fs;
use std::path::Path;
use std::process::Command;

/// Builds and runs a generated program in a crate under `scratch`. It knows `units-si` as `si`: the
/// macros must not mind a renamed dependency.
///
/// # Panics
/// If it does not build, or fails.
pub fn run_program(scratch: &str, name: &str, source: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let project = Path::new(scratch).join(name);
    let manifest = format!(
        "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n\
         [dependencies]\nsi = {{ package = 'units-si', path = {:?} }}",
        root.join("units-si"),
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/main.rs"), source).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--offline", "--target-dir=../programs"]).current_dir(project);
    let run = cargo.output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
}

/// A seeded source of numbers (SplitMix64), so that a failure repeats.
pub struct Random(pub u64);

impl Random {
    /// Any 64 bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// A whole number from 0 up to, but not including, `end`.
    pub fn below(&mut self, end: usize) -> usize {
        (self.bits() % end as u64) as usize
    }
}

macro_rules! manual {
    ($($name:ident $path:literal)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

manual! {
    readme "../../README.md"
    core_readme "../../units-core/README.md"
    si_readme "../../units-si/README.md"
    tutorial "../../docs/tutorial.md"
    systems "../../docs/systems.md"
    troubleshooting "../../docs/troubleshooting.md"
    from_uom "../../docs/from-uom.md"
    architecture "../../docs/architecture.md"
    vectors "../../docs/vectors.md"
    kinds "../../docs/kinds.md"
    angles "../../docs/angles.md"
    points "../../docs/points.md"
    numbers "../../docs/numbers.md"
    text "../../docs/text.md"
}

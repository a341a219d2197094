//! The tests that call cargo. They share one target folder, so that each crate is built once.

mod chosen;
mod formulas;
mod libm;
mod names;
mod optimised;
mod placement;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("builds")
}

/// Runs a command that must succeed, and gives its output.
fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn cargo(project: &Path, arguments: &[&str]) -> String {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(project).args(arguments).env("CARGO_TARGET_DIR", target_folder());
    output_of(cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0"))
}

/// Writes a program that has one dependency, given as a line of its manifest.
fn project(name: &str, dependency: &str, source: &str) -> PathBuf {
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects").join(name);
    let manifest = format!(
        "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{dependency}"
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/main.rs"), source).unwrap();
    // These are the versions that have been downloaded.
    fs::copy(repository().join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    project
}

/// `units-si` under the name `si`: the macros must not mind a renamed dependency.
fn renamed_si() -> String {
    format!("si = {{ package = 'units-si', path = {:?} }}", repository().join("units-si"))
}

/// Builds and runs a program that uses `si`.
fn run_program(name: &str, source: &str) {
    cargo(&project(name, &renamed_si(), source), &["run", "--offline"]);
}

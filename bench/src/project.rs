//! A user's crate on disk, and what cargo costs on it.

use nix::sys::resource::{UsageWho, getrusage};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The flag with which this program runs cargo for a parent copy of itself. A process learns only
/// the peak memory of all its children so far, so each measurement needs a fresh one.
pub const MEASURE: &str = "--measure";

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Units,
    Uom,
    Dimensioned,
    Whippyunits,
}

impl Library {
    pub fn name(self) -> &'static str {
        ["units", "uom", "dimensioned", "whippyunits"][self as usize]
    }

    fn dependency(self) -> String {
        match self {
            Self::Units => own_dependency("units-si"),
            Self::Uom => {
                "uom = { version = '0.38', default-features = false, features = ['f64', 'si', 'std'] }"
                    .into()
            }
            Self::Dimensioned => "dimensioned = '0.8'".into(),
            Self::Whippyunits => "whippyunits = '0.3'".into(),
        }
    }
}

fn own_dependency(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name);
    format!("{name}.path = {folder:?}")
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The peak of the largest process.
    pub megabytes: f64,
}

pub struct Project {
    folder: PathBuf,
    source: String,
}

impl Project {
    pub fn new(name: &str, library: Library, source: &str) -> Result<Self> {
        Self::create(&format!("{name}-{}", library.name()), &library.dependency(), source)
    }

    /// An empty program that depends on one of our crates, and so builds what lies below the SI.
    pub fn with_only(name: &str) -> Result<Self> {
        Self::create(&format!("only-{name}"), &own_dependency(name), "fn main() {}")
    }

    /// A project that has serde's derive, with a library or with none.
    pub fn with_serde(library: Option<Library>, source: &str) -> Result<Self> {
        let name = format!("serde-{}", library.map_or("alone", Library::name));
        let dependency = library.map(Library::dependency).unwrap_or_default();
        let serde = "serde = { version = '1', features = ['derive'] }";
        Self::create(&name, &format!("{serde}\n{dependency}"), source)
    }

    fn create(name: &str, dependencies: &str, source: &str) -> Result<Self> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/projects").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let package = "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[dependencies]\n";
        fs::write(folder.join("Cargo.toml"), format!("{package}{dependencies}"))?;
        fs::write(folder.join("src/main.rs"), source)?;
        succeed(cargo(&folder).arg("fetch"))?;
        Ok(Self { folder, source: source.into() })
    }

    /// A debug build with all dependencies.
    pub fn clean_build(&self) -> Result<Cost> {
        succeed(cargo(&self.folder).arg("clean"))?;
        self.cost("build")
    }

    /// `cargo check` of this crate alone.
    pub fn check(&self) -> Result<Cost> {
        let main = self.folder.join("src/main.rs");
        fs::write(&main, "fn main() {}")?;
        succeed(cargo(&self.folder).arg("check"))?;
        fs::write(&main, &self.source)?;
        self.cost("check")
    }

    /// What the compiler says about a crate that must not build.
    pub fn errors(&self) -> Result<String> {
        let output = cargo(&self.folder).arg("check").output()?;
        if output.status.success() {
            return Err(format!("{} builds", self.folder.display()).into());
        }
        Ok(String::from_utf8(output.stderr)?)
    }

    fn cost(&self, verb: &str) -> Result<Cost> {
        let mut copy = Command::new(env::current_exe()?);
        copy.args([MEASURE, verb]).current_dir(&self.folder).stderr(Stdio::inherit());
        let output = String::from_utf8(copy.output()?.stdout)?;
        let (seconds, megabytes) = output.trim().split_once(' ').ok_or("cargo failed")?;
        Ok(Cost { seconds: seconds.parse()?, megabytes: megabytes.parse()? })
    }
}

/// Runs cargo, and prints its `Cost`.
pub fn measure(arguments: &[String]) -> Result<()> {
    let start = Instant::now();
    succeed(cargo(".").args(arguments).arg("--offline"))?;
    let seconds = start.elapsed().as_secs_f64();
    let per_megabyte = if cfg!(target_os = "macos") { 1e6 } else { 1e6 / 1024.0 };
    println!("{seconds} {}", getrusage(UsageWho::RUSAGE_CHILDREN)?.max_rss() as f64 / per_megabyte);
    Ok(())
}

/// Cargo builds no crate of a registry incrementally, so neither does it ours here, which is a path.
pub fn cargo(folder: impl AsRef<Path>) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("--quiet").current_dir(folder);
    cargo.env("CARGO_INCREMENTAL", "0").env_remove("CARGO_TARGET_DIR");
    cargo
}

pub fn succeed(command: &mut Command) -> Result<()> {
    if command.status()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}

//! Each case must fail to build, with the words on its first line: `// says: one | two`.
//!
//! Snapshots depend on the compiler, so they are compared in full only on the version that recorded
//! them. To record, set `TRYBUILD=overwrite`, and read every change.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const RECORDED_WITH: &str = "rustc 1.95.";
const SCREEN: usize = 30;
const INSIDES: [&str; 7] = ["Exp<", "Twelfths", "Trie", "Lineage", "Special<", "Zeros<", "Found<"];

fn cases() -> Vec<PathBuf> {
    let entries = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let folders =
        entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")).filter(|it| it.is_dir());
    folders.flat_map(|it| entries(&it)).filter(|it| it.extension().unwrap() == "rs").collect()
}

fn assert_says(case: &Path, output: &str) {
    // Leave out the quoted source, which has the names whatever the compiler makes of them.
    let is_source =
        |line: &&str| line.split_once('|').is_some_and(|it| it.0.trim().parse::<u32>().is_ok());
    let said: String = output.lines().filter(|line| !is_source(line)).collect();
    let (said, source) = (said.replace("units_si::kind::", ""), fs::read_to_string(case).unwrap());
    for word in source.lines().next().unwrap().strip_prefix("// says: ").unwrap().split(" | ") {
        assert!(said.contains(word), "{} does not say {word:?}:\n{output}", case.display());
    }
    for word in INSIDES {
        assert!(
            !said.contains(word) || source.contains("limit"),
            "{} shows {word}:\n{output}",
            case.display()
        );
    }
}

/// Whether this compiler says what the snapshots do, to the letter.
fn is_as_recorded() -> bool {
    let version =
        Command::new(env::var("RUSTC").unwrap_or("rustc".into())).arg("-V").output().unwrap();
    // The sources of `std`, where they are installed, are quoted in some notes.
    let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output().unwrap().stdout;
    let has_sources =
        Path::new(String::from_utf8(sysroot).unwrap().trim()).join("lib/rustlib/src").exists();
    version.stdout.starts_with(RECORDED_WITH.as_bytes()) && !has_sources
}

#[test]
fn snapshots_match() {
    if is_as_recorded() {
        let runner = trybuild::TestCases::new();
        // With a passing case trybuild builds, and does not only check, so const assertions fire.
        runner.pass("cases/builds.rs");
        runner.compile_fail("cases/*/*.rs");
    }
}

#[test]
fn every_case_fails_with_its_words() {
    assert!(!cases().is_empty());
    if is_as_recorded() {
        // `snapshots_match` builds them all, so once is enough.
        for case in cases() {
            assert_says(&case, &fs::read_to_string(case.with_extension("stderr")).unwrap());
        }
        return;
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes");
    let name = |case: &Path| case.file_stem().unwrap().to_str().unwrap().to_owned();
    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'mistakes'\nedition = '2024'\n[dependencies]\nunits-si = {{ path = {:?}, features = ['frames', 'state'] }}\n",
        root.join("units-si"),
    );
    for case in cases() {
        manifest += &format!("[[bin]]\nname = {:?}\npath = {case:?}\n", name(&case));
    }
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    for case in cases() {
        let mut build = Command::new(env!("CARGO"));
        build.args([
            "build",
            "--offline",
            "--quiet",
            "--color=never",
            "--target-dir=target",
            "--bin",
            &name(&case),
        ]);
        let output = build.current_dir(&project).output().unwrap();
        assert!(!output.status.success(), "{} builds", case.display());
        assert_says(&case, &String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn every_error_fits_on_a_screen_with_the_line_at_fault() {
    for case in cases() {
        let snapshot = format!("\n{}", fs::read_to_string(case.with_extension("stderr")).unwrap());
        for error in snapshot.split("\nerror").skip(1) {
            assert!(error.contains("--> cases/"), "{} shows no place:{error}", case.display());
            assert!(error.lines().count() <= SCREEN, "{} is long:{error}", case.display());
        }
    }
}

#[test]
fn the_manual_quotes_real_errors() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let read = |path: PathBuf| fs::read_to_string(path).unwrap().replace('\r', "");
    let snapshots: Vec<String> =
        cases().iter().map(|case| read(case.with_extension("stderr"))).collect();
    for page in ["README.md", "docs/troubleshooting.md"] {
        let text = read(root.join(page));
        let blocks: Vec<&str> = text.split("```text\n").skip(1).collect();
        assert!(!blocks.is_empty(), "{page}");
        for block in blocks.iter().map(|rest| rest.split("```").next().unwrap()) {
            let has_all = |snapshot: &String| {
                let mut lines = snapshot.lines();
                block.lines().all(|quoted| lines.any(|line| line == quoted))
            };
            assert!(snapshots.iter().any(has_all), "{page} quotes no snapshot here:\n{block}");
        }
    }
}

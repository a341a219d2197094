//! What holds in an optimised build: no cost, no registry, and no silent overflow.

use super::{cargo, repository, target_folder};
use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;
use std::sync::Once;
use std::{env, fs};

fn binary(name: &str) -> PathBuf {
    // Once, since a second cargo could replace a binary that a test is reading.
    static BUILT: Once = Once::new();
    BUILT.call_once(|| {
        cargo(&repository().join("tests/release"), &["build", "--release", "--bins"]);
    });
    target_folder().join("release").join(name).with_extension(env::consts::EXE_EXTENSION)
}

/// The instructions of a function, with its labels numbered in the order of their first use.
fn instructions(assembly: &str, module: &str, name: &str) -> Vec<String> {
    let symbol = format!("{}{module}{}{name}", module.len(), name.len());
    let from = assembly.lines().skip_while(|it| !(it.ends_with(':') && it.contains(&symbol)));
    let ends = |line: &&str| ["cfi_endproc", "seh_endproc"].iter().any(|it| line.contains(it));
    let body = from.skip(1).take_while(|line| !ends(line)).map(str::trim);
    let mut labels = HashMap::new();
    let mut word = |word: &str| {
        let next = labels.len();
        match word.trim_start_matches('.').starts_with('L') || word.starts_with("l_") {
            true => format!("L{}", labels.entry(word.to_owned()).or_insert(next)),
            false => word.to_owned(),
        }
    };
    body.filter(|line| !line.starts_with('.') && !line.ends_with(':'))
        .map(|line| line.split([' ', '\t', ',', '(', ':']).map(&mut word).collect::<Vec<_>>())
        .map(|words| words.join(" "))
        .collect()
}

#[test]
fn kernels_compile_to_the_instructions_of_bare_floats() {
    let file = target_folder().join("kernels.s");
    let emit = format!("--emit=asm={}", file.display());
    let arguments = ["rustc", "--release", "--lib", "--", &emit, "-Ccodegen-units=1"];
    cargo(&repository().join("tests/release"), &arguments);
    let assembly = fs::read_to_string(file).unwrap();
    for name in ["n_body", "sum", "convert", "drift"] {
        let [mut bare, mut typed] =
            ["bare", "typed"].map(|module| instructions(&assembly, module, name));
        // This twin is written by hand, and the scheduler places one of its additions earlier.
        if name == "drift" {
            bare.sort();
            typed.sort();
        }
        // The compiler keeps one of two equal functions, and makes the other its alias.
        let symbols = ["4bare", "5typed"].map(|module| format!("{module}{}{name}", name.len()));
        let is_alias = |line: &str| symbols.iter().all(|symbol| line.contains(symbol));
        assert!(bare.len().max(typed.len()) > 5, "no code for {name}");
        if !assembly.lines().any(is_alias) {
            assert_eq!(typed, bare, "{name}");
        }
    }
}

#[test]
fn only_a_program_that_parses_carries_the_registry() {
    let holds =
        |bytes: &[u8], word: &str| bytes.windows(word.len()).any(|it| it == word.as_bytes());
    let [prints, parses] = ["prints", "parses"].map(|name| fs::read(binary(name)).unwrap());
    // A unit of another table, one of a table in use, and a quantity.
    for word in ["furlong", "becquerel", "Capacitance"] {
        assert_eq!((holds(&prints, word), holds(&parses, word)), (false, true), "{word}");
    }
}

#[test]
fn an_integer_conversion_that_overflows_panics() {
    let output = Command::new(binary("overflows")).output().unwrap();
    assert!(!output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).contains("does not fit its integer type"));
}

//! Each file of the crate imports from its own layer and earlier ones, from the defining module.

use std::fs;
use std::path::{Path, PathBuf};

/// The modules of each layer. A file belongs to the longest path that it lies under.
const LAYERS: &[&[&str]] = &[
    &["exact"],
    &["number"],
    &["table"],
    &["engine"],
    &["unit"],
    &["quantity", "point", "in_unit", "level", "literal"],
    &["dynamic"],
    &["text::write"],
    &["text::read"],
    &["text"],
    &["interop"],
    &["chosen"],
    &["uncertain"],
    &["frame"],
    &["state"],
];

/// These stand outside the layers: the public paths, and the macros, whose output can name no other.
const FACADE: [&str; 3] = ["lib.rs", "macros", "state/declare"];

type ModulePath = Vec<String>;

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn module_of(file: &Path) -> ModulePath {
    let relative = file.strip_prefix(source_folder()).unwrap().with_extension("");
    let segments = relative.iter().map(|segment| segment.to_str().unwrap().to_owned());
    segments.filter(|segment| segment != "mod").collect()
}

fn layer_of(path: &[String]) -> Option<usize> {
    (1..=path.len()).rev().find_map(|length| {
        let start = path[..length].join("::");
        LAYERS.iter().position(|modules| modules.contains(&start.as_str()))
    })
}

/// The words, the `::`s and the other signs of the code, without its lines of comment.
fn tokens(source: &str) -> Vec<String> {
    let mut spaced = String::new();
    for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
        for part in line.split("::") {
            for sign in part.chars() {
                if sign.is_alphanumeric() || sign == '_' {
                    spaced.push(sign);
                } else {
                    spaced.extend([' ', sign, ' ']);
                }
            }
            spaced.push_str(" :: ");
        }
        spaced.truncate(spaced.len() - ":: ".len());
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Takes a path or a tree of paths from the front of `tokens`, and gives each whole path.
fn take_tree(tokens: &mut &[String], mut path: ModulePath) -> Vec<ModulePath> {
    loop {
        let (token, rest) = tokens.split_first().unwrap();
        *tokens = rest;
        match token.as_str() {
            "{" => return take_branches(tokens, &path),
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            "self" | "<" | "*" => {}
            name => path.push(name.to_owned()),
        }
        match tokens.split_first() {
            Some((next, rest)) if next == "::" => *tokens = rest,
            _ => return vec![path],
        }
    }
}

fn take_branches(tokens: &mut &[String], stem: &[String]) -> Vec<ModulePath> {
    let mut paths = Vec::new();
    loop {
        match tokens[0].as_str() {
            "}" => break,
            "," => *tokens = &tokens[1..],
            "as" => *tokens = &tokens[2..],
            _ => paths.extend(take_tree(tokens, stem.to_vec())),
        }
    }
    *tokens = &tokens[1..];
    paths
}

/// Every path in the source that starts with `crate` or `super`, as a path from the root.
fn imports(source: &str, module: &[String]) -> Vec<ModulePath> {
    let tokens = tokens(source);
    let mut rest = tokens.as_slice();
    let mut module = module.to_vec();
    let mut paths = Vec::new();
    while let [first, second, third, ..] = rest {
        if (first == "crate" || first == "super") && second == "::" {
            paths.extend(take_tree(&mut rest, module.clone()));
            continue;
        }
        // A module that is written in place, as the tests are, lasts to the end of its file.
        if first == "mod" && third == "{" {
            module.push(second.clone());
        }
        rest = &rest[1..];
    }
    paths
}

/// Whether the path goes through a `pub use` of another module's item.
fn is_reexport(path: &[String]) -> bool {
    (1..path.len()).any(|length| {
        let stem = source_folder().join(path[..length].join("/"));
        let file = if stem.is_dir() { stem.join("mod.rs") } else { stem.with_extension("rs") };
        let source = fs::read_to_string(file).unwrap_or_default();
        let reexports = source.lines().filter(|line| {
            line.starts_with("pub") && line.contains(" use ") && line.contains("::")
        });
        reexports
            .map(tokens)
            .any(|line| line.windows(2).any(|pair| pair[0] == path[length] && pair[1] != "::"))
    })
}

fn faults(source: &str, module: &[String]) -> Vec<String> {
    let name = module.join("::");
    let Some(own_layer) = layer_of(module) else { return vec![format!("{name} is in no layer")] };
    let fault = |path: ModulePath| {
        let cause = match layer_of(&path) {
            None => "through the root",
            Some(layer) if layer > own_layer => "from a later layer",
            Some(_) if is_reexport(&path) => "through a re-export",
            Some(_) => return None,
        };
        Some(format!("{name} imports {} {cause}", path.join("::")))
    };
    imports(source, module).into_iter().filter_map(fault).collect()
}

fn faults_in(module: &str, source: &str) -> Vec<String> {
    faults(source, &module.split("::").map(str::to_owned).collect::<ModulePath>())
}

#[test]
fn every_file_keeps_to_the_layers() {
    let mut files = files_under(&source_folder());
    files.retain(|file| !FACADE.iter().any(|name| file.starts_with(source_folder().join(name))));
    assert!(!files.is_empty());
    let check = |file: &PathBuf| faults(&fs::read_to_string(file).unwrap(), &module_of(file));
    let faults: Vec<String> = files.iter().flat_map(check).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_later_layer_is_found_in_a_nested_use() {
    assert_eq!(
        faults_in("number::float", "use crate::{exact::{wide::Wide as W}, unit::Unit};"),
        ["number::float imports unit::Unit from a later layer"]
    );
}

#[test]
fn a_later_layer_is_found_behind_super() {
    assert_eq!(
        faults_in("text::write::unit", "use super::super::read::MAX_LENGTH;"),
        ["text::write::unit imports text::read::MAX_LENGTH from a later layer"]
    );
}

#[test]
fn the_root_is_found_in_an_inline_path() {
    assert_eq!(
        faults_in("quantity::sum", "const ONE: Factor = crate::Factor::ONE;"),
        ["quantity::sum imports Factor::ONE through the root"]
    );
}

#[test]
fn a_reexport_is_found() {
    assert_eq!(
        faults_in("quantity::sum", "use crate::unit::Per;"),
        ["quantity::sum imports unit::Per through a re-export"]
    );
}

#[test]
fn a_doc_link_is_free() {
    assert!(faults_in("exact::step", "/// See [`Unit`](crate::Unit).\nstruct Step;").is_empty());
}

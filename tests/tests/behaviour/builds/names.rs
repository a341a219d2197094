//! The Rust names that programs import by glob. One that goes breaks a program that uses it, and a
//! new one can clash with a program's own, so the list is never changed.

use super::{cargo, output_of, project, renamed_si, repository};
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Has rustdoc describe `units-si`. Only its JSON lists the hidden literal macros, and on a stable
/// toolchain that needs `RUSTC_BOOTSTRAP`, under which cargo would build the dependencies again.
fn description() -> Value {
    let project = project("names", &renamed_si(), "fn main() {}");
    let messages = cargo(&project, &["build", "--offline", "--message-format=json"]);
    let mut messages = messages.lines().map(|line| line.parse::<Value>().unwrap());
    let core =
        messages.find(|it| it["target"]["name"] == "units_core" && it["filenames"].is_array());
    let core = PathBuf::from(core.unwrap()["filenames"][0].as_str().unwrap());
    // It must be of the compiler that built the core, which need not be the one beside cargo.
    let beside_cargo = || Path::new(env!("CARGO")).with_file_name("rustdoc");
    let mut rustdoc = Command::new(env::var_os("RUSTDOC").map_or_else(beside_cargo, PathBuf::from));
    rustdoc
        .env("RUSTC_BOOTSTRAP", "1")
        .args(["-Zunstable-options", "--output-format=json", "--document-hidden-items"])
        .args(["--edition=2024", "--crate-name=units_si", "--cap-lints=allow"])
        .arg(format!("--extern=units_core={}", core.display()))
        .arg(format!("-Ldependency={}", core.parent().unwrap().display()))
        .arg(format!("--out-dir={}", project.display()))
        .arg(repository().join("units-si/src/lib.rs"));
    output_of(&mut rustdoc);
    fs::read_to_string(project.join("units_si.json")).unwrap().parse().unwrap()
}

/// What a glob import of a module brings: each name, with the id of its item.
fn members<'a>(index: &'a Value, module: &Value) -> Vec<(&'a str, &'a Value)> {
    let mut found = Vec::new();
    for id in index[module.to_string()]["inner"]["module"]["items"].as_array().unwrap() {
        let item = &index[id.to_string()];
        match &item["inner"]["use"] {
            Value::Null => found.push((item["name"].as_str().unwrap(), id)),
            import if import["is_glob"] == true => found.extend(members(index, &import["id"])),
            import => found.push((import["name"].as_str().unwrap(), &import["id"])),
        }
    }
    found.retain(|(name, _)| !name.starts_with("__"));
    found
}

/// Adds a line `path namespace name` for all that is in a module, and in the modules inside it.
fn list(description: &Value, module: &Value, path: &str, lines: &mut BTreeSet<String>) {
    for (name, id) in members(&description["index"], module) {
        let inner = description["index"][id.to_string()]["inner"].as_object();
        let sort = match inner {
            Some(inner) => inner.keys().next().unwrap(),
            None => description["paths"][id.to_string()]["kind"].as_str().unwrap(),
        };
        let namespace = match sort {
            "macro" => "macro",
            "constant" | "static" | "function" => "value",
            _ => "type",
        };
        lines.insert(format!("{path} {namespace} {name}"));
        if sort == "module" {
            list(description, id, &format!("{path}::{name}"), lines);
        }
    }
}

/// In the file, a heading gives the modules and namespaces that have the names below it.
fn released() -> BTreeSet<String> {
    let mut lines = BTreeSet::new();
    for section in include_str!("names.txt").split("\n[").skip(1) {
        let (places, names) = section.split_once("]\n").unwrap();
        for place in places.split(',').map(str::trim) {
            lines.extend(names.split_whitespace().map(|name| format!("{place} {name}")));
        }
    }
    lines
}

#[test]
fn the_prelude_the_units_and_the_tables_have_the_names_of_the_first_release() {
    let description = description();
    let mut found = BTreeSet::new();
    for id in description["index"][description["root"].to_string()]["inner"]["module"]["items"]
        .as_array()
        .unwrap()
    {
        let name = description["index"][id.to_string()]["name"].as_str().unwrap_or_default();
        if ["prelude", "units", "tables"].contains(&name) {
            list(&description, id, name, &mut found);
        }
    }
    let released = released();
    let gone = Vec::from_iter(released.difference(&found));
    let added = Vec::from_iter(found.difference(&released));
    assert!(gone.is_empty() && added.is_empty(), "gone: {gone:#?}\nadded: {added:#?}");
}

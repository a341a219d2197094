//! The manual's links, which must work both in the repository and in rustdoc.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap().replace('\r', "")
}

/// Each page by its name, such as `how-to/arrays`, without the definitions of its labels.
fn pages() -> BTreeMap<String, String> {
    let mut pages = BTreeMap::new();
    for folder in ["", "how-to/"] {
        for entry in fs::read_dir(root().join("docs").join(folder)).unwrap() {
            let file = entry.unwrap().file_name().into_string().unwrap();
            let Some(stem) = file.strip_suffix(".md") else { continue };
            let text = read(&format!("docs/{folder}{file}"));
            let is_definition = |line: &&str| line.starts_with('[') && line.contains("]: ");
            let body: Vec<&str> = text.lines().filter(|line| !is_definition(line)).collect();
            pages.insert(format!("{folder}{stem}"), body.join("\n").trim_end().to_owned());
        }
    }
    pages
}

/// A page without its code.
fn prose(page: &str) -> String {
    page.split("```").step_by(2).flat_map(|text| text.split('`').step_by(2)).collect()
}

fn labels(page: &str) -> BTreeSet<String> {
    prose(page).split("][").skip(1).map(|rest| rest.split(']').next().unwrap().into()).collect()
}

/// The page that a label names, and its `#` with the heading, if any.
fn target(label: &str) -> (&str, &str) {
    label.split_at(label.find('#').unwrap_or(label.len()))
}

fn assert_current(path: &str, text: &str) {
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(root().join(path), text).unwrap();
    }
    assert!(read(path) == text, "{path} is out of date: run this test with UPDATE_DOCS=1");
}

#[test]
fn every_label_is_defined_for_the_repository_and_for_rustdoc() {
    let mut for_rustdoc = BTreeSet::new();
    for (name, page) in pages() {
        assert!(!prose(&page).contains(".md)") && !prose(&page).contains(".md#"), "{name}");
        let up = "../".repeat(name.matches('/').count());
        let mut definitions = String::new();
        for label in labels(&page) {
            let (other, heading) = target(&label);
            let module = other.rsplit('/').next().unwrap().replace('-', "_");
            definitions += &format!("[{label}]: {up}{other}.md{heading}\n");
            for_rustdoc.insert(format!("[{label}]: crate::manual::{module}{heading}\n"));
        }
        let gap = if definitions.is_empty() { "" } else { "\n" };
        assert_current(&format!("docs/{name}.md"), &format!("{page}\n{gap}{definitions}"));
    }
    assert_current("units-si/src/manual_links.md", &String::from_iter(for_rustdoc));
}

#[test]
fn every_label_names_a_page_and_one_of_its_headings() {
    let pages = pages();
    let anchor = |heading: &str| {
        let kept = heading.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "");
        format!("#{}", kept.trim().to_lowercase().replace(' ', "-"))
    };
    for (name, page) in &pages {
        for label in labels(page) {
            let (other, heading) = target(&label);
            let other = pages.get(other).unwrap_or_else(|| panic!("{name}: no page {label}"));
            let mut headings = other.lines().filter(|line| line.starts_with("##")).map(anchor);
            assert!(heading.is_empty() || headings.any(|it| it == heading), "{name}: {label}");
        }
    }
}

#[test]
fn every_page_is_in_rustdoc_and_in_the_readme() {
    let (modules, readme) = (read("units-si/src/manual.rs"), read("README.md"));
    for name in pages().keys() {
        assert!(modules.contains(&format!(" \"{name}\"\n")), "{name}");
        assert!(readme.contains(&format!("(docs/{name}.md)")), "{name}");
    }
}

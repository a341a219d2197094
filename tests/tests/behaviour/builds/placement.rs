//! Each sort of table, with every form of row, in each place where an item can stand.

use super::{cargo, project, renamed_si, run_program};
use std::fs;

/// A name, and a file of three parts with `---` between them: the tables, statements that check
/// them, and statements that check two copies of them.
const SUBJECTS: [(&str, &str); 3] = [
    ("system", include_str!("placement/system.in")),
    ("extension", include_str!("placement/extension.in")),
    ("units", include_str!("placement/units.in")),
];

/// In each, `ITEMS` is the tables with a function `check`, and `FILE` is a file of those. `BODY` is
/// the tables and their checks, as statements.
const PLACES: [(&str, &str); 5] = [
    ("ITEMS", "check();"),
    ("/** A module. */ pub mod inner { ITEMS }", "inner::check();"),
    ("mod private { ITEMS }", "private::check();"),
    ("mod local { pub(super) fn run() { BODY } }", "local::run();"),
    (
        "macro_rules! body { () => {{ BODY }}; } mod made { pub(super) fn run() { body!() } }",
        "made::run();",
    ),
];

/// Each makes two modules, `ONE` and `TWO`, from the very same tokens.
const COPIES: [&str; 3] = [
    "macro_rules! copies { ($($name:ident)*) => { $(mod $name { ITEMS })* }; } copies!(ONE TWO);",
    "mod ONE { include!(FILE); } mod TWO { include!(FILE); }",
    "#[path = FILE] mod ONE; #[path = FILE] mod TWO;",
];

/// No table allows one of these, nor is caught by it.
const LINTS: &str = "#![deny(warnings)] #![forbid(
    dead_code, missing_copy_implementations, missing_debug_implementations, missing_docs,
    non_camel_case_types, non_local_definitions, non_snake_case, non_upper_case_globals,
    unused_imports, unused_macros, unused_qualifications, unreachable_pub, unsafe_code,
)]";

/// A table at a fixed path, for the others to include.
const SHELF: &str = r#"mod shelf { si::unit! { pub mod racks; si::prelude::Length { rack_unit "RU" = 0.04445; } } }"#;

struct Subject {
    items: String,
    body: String,
    of_copies: String,
}

impl Subject {
    fn new(source: &str) -> Self {
        let parts = Vec::from_iter(source.split("---"));
        let [tables, checks, of_copies] = parts[..] else { panic!("a subject has three parts") };
        let items = format!("{tables} pub(crate) fn check() {{ {checks} }}");
        let body = format!("{tables}{checks}");
        let lines = body.lines().filter(|line| !line.ends_with("// not in a function"));
        Self { items, body: Vec::from_iter(lines).join("\n"), of_copies: of_copies.into() }
    }

    fn program(&self, file: &str) -> String {
        let (mut items, mut calls): (String, String) = PLACES.into_iter().unzip();
        for (place, copies) in COPIES.into_iter().enumerate() {
            let named = |text: &str| {
                text.replace("ONE", &format!("one{place}")).replace("TWO", &format!("two{place}"))
            };
            items += &named(copies);
            calls += &named(&format!("ONE::check(); TWO::check(); {}", self.of_copies));
        }
        let items = items.replace("FILE", &format!("{file:?}"));
        let items = items.replace("ITEMS", &self.items).replace("BODY", &self.body);
        format!("//! A program.\n{LINTS}\n{SHELF}\n{items}\nfn main() {{ {calls} }}")
    }

    /// With no `main`, rustdoc puts it in a function, and there is no module for `SHELF`.
    fn doctests(&self) -> String {
        let in_function = self.body.replace("crate::shelf::racks", "si::units").replace("RU", "m");
        let with_main = format!("{SHELF}{}\nfn main() {{ check(); }}", self.items);
        [in_function, with_main].map(|test| format!("```\n{test}\n```\n")).concat()
    }
}

#[test]
fn every_table_works_in_every_place() {
    let project = project("placement", &renamed_si(), "fn main() {}");
    let write = |path: &str, text: &str| fs::write(project.join("src").join(path), text).unwrap();
    fs::create_dir_all(project.join("src/bin")).unwrap();
    let mut page = String::new();
    for (name, source) in SUBJECTS {
        let subject = Subject::new(source);
        let file = format!("{name}.in");
        write(&format!("bin/{file}"), &subject.items);
        write(&format!("bin/{name}.rs"), &subject.program(&file));
        cargo(&project, &["run", "--offline", "--bin", name]);
        page += &subject.doctests();
    }
    write("page.md", &page);
    write("lib.rs", r#"#![doc = include_str!("page.md")]"#);
    let report = cargo(&project, &["test", "--offline", "--doc"]);
    assert!(!report.contains("FAILED") && report.matches("... ok").count() == 6, "{report}");
}

/// The two copies have the same name, version and tokens.
#[test]
fn a_library_and_its_test_build_have_tables_of_their_own() {
    let library = r#"
        si::unit! { pub mod racks; si::prelude::Length { rack_unit "RU" = 2; } }
        #[test]
        fn both() { assert_eq!(racks::RU!(1.0), helper::twin::racks::RU!(1.0)); }"#;
    let manifest = format!("{}\n[dev-dependencies]\nhelper.path = 'helper'", renamed_si());
    let project = project("twin", &manifest, "fn main() {}");
    let helper = "[package]\nname = 'helper'\nedition = '2024'\n[dependencies]\ntwin.path = '..'";
    fs::create_dir_all(project.join("helper/src")).unwrap();
    fs::write(project.join("helper/Cargo.toml"), helper).unwrap();
    fs::write(project.join("helper/src/lib.rs"), "pub use twin;").unwrap();
    fs::write(project.join("src/lib.rs"), library).unwrap();
    assert!(cargo(&project, &["test", "--offline", "--lib"]).contains("1 passed"));
}

#[test]
fn a_table_has_the_same_identity_in_every_build() {
    let source = r#"si::quantity! { pub system S; base Size = "z"; }
        fn main() { println!("{} BUILD", <S as si::System>::INFO.id); }"#;
    let identities = ["one", "two"].map(|build| {
        let source = source.replace("BUILD", build);
        let output = cargo(&project("identity", &renamed_si(), &source), &["run", "--offline"]);
        output.trim().strip_suffix(build).unwrap().to_owned()
    });
    assert_eq!(identities[0], identities[1]);
}

#[test]
fn a_table_may_have_more_conditions_than_the_recursion_limit() {
    let rows = |row: fn(usize) -> String| {
        let condition =
            |place| format!("any({}, target_os = \"{place}\")", ["all()", "any()"][place % 2]);
        String::from_iter(
            (0..300).map(|place| format!("#[cfg({})] {}", condition(place), row(place))),
        )
    };
    let kinds = rows(|place| format!("kind K{place}: Length;"));
    let units = rows(|place| format!("u{place} \"u{place}x\" = {};", place + 1));
    let source = format!(
        r#"#![allow(unexpected_cfgs)]
        si::quantity! {{ pub system S: si::Si; {kinds} }}
        si::unit! {{ pub mod units for S; si::prelude::Length {{ {units} }} }}
        fn main() {{
            assert_eq!(units::u298x!(1.0).stored(), 299.0);
            assert_eq!(units::REGISTRY.units().count(), 150);
            let has = |name| units::REGISTRY.quantity(name).is_some();
            assert!(has("K298") && !has("K299"));
        }}"#
    );
    run_program("conditions", &source);
}

use super::*;
use crate::testing::{messages, squeezed, tokens};

const BASES: &str = r#"base Mass = "kg"; base Length = "m"; base Time = "s";"#;

/// Resolves the last of a chain of tables, whose root has `BASES`.
fn resolve(tables: &[&str]) -> (System, Vec<String>) {
    let source = |(depth, rows)| {
        tokens(&format!("system S{depth}; {} {rows}", if depth == 0 { BASES } else { "" }))
    };
    let mut sources = Vec::from_iter(tables.iter().enumerate().map(source));
    let mut errors = Errors::default();
    let table = Table::parse(sources.pop().unwrap(), &mut errors);
    let system = system(&table.unwrap(), ancestors(&sources).unwrap(), &mut errors);
    (system, messages(errors))
}

fn good(tables: &[&str]) -> System {
    let (system, errors) = resolve(tables);
    assert_eq!(errors, [""; 0]);
    system
}

fn errors(rows: &str) -> Vec<String> {
    resolve(&[rows]).1
}

fn type_of(system: &System, name: &str) -> String {
    system.quantities[system.declarer(system.by_name[name]).unwrap()].name.to_string()
}

/// The words that the compiler is to look up, for each symbol.
fn lookups(system: &System) -> Vec<String> {
    let words = system.symbol_checks.iter().flat_map(|check| &check.readings[0].words);
    words.map(|(word, power)| format!("{word}{power}")).collect()
}

#[test]
fn rows_come_in_any_order() {
    let system = good(&["Force = Mass * Speed / Time; Speed = Length / Time;"]);
    assert_eq!(system.describe(&system.nature(system.by_name["Force"]).dimension), "kg m s^-2");
}

#[test]
fn the_first_equation_owns_its_dimension() {
    let system = good(&["Pace = Speed; Speed = Length / Time; Rate = [0, 1, -1];"]);
    assert_eq!(["Pace", "Rate"].map(|name| type_of(&system, name)), ["Speed", "Speed"]);
}

#[test]
fn an_extension_owns_only_dimensions_with_its_own_bases() {
    let system = good(&["", r#"base Money = "EUR"; Wage = Money / Time; Speed = Length / Time;"#]);
    assert_eq!(type_of(&system, "Wage"), "Wage");
    assert_eq!(system.declarer(system.by_name["Speed"]), None);
}

#[test]
fn a_kind_founds_a_family() {
    let system = good(&["kind Dose = Length^2; Rate = Dose / Time; Total = Rate * Time; \
                         Flow = Length^2 / Time; Share = Dose / Dose;"]);
    let types = ["Rate", "Total", "Flow", "Share"].map(|name| type_of(&system, name));
    assert_eq!(types, ["Rate", "Dose", "Flow", "Dimensionless"]);
}

#[test]
fn the_family_of_an_ancestor_is_closed() {
    let system = good(&["kind Dose = Length^2; Flow = Length^2 / Time;", "Rate = Dose / Time;"]);
    assert_eq!(type_of(&system, "Rate"), "Flow");
}

#[test]
fn an_equation_derives_its_character() {
    let system = good(&["vector R: Length; V = R / Time; A = dot(R, R); T = outer(R, V);"]);
    let characters = ["V", "A", "T"].map(|name| system.nature(system.by_name[name]).character);
    assert_eq!(characters, [Character::Vector, Character::Scalar, Character::Tensor]);
}

#[test]
fn a_narrower_kind_prints_as_its_parent() {
    let system = good(&[r#"Rate = 1 / Time => "Hz"; kind Pitch: Rate;"#]);
    let symbol = system.quantities[system.by_name["Pitch"]].symbol.as_ref();
    assert_eq!(symbol.unwrap().plain.value, "Hz");
}

#[test]
fn the_busiest_base_comes_first_in_types() {
    let system = good(&["A = 1 / Time; B = Length / Time;"]);
    assert_eq!(Vec::from_iter(system.bases.iter().map(|base| base.place)), [2, 1, 0]);
}

#[test]
fn one_mistake_gives_one_error() {
    let errors = errors("A = Lenght; B = A / Time; C = B^2;");
    assert_eq!(errors, ["unknown quantity `Lenght`; did you mean `Length`?"]);
}

#[test]
fn each_mistake_has_its_message() {
    let cases = [
        ("A = B; B = A;", "these rows form a cycle: A -> B -> A"),
        ("A = 1; A = 1;", "the name `A` is given twice"),
        ("Dimensionless = 1;", "is already declared"),
        ("base B = \"m\";", "the symbol `m` is given twice"),
        ("origin O: Time; A = O;", "`O` is an origin, not a quantity"),
        ("vector A: Length; origin O: A;", "write `origin vector O: …`"),
        ("origin vector O: Length, relative \"g\";", "only an origin of scalars"),
        ("origin O: Length, relative \"(g)\";", "no operator or bracket"),
        ("origin O: Length, gauge \"g\";", "expected `relative`"),
        ("base A = \"a\", decibels 1; base B = \"b\", decibels 10;", "already has this"),
        ("origin tensor O: Length;", "not of tensors"),
        ("tensor A: Length; origin vector O: A;", "`A` is a tensor"),
        ("A = Length => \"ft\";", "`A` is an alias of `Length`"),
        ("A = [1, 2, 3, 4];", "there are 4 powers here, and only 3 bases"),
        ("A = Length^16 * Length;", "past the limit"),
        ("A = direction^2;", "only a scalar has powers"),
        ("A = 1 / direction;", "`/` needs a scalar divisor"),
        ("A = direction * direction;", "`*` needs a scalar on one side"),
        ("A = cross(direction, Length);", "there is no `cross` of a vector and a scalar"),
        ("A = magnitude(Length);", "`magnitude` needs a vector"),
        ("A = dot(direction);", "`dot` takes two quantities"),
        ("A = dott(direction, direction);", "did you mean `dot`?"),
        ("scalar A = direction;", "this equation is a vector"),
        ("A = Length^2 => \"u\"; B = Time^2 => \"u\";", "`B` and `A` differ in dimension"),
    ];
    for (rows, message) in cases {
        let errors = errors(rows);
        assert!(errors[0].contains(message), "{rows}: {errors:?}");
    }
}

#[test]
fn a_compound_of_printed_symbols_needs_no_lookup() {
    let system = good(&[r#"Force = "kgm/s2" => "N"; Tension = Force / Length => "N/m";"#]);
    assert_eq!(lookups(&system), ["kg", "m", "s", "N"]);
}

#[test]
fn the_rest_of_a_compound_is_left_to_the_compiler() {
    let system = good(&["", r#"base Money = "EUR"; Wage = Money / Time => "EUR/h";"#]);
    assert_eq!(lookups(&system), ["kg", "m", "s", "EUR", "h^-1"]);
    let check = system.symbol_checks.last().unwrap();
    assert_eq!(squeezed(&check.readings[0].dimension), "&[0,0,-12]");
    assert!(check.complaint.starts_with("`Wage` prints its stored unit as `EUR/h`"));
}

//! Every unit of the catalogue that has a Rust name, beside the `UnitOf` that stands for it.

use super::run_program;
use std::fmt::Write;
use units_si::registry::UnitEntry;
use units_si::{REGISTRY, extra, gauge, levels};

#[test]
fn every_chosen_unit_gives_the_bits_of_its_type() {
    let mut source = include_str!("programs/chosen.rs").to_owned();
    source += "fn main() {\n";
    let modules: [(&str, Vec<UnitEntry>); 4] = [
        ("units", REGISTRY.units().collect()),
        ("extra", extra::REGISTRY.units().collect()),
        ("gauge::units", gauge::units::REGISTRY.units().collect()),
        ("levels::units", levels::units::REGISTRY.units().collect()),
    ];
    let mut count = 0;
    for (module, units) in modules {
        for unit in units {
            let check = match unit.origin() {
                Some("Ambient") => "scale::<si::gauge::Ambient, _>",
                Some(_) => "scale::<si::AbsoluteZero, _>",
                None => "linear",
            };
            for name in rust_names(unit) {
                writeln!(source, "    {check}(si::{module}::{name});").unwrap();
                count += 1;
            }
        }
    }
    assert!(count > 700, "{count}");
    run_program("chosen", &(source + "}\n"));
}

/// Those of a row, and of its prefixed forms. The attosecond's symbol is a keyword.
fn rust_names(unit: UnitEntry) -> impl Iterator<Item = String> {
    let prefixes = unit.prefixes().map(|prefix| prefix.symbol().replace('µ', "u"));
    let names = [String::new()].into_iter().chain(prefixes).map(move |it| it + unit.rust_name());
    names.map(|name| if name == "as" { "attosecond".into() } else { name })
}

//! The catalogue as a whole, and its reference page.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};
use units_si::constants::{self, uncertainty};
use units_si::prelude::*;
use units_si::{REGISTRY, isq};

#[test]
fn chosen_values_match_their_definitions() {
    for (text, target, value) in [
        ("1 acre", "m^2", 4_046.856_422_4),
        ("1 Btu", "J", 1_055.055_852_62),
        ("1 imperial gallon", "L", 4.546_09),
        ("1 troy ounce", "g", 31.103_476_8),
        ("1 ly", "m", 9_460_730_472_580_800.0),
        ("1 statV", "V", 299.792_458),
        ("1 KiB", "bit", 8192.0),
        ("1 R☉", "m", 6.957e8),
        ("1 lbmol", "mol", 453.592_37),
        ("140 mEq/L", "Eq/m^3", 140.0),
        ("60 U", "µkat", 1.0),
        ("1 rps", "rpm", 60.0),
        ("1 data mile", "m", 1828.8),
        ("1 daL", "L", 10.0),
        ("1 GL", "m^3", 1e6),
        ("2.22e12 dpm", "Ci", 1.0),
        ("1 MCi", "PBq", 37.0),
        ("1 ZB", "B", 1e21),
    ] {
        assert_eq!(REGISTRY.convert(text, target), Ok(value), "{text}");
    }
}

#[test]
fn the_solar_mass_follows_from_its_nominal_parameter() {
    let sun = constants::GRAVITATIONAL_CONSTANT * M_sun!(1.0);
    assert!((sun.stored() / 1.327_124_4e20 - 1.0).abs() < 1e-15);
}

#[test]
fn the_bohr_and_the_standard_flows_follow_from_the_constants() {
    use units_si::extra::literals::{bohr, sccm, slm};
    assert_eq!(bohr!(1.0), constants::BOHR_RADIUS);
    let molar_volume = constants::MOLAR_VOLUME_OF_IDEAL_GAS_AT_1_ATM;
    assert!((slm!(1.0) * molar_volume).is_close(q!(1.0 L/min)));
    assert!((sccm!(1.0) * molar_volume).is_close(q!(1.0 mL/min)));
}

#[test]
fn an_equivalent_is_no_mole() {
    assert!(REGISTRY.convert("5 mEq", "mmol").is_err());
}

#[test]
fn the_gas_constant_follows_from_the_defining_constants() {
    assert!((constants::MOLAR_GAS_CONSTANT.stored() / 8.314_462_618_153_24 - 1.0).abs() < 1e-15);
}

#[test]
fn an_uncertainty_has_the_dimension_of_its_constant() {
    assert_eq!(uncertainty::GRAVITATIONAL_CONSTANT, q!(1.5e-15 m^3/(kg*s^2)));
}

#[test]
fn every_factor_is_exact() {
    assert!(REGISTRY.units().all(|unit| unit.factor().is_exact()));
}

#[test]
fn nothing_is_claimed_twice() {
    let mut owners = HashMap::new();
    for unit in REGISTRY.units() {
        for (head, long) in unit.prefixes().map(|it| (it.symbol(), it.name())).chain([("", "")]) {
            let owner = format!("{long}{}", unit.name());
            let symbols = [unit.symbol(), unit.rust_name()]
                .into_iter()
                .chain(unit.other_symbols().iter().copied());
            let names =
                [unit.name(), unit.plural()].into_iter().chain(unit.other_names().iter().copied());
            let symbols = symbols
                .flat_map(|it| [format!("{head}{it}"), format!("{}{it}", head.replace('µ', "u"))]);
            let spellings = symbols.chain(names.map(|it| format!("{long}{it}").to_lowercase()));
            // The arcsecond takes this one from the attosecond on purpose.
            for spelling in spellings.filter(|spelling| spelling != "asec") {
                assert_eq!(
                    *owners.entry(spelling.clone()).or_insert(owner.clone()),
                    owner,
                    "{spelling}"
                );
            }
        }
    }
}

#[test]
fn the_prelude_leaves_the_macros_of_std_alone() {
    assert_eq!((stringify!(m), concat!(1, 2), cfg!(test)), ("m", "12", true));
    assert_eq!(line!().to_string(), std::line!().to_string());
    assert!(matches!(file!().rsplit_once('.'), Some((_, "rs"))));
}

fn reference_page() -> Result<String, std::fmt::Error> {
    let mut page = String::from(
        "# Catalogue\n\nGenerated from the tables by `UPDATE_DOCS=1 cargo test --test behaviour catalogue::`.\n\n\
         ## Units\n\nA factor is exact, and in stored units. Where one word means several units, the unit's own docs \
         say which.\n\n| name | symbol | Rust name | also | quantity | definition | factor | prefixes |\n|---|---|---|---|---|---|---|---|\n",
    );
    let extra = units_si::extra::REGISTRY.units().map(|unit| ("extra::", unit));
    for (module, unit) in REGISTRY.units().map(|unit| ("", unit)).chain(extra) {
        let also = [unit.other_symbols(), unit.other_names()].concat().join(", ");
        let prefixes: Vec<&str> = unit.prefixes().map(|it| it.symbol()).collect();
        let prefixes = if prefixes.len() == 24 { "all".into() } else { prefixes.join(" ") };
        let (name, symbol, rust, quantity) =
            (unit.name(), unit.symbol(), unit.rust_name(), unit.quantity().unwrap_or_default());
        writeln!(
            page,
            "| {name} | `{symbol}` | `{module}{rust}` | {also} | {quantity} | `{}` | `{}` | {prefixes} |",
            unit.definition(),
            unit.factor()
        )?;
    }
    page += "\n## Quantities\n\n| name | character | dimension | type |\n|---|---|---|---|\n";
    for quantity in isq::REGISTRY.quantities() {
        let module = if REGISTRY.quantity(quantity.name()).is_some() { "" } else { "isq::" };
        let relation = match (quantity.alias_of(), quantity.parent()) {
            (Some(owner), _) => format!("alias of {}", owner.name()),
            (None, Some(parent)) => format!("narrower than {}", parent.name()),
            (None, None) => if quantity.is_kind() { "kind" } else { "plain" }.into(),
        };
        let character = ["scalar", "vector", "tensor"][quantity.rank() as usize];
        writeln!(
            page,
            "| `{module}{}` | {character} | `{}` | {relation} |",
            quantity.name(),
            quantity.dimension()
        )?;
    }
    page += "\n## Constants\n\nThe values are CODATA's of 2022.\n\n| name | CODATA's name | value | uncertainty |\n|---|---|---|---|\n";
    macro_rules! constants {
        ($($name:ident $row:literal,)*) => {
            [$((stringify!($name), $row, constants::$name.to_string(), uncertainty::$name.stored())),*]
        };
    }
    for (name, row, value, doubt) in include!("conformance/constants.in") {
        let doubt = if doubt == 0.0 { "exact".into() } else { format!("{doubt:.1e}") };
        writeln!(page, "| `{name}` | {row} | `{value}` | {doubt} |")?;
    }
    Ok(page)
}

#[test]
fn the_reference_page_is_current() {
    let (path, page) = (
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/catalogue.md"),
        reference_page().unwrap(),
    );
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap().lines().eq(page.lines()),
        "run this test with UPDATE_DOCS=1"
    );
}

//! The catalogue against outside tables, in the folder that `UNITS_DATA` names.

use std::path::{Path, PathBuf};
use std::{env, fs};
use units_si::constants::{self as c, uncertainty};
use units_si::registry::{QuantityEntry, Rank};
use units_si::{AnyQuantity, REGISTRY, isq};

fn data_folder() -> PathBuf {
    env::var("UNITS_DATA").expect("UNITS_DATA names the folder of reference tables").into()
}

fn read_rows(file: &Path) -> Vec<Vec<String>> {
    let text = fs::read_to_string(file).unwrap();
    text.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect()
}

fn rows(file: &str, count: usize) -> Vec<Vec<String>> {
    let rows = read_rows(&data_folder().join(file));
    assert_eq!(rows.len(), count);
    rows
}

fn check(rows: &[Vec<String>], test: impl Fn(&[String]) -> Result<bool, String>) {
    let wrong = rows.iter().filter_map(|row| {
        Some(test(row)).filter(|it| *it != Ok(true)).map(|it| format!("{row:?}: {it:?}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

fn convert(text: &str, target: &str) -> Result<f64, String> {
    REGISTRY.convert(text, target).map_err(|error| format!("{text} to {target}: {error}"))
}

/// One unit in the last place of a printed number.
fn last_place(number: &str) -> f64 {
    let (digits, ten) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    10_f64.powi(
        ten.parse::<i32>().unwrap() - digits.split_once('.').map_or(0, |it| it.1.len()) as i32,
    )
}

/// The lines `left => right` of a fixture.
fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split_once(" =>").unwrap())
        .map(|it| (it.0, it.1.trim()))
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn nist() {
    let spell = |name: &str| {
        let name = pairs(include_str!("conformance/nist-spellings.txt"))
            .fold(format!("<{name}>"), |name, (from, to)| name.replace(from, to));
        name.replace(['<', '>'], "")
    };
    check(&rows("nist-sp811.tsv", 445), |row| {
        // These names mean a time or a pressure here, so go by the symbol.
        let from = match &*row[2] {
            "′" | "″" | "lb/ft^2" => row[2].clone(),
            _ => spell(&row[1]),
        };
        let (found, listed) =
            (convert(&format!("1 {from}"), &spell(&row[3]))?, row[5].parse::<f64>().unwrap());
        let tolerance = match &*row[1] {
            // NIST's values predate the SI of 2019, which fixed the elementary charge.
            "electronvolt" | "faraday (based on carbon 12)" => listed * 5e-7,
            // NIST multiplied the perm before it was rounded to the digits that it prints.
            "perm inch (0 °C)" | "perm inch (23 °C)" => last_place(&row[5]),
            _ if row[6] == "yes" => listed * 1e-15,
            _ => last_place(&row[5]) * 0.500_001,
        };
        if (found - listed).abs() <= tolerance { Ok(true) } else { Err(found.to_string()) }
    });
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn expressions() {
    check(&rows("expressions.tsv", 277), |row| {
        // The tools that gave these values round the parsec, the oersted and the dalton.
        let rounded = ["pc", "parsec", "Oe", " Da"].iter().any(|unit| row[0].contains(unit));
        let ratio = convert(&row[0], &row[1])? / row[2].parse::<f64>().unwrap();
        Ok((ratio - 1.0).abs() <= if rounded { 1e-9 } else { 1e-12 })
    });
}

/// What each release printed, and the value that it must always have.
#[test]
#[ignore = "needs UNITS_DATA"]
fn text_that_the_releases_printed() {
    let files = fs::read_dir(data_folder().join("../released")).unwrap();
    let rows = Vec::from_iter(files.flat_map(|file| read_rows(&file.unwrap().path())));
    assert!(rows.len() >= 2418 + 170, "a release is missing");
    check(&rows, |row| {
        let (found, listed) = (convert(&row[0], &row[1])?, row[2].parse::<f64>().unwrap());
        if found == listed { Ok(true) } else { Err(format!("{found:e}")) }
    });
}

/// How many of `target` are in one `text`, or `None` if the text is refused.
fn size_of_spelling(text: &str, target: &str) -> Option<f64> {
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return convert(&format!("1 {text}"), target).ok();
    }
    let (unit, target) = (REGISTRY.unit(text).ok()?, REGISTRY.unit(target).unwrap());
    assert_eq!(unit.dimension(), target.dimension(), "{text}");
    Some(unit.factor().to_f64() / target.factor().to_f64())
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn spellings_of_other_software() {
    // UnitsNet's solar mass is not the IAU's: it is 0.05% greater.
    let rows = Vec::from_iter(rows("spellings.tsv", 4686).into_iter().filter(|row| row[1] != "M⊙"));
    check(&rows, |row| {
        let tolerance = if row[0] == "qudt" { 5e-5 } else { 1e-6 };
        let error =
            size_of_spelling(&row[1], &row[2]).map(|it| it / row[3].parse::<f64>().unwrap() - 1.0);
        Ok(error.is_none_or(|error| error.abs() <= tolerance))
    });
    for (source, percent) in [
        ("unitsnet", 82),
        ("qudt", 89),
        ("dbc", 84),
        ("cf", 100),
        ("cmip6", 100),
        ("modelica", 100),
    ] {
        let own = Vec::from_iter(rows.iter().filter(|row| row[0] == source));
        let read = own.iter().filter(|row| size_of_spelling(&row[1], &row[2]).is_some()).count();
        assert!(read > 0 && read * 100 >= own.len() * percent, "{source}: {read} of {}", own.len());
    }
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn codata() {
    macro_rules! constants {
        ($($name:ident $row:literal,)*) => { [$(($row, c::$name.into(), uncertainty::$name.into())),*] };
    }
    let known: &[(&str, AnyQuantity, AnyQuantity)] = &include!("conformance/constants.in");
    let (h, light, k): (AnyQuantity, AnyQuantity, AnyQuantity) =
        (c::PLANCK_CONSTANT.into(), c::SPEED_OF_LIGHT.into(), c::BOLTZMANN_CONSTANT.into());
    let one = light / light;
    check(&rows("codata-2022.tsv", 355), |row| {
        let parse =
            |text: &str| REGISTRY.parse(&format!("1 {text}")).map_err(|error| error.to_string());
        let unit = match &*row[3] {
            "MeV/c" => parse("MeV")? / light,
            "(GeV/c^2)^-2" => (parse("GeV")? / light / light).try_powi(-2).unwrap(),
            unit => parse(unit)?,
        };
        let own = known.iter().find(|it| it.0 == row[0]);
        let (value, doubt) = if let Some(found) = own {
            (found.1, found.2)
        } else if let Some(pair) = row[0].strip_suffix(" relationship") {
            let from = parse(pair.split('-').next().unwrap())?;
            (from, from * 0.0)
        } else {
            // The row restates the constant whose name is the longest start of its own.
            let name = pairs(include_str!("conformance/codata-restated.txt"))
                .find(|it| it.0 == row[0])
                .map_or(&*row[0], |it| it.1);
            let found = known
                .iter()
                .filter(|it| name.starts_with(it.0))
                .max_by_key(|it| it.0.len())
                .ok_or("no constant")?;
            (found.1, found.2)
        };
        // A restatement may give an energy as a mass, a frequency, a wavenumber or a temperature.
        let bridges = [one, light * light, h, h * light, k];
        let ways = bridges.iter().flat_map(|&a| bridges.map(|b| a / b)).take(if own.is_some() {
            1
        } else {
            25
        });
        let mut scale = ways
            .map(|way| way / unit)
            .find(|&scale| (value * scale).dimension().is_dimensionless())
            .ok_or("another dimension")?;
        if row[0].contains("gyromag. ratio in MHz/T") {
            scale = scale / std::f64::consts::TAU;
        }
        let (found, doubt) = ((value * scale).stored(), (doubt * scale).stored());
        let (listed, listed_doubt) =
            (row[1].parse::<f64>().unwrap(), row[2].parse::<f64>().unwrap_or(0.0));
        let printed = if row[5] == "yes" { last_place(&row[1]) } else { 0.0 };
        // A restatement agrees within both uncertainties, and the rounding of measured values.
        let restated = if own.is_some() {
            0.0
        } else {
            doubt + listed_doubt + if row[4] == "yes" { 0.0 } else { listed.abs() * 1e-11 }
        };
        let same_doubt = own.is_none() || (doubt - listed_doubt).abs() <= listed_doubt * 1e-14;
        if (found - listed).abs() <= printed + restated + listed.abs() * 1e-15 && same_doubt {
            Ok(true)
        } else {
            Err(format!("{found:e} ± {doubt:e}"))
        }
    });
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn uom_quantities() {
    check(&rows("uom-quantities.tsv", 117), |row| {
        let exponents: Vec<String> = REGISTRY
            .quantity(&row[0])
            .ok_or("missing")?
            .dimension()
            .exponents()
            .map(|it| it.1.to_string())
            .collect();
        Ok([3, 2, 4, 5, 6, 7, 8].iter().map(|&axis| &exponents[axis]).eq(&row[1..]))
    });
}

#[test]
#[ignore = "needs UNITS_DATA"]
fn isq_quantities() {
    let find = |name: &str| {
        let name = name.trim_start_matches('~').trim_end_matches(" [P]").replace('_', "");
        isq::REGISTRY
            .quantities()
            .find(|it| it.name().eq_ignore_ascii_case(&name))
            .ok_or(format!("no {name}"))
    };
    check(&rows("isq-quantities.tsv", 325), |row| {
        let found = find(&row[0])?;
        let rank = match &*row[2] {
            "vector" => Rank::One,
            "tensor" => Rank::Two,
            _ => Rank::Zero,
        };
        // Angles and information are bases here, and dimensionless in ISO 80000.
        let has_axis =
            ["angular_measure", "solid_angular_measure", "storage_capacity"].contains(&&*row[0]);
        // A name of the prelude keeps its place there; any other narrows ISO's parent.
        let owner = |it: QuantityEntry| it.alias_of().unwrap_or(it);
        if !row[3].is_empty() && !has_axis && REGISTRY.quantity(owner(found).name()).is_none() {
            let parent = owner(found).parent().map(|it| owner(it).name());
            if parent != Some(owner(find(&row[3])?).name()) {
                return Err(format!("narrows {parent:?}"));
            }
        }
        let mut relatives =
            row[4].split(", ").chain((!has_axis).then_some(&*row[3])).filter(|it| !it.is_empty());
        relatives.try_fold(found.rank() == rank, |right, name| {
            Ok(right && find(name)?.dimension() == found.dimension())
        })
    });
}

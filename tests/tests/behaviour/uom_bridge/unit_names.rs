//! The rule and the tables of `docs/from-uom.md`, held against every unit of uom.

use super::quantities::every_quantity;
use std::collections::{BTreeMap, BTreeSet};
use units_si::uom_bridge::FromUom;
use units_si::{AnyQuantity, REGISTRY, constants, extra, prelude};

const PAGE: &str = include_str!("../../../../docs/from-uom.md");

/// A unit of uom, with what the bridge makes of one of it.
struct Theirs {
    module: &'static str,
    name: String,
    size: AnyQuantity,
}

/// uom's parser takes the first unit that has a spelling, and a few units repeat another's.
fn own_spelling(units: &[[&'static str; 3]], index: usize) -> &'static str {
    let is_free = |spelling: &&str| !units[..index].as_flattened().contains(spelling);
    units[index].into_iter().find(is_free).expect(units[index][0])
}

fn units_of_uom() -> Vec<Theirs> {
    let mut found = Vec::new();
    macro_rules! collect {
        ($($module:ident $name:ident $(as $ours:ident)?: $unit:ident = $value:expr;)*) => {$(
            collect!(@ $module $name $($ours)?);
        )*};
        // A reading has the units of an interval.
        (@ $module:ident $name:ident TemperaturePoint) => {};
        (@ $module:ident $name:ident) => {
            let units = uom::si::$module::units;
            let spellings = units().map(|it| [it.singular(), it.plural(), it.abbreviation()]);
            let spellings = Vec::from_iter(spellings);
            for (index, unit) in units().enumerate() {
                let name = format!("{unit:?}").split('(').next().unwrap().to_owned();
                let text = format!("1 {}", own_spelling(&spellings, index));
                let size = prelude::$name::from_uom(text.parse::<uom::si::f64::$name>().unwrap());
                found.push(Theirs { module: stringify!($module), name, size: size.into() });
            }
        };
    }
    every_quantity!(collect);
    found
}

/// The constants that uom has as units, or that the page names.
fn constant(name: &str) -> Option<AnyQuantity> {
    macro_rules! named {
        ($($constant:ident)*) => {
            match name {
                $(stringify!($constant) => Some(constants::$constant.into()),)*
                _ => None,
            }
        };
    }
    named! {
        ATOMIC_UNIT_OF_ACTION ATOMIC_UNIT_OF_CHARGE ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOMENT
        ATOMIC_UNIT_OF_ELECTRIC_FIELD ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOMENT ATOMIC_UNIT_OF_LENGTH
        ATOMIC_UNIT_OF_MAGNETIC_DIPOLE_MOMENT ATOMIC_UNIT_OF_VELOCITY AVOGADRO_CONSTANT BOHR_MAGNETON
        BOHR_RADIUS BOLTZMANN_CONSTANT DEUTERON_MAGNETIC_MOMENT ELECTRON_MAGNETIC_MOMENT
        ELEMENTARY_CHARGE HELION_MAGNETIC_MOMENT MOLAR_GAS_CONSTANT MOLAR_VOLUME_OF_IDEAL_GAS_AT_100_KPA
        MUON_MAGNETIC_MOMENT NATURAL_UNIT_OF_VELOCITY NEUTRON_MAGNETIC_MOMENT NUCLEAR_MAGNETON
        PLANCK_CONSTANT PROTON_MAGNETIC_MOMENT REDUCED_PLANCK_CONSTANT RYDBERG_CONSTANT
        SHIELDED_HELION_MAGNETIC_MOMENT SHIELDED_PROTON_MAGNETIC_MOMENT SPEED_OF_LIGHT
        TRITON_MAGNETIC_MOMENT VACUUM_PERMEABILITY VACUUM_PERMITTIVITY
    }
}

fn ratio(number: f64) -> AnyQuantity {
    prelude::Dimensionless::from(number).into()
}

/// The catalogue, as a porter looks things up in it.
#[derive(Default)]
struct Catalogue {
    /// From each long name, as uom would spell it, to the Rust name.
    rust_names: BTreeMap<String, String>,
    /// From each Rust name, to one of that unit.
    sizes: BTreeMap<String, AnyQuantity>,
    prefixes: BTreeMap<&'static str, f64>,
}

impl Catalogue {
    fn new() -> Self {
        let mut catalogue = Self::default();
        for unit in REGISTRY.units().chain(extra::REGISTRY.units()) {
            catalogue.prefixes.extend(unit.prefixes().map(|it| (it.name(), it.factor().to_f64())));
            // The rule takes a scale for its differences.
            let delta = if unit.origin().is_some() { "delta_" } else { "" };
            for (head, long) in unit.prefixes().map(|it| (it.symbol(), it.name())).chain([("", "")])
            {
                let rust_name = format!("{delta}{}{}", head.replace('µ', "u"), unit.rust_name());
                for name in [unit.name()].iter().chain(unit.other_names()) {
                    let name = format!("{long}{name}").to_lowercase().replace([' ', '-'], "_");
                    catalogue.rust_names.entry(name).or_insert(rust_name.clone());
                }
                let size = REGISTRY.parse(&format!("1 {rust_name}")).expect(&rust_name);
                catalogue.sizes.insert(rust_name, size);
            }
        }
        catalogue
    }

    /// A cell of the page, such as `4.0 * PI * sr` or `sr * deg^2 / rad^2`.
    fn evaluate(&self, formula: &str) -> AnyQuantity {
        let factor = |word: &str| {
            let (name, power) = word.split_once('^').unwrap_or((word, "1"));
            let number = name.parse().ok().or((name == "PI").then_some(std::f64::consts::PI));
            let base = number.map(ratio).or(constant(name)).or(self.sizes.get(name).copied());
            base.expect(formula).try_powi(power.parse().unwrap()).unwrap()
        };
        let words = Vec::from_iter(formula.split(' '));
        words[1..].chunks(2).fold(factor(words[0]), |product, step| match step[0] {
            "*" => product * factor(step[1]),
            "/" => product / factor(step[1]),
            _ => panic!("{formula}"),
        })
    }
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

fn section(heading: &str) -> &'static str {
    PAGE.split_once(heading).expect(heading).1.split("\n#").next().unwrap()
}

/// The rows of both tables: each of uom's names in the first cell, with its formula from the last.
fn exceptions() -> BTreeMap<&'static str, &'static str> {
    let tables = ["### The same name, another size", "### Other names"].map(section);
    let mut found = BTreeMap::new();
    for row in tables.iter().flat_map(|table| table.lines()).filter(|it| it.starts_with("| `")) {
        let cells = Vec::from_iter(row.trim_matches('|').split('|'));
        let names = Vec::from_iter(quoted(cells[0]));
        let formulas = Vec::from_iter(quoted(cells[cells.len() - 1]));
        assert_eq!(names.len(), formulas.len(), "{row}");
        found.extend(names.into_iter().zip(formulas));
    }
    found
}

/// The page's rule, which notes the exceptions that it needs.
struct Rule {
    catalogue: Catalogue,
    exceptions: BTreeMap<&'static str, &'static str>,
    used: BTreeSet<&'static str>,
}

impl Rule {
    fn look_up(&mut self, module: &str, name: &str) -> Option<AnyQuantity> {
        let keys = [format!("{module}::{name}"), name.to_owned()];
        let exception = keys.iter().find_map(|key| self.exceptions.get_key_value(&**key));
        if let Some((key, formula)) = exception {
            self.used.insert(key);
            return Some(self.catalogue.evaluate(formula));
        }
        let unit = self.catalogue.rust_names.get(name).map(|it| self.catalogue.evaluate(it));
        let prefix = self.catalogue.prefixes.get(name).copied().map(ratio);
        unit.or(prefix).or_else(|| constant(&name.to_uppercase()))
    }

    fn apply(&mut self, unit: &Theirs) -> Option<AnyQuantity> {
        let words = Vec::from_iter(unit.name.split('_'));
        let (mut product, mut sign, mut power, mut rest) = (ratio(1.0), 1, 1, &words[..]);
        while let [first, after @ ..] = rest {
            let longest = (1..=rest.len()).rev().find_map(|count| {
                Some((self.look_up(unit.module, &rest[..count].join("_"))?, &rest[count..]))
            });
            let Some((factor, after)) = longest else {
                match *first {
                    "per" | "reciprocal" => sign = -1,
                    "square" => power = 2,
                    "cubic" => power = 3,
                    _ => return None,
                }
                rest = after;
                continue;
            };
            (power, rest) = match after {
                ["squared", after @ ..] => (2, after),
                ["cubed", after @ ..] => (3, after),
                _ => (power, after),
            };
            product = product * factor.try_powi(sign * power).unwrap();
            power = 1;
        }
        Some(product)
    }
}

/// Equal to one part in a million, in the seven bases that uom has too.
fn agree(ours: AnyQuantity, theirs: AnyQuantity) -> bool {
    let quotient = ours / theirs;
    let mut exponents = quotient.dimension().exponents().skip(2).take(7);
    (quotient.stored() - 1.0).abs() <= 1e-6 && exponents.all(|it| it.1.to_string() == "0")
}

#[test]
fn the_page_gives_every_unit_of_uom() {
    let mut rule =
        Rule { catalogue: Catalogue::new(), exceptions: exceptions(), used: BTreeSet::new() };
    let mut lacking = BTreeSet::new();
    let mut wrong = String::new();
    let units = units_of_uom();
    assert!(units.len() > 2600);
    for unit @ Theirs { module, name, size } in &units {
        match rule.apply(unit) {
            None => _ = lacking.insert(&**name),
            Some(ours) if agree(ours, *size) => {}
            Some(ours) => wrong += &format!("{module}::{name} is {size}, and not {ours}\n"),
        }
    }
    let listed = BTreeSet::from_iter(quoted(section("### Units that are not here")));
    let mislisted = Vec::from_iter(lacking.symmetric_difference(&listed));
    let unused = Vec::from_iter(rule.exceptions.keys().filter(|it| !rule.used.contains(*it)));
    assert!(
        wrong.is_empty() && mislisted.is_empty() && unused.is_empty(),
        "{wrong}lacking or listed as lacking: {mislisted:?}\nnot in uom: {unused:?}"
    );
}

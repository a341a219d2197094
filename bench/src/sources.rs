//! The programs whose builds are measured.

use crate::project::Library;
use std::collections::BTreeSet;
use units_bench::random::Random;
use units_si::REGISTRY;

pub fn one_line(library: Library) -> &'static str {
    match library {
        Library::Units => "use units_si::prelude::*; fn main() { println!(\"{:?}\", m!(1.0)); }",
        Library::Uom => {
            "use uom::si::{f64::Length, length::meter};
             fn main() { println!(\"{:?}\", Length::new::<meter>(1.0)); }"
        }
        Library::Dimensioned => "fn main() { println!(\"{:?}\", 1.0 * dimensioned::si::M); }",
        Library::Whippyunits => "fn main() { println!(\"{:?}\", whippyunits::quantity!(1.0, m)); }",
    }
}

/// A momentum where a force is wanted.
pub fn mistake(library: Library) -> &'static str {
    match library {
        Library::Units => {
            "use units_si::prelude::*;\nfn main() {}\n\
             fn push(mass: Mass, speed: Speed) -> Force { mass * speed }"
        }
        Library::Uom => {
            "use uom::si::f64::*;\nfn main() {}\n\
             fn push(mass: Mass, speed: Velocity) -> Force { mass * speed }"
        }
        Library::Dimensioned => {
            "use dimensioned::si::*;\nfn main() {}\n\
             fn push(mass: Kilogram<f64>, speed: MeterPerSecond<f64>) -> Newton<f64> { mass * speed }"
        }
        Library::Whippyunits => {
            "use whippyunits::qty;\nfn main() {}\n\
             fn push(mass: qty!(kg), speed: qty!(m / s)) -> qty!(N) { mass * speed }"
        }
    }
}

/// Functions that each multiply and divide three to five quantities.
pub fn formulas(library: Library, count: usize) -> String {
    // Both libraries have these names.
    const QUANTITIES: &str = "Length Mass Time ElectricCurrent Area Volume Velocity Acceleration \
        Force Energy Power Pressure Frequency Momentum ElectricCharge Capacitance";
    let quantities: Vec<&str> = QUANTITIES.split(' ').collect();
    let (module, number) = if library == Library::Uom {
        ("uom::si::f64", "value")
    } else {
        ("units_si::prelude", "stored()")
    };
    let mut source = format!("#![allow(dead_code)]\nuse {module}::*;\nfn main() {{}}\n");
    let mut random = Random(1);
    for function in 0..count {
        let (mut parameters, mut formula) = (String::new(), String::new());
        for name in &["a", "b", "c", "d", "e"][..3 + random.below(3)] {
            parameters += &format!("{name}: {}, ", quantities[random.below(quantities.len())]);
            formula += if formula.is_empty() { "" } else { [" * ", " / "][random.below(2)] };
            formula += name;
        }
        source += &format!("fn f{function}({parameters}) -> f64 {{ ({formula}).{number} }}\n");
    }
    source
}

/// A system and its units, with `times` as many rows of each sort as the SI has.
pub fn tables(times: usize) -> String {
    const BASES: usize = 7;
    let mut random = Random(2);
    let mut quantities: String =
        (0..BASES).map(|at| format!("base Q{at} = \"b{at}\";\n")).collect();
    let mut rows: Vec<[i32; BASES]> =
        (0..BASES).map(|axis| std::array::from_fn(|at| (at == axis).into())).collect();
    let mut seen: BTreeSet<[i32; BASES]> = rows.iter().copied().collect();
    while rows.len() < times * REGISTRY.quantities().count() {
        let (a, b, divides) = (random.below(rows.len()), random.below(BASES), random.below(2));
        let row = std::array::from_fn(|at| rows[a][at] + [1, -1][divides] * rows[b][at]);
        if row.iter().all(|it: &i32| it.abs() <= 4) && row != [0; BASES] && seen.insert(row) {
            quantities += &format!("Q{} = Q{a} {} Q{b};\n", rows.len(), ["*", "/"][divides]);
            rows.push(row);
        }
    }
    let mut units = String::new();
    let prefixes = REGISTRY.units().map(|unit| unit.prefixes().count());
    for (at, prefixes) in prefixes.flat_map(|count| vec![count; times]).enumerate() {
        let option = match prefixes {
            0 => "",
            1..20 => ", prefixes [milli, kilo, mega]",
            _ => ", prefixes si",
        };
        units += &format!("Q{} {{ unit{at} \"x{at}\" = {}{option}; }}\n", at % rows.len(), at + 1);
    }
    format!(
        "units_si::quantity! {{ pub system Large;\n{quantities} }}\n\
         units_si::unit! {{ pub mod units for Large;\n{units} }}\nfn main() {{}}"
    )
}

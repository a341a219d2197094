//! The levels against an outside table, in the folder that `UNITS_DATA` names.

use std::{env, fs};
use units_si::{REGISTRY, levels};

#[test]
#[ignore = "needs UNITS_DATA"]
fn both_registries_convert_every_row() {
    let folder = env::var("UNITS_DATA").expect("UNITS_DATA names the folder of reference tables");
    let table = fs::read_to_string(format!("{folder}/levels.tsv")).unwrap();
    let rows = Vec::from_iter(table.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))));
    assert_eq!(rows.len(), 23);
    for row in rows {
        let [text, target, listed, _] = row[..] else { panic!("{row:?} has not four columns") };
        let listed: f64 = listed.parse().unwrap();
        for found in [levels::REGISTRY.convert(text, target), REGISTRY.convert(text, target)] {
            let is_near = |found: &f64| (found - listed).abs() <= 1e-9 * listed.abs();
            assert!(found.as_ref().is_ok_and(is_near), "{row:?}: {found:?}");
        }
    }
}

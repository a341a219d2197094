//! From the rows of a `unit!` table to its units: names, prefixes and sizes.

mod names;
mod prefixes;
mod sizes;
pub mod spelling;
#[cfg(test)]
mod tests;

use super::model::{Form, Units};
use super::parse::Table;
use crate::errors::Errors;
use names::Namer;
use std::collections::HashMap;

pub use prefixes::built_in as built_in_prefixes;

const MAX_ROWS: usize = 4096;

pub fn units<'a>(table: &'a Table, errors: &mut Errors) -> Units<'a> {
    let prefixes = prefixes::all(table, errors);
    if let Some(row) = table.rows.get(MAX_ROWS) {
        let cure = "split the table, and `include` its parts";
        errors.add(row.names.long.span(), format!("past the limit of {MAX_ROWS} rows: {cure}"));
    }
    let mut namer = Namer::default();
    let rows = table.rows.iter().take(MAX_ROWS).enumerate();
    let all = rows.filter_map(|(place, row)| namer.unit(place, row, errors));
    let (mut for_text, mut units): (Vec<_>, Vec<_>) = all.partition(|unit| unit.row.names.is_text);
    units.append(&mut for_text);
    // A prefixed form yields to any row, so those come after all rows have their names.
    let mut by_rust_name = HashMap::new();
    for (place, unit) in units.iter_mut().enumerate() {
        let chosen = prefixes::chosen(unit.row, &prefixes, errors);
        unit.text_prefixes = chosen.for_text;
        if unit.row.names.is_text {
            continue;
        }
        let bare = Form { unit: place, prefix: None };
        by_rust_name.insert(unit.row.names.rust.value.clone(), bare);
        by_rust_name.extend(unit.delta_name().map(|name| (name, bare)));
        for prefix in chosen.named {
            let form = Form { prefix: Some(prefix), ..bare };
            if let Some(prefixed) = namer.prefixed(form, unit, prefix, &prefixes[prefix], errors) {
                by_rust_name.insert(prefixed.rust_name.clone(), form);
                unit.prefixed.push(prefixed);
            }
        }
    }
    let mut units = Units { prefixes, units, by_rust_name };
    sizes::define(&mut units, errors);
    units
}

//! The sizes of a table's units, as far as the table itself can tell them.

use crate::errors::Errors;
use crate::exponent::Exponent;
use crate::factor::{Factor, PAST_LIMIT};
use crate::order::{self, Need};
use crate::syntax::{Definition, UnitPower};
use crate::unit::model::{Size, Unit, Units};
use crate::unit::parse::Row;

pub fn define(all: &mut Units<'_>, errors: &mut Errors) {
    let needs: Vec<_> = all.units.iter().map(|unit| needs(unit, all)).collect();
    for visit in order::needs_first(&needs) {
        let row = all.units[visit.row].row;
        if let Some(cycle) = visit.cycle {
            let names = cycle.describe(&|unit| all.units[unit].row.names.rust.value.clone());
            errors.add(cycle.span, format!("these units form a cycle: {names}"));
        } else {
            all.units[visit.row].size = size(&row.definition, row, all, errors);
        }
    }
    // An offset may be given in the scale's own steps, so it comes after every size.
    let offset = |unit: &Unit<'_>| {
        let distance = unit.row.zero.as_ref()?.distance.as_ref()?;
        Some(size(distance, unit.row, all, errors))
    };
    let offsets: Vec<Option<Size>> = all.units.iter().map(offset).collect();
    for (unit, offset) in all.units.iter_mut().zip(offsets) {
        unit.offset = offset;
    }
}

fn needs(unit: &Unit<'_>, all: &Units<'_>) -> Vec<Need> {
    let need = |UnitPower { name, .. }: &UnitPower| {
        all.find(name).map(|form| Need { row: form.unit, span: name.span() })
    };
    unit.row.definition.units.iter().filter_map(need).collect()
}

fn size(definition: &Definition, row: &Row, all: &Units<'_>, errors: &mut Errors) -> Size {
    let mut number = Some(definition.number);
    let mut others = Vec::new();
    for unit in &definition.units {
        if all.find(&unit.name).is_some_and(|form| all.units[form.unit].row.level.is_some()) {
            let cure = "write the quantity in a linear unit";
            errors.add(
                unit.name.span(),
                format!("`{}` is a level, and has no size: {cure}", unit.name),
            );
            return Size::ONE;
        }
        match (known_factors(unit, all), unit.power.to_whole()) {
            (Some([size, prefix]), Some(power)) => {
                number = number
                    .and_then(|so_far| so_far.times_power(size, power)?.times_power(prefix, power));
            }
            _ => others.push(unit.clone()),
        }
    }
    let number = number.and_then(Factor::as_size).unwrap_or_else(|| {
        errors.add(definition.span, PAST_LIMIT);
        Factor::ONE
    });
    Size { number, others, needs_check: !has_dimension_of_heading(definition, row, all) }
}

/// The sizes of a unit and of its prefix, if this table knows them in full.
fn known_factors(unit: &UnitPower, all: &Units<'_>) -> Option<[Factor; 2]> {
    let form = all.find(&unit.name)?;
    let size = &all.units[form.unit].size;
    let prefix = form.prefix.map_or(Factor::ONE, |prefix| all.prefixes[prefix].factor);
    size.others.is_empty().then_some([size.number, prefix])
}

/// Numbers alone count stored units, and a unit under the same heading has been checked itself.
fn has_dimension_of_heading(definition: &Definition, row: &Row, all: &Units<'_>) -> bool {
    match &definition.units[..] {
        [] => true,
        [only] if only.power == Exponent::ONE => {
            all.find(&only.name).is_some_and(|form| all.units[form.unit].row.heading == row.heading)
        }
        _ => false,
    }
}

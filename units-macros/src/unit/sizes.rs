//! The sizes of a table's units, as far as the table itself can tell them.

use super::factor::{Factor, PAST_LIMIT};
use super::parse::{Definition, Row};
use super::resolve::Units;
use crate::errors::Errors;
use crate::tokens::Text;

/// A definition, with what this table knows of it worked out.
pub struct Size {
    pub number: Factor,
    /// The units that the compiler multiplies in, with their powers in twelfths.
    pub others: Vec<(Text, i32)>,
    /// Whether its dimension is still to be checked.
    pub checked: bool,
}

impl Size {
    pub const ONE: Self = Self { number: Factor::ONE, others: Vec::new(), checked: false };
}

/// Works out each size after those that it names. The stack is ours, so no chain is too long.
pub fn define(all: &mut Units<'_>, errors: &mut Errors) {
    let mut done = vec![false; all.units.len()];
    for first in 0..all.units.len() {
        let mut stack = vec![first];
        'stack: while let Some(&at) = stack.last()
            && !done[at]
        {
            let (row, mut is_cyclic) = (all.units[at].row, false);
            for (name, _) in &row.definition.units {
                let Some((next, _)) = all.find(&name.value).filter(|it| !done[it.0]) else {
                    continue;
                };
                let mut cycle = String::new();
                for &it in &stack {
                    if it == next || !cycle.is_empty() {
                        cycle += &format!("{} -> ", all.units[it].row.rust_name.value);
                    }
                }
                if cycle.is_empty() {
                    stack.push(next);
                    continue 'stack;
                }
                errors.add(name.span, &format!("these units form a cycle: {cycle}{}", name.value));
                is_cyclic = true;
                break;
            }
            if !is_cyclic {
                all.units[at].size = size(&row.definition, row, all, errors);
            }
            done[at] = true;
            stack.pop();
        }
    }
    for at in 0..all.units.len() {
        let row = all.units[at].row;
        if let Some(distance) = row.zero.as_ref().and_then(|zero| zero.distance.as_ref()) {
            all.units[at].zero = Some(size(distance, row, all, errors));
        }
    }
}

fn size(definition: &Definition, row: &Row<'_>, all: &Units<'_>, errors: &mut Errors) -> Size {
    let mut size = Size { checked: !definition.units.is_empty(), ..Size::ONE };
    let mut number = Some(definition.number);
    for (name, power) in &definition.units {
        if let Some((at, prefix)) = all.find(&name.value) {
            let unit = &all.units[at];
            let is_alone = definition.units.len() == 1 && *power == 12;
            size.checked &= !(is_alone && unit.row.heading == row.heading);
            if power % 12 == 0 && unit.size.others.is_empty() {
                let prefix = prefix.map_or(Factor::ONE, |at| all.prefixes[at].factor);
                number = number
                    .and_then(|it| it.with(unit.size.number, power / 12)?.with(prefix, power / 12));
                continue;
            }
        }
        size.others.push((name.clone(), *power));
    }
    match number.and_then(|it| it.within(300.0)) {
        Some(number) => size.number = number,
        None => errors.add(definition.span, PAST_LIMIT),
    }
    size
}

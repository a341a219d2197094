//! The checks on a `unit!` table: names, prefixes and definitions.

use super::factor::{Factor, PAST_LIMIT};
use super::parse::{Definition, Row, Table};
use super::prefixes::{self, Prefix};
use super::spelling::{folded, is_name, plural};
use crate::emit::{Words, is_identifier};
use crate::errors::{Errors, unknown};
use proc_macro2::{Ident, Span};
use std::collections::HashMap;

const MAX_ROWS: usize = 4096;
const MAX_PREFIXES: usize = 64;
/// A literal with one of these names would clash wherever the table is imported.
const RESERVED: &str = "q quantity unit pi literals REGISTRY assert assert_eq assert_ne cfg column compile_error concat dbg \
    debug_assert env eprint eprintln file format include line matches module_path panic print println stringify todo \
    unimplemented unreachable vec write writeln";

pub struct Units<'a> {
    pub prefixes: Vec<Prefix>,
    pub units: Vec<Unit<'a>>,
}

pub struct Unit<'a> {
    pub row: &'a Row,
    pub name: String,
    pub plural: String,
    pub rust_name: String,
    pub symbols: Vec<String>,
    pub names: Vec<String>,
    pub prefixed: Vec<Prefixed>,
    pub size: Size,
    pub zero: Option<Size>,
}

pub struct Prefixed {
    pub prefix: usize,
    pub rust_name: String,
    /// Whether its symbol belongs to another unit.
    pub spelled: bool,
    pub symbols: Vec<String>,
}

/// A definition, with what this table knows of it worked out.
#[derive(Clone)]
pub struct Size {
    pub number: Factor,
    /// The units that the compiler multiplies in, with their powers in twelfths.
    pub others: Vec<(Ident, i32)>,
    /// Whether its dimension is still to be checked.
    pub checked: bool,
}

/// Who has each spelling of one sort.
#[derive(Default)]
struct Claims(HashMap<String, (usize, Span)>);

impl Claims {
    /// Gives `spelling` to `row`, or reports who has it.
    fn claim(
        &mut self,
        what: &str,
        spelling: &str,
        row: usize,
        span: Span,
        errors: &mut Errors,
    ) -> bool {
        let &mut (owner, first) = self.0.entry(spelling.into()).or_insert((row, span));
        if owner != row {
            errors.twice(&format!("the {what} `{spelling}`"), first, span);
        }
        owner == row
    }
}

pub fn units<'a>(table: &'a Table, errors: &mut Errors) -> Units<'a> {
    let mut prefixes = prefixes::built_in();
    let mut taken = Claims::default();
    for (at, (prefix, span)) in table.prefixes.iter().enumerate() {
        if prefixes[..32].iter().any(|it| it.name == prefix.name || it.set == prefix.set) {
            errors.add(*span, "this prefix, or its set, has the name of a built-in one");
        } else if taken.claim("prefix", &prefix.name, at, *span, errors) {
            prefixes.push(prefix.clone());
        }
    }
    if let Some(row) = table.rows.get(MAX_ROWS) {
        errors.add(
            row.name.span(),
            format!("past the limit of {MAX_ROWS} rows: split the table, and `include` its parts"),
        );
    }
    let mut claims = <[Claims; 3]>::default();
    let rows = table.rows.iter().take(MAX_ROWS).enumerate();
    let mut units: Vec<Unit<'_>> =
        rows.filter_map(|(at, row)| name(at, row, &mut claims, errors)).collect();
    let [_, symbols, rust_names] = &claims;
    let mut shared = [Claims::default(), Claims::default()];
    for (at, unit) in units.iter_mut().enumerate() {
        for prefix in chosen(unit.row, &prefixes, errors) {
            let Prefix { name, symbol, also, rust, .. } = &prefixes[prefix];
            let heads = [symbol, if also.len() > 3 { symbol } else { also }];
            let tails = [&unit.row.symbol.value, &unit.rust_name].into_iter().chain(&unit.symbols);
            let mut forms: Vec<String> =
                tails.flat_map(|tail| heads.map(|head| format!("{head}{tail}"))).collect();
            let (spelled, short) =
                (symbols.0.contains_key(&forms[0]), format!("{rust}{}", unit.rust_name));
            forms.retain(|form| !symbols.0.contains_key(form));
            forms.dedup();
            let yields = !is_identifier(&short)
                || RESERVED.contains_word(&short)
                || rust_names.0.contains_key(&short);
            let rust_name = if yields { format!("{name}{}", unit.row.name) } else { short };
            let (owner, span) = (at * 1000 + prefix, unit.row.symbol.span);
            if let Some(&(_, first)) = rust_names.0.get(&rust_name) {
                errors.twice(&format!("the Rust name `{rust_name}`"), first, span);
            } else if forms.iter().all(|form| shared[0].claim("symbol", form, owner, span, errors))
                && shared[1].claim("Rust name", &rust_name, owner, span, errors)
            {
                unit.prefixed.push(Prefixed { prefix, rust_name, spelled, symbols: forms });
            }
        }
    }
    define(&mut units, &prefixes, errors);
    Units { prefixes, units }
}

/// Claims a row's own spellings. A row that cannot have its names is left out.
fn name<'a>(
    at: usize,
    row: &'a Row,
    [names, symbols, rust_names]: &mut [Claims; 3],
    errors: &mut Errors,
) -> Option<Unit<'a>> {
    let (rust_name, rust_span) = row
        .rust_name
        .as_ref()
        .map_or((row.symbol.value.clone(), row.symbol.span), |it| (it.to_string(), it.span()));
    if !is_identifier(&rust_name) || RESERVED.contains_word(&rust_name) {
        errors.add(rust_span, format!("`{rust_name}` cannot be a unit's Rust name, since it is no ASCII identifier, or is a keyword or a common macro: give another with `as`"));
        return None;
    }
    let name = row.name.to_string().replace('_', " ");
    let free = names.claim("name", &folded(&name), at, row.name.span(), errors)
        && symbols.claim("symbol", &row.symbol.value, at, row.symbol.span, errors)
        && rust_names.claim("Rust name", &rust_name, at, rust_span, errors)
        && symbols.claim("symbol", &rust_name, at, rust_span, errors)
        && (row.zero.is_none()
            || rust_names.claim("Rust name", &format!("delta_{rust_name}"), at, rust_span, errors));
    let size = Size { number: Factor::ONE, others: Vec::new(), checked: false };
    let plural = row.plural.as_ref().map_or_else(|| plural(&name), |it| it.value.clone());
    let mut unit = free.then(|| Unit {
        row,
        name,
        plural,
        rust_name,
        symbols: Vec::new(),
        names: Vec::new(),
        prefixed: Vec::new(),
        size,
        zero: None,
    })?;
    if let Some(plural) = &row.plural {
        names.claim("name", &folded(&plural.value), at, plural.span, errors);
    }
    for also in &row.also {
        if !is_name(&also.value) {
            unit.symbols.extend(
                symbols
                    .claim("symbol", &also.value, at, also.span, errors)
                    .then(|| also.value.clone()),
            );
        } else if names.claim("name", &folded(&also.value), at, also.span, errors) {
            unit.names.extend([also.value.clone(), super::spelling::plural(&also.value)]);
            unit.names.dedup();
        }
    }
    Some(unit)
}

/// The prefixes that a row asks for, by their own names or by their sets'.
fn chosen(row: &Row, prefixes: &[Prefix], errors: &mut Errors) -> Vec<usize> {
    let mut chosen = Vec::new();
    for word in &row.prefixes {
        let text = word.to_string();
        let meant: Vec<usize> = (0..prefixes.len())
            .filter(|&at| prefixes[at].set == text || prefixes[at].name == text)
            .collect();
        if row.zero.is_some() {
            errors.add(word.span(), "a scale with an offset takes no prefixes: give the smaller scale a row and a `zero` of its own");
            return Vec::new();
        } else if meant.is_empty() {
            errors.add(
                word.span(),
                unknown("prefix", &text, prefixes.iter().flat_map(|it| [&*it.set, &*it.name])),
            );
        }
        chosen.extend(meant.into_iter().filter(|at| !chosen.contains(at)).collect::<Vec<_>>());
        if chosen.len() > MAX_PREFIXES {
            errors
                .add(word.span(), format!("past the limit of {MAX_PREFIXES} prefixes on one unit"));
            return Vec::new();
        }
    }
    chosen
}

/// Works out each size after those that it names. The stack is ours, so no chain is too long.
fn define(units: &mut [Unit<'_>], prefixes: &[Prefix], errors: &mut Errors) {
    let mut known = HashMap::new();
    for (at, unit) in units.iter().enumerate() {
        known.insert(unit.rust_name.clone(), (at, Factor::ONE));
        known.extend(
            unit.row
                .zero
                .as_ref()
                .map(|_| (format!("delta_{}", unit.rust_name), (at, Factor::ONE))),
        );
        known.extend(
            unit.prefixed.iter().map(|it| (it.rust_name.clone(), (at, prefixes[it.prefix].factor))),
        );
    }
    let mut done = vec![false; units.len()];
    for first in 0..units.len() {
        let mut stack = vec![first];
        while let Some(&at) = stack.last().filter(|&&at| !done[at]) {
            let row = units[at].row;
            let waits = row.definition.units.iter().find_map(|(name, _)| {
                Some((name, known.get(&name.to_string()).filter(|it| !done[it.0])?.0))
            });
            match waits.map(|(name, next)| (name, next, stack.iter().position(|&it| it == next))) {
                Some((_, next, None)) => {
                    stack.push(next);
                    continue;
                }
                Some((name, _, Some(start))) => {
                    let cycle: String = stack[start..]
                        .iter()
                        .map(|&it| format!("{} -> ", units[it].rust_name))
                        .collect();
                    errors.add(name.span(), format!("these units form a cycle: {cycle}{name}"));
                }
                None => units[at].size = size(&row.definition, row, units, &known, errors),
            }
            done[at] = true;
            stack.pop();
        }
    }
    for at in 0..units.len() {
        let row = units[at].row;
        units[at].zero = row
            .zero
            .as_ref()
            .and_then(|zero| zero.distance.as_ref())
            .map(|it| size(it, row, units, &known, errors));
    }
}

fn size(
    definition: &Definition,
    row: &Row,
    units: &[Unit<'_>],
    known: &HashMap<String, (usize, Factor)>,
    errors: &mut Errors,
) -> Size {
    let (mut number, mut others, mut checked) =
        (Some(definition.number), Vec::new(), !definition.units.is_empty());
    for (name, power) in &definition.units {
        let local = known.get(&name.to_string()).map(|&(at, prefix)| (&units[at], prefix));
        checked &= !(definition.units.len() == 1
            && *power == 12
            && local.is_some_and(|it| it.0.row.heading == row.heading));
        match local {
            Some((unit, prefix)) if power % 12 == 0 && unit.size.others.is_empty() => {
                number = number
                    .and_then(|it| it.with(unit.size.number, power / 12)?.with(prefix, power / 12));
            }
            _ => others.push((name.clone(), *power)),
        }
    }
    let number = number.and_then(|it| it.within(300.0)).unwrap_or_else(|| {
        errors.add(definition.span, PAST_LIMIT);
        Factor::ONE
    });
    Size { number, others, checked }
}

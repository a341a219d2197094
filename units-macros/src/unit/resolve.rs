//! The checks on the names and prefixes of a `unit!` table.

use super::parse::{Row, Table};
use super::prefixes::{self, Prefix};
use super::sizes::{self, Size};
use super::spelling::{folded, is_name, plural};
use crate::errors::{Errors, unknown};
use crate::map::Map;
use crate::syntax::is_identifier;
use proc_macro::Span;

const MAX_ROWS: usize = 4096;
const MAX_PREFIXES: usize = 64;

pub struct Units<'a> {
    pub prefixes: Vec<Prefix>,
    pub units: Vec<Unit<'a>>,
    /// For each Rust name: `form(unit, prefix)`.
    pub forms: Map,
}

pub struct Unit<'a> {
    pub row: &'a Row<'a>,
    pub name: String,
    pub plural: String,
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

/// A unit's place, with that of a prefix if it has one, as one number.
fn form(unit: usize, prefix: Option<usize>) -> usize {
    unit + MAX_ROWS * prefix.map_or(0, |prefix| prefix + 1)
}

impl Units<'_> {
    /// The places of the unit and of the prefix that have this Rust name.
    pub fn find(&self, rust_name: &str) -> Option<(usize, Option<usize>)> {
        let form = self.forms.get(rust_name)?;
        Some((form % MAX_ROWS, (form / MAX_ROWS).checked_sub(1)))
    }
}

/// Whether a literal can have this name. One of `std`'s would clash wherever the table is imported.
#[rustfmt::skip]
fn is_free(name: &str) -> bool {
    is_identifier(name) && !matches!(name, "q" | "quantity" | "unit" | "pi" | "literals" | "REGISTRY"
        | "assert" | "assert_eq" | "assert_ne" | "cfg" | "column" | "compile_error" | "concat" | "dbg"
        | "debug_assert" | "env" | "eprint" | "eprintln" | "file" | "format" | "include" | "line"
        | "matches" | "module_path" | "panic" | "print" | "println" | "stringify" | "todo"
        | "unimplemented" | "unreachable" | "vec" | "write" | "writeln")
}

/// Who has each spelling of one sort.
struct Claims {
    what: &'static str,
    places: Map,
    owners: Vec<(usize, Span)>,
}

impl Claims {
    fn of(what: &'static str) -> Self {
        Self { what, places: Map::default(), owners: Vec::new() }
    }

    fn place(&self, spelling: &str) -> Option<Span> {
        Some(self.owners[self.places.get(spelling)?].1)
    }

    /// Gives `spelling` to `owner`, or reports who has it.
    fn claim(&mut self, spelling: &str, owner: usize, span: Span, errors: &mut Errors) -> bool {
        self.owners.push((owner, span));
        let (earlier, first) = self.owners[self.places.enter(spelling, self.owners.len() - 1)];
        if earlier != owner {
            errors.twice(&format!("the {} `{spelling}`", self.what), first, span);
        }
        earlier == owner
    }
}

struct Resolver<'a> {
    errors: &'a mut Errors,
    names: Claims,
    symbols: Claims,
    rust_names: Claims,
    /// A prefixed form yields to a row, and so is claimed only among the prefixed ones.
    prefixed_symbols: Claims,
    prefixed_rust_names: Claims,
}

pub fn units<'a>(table: &'a Table<'a>, errors: &mut Errors) -> Units<'a> {
    let prefixes = all_prefixes(table, errors);
    if let Some(row) = table.rows.get(MAX_ROWS) {
        let message =
            format!("past the limit of {MAX_ROWS} rows: split the table, and `include` its parts");
        errors.add(row.name.span, &message);
    }
    let mut resolver = Resolver {
        errors,
        names: Claims::of("name"),
        symbols: Claims::of("symbol"),
        rust_names: Claims::of("Rust name"),
        prefixed_symbols: Claims::of("symbol"),
        prefixed_rust_names: Claims::of("Rust name"),
    };
    let mut all = Units { prefixes, units: Vec::new(), forms: Map::default() };
    for at in 0..table.rows.len().min(MAX_ROWS) {
        if let Some(unit) = resolver.unit(at, &table.rows[at]) {
            all.units.push(unit);
        }
    }
    for at in 0..all.units.len() {
        let unit = &mut all.units[at];
        all.forms.enter(&unit.row.rust_name.value, form(at, None));
        if unit.row.zero.is_some() {
            all.forms.enter(&format!("delta_{}", unit.row.rust_name.value), form(at, None));
        }
        for &prefix in &chosen(unit.row, &all.prefixes, resolver.errors) {
            let form = form(at, Some(prefix));
            if let Some(prefixed) = resolver.prefixed(form, unit, prefix, &all.prefixes[prefix]) {
                all.forms.enter(&prefixed.rust_name, form);
                unit.prefixed.push(prefixed);
            }
        }
    }
    sizes::define(&mut all, errors);
    all
}

fn all_prefixes(table: &Table<'_>, errors: &mut Errors) -> Vec<Prefix> {
    let (mut prefixes, mut taken) = (prefixes::built_in(table.name.span), Claims::of("prefix"));
    let built_in = prefixes.len();
    for at in 0..table.prefixes.len() {
        let Prefix { name, set, .. } = &table.prefixes[at];
        if prefixes[..built_in].iter().any(|it| it.name.value == name.value || it.set == *set) {
            errors.add(name.span, "this prefix, or its set, has the name of a built-in one");
        } else if taken.claim(&name.value, at, name.span, errors) {
            prefixes.push(table.prefixes[at].clone());
        }
    }
    prefixes
}

impl Resolver<'_> {
    /// Claims a row's own spellings. A row that cannot have its names is left out.
    fn unit<'a>(&mut self, at: usize, row: &'a Row<'a>) -> Option<Unit<'a>> {
        let Self { errors, names, symbols, rust_names, .. } = self;
        let (rust_name, rust_span) = (&row.rust_name.value, row.rust_name.span);
        if !is_free(rust_name) {
            errors.add(rust_span, &format!("`{rust_name}` cannot be a unit's Rust name, since it is no ASCII identifier, or is a keyword or a common macro: give another with `as`"));
            return None;
        }
        let name = row.name.value.replace('_', " ");
        let free = names.claim(&folded(&name), at, row.name.span, errors)
            && symbols.claim(&row.symbol.value, at, row.symbol.span, errors)
            && rust_names.claim(rust_name, at, rust_span, errors)
            && symbols.claim(rust_name, at, rust_span, errors)
            && (row.zero.is_none()
                || rust_names.claim(&format!("delta_{rust_name}"), at, rust_span, errors));
        if !free {
            return None;
        }
        let mut unit = Unit {
            row,
            plural: plural(&name),
            name,
            symbols: Vec::new(),
            names: Vec::new(),
            prefixed: Vec::new(),
            size: Size::ONE,
            zero: None,
        };
        if let Some(plural) = &row.plural {
            names.claim(&folded(&plural.value), at, plural.span, errors);
            unit.plural = plural.value.clone();
        }
        for also in &row.also {
            if !is_name(&also.value) {
                if symbols.claim(&also.value, at, also.span, errors) {
                    unit.symbols.push(also.value.clone());
                }
            } else if names.claim(&folded(&also.value), at, also.span, errors) {
                add(&mut unit.names, also.value.clone());
                add(&mut unit.names, plural(&also.value));
            }
        }
        Some(unit)
    }

    fn prefixed(
        &mut self,
        form: usize,
        unit: &Unit<'_>,
        at: usize,
        prefix: &Prefix,
    ) -> Option<Prefixed> {
        let (row, span) = (unit.row, unit.row.symbol.span);
        let second = if prefix.also.len() > 3 { &prefix.symbol } else { &prefix.also };
        let mut symbols = Vec::new();
        let mut offer = |tail: &str| {
            for symbol in &[format!("{}{tail}", prefix.symbol), format!("{second}{tail}")] {
                if self.symbols.place(symbol).is_none() {
                    add(&mut symbols, symbol.clone());
                }
            }
        };
        offer(&row.symbol.value);
        offer(&row.rust_name.value);
        for symbol in &unit.symbols {
            offer(symbol);
        }
        let spelled =
            self.symbols.place(&format!("{}{}", prefix.symbol, row.symbol.value)).is_some();
        let mut rust_name = format!("{}{}", prefix.rust, row.rust_name.value);
        if !is_free(&rust_name) || self.rust_names.place(&rust_name).is_some() {
            rust_name = format!("{}{}", prefix.name.value, row.name.value);
        }
        if let Some(first) = self.rust_names.place(&rust_name) {
            self.errors.twice(&format!("the Rust name `{rust_name}`"), first, span);
            return None;
        }
        for symbol in &symbols {
            if !self.prefixed_symbols.claim(symbol, form, span, self.errors) {
                return None;
            }
        }
        let is_free = self.prefixed_rust_names.claim(&rust_name, form, span, self.errors);
        is_free.then_some(Prefixed { prefix: at, rust_name, spelled, symbols })
    }
}

fn add(spellings: &mut Vec<String>, spelling: String) {
    if !spellings.contains(&spelling) {
        spellings.push(spelling);
    }
}

/// The prefixes that a row asks for, by their own names or by their sets'.
fn chosen(row: &Row<'_>, prefixes: &[Prefix], errors: &mut Errors) -> Vec<usize> {
    let mut chosen = Vec::new();
    for word in &row.prefixes {
        if row.zero.is_some() {
            errors.add(word.span, "a scale with an offset takes no prefixes: give the smaller scale a row and a `zero` of its own");
            return Vec::new();
        }
        let mut known = Vec::new();
        for at in 0..prefixes.len() {
            let Prefix { set, name, .. } = &prefixes[at];
            known.extend_from_slice(&[&**set, &*name.value]);
            if (*set == word.value || name.value == word.value) && !chosen.contains(&at) {
                chosen.push(at);
            }
        }
        if !known.contains(&&*word.value) {
            errors.add(word.span, &unknown("prefix", &word.value, &known));
        }
        if chosen.len() > MAX_PREFIXES {
            errors
                .add(word.span, &format!("past the limit of {MAX_PREFIXES} prefixes on one unit"));
            return Vec::new();
        }
    }
    chosen
}

//! Gives each unit its spellings and its Rust names, and sees that no two have the same.

use super::spelling::{folded, is_long_name, plural};
use crate::errors::Errors;
use crate::syntax::{is_identifier, long_name_text};
use crate::unit::model::{Form, Prefix, Prefixed, Size, Unit};
use crate::unit::parse::{Names, Row, TextSpelling};
use proc_macro2::Span;
use std::collections::HashMap;
use syn::ext::IdentExt;

/// What a table's module has besides its units, and the macros that would clash with a literal
/// wherever the table is imported.
#[rustfmt::skip]
const TAKEN: &[&str] = &[
    "q", "quantity", "unit", "pi", "literals", "REGISTRY",
    "assert", "assert_eq", "assert_ne", "cfg", "column", "compile_error", "concat", "dbg",
    "debug_assert", "env", "eprint", "eprintln", "file", "format", "include", "line", "matches",
    "module_path", "panic", "print", "println", "stringify", "todo", "unimplemented",
    "unreachable", "vec", "write", "writeln",
];

fn can_be_rust_name(name: &str) -> bool {
    !TAKEN.contains(&name) && is_identifier(name)
}

/// Who has each spelling of one sort.
struct Claims {
    sort: &'static str,
    owners: HashMap<String, (Form, Span)>,
}

impl Claims {
    fn of(sort: &'static str) -> Self {
        Self { sort, owners: HashMap::new() }
    }

    fn has(&self, spelling: &str) -> bool {
        self.owners.contains_key(spelling)
    }

    /// Gives `spelling` to `owner`, or reports who has it.
    fn claim(&mut self, spelling: &str, owner: Form, span: Span, errors: &mut Errors) -> bool {
        let &mut (first, first_span) = self.owners.entry(spelling.into()).or_insert((owner, span));
        if first != owner {
            errors.twice(&format!("the {} `{spelling}`", self.sort), first_span, span);
        }
        first == owner
    }
}

pub struct Namer {
    names: Claims,
    symbols: Claims,
    rust_names: Claims,
    prefixed_symbols: Claims,
    prefixed_rust_names: Claims,
}

impl Default for Namer {
    fn default() -> Self {
        Self {
            names: Claims::of("name"),
            symbols: Claims::of("symbol"),
            rust_names: Claims::of("Rust name"),
            prefixed_symbols: Claims::of("symbol"),
            prefixed_rust_names: Claims::of("Rust name"),
        }
    }
}

impl Namer {
    /// The unit of a row, with no prefixes and no size yet. A row that cannot have its names is
    /// left out.
    pub fn unit<'a>(
        &mut self,
        place: usize,
        row: &'a Row,
        errors: &mut Errors,
    ) -> Option<Unit<'a>> {
        let Names { is_text, long, symbol, rust, .. } = &row.names;
        if !is_text && !can_be_rust_name(&rust.value) {
            let reason = "it is no ASCII identifier, or is a keyword or a common macro";
            let message = format!(
                "`{}` cannot be a unit's Rust name, since {reason}: give another with `as`",
                rust.value,
            );
            errors.add(rust.span, message);
            return None;
        }
        let name = long_name_text(long).replace('_', " ");
        let mut unit = Unit {
            row,
            plural: row.plural.as_ref().map_or_else(|| plural(&name), |given| given.value.clone()),
            name,
            symbols: Vec::new(),
            names: Vec::new(),
            prefixed: Vec::new(),
            text_prefixes: Vec::new(),
            text: text_spellings(row),
            size: Size::ONE,
            offset: None,
        };
        let form = Form { unit: place, prefix: None };
        let has_its_names = self.names.claim(&folded(&unit.name), form, long.span(), errors)
            && (*is_text
                || self.symbols.claim(&symbol.value, form, symbol.span, errors)
                    && self.rust_names.claim(&rust.value, form, rust.span, errors)
                    && self.symbols.claim(&rust.value, form, rust.span, errors)
                    && unit.delta_name().is_none_or(|delta| {
                        self.rust_names.claim(&delta, form, rust.span, errors)
                    }));
        if !has_its_names {
            return None;
        }
        self.add_spellings(&mut unit, form, errors);
        Some(unit)
    }

    fn add_spellings(&mut self, unit: &mut Unit<'_>, form: Form, errors: &mut Errors) {
        if let Some(plural) = &unit.row.plural {
            self.names.claim(&folded(&plural.value), form, plural.span, errors);
        }
        let unmarked = unit.row.also.iter().map(|also| (also, !is_long_name(&also.value)));
        let marked = unit.row.also_symbols.iter().map(|also| (also, true));
        for (also, is_symbol) in unmarked.chain(marked) {
            if is_symbol {
                if self.symbols.claim(&also.value, form, also.span, errors) {
                    unit.symbols.push(also.value.clone());
                }
            } else if self.names.claim(&folded(&also.value), form, also.span, errors) {
                push_new(&mut unit.names, also.value.clone());
                push_new(&mut unit.names, plural(&also.value));
            }
        }
    }

    /// A unit under a prefix. It gives up each symbol and Rust name that a row has.
    pub fn prefixed(
        &mut self,
        form: Form,
        unit: &Unit<'_>,
        place: usize,
        prefix: &Prefix,
        errors: &mut Errors,
    ) -> Option<Prefixed> {
        let Names { long, symbol, rust, .. } = &unit.row.names;
        let span = symbol.span;
        let symbols = self.prefixed_symbols(unit, prefix);
        let is_spelled_out = self.symbols.has(&format!("{}{}", prefix.symbol, symbol.value));
        let mut rust_name = format!("{}{}", prefix.rust, rust.value);
        if self.rust_names.has(&rust_name) || !can_be_rust_name(&rust_name) {
            rust_name = format!("{}{}", prefix.name.unraw(), long.unraw());
        }
        if let Some(&(_, first)) = self.rust_names.owners.get(&rust_name) {
            errors.twice(&format!("the Rust name `{rust_name}`"), first, span);
            return None;
        }
        let has_its_names =
            symbols.iter().all(|symbol| self.prefixed_symbols.claim(symbol, form, span, errors))
                && self.prefixed_rust_names.claim(&rust_name, form, span, errors);
        has_its_names.then_some(Prefixed { prefix: place, rust_name, is_spelled_out, symbols })
    }

    fn prefixed_symbols(&self, unit: &Unit<'_>, prefix: &Prefix) -> Vec<String> {
        let names = &unit.row.names;
        let second_head = if prefix.also.len() > 3 { &prefix.symbol } else { &prefix.also };
        let mut symbols = Vec::new();
        for tail in [&names.symbol.value, &names.rust.value].into_iter().chain(&unit.symbols) {
            for head in [&prefix.symbol, second_head] {
                push_new(&mut symbols, format!("{head}{tail}"));
            }
        }
        symbols.retain(|symbol| !self.symbols.has(symbol));
        symbols
    }
}

/// These may be those of other units too, and so are not claimed.
fn text_spellings(row: &Row) -> Vec<TextSpelling> {
    let mut spellings = Vec::new();
    for spelling in &row.text {
        let value = &spelling.text;
        spellings.push(spelling.clone());
        // A qualifier or a capital at the end is no noun: `gal (US)`, `degree Kelvin`.
        let last_word = value.rsplit(' ').next().unwrap_or_default();
        if !spelling.is_marked_symbol
            && is_long_name(value)
            && last_word.chars().all(char::is_lowercase)
            && plural(value) != *value
        {
            spellings.push(TextSpelling { text: plural(value), ..*spelling });
        }
    }
    spellings
}

fn push_new(spellings: &mut Vec<String>, spelling: String) {
    if !spellings.contains(&spelling) {
        spellings.push(spelling);
    }
}

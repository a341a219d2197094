//! From the rows of a `quantity!` table to a system: names, cycles, families and owners.

mod dimension_string;
mod equation;
mod owners;
mod symbol_checks;
mod symbol_text;
#[cfg(test)]
mod tests;

use super::dimension::Dimension;
use super::model::{Base, Character, Id, Mark, Nature, Origin, Symbol, System};
use super::parse::{Body, Derived, Row, Source, Table};
use crate::errors::{Errors, unknown};
use crate::order::{self, Need};
use crate::syntax::Text;
use proc_macro2::{Ident, Span, TokenStream};
use std::collections::HashMap;
use std::fmt::Display;
use syn::Result;

pub use symbol_text::typographic;

const MAX_BASES: usize = 16;
/// The modules that the macro makes, and the unit vector of equations.
const RESERVED: [&str; 4] = ["kind", "vector", "tensor", "direction"];

struct Resolver<'a> {
    table: &'a Table,
    system: System,
    errors: &'a mut Errors,
    /// The row that has each name.
    rows: HashMap<String, usize>,
}

/// The system that a chain of tables makes. Their mistakes were reported where they stand.
pub fn ancestors(tables: &[TokenStream]) -> Result<Option<System>> {
    let mut errors = Errors::default();
    tables.iter().try_fold(None, |parent, tokens| {
        let table = Table::parse(tokens.clone(), &mut errors)?;
        Ok(Some(quantities(&table, parent, &mut errors)))
    })
}

pub fn system(table: &Table, parent: Option<System>, errors: &mut Errors) -> System {
    let mut system = quantities(table, parent, errors);
    if !table.lacks_base {
        system.symbol_checks = symbol_checks::all(&system, &table.header.name, errors);
    }
    system
}

fn quantities(table: &Table, parent: Option<System>, errors: &mut Errors) -> System {
    let system = parent.map_or_else(|| root(table.header.name.span()), extension);
    let mut resolver = Resolver { table, system, errors, rows: HashMap::new() };
    let declared: Vec<bool> = (0..table.rows.len()).map(|row| resolver.declare(row)).collect();
    let needs: Vec<_> = table.rows.iter().map(|row| resolver.needs(row)).collect();
    for visit in order::needs_first(&needs) {
        if let Some(cycle) = visit.cycle {
            let names = cycle.describe(&|row| table.rows[row].name.to_string());
            resolver.errors.add(cycle.span, format!("these rows form a cycle: {names}"));
        } else if declared[visit.row] {
            resolver.resolve(visit.row);
        }
    }
    let mut system = resolver.system;
    owners::choose(&mut system, table);
    owners::inherit_symbols(&mut system, errors);
    place_bases(&mut system);
    system
}

fn root(span: Span) -> System {
    let mut system = System::default();
    system.push(&Ident::new("Dimensionless", span), None, Nature::default());
    system
}

fn extension(parent: System) -> System {
    let first_own = parent.quantities.len();
    System { depth: parent.depth + 1, first_own, origins: Vec::new(), ..parent }
}

impl Resolver<'_> {
    /// Gives a row its name, if that is free. A base needs no other row, and so is added at once.
    fn declare(&mut self, row: usize) -> bool {
        let Row { name, body, .. } = &self.table.rows[row];
        let text = name.to_string();
        if let Some(&first) = self.rows.get(&text) {
            let first = self.table.rows[first].name.span();
            self.errors.twice(&format!("the name `{name}`"), first, name.span());
            return false;
        }
        let is_reserved = *name == self.table.header.name || RESERVED.contains(&text.as_str());
        if is_reserved || self.system.by_name.contains_key(&text) {
            let message = "is already declared, by the system itself or by one that it extends";
            self.errors.add(name.span(), format!("`{name}` {message}"));
            return false;
        }
        self.rows.insert(text, row);
        if let Body::Base { symbol, mark } = body {
            self.add_base(row, symbol, *mark);
        }
        true
    }

    fn add_base(&mut self, row: usize, symbol: &Text, mark: Option<Mark>) {
        let name = &self.table.rows[row].name;
        let bases = &self.system.bases;
        let measure = |mark: Option<Mark>| mark.map(|mark| mark.measure);
        let is_marked = |base: &Base| mark.is_some() && measure(base.mark) == measure(mark);
        match bases.iter().find(|base| base.symbol.value == symbol.value) {
            Some(first) if self.system.is_own(first) => {
                let what = format!("the symbol `{}`", symbol.value);
                self.errors.twice(&what, first.symbol.span, symbol.span);
            }
            None if !bases.iter().any(is_marked) => {}
            _ => self.errors.add(name.span(), "another base already has this symbol or this mark"),
        }
        let axis = bases.len();
        if axis == MAX_BASES {
            let limit = format!("a system and its ancestors have at most {MAX_BASES} bases");
            return self.errors.add(name.span(), format!("past the limit: {limit}"));
        }
        let nature = Nature { dimension: Dimension::of_base(axis), ..Nature::default() };
        let quantity = self.system.push(name, Some(row), nature);
        self.system.quantities[quantity].symbol =
            Some(Symbol { plain: symbol.clone(), typographic: None });
        self.system.bases.push(Base { quantity, symbol: symbol.clone(), mark, place: axis });
    }

    /// The rows of this table that `row` names.
    fn needs(&self, row: &Row) -> Vec<Need> {
        let names = match &row.body {
            Body::Derived(Derived { source: Source::Equation(expr), .. }) => equation::names(expr),
            Body::Derived(Derived { source: Source::Parent(name), .. })
            | Body::Origin { quantity: name, .. } => vec![name],
            Body::Base { .. } | Body::Broken => Vec::new(),
        };
        let need = |name: &Ident| {
            self.rows.get(&name.to_string()).map(|&row| Need { row, span: name.span() })
        };
        names.into_iter().filter_map(need).collect()
    }

    fn resolve(&mut self, row: usize) -> Option<()> {
        let Row { name, body, .. } = &self.table.rows[row];
        match body {
            Body::Derived(derived) => {
                let nature = self.nature(name, derived)?;
                let id = self.system.push(name, Some(row), nature);
                let typographic = derived.typographic.clone();
                self.system.quantities[id].symbol =
                    derived.symbol.clone().map(|plain| Symbol { plain, typographic });
            }
            Body::Origin { quantity, character, qualifier } => {
                self.add_origin(row, quantity, *character, qualifier.as_ref())?;
            }
            Body::Base { .. } | Body::Broken => {}
        }
        Some(())
    }

    fn add_origin(
        &mut self,
        row: usize,
        differences: &Ident,
        character: Character,
        qualifier: Option<&Text>,
    ) -> Option<()> {
        let name = &self.table.rows[row].name;
        let quantity = self.find(differences)?;
        match (character, self.system.nature(quantity).character) {
            (Character::Tensor, _) => {
                self.errors.add(name.span(), "an origin is of scalars or vectors, not of tensors");
            }
            (_, Character::Tensor) => {
                let message = format!(
                    "an origin needs a scalar or a vector, and `{differences}` is a tensor"
                );
                self.errors.add(differences.span(), message);
            }
            (Character::Scalar, Character::Vector) => {
                let cure = format!("for places in space write `origin vector {name}: …`");
                self.errors.add(differences.span(), format!("`{differences}` is a vector: {cure}"));
            }
            _ => {}
        }
        let is_vector = character == Character::Vector;
        let qualifier = qualifier.map(|text| text.value.clone());
        self.system.origins.push(Origin { row, quantity, is_vector, qualifier });
        Some(())
    }

    fn nature(&mut self, name: &Ident, row: &Derived) -> Option<Nature> {
        let mut nature = match &row.source {
            Source::Parent(parent) => {
                let parent = self.find(parent)?;
                let Nature { ref dimension, character, kind, .. } = *self.system.nature(parent);
                let dimension = dimension.clone();
                Nature { dimension, character, kind, parent: Some(parent), ..Nature::default() }
            }
            Source::Equation(expr) => {
                let nature = self.evaluate(expr)?.into_nature(&self.system);
                let differs = row.character.is_some_and(|declared| declared != nature.character);
                if differs && nature.character != Character::Scalar {
                    let message = format!("this equation is a {}", nature.character.word());
                    return self.refuse(name.span(), message);
                }
                nature
            }
        };
        nature.character = row.character.unwrap_or(nature.character);
        if row.is_kind {
            let own_id = self.system.quantities.len();
            nature.kind = Some(own_id);
            nature.roots = vec![own_id];
        }
        Some(nature)
    }

    /// The quantity that has this name. A row whose own mistake is reported causes no more errors.
    fn find(&mut self, name: &Ident) -> Option<Id> {
        let text = name.to_string();
        if let Some(&id) = self.system.by_name.get(&text) {
            return Some(id);
        }
        match self.rows.get(&text).map(|&row| &self.table.rows[row].body) {
            Some(Body::Origin { .. }) => {
                self.refuse(name.span(), format!("`{name}` is an origin, not a quantity"))
            }
            Some(_) => None,
            None => {
                let rows = self.table.rows.iter().map(|row| &row.name);
                let quantities = self.system.quantities.iter().map(|quantity| &quantity.name);
                let known: Vec<String> = rows.chain(quantities).map(Ident::to_string).collect();
                self.refuse(name.span(), unknown("quantity", &text, &known))
            }
        }
    }

    fn refuse<T>(&mut self, span: Span, message: impl Display) -> Option<T> {
        self.errors.add(span, message);
        None
    }
}

/// Puts a system's own bases in the order of how many of its quantities have them.
fn place_bases(system: &mut System) {
    let mut uses = [0_usize; MAX_BASES];
    for (axis, _) in system.own().flat_map(|id| system.nature(id).dimension.powers()) {
        uses[axis] += 1;
    }
    let inherited = system.bases.iter().filter(|base| !system.is_own(base)).count();
    let own_axes = inherited..system.bases.len();
    for axis in own_axes.clone() {
        let is_busier = |&other: &usize| (uses[other], axis) > (uses[axis], other);
        system.bases[axis].place = inherited + own_axes.clone().filter(is_busier).count();
    }
}

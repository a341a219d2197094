//! Holds each printed symbol to the stored unit, so that printed text reads back as the same value.
//!
//! A symbol of one word is looked up in the system's table of units, which only the compiler can
//! see. In a compound, such a word is then known to be a stored unit, so most need no lookup.

use super::symbol_text::{Compound, Split};
use crate::errors::Errors;
use crate::factor::Factor;
use crate::quantity::model::{Id, Quantity, Reading, SymbolCheck, System};
use crate::syntax::Text;
use proc_macro2::{Ident, Span};
use std::collections::{HashMap, HashSet};

struct Checker<'a> {
    system: &'a System,
    system_name: &'a Ident,
    /// The first quantity that prints with each symbol, in the nearest system that has one.
    printers: HashMap<&'a str, Id>,
    /// The symbols that are dealt with, and their quantities.
    done: HashSet<(&'a str, Id)>,
    checks: Vec<SymbolCheck>,
    errors: &'a mut Errors,
}

pub fn all(system: &System, system_name: &Ident, errors: &mut Errors) -> Vec<SymbolCheck> {
    let mut checker = Checker {
        system,
        system_name,
        printers: printers(system),
        done: HashSet::new(),
        checks: Vec::new(),
        errors,
    };
    // Every quantity with no symbol of its own prints in the bases', inherited or not.
    let bases = system.bases.iter().map(|base| base.quantity);
    for id in bases.chain(system.own_types()) {
        for symbol in symbols(&system.quantities[id]) {
            checker.check(symbol, id);
        }
    }
    checker.checks
}

fn symbols(quantity: &Quantity) -> impl Iterator<Item = &Text> {
    quantity.symbol.iter().flat_map(|symbol| [&symbol.plain].into_iter().chain(&symbol.typographic))
}

fn printers(system: &System) -> HashMap<&str, Id> {
    let mut printers = HashMap::new();
    for (id, quantity) in system.quantities.iter().enumerate().filter(|pair| pair.1.is_owner) {
        for symbol in symbols(quantity) {
            let first = printers.entry(symbol.value.as_str()).or_insert(id);
            if system.quantities[*first].depth < quantity.depth {
                *first = id;
            }
        }
    }
    printers
}

impl<'a> Checker<'a> {
    fn check(&mut self, symbol: &'a Text, id: Id) {
        let text = symbol.value.as_str();
        let printer = self.printers[text];
        let is_shared = self.system.nature(printer).dimension == self.system.nature(id).dimension;
        // Quantities of one dimension that share a symbol need one check.
        if !self.done.insert((text, if is_shared { printer } else { id })) {
            return;
        }
        let is_base = |id| self.system.bases.iter().any(|base| base.quantity == id);
        let compounds = compounds(text);
        let is_one_word = compounds.iter().any(|compound| compound.is_word(text));
        if is_one_word && !is_shared {
            // Two bases with one symbol have been reported.
            if !(is_base(id) && is_base(printer)) {
                self.refuse_shared(symbol, id, printer);
            }
            return;
        }
        let readings =
            compounds.into_iter().filter_map(|compound| self.reading(compound, text, id));
        let readings: Vec<Reading> = readings.collect();
        let is_settled = readings.first().is_none_or(|first| {
            first.words.is_empty()
                && first.factor == Factor::ONE
                && first.dimension.is_dimensionless()
        });
        if !is_settled {
            let complaint = self.complaint(text, id, is_base(id));
            self.checks.push(SymbolCheck { readings, complaint, span: self.span(symbol, id) });
        }
    }

    /// What is left to look up of a compound, once the printed symbols in it are divided out.
    fn reading(&mut self, compound: Compound, symbol: &str, id: Id) -> Option<Reading> {
        let system = self.system;
        let mut reading = Reading {
            words: Vec::new(),
            is_one_word: compound.is_word(symbol),
            factor: Factor::ONE.times_power(compound.number, -1)?,
            dimension: system.nature(id).dimension.clone(),
        };
        for (word, power) in compound.words {
            let Some(&printer) = self.printers.get(word.as_str()).filter(|_| word != symbol) else {
                reading.words.push((word, power));
                continue;
            };
            let printed = symbols(&system.quantities[printer]).find(|text| text.value == word)?;
            self.check(printed, printer);
            let dimension = &system.nature(printer).dimension;
            reading.dimension = reading.dimension.times_power(dimension, -power)?;
        }
        Some(reading)
    }

    fn refuse_shared(&mut self, symbol: &Text, id: Id, printer: Id) {
        let [name, other] = [id, printer].map(|id| &self.system.quantities[id].name);
        let text = &symbol.value;
        let message = format!(
            "`{name}` and `{other}` differ in dimension, and both print as `{text}`: give one of them another symbol"
        );
        self.errors.add(self.span(symbol, id), message);
    }

    /// The symbol, or the nearest thing to it that stands in this table.
    fn span(&self, symbol: &Text, id: Id) -> Span {
        let quantity = &self.system.quantities[id];
        if id < self.system.first_own {
            self.system_name.span()
        } else if self.is_inherited(&symbol.value, id) {
            quantity.name.span()
        } else {
            symbol.span
        }
    }

    /// Whether an ancestor prints a quantity of the same dimension with this symbol.
    fn is_inherited(&self, symbol: &str, id: Id) -> bool {
        self.system.quantities[..self.system.first_own].iter().any(|quantity| {
            quantity.nature.dimension == self.system.nature(id).dimension
                && symbols(quantity).any(|printed| printed.value == symbol)
        })
    }

    fn complaint(&self, symbol: &str, id: Id, is_base: bool) -> String {
        let Quantity { name, nature, .. } = &self.system.quantities[id];
        let cure = if id < self.system.first_own || self.is_inherited(symbol, id) {
            format!("give that unit another symbol, in the table `for {}`", self.system_name)
        } else if is_base {
            format!(
                "define the units so that `{symbol}` is 1, or give the base the symbol of the unit that is"
            )
        } else {
            let stored = self.system.describe(&nature.dimension);
            format!(
                "write a symbol for `{stored}`, and call `display(unit)` to show a value in another unit"
            )
        };
        format!(
            "`{name}` prints its stored unit as `{symbol}`, which the units of `{}` would read back as something else: {cure}",
            self.system_name,
        )
    }
}

fn compounds(symbol: &str) -> Vec<Compound> {
    let splits = [Split::AtSigns, Split::Everywhere];
    let mut compounds =
        Vec::from_iter(splits.iter().filter_map(|&split| Compound::read(symbol, split)));
    compounds.dedup();
    compounds
}

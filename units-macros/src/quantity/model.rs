//! A checked system.

use super::dimension::Dimension;
use crate::exponent::Exponent;
use crate::factor::Factor;
use crate::syntax::Text;
use proc_macro2::{Ident, Span};
use std::collections::HashMap;
use std::iter;
use std::ops::Range;

/// The place of a quantity among those of a system and its ancestors.
pub type Id = usize;

/// A system with its ancestors. Bases and quantities come root first.
#[derive(Default)]
pub struct System {
    /// How many ancestors it has.
    pub depth: usize,
    pub bases: Vec<Base>,
    pub quantities: Vec<Quantity>,
    /// Where its own quantities start.
    pub first_own: Id,
    /// For each depth, how many owners the systems before it have.
    pub first_type: Vec<usize>,
    pub origins: Vec<Origin>,
    pub symbol_checks: Vec<SymbolCheck>,
    pub by_name: HashMap<String, Id>,
    /// The plain quantity that owns each dimension.
    pub owners: HashMap<Dimension, Id>,
}

pub struct Base {
    pub quantity: Id,
    pub symbol: Text,
    pub mark: Option<Mark>,
    /// Its place in a dimension's type, where the busiest bases come first to keep the list short.
    pub place: usize,
}

/// Says that the stored unit of a base is `size` of a known measure.
#[derive(Clone, Copy)]
pub struct Mark {
    pub measure: Measure,
    pub size: Factor,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Radians,
    Steradians,
    Seconds,
    Decibels,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Character {
    #[default]
    Scalar,
    Vector,
    Tensor,
}

pub struct Quantity {
    pub name: Ident,
    /// The depth of the system that declares it.
    pub depth: usize,
    /// For an owner, its place among the owners of that system.
    pub index: usize,
    /// Its row in that system's table, which `Dimensionless` lacks.
    pub row: Option<usize>,
    pub nature: Nature,
    pub symbol: Option<Symbol>,
    /// Whether it is the first name of its type.
    pub is_owner: bool,
    /// The quantities that have it among their roots.
    pub members: Vec<Id>,
}

/// What a row's equation, or its parent, makes of a quantity.
#[derive(Default)]
pub struct Nature {
    pub dimension: Dimension,
    pub character: Character,
    /// The quantity that declares its type, or `None` for a plain one.
    pub kind: Option<Id>,
    pub parent: Option<Id>,
    /// The `kind` rows whose families it is in.
    pub roots: Vec<Id>,
    pub is_cross_product: bool,
}

/// What a stored unit prints with.
#[derive(Clone)]
pub struct Symbol {
    pub plain: Text,
    /// The one after `|`.
    pub typographic: Option<Text>,
}

pub struct Origin {
    pub row: usize,
    pub quantity: Id,
    /// Whether its points are places in space.
    pub is_vector: bool,
    /// What its points print in brackets, if it is marked `relative`.
    pub qualifier: Option<String>,
}

/// A symbol that only the compiler can check, since it needs the system's table of units.
pub struct SymbolCheck {
    /// The ways to split the symbol into words, the likeliest first.
    pub readings: Vec<Reading>,
    pub complaint: String,
    pub span: Span,
}

/// Says that some powers of units must be `factor` stored units of a dimension.
pub struct Reading {
    pub words: Vec<(String, Exponent)>,
    /// Whether the symbol is one word and no more.
    pub is_one_word: bool,
    pub factor: Factor,
    pub dimension: Dimension,
}

impl Character {
    pub fn word(self) -> &'static str {
        match self {
            Self::Scalar => "scalar",
            Self::Vector => "vector",
            Self::Tensor => "tensor",
        }
    }
}

impl System {
    /// Adds a quantity of the system's own.
    pub fn push(&mut self, name: &Ident, row: Option<usize>, nature: Nature) -> Id {
        let id = self.quantities.len();
        let roots = nature.roots.clone();
        self.by_name.insert(name.to_string(), id);
        self.quantities.push(Quantity {
            name: name.clone(),
            depth: self.depth,
            index: 0,
            row,
            nature,
            symbol: None,
            is_owner: false,
            members: Vec::new(),
        });
        for root in roots {
            self.quantities[root].members.push(id);
        }
        id
    }

    pub fn own(&self) -> Range<Id> {
        self.first_own..self.quantities.len()
    }

    /// Its own quantities that are the first names of their types.
    pub fn own_types(&self) -> impl Iterator<Item = Id> {
        self.own().filter(|&id| self.quantities[id].is_owner)
    }

    /// The place of a quantity's type among those of the system and its ancestors, if it has a name.
    pub fn place_of_type(&self, id: Id) -> Option<usize> {
        let owner = &self.quantities[self.declarer(id)?];
        Some(self.first_type[owner.depth] + owner.index)
    }

    pub fn nature(&self, id: Id) -> &Nature {
        &self.quantities[id].nature
    }

    pub fn is_own(&self, base: &Base) -> bool {
        base.quantity >= self.first_own
    }

    /// The depth of the nearest system to the root that has every base of `dimension`.
    pub fn depth_of(&self, dimension: &Dimension) -> usize {
        let last_base = self.bases[..dimension.exponents().len()].last();
        last_base.map_or(0, |base| self.quantities[base.quantity].depth)
    }

    /// The quantity that declares the type of this one, if its dimension has a name.
    pub fn declarer(&self, id: Id) -> Option<Id> {
        let nature = self.nature(id);
        nature.kind.or_else(|| self.owners.get(&nature.dimension).copied())
    }

    /// This kind, and then those that it narrows, the nearest first.
    pub fn lineage(&self, kind: Id) -> impl Iterator<Item = Id> {
        iter::successors(Some(kind), |&kind| self.nature(self.nature(kind).parent?).kind)
    }

    /// The kinds that a product with this kind searches, in order.
    pub fn family(&self, kind: Id) -> Vec<Id> {
        let mut family = vec![kind];
        for &root in self.lineage(kind).flat_map(|kind| &self.nature(kind).roots) {
            for member in &self.quantities[root].members {
                if !family.contains(member) {
                    family.push(*member);
                }
            }
        }
        family
    }

    /// A dimension in the bases' symbols: `kg m^2 s^-2`.
    pub fn describe(&self, dimension: &Dimension) -> String {
        let power = |(axis, power): (usize, _)| format!("{}{power}", self.bases[axis].symbol.value);
        let powers: Vec<String> = dimension.powers().map(power).collect();
        if powers.is_empty() { "1".into() } else { powers.join(" ") }
    }
}

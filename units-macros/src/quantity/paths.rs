//! How the output names kinds and systems: its own, and those of its ancestors.

use super::dimension::Dimension;
use super::model::System;
use crate::exponents;

/// Names things from the table's module, or with `inside` from its module `kind`.
#[derive(Clone, Copy)]
pub struct Paths<'a> {
    pub system: &'a System,
    pub name: &'a str,
    pub inside: bool,
}

/// `(A, (B, ()))`
pub fn nest(items: &[String]) -> String {
    let mut text = String::new();
    for item in items {
        text += &format!("({item}, ");
    }
    format!("{text}(){}", ")".repeat(items.len()))
}

/// A list of exponents as a type.
pub fn list(twelfths: &[i32]) -> String {
    let mut items = Vec::new();
    for &it in twelfths {
        items.push(exponents::to_type(it, "__p::"));
    }
    nest(&items)
}

impl Paths<'_> {
    /// The exponents in the order of the types.
    pub fn placed(&self, dimension: &Dimension) -> Vec<i32> {
        let mut placed = Dimension::default();
        for axis in 0..dimension.used().len() {
            placed.0[self.system.bases[axis].place] = dimension.0[axis];
        }
        placed.used().to_vec()
    }

    pub fn system_at(&self, level: usize) -> String {
        if level == self.system.level {
            format!("{}{}", if self.inside { "super::" } else { "" }, self.name)
        } else {
            format!("<{} as __c::System>::Parent", self.system_at(level + 1))
        }
    }

    pub fn kind(&self, at: usize) -> String {
        let (system, own) = (self.system, self.system.level);
        let Some(entry) = system.declarer(at).map(|at| &system.entries[at]) else {
            let list = list(&self.placed(&system.entries[at].dimension));
            return format!("__p::Named<{}, {list}>", self.system_at(own));
        };
        if entry.level == own {
            format!("{}::{}", if self.inside { "self" } else { "kind" }, entry.name)
        } else {
            format!("<{} as __p::Declares<{}>>::Kind", self.system_at(entry.level), entry.index)
        }
    }
}

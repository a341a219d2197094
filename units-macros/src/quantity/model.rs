//! A checked system, and the text in which it hands itself to its extensions.

use super::dimension::{Dimension, MAX_BASES};
use crate::map::Map;

#[derive(Clone, Copy, PartialEq, Default)]
pub enum Character {
    #[default]
    Scalar,
    Vector,
    Tensor,
}

impl Character {
    pub const ALL: [Self; 3] = [Self::Scalar, Self::Vector, Self::Tensor];

    pub fn word(self) -> &'static str {
        ["scalar", "vector", "tensor"][self as usize]
    }
}

/// A system with its ancestors. Bases and entries come root first.
#[derive(Default)]
pub struct System {
    /// How many ancestors it has.
    pub level: usize,
    pub bases: Vec<Base>,
    pub entries: Vec<Entry>,
    /// Where its own entries start.
    pub first_own: usize,
    /// The entry of each name.
    pub names: Map,
    /// The plain entry that owns each dimension.
    owners: Map,
}

pub struct Base {
    pub symbol: String,
    /// `radians`, `steradians`, `seconds`, or nothing.
    pub mark: String,
    pub level: usize,
    /// Its place in the type-level list, where the busiest axes come first to keep lists short.
    pub place: usize,
}

#[derive(Default)]
pub struct Entry {
    pub name: String,
    pub level: usize,
    /// Its place among the entries of its own system.
    pub index: usize,
    pub dimension: Dimension,
    pub character: Character,
    /// The entry that declares its type, or `None` for a plain quantity.
    pub kind: Option<usize>,
    pub parent: Option<usize>,
    /// The `kind` rows whose families it is in.
    pub roots: Vec<usize>,
    /// The entries that have it among their roots.
    pub members: Vec<usize>,
    pub symbol: String,
    pub typographic: String,
    /// Whether it is the first name of its type.
    pub owner: bool,
    /// Whether its equation is a cross product.
    pub crossed: bool,
    /// Its row in this table.
    pub row: Option<usize>,
}

/// Ends each field of an encoded system. No symbol has a control character in it.
const END: char = '\t';

impl System {
    /// Adds an entry of the system at this level, and gives its place.
    pub fn push(&mut self, mut entry: Entry) -> usize {
        let at = self.entries.len();
        (entry.level, entry.index) = (self.level, at - self.first_own);
        let roots = entry.roots.clone();
        self.names.enter(&entry.name, at);
        self.entries.push(entry);
        for &root in &roots {
            self.entries[root].members.push(at);
        }
        at
    }

    /// Makes this the system that extends what it was.
    pub fn descend(&mut self) {
        (self.level, self.first_own) = (self.level + 1, self.entries.len());
    }

    pub fn own(&self) -> std::ops::Range<usize> {
        self.first_own..self.entries.len()
    }

    /// The level of the nearest system to the root that has every base of `dimension`.
    pub fn level_of(&self, dimension: &Dimension) -> usize {
        dimension.used().len().checked_sub(1).map_or(0, |last| self.bases[last].level)
    }

    /// The plain entry that owns `dimension`.
    pub fn owner(&self, dimension: &Dimension) -> Option<usize> {
        self.owners.get(&dimension.key())
    }

    /// Gives a plain entry its dimension, unless that has an owner.
    pub fn claim(&mut self, at: usize) {
        self.entries[at].owner = self.owners.enter(&self.entries[at].dimension.key(), at) == at;
    }

    /// The entry that declares the type of the entry `at`, if its dimension has a name.
    pub fn declarer(&self, at: usize) -> Option<usize> {
        self.entries[at].kind.or_else(|| self.owner(&self.entries[at].dimension))
    }

    /// The kinds that a product with the kind `at` searches, in order.
    pub fn family(&self, at: usize) -> Vec<usize> {
        let (mut family, mut next) = (vec![at], Some(at));
        while let Some(link) = next {
            for &root in &self.entries[link].roots {
                for member in &self.entries[root].members {
                    if !family.contains(member) {
                        family.push(*member);
                    }
                }
            }
            next = self.entries[link].parent.and_then(|parent| self.entries[parent].kind);
        }
        family
    }

    pub fn encode(&self) -> String {
        let mut text = format!("{}{END}{}{END}", self.level, self.bases.len());
        for Base { symbol, mark, level, place } in &self.bases {
            text += &format!("{symbol}{END}{mark}{END}{level}{END}{place}{END}");
        }
        for entry in &self.entries {
            let Entry { name, symbol, typographic, level, .. } = entry;
            let (character, owner) = (entry.character as usize, usize::from(entry.owner));
            let link = |at: Option<usize>| at.map_or(0, |at| at + 1);
            let (kind, parent, key) = (link(entry.kind), link(entry.parent), entry.dimension.key());
            text += &format!("{name}{END}{symbol}{END}{typographic}{END}{key}{END}{level}{END}");
            text += &format!("{character}{END}{owner}{END}{kind}{END}{parent}{END}");
            for root in &entry.roots {
                text += &format!("{root}{END}");
            }
            text.push(END);
        }
        text
    }

    pub fn decode(text: &str) -> Option<Self> {
        let (mut fields, mut system) = (Fields(text), Self::default());
        let (level, bases) = (fields.number()?, fields.number()?);
        for _ in 0..bases.min(MAX_BASES) {
            let (symbol, mark) = (fields.text()?, fields.text()?);
            system.bases.push(Base {
                symbol,
                mark,
                level: fields.number()?,
                place: fields.number()?,
            });
        }
        while let Some(name) = fields.text() {
            let (symbol, typographic) = (fields.text()?, fields.text()?);
            let dimension = Dimension::from_key(&fields.text()?);
            let mut entry = Entry { name, symbol, typographic, dimension, ..Entry::default() };
            for _ in system.level..fields.number()? {
                system.descend();
            }
            entry.character = *Character::ALL.get(fields.number()?)?;
            entry.owner = fields.number()? == 1;
            entry.kind = fields.number()?.checked_sub(1);
            entry.parent = fields.number()?.checked_sub(1);
            while let Some(root) = fields.number() {
                entry.roots.push(root);
            }
            let is_plain_owner = entry.owner && entry.kind.is_none();
            let at = system.push(entry);
            if is_plain_owner {
                system.claim(at);
            }
        }
        system.level = level;
        Some(system)
    }
}

struct Fields<'a>(&'a str);

impl Fields<'_> {
    fn text(&mut self) -> Option<String> {
        let field;
        (field, self.0) = self.0.split_once(END)?;
        Some(field.into())
    }

    fn number(&mut self) -> Option<usize> {
        self.text()?.parse().ok()
    }
}

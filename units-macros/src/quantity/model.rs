//! A checked system, and the text in which it hands itself to its extensions.

use super::dimension::Dimension;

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
}

pub struct Base {
    pub symbol: String,
    /// `radians`, `steradians`, `seconds`, or nothing.
    pub mark: String,
    pub level: usize,
    /// Its place in the type-level list, where the busiest axes come first to keep lists short.
    pub place: usize,
}

#[derive(Clone, Default)]
pub struct Entry {
    pub name: String,
    pub level: usize,
    pub dimension: Dimension,
    pub character: Character,
    /// The entry that declares its type, or `None` for a plain quantity.
    pub kind: Option<usize>,
    pub parent: Option<usize>,
    /// The `kind` rows whose families it is in.
    pub roots: Vec<usize>,
    pub symbol: [String; 2],
    /// Whether it is the first name of its type.
    pub owner: bool,
    /// Whether its equation is a cross product.
    pub crossed: bool,
    /// Its row in this table.
    pub row: Option<usize>,
}

const FIELD: char = '\u{1F}';

fn list<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| format!("{} ", item.to_string())).collect()
}

fn numbers<T: std::str::FromStr>(text: &str) -> Vec<T> {
    text.split(' ').filter_map(|item| item.parse().ok()).collect()
}

impl System {
    pub fn own(&self) -> impl Iterator<Item = (usize, &Entry)> {
        self.entries.iter().enumerate().filter(|(_, entry)| entry.level == self.level)
    }

    /// The level of the nearest system to the root that has every base of `dimension`.
    pub fn level_of(&self, dimension: &Dimension) -> usize {
        self.bases
            .iter()
            .zip(dimension.0)
            .filter(|it| it.1 != 0)
            .map(|it| it.0.level)
            .max()
            .unwrap_or(0)
    }

    /// The plain entry that owns `dimension`.
    pub fn owner(&self, dimension: &Dimension) -> Option<usize> {
        self.entries
            .iter()
            .position(|it| it.owner && it.kind.is_none() && it.dimension == *dimension)
    }

    /// The kinds that a product with the kind `at` searches, in order.
    pub fn family(&self, at: usize) -> Vec<usize> {
        let mut family = vec![at];
        for link in
            std::iter::successors(Some(at), |&at| self.entries[self.entries[at].parent?].kind)
        {
            let roots = &self.entries[link].roots;
            for (member, entry) in self.entries.iter().enumerate() {
                if entry.roots.iter().any(|root| roots.contains(root)) && !family.contains(&member)
                {
                    family.push(member);
                }
            }
        }
        family
    }

    pub fn encode(&self) -> String {
        let bases = self.bases.iter().map(|it| {
            [it.symbol.clone(), it.mark.clone(), list([it.level, it.place])].join("\u{1F}")
        });
        let entries = self.entries.iter().map(|it| {
            let (flags, [plain, typographic]) =
                ([it.level, it.character as usize, it.owner.into()], it.symbol.clone());
            [
                it.name.clone(),
                plain,
                typographic,
                list(flags),
                list(it.dimension.used()),
                list(it.kind),
                list(it.parent),
                list(&it.roots),
            ]
            .join("\u{1F}")
        });
        [self.level.to_string()]
            .into_iter()
            .chain(bases)
            .chain(entries)
            .collect::<Vec<_>>()
            .join("\u{1E}")
    }

    pub fn decode(text: &str) -> Option<Self> {
        let mut lines = text.split('\u{1E}');
        let mut system = Self { level: lines.next()?.parse().ok()?, ..Self::default() };
        for line in lines {
            match line.split(FIELD).collect::<Vec<_>>()[..] {
                [symbol, mark, places] => {
                    let [level, place] = numbers(places)[..] else { return None };
                    system.bases.push(Base {
                        symbol: symbol.into(),
                        mark: mark.into(),
                        level,
                        place,
                    });
                }
                [name, plain, typographic, flags, dimension, kind, parent, roots] => {
                    let [level, character, owner] = numbers::<usize>(flags)[..] else {
                        return None;
                    };
                    system.entries.push(Entry {
                        name: name.into(),
                        level,
                        dimension: Dimension::of(&numbers(dimension)),
                        character: *Character::ALL.get(character)?,
                        kind: numbers(kind).pop(),
                        parent: numbers(parent).pop(),
                        roots: numbers(roots),
                        symbol: [plain.into(), typographic.into()],
                        owner: owner == 1,
                        ..Entry::default()
                    });
                }
                _ => return None,
            }
        }
        Some(system)
    }
}

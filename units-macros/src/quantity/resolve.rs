//! The checks on a `quantity!` table: dimensions, characters, families and owners.

use super::dimension::{Dimension, MAX_BASES, typographic};
use super::model::{Base, Character, Entry, System};
use super::parse::{Body, Expr, Row, Table};
use crate::errors::{Errors, unknown};
use crate::exponents::PAST_LIMIT;
use Character::{Scalar, Tensor, Vector};
use proc_macro2::{Ident, Span};
use std::collections::HashMap;

/// What an expression is.
#[derive(Clone, Default)]
struct Value {
    dimension: Dimension,
    character: Character,
    /// The kinds above the line, and below it.
    kinds: [Vec<usize>; 2],
    crossed: bool,
}

struct Resolver<'a> {
    table: &'a Table,
    system: System,
    errors: &'a mut Errors,
    /// The entry of each name that is done. `None` for one whose mistake is reported.
    done: HashMap<String, Option<usize>>,
}

pub fn system(table: &Table, parent: Option<System>, errors: &mut Errors) -> System {
    let mut system =
        parent.map_or_else(System::default, |parent| System { level: parent.level + 1, ..parent });
    if system.level == 0 {
        system.entries.push(Entry { name: "Dimensionless".into(), ..Entry::default() });
    }
    let done = system
        .entries
        .iter()
        .enumerate()
        .map(|(at, entry)| (entry.name.clone(), Some(at)))
        .collect();
    let mut resolver = Resolver { table, system, errors, done };
    let rows = resolver.declare();
    resolver.in_order(&rows);
    resolver.choose_owners();
    resolver.place_axes();
    resolver.system
}

fn references<'a>(expr: &'a Expr, found: &mut Vec<&'a Ident>) {
    match expr {
        Expr::Name(name) => found.push(name),
        Expr::Raised(base, ..) => references(base, found),
        Expr::Apply(_, _, operands) => operands.iter().for_each(|it| references(it, found)),
        Expr::One | Expr::Text(_) | Expr::Powers(..) => {}
    }
}

impl Resolver<'_> {
    /// Checks the names, enters the bases, and gives the row of each name.
    fn declare(&mut self) -> HashMap<String, usize> {
        let (mut rows, mut symbols) =
            (HashMap::<String, usize>::new(), HashMap::<&str, Span>::new());
        for (at, row) in self.table.rows.iter().enumerate() {
            let (name, span) = (row.name.to_string(), row.name.span());
            if let Some(&first) = rows.get(&name) {
                self.errors.twice(
                    &format!("the name `{name}`"),
                    self.table.rows[first].name.span(),
                    span,
                );
                continue;
            }
            if self.done.contains_key(&name)
                || row.name == self.table.name
                || ["kind", "vector", "tensor", "direction"].contains(&&*name)
            {
                self.errors.add(span, format!("`{name}` is already declared, by the system itself or by one that it extends"));
                continue;
            }
            rows.insert(name.clone(), at);
            let (Body::Base(mark), Some((symbol, _))) = (&row.body, &row.symbol) else { continue };
            let (bases, mark) =
                (&self.system.bases, mark.as_ref().map(|it| it.0.to_string()).unwrap_or_default());
            if let Some(first) = symbols.insert(&symbol.value, symbol.span) {
                self.errors.twice(&format!("the symbol `{}`", symbol.value), first, symbol.span);
            } else if bases
                .iter()
                .any(|it| it.symbol == symbol.value || !mark.is_empty() && it.mark == mark)
            {
                self.errors.add(span, "another base already has this symbol or this mark");
            }
            let axis = bases.len();
            if axis == MAX_BASES {
                self.errors.add(
                    span,
                    format!(
                        "past the limit: a system and its ancestors have at most {MAX_BASES} bases"
                    ),
                );
                self.done.insert(name, None);
                continue;
            }
            self.system.bases.push(Base {
                symbol: symbol.value.clone(),
                mark,
                level: self.system.level,
                place: axis,
            });
            let entry =
                self.enter(at, Entry { dimension: Dimension::axis(axis), ..Entry::default() });
            self.done.insert(name, Some(entry));
        }
        rows
    }

    /// Resolves each row after those that it names. The stack is ours, so no chain is too long.
    fn in_order(&mut self, rows: &HashMap<String, usize>) {
        let table = self.table;
        for first in (0..table.rows.len())
            .filter(|&at| rows.get(&table.rows[at].name.to_string()) == Some(&at))
        {
            let mut stack = vec![first];
            while let Some(&at) = stack.last() {
                let (row, mut needs) = (&table.rows[at], Vec::new());
                match &row.body {
                    Body::Equation(expr) => references(expr, &mut needs),
                    Body::Parent(name) | Body::Origin(name) => needs.push(name),
                    Body::Base(_) | Body::Broken => {}
                }
                let waits = needs
                    .into_iter()
                    .map(|it| (it, it.to_string()))
                    .find(|it| rows.contains_key(&it.1) && !self.done.contains_key(&it.1));
                let name = row.name.to_string();
                match waits {
                    _ if self.done.contains_key(&name) => {}
                    Some((need, text)) => {
                        let Some(start) = stack.iter().position(|&it| it == rows[&text]) else {
                            stack.push(rows[&text]);
                            continue;
                        };
                        let cycle: String = stack[start..]
                            .iter()
                            .map(|&it| format!("{} -> ", table.rows[it].name))
                            .collect();
                        self.errors
                            .add(need.span(), format!("these rows form a cycle: {cycle}{text}"));
                        self.done.insert(name, None);
                    }
                    None => {
                        let entry = self.resolve(row).map(|entry| self.enter(at, entry));
                        self.done.insert(name, entry);
                    }
                }
                stack.pop();
            }
        }
    }

    fn enter(&mut self, at: usize, mut entry: Entry) -> usize {
        let row = &self.table.rows[at];
        if let Some((plain, fancy)) = &row.symbol {
            entry.symbol =
                [plain.value.clone(), typographic(&fancy.as_ref().unwrap_or(plain).value)];
        }
        self.system.entries.push(Entry {
            name: row.name.to_string(),
            level: self.system.level,
            row: Some(at),
            ..entry
        });
        self.system.entries.len() - 1
    }

    fn find(&mut self, name: &Ident) -> Option<usize> {
        let text = name.to_string();
        if self.table.rows.iter().any(|row| matches!(row.body, Body::Origin(_)) && row.name == text)
        {
            return self.refuse(name.span(), format!("`{text}` is an origin, not a quantity"));
        }
        if let Some(&entry) = self.done.get(&text) {
            return entry;
        }
        let own: Vec<String> = self.table.rows.iter().map(|row| row.name.to_string()).collect();
        let message =
            unknown("quantity", &text, own.iter().chain(self.done.keys()).map(String::as_str));
        self.refuse(name.span(), message)
    }

    fn refuse<T>(&mut self, span: Span, message: impl Into<String>) -> Option<T> {
        self.errors.add(span, message);
        None
    }

    fn resolve(&mut self, row: &Row) -> Option<Entry> {
        let next = self.system.entries.len();
        let mut entry = match &row.body {
            Body::Base(_) | Body::Broken => return None,
            Body::Origin(name) => {
                let at = self.find(name)?;
                if self.system.entries[at].character != Scalar {
                    self.errors.add(
                        name.span(),
                        format!("an origin needs a scalar quantity, and `{name}` is not one"),
                    );
                }
                return None;
            }
            Body::Parent(name) => {
                let at = self.find(name)?;
                let Entry { dimension, character, kind, .. } = self.system.entries[at];
                Entry { dimension, character, kind, parent: Some(at), ..Entry::default() }
            }
            Body::Equation(expr) => {
                let Value { dimension, character, kinds: [mut above, below], crossed } =
                    self.evaluate(expr)?;
                if row.character.is_some_and(|said| character != Scalar && said != character) {
                    return self.refuse(
                        row.name.span(),
                        format!("this equation is a {}", character.word()),
                    );
                }
                for kind in below {
                    above.iter().position(|&it| it == kind).map(|at| above.remove(at));
                }
                let mut entry = Entry { dimension, character, crossed, ..Entry::default() };
                let entries = &self.system.entries;
                let mut relatives = above.iter().flat_map(|&kind| self.system.family(kind));
                entry.kind = relatives.find(|&it| entries[it].dimension == dimension);
                // Another system's families are closed, and a ratio is a plain number.
                let open = above
                    .iter()
                    .flat_map(|&kind| &entries[kind].roots)
                    .filter(|&&root| entries[root].level == self.system.level);
                if entry.kind.is_none() && dimension != Dimension::default() {
                    entry.roots = open.copied().collect();
                    entry.kind = (!entry.roots.is_empty()).then_some(next);
                }
                entry
            }
        };
        entry.character = row.character.unwrap_or(entry.character);
        if row.is_kind {
            (entry.kind, entry.roots) = (Some(next), vec![next]);
        }
        Some(entry)
    }

    fn evaluate(&mut self, expr: &Expr) -> Option<Value> {
        let plain = |dimension| Value { dimension, ..Value::default() };
        match expr {
            Expr::One => Some(Value::default()),
            Expr::Name(name) if name == "direction" => {
                Some(Value { character: Vector, ..Value::default() })
            }
            Expr::Name(name) => {
                let at = self.find(name)?;
                let entry = &self.system.entries[at];
                Some(Value {
                    character: entry.character,
                    kinds: [entry.kind.into_iter().collect(), Vec::new()],
                    ..plain(entry.dimension)
                })
            }
            Expr::Text(text) => match Dimension::parse(&text.value, &self.system.bases) {
                Ok(dimension) => Some(plain(dimension)),
                Err(message) => self.refuse(text.span, message),
            },
            Expr::Powers(span, powers) if powers.len() > self.system.bases.len() => self.refuse(
                *span,
                format!(
                    "there are {} powers here, and only {} bases",
                    powers.len(),
                    self.system.bases.len()
                ),
            ),
            Expr::Powers(_, powers) => Some(plain(Dimension::of(powers))),
            Expr::Raised(base, span, power) => {
                let mut base = self.evaluate(base)?;
                if base.character != Scalar {
                    return self.refuse(
                        *span,
                        "only a scalar has powers: write `dot(a, a)`, or take the `magnitude`",
                    );
                }
                base.kinds.rotate_left(usize::from(*power < 0));
                let dimension = Dimension::default()
                    .with(base.dimension, *power)
                    .or_else(|| self.refuse(*span, PAST_LIMIT))?;
                Some(Value { kinds: base.kinds, ..plain(dimension) })
            }
            Expr::Apply(function, span, operands) => {
                let operands: Vec<Option<Value>> =
                    operands.iter().map(|it| self.evaluate(it)).collect();
                let operands: Vec<Value> = operands.into_iter().collect::<Option<_>>()?;
                apply(function, &operands).map_err(|message| self.errors.add(*span, message)).ok()
            }
        }
    }

    /// The first name of a type owns it; a base comes before all, and `A = B;` after all.
    fn choose_owners(&mut self) {
        let mut own: Vec<usize> = self.system.own().map(|it| it.0).collect();
        let rank = |row: usize| match self.table.rows[row].body {
            Body::Base(_) => 0,
            Body::Parent(_) | Body::Equation(Expr::Name(_)) => 2,
            _ => 1,
        };
        own.sort_by_key(|&at| self.system.entries[at].row.map(|row| (rank(row), row)));
        for &at in &own {
            let entry = &self.system.entries[at];
            self.system.entries[at].owner = match entry.kind {
                Some(kind) => kind == at,
                None => {
                    self.system.level_of(&entry.dimension) == self.system.level
                        && self.system.owner(&entry.dimension).is_none()
                }
            };
        }
        for at in
            own[..].iter().copied().min().into_iter().flat_map(|first| first..first + own.len())
        {
            let entry = &self.system.entries[at];
            let source = if entry.owner { entry.parent } else { Some(at) };
            let source = source.and_then(|it| {
                self.system.entries[it].kind.or_else(|| self.system.owner(&entry.dimension))
            });
            let symbol =
                source.map(|it| self.system.entries[it].symbol.clone()).unwrap_or_default();
            match entry.row.and_then(|row| self.table.rows[row].symbol.as_ref()) {
                Some((given, _)) if !entry.owner && given.value != symbol[0] => {
                    let owner = source.map_or("a dimension of the parent system".into(), |it| {
                        format!("`{}`", self.system.entries[it].name)
                    });
                    self.errors.add(given.span, format!("`{}` is an alias of {owner}, and prints as that does; for a symbol of its own, make it a `kind`", entry.name));
                }
                Some(_) => {}
                None => self.system.entries[at].symbol = symbol,
            }
        }
    }

    fn place_axes(&mut self) {
        let system = &mut self.system;
        let mut axes: Vec<usize> = (0..system.bases.len())
            .filter(|&axis| system.bases[axis].level == system.level)
            .collect();
        let first = system.bases.len() - axes.len();
        axes.sort_by_cached_key(|&axis| {
            std::cmp::Reverse(system.own().filter(|it| it.1.dimension.0[axis] != 0).count())
        });
        for (place, axis) in axes.into_iter().enumerate() {
            system.bases[axis].place = first + place;
        }
    }
}

/// An operator or a function.
fn apply(function: &str, operands: &[Value]) -> Result<Value, String> {
    let (a, b) = match (function, operands) {
        ("magnitude" | "direction", [only]) if only.character == Scalar => {
            return Err(format!("`{function}` needs a vector, and this is a scalar"));
        }
        ("magnitude", [only]) => return Ok(Value { character: Scalar, ..only.clone() }),
        ("direction", [_]) => return Ok(Value { character: Vector, ..Value::default() }),
        ("*" | "/" | "dot" | "cross" | "outer", [a, b]) => (a, b),
        ("magnitude" | "direction", _) => return Err(format!("`{function}` takes one quantity")),
        ("dot" | "cross" | "outer", _) => return Err(format!("`{function}` takes two quantities")),
        _ => {
            return Err(unknown(
                "function",
                function,
                ["dot", "cross", "outer", "magnitude", "direction"].into_iter(),
            ));
        }
    };
    let character = match (function, a.character, b.character) {
        ("*" | "/", other, Scalar) | ("*", Scalar, other) => other,
        ("*", ..) => return Err("`*` needs a scalar on one side: write `dot(a, b)`, `cross(a, b)` or `outer(a, b)`".into()),
        ("/", ..) => return Err("`/` needs a scalar divisor: divide by `magnitude(b)`, or write `dot(a, b)` or `cross(a, b)`".into()),
        ("dot", Vector, Vector) => Scalar,
        ("dot", Tensor, Vector) | ("dot", Vector, Tensor) | ("cross", Vector, Vector) => Vector,
        ("dot", Tensor, Tensor) | ("outer", Vector, Vector) => Tensor,
        (_, a, b) => return Err(format!("there is no `{function}` of a {} and a {}; a scalar multiplies with `*`", a.word(), b.word())),
    };
    let divides = usize::from(function == "/");
    Ok(Value {
        dimension: a.dimension.with(b.dimension, [12, -12][divides]).ok_or(PAST_LIMIT)?,
        character,
        kinds: [0, 1].map(|side| [&a.kinds[side][..], &b.kinds[side ^ divides]].concat()),
        crossed: function == "cross",
    })
}

//! The checks on a `quantity!` table: names, cycles, families and owners.

use super::dimension::{Dimension, MAX_BASES, typographic};
use super::equation::{self, Value};
use super::model::{Base, Character::Scalar, Entry, System};
use super::parse::{Body, Expr, Row, Table};
use crate::errors::{Errors, unknown};
use crate::map::Map;
use crate::tokens::Text;
use proc_macro::Span;

pub(super) struct Resolver<'a> {
    pub(super) table: &'a Table<'a>,
    pub(super) system: System,
    errors: &'a mut Errors,
    /// The row of each name.
    rows: Map,
    /// For each row, whether it has its entry or its mistake is reported.
    done: Vec<bool>,
}

pub fn system(table: &Table<'_>, parent: Option<System>, errors: &mut Errors) -> System {
    let (is_root, mut system) = (parent.is_none(), parent.unwrap_or_default());
    if is_root {
        system.push(Entry { name: "Dimensionless".into(), ..Entry::default() });
        system.claim(0);
    } else {
        system.descend();
    }
    let done = vec![false; table.rows.len()];
    let mut resolver = Resolver { table, system, errors, rows: Map::default(), done };
    for at in 0..table.rows.len() {
        resolver.declare(at);
    }
    for at in 0..table.rows.len() {
        resolver.in_order(at);
    }
    resolver.choose_owners();
    resolver.inherit_symbols();
    place_axes(&mut resolver.system);
    resolver.system
}

impl Resolver<'_> {
    /// Checks a row's name, and enters it if it is a base.
    fn declare(&mut self, at: usize) {
        let row = &self.table.rows[at];
        let Text { value: name, span } = &row.name;
        if let Some(first) = self.rows.get(name) {
            self.errors.twice(
                &format!("the name `{name}`"),
                self.table.rows[first].name.span,
                *span,
            );
        } else if self.system.names.get(name).is_some()
            || *name == self.table.name.value
            || matches!(&**name, "kind" | "vector" | "tensor" | "direction")
        {
            let message = format!(
                "`{name}` is already declared, by the system itself or by one that it extends"
            );
            self.errors.add(*span, &message);
        } else {
            self.rows.enter(name, at);
            let (Body::Base(mark, _), Some(symbol)) = (&row.body, &row.symbol) else { return };
            self.base(at, symbol, mark);
        }
        self.done[at] = true;
    }

    fn base(&mut self, at: usize, symbol: &Text, mark: &str) {
        let (span, axis) = (self.table.rows[at].name.span, self.system.bases.len());
        let is_taken = |it: &Base| it.symbol == symbol.value || !mark.is_empty() && it.mark == mark;
        let mut earlier = None;
        for row in &self.table.rows[..at] {
            if let (Body::Base(..), Some(other)) = (&row.body, &row.symbol)
                && other.value == symbol.value
            {
                earlier = Some(other.span);
            }
        }
        if let Some(first) = earlier {
            self.errors.twice(&format!("the symbol `{}`", symbol.value), first, symbol.span);
        } else if self.system.bases.iter().any(is_taken) {
            self.errors.add(span, "another base already has this symbol or this mark");
        }
        if axis == MAX_BASES {
            let message = format!(
                "past the limit: a system and its ancestors have at most {MAX_BASES} bases"
            );
            return self.errors.add(span, &message);
        }
        let (symbol, level) = (symbol.value.clone(), self.system.level);
        self.system.bases.push(Base { symbol, mark: mark.into(), level, place: axis });
        self.enter(at, Entry { dimension: Dimension::axis(axis), ..Entry::default() });
    }

    /// Resolves a row after those that it names. The stack is ours, so no chain is too long.
    fn in_order(&mut self, first: usize) {
        let mut stack = vec![first];
        'stack: while let Some(&at) = stack.last()
            && !self.done[at]
        {
            let (row, mut needs, mut cycle) = (&self.table.rows[at], Vec::new(), String::new());
            match &row.body {
                Body::Equation(expr) => equation::references(expr, &mut needs),
                Body::Parent(name) | Body::Origin(name) => needs.push(name),
                Body::Base(..) | Body::Broken => {}
            }
            for need in &needs {
                let Some(next) = self.rows.get(&need.value).filter(|&it| !self.done[it]) else {
                    continue;
                };
                for &it in &stack {
                    if it == next || !cycle.is_empty() {
                        cycle += &format!("{} -> ", self.table.rows[it].name.value);
                    }
                }
                if cycle.is_empty() {
                    stack.push(next);
                    continue 'stack;
                }
                self.errors
                    .add(need.span, &format!("these rows form a cycle: {cycle}{}", need.value));
                break;
            }
            if cycle.is_empty()
                && let Some(entry) = self.resolve(row)
            {
                self.enter(at, entry);
            }
            self.done[at] = true;
            stack.pop();
        }
    }

    fn enter(&mut self, at: usize, mut entry: Entry) {
        let row = &self.table.rows[at];
        if let Some(plain) = &row.symbol {
            entry.symbol = plain.value.clone();
            entry.typographic = typographic(&row.typographic.as_ref().unwrap_or(plain).value);
        }
        (entry.name, entry.row) = (row.name.value.clone(), Some(at));
        self.system.push(entry);
    }

    /// The entry of a name. A row whose own mistake is reported gives `None` and no more errors.
    pub(super) fn find(&mut self, name: &Text) -> Option<usize> {
        let text = &name.value;
        match (self.system.names.get(text), self.rows.get(text)) {
            (Some(entry), _) => return Some(entry),
            (_, Some(row)) if !matches!(self.table.rows[row].body, Body::Origin(_)) => return None,
            (_, Some(_)) => {
                self.refuse(name.span, &format!("`{text}` is an origin, not a quantity"))?
            }
            (None, None) => {}
        }
        let mut known = Vec::new();
        for row in &self.table.rows {
            known.push(&*row.name.value);
        }
        for entry in &self.system.entries {
            known.push(&*entry.name);
        }
        self.errors.add(name.span, &unknown("quantity", text, &known));
        None
    }

    pub(super) fn refuse<T>(&mut self, span: Span, message: &str) -> Option<T> {
        self.errors.add(span, message);
        None
    }

    fn resolve(&mut self, row: &Row<'_>) -> Option<Entry> {
        let mut entry = match &row.body {
            Body::Base(..) | Body::Broken => return None,
            Body::Origin(name) => {
                let at = self.find(name)?;
                if self.system.entries[at].character != Scalar {
                    let message = format!(
                        "an origin needs a scalar quantity, and `{}` is not one",
                        name.value
                    );
                    self.errors.add(name.span, &message);
                }
                return None;
            }
            Body::Parent(name) => {
                let at = self.find(name)?;
                let Entry { dimension, character, kind, .. } = self.system.entries[at];
                Entry { dimension, character, kind, parent: Some(at), ..Entry::default() }
            }
            Body::Equation(expr) => {
                let value = self.evaluate(expr)?;
                if row
                    .character
                    .is_some_and(|said| value.character != Scalar && said != value.character)
                {
                    let message = format!("this equation is a {}", value.character.word());
                    return self.refuse(row.name.span, &message);
                }
                self.derive(value)
            }
        };
        entry.character = row.character.unwrap_or(entry.character);
        if row.is_kind {
            let next = self.system.entries.len();
            (entry.kind, entry.roots) = (Some(next), vec![next]);
        }
        Some(entry)
    }

    /// The entry of an equation: a member of the families above its line, a new one, or plain.
    fn derive(&self, value: Value) -> Entry {
        let (Value { dimension, character, mut above, below, crossed }, system) =
            (value, &self.system);
        for kind in &below {
            if let Some(at) = above.iter().position(|it| it == kind) {
                above.remove(at);
            }
        }
        let mut entry = Entry { dimension, character, crossed, ..Entry::default() };
        for &kind in &above {
            for &relative in &system.family(kind) {
                if system.entries[relative].dimension == dimension {
                    return Entry { kind: Some(relative), roots: Vec::new(), ..entry };
                }
            }
            // Another system's families are closed, and a ratio is a plain number.
            for &root in &system.entries[kind].roots {
                if system.entries[root].level == system.level && !dimension.used().is_empty() {
                    entry.roots.push(root);
                    entry.kind = Some(system.entries.len());
                }
            }
        }
        entry
    }

    /// The first name of a type owns it; a base comes before all, and `A = B;` after all.
    fn choose_owners(&mut self) {
        let system = &mut self.system;
        for rank in 0..3_usize {
            for row in &self.table.rows {
                let own_rank = match row.body {
                    Body::Base(..) => 0,
                    Body::Parent(_) | Body::Equation(Expr::Name(_)) => 2,
                    _ => 1,
                };
                let at = system.names.get(&row.name.value).filter(|&at| at >= system.first_own);
                let (Some(at), true) = (at, own_rank == rank) else { continue };
                if let Some(kind) = system.entries[at].kind {
                    system.entries[at].owner = kind == at;
                } else if system.level_of(&system.entries[at].dimension) == system.level {
                    system.claim(at);
                }
            }
        }
    }

    /// An alias prints as its owner does, and a narrower kind as its parent does.
    fn inherit_symbols(&mut self) {
        for at in self.system.own() {
            let entry = &self.system.entries[at];
            let source = if entry.owner { entry.parent } else { Some(at) };
            let source =
                source.and_then(|it| self.system.declarer(it)).map(|it| &self.system.entries[it]);
            let (symbol, typographic) = source.map_or(("", ""), |it| (&it.symbol, &it.typographic));
            match entry.row.and_then(|row| self.table.rows[row].symbol.as_ref()) {
                Some(given) if !entry.owner && given.value != symbol => {
                    let owner = source.map_or("a dimension of the parent system".into(), |it| {
                        format!("`{}`", it.name)
                    });
                    self.errors.add(given.span, &format!("`{}` is an alias of {owner}, and prints as that does; for a symbol of its own, make it a `kind`", entry.name));
                }
                Some(_) => {}
                None => {
                    let both = (symbol.into(), typographic.into());
                    let entry = &mut self.system.entries[at];
                    (entry.symbol, entry.typographic) = both;
                }
            }
        }
    }
}

/// Puts a system's own axes in the order of how many of its quantities have them.
fn place_axes(system: &mut System) {
    let mut uses = [0_usize; MAX_BASES];
    for at in system.own() {
        let used = system.entries[at].dimension.used();
        for axis in 0..used.len() {
            uses[axis] += usize::from(used[axis] != 0);
        }
    }
    for axis in 0..system.bases.len() {
        let mut place = 0;
        for other in 0..system.bases.len() {
            let is_busier = uses[other] > uses[axis] || uses[other] == uses[axis] && other < axis;
            place += usize::from(system.bases[other].level < system.level || is_busier);
        }
        if system.bases[axis].level == system.level {
            system.bases[axis].place = place;
        }
    }
}

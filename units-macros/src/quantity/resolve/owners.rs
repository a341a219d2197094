//! Which name owns a type, and what its other names print.

use crate::errors::Errors;
use crate::quantity::model::{Id, Symbol, System};
use crate::quantity::parse::{Body, Derived, Expr, Source, Table};

/// When a row gets to claim its dimension.
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Bases,
    Equations,
    Aliases,
}

/// The first name of a type owns it. A base comes before all, and `A = B;` after all.
pub fn choose(system: &mut System, table: &Table) {
    let mut quantity_of_row = vec![None; table.rows.len()];
    for id in system.own() {
        match system.quantities[id].row {
            Some(row) => quantity_of_row[row] = Some(id),
            None => claim(system, id),
        }
    }
    for turn in [Turn::Bases, Turn::Equations, Turn::Aliases] {
        for (row, id) in table.rows.iter().zip(&quantity_of_row) {
            if let Some(id) = id.filter(|_| turn_of(&row.body) == turn) {
                claim(system, id);
            }
        }
    }
    let inherited = system.quantities[..system.first_own].iter();
    system.first_type.push(inherited.filter(|quantity| quantity.is_owner).count());
    for (index, id) in Vec::from_iter(system.own_types()).into_iter().enumerate() {
        system.quantities[id].index = index;
    }
}

fn turn_of(body: &Body) -> Turn {
    match body {
        Body::Base { .. } => Turn::Bases,
        Body::Derived(Derived {
            source: Source::Parent(_) | Source::Equation(Expr::Name(_)),
            ..
        }) => Turn::Aliases,
        _ => Turn::Equations,
    }
}

fn claim(system: &mut System, id: Id) {
    let nature = &system.quantities[id].nature;
    let owner = match nature.kind {
        Some(kind) => kind,
        // An ancestor has settled the type of each dimension that it can express.
        None if system.depth_of(&nature.dimension) < system.depth => return,
        None => *system.owners.entry(nature.dimension.clone()).or_insert(id),
    };
    system.quantities[id].is_owner = owner == id;
}

/// An alias prints as its owner does, and a narrower kind as its parent does.
pub fn inherit_symbols(system: &mut System, errors: &mut Errors) {
    for id in system.own() {
        let quantity = &system.quantities[id];
        let heir_of = if quantity.is_owner { quantity.nature.parent } else { Some(id) };
        let source = heir_of.and_then(|id| system.declarer(id)).map(|id| &system.quantities[id]);
        let inherited = source.and_then(|source| source.symbol.clone());
        let Some(Symbol { plain, .. }) = &quantity.symbol else {
            system.quantities[id].symbol = inherited;
            continue;
        };
        if !quantity.is_owner && inherited.is_none_or(|symbol| symbol.plain.value != plain.value) {
            let name = &quantity.name;
            let owner = source.map(|source| format!("`{}`", source.name));
            let owner = owner.as_deref().unwrap_or("a dimension of the parent system");
            let cure = "for a symbol of its own, make it a `kind`";
            let message =
                format!("`{name}` is an alias of {owner}, and prints as that does; {cure}");
            errors.add(plain.span, message);
        }
    }
}

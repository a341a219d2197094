//! The impls that make the type engine work on a system, and its rows as data.

use super::dimension::Dimension;
use super::model::Entry;
use super::parse::{Body, Table};
use super::paths::{Paths, list, nest};
use super::trie;

pub fn all(table: &Table<'_>, paths: Paths<'_>, id: u64) -> String {
    let Paths { system, name, .. } = paths;
    let (mut items, mut rows) = (String::new(), String::new());
    let (mut plain, mut crossed) = (Vec::new(), Vec::new());
    for at in system.own() {
        let entry = &system.entries[at];
        let family = if entry.kind == Some(at) { system.family(at) } else { Vec::new() };
        rows += &crate::emit::element(&row(entry, &family), system.own().len());
        if entry.owner {
            items += &kind(paths, at, &family, id);
        }
        if entry.owner && entry.kind.is_none() {
            plain.push((paths.placed(&entry.dimension), paths.kind(at)));
        } else if entry.crossed && entry.kind.is_some() {
            crossed.push(paths.kind(at));
        }
    }
    let (mut axes, mut bases) = (vec![String::new(); system.bases.len()], String::new());
    let mut inherited = 0_usize;
    for axis in 0..system.bases.len() {
        let base = &system.bases[axis];
        let Some(at) = system.owner(&Dimension::axis(axis)) else { continue };
        let (kind, entry) = (paths.kind(at), &system.entries[at]);
        axes[base.place] = kind.clone();
        let Some(Body::Base(mark, size)) = entry.row.map(|row| &table.rows[row].body) else {
            inherited += 1;
            continue;
        };
        let (mark, kept) = match &**mark {
            "" => ("None".into(), "__E"),
            "seconds" => (format!("Time({})", size.code()), "__E"),
            _ => (format!("Angle({})", size.code()), "__p::Z0"),
        };
        bases += &format!(
            "__p::Base {{ name: {:?}, symbol: {:?}, mark: __p::Mark::{mark} }},",
            entry.name, base.symbol
        );
        let (mut list, mut rest) = (String::new(), String::from("__L"));
        for _ in 0..base.place {
            (list, rest) = (list + "(__p::Z0, ", format!("<{rest} as __p::List>::Rest"));
        }
        let close = ")".repeat(base.place);
        items += &format!(
            "impl __p::Axis for {kind} {{ type UnlessAngle<__E: __p::Twelfths> = {kept};
                type At<__E: __p::Twelfths> = {list}(__E, ()){close};
                type Before<__E: __p::Twelfths, __L: __p::List> = {list}(__E, <{rest} as __p::List>::Rest){close}; }}"
        );
    }
    // A type for each step along the axes costs the compiler less than a nested tuple would.
    let mut first = String::from("()");
    while let Some(axis) = axes.pop() {
        let own = format!("__Axes{}", axes.len());
        items += &format!(
            "pub enum {own} {{}} impl __p::Bases for {own} {{ type First = {axis}; type Rest = {first}; }}"
        );
        first = own;
    }
    let (names, crossed) = (trie::table(&plain, &mut items), trie::set(&crossed));
    const PARENT: &str = "<__Parent as __c::System>";
    let (mut parent, mut units) =
        ("__p::None".into(), "__p::Tables::without_units(&__SYSTEM)".into());
    let rest = if system.level == 0 {
        format!(
            "type Depth = (); type Join<__S: __c::System> = __S; type Names = {names}; type Crossed = {crossed}; type One = kind::Dimensionless;"
        )
    } else {
        parent = format!("__p::Some({PARENT}::INFO)");
        units = format!("{PARENT}::TABLES.inherited_by(&__SYSTEM)");
        format!(
            "type Depth = ({PARENT}::Depth,); type Join<__S: __c::System> = <Self::Depth as __p::Depth>::Deeper<__S::Depth, Self, __S>;
             type Names = __p::Either<{names}, {PARENT}::Names>; type Crossed = __p::Either<{crossed}, {PARENT}::Crossed>; type One = {PARENT}::One;"
        )
    };
    let (first_row, count) = (system.first_own, system.own().len());
    format!(
        "{items} static __ROWS: [__p::QuantityRow; {count}] = [{rows}];
         static __SYSTEM: __p::SystemInfo = __p::SystemInfo {{ name: {name:?}, id: __p::id({id}, __p::module_path!()),
             parent: {parent}, inherited: {inherited}, bases: &[{bases}], first_row: {first_row}, rows: || &__ROWS }};
         impl __p::DefaultUnits for {name} {{ const UNITS: &'static __p::Tables = &{units}; }}
         impl __c::System for {name} {{ type Parent = __Parent; type Bases = {first}; {rest}
             const INFO: &'static __p::SystemInfo = &__SYSTEM;
             const TABLES: &'static __p::Tables = {{ use __p::DefaultUnits as _; {name}::UNITS }}; }}"
    )
}

fn row(entry: &Entry, family: &[usize]) -> String {
    let Entry { name, symbol, typographic, owner, .. } = entry;
    let link = |at: Option<usize>| at.map_or("__p::NO_ROW".into(), |at| at.to_string());
    let (kind, parent, relatives) =
        (link(entry.kind), link(entry.parent), family.get(1..).unwrap_or(&[]));
    let (twelfths, rank) =
        (entry.dimension.used(), ["Zero", "One", "Two"][entry.character as usize]);
    format!(
        "__p::QuantityRow {{ name: {name:?}, symbol: [{symbol:?}, {typographic:?}], system: &__SYSTEM, twelfths: &{twelfths:?},
         rank: __p::Rank::{rank}, owner: {owner}, kind: {kind}, parent: {parent}, relatives: &{relatives:?} }}"
    )
}

fn kind(paths: Paths<'_>, at: usize, family: &[usize], id: u64) -> String {
    let (system, kind) = (paths.system, paths.kind(at));
    let (Entry { dimension, index, .. }, name) = (&system.entries[at], paths.name);
    let class = if family.is_empty() { "__p::Plain".into() } else { class(paths, at, family, id) };
    let mut marker = if dimension.used().is_empty() { "Unitless" } else { "" };
    for axis in 0..system.bases.len() {
        match &*system.bases[axis].mark {
            "radians" if *dimension == Dimension::axis(axis) => marker = "Angular",
            "seconds" if *dimension == Dimension::axis(axis) => marker = "Temporal",
            _ => {}
        }
    }
    let marker = if marker.is_empty() {
        String::new()
    } else {
        format!("impl __p::{marker} for {kind} {{}}")
    };
    let (home, list) =
        (paths.system_at(system.level_of(dimension)), list(&paths.placed(dimension)));
    format!(
        "{marker} #[doc(hidden)] impl __p::Declares<{index}> for {name} {{ type Kind = {kind}; }}
         impl __c::Kind for {kind} {{ type System = {home}; type Dim = {list}; type Class = {class};
             const ROW: __p::Option<&'static __p::QuantityRow> = __p::Some(&__ROWS[{index}]); }}"
    )
}

/// The class of a kind that is not plain.
fn class(paths: Paths<'_>, at: usize, family: &[usize], id: u64) -> String {
    let entries = &paths.system.entries;
    // The row, and 16 bits of the table's fingerprint, as whole exponents.
    let (mut id, mut digits) = ((entries[at].index as u64) << 16 | id >> 48, Vec::new());
    while id != 0 {
        digits.push((id % 16) as i32 * 12);
        id /= 16;
    }
    let (mut ancestors, mut next) = (Vec::new(), entries[at].parent);
    while let Some(parent) = next {
        ancestors.insert(0, paths.kind(parent));
        next = entries[parent].kind.and_then(|kind| entries[kind].parent);
    }
    let mut relatives = Vec::new();
    for &relative in family {
        relatives.push(paths.kind(relative));
    }
    let (family, id, ancestors) = (trie::set(&relatives), list(&digits), nest(&ancestors));
    format!("__p::Special<{family}, {id}, {ancestors}, {}>", paths.name)
}

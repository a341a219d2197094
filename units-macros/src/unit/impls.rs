//! The impls that give a table's units their sizes, and the checks that the compiler makes on them.

use super::parse::{Definition, Table};
use super::resolve::{Unit, Units};
use super::sizes::Size;
use crate::emit::Splices;
use crate::exponents;
use crate::tokens::Text;

struct Impls<'a> {
    table: &'a Table<'a>,
    units: &'a Units<'a>,
    splices: &'a Splices,
    items: String,
    checks: String,
}

/// `used` tells which prefixes the table's units take.
pub fn all(table: &Table<'_>, units: &Units<'_>, used: &[bool], splices: &Splices) -> String {
    let mut impls = Impls { table, units, splices, items: String::new(), checks: String::new() };
    for unit in &units.units {
        impls.unit(unit);
    }
    let Impls { mut items, checks, .. } = impls;
    for at in 0..used.len() {
        let prefix = &units.prefixes[at];
        if used[at] {
            items += &format!(
                "impl __p::PrefixDefinition for __prefixes::{0} {{ const PREFIX: &'static __p::Prefix = &__p::Prefix {{ name: {0:?}, symbol: {1:?}, also: {2:?}, factor: {3} }}; }}",
                prefix.name.value,
                prefix.symbol,
                prefix.also,
                prefix.factor.code(),
            );
        }
    }
    let (mut systems, mut included) = (Vec::new(), String::new());
    for at in 0..table.headings.len() {
        let path = splices.tokens(table.headings[at]);
        items += &format!("type __Heading{at} = <{path} as __p::Heading>::Kind;");
        systems.push(format!("<__Heading{at} as __p::Derive>::Home"));
    }
    for path in &table.includes {
        let path = splices.tokens(path);
        if !table.rows.is_empty() {
            items += &format!("use {path}::literals::*;");
        }
        included += &format!("&{path}::REGISTRY.tables,");
        systems.push(format!("<{path}::__Here as __p::Catalogue>::System"));
    }
    let system = table.system.map_or_else(|| deepest(&systems), |it| splices.tokens(it));
    format!(
        "{items} fn __check() {{ {checks} }}
        static __LIST: __p::TableList = __p::TableList::new(&__TABLE, &[{included}]);
        static __SLOTS: [__p::u64; __LIST.slot_count()] = __LIST.index();
        impl __p::Catalogue for __Here {{
            type System = {system};
            const REGISTRY: __c::Registry<Self::System> = __c::Registry::new(&__LIST, &__SLOTS);
        }}"
    )
}

/// The system that has the bases of all of these.
fn deepest(systems: &[String]) -> String {
    match systems {
        [] => "__p::ExponentPastLimit".into(),
        [only] => only.clone(),
        _ => {
            let (a, b) = systems.split_at(systems.len() / 2);
            format!("<{} as __c::System>::Join<{}>", deepest(a), deepest(b))
        }
    }
}

impl Impls<'_> {
    fn unit(&mut self, unit: &Unit<'_>) {
        let (row, factor) = (unit.row, self.factor(&unit.size));
        let label = |mark: &str, word: &str| {
            format!(
                "&'static __p::Label = &__p::Label {{ symbol: {:?}, name: {:?}, plural: {:?} }}",
                format!("{mark}{}", row.symbol.value),
                format!("{word}{}", unit.name),
                format!("{word}{}", unit.plural),
            )
        };
        let (marker, heading, own) = (self.splices.name(&row.name), row.heading, label("", ""));
        self.items += &format!(
            "impl __p::Definition for __rows::{marker} {{ type Kind = __Heading{heading}; const LABEL: {own}; const FACTOR: __c::Factor = {factor}; }}"
        );
        self.check(&row.definition, &unit.size, heading);
        let Some(zero) = &row.zero else { return };
        let mut size = String::from("__p::None");
        if let (Some(definition), Some(distance)) = (&zero.distance, &unit.zero) {
            size = format!("__p::Some({})", self.factor(distance));
            self.check(definition, distance, heading);
        }
        let (origin, delta) = (self.splices.tokens(zero.origin), label("Δ", "delta "));
        self.items += &format!(
            "impl __p::ScaleDefinition for __rows::{marker} {{ type Origin = {origin}; const DELTA: {delta};
                const OFFSET: __p::Offset = __p::Offset {{ negative: {}, size: {size} }}; }}",
            zero.negative,
        );
    }

    /// A unit of this table, or one whose literal macro is in scope or included.
    fn unit_type(&self, name: &Text) -> String {
        match self.units.find(&name.value) {
            Some(_) => format!("{}::{}", self.table.name.value, self.splices.name(name)),
            None => self.splices.spanned(&format!("{}!(@unit)", name.value), name.span),
        }
    }

    fn factor(&self, size: &Size) -> String {
        let mut text = size.number.code();
        for (name, power) in &size.others {
            text += &format!(".times(<{} as __c::Unit>::FACTOR", self.unit_type(name));
            if *power != 12 {
                text += &format!(".raised({})", exponents::arguments(*power));
            }
            text += ")";
        }
        if let Some((first, _)) = size.others.first() {
            text += &self.splices.spanned(".within_limit()", first.span);
        }
        text
    }

    /// Has the compiler compare a definition's dimension with its heading's.
    fn check(&mut self, definition: &Definition, size: &Size, heading: usize) {
        if !size.checked {
            return;
        }
        let mut product = String::new();
        for (name, power) in &definition.units {
            let mut kind = format!("<{} as __c::Unit>::Kind", self.unit_type(name));
            if *power != 12 {
                kind = format!("__c::Raised<{kind}, {}>", exponents::arguments(*power));
            }
            product =
                if product.is_empty() { kind } else { format!("__c::Product<{product}, {kind}>") };
        }
        let span = definition.units[0].0.span;
        self.checks += &self.splices.spanned("__p::same_dimension::<__p::Itself<", span);
        self.checks += &product;
        self.checks += &self.splices.spanned(&format!(">, __Heading{heading}>();"), span);
    }
}

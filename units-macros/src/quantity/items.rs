//! What users name of a system: its struct, its quantities and its origins.

use super::impls;
use super::model::{Character, System};
use super::parse::{Body, Row, Table};
use super::paths::Paths;
use crate::emit::{self, Splices};

const LINTS: &str = "dead_code, unused_imports, unreachable_pub, missing_debug_implementations, missing_copy_implementations";
const DERIVES: &str = "#[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]";
const FLOAT: &str = "::core::primitive::f64";

struct Items<'a> {
    core: &'a str,
    table: &'a Table<'a>,
    paths: Paths<'a>,
    splices: &'a Splices,
    visibility: String,
    /// A system and its origins stand in the impls of public kinds, so they are `pub` in any case.
    marker: String,
}

pub fn all(core: &str, table: &Table<'_>, system: &System, splices: &Splices) -> String {
    let (name, span, rows) = (splices.name(&table.name), table.name.span, system.encode());
    let id = emit::fingerprint(&format!("{}{rows}", table.name.value), span);
    let paths = Paths { system, name: &table.name.value, inside: false };
    let hidden = if table.visibility.len() == 1 { "" } else { "#[doc(hidden)]" };
    let marker = format!("{DERIVES} {hidden} #[allow(dead_code, unreachable_pub)] pub struct");
    let visibility = splices.tokens(table.visibility);
    let items = Items { core, table, paths, splices, visibility, marker };
    let mut text = items.quantities();
    for row in &table.rows {
        text += &items.origin(row).unwrap_or_default();
    }
    let Items { visibility, marker, .. } = items;
    let ([docs, others], imports) = (table.attributes.spliced(splices), emit::imports(core));
    let parent = table.parent.map_or(name.clone(), |it| splices.tokens(it));
    let hand_on = splices.ident(&format!("__units_system_{id:x}"), span);
    let (about, impls) = (format!("The system `{}`.", paths.name), impls::all(table, paths, id));
    format!(
        r#"{docs} #[doc = ""] #[doc = {about:?}] {others} {marker} {name};

        #[doc(hidden)] #[macro_export] #[allow(non_local_definitions)]
        macro_rules! {hand_on} {{
            ($core:tt $($table:tt)*) => {{ {core}::__private::quantity! {{ $core [{rows:?}] $($table)* }} }};
        }}
        #[doc(hidden)] #[allow(unused_imports)]
        {visibility} use {hand_on} as {name};

        {text}

        #[allow(deprecated, {LINTS})]
        const _: () = {{ {imports} type __Parent = {parent}; {impls} }};"#
    )
}

impl Items<'_> {
    fn about(&self, at: usize) -> String {
        let (system, entry) = (self.paths.system, &self.paths.system.entries[at]);
        let name = |at: usize| &system.entries[at].name;
        let relation = match (entry.owner, system.declarer(at), entry.parent) {
            (false, Some(owner), _) => format!(" The same type as `{}`.", name(owner)),
            (true, _, Some(parent)) => format!(" A narrower kind of `{}`.", name(parent)),
            _ if entry.kind.is_some() => " A kind of its own.".into(),
            _ => String::new(),
        };
        format!("Dimension: `{}`.{relation}", entry.dimension.describe(&system.bases))
    }

    /// The aliases, and the modules `kind`, `vector` and `tensor`.
    fn quantities(&self) -> String {
        let (Self { core, splices, visibility, .. }, system) = (self, self.paths.system);
        let (mut aliases, mut kinds) = (String::new(), emit::imports(core));
        let (mut vectors, mut tensors) = (String::new(), String::new());
        for at in system.own() {
            let (entry, about) = (&system.entries[at], self.about(at));
            let row = entry.row.map(|row| &self.table.rows[row]);
            let (kind, span) = (&entry.name, row.map_or(self.table.name.span, |row| row.name.span));
            let [docs, others] = row.map(|row| row.attributes.spliced(splices)).unwrap_or_default();
            let (name, docs) = (
                splices.ident(kind, span),
                format!("{docs} #[doc = \"\\n{about}\"]", about = about.escape_debug()),
            );
            kinds += &if entry.owner {
                format!("#[doc = {about:?}] pub enum {name} {{}}")
            } else {
                let owner = Paths { inside: true, ..self.paths }.kind(at);
                format!("#[doc = {about:?}] pub type {name} = {owner};")
            };
            aliases += &format!(
                "{docs} {others} #[allow(dead_code)] {visibility} type {name}<V = {FLOAT}> = {core}::Quantity<kind::{kind}, V>;"
            );
            match entry.character {
                Character::Scalar => {}
                Character::Vector => {
                    vectors += &format!("{docs} {others} {}", self.vector(&name, kind))
                }
                Character::Tensor => {
                    tensors += &format!(
                        "{docs} {others} pub type {name}<V = [[{FLOAT}; 3]; 3]> = {core}::Quantity<{core}::Tensor<super::kind::{kind}>, V>;"
                    )
                }
            }
        }
        let direction = system.names.get("Direction").map(|at| system.entries[at].character);
        if system.level == 0 && !vectors.is_empty() && direction != Some(Character::Vector) {
            vectors += "#[doc = \"A vector of length 1, as `direction` gives.\"]";
            vectors += &self.vector("Direction", "Dimensionless");
        }
        let about_kinds =
            "The kinds of the quantities: `Length<V>` is `Quantity<kind::Length, V>`.";
        aliases += &self.module("kind", about_kinds, &kinds);
        aliases += &self.module("vector", "The vector quantities.", &vectors);
        aliases + &self.module("tensor", "The tensor quantities.", &tensors)
    }

    fn vector(&self, name: &str, kind: &str) -> String {
        let core = self.core;
        format!(
            "pub type {name}<V = [{FLOAT}; 3]> = {core}::Quantity<{core}::Vector<super::kind::{kind}>, V>;"
        )
    }

    fn module(&self, name: &str, about: &str, items: &str) -> String {
        if items.is_empty() {
            return String::new();
        }
        let (name, visibility) = (self.splices.ident(name, self.table.name.span), &self.visibility);
        format!(
            "#[doc = {about:?}] #[allow({LINTS}, clippy::pedantic)] {visibility} mod {name} {{ {items} }}"
        )
    }

    fn origin(&self, row: &Row<'_>) -> Option<String> {
        let Body::Origin(quantity) = &row.body else { return None };
        let (kind, name) =
            (self.paths.kind(self.paths.system.names.get(&quantity.value)?), &row.name.value);
        let operator = |operator: &str, method: &str, bound: &str, sign: &str| {
            format!(
                "impl<__V: __c::Number {bound}> __p::{operator}<__c::Quantity<{kind}, __V>> for {name} {{
                    type Output = __c::Point<Self, __V>;
                    #[inline] fn {method}(self, __by: __c::Quantity<{kind}, __V>) -> Self::Output {{ __c::Point::from_stored({sign}__by.into_stored()) }}
                }}"
            )
        };
        let add = operator("Add", "add", "", "");
        let sub = operator("Sub", "sub", "+ ::core::ops::Neg<Output = __V>", "-");
        let about = format!("An origin for points, whose differences are `{}`.", quantity.value);
        let ([docs, others], imports) =
            (row.attributes.spliced(self.splices), emit::imports(self.core));
        let (marker, declared) = (&self.marker, self.splices.name(&row.name));
        Some(format!(
            r#"{docs} #[doc = ""] #[doc = {about:?}] {others} {marker} {declared};
            #[allow(deprecated)] const _: () = {{
                {imports} {add} {sub}
                static __INFO: __p::OriginInfo = __p::OriginInfo {{ name: {name:?} }};
                impl __c::Origin for {name} {{ type Kind = {kind}; const NAME: &'static __p::str = {name:?}; const INFO: &'static __p::OriginInfo = &__INFO; }}
            }};"#
        ))
    }
}

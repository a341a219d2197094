//! The module of a table of units: a type, a const and a literal macro for each.

use super::parse::Table;
use super::resolve::{Unit, Units};
use super::{impls, registry};
use crate::emit::{self, Splices};
use crate::syntax;
use crate::tokens::Token;
use proc_macro::Span;

const LINTS: &str = "dead_code, deprecated, unused_imports, clippy::pedantic";

/// The compiler prints a hidden type with its whole path, so these are hidden from rustdoc alone.
const MARKERS: &str = "#[cfg_attr(doc, doc(hidden))] #[allow(missing_docs)]";

struct Module<'a> {
    splices: &'a Splices,
    core: &'a str,
    id: u64,
    /// The module, from a literal macro.
    path: String,
    items: String,
    literals: Vec<String>,
}

pub fn all(core: &str, table: &Table<'_>, units: &Units<'_>, splices: &Splices) -> String {
    let (name, span, claimed) =
        (splices.name(&table.name), table.name.span, syntax::joined(table.place));
    let id = emit::fingerprint(&format!("{claimed}::{}", table.name.value), span);
    // With the span of a user's token, `$crate` is the user's crate and not the wrapper's.
    let path = format!("${}{claimed}::{}", splices.ident("crate", span), table.name.value);
    let mut module = Module { splices, core, id, path, items: String::new(), literals: Vec::new() };
    let (mut markers, mut prefix_markers) = (String::new(), String::new());
    let mut used = vec![false; units.prefixes.len()];
    for unit in &units.units {
        module.unit(unit, units, &syntax::joined(table.headings[unit.row.heading]));
        markers += &format!("pub enum {} {{}}", splices.name(&unit.row.name));
        for prefixed in &unit.prefixed {
            if !std::mem::replace(&mut used[prefixed.prefix], true) {
                let prefix = &units.prefixes[prefixed.prefix].name;
                prefix_markers += &format!("pub enum {} {{}}", splices.name(prefix));
            }
        }
    }
    let (mut items, mut literals) = (module.items, in_parts(&module.literals));
    for path in &table.includes {
        items += &format!("pub use {}::*;", from_inside(path, "super", splices));
        literals +=
            &format!("pub use {}::literals::*;", from_inside(path, "super::super", splices));
    }
    let [docs, others] = table.attributes.spliced(splices);
    let (visibility, imports) = (splices.tokens(table.visibility), emit::imports(core));
    let check = format!("__p::check_place(__p::module_path!(), {claimed:?})");
    let check_place = splices.spanned(&check, span);
    let (impls, registry) = (impls::all(table, units, &used, splices), registry::table(units, id));
    let owner = table.system.map_or(String::new(), |system| {
        let units = format!("pub const UNITS: &'static __p::Tables = &{name}::REGISTRY.tables;");
        format!("impl {} {{ #[doc(hidden)] {units} }}", splices.tokens(system))
    });
    format!(
        r#"{docs} #[doc = ""] #[doc = "Each unit here is a type, a const and a literal macro of one name."] {others}
        #[allow({LINTS}, non_camel_case_types, non_upper_case_globals, unreachable_pub)]
        #[allow(missing_debug_implementations, missing_copy_implementations)]
        {visibility} mod {name} {{
            {imports}
            {MARKERS} pub mod __rows {{ {markers} }}
            {MARKERS} pub mod __prefixes {{ {prefix_markers} }}
            #[doc(hidden)] pub enum __Here {{}}
            {items}
            #[doc = "The literal macros alone. Import these by glob: a const `m` in scope would break `let m`."]
            pub mod literals {{ {literals} }}
            #[doc(hidden)] pub use self::literals::*;
            #[doc = "The quantities and units of this table and of those that it includes, to list and to parse."]
            pub static REGISTRY: __c::Registry<<__Here as __p::Catalogue>::System> = <__Here as __p::Catalogue>::REGISTRY;
        }}

        #[allow({LINTS})]
        const _: () = {{
            {imports}
            use {name}::{{__Here, __prefixes, __rows}};
            const _: () = {check_place};
            {impls} {registry} {owner}
        }};"#
    )
}

/// The compiler searches all earlier macros of a module for each attribute, so a long list is parted.
fn in_parts(literals: &[String]) -> String {
    const PART: usize = 1024;
    let mut text = String::new();
    for at in 0..literals.len() {
        if at % PART == 0 && literals.len() > PART {
            text += &format!("{} pub use __{at}::*; mod __{at} {{", if at == 0 { "" } else { "}" });
        }
        text += &literals[at];
    }
    text + if literals.len() > PART { "}" } else { "" }
}

/// An included table, as a `use` path from a module that `up` leads out of.
fn from_inside(path: &[Token], up: &str, splices: &Splices) -> String {
    match path {
        [first, rest @ ..] if first.is("self") => format!("{up}{}", splices.tokens(rest)),
        // One name is a module beside the table; a longer path starts at a crate.
        _ if path.len() == 1 || path[0].is("super") => format!("{up}::{}", splices.tokens(path)),
        _ => splices.tokens(path),
    }
}

/// One name for a unit.
struct Form<'a> {
    rust_name: &'a str,
    long_name: &'a str,
    /// Its type, in the module `unit`.
    unit: &'a str,
    about: &'a str,
    /// What the table says of it.
    docs: &'a str,
}

impl Module<'_> {
    /// A row's unit, its `delta_` unit and its prefixed ones.
    fn unit(&mut self, unit: &Unit<'_>, units: &Units<'_>, heading: &str) {
        let (row, long_name) = (unit.row, &*unit.name);
        let (symbol, rust_name, span) = (&row.symbol.value, &*row.rust_name.value, row.symbol.span);
        let (marker, [docs, others]) = (&row.name.value, row.attributes.spliced(self.splices));
        let stored = if row.definition.units.is_empty() { " stored units" } else { "" };
        let size = format!("`{}`{stored} of `{heading}`", row.definition.text);
        let about = &format!("The {long_name}, `{symbol}`: {size}.");
        let shape = if row.zero.is_some() { "Scale" } else { "Named" };
        let own = &format!("{shape}<__rows::{marker}>");
        let mut docs = if docs.is_empty() { docs } else { format!("#[doc = \"\"] {docs}") };
        for spellings in [&unit.symbols, &unit.names, &vec![symbol.clone()]] {
            for spelling in spellings {
                docs += &alias(spelling, rust_name);
            }
        }
        self.form(&Form { rust_name, long_name, unit: own, about, docs: &docs }, &others, span);
        if row.zero.is_some() {
            let form = Form {
                rust_name: &format!("delta_{rust_name}"),
                long_name: &format!("Δ{symbol}"),
                unit: &format!("Delta<__rows::{marker}>"),
                about: &format!("A difference of one {long_name}, `Δ{symbol}`: {size}."),
                docs: "",
            };
            self.form(&form, &others, span);
        }
        for prefixed in &unit.prefixed {
            let prefix = &units.prefixes[prefixed.prefix];
            let (head, size) = (&prefix.name.value, prefix.factor.describe());
            let spelled = if prefixed.spelled { ", true" } else { "" };
            let form = Form {
                rust_name: &prefixed.rust_name,
                long_name: &format!("{head}{long_name}"),
                unit: &format!("Prefixed<__prefixes::{head}, __rows::{marker}{spelled}>"),
                about: &format!("The {head}{long_name}: `{size} {symbol}` of `{heading}`."),
                docs: "",
            };
            self.form(&form, &others, span);
        }
    }

    fn form(&mut self, form: &Form<'_>, others: &str, span: Span) {
        let (Self { core, id, path, .. }, Form { rust_name, unit, about, docs, .. }) =
            (&*self, form);
        let (name, alias) = (self.splices.ident(rust_name, span), alias(form.long_name, rust_name));
        let mangled = self.splices.ident(&format!("__units_{id:x}_{rust_name}"), span);
        let select = if unit.starts_with("Scale") { "select_point" } else { "select" };
        let items = format!(
            "#[doc = {about:?}] {others} pub type {name} = __c::unit::{unit};
             #[doc = {about:?}] {docs} {alias} {others} pub const {name}: {rust_name} = {rust_name}::__VALUE;"
        );
        self.literals.push(format!(
            "#[doc = {about:?}] #[doc(hidden)] #[macro_export]
             macro_rules! {mangled} {{ ($($value:tt)*) => {{ {core}::__literal!({select} {path}::{rust_name}; $($value)*) }}; }}
             pub use {mangled} as {name};"
        ));
        self.items += &items;
    }
}

/// Lets rustdoc's search find a unit by this spelling, if that is one that it can search for.
fn alias(spelling: &str, rust_name: &str) -> String {
    let is_refused = |c: char| !c.is_ascii_alphanumeric() && c != ' ' && c != '_';
    if spelling == rust_name || spelling.chars().any(is_refused) {
        return String::new();
    }
    format!("#[doc(alias = {spelling:?})]")
}

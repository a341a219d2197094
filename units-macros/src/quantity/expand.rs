//! The items of a system. What users name has their spans; the impls are text.

use super::dimension::Dimension;
use super::model::{Character, Entry, System};
use super::parse::{Body, Table};
use super::trie;
use crate::emit::{self, code, ident};
use crate::exponents;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

struct Expander<'a> {
    table: &'a Table,
    system: &'a System,
    name: String,
    id: u64,
}

pub fn system(core: &TokenTree, table: &Table, system: &System) -> TokenStream {
    let (name, rows) = (&table.name, system.encode());
    let id = emit::fingerprint(&format!("{name}{rows}"), name.span());
    let expander = Expander { table, system, name: name.to_string(), id };
    let (visibility, docs, others) =
        (&table.visibility, &table.attributes.docs, &table.attributes.others);
    let (items, origins, impls) =
        (expander.items(core), expander.origins(core), code(&expander.impls()));
    let (imports, parent) =
        (emit::imports(core), table.parent.clone().unwrap_or_else(|| quote!(#name)));
    let (hand_on, about) =
        (ident(&format!("__units_system_{id:x}"), name.span()), format!("The system `{name}`."));
    let marker = marker_visibility(visibility);
    quote! {
        #docs #[doc = ""] #[doc = #about] #others
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        #marker struct #name;

        #[doc(hidden)] #[macro_export] #[allow(non_local_definitions)]
        macro_rules! #hand_on {
            ($core:tt $($table:tt)*) => { #core::__private::quantity! { $core [#rows] $($table)* } };
        }
        #[doc(hidden)] #[allow(unused_imports)]
        #visibility use #hand_on as #name;

        #items #origins

        #[allow(deprecated, dead_code, unused_imports, unreachable_pub, missing_debug_implementations, missing_copy_implementations)]
        const _: () = { #imports type __Parent = #parent; #impls };
    }
}

/// A system and its origins stand in the impls of public kinds, so they are `pub` in any case.
fn marker_visibility(declared: &TokenStream) -> TokenStream {
    let hidden = (declared.to_string() != "pub").then(|| quote!(#[doc(hidden)]));
    quote!(#hidden #[allow(dead_code, unreachable_pub)] pub)
}

fn nest(items: impl DoubleEndedIterator<Item = String>) -> String {
    items.rfold("()".into(), |rest, item| format!("({item}, {rest})"))
}

fn list(twelfths: &[i32]) -> String {
    nest(twelfths.iter().map(|&it| format!("__p::Exp<{}>", exponents::arguments(it))))
}

impl Expander<'_> {
    /// The exponents in the order of the types.
    fn placed(&self, dimension: &Dimension) -> Vec<i32> {
        let mut placed = Dimension::default();
        self.system
            .bases
            .iter()
            .zip(dimension.0)
            .for_each(|(base, twelfths)| placed.0[base.place] = twelfths);
        placed.used().to_vec()
    }

    fn system_at(&self, level: usize, path: &str) -> String {
        (level..self.system.level).fold(format!("{path}{}", self.name), |system, _| {
            format!("<{system} as __c::System>::Parent")
        })
    }

    /// The place of an entry among those of its own system.
    fn index(&self, at: usize) -> usize {
        at - self.system.entries.partition_point(|it| it.level < self.system.entries[at].level)
    }

    /// The kind of an entry, from the table's module, or with `inside` from the module `kind`.
    fn kind(&self, at: usize, inside: bool) -> String {
        let entry = &self.system.entries[at];
        match entry.kind {
            Some(kind) => self.declared(kind, inside),
            None => self.plain(&entry.dimension, inside),
        }
    }

    fn declared(&self, at: usize, inside: bool) -> String {
        let entry = &self.system.entries[at];
        if entry.level == self.system.level {
            return format!("{}::{}", if inside { "self" } else { "kind" }, entry.name);
        }
        let system = self.system_at(entry.level, if inside { "super::" } else { "" });
        format!("<{system} as __p::Declares<{}>>::Kind", self.index(at))
    }

    fn plain(&self, dimension: &Dimension, inside: bool) -> String {
        match self.system.owner(dimension) {
            Some(owner) => self.declared(owner, inside),
            None => format!(
                "__p::Named<{}{}, {}>",
                if inside { "super::" } else { "" },
                self.name,
                list(&self.placed(dimension))
            ),
        }
    }

    fn row(&self, at: usize) -> String {
        let level = self.system.entries[at].level;
        if level == self.system.level {
            format!("&__ROWS[{}]", self.index(at))
        } else {
            format!(
                "&<{} as __c::System>::INFO.rows[{}]",
                self.system_at(level, ""),
                self.index(at)
            )
        }
    }

    fn about(&self, entry: &Entry) -> String {
        let name = |at: usize| &self.system.entries[at].name;
        let relation = match (
            entry.owner,
            entry.kind.or_else(|| self.system.owner(&entry.dimension)),
            entry.parent,
        ) {
            (false, Some(owner), _) => format!(" The same type as `{}`.", name(owner)),
            (true, _, Some(parent)) => format!(" A narrower kind of `{}`.", name(parent)),
            _ if entry.kind.is_some() => " A kind of its own.".into(),
            _ => String::new(),
        };
        format!("Dimension: `{}`.{relation}", entry.dimension.describe(&self.system.bases))
    }

    /// The aliases, and the modules `kind`, `vector` and `tensor`.
    fn items(&self, core: &TokenTree) -> TokenStream {
        let visibility = &self.table.visibility;
        let (mut aliases, mut kinds, mut directed) =
            (quote!(), quote!(), [quote!(), quote!(), quote!()]);
        let float = code("::core::primitive::f64");
        for (at, entry) in self.system.own() {
            let row = entry.row.map(|row| &self.table.rows[row]);
            let name = row
                .map_or_else(|| ident(&entry.name, self.table.name.span()), |row| row.name.clone());
            let (docs, others) =
                row.map(|row| (&row.attributes.docs, &row.attributes.others)).unzip();
            let about = self.about(entry);
            let docs = quote!(#docs #[doc = ""] #[doc = #about]);
            let kind = (!entry.owner).then(|| code(&self.kind(at, true)));
            kinds.extend(kind.map_or_else(
                || quote!(#docs pub struct #name;),
                |kind| quote!(#docs pub type #name = #kind;),
            ));
            aliases.extend(quote!(#docs #others #[allow(dead_code)] #visibility type #name<V = #float> = #core::Quantity<kind::#name, V>;));
            directed[entry.character as usize].extend(match entry.character {
                Character::Scalar => continue,
                Character::Vector => quote!(#docs #others pub type #name<V = [#float; 3]> = #core::Quantity<#core::Vector<super::kind::#name>, V>;),
                Character::Tensor => quote!(#docs #others pub type #name<V = [[#float; 3]; 3]> = #core::Quantity<#core::Tensor<super::kind::#name>, V>;),
            });
        }
        let [_, mut vectors, tensors] = directed;
        if self.system.level == 0
            && !vectors.is_empty()
            && !self
                .system
                .entries
                .iter()
                .any(|it| it.name == "Direction" && it.character == Character::Vector)
        {
            vectors.extend(quote! {
                /// A vector of length 1, as `direction` gives.
                pub type Direction<V = [#float; 3]> = #core::Quantity<#core::Vector<super::kind::Dimensionless>, V>;
            });
        }
        let imports = emit::imports(core);
        let modules = [
            (
                "kind",
                "The kinds of the quantities: `Length<V>` is `Quantity<kind::Length, V>`.",
                quote!(#imports #kinds),
            ),
            ("vector", "The vector quantities.", vectors),
            ("tensor", "The tensor quantities.", tensors),
        ];
        for (name, about, items) in modules.into_iter().filter(|it| !it.2.is_empty()) {
            let name = ident(name, self.table.name.span());
            aliases.extend(quote! {
                #[doc = #about]
                #[allow(dead_code, unused_imports, unreachable_pub, missing_debug_implementations, missing_copy_implementations, clippy::pedantic)]
                #visibility mod #name { #items }
            });
        }
        aliases
    }

    fn origins(&self, core: &TokenTree) -> TokenStream {
        let (marker, imports) = (marker_visibility(&self.table.visibility), emit::imports(core));
        let origins = self.table.rows.iter().filter_map(|row| {
            let Body::Origin(quantity) = &row.body else { return None };
            let kind = self.kind(self.system.entries.iter().position(|it| quantity == &it.name)?, false);
            let (name, docs, others) = (&row.name, &row.attributes.docs, &row.attributes.others);
            let operator = |operator: &str, method: &str, bound: &str, value: &str| format!(
                "impl<__V: __c::Number {bound}> __p::{operator}<__c::Quantity<{kind}, __V>> for {name} {{
                    type Output = __c::Point<Self, __V>;
                    #[inline] fn {method}(self, __by: __c::Quantity<{kind}, __V>) -> Self::Output {{ __c::Point::from_stored({value}__by.into_stored()) }}
                }}"
            );
            let impls = code(&format!(
                "static __INFO: __p::OriginInfo = __p::OriginInfo {{ name: \"{name}\" }};
                impl __c::Origin for {name} {{ type Kind = {kind}; const NAME: &'static __p::str = \"{name}\"; const INFO: &'static __p::OriginInfo = &__INFO; }}
                {} {}",
                operator("Add", "add", "", ""),
                operator("Sub", "sub", "+ ::core::ops::Neg<Output = __V>", "-"),
            ));
            let about = format!("An origin for points, whose differences are `{quantity}`.");
            Some(quote! {
                #docs #[doc = ""] #[doc = #about] #others
                #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
                #marker struct #name;
                #[allow(deprecated)] const _: () = { #imports #impls };
            })
        });
        origins.collect()
    }

    fn impls(&self) -> String {
        let (system, name) = (self.system, &self.name);
        let (mut items, mut rows, mut bases) = (String::new(), String::new(), String::new());
        let option = |at: Option<usize>| {
            at.map_or("__p::None".into(), |at| format!("__p::Some({})", self.row(at)))
        };
        let mut plain = Vec::new();
        for (at, entry) in system.own() {
            let family = if entry.kind == Some(at) { system.family(at) } else { Vec::new() };
            rows += &format!(
                "__p::QuantityRow {{ name: {:?}, symbol: {:?}, dimension: __c::Dimension::from_twelfths(&__SYSTEM, &{:?}),
                 rank: __p::Rank::{}, kind: {}, parent: {}, family: &[{}], owner: {} }},",
                entry.name, entry.symbol, entry.dimension.used(), ["Zero", "One", "Two"][entry.character as usize],
                option(entry.kind), option(entry.parent), family.iter().map(|&it| self.row(it) + ",").collect::<String>(), entry.owner,
            );
            if entry.owner {
                items += &self.kind_impls(at, &family);
                plain.extend(
                    entry
                        .kind
                        .is_none()
                        .then(|| (self.placed(&entry.dimension), self.kind(at, false))),
                );
            }
        }
        let mut axes = vec![String::new(); system.bases.len()];
        for (axis, base) in system.bases.iter().enumerate() {
            let Some(at) = system.owner(&Dimension::axis(axis)) else { continue };
            let (kind, entry) = (self.kind(at, false), &system.entries[at]);
            if let Some(Body::Base(size)) = entry.row.map(|row| &self.table.rows[row].body) {
                let is_angle = base.mark.ends_with("radians");
                let mark = size.as_ref().map_or("None".into(), |it| {
                    format!("{}({})", if is_angle { "Angle" } else { "Time" }, it.1.code())
                });
                bases += &format!(
                    "__p::Base {{ name: {:?}, symbol: {:?}, mark: __p::Mark::{mark} }},",
                    entry.name, base.symbol
                );
                let at =
                    nest((0..=base.place).map(|place| {
                        if place == base.place { "__E" } else { "__p::Exp<0>" }.into()
                    }));
                let kept = if is_angle { "__p::Exp<0>" } else { "__E" };
                items += &format!(
                    "impl __p::Axis for {kind} {{ type At<__E: __p::Twelfths> = {at}; type UnlessAngle<__E: __p::Twelfths> = {kept}; }}"
                );
            }
            axes[base.place] = kind;
        }
        let names = trie::table(
            &plain.iter().map(|it| (&it.0[..], &*it.1)).collect::<Vec<_>>(),
            &mut items,
        );
        let crossed = system
            .own()
            .filter(|it| it.1.crossed && it.1.kind.is_some())
            .map(|it| self.kind(it.0, false));
        let crossed = trie::set(&crossed.collect::<Vec<_>>());
        let inherited = system.bases.iter().filter(|base| base.level < system.level).count();
        let of_parent = |item: &str| format!("<__Parent as __c::System>::{item}");
        let (parent, units, rest) = if system.level == 0 {
            let rest = format!(
                "type Depth = (); type Join<__S: __c::System> = __S; type Names = {names}; type Crossed = {crossed}; type One = kind::Dimensionless;"
            );
            ("__p::None".into(), "__p::Tables::without_units(&__SYSTEM)".into(), rest)
        } else {
            let rest = format!(
                "type Depth = ({},); type Join<__S: __c::System> = <Self::Depth as __p::Depth>::Deeper<__S::Depth, Self, __S>;
                 type Names = __p::Either<{names}, {}>; type Crossed = __p::Either<{crossed}, {}>; type One = {};",
                of_parent("Depth"), of_parent("Names"), of_parent("Crossed"), of_parent("One"),
            );
            (
                format!("__p::Some({})", of_parent("INFO")),
                format!("{}.inherited_by(&__SYSTEM)", of_parent("TABLES")),
                rest,
            )
        };
        format!(
            "{items} static __ROWS: [__p::QuantityRow; {}] = [{rows}];
             static __SYSTEM: __p::SystemInfo = __p::SystemInfo {{ name: {name:?}, id: __p::id({}, __p::module_path!()),
                 parent: {parent}, inherited: {inherited}, bases: &[{bases}], rows: &__ROWS }};
             impl __p::DefaultUnits for {name} {{ const UNITS: &'static __p::Tables = &{units}; }}
             impl __c::System for {name} {{ type Parent = __Parent; type Bases = {}; {rest}
                 const INFO: &'static __p::SystemInfo = &__SYSTEM;
                 const TABLES: &'static __p::Tables = {{ use __p::DefaultUnits as _; {name}::UNITS }}; }}",
            system.own().count(), self.id, nest(axes.into_iter()),
        )
    }

    fn kind_impls(&self, at: usize, family: &[usize]) -> String {
        let (system, entry, kind) = (self.system, &self.system.entries[at], self.kind(at, false));
        let ancestors: Vec<usize> = std::iter::successors(entry.parent, |&it| {
            system.entries[system.entries[it].kind?].parent
        })
        .collect();
        let mut items = String::new();
        let class = if entry.kind.is_none() {
            "__p::Plain".into()
        } else {
            // The row, and 16 bits of the table's fingerprint, as whole exponents.
            let id = (self.index(at) as u64) << 16 | self.id >> 48;
            let id: Vec<i32> = (0..8).map(|digit| (id >> (4 * digit) & 15) as i32 * 12).collect();
            let ancestors = nest(ancestors.iter().rev().map(|&it| self.kind(it, false)));
            let family: Vec<String> = family.iter().map(|&it| self.kind(it, false)).collect();
            format!(
                "__p::Special<{}, {}, {ancestors}, {}>",
                trie::set(&family),
                list(&id),
                self.name
            )
        };
        let is_base = |mark: &str| {
            system
                .bases
                .iter()
                .position(|base| base.mark == mark)
                .is_some_and(|axis| entry.dimension == Dimension::axis(axis))
        };
        for (marker, holds) in [
            ("Unitless", entry.dimension.used().is_empty()),
            ("Angular", is_base("radians")),
            ("Temporal", is_base("seconds")),
        ] {
            if holds {
                items += &format!("impl __p::{marker} for {kind} {{}}");
            }
        }
        format!(
            "{items} #[doc(hidden)] impl __p::Declares<{}> for {} {{ type Kind = {kind}; }}
             impl __c::Kind for {kind} {{ type System = {}; type Dim = {}; type Class = {class};
                 const ROW: __p::Option<&'static __p::QuantityRow> = __p::Some({}); }}",
            self.index(at),
            self.name,
            self.system_at(system.level_of(&entry.dimension), ""),
            list(&self.placed(&entry.dimension)),
            self.row(at),
        )
    }
}

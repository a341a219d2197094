//! The items of a table of units.

use super::parse::{Definition, Table};
use super::resolve::{Size, Unit, Units};
use super::spelling::hash;
use crate::emit::{self, code, ident};
use crate::exponents;
use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::{BTreeSet, HashSet};

struct Expander<'a> {
    core: &'a TokenTree,
    table: &'a Table,
    units: &'a Units<'a>,
    id: u64,
    /// The module, from a literal macro.
    module: TokenStream,
    rust_names: HashSet<String>,
}

pub fn table(core: &TokenTree, table: &Table, units: &Units<'_>) -> TokenStream {
    let (name, place) = (&table.name, &table.place);
    let claimed: String = place.iter().map(ToString::to_string).collect();
    let id = emit::fingerprint(&format!("{claimed}::{name}"), name.span());
    // With the span of a user's token, `$crate` is the user's crate and not the wrapper's.
    let module =
        [Punct::new('$', Spacing::Alone).into(), TokenTree::from(Ident::new("crate", name.span()))];
    let rust_names = units.units.iter().flat_map(|unit| {
        let delta = unit.row.zero.as_ref().map(|_| format!("delta_{}", unit.rust_name));
        unit.prefixed
            .iter()
            .map(|it| it.rust_name.clone())
            .chain([unit.rust_name.clone()])
            .chain(delta)
    });
    let expander = Expander {
        core,
        table,
        units,
        id,
        module: quote!(#(#module)* #(#place)* :: #name),
        rust_names: rust_names.collect(),
    };

    let (mut items, mut literals) = (TokenStream::new(), TokenStream::new());
    units.units.iter().for_each(|unit| expander.forms(unit, &mut items, &mut literals));
    let used: BTreeSet<usize> =
        units.units.iter().flat_map(|unit| unit.prefixed.iter().map(|it| it.prefix)).collect();
    let markers = units.units.iter().map(|unit| &unit.row.name);
    let prefix_markers = used.iter().map(|&at| ident(&units.prefixes[at].name, name.span()));
    let (impls, imports) = (expander.impls(&used), emit::imports(core));
    let (visibility, docs, others) =
        (&table.visibility, &table.attributes.docs, &table.attributes.others);
    let (inside, inner) =
        (expander.includes(quote!(super)), expander.includes(quote!(super::super)));
    let check_place = quote_spanned!(name.span()=> #core::__private::check_place(::core::module_path!(), #claimed));
    let registry = code(&expander.registry());
    let owner = table.system.iter();
    quote! {
        #docs #[doc = ""] #[doc = "Each unit here is a type, a const and a literal macro of one name."] #others
        #[allow(non_camel_case_types, non_upper_case_globals, dead_code, deprecated, unused_imports, unreachable_pub, clippy::pedantic)]
        #[allow(missing_debug_implementations, missing_copy_implementations)]
        #visibility mod #name {
            #imports
            #(pub use #inside::*;)*
            #[doc(hidden)] pub mod __rows { #(pub enum #markers {})* }
            #[doc(hidden)] pub mod __prefixes { #(pub enum #prefix_markers {})* }
            #[doc(hidden)] pub enum __Here {}
            #items
            /// The literal macros alone. Import these by glob: a const `m` in scope would break `let m`.
            pub mod literals { #(pub use #inner::literals::*;)* #literals }
            #[doc(hidden)] pub use self::literals::*;
            /// The quantities and units of this table and of those that it includes, to list and to parse.
            pub static REGISTRY: __c::Registry<<__Here as __p::Catalogue>::System> = <__Here as __p::Catalogue>::REGISTRY;
        }

        #[allow(deprecated, dead_code, unused_imports, clippy::pedantic)]
        const _: () = {
            #imports
            use #name::{__Here, __prefixes, __rows};
            const _: () = #check_place;
            #impls #registry
            #(impl #owner { #[doc(hidden)] pub const UNITS: &'static __p::Tables = &#name::REGISTRY.tables; })*
        };
    }
}

impl Expander<'_> {
    /// The included tables, as `use` paths from a module that `up` leads out of.
    fn includes(&self, up: TokenStream) -> Vec<TokenStream> {
        let from_inside = |path: &TokenStream| match path
            .clone()
            .into_iter()
            .next()
            .map(|it| it.to_string())
            .as_deref()
        {
            Some("super") => quote!(#up::#path),
            Some("self") => {
                up.clone().into_iter().chain(path.clone().into_iter().skip(1)).collect()
            }
            // One name is a module beside the table; a longer path starts at a crate.
            _ if path.clone().into_iter().count() == 1 => quote!(#up::#path),
            _ => path.clone(),
        };
        self.table.includes.iter().map(from_inside).collect()
    }

    /// A row's unit, its `delta_` unit and its prefixed ones.
    fn forms(&self, unit: &Unit<'_>, items: &mut TokenStream, literals: &mut TokenStream) {
        let (row, symbol) = (unit.row, &unit.row.symbol.value);
        let (span, marker, core, module) = (row.symbol.span, &row.name, self.core, &self.module);
        let (heading, others) =
            (self.table.headings[row.heading].to_string().replace(' ', ""), &row.attributes.others);
        let mut form = |name: &str, kind: String, docs: TokenStream, long: String, select: &str| {
            let (name, mangled) =
                (ident(name, span), ident(&format!("__units_{:x}_{name}", self.id), span));
            let (kind, select) = (code(&kind), ident(select, Span::call_site()));
            let alias = (name != long).then(|| quote!(#[doc(alias = #long)]));
            items.extend(quote! { #docs #alias #others pub type #name = #kind; #docs #others pub const #name: #name = __p::unit_value(); });
            literals.extend(quote! {
                #docs #[doc(hidden)] #[macro_export]
                macro_rules! #mangled { ($($value:tt)*) => { #core::__literal!(#select #module::#name; $($value)*) }; }
                pub use #mangled as #name;
            });
        };
        let stored = if row.definition.units.is_empty() { " stored units" } else { "" };
        let about = format!(
            "The {}, `{symbol}`: `{}`{stored} of `{heading}`.",
            unit.name, row.definition.text
        );
        let docs = &row.attributes.docs;
        let docs = quote!(#[doc = #about] #[doc = ""] #docs);
        if row.zero.is_some() {
            form(
                &unit.rust_name,
                format!("__c::unit::Scale<__rows::{marker}>"),
                docs,
                unit.name.clone(),
                "select_point",
            );
            let about = format!(
                "A difference of one {}, `Δ{symbol}`: `{}`{stored}.",
                unit.name, row.definition.text
            );
            form(
                &format!("delta_{}", unit.rust_name),
                format!("__c::unit::Delta<__rows::{marker}>"),
                quote!(#[doc = #about]),
                format!("Δ{}", unit.rust_name),
                "select",
            );
        } else {
            form(
                &unit.rust_name,
                format!("__c::unit::Named<__rows::{marker}>"),
                docs,
                unit.name.clone(),
                "select",
            );
        }
        for prefixed in &unit.prefixed {
            let prefix = &self.units.prefixes[prefixed.prefix];
            let long = format!("{}{}", prefix.name, unit.name);
            let about =
                format!("The {long}: `{} {symbol}` of `{heading}`.", prefix.factor.describe());
            let kind = format!(
                "__c::unit::Prefixed<__prefixes::{}, __rows::{marker}, {}>",
                prefix.name, prefixed.spelled
            );
            form(&prefixed.rust_name, kind, quote!(#[doc = #about]), long, "select");
        }
    }

    /// A unit of this table, or one whose literal macro is in scope or included.
    fn unit_type(&self, name: &Ident) -> TokenStream {
        let module = &self.table.name;
        if self.rust_names.contains(&name.to_string()) {
            quote!(#module::#name)
        } else {
            quote_spanned!(name.span()=> #name!(@unit))
        }
    }

    fn factor(&self, size: &Size) -> TokenStream {
        let others = size.others.iter().map(|(name, power)| {
            let (unit, power) = (
                self.unit_type(name),
                (*power != 12).then(|| code(&format!(".raised({})", exponents::arguments(*power)))),
            );
            quote!(.times(<#unit as __c::Unit>::FACTOR #power))
        });
        let (number, check) = (
            code(&size.number.code()),
            size.others.first().map(|it| quote_spanned!(it.0.span()=> .within_limit())),
        );
        quote!(#number #(#others)* #check)
    }

    /// Has the compiler compare a definition's dimension with its heading's.
    fn check(&self, definition: &Definition, size: &Size, heading: &Ident) -> Option<TokenStream> {
        let kinds = definition.units.iter().filter(|_| size.checked).map(|(name, power)| {
            let (unit, arguments) = (self.unit_type(name), code(&exponents::arguments(*power)));
            if *power == 12 {
                quote!(<#unit as __c::Unit>::Kind)
            } else {
                quote!(__c::Raised<<#unit as __c::Unit>::Kind, #arguments>)
            }
        });
        let product = kinds.reduce(|a, b| quote!(__c::Product<#a, #b>))?;
        let span = definition.units[0].0.span();
        let (mut heading, core) = (heading.clone(), ident("__p", span));
        heading.set_span(span);
        Some(quote_spanned!(span=> #core::same_dimension::<#core::Itself<#product>, #heading>();))
    }

    fn impls(&self, prefixes: &BTreeSet<usize>) -> TokenStream {
        let (mut items, mut checks) = (TokenStream::new(), TokenStream::new());
        let heading = |at: usize| ident(&format!("__Heading{at}"), Span::call_site());
        for (at, path) in self.table.headings.iter().enumerate() {
            let alias = heading(at);
            items.extend(quote!(type #alias = <#path as __p::Heading>::Kind;));
        }
        for prefix in prefixes.iter().map(|&at| &self.units.prefixes[at]) {
            items.extend(code(&format!(
                "impl __p::PrefixDefinition for __prefixes::{0} {{ const PREFIX: &'static __p::Prefix = &__p::Prefix {{ name: {0:?}, symbol: {1:?}, also: {2:?}, factor: {3} }}; }}",
                prefix.name, prefix.symbol, prefix.also, prefix.factor.code(),
            )));
        }
        for unit in &self.units.units {
            let (row, heading, factor) =
                (unit.row, heading(unit.row.heading), self.factor(&unit.size));
            let label = |mark: &str, word: &str| {
                code(&format!(
                    "&'static __p::Label = &__p::Label {{ symbol: {:?}, name: {:?}, plural: {:?} }}",
                    format!("{mark}{}", row.symbol.value),
                    format!("{word}{}", unit.name),
                    format!("{word}{}", unit.plural),
                ))
            };
            let (marker, own) = (&row.name, label("", ""));
            items.extend(quote!(impl __p::Definition for __rows::#marker { type Kind = #heading; const LABEL: #own; const FACTOR: __c::Factor = #factor; }));
            checks.extend(self.check(&row.definition, &unit.size, &heading));
            let Some(zero) = &row.zero else { continue };
            let (origin, negative, delta) = (&zero.origin, zero.negative, label("Δ", "delta "));
            let size = unit
                .zero
                .as_ref()
                .map(|it| self.factor(it))
                .map_or_else(|| quote!(__p::None), |it| quote!(__p::Some(#it)));
            checks.extend(
                zero.distance
                    .iter()
                    .zip(&unit.zero)
                    .filter_map(|(distance, size)| self.check(distance, size, &heading)),
            );
            items.extend(quote!(impl __p::ScaleDefinition for __rows::#marker {
                type Origin = #origin;
                const OFFSET: __p::Offset = __p::Offset { negative: #negative, size: #size };
                const DELTA: #delta;
            }));
        }
        let includes = &self.table.includes;
        let homes = (0..self.table.headings.len())
            .map(heading)
            .map(|it| quote!(<#it as __p::Derive>::Home));
        let systems: Vec<TokenStream> = homes
            .chain(includes.iter().map(|it| quote!(<#it::__Here as __p::Catalogue>::System)))
            .collect();
        let system = self.table.system.clone().unwrap_or_else(|| deepest(&systems));
        quote! {
            #(use #includes::literals::*;)*
            #items
            fn __check() { #checks }
            static __LIST: __p::TableList = __p::TableList::new(&__TABLE, &[#(&#includes::REGISTRY.tables),*]);
            static __SLOTS: [__p::u32; __LIST.slot_count()] = __LIST.index();
            impl __p::Catalogue for __Here {
                type System = #system;
                const REGISTRY: __c::Registry<Self::System> = __c::Registry::new(&__LIST, &__SLOTS);
            }
        }
    }

    /// The rows, and a key for each spelling.
    fn registry(&self) -> String {
        let (mut rows, mut count, mut keys) = (String::new(), 0, BTreeSet::new());
        for unit in &self.units.units {
            let (row, is_scale) = (unit.row, unit.row.zero.is_some());
            let prefixes: String = unit
                .prefixed
                .iter()
                .map(|it| {
                    format!(
                        "<__prefixes::{} as __p::PrefixDefinition>::PREFIX,",
                        self.units.prefixes[it.prefix].name
                    )
                })
                .collect();
            let spelled: u64 =
                unit.prefixed.iter().enumerate().map(|(at, it)| u64::from(it.spelled) << at).sum();
            let mut add = |maker: &str,
                           rust_name: &str,
                           symbols: &[String],
                           names: &[String],
                           main: [&str; 3]| {
                rows += &format!(
                    "__p::UnitRow::{maker}::<__rows::{}>(__p::Words {{ rust_name: {rust_name:?}, definition: {:?}, symbols: &{symbols:?}, names: &{names:?}, prefixes: &[{prefixes}], spelled: {spelled} }}),",
                    row.name, row.definition.text,
                );
                let plain = main
                    .into_iter()
                    .chain([rust_name])
                    .chain(symbols.iter().chain(names).map(String::as_str))
                    .map(|it| (it, 0));
                let prefixed = unit
                    .prefixed
                    .iter()
                    .zip(1..)
                    .flat_map(|(it, at)| it.symbols.iter().map(move |symbol| (&**symbol, at)));
                keys.extend(plain.chain(prefixed).map(|(spelling, prefix)| {
                    u64::from(hash(spelling)) << 32 | count << 7 | prefix
                }));
                count += 1;
            };
            add(
                if is_scale { "scale" } else { "of" },
                &unit.rust_name,
                &unit.symbols,
                &unit.names,
                [&row.symbol.value, &unit.name, &unit.plural],
            );
            if is_scale {
                let main = [
                    format!("Δ{}", row.symbol.value),
                    format!("delta {}", unit.name),
                    format!("delta {}", unit.plural),
                ];
                add(
                    "delta",
                    &format!("delta_{}", unit.rust_name),
                    &[],
                    &[],
                    main.each_ref().map(String::as_str),
                );
            }
        }
        format!(
            "static __ROWS: [__p::UnitRow; {count}] = [{rows}];
             static __TABLE: __p::UnitTable = __p::UnitTable {{ id: __p::id({}, __p::module_path!()), rows: &__ROWS, keys: &{:?} }};",
            self.id, Vec::from_iter(keys),
        )
    }
}

/// The system that has the bases of all of these.
fn deepest(systems: &[TokenStream]) -> TokenStream {
    match systems {
        [] => quote!(__p::ExponentPastLimit),
        [only] => only.clone(),
        _ => {
            let (a, b) =
                (deepest(&systems[..systems.len() / 2]), deepest(&systems[systems.len() / 2..]));
            quote!(<#a as __c::System>::Join<#b>)
        }
    }
}

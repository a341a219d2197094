//! A table's rows as static data, and the registry that holds them.

use super::Expander;
use super::impls::heading_kind;
use super::keys::keys;
use super::label::Label;
use super::shortcuts::shortcuts;
use crate::identity;
use crate::syntax::Path;
use crate::tokens::{balanced, static_array, unlinted};
use crate::unit::model::{Prefixed, Unit};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::HashMap;
use syn::spanned::Spanned;

/// The parts of the output that grow with each row.
#[derive(Default)]
struct Rows {
    rows: Vec<TokenStream>,
    details: Vec<TokenStream>,
    keys: Vec<TokenStream>,
    shortcuts: Vec<u64>,
    options: Vec<TokenStream>,
    /// The options of the rows that have only prefixes, by those and by how many have Rust names.
    shared_options: HashMap<(Vec<usize>, usize), Ident>,
}

impl Expander<'_> {
    pub fn registry(self) -> TokenStream {
        let Self { table, units, id, .. } = self;
        let mut all = Rows::default();
        for unit in &units.units {
            self.add_unit(unit, &mut all);
            self.add_delta(unit, &mut all);
        }
        let Rows { rows, details, keys, shortcuts, options, .. } = all;
        let count = rows.len();
        let [rows, details] = [rows, details].map(|elements| static_array(&elements));
        let prefixes = self.prefix_list(units.used_prefixes());
        let [includes, text_includes] = [&table.includes, &table.text_includes]
            .map(|paths| quote!(&[#(<#paths::__Here as __p::Catalogue>::LIST),*]));
        let system = self.system();
        let default_units = table.header.system.as_ref().map(|system| self.default_units(system));
        quote! {
            #(#options)*
            static __ROWS: [__p::UnitRow; #count] = #rows;
            static __TABLE: __p::UnitTable = __p::UnitTable {
                id: #id,
                rows: &__ROWS,
                details: &#details,
                prefixes: #prefixes,
                keys: &[#(#keys),*],
                shortcuts: &[#(#shortcuts),*],
            };
            static __LIST: __p::TableList = __p::TableList::new(&__TABLE, #includes, #text_includes);
            __p::catalogue!(__Here, __LIST, #system);
            #default_units
        }
    }

    fn add_unit(self, unit: &Unit<'_>, all: &mut Rows) {
        let Unit { symbols, names, .. } = unit;
        let marker = self.row_type(unit);
        let options = self.options(unit, all);
        self.add_keys(&Label::of(unit), &unit.prefixed, all);
        all.rows.push(quote!(__p::UnitRow::of::<#marker>(&#options)));
        all.details.extend(details(unit, quote!(&[#(#symbols),*]), quote!(&[#(#names),*])));
    }

    fn add_delta(self, unit: &Unit<'_>, all: &mut Rows) {
        let Some(label) = Label::of_delta(unit) else { return };
        let marker = self.row_type(unit);
        let options = all.add_options(quote!(Interval), quote!(&[]), 0, quote!(&[]));
        self.add_keys(&label, &[], all);
        all.rows.push(quote!(__p::UnitRow::delta::<#marker>(&#options)));
        all.details.extend(details(unit, quote!(&[]), quote!(&[])));
    }

    /// Lets lookups find the row that is added next.
    fn add_keys(self, label: &Label, prefixed: &[Prefixed], all: &mut Rows) {
        let row = all.rows.len();
        all.keys.extend(keys(row, label));
        all.shortcuts.extend(shortcuts(row, label, prefixed, &self.units.prefixes));
    }

    /// The name of a static with the options of a row. Most rows share theirs with others.
    fn options(self, unit: &Unit<'_>, all: &mut Rows) -> Ident {
        let row = unit.row;
        let key = (Vec::from_iter(unit.prefixes()), unit.prefixed.len());
        let is_shared = row.zero.is_none() && row.level.is_none() && row.expected.is_empty();
        if let Some(name) = all.shared_options.get(&key).filter(|_| is_shared) {
            return name.clone();
        }
        let marker = self.row_type(unit);
        let zero = match row.zero.as_ref().map(|zero| &zero.origin) {
            Some(origin) => quote! {
                Reading(<#origin as __p::Origin>::INFO, &<#marker as __p::ScaleDefinition>::OFFSET)
            },
            None if row.level.is_some() => {
                quote!(Level(&<#marker as __p::LevelDefinition>::PER_DECADE))
            }
            None => quote!(Nothing),
        };
        let expected = &row.expected;
        let dimensions = quote!(&[#(__p::Dimension::of::<<#expected as __p::Heading>::Kind>()),*]);
        let name = all.add_options(zero, self.prefix_list(unit.prefixes()), key.1, dimensions);
        if is_shared {
            all.shared_options.insert(key, name.clone());
        }
        name
    }

    fn prefix_list(self, prefixes: impl Iterator<Item = usize>) -> TokenStream {
        let markers = prefixes.map(|prefix| self.prefix_type(&self.units.prefixes[prefix]));
        quote!(&[#(<#markers as __p::PrefixDefinition>::PREFIX),*])
    }

    /// The system after `for`, or else the one that has the bases of all headings and includes.
    fn system(self) -> TokenStream {
        if let Some(system) = &self.table.header.system {
            return quote!(#system);
        }
        let headings = (0..self.table.headings.len()).map(heading_kind);
        let own = headings.map(|kind| quote!(<#kind as __p::Derive>::Home));
        let includes = self.table.includes.iter();
        let included = includes.map(|path| quote!(<#path::__Here as __p::Catalogue>::System));
        let join = |first, second| quote!(<#first as __p::System>::Join<#second>);
        balanced(&Vec::from_iter(own.chain(included)), join)
            .unwrap_or(quote!(__p::ExponentPastLimit))
    }

    /// Makes this the table that `parse` uses. Only the system's own crate can, which the system's
    /// macro tells. A type alias has no such macro, and so the outer one stands in.
    fn default_units(self, system: &Path) -> TokenStream {
        let core = self.core;
        let module = &self.table.header.name;
        let this_crate = identity::this_crate();
        let message = format!(
            "only the crate that declares `{system}` can give it a table: leave out `for {system}` and parse with `{module}::REGISTRY`, or extend the system and write `for` the extension"
        );
        let imported = unlinted(system);
        let refusal = quote_spanned!(system.span()=> ::core::compile_error! { #message });
        quote! {
            use #core::__own_system as __system;
            const _: () = {
                use #imported as __system;
                // Beside the call, which might define a macro of that name, the import would wait.
                const _: () = {
                    __system! {
                        @from #this_crate {
                            impl #system {
                                #[doc(hidden)]
                                pub const UNITS: &'static __p::Tables = &__TABLES;
                            }
                        } { #refusal }
                    }
                };
            };
        }
    }
}

impl Rows {
    fn add_options(
        &mut self,
        zero: TokenStream,
        prefixes: TokenStream,
        named_prefixes: usize,
        dimensions: TokenStream,
    ) -> Ident {
        let name = format_ident!("__OPTIONS{}", self.options.len());
        self.options.push(quote! {
            static #name: __p::RowOptions = __p::RowOptions {
                zero: __p::Zero::#zero,
                prefixes: #prefixes,
                named_prefixes: #named_prefixes,
                dimensions: #dimensions,
            };
        });
        name
    }
}

/// What a registry lists of a row. It does not list those that only text has.
fn details(unit: &Unit<'_>, symbols: TokenStream, names: TokenStream) -> Option<TokenStream> {
    let definition = &unit.row.definition.text;
    let is_listed = !unit.row.names.is_text;
    is_listed.then(
        || quote!(__p::RowDetails { definition: #definition, symbols: #symbols, names: #names }),
    )
}

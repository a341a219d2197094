//! A table's rows as static data, with a key for each spelling.

use super::Expander;
use super::impls::{delta_spellings, heading_kind};
use crate::identity;
use crate::syntax::path_text;
use crate::tokens::{balanced, static_array};
use crate::unit::model::Unit;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Path;
use syn::spanned::Spanned;

/// A row of the registry, and the spellings that lead to it.
struct Entry {
    row: TokenStream,
    keys: Vec<Key>,
}

/// The fields of a key of `units-core`, but for its row.
#[derive(PartialEq)]
struct Key {
    hash: u32,
    /// The bytes of a symbol of up to four, and otherwise zero.
    letters: u32,
    /// The place of the prefix among the row's, counted from 1.
    prefix: usize,
}

impl Expander<'_> {
    pub fn registry(self) -> TokenStream {
        let Self { table, units, id, .. } = self;
        let entries =
            units.units.iter().flat_map(|unit| [Some(self.entry(unit)), delta_entry(unit)]);
        let (rows, keys): (Vec<_>, Vec<_>) =
            entries.flatten().map(|entry| (entry.row, entry.keys)).unzip();
        let count = rows.len();
        let rows = static_array(&rows);
        let keys = keys
            .iter()
            .enumerate()
            .flat_map(|(row, keys)| keys.iter().map(move |key| key.pack(row)));
        let includes = &table.includes;
        let system = self.system();
        let default_units = table.header.system.as_ref().map(|system| self.default_units(system));
        quote! {
            static __ROWS: [__p::UnitRow; #count] = #rows;
            static __TABLE: __p::UnitTable = __p::UnitTable {
                id: __p::id(#id, __p::module_path!()),
                rows: &__ROWS,
                keys: &[#(#keys),*],
            };
            static __LIST: __p::TableList =
                __p::TableList::new(&__TABLE, &[#(&#includes::REGISTRY.tables),*]);
            static __SLOTS: [__p::u64; __LIST.slot_count()] = __LIST.index();

            impl __p::Catalogue for __Here {
                type System = #system;
                const REGISTRY: __p::Registry<Self::System> = __p::Registry::new(&__LIST, &__SLOTS);
            }

            #default_units
        }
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
        let name = path_text(system);
        let message = format!(
            "only the crate that declares `{name}` can give it a table: leave out `for {name}` and parse with `{module}::REGISTRY`, or extend the system and write `for` the extension"
        );
        let refusal = quote_spanned!(system.span()=> ::core::compile_error! { #message });
        quote! {
            use #core::__own_system as __system;
            const _: () = {
                use #system as __system;
                __system! {
                    @from #this_crate {
                        impl #system {
                            #[doc(hidden)]
                            pub const UNITS: &'static __p::Tables = &#module::REGISTRY.tables;
                        }
                    } { #refusal }
                }
            };
        }
    }

    fn entry(self, unit: &Unit<'_>) -> Entry {
        let Unit { symbols, names, prefixed, .. } = unit;
        let own = &unit.row.names;
        let row = &own.long;
        let rust_name = &own.rust.value;
        let definition = &unit.row.definition.text;
        let prefixes = prefixed.iter().map(|prefixed| &self.units.prefixes[prefixed.prefix].name);
        let spelled =
            prefixed.iter().rfold(0, |bits, form| bits << 1 | u64::from(form.is_spelled_out));
        let constructor = if unit.row.zero.is_some() { quote!(scale) } else { quote!(of) };
        let row = quote! {
            __p::UnitRow::#constructor::<__rows::#row>(__p::Words {
                rust_name: #rust_name,
                definition: #definition,
                symbols: &[#(#symbols),*],
                names: &[#(#names),*],
                prefixes: &[#(<__prefixes::#prefixes as __p::PrefixDefinition>::PREFIX),*],
                spelled: #spelled,
            })
        };
        let mut entry = Entry { row, keys: Vec::new() };
        for (place, prefixed) in prefixed.iter().enumerate() {
            entry.add_keys(prefixed.symbols.iter().map(|symbol| Key::of_symbol(symbol, place + 1)));
        }
        let symbols = symbols.iter().chain([&own.symbol.value, rust_name]);
        entry.add_keys(symbols.map(|symbol| Key::of_symbol(symbol, 0)));
        entry.add_keys(
            names.iter().chain([&unit.name, &unit.plural]).map(|name| Key::of_name(name)),
        );
        entry
    }
}

fn delta_entry(unit: &Unit<'_>) -> Option<Entry> {
    let rust_name = unit.delta_name()?;
    let row = &unit.row.names.long;
    let definition = &unit.row.definition.text;
    let row = quote! {
        __p::UnitRow::delta::<__rows::#row>(__p::Words {
            rust_name: #rust_name,
            definition: #definition,
            symbols: &[],
            names: &[],
            prefixes: &[],
            spelled: 0,
        })
    };
    let [symbol, name, plural] = delta_spellings(unit);
    let mut entry = Entry { row, keys: Vec::new() };
    entry.add_keys([symbol, rust_name].map(|symbol| Key::of_symbol(&symbol, 0)));
    entry.add_keys([name, plural].map(|name| Key::of_name(&name)));
    Some(entry)
}

impl Entry {
    fn add_keys(&mut self, keys: impl IntoIterator<Item = Key>) {
        for key in keys {
            if !self.keys.contains(&key) {
                self.keys.push(key);
            }
        }
    }
}

impl Key {
    fn of_symbol(symbol: &str, prefix: usize) -> Self {
        let short = if symbol.len() <= 4 { symbol } else { "" };
        let letters = short.bytes().fold(0, |letters, byte| letters << 8 | u32::from(byte));
        Self { hash: hash(symbol), letters, prefix }
    }

    fn of_name(name: &str) -> Self {
        Self { hash: hash(name), letters: 0, prefix: 0 }
    }

    fn pack(&self, row: usize) -> u128 {
        u128::from(self.hash) << 64
            | u128::from(self.letters) << 32
            | (row << 7 | self.prefix) as u128
    }
}

/// The registry's hash of a spelling. It must agree with the one in `units-core`.
fn hash(spelling: &str) -> u32 {
    let letters = spelling.bytes().filter(u8::is_ascii_alphanumeric);
    let step = |hash: u32, letter| (hash ^ u32::from(letter | 0x20)).wrapping_mul(0x0100_0193);
    let hash = letters.fold(0x811C_9DC5, step);
    (hash ^ hash >> 15).wrapping_mul(0x9E37_79B1).rotate_left(16)
}

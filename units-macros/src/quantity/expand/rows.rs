//! A system as static data, and the checks that the compiler makes on it.

use super::Expander;
use crate::quantity::model::{Base, Character, Id, Mark, Measure, Quantity, Reading, SymbolCheck};
use crate::quantity::resolve::typographic;
use crate::tokens::static_array;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

impl Expander<'_> {
    pub fn rows(self) -> TokenStream {
        let Self { system, id, .. } = self;
        let name = self.table.header.name.to_string();
        let rows = Vec::from_iter(system.own_types().map(|id| self.row(id)));
        let count = rows.len();
        let rows = static_array(&rows);
        let (own_bases, inherited): (Vec<&Base>, Vec<&Base>) =
            system.bases.iter().partition(|base| system.is_own(base));
        let inherited = inherited.len();
        let bases = own_bases.into_iter().map(|base| self.base(base));
        let serde_stored = self.table.serde_stored.is_some();
        let first_row = system.first_type[system.depth];
        let parent = match system.depth {
            0 => quote!(__p::None),
            _ => quote!(__p::Some(<__Parent as __p::System>::INFO)),
        };
        quote! {
            static __ROWS: [__p::QuantityRow; #count] = #rows;
            static __SYSTEM: __p::SystemInfo = __p::SystemInfo {
                name: #name,
                id: #id,
                parent: #parent,
                inherited: #inherited,
                bases: &[#(#bases),*],
                serde_stored: #serde_stored,
                first_row: #first_row,
                rows: || &__ROWS,
            };
        }
    }

    fn base(self, base: &Base) -> TokenStream {
        let name = self.system.quantities[base.quantity].name.to_string();
        let symbol = &base.symbol.value;
        let mark = match base.mark {
            None => quote!(None),
            Some(Mark { measure: Measure::Decibels, .. }) => quote!(Gain),
            Some(Mark { measure: Measure::Seconds, size }) => quote!(Time(#size)),
            Some(Mark { size, .. }) => quote!(Angle(#size)),
        };
        quote!(__p::Base { name: #name, symbol: #symbol, mark: __p::Mark::#mark })
    }

    fn row(self, id: Id) -> TokenStream {
        let quantity = &self.system.quantities[id];
        let nature = &quantity.nature;
        let name = quantity.name.to_string();
        let symbol = quantity.symbol.as_ref();
        let plain = symbol.map_or("", |symbol| &symbol.plain.value);
        let second = symbol.and_then(|symbol| symbol.typographic.as_ref());
        let typographic = typographic(second.map_or(plain, |second| &second.value));
        let dimension = &nature.dimension;
        let kin = match nature.kind {
            Some(_) => self.kin(id),
            None => quote!(__p::None),
        };
        quote! {
            __p::QuantityRow {
                name: #name,
                symbol: [#plain, #typographic],
                system: &__SYSTEM,
                twelfths: #dimension,
                kin: #kin,
            }
        }
    }

    fn kin(self, kind: Id) -> TokenStream {
        let system = self.system;
        let wider = match system.nature(kind).parent.map(|parent| system.nature(parent).kind) {
            None => quote!(Nothing),
            Some(None) => quote!(Plain),
            Some(Some(wider)) => {
                let row = system.place_of_type(wider);
                quote!(Kind(#row))
            }
        };
        let relatives = system.family(kind).into_iter().skip(1).map(|id| system.place_of_type(id));
        quote!(__p::Some(&__p::Kin { wider: __p::Wider::#wider, relatives: &[#(#relatives),*] }))
    }

    pub fn name_list(self) -> TokenStream {
        let system = self.system;
        let count = system.own().len();
        let names = static_array(&Vec::from_iter(system.own().map(|id| self.name_row(id))));
        let first_name = system.first_own;
        let parent = match system.depth {
            0 => quote!(__p::None),
            _ => quote!(__p::Some(<__Parent as __p::System>::NAMES)),
        };
        quote! {
            static __NAME_ROWS: [__p::NameRow; #count] = #names;
            static __NAMES: __p::NameList =
                __p::NameList { parent: #parent, first_name: #first_name, names: || &__NAME_ROWS };
        }
    }

    fn name_row(self, id: Id) -> TokenStream {
        let system = self.system;
        let Quantity { name, nature, is_owner, .. } = &system.quantities[id];
        let name = name.to_string();
        let dimension = &nature.dimension;
        let meaning = match system.place_of_type(id) {
            Some(row) if *is_owner => quote!(Owner(#row)),
            Some(row) => quote!(Alias(#row)),
            None => quote!(Unnamed(#dimension)),
        };
        let rank = match nature.character {
            Character::Scalar => quote!(Zero),
            Character::Vector => quote!(One),
            Character::Tensor => quote!(Two),
        };
        let parent = nature.parent.map_or(quote!(None), |parent| quote!(Some(#parent)));
        quote! {
            __p::NameRow {
                name: #name,
                meaning: __p::Meaning::#meaning,
                rank: __p::Rank::#rank,
                parent: __p::#parent,
            }
        }
    }

    pub fn symbol_check(self, check: &SymbolCheck) -> TokenStream {
        let name = &self.table.header.name;
        let readings = check.readings.iter().map(symbol_reading);
        let complaint = &check.complaint;
        let arguments = quote!(<#name as __p::System>::TABLES, &[#(#readings),*], #complaint);
        let call = quote_spanned!(check.span=> __p::check_symbol(#arguments));
        quote!(const _: () = #call;)
    }
}

fn symbol_reading(Reading { words, is_one_word, factor, dimension }: &Reading) -> TokenStream {
    let words = words.iter().map(|(word, power)| {
        let twelfths = power.twelfths();
        quote!((#word, #twelfths))
    });
    quote! {
        __p::SymbolReading {
            words: &[#(#words),*],
            is_one_word: #is_one_word,
            factor: #factor,
            twelfths: #dimension,
        }
    }
}

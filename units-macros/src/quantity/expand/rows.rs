//! A system as static data, and the checks that the compiler makes on it.

use super::Expander;
use crate::quantity::model::{Base, Character, Id, Mark, Measure, Reading, SymbolCheck};
use crate::quantity::resolve::typographic;
use crate::tokens::static_array;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

impl Expander<'_> {
    pub fn rows(self) -> TokenStream {
        let Self { system, id, .. } = self;
        let name = self.table.header.name.to_string();
        let count = system.own().len();
        let rows = static_array(&Vec::from_iter(system.own().map(|id| self.row(id))));
        let (own_bases, inherited): (Vec<&Base>, Vec<&Base>) =
            system.bases.iter().partition(|base| system.is_own(base));
        let inherited = inherited.len();
        let bases = own_bases.into_iter().map(|base| self.base(base));
        let first_row = system.first_own;
        let parent = match system.depth {
            0 => quote!(__p::None),
            _ => quote!(__p::Some(<__Parent as __p::System>::INFO)),
        };
        quote! {
            static __ROWS: [__p::QuantityRow; #count] = #rows;
            static __SYSTEM: __p::SystemInfo = __p::SystemInfo {
                name: #name,
                id: __p::id(#id, __p::module_path!()),
                parent: #parent,
                inherited: #inherited,
                bases: &[#(#bases),*],
                first_row: #first_row,
                rows: || &__ROWS,
            };
        }
    }

    fn base(self, base: &Base) -> TokenStream {
        let name = self.system.quantities[base.quantity].name.to_string();
        let symbol = &base.symbol.value;
        let mark = match base.mark {
            None | Some(Mark { measure: Measure::Decibels, .. }) => quote!(None),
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
        let rank = match nature.character {
            Character::Scalar => quote!(Zero),
            Character::Vector => quote!(One),
            Character::Tensor => quote!(Two),
        };
        let is_owner = quantity.is_owner;
        let link = |id: Option<Id>| id.map_or(quote!(__p::NO_ROW), |id| quote!(#id));
        let kind = link(nature.kind);
        let parent = link(nature.parent);
        let family = if nature.kind == Some(id) { self.system.family(id) } else { Vec::new() };
        let relatives = family.iter().skip(1);
        quote! {
            __p::QuantityRow {
                name: #name,
                symbol: [#plain, #typographic],
                system: &__SYSTEM,
                twelfths: #dimension,
                rank: __p::Rank::#rank,
                owner: #is_owner,
                kind: #kind,
                parent: #parent,
                relatives: &[#(#relatives),*],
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

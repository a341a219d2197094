//! A macro with the system's own name, so that a path to one is a path to the other.
//!
//! It gives an extension the tables that it extends, tells a `unit!` table if it is in our crate,
//! and declares the aliases again for another default number.

use super::Expander;
use crate::identity;
use crate::quantity::model::{Character, Id};
use crate::tokens::unlinted;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl Expander<'_> {
    pub fn system_macro(self, ancestors: &[TokenStream], descriptions: &[String]) -> TokenStream {
        let Self { core, table, id, .. } = self;
        let name = unlinted(&table.header.name);
        let visibility = unlinted(&table.header.visibility);
        let exported = format_ident!("__units_system_{id:x}");
        let essentials = &table.essentials;
        let this_crate = identity::this_crate();
        let aliases = self.alias_rows(descriptions);
        // In a module of its own, the macro may be exported from a function with no warning.
        quote! {
            mod #exported {
                #[doc(hidden)]
                #[macro_export]
                macro_rules! #exported {
                    (@extend $core:tt $($table:tt)*) => {
                        #core::__private::quantity! { $core #(@{#ancestors})* @{#essentials} $($table)* }
                    };
                    (@from #this_crate { $($own:tt)* } $foreign:tt) => { $($own)* };
                    (@from $other_crate:tt $own:tt { $($foreign:tt)* }) => { $($foreign)* };
                    (@aliases $($request:tt)*) => { #core::__private::aliases! { $($request)* #aliases } };
                }
                pub use #exported as #name;
            }
            #[doc(hidden)]
            #visibility use #exported::#name;
        }
    }

    /// The rows of `__aliases!`.
    fn alias_rows(self, descriptions: &[String]) -> TokenStream {
        let system = self.system;
        let row = |(id, about): (Id, &String)| (id, self.alias_row(id, about));
        let rows = Vec::from_iter(system.own().zip(descriptions).map(row));
        let of = |character| {
            let rows = rows.iter().filter(|(id, _)| system.nature(*id).character == character);
            let kinded = rows.map(|(id, row)| {
                let kind = &system.quantities[*id].name;
                quote!(#row = #kind)
            });
            kinded.collect::<TokenStream>()
        };
        let mut vectors = of(Character::Vector);
        vectors.extend(self.direction().map(|(about, name, kind)| {
            let kind = &system.quantities[kind].name;
            quote!(#about #name = #kind)
        }));
        let tensors = of(Character::Tensor);
        let vectors = (!vectors.is_empty()).then(|| quote!(vector { #vectors }));
        let tensors = (!tensors.is_empty()).then(|| quote!(tensor { #tensors }));
        let scalars = rows.iter().map(|(_, row)| row);
        quote!({ #(#scalars)* } #vectors #tensors)
    }

    /// A name, with those of its attributes that mean the same in any crate.
    fn alias_row(self, id: Id, about: &str) -> TokenStream {
        let quantity = &self.system.quantities[id];
        let attributes = quantity.row.map(|row| &self.table.rows[row].attributes);
        let docs = attributes.filter(|it| !it.has_computed_docs).map(|it| &it.docs);
        let deprecated = attributes.map(|it| &it.deprecated);
        let about = format!("\n{about}");
        let name = &quantity.name;
        quote!(#docs #[doc = #about] #deprecated #name)
    }
}

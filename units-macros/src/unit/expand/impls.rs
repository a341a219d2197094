//! The impls that give a table's units their sizes, and the checks that the compiler makes on them.

use super::Expander;
use super::label::Label;
use crate::exponent::Exponent;
use crate::syntax::{Definition, UnitPower};
use crate::tokens::unlinted;
use crate::unit::model::{Prefix, Size, Unit};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The alias of a heading's kind.
pub fn heading_kind(heading: usize) -> Ident {
    format_ident!("__Heading{heading}")
}

impl Expander<'_> {
    pub fn impls(self) -> TokenStream {
        let Self { table, units, .. } = self;
        let included_literals = self.included_literals();
        let headings = &table.headings;
        let kinds = (0..headings.len()).map(heading_kind);
        let prefixes =
            units.own_prefixes().map(|prefix| prefix_impl(prefix, self.prefix_type(prefix)));
        let definitions = units.units.iter().map(|unit| self.definition_impl(unit));
        let scales = units.units.iter().filter_map(|unit| self.scale_impl(unit));
        let levels = units.units.iter().filter_map(|unit| self.level_impls(unit));
        let checks = units.units.iter().map(|unit| self.dimension_checks(unit));
        let reach_checks = self.reach_checks();
        quote! {
            #included_literals
            #(type #kinds = <#headings as __p::Heading>::Kind;)*
            #(#prefixes)*
            #(#definitions)*
            #(#scales)*
            #(#levels)*
            fn __check() { #reach_checks #(#checks)* }
        }
    }

    fn definition_impl(self, unit: &Unit<'_>) -> TokenStream {
        let row = self.row_type(unit);
        let kind = heading_kind(unit.row.heading);
        let label = Label::of(unit);
        let factor = self.factor(&unit.size);
        quote! {
            impl __p::Definition for #row {
                type Kind = #kind;
                const LABEL: &'static __p::Label = #label;
                const FACTOR: __p::Factor = #factor;
            }
        }
    }

    fn scale_impl(self, unit: &Unit<'_>) -> Option<TokenStream> {
        let zero = unit.row.zero.as_ref()?;
        let row = self.row_type(unit);
        let origin = &zero.origin;
        let is_negative = zero.is_negative;
        let delta = Label::of_delta(unit)?;
        let size = match unit.offset.as_ref().map(|offset| self.factor(offset)) {
            Some(factor) => quote!(__p::Some(#factor)),
            None => quote!(__p::None),
        };
        Some(quote! {
            impl __p::ScaleDefinition for #row {
                type Origin = #origin;
                const OFFSET: __p::Offset = __p::Offset { negative: #is_negative, size: #size };
                const DELTA: &'static __p::Label = #delta;
            }
        })
    }

    fn level_impls(self, unit: &Unit<'_>) -> Option<TokenStream> {
        let level = unit.row.level.as_ref()?;
        let row = self.row_type(unit);
        let per_decade = level.per_decade;
        let module = &self.table.header.name;
        // Its kind must be named as a type, which a literal macro cannot give.
        let step = level.step.as_ref().map(|step| {
            if step.as_name().is_some_and(|name| self.units.find(name).is_some()) {
                return quote!(impl __p::StepDefinition for #row { type Step = #module::#step; });
            }
            let module = unlinted(module);
            quote! {
                const _: () = {
                    use #module::*;
                    impl __p::StepDefinition for #row { type Step = #step; }
                };
            }
        });
        Some(quote! {
            impl __p::LevelDefinition for #row { const PER_DECADE: ::core::primitive::f64 = #per_decade; }
            #step
        })
    }

    /// A power of a unit of this table, or of one whose literal macro is in scope or included.
    fn unit_value(self, UnitPower { name, power }: &UnitPower) -> TokenStream {
        let module = &self.table.header.name;
        let unit = match self.units.find(name) {
            Some(_) => quote_spanned!(name.span()=> #module::#name),
            None => quote_spanned!(name.span()=> #name!(@value)),
        };
        let arguments = power.arguments();
        if *power == Exponent::ONE { unit } else { quote!(__p::to_the::<_, #arguments>(#unit)) }
    }

    fn factor(self, Size { number, others, .. }: &Size) -> TokenStream {
        let units = others.iter().map(|unit| self.unit_value(unit));
        let limited =
            others.first().map(|first| quote_spanned!(first.name.span()=> .within_limit()));
        quote!(#number #(.times(__p::factor_of(#units)))* #limited)
    }

    fn dimension_checks(self, unit: &Unit<'_>) -> TokenStream {
        let row = unit.row;
        let check = |(definition, size): (&Definition, &Size)| {
            if size.needs_check { self.dimension_check(definition, row.heading) } else { None }
        };
        let distance = row.zero.as_ref().and_then(|zero| zero.distance.as_ref());
        let of_size = check((&row.definition, &unit.size));
        let of_offset = distance.zip(unit.offset.as_ref()).and_then(check);
        quote!(#of_size #of_offset)
    }

    /// Has the compiler compare a definition's dimension with its heading's.
    fn dimension_check(self, definition: &Definition, heading: usize) -> Option<TokenStream> {
        let units = definition.units.iter().map(|unit| self.unit_value(unit));
        let product = units.reduce(|left, right| quote!(__p::times(#left, #right)))?;
        let heading = heading_kind(heading);
        // `identity` gives the whole product the span of one token, for an error to point at.
        Some(quote_spanned! {definition.units[0].name.span()=>
            __p::same_dimension::<#heading, _>(__p::identity(#product));
        })
    }
}

/// The types of the built-in prefixes. The core has them once for all tables, so that each name is
/// unique, and the compiler prints it with no path.
pub fn shared_prefixes(prefixes: &[Prefix]) -> TokenStream {
    let declared = prefixes.iter().map(|prefix| {
        let name = &prefix.name;
        let definition = prefix_impl(prefix, quote!(#name));
        let about = format!("The prefix `{}`.", prefix.symbol);
        quote!(#[doc = #about] pub enum #name {} #definition)
    });
    declared.collect()
}

fn prefix_impl(prefix: &Prefix, marker: TokenStream) -> TokenStream {
    let Prefix { long_name, symbol, also, factor, .. } = prefix;
    quote! {
        impl __p::PrefixDefinition for #marker {
            const PREFIX: &'static __p::Prefix =
                &__p::Prefix::new([#long_name, #symbol, #also], &#factor);
        }
    }
}

//! The impls that make the type engine work on a system.

use super::Expander;
use super::paths::{Place, exponent_list, nested};
use super::trie::{self, Name, Trie};
use crate::exponent::Exponent;
use crate::quantity::model::{Base, Id, Mark, Measure};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use std::iter;

impl Expander<'_> {
    pub fn impls(self) -> TokenStream {
        let system = self.system;
        let name = &self.table.header.name;
        let kinds = system.own_types().map(|id| self.kind_impl(id));
        let markers = system.own_types().filter_map(|id| self.marker_impl(id));
        let axes = system.bases.iter().filter(|base| system.is_own(base));
        let axes = axes.map(|base| self.axis_impl(base));
        let bases = self.bases_impls();
        let mut trie = Trie::default();
        let plain = system.own_types().filter(|&id| system.nature(id).kind.is_none());
        let names = trie.table(&Vec::from_iter(plain.map(|id| self.name(id))));
        // The compiler finds what is reachable in passes over the crate, and needs fewer if each
        // type comes before those that it leads to.
        let nodes = trie.nodes.iter().rev();
        let system_impl = self.system_impl(names);
        quote! {
            type __Missing = __p::Missing;
            #system_impl
            __p::kinds! { #name, __ROWS; #(#kinds)* }
            __p::trie! { #(#nodes)* }
            #(#markers)*
            #(#axes)*
            #bases
        }
    }

    fn own_kind(self, id: Id) -> TokenStream {
        self.kind(id, Place::Table)
    }

    fn name(self, id: Id) -> Name {
        Name { dimension: self.placed(&self.system.nature(id).dimension), kind: self.own_kind(id) }
    }

    /// A row of `kinds!`.
    fn kind_impl(self, id: Id) -> TokenStream {
        let quantity = &self.system.quantities[id];
        let index = Literal::usize_unsuffixed(quantity.index);
        let kind = self.own_kind(id);
        let dimension = &quantity.nature.dimension;
        let home = self.system_at(self.system.depth_of(dimension), Place::Table);
        let exponents = exponent_list(self.placed(dimension).exponents());
        let class = match quantity.nature.kind {
            Some(_) => self.class(id),
            None if dimension.is_dimensionless() => quote!(__p::Plain<true>),
            None => quote!(__p::Plain),
        };
        quote!(#index: #kind = #home, #exponents, #class;)
    }

    /// The class of a kind that is not plain.
    fn class(self, id: Id) -> TokenStream {
        let system = self.system;
        let name = &self.table.header.name;
        let family =
            trie::set(&Vec::from_iter(system.family(id).iter().map(|&id| self.own_kind(id))));
        // Types cannot be compared, but lists of exponents can. This one has the hexadecimal digits
        // of the kind's index and of 16 bits of the table's identity.
        let number = (system.quantities[id].index as u64) << 16 | self.id >> 48;
        let rests =
            iter::successors(Some(number), |rest| Some(rest / 16)).take_while(|&rest| rest > 0);
        let digits =
            exponent_list(&Vec::from_iter(rests.map(|rest| Exponent::whole((rest % 16) as i8))));
        let parents = system.lineage(id).filter_map(|kind| system.nature(kind).parent);
        let widest_first = parents
            .fold(quote!(()), |narrower, parent| nested(vec![self.own_kind(parent)], narrower));
        quote!(__p::Special<#family, #digits, #widest_first, #name>)
    }

    /// Marks a kind that acts as a number, an angle, a time or a gain.
    fn marker_impl(self, id: Id) -> Option<TokenStream> {
        let system = self.system;
        let dimension = &system.nature(id).dimension;
        let (marker, items) = if dimension.is_dimensionless() {
            (quote!(MarkedUnitless), None)
        } else {
            let has_dimension = |base: &&Base| system.nature(base.quantity).dimension == *dimension;
            let Mark { measure, size } = system.bases.iter().find(has_dimension)?.mark?;
            match measure {
                Measure::Radians => (quote!(MarkedAngular), None),
                Measure::Seconds => (quote!(MarkedTemporal), None),
                Measure::Decibels => {
                    (quote!(Logarithmic), Some(quote!(const DECIBELS: __p::Factor = #size;)))
                }
                Measure::Steradians => return None,
            }
        };
        let kind = self.own_kind(id);
        Some(quote!(impl __p::#marker for #kind { #items }))
    }

    fn axis_impl(self, base: &Base) -> TokenStream {
        let kind = self.own_kind(base.quantity);
        let is_angle = base
            .mark
            .is_some_and(|mark| matches!(mark.measure, Measure::Radians | Measure::Steradians));
        let unless_angle = if is_angle { quote!(__p::Z0) } else { quote!(__E) };
        let zeros = || vec![quote!(__p::Z0); base.place];
        let later =
            (0..=base.place).fold(quote!(__L), |list, _| quote!(<#list as __p::List>::Rest));
        let alone = nested(zeros(), quote!((__E, ())));
        let before = nested(zeros(), quote!((__E, #later)));
        quote! {
            impl __p::Axis for #kind {
                type At<__E: __p::Twelfths> = #alone;
                type Before<__E: __p::Twelfths, __L: __p::List> = #before;
                type UnlessAngle<__E: __p::Twelfths> = #unless_angle;
            }
        }
    }

    /// A type for each step along the bases, which costs the compiler less than a nested tuple.
    fn bases_impls(self) -> TokenStream {
        let step = |place: usize| format_ident!("__Bases{place}");
        let steps = self.system.bases.iter().map(|base| {
            let first = self.own_kind(base.quantity);
            let this = step(base.place);
            let rest = step(base.place + 1);
            quote! {
                pub enum #this {}
                impl __p::Bases for #this {
                    type First = #first;
                    type Rest = #rest;
                }
            }
        });
        let end = step(self.system.bases.len());
        quote!(#(#steps)* type #end = ();)
    }

    fn system_impl(self, names: TokenStream) -> TokenStream {
        let system = self.system;
        let name = &self.table.header.name;
        let is_crossed =
            |&id: &Id| system.nature(id).is_cross_product && system.nature(id).kind.is_some();
        let crossed = system.own().filter(is_crossed).map(|id| self.own_kind(id));
        let crossed = trie::set(&Vec::from_iter(crossed));
        let parent = quote!(<__Parent as __p::System>);
        let (types, default_units) = if system.depth == 0 {
            let types = quote! {
                type Depth = ();
                type Join<__S: __p::System> = __S;
                type Names = #names;
                type Crossed = #crossed;
                type One = kind::Dimensionless;
            };
            (types, quote!(__p::Tables::without_units(&__SYSTEM)))
        } else {
            let types = quote! {
                type Depth = (#parent::Depth,);
                type Join<__S: __p::System> =
                    <Self::Depth as __p::Depth>::Deeper<__S::Depth, Self, __S>;
                type Names = __p::Either<#names, #parent::Names>;
                type Crossed = __p::Either<#crossed, #parent::Crossed>;
                type One = #parent::One;
            };
            (types, quote!(#parent::TABLES.inherited_by(&__SYSTEM)))
        };
        let marked = |measure| {
            let has_mark = |base: &&Base| base.mark.is_some_and(|mark| mark.measure == measure);
            let base = system.bases.iter().find(has_mark);
            base.map_or(quote!(Self::One), |base| self.own_kind(base.quantity))
        };
        let angle = marked(Measure::Radians);
        let time = marked(Measure::Seconds);
        quote! {
            impl __p::DefaultUnits for #name {
                const UNITS: &'static __p::Tables = &#default_units;
            }

            impl __p::System for #name {
                type Parent = __Parent;
                type Bases = __Bases0;
                type Angle = #angle;
                type Time = #time;
                #types
                const INFO: &'static __p::SystemInfo = &__SYSTEM;
                const NAMES: &'static __p::NameList = &__NAMES;
                const TABLES: &'static __p::Tables = {
                    use __p::DefaultUnits as _;
                    #name::UNITS
                };
            }
        }
    }
}

//! The output of `q!`.

use super::parse::{Call, Unit};
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub fn call(Call { core, value, unit }: &Call) -> TokenStream {
    match (value, unit) {
        (None, _) => unit_value(core, unit),
        // The unit's own macro knows whether it makes a quantity or a point.
        (Some(value), Unit::Named(name)) => quote!(#name!(#value)),
        (Some(value), _) => {
            let unit = unit_value(core, unit);
            quote!(#core::__literal!(@select #unit; #value))
        }
    }
}

/// A unit is a value and not a type, so that an unknown one causes no second error.
fn unit_value(core: &TokenTree, unit: &Unit) -> TokenStream {
    let call = |function: TokenStream, left: &Unit, right: &Unit| {
        let left = unit_value(core, left);
        let right = unit_value(core, right);
        quote!(#core::__private::#function(#left, #right))
    };
    match unit {
        Unit::One => quote!(<#core::unit::Unity<_> as #core::Unit>::VALUE),
        Unit::Named(name) => quote_spanned!(name.span()=> #name!(@value)),
        Unit::Times(left, right) => call(quote!(times), left, right),
        Unit::Per(left, right) => call(quote!(per), left, right),
        Unit::Raised(base, power) => {
            let base = unit_value(core, base);
            let power = power.arguments();
            quote!(#core::__private::to_the::<_, #power>(#base))
        }
    }
}

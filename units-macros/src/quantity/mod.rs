//! `quantity!`

mod dimension;
mod expand;
mod model;
mod parse;
mod resolve;
mod trie;

use crate::errors::Errors;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The input is the core crate, the parent's rows in square brackets, and the table. An extension
/// comes here twice: first with no rows, to call the parent's macro, which calls back with them.
pub fn run(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let (Some(core), Some(TokenTree::Group(inherited))) = (tokens.next(), tokens.next()) else {
        return quote!(::core::compile_error! { "call this macro through `units_core`" });
    };
    let (body, mut errors): (TokenStream, _) = (tokens.collect(), Errors::default());
    let Some(table) = parse::table(body.clone(), &mut errors) else { return errors.into_tokens() };
    let inherited = syn::parse2::<syn::LitStr>(inherited.stream())
        .ok()
        .and_then(|it| model::System::decode(&it.value()));
    if let (Some(parent), None) = (&table.parent, &inherited) {
        return quote!(#parent! { #core #body });
    }
    let system = resolve::system(&table, inherited, &mut errors);
    let mut output = expand::system(&core, &table, &system);
    output.extend(errors.into_tokens());
    output
}

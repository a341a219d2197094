//! `quantity!`

mod dimension;
mod expand;
mod model;
mod parse;
mod resolve;

use crate::conditions::Conditions;
use crate::errors::Errors;
use parse::Table;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Result, braced, bracketed};

/// What `units_core::quantity!` passes on.
struct Call {
    core: TokenTree,
    conditions: Conditions,
    /// The tables of the systems that this one extends, the root first.
    ancestors: Vec<TokenStream>,
    table: TokenStream,
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let core = input.parse()?;
        let conditions = input.parse()?;
        let list;
        bracketed!(list in input);
        let mut ancestors = Vec::new();
        while !list.is_empty() {
            let table;
            braced!(table in list);
            ancestors.push(table.parse()?);
        }
        Ok(Self { core, conditions, ancestors, table: input.parse()? })
    }
}

pub fn run(input: TokenStream) -> Result<TokenStream> {
    let Call { core, mut conditions, ancestors, table: source } = syn::parse2(input)?;
    let mut errors = Errors::default();
    let table = Table::parse(source.clone(), &mut conditions, &mut errors)?;
    let call_again = |verdicts| quote!(#core::__private::quantity! { #core #verdicts [#({#ancestors})*] #source });
    if let Some(calls) = conditions.ask_compiler(&call_again) {
        return Ok(calls);
    }
    let Some(table) = table else { return Ok(TokenStream::new()) };
    // The parent's macro calls back with its own table and those of its ancestors.
    if let (Some(parent), []) = (&table.header.parent, &ancestors[..]) {
        return Ok(quote!(#parent! { @extend #core #source }));
    }
    let system = resolve::system(&table, resolve::ancestors(&ancestors)?, &mut errors);
    let items = expand::table(&core, &table, &system, &ancestors);
    let errors = errors.into_compile_errors();
    Ok(quote!(#items #errors))
}

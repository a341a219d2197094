//! `unit!`

mod expand;
mod model;
mod parse;
mod resolve;

use crate::conditions::Conditions;
use crate::errors::Errors;
use parse::Table;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Result;
use syn::parse::{Parse, ParseStream};

/// What `units_core::unit!` passes on.
struct Call {
    core: TokenTree,
    conditions: Conditions,
    table: TokenStream,
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        Ok(Self { core: input.parse()?, conditions: input.parse()?, table: input.parse()? })
    }
}

pub fn run(input: TokenStream) -> Result<TokenStream> {
    let Call { core, mut conditions, table: source } = syn::parse2(input)?;
    let mut errors = Errors::default();
    let table = Table::parse(source.clone(), &mut conditions, &mut errors)?;
    let call_again = |verdicts| quote!(#core::__private::unit! { #core #verdicts #source });
    if let Some(calls) = conditions.ask_compiler(&call_again) {
        return Ok(calls);
    }
    let Some(table) = table else { return Ok(TokenStream::new()) };
    let units = resolve::units(&table, &mut errors);
    let items = expand::table(&core, &table, &units);
    let errors = errors.into_compile_errors();
    Ok(quote!(#items #errors))
}

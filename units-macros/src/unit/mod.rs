//! `unit!`

mod expand;
mod model;
mod parse;
mod resolve;

use crate::errors::Errors;
use crate::{conditions, syntax};
use parse::Table;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Result;
use syn::parse::{Parse, ParseStream};

/// What `units_core::unit!` passes on.
struct Call {
    core: TokenTree,
    table: TokenStream,
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        Ok(Self { core: input.parse()?, table: input.parse()? })
    }
}

pub fn run(input: TokenStream) -> Result<TokenStream> {
    let Call { core, table } = syn::parse2(input)?;
    let source = syntax::without_fragments(table);
    if let Some(question) = conditions::ask_compiler(&core, "unit", &source) {
        return Ok(question);
    }
    let mut errors = Errors::default();
    let table = Table::parse(source, &mut errors)?;
    let units = resolve::units(&table, &mut errors);
    let items = expand::table(&core, &table, &units);
    let errors = errors.into_compile_errors();
    Ok(quote!(#items #errors))
}

pub fn built_in_prefixes() -> TokenStream {
    expand::shared_prefixes(&resolve::built_in_prefixes())
}

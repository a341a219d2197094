//! `quantity!`

mod aliases;
mod dimension;
mod expand;
mod model;
mod parse;
mod resolve;

use crate::errors::Errors;
use crate::{conditions, syntax};
use parse::Table;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token, braced};

/// What `units_core::quantity!` passes on.
struct Call {
    core: TokenTree,
    /// The tables of the systems that this one extends, the root first. Each is `@{ … }`.
    ancestors: Vec<TokenStream>,
    table: TokenStream,
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let core = input.parse()?;
        let mut ancestors = Vec::new();
        while input.parse::<Option<Token![@]>>()?.is_some() {
            let table;
            braced!(table in input);
            ancestors.push(table.parse()?);
        }
        Ok(Self { core, ancestors, table: input.parse()? })
    }
}

pub fn run(input: TokenStream) -> Result<TokenStream> {
    let Call { core, ancestors, table } = syn::parse2(input)?;
    let source = syntax::without_fragments(table);
    if let Some(question) = conditions::ask_compiler(&core, "quantity", &source) {
        return Ok(question);
    }
    if aliases::is_asked_for(&source) {
        return aliases::run(source);
    }
    let mut errors = Errors::default();
    let table = Table::parse(source.clone(), &mut errors)?;
    // The parent's macro calls back with its own table and those of its ancestors.
    if let (Some(parent), []) = (&table.header.parent, &ancestors[..]) {
        return Ok(quote!(#parent! { @extend #core #source }));
    }
    let system = resolve::system(&table, resolve::ancestors(&ancestors)?, &mut errors);
    let items = expand::table(&core, &table, &system, &ancestors);
    let errors = errors.into_compile_errors();
    Ok(quote!(#items #errors))
}

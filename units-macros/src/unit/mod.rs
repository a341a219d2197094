//! `unit!`

mod expand;
pub mod factor;
pub mod parse;
mod prefixes;
mod resolve;
mod spelling;

use crate::errors::Errors;
use proc_macro2::TokenStream;

/// The input is the core crate, and then the table.
pub fn run(input: TokenStream) -> TokenStream {
    let (mut tokens, mut errors) = (input.into_iter(), Errors::default());
    let mut output = TokenStream::new();
    if let Some(core) = tokens.next()
        && let Some(table) = parse::table(tokens, &mut errors)
    {
        output = expand::table(&core, &table, &resolve::units(&table, &mut errors));
    }
    output.extend(errors.into_tokens());
    output
}

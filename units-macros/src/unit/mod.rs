//! `unit!`

pub mod factor;
mod impls;
mod items;
pub mod parse;
mod prefixes;
mod registry;
mod resolve;
mod sizes;
mod spelling;

use crate::emit::Splices;
use crate::errors::Errors;
use proc_macro::TokenStream;

/// The input is the core crate, and then the table.
pub fn run(input: TokenStream) -> TokenStream {
    let (tokens, mut errors) = (crate::tokens::read(input), Errors::default());
    let (splices, mut text) = (Splices::default(), String::new());
    if let Some((core, body)) = tokens.split_at_checked(1)
        && let Some(table) = parse::table(body, &mut errors)
    {
        let units = resolve::units(&table, &mut errors);
        text = items::all(&splices.tokens(core), &table, &units, &splices);
    }
    errors.after(splices.finish(&text))
}

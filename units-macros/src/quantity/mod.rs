//! `quantity!`

mod dimension;
mod equation;
mod impls;
mod items;
mod model;
mod parse;
mod paths;
mod resolve;
mod trie;

use crate::emit::Splices;
use crate::errors::Errors;
use crate::{literal, tokens};
use proc_macro::{Span, TokenStream};

/// The input is the core crate, the parent's rows in square brackets, and the table. An extension
/// comes here twice: first with no rows, to call the parent's macro, which calls back with them.
pub fn run(input: TokenStream) -> TokenStream {
    let (tokens, mut errors, splices) =
        (tokens::read(input), Errors::default(), Splices::default());
    let [_, inherited, body @ ..] = &tokens[..] else {
        errors.add(Span::call_site(), "call this macro through `units_core`");
        return errors.after(TokenStream::new());
    };
    let core = splices.tokens(&tokens[..1]);
    let Some(table) = parse::table(body, &mut errors) else {
        return errors.after(TokenStream::new());
    };
    let inherited = inherited.inside.first();
    let inherited = inherited.and_then(|it| model::System::decode(&literal::string(&it.text)?));
    if let (Some(parent), None) = (table.parent, &inherited) {
        let (parent, body) = (splices.tokens(parent), splices.tokens(body));
        return splices.finish(&format!("{parent}! {{ {core} {body} }}"));
    }
    let system = resolve::system(&table, inherited, &mut errors);
    errors.after(splices.finish(&items::all(&core, &table, &system, &splices)))
}

//! `pub use units_si::Si with f32;`: the aliases of a system again, with another default number.

use crate::identity;
use crate::syntax::{self, Attributes, Path, Visibility};
use crate::tokens::unlinted;
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, Result, Token};

syn::custom_keyword!(with);

struct Request {
    visibility: Visibility,
    system: Path,
    /// A type, which is the compiler's to read.
    number: TokenStream,
}

impl Parse for Request {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.parse::<Attributes>()?;
        let visibility = input.parse()?;
        input.parse::<Token![use]>()?;
        let system = Path::parse(input)?;
        let message = "expected `with` and a number type, as in `pub use units_si::Si with f32;`";
        input.parse::<with>().map_err(|error| Error::new(error.span(), message))?;
        let mut number = TokenStream::new();
        while !input.is_empty() && !input.peek(Token![;]) {
            number.extend([input.parse::<TokenTree>()?]);
        }
        if number.is_empty() {
            return Err(input.error("expected a number type, such as `f32`"));
        }
        input.parse::<Token![;]>()?;
        if !input.is_empty() {
            return Err(Error::new(
                input.span(),
                "a table that starts with `use` has no other row",
            ));
        }
        Ok(Self { visibility, system, number })
    }
}

/// Whether the first row has `use`, which no header of a system has.
pub fn is_asked_for(table: &TokenStream) -> bool {
    let mut header = table.clone().into_iter().take_while(|tree| !syntax::is_sign(tree, ';'));
    header.any(|tree| matches!(tree, TokenTree::Ident(word) if word == "use"))
}

/// Names the kinds and the number here. The system's own macro knows the rest.
pub fn run(table: TokenStream) -> Result<TokenStream> {
    let Request { visibility, system, number } = syn::parse2(table)?;
    let root = &system.leading_colon;
    let modules = system.segments.iter().take(system.segments.len() - 1);
    let kinds = quote_spanned!(system.span()=> #root #(#modules::)* kind);
    let visibility = unlinted(visibility);
    let id = identity::this_call(&system);
    let kinds_here = format_ident!("__kind_{id:x}");
    let number_here = format_ident!("__Number{id:x}");
    Ok(quote! {
        use #kinds as #kinds_here;
        type #number_here = #number;
        #system! { @aliases #visibility use #kinds_here with #number_here; }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_contains, tokens};

    #[test]
    fn the_kinds_are_found_beside_the_system() {
        let output = run(quote!(pub use a::Game with Ratio<i32>;)).unwrap();
        for part in ["use a::kind as", "= Ratio<i32>;", "a::Game!"] {
            assert_contains(&output, tokens(part));
        }
    }

    #[test]
    fn mistakes_name_their_cure() {
        let error = |source| run(tokens(source)).unwrap_err().to_string();
        assert!(error("pub use a::Game as f32;").starts_with("expected `with`"));
        assert!(error("use Game with;").starts_with("expected a number type"));
        assert!(error("use Game with f32; A = 1;").ends_with("has no other row"));
    }
}

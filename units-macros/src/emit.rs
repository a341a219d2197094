//! What both tables' expansions share.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// Code that needs none of the user's spans. The compiler's lexer is much faster than `quote!` in
/// a macro that is built without optimisation.
pub fn code(text: &str) -> TokenStream {
    match text.parse::<proc_macro::TokenStream>() {
        Ok(tokens) => tokens.into(),
        Err(error) => syn::Error::new(Span::call_site(), error).into_compile_error(),
    }
}

/// Tells a table from all others, by its text and its place.
pub fn fingerprint(text: &str, span: Span) -> u64 {
    let span = span.unwrap();
    let package =
        ["CARGO_PKG_NAME", "CARGO_PKG_VERSION"].map(|name| std::env::var(name).unwrap_or_default());
    let all = format!("{package:?}{}:{}:{}{text}", span.file(), span.line(), span.column());
    all.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}

/// Short names for the plumbing, inside a block.
pub fn imports(core: &TokenTree) -> TokenStream {
    quote! { use #core as __c; use __c::__private as __p; }
}

/// An identifier that the table's checks have passed.
pub fn ident(name: &str, span: Span) -> Ident {
    Ident::new(name, span)
}

/// Whether `name` can name a type, a const and a macro.
pub fn is_identifier(name: &str) -> bool {
    const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn else enum \
        extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
        self static struct super trait true try type typeof unsafe unsized use virtual where while yield";
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !KEYWORDS.contains_word(name)
}

pub trait Words {
    /// Whether this list, parted by spaces, has the word.
    fn contains_word(&self, word: &str) -> bool;
}

impl Words for str {
    fn contains_word(&self, word: &str) -> bool {
        self.contains(word) && self.split(' ').any(|it| it == word)
    }
}

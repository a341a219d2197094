//! The grammar of `q!`.

use crate::exponent::Exponent;
use crate::syntax::{self, bracketed_operand};
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Lit, LitFloat, LitInt, Result, Token};

pub struct Call {
    pub core: TokenTree,
    pub value: Option<TokenStream>,
    pub unit: Unit,
}

pub enum Unit {
    One,
    Named(Ident),
    Times(Box<Unit>, Box<Unit>),
    Per(Box<Unit>, Box<Unit>),
    Raised(Box<Unit>, Exponent),
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let core = input.parse()?;
        if input.is_empty() {
            let message = "expected a quantity or a unit, as in `q!(9.81 m/s^2)` or `q!(km/h)`";
            return Err(Error::new(Span::call_site(), message));
        }
        let (value, suffix) = value(input)?.unzip();
        let rest: TokenStream = input.parse()?;
        let suffix = suffix.flatten();
        let unit = syntax::without_fragments(quote!(#suffix #rest));
        syntax::check_size(&unit)?;
        let unit = compound.parse2(unit)?.unwrap_or(Unit::One);
        Ok(Self { core, value, unit })
    }
}

/// The value, if there is one, and the unit that is its suffix in `5km`.
fn value(input: ParseStream<'_>) -> Result<Option<(TokenStream, Option<Ident>)>> {
    let ahead = input.fork();
    if syntax::eat_one(&ahead) && (ahead.is_empty() || ahead.peek(Token![/])) && !is_fragment(input)
    {
        return Ok(None);
    }
    let minus: Option<Token![-]> = if is_fragment(input) { None } else { input.parse()? };
    let (size, suffix) = match input.cursor().token_tree() {
        Some((TokenTree::Literal(number), _)) => split_suffix(number)?,
        // Braces of our own draw no warning that the user's are needless.
        Some((TokenTree::Group(block), _)) if block.delimiter() == Delimiter::Brace => {
            let statements = block.stream();
            (quote!({ #statements }), None)
        }
        // The compiler would drop the invisible brackets around it, though not those inside it.
        Some((TokenTree::Group(fragment), _)) if fragment.delimiter() == Delimiter::None => {
            let expression = fragment.stream();
            (quote!((#expression)), None)
        }
        Some((TokenTree::Group(array), _)) if array.delimiter() == Delimiter::Bracket => {
            (array.into_token_stream(), None)
        }
        _ => return minus.map_or(Ok(None), |minus| Err(not_a_unit(minus.span))),
    };
    input.parse::<TokenTree>()?;
    Ok(Some((quote!(#minus #size), suffix)))
}

/// Whether an expression that a user's macro passed on is next.
fn is_fragment(input: ParseStream<'_>) -> bool {
    input.cursor().group(Delimiter::None).is_some()
}

fn split_suffix(number: Literal) -> Result<(TokenStream, Option<Ident>)> {
    let span = number.span();
    let literal = Lit::new(number);
    let bare = match &literal {
        Lit::Int(whole) => LitInt::new(whole.base10_digits(), span).token(),
        Lit::Float(decimal) => LitFloat::new(decimal.base10_digits(), span).token(),
        _ => return Err(Error::new(span, "expected a number")),
    };
    let suffix = literal.suffix();
    let is_type = matches!(suffix.as_bytes(), [b'f' | b'i' | b'u', b'0'..=b'9', ..])
        || matches!(suffix, "" | "isize" | "usize");
    if is_type {
        Ok((literal.to_token_stream(), None))
    } else {
        Ok((bare.into_token_stream(), Some(Ident::new(suffix, span))))
    }
}

/// A product or a quotient. `None` stands for `1`.
fn compound(input: ParseStream<'_>) -> Result<Option<Unit>> {
    let mut unit = if input.is_empty() || input.peek(Token![/]) { None } else { operand(input)? };
    let mut has_divided = false;
    while !input.is_empty() {
        let divides = input.parse::<Option<Token![/]>>()?.is_some();
        if has_divided && !divides {
            let message =
                "it is unclear how far the division reaches: write `a/(b*c)` or `(a/b)*c`";
            return Err(Error::new(input.span(), message));
        }
        if !divides {
            input.parse::<Option<Token![*]>>()?;
        }
        has_divided = divides;
        unit = match (unit, operand(input)?) {
            (left, None) => left,
            (None, Some(right)) if divides => Some(Unit::Raised(right.into(), -Exponent::ONE)),
            (None, right) => right,
            (Some(left), Some(right)) if divides => Some(Unit::Per(left.into(), right.into())),
            (Some(left), Some(right)) => Some(Unit::Times(left.into(), right.into())),
        };
    }
    Ok(unit)
}

fn operand(input: ParseStream<'_>) -> Result<Option<Unit>> {
    let span = input.span();
    let base = if let Some(inner) = bracketed_operand(input, compound)? {
        inner
    } else if syntax::eat_one(input) {
        None
    } else if input.peek(Ident::peek_any) {
        let message = "a keyword cannot name a unit: write the unit's Rust name, such as `inch`";
        Some(Unit::Named(syntax::name(input).map_err(|_| Error::new(span, message))?))
    } else {
        return Err(not_a_unit(span));
    };
    Ok(match syntax::power(input)? {
        power if power == Exponent::ONE => base,
        power => base.map(|base| Unit::Raised(base.into(), power)),
    })
}

fn not_a_unit(span: Span) -> Error {
    Error::new(span, "expected a unit; a value that is no literal goes in braces: `q!({x} m/s)`")
}

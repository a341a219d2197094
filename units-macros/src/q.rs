//! `q!`: a quantity or a unit, from the literal macros that are in scope.

use crate::errors::{Errors, fail};
use crate::{exponents, syntax};
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Lit, Result, Token, token};

enum Unit {
    One,
    Word(Ident),
    Compound(TokenStream),
}

pub fn run(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    errors.take(expand(input)).unwrap_or_else(|| errors.into_tokens())
}

fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    syntax::check_size(tokens.iter().cloned(), 0, &mut 0)?;
    if tokens.len() < 2 {
        return fail(
            Span::call_site(),
            "expected a quantity or a unit, as in `q!(9.81 m/s^2)` or `q!(km/h)`",
        );
    }
    let core = tokens.remove(0);
    let span = tokens[0].span();
    let value = take_value(&mut tokens)?;
    let unit =
        (|input: ParseStream<'_>| expression(input, &core)).parse2(tokens.into_iter().collect())?;
    Ok(match (value, unit) {
        (_, Unit::One) => return fail(span, "expected a unit after this"),
        // The unit's own macro knows whether it makes a quantity or a point.
        (Some(value), Unit::Word(name)) => quote!(#name!(#value)),
        (Some(value), Unit::Compound(unit)) => quote!(#core::__literal!(select #unit; #value)),
        (None, unit) => {
            let unit = unit.into_type();
            quote!(#core::__private::unit_value::<#unit>())
        }
    })
}

/// Takes the value off the front. A number's suffix that is no type is the first unit.
fn take_value(tokens: &mut Vec<TokenTree>) -> Result<Option<TokenStream>> {
    let at = usize::from(syntax::is_punct(&tokens[0], '-'));
    match tokens.get(at).cloned() {
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => {
            let minus = tokens.drain(..=at).take(at);
            let inside = group.stream();
            Ok(Some(quote!(#(#minus)* { #inside })))
        }
        Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Parenthesis => {
            Ok(Some(tokens.drain(..=at).collect()))
        }
        Some(TokenTree::Literal(literal)) => {
            let text = literal.to_string();
            if at == 0
                && text == "1"
                && tokens.get(1).is_some_and(|next| syntax::is_punct(next, '/'))
            {
                return Ok(None);
            }
            let suffix = match Lit::new(literal.clone()) {
                Lit::Int(it) => it.suffix().to_owned(),
                Lit::Float(it) => it.suffix().to_owned(),
                _ => return fail(literal.span(), "expected a number"),
            };
            let is_type = suffix
                .strip_prefix(['f', 'i', 'u'])
                .is_some_and(|it| it == "size" || it.parse::<u8>().is_ok());
            if !suffix.is_empty() && !is_type {
                let Ok(mut number) = text[..text.len() - suffix.len()].parse::<Literal>() else {
                    return fail(literal.span(), "put a space between the number and its unit");
                };
                number.set_span(literal.span());
                tokens.splice(at..=at, [number.into(), Ident::new(&suffix, literal.span()).into()]);
            }
            Ok(Some(tokens.drain(..=at).collect()))
        }
        _ => Ok(None),
    }
}

impl Unit {
    fn into_type(self) -> TokenStream {
        match self {
            Self::One => TokenStream::new(),
            Self::Word(name) => quote_spanned!(name.span()=> #name!(@unit)),
            Self::Compound(unit) => unit,
        }
    }

    fn raised(self, twelfths: i32, core: &TokenTree) -> Self {
        if twelfths == 12 || matches!(self, Self::One) {
            return self;
        }
        let (unit, power) = (self.into_type(), crate::emit::code(&exponents::arguments(twelfths)));
        Self::Compound(quote!(#core::unit::ToThe<#unit, #power>))
    }
}

fn expression(input: ParseStream<'_>, core: &TokenTree) -> Result<Unit> {
    let mut unit =
        if input.is_empty() || input.peek(Token![/]) { Unit::One } else { operand(input, core)? };
    let mut divided = false;
    while !input.is_empty() {
        let divides = syntax::sign(input, '/');
        if divided && !divides {
            return fail(
                input.span(),
                "it is unclear how far the division reaches: write `a/(b*c)` or `(a/b)*c`",
            );
        }
        divided |= divides;
        let _ = divides || syntax::sign(input, '*');
        unit = match (unit, operand(input, core)?) {
            (left, Unit::One) => left,
            (Unit::One, right) => right.raised(if divides { -12 } else { 12 }, core),
            (left, right) => {
                let (left, right) = (left.into_type(), right.into_type());
                let operator = if divides { quote!(Per) } else { quote!(Times) };
                Unit::Compound(quote!(#core::unit::#operator<#left, #right>))
            }
        };
    }
    Ok(unit)
}

fn operand(input: ParseStream<'_>, core: &TokenTree) -> Result<Unit> {
    let unit = if input.peek(token::Paren) {
        let inside;
        syn::parenthesized!(inside in input);
        expression(&inside, core)?
    } else if input.cursor().literal().is_some_and(|(literal, _)| literal.to_string() == "1") {
        input.parse::<TokenTree>()?;
        Unit::One
    } else if input.peek(syn::Ident) {
        Unit::Word(input.parse()?)
    } else if input.cursor().ident().is_some() {
        return fail(
            input.span(),
            "a keyword cannot name a unit: write the unit's Rust name, such as `inch`",
        );
    } else {
        return fail(
            input.span(),
            "expected a unit; a value that is no literal goes in braces: `q!({x} m/s)`",
        );
    };
    Ok(unit.raised(syntax::power(input)?, core))
}

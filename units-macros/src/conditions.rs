//! `#[cfg]` on a part of a table.
//!
//! A macro cannot evaluate a predicate, but a derive gets its item without the variants whose `cfg`
//! fails. So a table with conditions expands to an enum that has a variant for each such part. The
//! derive on it calls the table's macro again, with the parts that are left. That is one step,
//! however many predicates there are.

use crate::identity;
use crate::syntax::{RowTokens, split_rows};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::HashSet;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result};

/// What stands in for a call of the macro `name`, if its table has a `cfg`.
pub fn ask_compiler(core: &TokenTree, name: &str, table: &TokenStream) -> Option<TokenStream> {
    let rows = split_rows(table.clone());
    if !rows.iter().any(has_condition) {
        return None;
    }
    let name = format_ident!("{name}");
    let (of_header, header) = take_conditions(&rows[0]);
    if !of_header.is_empty() {
        let parts = rows[1..].iter().flat_map(|row| &row.0);
        return Some(quote!(#of_header #core::__private::#name! { #core #(#header)* #(#parts)* }));
    }
    let mut variants = Vec::new();
    filter(&rows, &TokenStream::new(), &mut |conditions| {
        let variant = variant(variants.len());
        variants.push(quote!(#conditions #variant));
        true
    });
    let verdicts = format_ident!("__Conditions{:x}", identity::this_call(quote!(#(#header)*)));
    Some(quote! {
        #[derive(#core::__private::Conditions)]
        #[__units_table(#name #core #table)]
        enum #verdicts { #(#variants),* }
    })
}

/// The derive on the enum that `ask_compiler` makes.
pub fn answer(item: TokenStream) -> Result<TokenStream> {
    let item = RowTokens(Vec::from_iter(item));
    let Some((call, verdicts)) = item.attributes().find_map(call_in).zip(item.block()) else {
        return Err(Error::new(Span::call_site(), "only a table can use this derive"));
    };
    let parts = |input: ParseStream<'_>| Ok((input.parse()?, input.parse()?, input.parse()?));
    let (name, core, table): (Ident, TokenTree, TokenStream) = parts.parse2(call)?;
    let left: HashSet<String> = verdicts.stream().into_iter().map(|it| it.to_string()).collect();
    let mut places = 0..;
    let mut holds =
        |_: &_| places.next().is_some_and(|place| left.contains(&variant(place).to_string()));
    let table = filter(&split_rows(table), &TokenStream::new(), &mut holds);
    Ok(quote!(#core::__private::#name! { #core #table }))
}

/// What `#[__units_table(…)]` holds, if this is that attribute.
fn call_in(attribute: &[TokenTree]) -> Option<TokenStream> {
    let [_, TokenTree::Group(brackets)] = attribute else { return None };
    match &Vec::from_iter(brackets.stream())[..] {
        [TokenTree::Ident(name), TokenTree::Group(call)] if name == "__units_table" => {
            Some(call.stream())
        }
        _ => None,
    }
}

fn variant(place: usize) -> Ident {
    format_ident!("Part{place}")
}

/// The rows that are on, with no `cfg`. `holds` is asked about every row that has one, whatever it
/// said before, and is given the conditions of the blocks around the row too.
fn filter(
    rows: &[RowTokens],
    around: &TokenStream,
    holds: &mut dyn FnMut(&TokenStream) -> bool,
) -> TokenStream {
    let mut kept = TokenStream::new();
    for row in rows {
        let (own, mut trees) = take_conditions(row);
        let conditions = quote!(#around #own);
        let is_on = own.is_empty() || holds(&conditions);
        if let Some(block) = row.block() {
            let inside = filter(&split_rows(block.stream()), &conditions, holds);
            let mut filtered = Group::new(Delimiter::Brace, inside);
            filtered.set_span(block.span());
            trees.pop();
            trees.push(filtered.into());
        }
        if is_on {
            kept.extend(trees);
        }
    }
    kept
}

fn has_condition(row: &RowTokens) -> bool {
    row.attributes().any(is_condition)
        || row.block().is_some_and(|block| split_rows(block.stream()).iter().any(has_condition))
}

/// The `cfg`s of a row, and the rest of it.
fn take_conditions(row: &RowTokens) -> (TokenStream, Vec<TokenTree>) {
    let (conditions, others): (Vec<_>, Vec<_>) =
        row.attributes().partition(|attribute| is_condition(attribute));
    let rest = [&others.concat(), row.without_attributes()].concat();
    (conditions.concat().into_iter().collect(), rest)
}

fn is_condition(attribute: &[TokenTree]) -> bool {
    attribute.last().is_some_and(starts_with_cfg)
}

/// A `$meta` of a user's macro is one more group inside the brackets.
fn starts_with_cfg(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Group(group) => {
            group.stream().into_iter().next().is_some_and(|first| starts_with_cfg(&first))
        }
        TokenTree::Ident(word) => word == "cfg",
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_contains, squeezed};

    fn asked(table: TokenStream) -> Option<TokenStream> {
        ask_compiler(&format_ident!("c").into(), "unit", &table)
    }

    fn table() -> TokenStream {
        quote!(mod m; #[cfg(a)] A { #[doc = "x"] #[cfg(b)] x; y; } B { #[cfg(c)] #[cfg(d)] z; })
    }

    #[test]
    fn a_table_with_no_condition_is_not_asked_about() {
        assert!(asked(quote!(mod m; #[cfg_attr(a, b)] A { #[doc = "cfg"] x; })).is_none());
    }

    #[test]
    fn the_condition_of_a_header_goes_on_the_call() {
        let expected = quote!(
            #[cfg(a)]
            c::__private::unit! { c mod m; #[cfg(b)] x; }
        );
        assert_eq!(squeezed(asked(quote!(#[cfg(a)] mod m; #[cfg(b)] x;))), squeezed(expected));
    }

    #[test]
    fn each_part_is_a_variant_under_all_its_conditions() {
        let variants = quote!(
            #[cfg(a)]
            Part0,
            #[cfg(a)]
            #[cfg(b)]
            Part1,
            #[cfg(c)]
            #[cfg(d)]
            Part2
        );
        assert_contains(&asked(table()).unwrap(), variants);
    }

    #[test]
    fn the_parts_whose_variants_are_left_are_the_table() {
        let table = table();
        let left = |variants| {
            squeezed(answer(quote!(#[__units_table(unit c #table)] enum E { #variants })).unwrap())
        };
        assert_eq!(left(quote!(Part2)), "c::__private::unit!{cmodm;B{z;}}");
        assert_eq!(
            left(quote!(Part0, Part1)),
            r#"c::__private::unit!{cmodm;A{#[doc="x"]x;y;}B{}}"#
        );
    }
}

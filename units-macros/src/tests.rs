//! What holds for the macros as a whole.

use crate::testing::{squeezed, tokens};
use crate::{q, quantity, unit};
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use std::fs;

const QUANTITIES: &str = r#"
    pub system S; serde stored;
    base Length = "m"; base Time = "s", seconds 1/60;
    #[doc = "x"] kind vector Reach: Length => "m" | "m";
    Noise = [1, -1/2] * "ms-2" / (Length * Time)^(1/2) => "1/(s^2*Hz)";
    Spin = magnitude(cross(Reach, direction));
    origin Start: Time;
"#;

const UNITS: &str = r#"
    pub mod u in crate::a for S;
    include self::b;
    prefixes trade { dozen "doz" as dz = 12; }
    Length { foot "ft" = 2 pi (m * s^-1)^(1/2) / 3e-2, prefixes [kilo, trade], also "'", "feet"; }
    Time { clock "°" as clk = dzft, zero Start - 1 clk, plural "clocks"; }
    Gain { bel "B" = 1, text symbol "bels", refuses "Bd" because "no"; }
"#;

const INTRUDERS: &str = r#"; , - ^ # 0 1e999 5m 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF "" "²" "µ/" b"x" 'a' 'b _ r#in é self () [] {}"#;

/// The input with one token left out or replaced, in every way.
fn mutations(input: TokenStream) -> Vec<TokenStream> {
    let trees = Vec::from_iter(input);
    let mut mutated = Vec::new();
    for (place, tree) in trees.iter().enumerate() {
        let mut replacements = vec![TokenStream::new()];
        replacements.extend(tokens(INTRUDERS).into_iter().map(TokenStream::from));
        if let TokenTree::Group(group) = tree {
            let regrouped = |inside| TokenTree::from(Group::new(group.delimiter(), inside)).into();
            replacements.extend(mutations(group.stream()).into_iter().map(regrouped));
        }
        let (before, after) = (&trees[..place], &trees[place + 1..]);
        mutated.extend(replacements.iter().map(|new| quote!(#(#before)* #new #(#after)*)));
    }
    mutated
}

#[track_caller]
fn assert_each_is_answered(source: &str, run: fn(TokenStream) -> syn::Result<TokenStream>) {
    let is_refused = |table| {
        run(table).map_or(true, |output| output.to_string().contains("compile_error ! { \""))
    };
    let refusals = mutations(tokens(source)).into_iter().map(is_refused);
    assert!(refusals.filter(|&refused| refused).count() > 100);
}

#[test]
fn no_table_of_quantities_causes_a_panic() {
    assert_each_is_answered(QUANTITIES, |table| quantity::run(quote!(c #table)));
}

#[test]
fn no_table_of_units_causes_a_panic() {
    assert_each_is_answered(UNITS, |table| unit::run(quote!(c #table)));
}

#[test]
fn no_quantity_causes_a_panic() {
    assert_each_is_answered("-9.81km/(s^2*m)^(1/2)/1", |call| q::run(quote!(c #call)));
}

/// The page has the tables in one block, and parts of their output in the next.
#[test]
fn the_manual_shows_the_real_expansion() {
    let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/architecture.md");
    let page = fs::read_to_string(page).unwrap();
    let blocks = Vec::from_iter(page.split_once("### An expansion").unwrap().1.split("```"));
    let tables = Vec::from_iter(tokens(blocks[1]).into_iter().filter_map(|tree| match tree {
        TokenTree::Group(table) => Some(table.stream()),
        _ => None,
    }));
    let [quantities, units, ..] = &tables[..] else { panic!("no tables") };
    let quantities = quantity::run(quote!(units_core #quantities)).unwrap();
    let units = unit::run(quote!(units_core #units)).unwrap();
    let output = squeezed(quote!(#quantities #units));
    let shown = Vec::from_iter(blocks[3].lines().skip(1).flat_map(|line| line.split('…')));
    assert!(shown.len() > 10);
    let mut rest = output.as_str();
    for part in shown {
        let part: String = part.split_whitespace().collect();
        rest = rest.split_once(&part).unwrap_or_else(|| panic!("no `{part}` in {rest}")).1;
    }
}

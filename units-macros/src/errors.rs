//! Collects a table's mistakes, so that one run reports them all.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn add(&mut self, span: Span, message: impl Into<String>) {
        self.0.push(syn::Error::new(span, message.into()));
    }

    /// Keeps the error of a result.
    pub fn take<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// Reports something that is given twice, at both places.
    pub fn twice(&mut self, what: &str, first: Span, second: Span) {
        self.add(second, format!("{what} is given twice"));
        self.add(first, format!("{what} is first given here"));
    }

    pub fn into_tokens(self) -> TokenStream {
        let report = |error: syn::Error| {
            let message = error.to_string();
            quote_spanned!(error.span()=> ::core::compile_error! { #message })
        };
        self.0.into_iter().flatten().map(report).collect()
    }
}

pub fn fail<T>(span: Span, message: impl Into<String>) -> syn::Result<T> {
    Err(syn::Error::new(span, message.into()))
}

/// Says that `name` is unknown, with the nearest of the known names.
pub fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let near =
        known.map(|known| (distance(&name.to_lowercase(), &known.to_lowercase()), known)).min();
    match near.filter(|(edits, _)| *edits <= name.len().div_ceil(3)) {
        Some((_, near)) => format!("unknown {what} `{name}`; did you mean `{near}`?"),
        None => format!("unknown {what} `{name}`"),
    }
}

/// Levenshtein's distance.
fn distance(a: &str, b: &str) -> usize {
    let first: Vec<usize> = (0..=a.chars().count()).collect();
    let last = b.chars().fold(first, |above, y| {
        a.chars().enumerate().fold(vec![above[0] + 1], |mut row, (at, x)| {
            row.push((above[at] + usize::from(x != y)).min(above[at + 1] + 1).min(row[at] + 1));
            row
        })
    });
    last[last.len() - 1]
}

//! Collects a table's mistakes, so that one run reports them all.

use proc_macro2::{Span, TokenStream};
use std::fmt::Display;
use syn::{Error, Result};

#[derive(Default)]
pub struct Errors(Option<Error>);

impl Errors {
    pub fn add(&mut self, span: Span, message: impl Display) {
        self.push(Error::new(span, message));
    }

    pub fn push(&mut self, error: Error) {
        match &mut self.0 {
            Some(earlier) => earlier.combine(error),
            None => self.0 = Some(error),
        }
    }

    /// Gives the value of a result, or keeps its error.
    pub fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// Reports something that is given twice, at both places.
    pub fn twice(&mut self, what: &str, first: Span, second: Span) {
        self.add(second, format!("{what} is given twice"));
        self.add(first, format!("{what} is first given here"));
    }

    pub fn into_result(self) -> Result<()> {
        self.0.map_or(Ok(()), Err)
    }

    pub fn into_compile_errors(self) -> Option<TokenStream> {
        self.into_result().err().map(Error::into_compile_error)
    }
}

/// Says that `name` is unknown, and offers the nearest of the known names if one is near.
pub fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let lower_name = name.to_lowercase();
    let nearest = known
        .iter()
        .map(|known| (edit_distance(&lower_name, &known.as_ref().to_lowercase()), known.as_ref()))
        .min_by_key(|&(edits, _)| edits);
    match nearest {
        Some((edits, known)) if edits <= name.len().div_ceil(3) => {
            format!("unknown {what} `{name}`; did you mean `{known}`?")
        }
        _ => format!("unknown {what} `{name}`"),
    }
}

/// Levenshtein's distance, in bytes.
fn edit_distance(from: &str, to: &str) -> usize {
    let mut previous: Vec<usize> = (0..=from.len()).collect();
    for to_byte in to.bytes() {
        let mut current = vec![previous[0] + 1];
        for (column, from_byte) in from.bytes().enumerate() {
            let replaced = previous[column] + usize::from(from_byte != to_byte);
            current.push(replaced.min(previous[column + 1] + 1).min(current[column] + 1));
        }
        previous = current;
    }
    previous[from.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_distance_counts_insertions_deletions_and_replacements() {
        assert_eq!(edit_distance("kitten", "sitting"), 3);
        assert_eq!(edit_distance("flaw", "lawn"), 2);
        assert_eq!(edit_distance("", "abc"), 3);
    }

    #[test]
    fn only_a_near_name_is_offered() {
        let known = ["Time", "Length"];
        assert_eq!(
            unknown("row", "lenght", &known),
            "unknown row `lenght`; did you mean `Length`?"
        );
        assert_eq!(unknown("row", "Mass", &known), "unknown row `Mass`");
    }
}

//! Collects a table's mistakes, so that one run reports them all.

use crate::emit;
use proc_macro::{Span, TokenStream};

pub struct Error(Span, String);

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Default)]
pub struct Errors(TokenStream);

impl Errors {
    pub fn add(&mut self, span: Span, message: &str) {
        self.0.extend([emit::spanned(&format!("::core::compile_error! {{ {message:?} }}"), span)]);
    }

    /// Keeps the error of a result.
    pub fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        match result {
            Ok(value) => return Some(value),
            Err(Error(span, message)) => self.add(span, &message),
        }
        None
    }

    /// Reports something that is given twice, at both places.
    pub fn twice(&mut self, what: &str, first: Span, second: Span) {
        self.add(second, &format!("{what} is given twice"));
        self.add(first, &format!("{what} is first given here"));
    }

    /// The output, and then the errors.
    pub fn after(self, mut output: TokenStream) -> TokenStream {
        output.extend([self.0]);
        output
    }
}

pub fn fail<T>(span: Span, message: &str) -> Result<T> {
    Err(Error(span, message.into()))
}

/// Says that `name` is unknown, with the nearest of the known names.
pub fn unknown(what: &str, name: &str, known: &[&str]) -> String {
    let (mut message, mut least) = (format!("unknown {what} `{name}`"), name.len().div_ceil(3) + 1);
    for known in known {
        let edits = distance(&name.to_lowercase(), &known.to_lowercase());
        if edits < least {
            (message, least) = (format!("unknown {what} `{name}`; did you mean `{known}`?"), edits);
        }
    }
    message
}

/// Levenshtein's distance, in bytes.
fn distance(a: &str, b: &str) -> usize {
    let mut row = Vec::new();
    for at in 0..a.len() + 1 {
        row.push(at);
    }
    for byte in b.as_bytes() {
        let mut diagonal = row[0];
        row[0] += 1;
        for at in 0..a.len() {
            let changed = diagonal + usize::from(a.as_bytes()[at] != *byte);
            diagonal = row[at + 1];
            row[at + 1] = changed.min(row[at] + 1).min(diagonal + 1);
        }
    }
    row[a.len()]
}

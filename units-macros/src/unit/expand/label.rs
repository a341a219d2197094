//! All the spellings of a unit, in the one string that `units-core` keeps them in. Its twin, the
//! core's `table/label.rs`, reads that.

use crate::unit::model::Unit;
use crate::unit::parse::{Condition, TextSpelling};
use crate::unit::resolve::spelling::is_long_name;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// The numbers of these two are those that the core's `Label` reads in a tag.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Symbol = 0,
    RustName = 1,
    Name = 2,
    /// A plural that stands for the name without its `s` too.
    NameAndPlural = 3,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usage {
    Established = 0,
    Text = 1,
    ForDimensions = 2,
    InSums = 3,
    Split = 4,
    Refused = 5,
    /// Follows each `Refused`, and is no spelling.
    Reason = 6,
}

pub struct Entry {
    pub form: Form,
    pub usage: Usage,
    pub text: String,
}

#[derive(Default)]
pub struct Label {
    pub entries: Vec<Entry>,
}

impl Label {
    pub fn of(unit: &Unit<'_>) -> Self {
        let names = &unit.row.names;
        let usage = own_usage(unit);
        let mut label =
            Self::named(usage, &names.symbol.value, &names.rust.value, [&unit.name, &unit.plural]);
        for symbol in &unit.symbols {
            label.push(Form::Symbol, usage, symbol);
        }
        for name in &unit.names {
            label.push(Form::Name, usage, name);
        }
        for TextSpelling { text, condition, is_marked_symbol } in &unit.text {
            let usage = match condition {
                Condition::Always => Usage::Text,
                Condition::Expected => Usage::ForDimensions,
                Condition::InSums => Usage::InSums,
            };
            let is_name = !is_marked_symbol && is_long_name(text);
            label.push(if is_name { Form::Name } else { Form::Symbol }, usage, text);
        }
        for split in &unit.row.splits {
            label.push(Form::Symbol, Usage::Split, &split.value);
        }
        for refusal in &unit.row.refusals {
            label.push(Form::Symbol, Usage::Refused, &refusal.symbol);
            label.push(Form::Symbol, Usage::Reason, &refusal.reason);
        }
        label
    }

    /// The entries that a lookup can find.
    pub fn searched(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !matches!(entry.usage, Usage::Split | Usage::Reason))
    }

    /// The label of a scale's step.
    pub fn of_delta(unit: &Unit<'_>) -> Option<Self> {
        let symbol = format!("Δ{}", unit.row.names.symbol.value);
        let [name, plural] = [&unit.name, &unit.plural].map(|name| format!("delta {name}"));
        let rust_name = unit
            .delta_name()
            .map(|name| if unit.row.names.is_text { symbol.clone() } else { name })?;
        Some(Self::named(own_usage(unit), &symbol, &rust_name, [&name, &plural]))
    }

    fn named(usage: Usage, symbol: &str, rust_name: &str, [name, plural]: [&str; 2]) -> Self {
        let mut label = Self::default();
        label.push(Form::Symbol, usage, symbol);
        label.push(Form::Name, usage, name);
        label.push(Form::Name, usage, plural);
        if rust_name != symbol {
            label.push(Form::RustName, usage, rust_name);
        }
        label
    }

    fn push(&mut self, form: Form, usage: Usage, text: &str) {
        let entry = Entry { form, usage, text: text.into() };
        // The third entry is the plural, unless it joins the second.
        let has_plural = self.entries.len() != 3 || self.entries[1].form == Form::NameAndPlural;
        match self.entries.last_mut() {
            Some(last) if has_plural && entry.is_plural_of(last) => {
                *last = Entry { form: Form::NameAndPlural, ..entry }
            }
            _ => self.entries.push(entry),
        }
    }
}

fn own_usage(unit: &Unit<'_>) -> Usage {
    if unit.row.names.is_text { Usage::Text } else { Usage::Established }
}

impl Entry {
    fn is_plural_of(&self, name: &Self) -> bool {
        (self.form, name.form, self.usage) == (Form::Name, Form::Name, name.usage)
            && self.text.strip_suffix('s') == Some(&name.text)
    }

    /// The spellings that it stands for.
    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        let singular = self.text.strip_suffix('s').filter(|_| self.form == Form::NameAndPlural);
        singular.into_iter().chain([self.text.as_str()])
    }
}

impl ToTokens for Label {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut packed = String::new();
        for Entry { form, usage, text } in &self.entries {
            // Both are ASCII, since no text has 128 bytes.
            packed.push(char::from(b'@' | (*usage as u8) << 2 | *form as u8));
            packed.push(char::from(text.len() as u8));
            packed.push_str(text);
        }
        tokens.extend(quote!(&__p::Label(#packed)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::squeezed;

    #[test]
    fn a_regular_plural_stands_for_its_name_too() {
        let label = Label::named(Usage::Established, "m", "m", ["metre", "metres"]);
        assert_eq!(squeezed(label), r#"&__p::Label("@\u{1}mC\u{6}metres")"#);
    }

    #[test]
    fn an_irregular_plural_keeps_its_place() {
        let mut label = Label::named(Usage::Text, "P", "P", ["poise", "poise"]);
        label.push(Form::Name, Usage::Text, "poises");
        let texts = Vec::from_iter(label.entries.iter().map(|entry| entry.text.as_str()));
        assert_eq!(texts, ["P", "poise", "poise", "poises"]);
    }
}

//! The short words of a row, as the `Shortcut`s of `units-core`. A word that two rows have gets no
//! shortcut there, so a row must list every short word that it could take from another.
//! Its twin, the core's `table/shortcut.rs`, reads them.

use super::label::{Form, Label, Usage};
use crate::unit::model::{Prefix, Prefixed};

/// Where the fields start. The prefix, counted from 1, is at the low end.
const PLACE: u32 = 7;
const LETTERS: u32 = 26;
const CONTESTED: u64 = (1 << LETTERS) - 1;
const MAX_LETTERS: usize = 6;

#[derive(Default)]
struct Shortcuts(Vec<u64>);

pub fn shortcuts(row: usize, label: &Label, prefixed: &[Prefixed], all: &[Prefix]) -> Vec<u64> {
    let place = (row as u64) << PLACE;
    let mut shortcuts = Shortcuts::default();
    let mut short_words = Vec::new();
    for entry in label.searched() {
        let is_name = matches!(entry.form, Form::Name | Form::NameAndPlural);
        for spelling in entry.spellings() {
            let word = if is_name { spelling.to_ascii_lowercase() } else { spelling.into() };
            if let Some((first_word, _)) = word.split_once('/') {
                // Only the full lookup sees the slash.
                shortcuts.add(first_word, CONTESTED);
            } else if entry.usage == Usage::Established && word.len() <= MAX_LETTERS {
                shortcuts.add(&word, place);
                short_words.extend((is_name || word.len() >= 3).then_some(word));
            }
        }
    }
    for (number, prefixed) in (1..).zip(prefixed) {
        for symbol in &prefixed.symbols {
            shortcuts.add(symbol, place | number);
        }
        for word in &short_words {
            shortcuts.contest_name(&all[prefixed.prefix], word);
        }
    }
    shortcuts.0
}

impl Shortcuts {
    fn add(&mut self, word: &str, unit: u64) {
        if word.len() > MAX_LETTERS || !word.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return;
        }
        let letters = word.bytes().fold(0, |bits, letter| bits << 6 | u64::from(letter & 0x3F));
        let shortcut = letters << LETTERS | unit;
        if letters != 0 && !self.0.contains(&shortcut) {
            self.0.push(shortcut);
        }
    }

    /// Leaves a word under a prefix in words to the full lookup: `exabit`, `kilohm`.
    fn contest_name(&mut self, prefix: &Prefix, word: &str) {
        let name = prefix.long_name.as_str();
        let elided = name.strip_suffix(['a', 'o', 'A', 'O']).unwrap_or(name);
        let also = if prefix.also.len() > 3 { &prefix.also } else { name };
        for head in [name, elided, also] {
            if head.len() + word.len() <= MAX_LETTERS {
                self.add(&[head, word].concat().to_ascii_lowercase(), CONTESTED);
            }
        }
    }
}

//! The keys by which the index of `units-core` finds a row: one for each stem of its spellings.

use super::label::{Form, Label, Usage};
use crate::unit::model::Prefixed;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// Where the fields of a key start. The prefix, counted from 1, is at the low end.
const ROW: u32 = 7;
const DIRECT: u32 = 26;
const CAPITALS: u32 = 27;
const HASH: u32 = 32;

pub fn keys(row: usize, label: &Label, prefixed: &[Prefixed]) -> Vec<TokenStream> {
    let row_bits = (row as u64) << ROW;
    let mut keys = Vec::new();
    let mut left_to_compiler = Vec::new();
    for entry in label.entries.iter().filter(|entry| entry.usage != Usage::Split) {
        let is_symbol = matches!(entry.form, Form::Symbol | Form::RustName);
        let direct = match entry.text.split_once('/') {
            // A second claim to its first word sends that to the full lookup, which sees the slash.
            Some((first_word, _)) => direct_key(first_word),
            None => {
                direct_key(&entry.text).filter(|_| is_symbol && entry.usage == Usage::Established)
            }
        };
        keys.extend(direct.map(|key| key | row_bits).filter(|key| !keys.contains(key)));
        for spelling in entry.spellings() {
            match stem_hash(spelling) {
                Some(hash) if keys.iter().any(|key| key >> HASH == hash) => {}
                Some(hash) => keys.push(hash << HASH | row_bits),
                None => left_to_compiler.push(spelling),
            }
        }
    }
    // A lookup takes a prefix off by itself. These keys only let it skip that step.
    for (place, prefixed) in (1..).zip(prefixed) {
        let direct = prefixed.symbols.iter().filter_map(|symbol| direct_key(symbol));
        keys.extend(direct.map(|key| key | row_bits | place));
    }
    let row = Literal::usize_unsuffixed(row);
    let computed = keys.into_iter().map(|key| Literal::u64_unsuffixed(key).into_token_stream());
    computed
        .chain(left_to_compiler.iter().map(|spelling| quote!(__p::key(#spelling, #row))))
        .collect()
}

/// The key of a symbol that is all ASCII letters.
fn direct_key(symbol: &str) -> Option<u64> {
    let hash =
        stem_hash(symbol).filter(|_| symbol.bytes().all(|byte| byte.is_ascii_alphabetic()))?;
    let first_letters = symbol.bytes().take((HASH - CAPITALS) as usize);
    let capitals =
        first_letters.fold(0, |bits, letter| bits << 1 | u64::from(letter.is_ascii_uppercase()));
    Some(hash << HASH | capitals << CAPITALS | 1 << DIRECT)
}

/// The core's `stem_hash`, where the stem is ASCII letters and no look-alike of one follows them.
fn stem_hash(spelling: &str) -> Option<u64> {
    let rest = spelling.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let stem = &spelling[..spelling.len() - rest.len()];
    let step = |hash: u32, letter: u8| (hash ^ u32::from(letter | 0x20)).wrapping_mul(0x0100_0193);
    let hash = stem.bytes().fold(0x811C_9DC5, step);
    let is_plain = !stem.is_empty() && rest.bytes().next().is_none_or(|next| next.is_ascii());
    is_plain.then(|| (hash ^ hash >> 15).wrapping_mul(0x9E37_79B1).into())
}

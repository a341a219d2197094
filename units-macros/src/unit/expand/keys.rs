//! The keys by which the index of `units-core` finds a row. Their twins are `Table::keys` in its
//! `table/list.rs`, and `stem_hash` in its `table/spelling.rs`.

use super::label::Label;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// One key for each stem of a row's spellings.
pub fn keys(row: usize, label: &Label) -> Vec<TokenStream> {
    let mut hashes = Vec::new();
    let mut keys = Vec::new();
    for entry in label.searched() {
        for spelling in entry.spellings() {
            match stem_hash(spelling) {
                Some(hash) if hashes.contains(&hash) => {}
                Some(hash) => {
                    hashes.push(hash);
                    let key = u64::from(hash) << 32 | row as u64;
                    keys.push(Literal::u64_unsuffixed(key).into_token_stream());
                }
                None => {
                    let row = Literal::usize_unsuffixed(row);
                    keys.push(quote!(__p::key(#spelling, #row)));
                }
            }
        }
    }
    keys
}

/// The core's `stem_hash`, where the stem is ASCII letters and no look-alike of one follows them.
fn stem_hash(spelling: &str) -> Option<u32> {
    let bytes = spelling.as_bytes();
    let length = bytes.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let last = length.checked_sub(1).filter(|_| bytes.get(length).is_none_or(u8::is_ascii))?;
    let sample = [bytes[0], bytes[last / 2], bytes[last.saturating_sub(1)], bytes[last]];
    let bits = (u32::from_le_bytes(sample) | 0x2020_2020) ^ (last as u32) << 5;
    Some((u64::from(bits).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32)
}

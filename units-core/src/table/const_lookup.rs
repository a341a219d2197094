//! From a word to its unit, in `const` code.

use crate::table::found::Found;
use crate::table::index::{Candidate, Tables};
use crate::table::spelling::Hasher;

impl Tables {
    /// The unit in the nearest table that has `word` as a symbol or a name, letter for letter.
    pub(crate) const fn find_const(&self, word: &str) -> Option<Found> {
        let mut hasher = Hasher::START;
        let mut letters = word.as_bytes();
        while let [letter, rest @ ..] = letters {
            if letter.is_ascii_alphanumeric() {
                hasher = hasher.with(*letter);
            }
            letters = rest;
        }
        let mut place = hasher.finish() as usize % self.slots.len();
        let mut best = None;
        let mut best_rank = usize::MAX;
        while self.slots[place] != 0 {
            let Candidate { row, prefix, depth } = self.candidate(self.slots[place]);
            let rank = depth as usize * 2 + prefix.is_some() as usize;
            if rank < best_rank && spells(Found { row, prefix }, word.as_bytes()) {
                best = Some(Found { row, prefix });
                best_rank = rank;
            }
            place = (place + 1) % self.slots.len();
        }
        best
    }
}

const fn spells(unit: Found, word: &[u8]) -> bool {
    let row = unit.row;
    let tail = match unit.prefix() {
        None => word,
        Some(prefix) => match (strip(word, prefix.symbol), strip(word, prefix.also)) {
            (Some(tail), _) | (_, Some(tail)) => tail,
            (None, None) => return false,
        },
    };
    is_among(tail, &[row.label.symbol, row.words.rust_name, row.label.name, row.label.plural])
        || is_among(tail, row.words.symbols)
        || is_among(tail, row.words.names)
}

const fn is_among(word: &[u8], mut spellings: &[&str]) -> bool {
    while let [spelling, rest @ ..] = spellings {
        if matches!(strip(word, spelling), Some([])) {
            return true;
        }
        spellings = rest;
    }
    false
}

const fn strip<'a>(mut word: &'a [u8], head: &str) -> Option<&'a [u8]> {
    let mut head = head.as_bytes();
    while let [expected, more @ ..] = head {
        match word {
            [found, rest @ ..] if *found == *expected => word = rest,
            _ => return None,
        }
        head = more;
    }
    Some(word)
}

//! From a word to its unit.

use crate::table::found::Found;
use crate::table::index::{Candidate, Tables};
use crate::table::spelling::{canonical, folded, hash};
use crate::table::unit_row::Prefix;
use core::ptr;

/// The best match so far, and another that is as good. A nearer table wins, so that a table keeps
/// its own spellings when one that it includes grows; then a whole word wins over a prefixed one.
#[derive(Default)]
pub(crate) struct Best {
    rank: (u8, bool),
    pub(crate) found: Option<Found>,
    pub(crate) rival: Option<Found>,
}

impl Best {
    #[inline]
    fn offer(&mut self, Candidate { row, prefix, depth }: Candidate) {
        let (rank, new) = ((depth, prefix.is_some()), Found { row, prefix });
        match self.found {
            Some(_) if rank > self.rank => {}
            Some(old) if rank == self.rank => {
                if !ptr::eq(old.row, row) || old.prefix != prefix {
                    self.rival = Some(new);
                }
            }
            _ => *self = Self { rank, found: Some(new), rival: None },
        }
    }
}

impl Tables {
    /// The unit that has the spelling `word`. A symbol wins over a long name.
    pub(crate) fn find(&self, word: &str) -> Best {
        let (mut best, is_plain) =
            (Best::default(), word.bytes().all(|it| it.is_ascii_alphabetic()));
        self.probe_word(word, |candidate| {
            let prefix = candidate.prefix.map(|at| candidate.row.words.prefixes[at]);
            let heads = prefix.map_or(["", ""], |prefix| [prefix.symbol, prefix.also]);
            let spells = |head: &str, symbol: &str| {
                if is_plain && head.is_ascii() && symbol.is_ascii() {
                    return word.strip_prefix(head) == Some(symbol);
                }
                canonical(word).eq(canonical(head).chain(canonical(symbol)))
            };
            if candidate.row.symbols().any(|symbol| heads.iter().any(|head| spells(head, symbol))) {
                best.offer(candidate);
            }
        });
        if best.found.is_none() {
            for (split, _) in word.char_indices() {
                self.find_name(&word[..split], &word[split..], &mut best);
            }
        }
        best
    }

    fn find_name(&self, head: &str, name: &str, best: &mut Best) {
        // A prefix may lose its last vowel before another: megohm, kilohm.
        let elides = name.starts_with(['a', 'o', 'A', 'O']);
        let head = head.strip_suffix('-').filter(|rest| !rest.is_empty()).unwrap_or(head);
        let is_head = |prefix: &&Prefix| {
            let short = prefix.name.strip_suffix(['a', 'o']).filter(|_| elides);
            let also = Some(prefix.also).filter(|also| also.len() > 3);
            [Some(prefix.name), short, also]
                .into_iter()
                .flatten()
                .any(|it| folded(it).eq(folded(head)))
        };
        // After a prefix in words, a symbol that reads as a word is a name too: milliamp.
        let is_word = |it: &&str| {
            !head.is_empty() && it.len() >= 3 && it.bytes().all(|byte| byte.is_ascii_lowercase())
        };
        self.probe_word(name, |candidate| {
            let mut names = candidate.row.names().chain(candidate.row.symbols().filter(is_word));
            if candidate.prefix.is_none() && names.any(|it| folded(it).eq(folded(name))) {
                let prefix = candidate.row.words.prefixes.iter().position(is_head);
                if head.is_empty() || prefix.is_some() {
                    best.offer(Candidate { prefix, ..candidate });
                }
            }
        });
    }

    /// Probes for the word as it is typed, and in its canonical form if that hashes otherwise.
    fn probe_word(&self, word: &str, mut visit: impl FnMut(Candidate)) {
        let typed = hash(word.bytes());
        self.probe(typed, &mut visit);
        if !word.is_ascii() {
            let other = hash(canonical(word).filter(char::is_ascii).map(|c| c as u8));
            if other != typed {
                self.probe(other, visit);
            }
        }
    }
}

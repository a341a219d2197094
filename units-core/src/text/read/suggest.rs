//! The known unit that is nearest to an unknown word.

use crate::table::index::Tables;
use crate::table::spelling::{canonical, folded};
use core::fmt;

/// The longest word that is compared, in characters.
const LONGEST: usize = 40;

/// A prefix and a spelling.
pub(super) struct Suggestion(pub(super) &'static str, pub(super) &'static str);

impl fmt::Display for Suggestion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.0, self.1)
    }
}

/// For each unit, a name whose last word is `word`: "short ton", for "ton".
pub(super) fn readings(word: &str, tables: &Tables) -> impl Iterator<Item = &'static str> {
    let ends =
        move |name: &&str| name.rsplit_once(' ').is_some_and(|it| it.1.eq_ignore_ascii_case(word));
    // In "inch of mercury" and "degree C" the last word is no unit's.
    let is_noun =
        move |name: &&str| word.len() > 2 && !name.contains(" of ") && !name.contains(" at ");
    tables.rows().filter_map(move |row| row.names().filter(is_noun).find(ends))
}

/// The fewest edits wins, with case ignored; then the fewest with case; then the same first letter.
pub(super) fn nearest(word: &str, tables: &Tables) -> Option<Suggestion> {
    let length = canonical(word).count();
    if length > LONGEST {
        return None;
    }
    let allowed = (length / 3).max(usize::from(length > 1));
    let mut best = None;
    let mut offer = |head: &'static str, tail: &'static str| {
        if (head.chars().count() + tail.chars().count()).abs_diff(length) > allowed {
            return;
        }
        let edits = distance(folded(word), folded(head).chain(folded(tail)));
        if edits <= allowed {
            let spelled = canonical(head).chain(canonical(tail));
            let other_start = spelled.clone().next() != canonical(word).next();
            let score = (edits, distance(canonical(word), spelled), other_start);
            if best.as_ref().is_none_or(|(least, _)| score < *least) {
                best = Some((score, Suggestion(head, tail)));
            }
        }
    };
    for row in tables.rows() {
        row.symbols().chain(row.names()).for_each(|spelling| offer("", spelling));
        for prefix in row.words.prefixes {
            row.symbols().for_each(|symbol| offer(prefix.symbol, symbol));
            row.names().for_each(|name| offer(prefix.name, name));
        }
    }
    best.map(|(_, suggestion)| suggestion)
}

/// Levenshtein's distance, on the first `LONGEST` characters of `a`.
fn distance(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    let mut letters = ['\0'; LONGEST];
    let length = letters.iter_mut().zip(a).map(|(place, c)| *place = c).count();
    let mut row: [usize; LONGEST + 1] = core::array::from_fn(|at| at);
    for c in b {
        let mut diagonal = row[0];
        row[0] += 1;
        for at in 0..length {
            let edits =
                (diagonal + usize::from(letters[at] != c)).min(row[at] + 1).min(row[at + 1] + 1);
            diagonal = core::mem::replace(&mut row[at + 1], edits);
        }
    }
    row[length]
}

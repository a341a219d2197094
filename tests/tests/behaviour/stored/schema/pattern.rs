//! Matches the part of ECMAScript's regular expressions that our schemas use.

use std::collections::BTreeSet;

/// The places in the text that a match can have reached.
type Places = BTreeSet<usize>;

pub fn is_match(pattern: &str, text: &str) -> bool {
    let pattern: Vec<char> = pattern.chars().collect();
    let text: Vec<char> = text.chars().collect();
    !alternatives(&mut &pattern[..], &text, &(0..=text.len()).collect()).is_empty()
}

fn eat(pattern: &mut &[char], sign: char) -> bool {
    pattern.first() == Some(&sign) && take(pattern) == sign
}

fn take(pattern: &mut &[char]) -> char {
    let (&first, rest) = pattern.split_first().unwrap();
    *pattern = rest;
    first
}

fn literal(pattern: &mut &[char]) -> char {
    eat(pattern, '\\');
    take(pattern)
}

fn alternatives(pattern: &mut &[char], text: &[char], starts: &Places) -> Places {
    let mut places = starts.clone();
    while !matches!(pattern.first(), None | Some('|' | ')')) {
        places = repeated(pattern, text, places);
    }
    if eat(pattern, '|') {
        places.extend(alternatives(pattern, text, starts));
    }
    places
}

fn repeated(pattern: &mut &[char], text: &[char], mut places: Places) -> Places {
    let start = *pattern;
    atom(pattern, text, &places);
    let counts = if eat(pattern, '*') {
        0..=text.len()
    } else if eat(pattern, '+') {
        1..=text.len()
    } else if eat(pattern, '?') {
        0..=1
    } else if eat(pattern, '{') {
        let digits = std::iter::repeat_with(|| take(pattern)).take_while(|&sign| sign != '}');
        let count = digits.collect::<String>().parse().unwrap();
        count..=count
    } else {
        1..=1
    };
    let mut ends = Places::new();
    for count in 0..=*counts.end() {
        if counts.contains(&count) {
            ends.extend(&places);
        }
        places = atom(&mut { start }, text, &places);
    }
    ends
}

fn atom(pattern: &mut &[char], text: &[char], starts: &Places) -> Places {
    if eat(pattern, '(') {
        let ends = alternatives(pattern, text, starts);
        assert!(eat(pattern, ')'));
        return ends;
    }
    for (anchor, place) in [('^', 0), ('$', text.len())] {
        if eat(pattern, anchor) {
            return starts & &Places::from([place]);
        }
    }
    let is_class = eat(pattern, '[');
    let is_negated = is_class && eat(pattern, '^');
    let mut ranges = Vec::new();
    while ranges.is_empty() || is_class && !eat(pattern, ']') {
        let first = literal(pattern);
        ranges.push(first..=if is_class && eat(pattern, '-') { literal(pattern) } else { first });
    }
    let fits = |sign: &char| ranges.iter().any(|range| range.contains(sign)) != is_negated;
    starts
        .iter()
        .filter(|&&place| text.get(place).is_some_and(fits))
        .map(|place| place + 1)
        .collect()
}

//! The text of a printed symbol: its powers, its words, and its typographic form.

use crate::exponent::Exponent;
use crate::factor::Factor;
use proc_macro2::Span;

const PLAIN_DIGITS: &str = "0123456789-";
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const TIMES: [char; 7] = ['*', '.', '·', '⋅', '×', '∙', '•'];
const SLASHES: [char; 3] = ['/', '⁄', '∕'];
const POWERS_BEFORE: [(&str, i8); 6] =
    [("square ", 2), ("sq ", 2), ("cubic ", 3), ("cu ", 3), ("reciprocal ", -1), ("inverse ", -1)];
const POWERS_AFTER: [(&str, i8); 2] = [("squared", 2), ("cubed", 3)];

fn translated(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// `m²` as `m^2`.
pub fn without_superscripts(text: &str) -> String {
    let mut plain = String::new();
    let mut is_raised = false;
    for c in text.chars() {
        let digit = translated(c, RAISED_DIGITS, PLAIN_DIGITS);
        if digit.is_some() && !is_raised && !plain.ends_with(['^', '-', '(', '/']) {
            plain.push('^');
        }
        is_raised = digit.is_some();
        plain.push(digit.unwrap_or(c));
    }
    plain
}

/// `N*m^2` as `N·m²`. Fractions have no superscripts, and stay as they are.
pub fn typographic(symbol: &str) -> String {
    let has_decimal = symbol.contains('.');
    let mut result = String::new();
    let mut is_raised = false;
    for (place, c) in symbol.char_indices() {
        let digit = translated(c, PLAIN_DIGITS, RAISED_DIGITS).filter(|_| is_raised);
        let starts_power = c == '^' && !has_decimal && !symbol[place..].starts_with("^(");
        is_raised = starts_power || digit.is_some();
        if !starts_power {
            result.push(digit.unwrap_or(if c == '*' { '·' } else { c }));
        }
    }
    result
}

/// Takes `sign` and the space after it, if it is next.
pub fn eat(text: &mut &str, sign: &str) -> bool {
    text.strip_prefix(sign).map(|rest| *text = rest.trim_start()).is_some()
}

/// Takes the power that is next: `2`, `^-1`, `1/2` or `^(1/2)`. It is 1 if there is none, and
/// `None` if it is past the limit.
pub fn power(text: &mut &str) -> Option<Exponent> {
    let marked = text.strip_prefix('^').unwrap_or(text);
    let bracketed = marked.strip_prefix('(').and_then(|inside| inside.split_once(')'));
    let (number, rest) = bracketed.unwrap_or(marked.split_at(number_length(marked)));
    if rest.len() == text.len() {
        return Some(Exponent::ONE);
    }
    *text = rest;
    let (numerator, denominator) = number.split_once('/').unwrap_or((number, "1"));
    Exponent::from_decimals(numerator, denominator)
}

fn number_length(text: &str) -> usize {
    let is_part = |place: usize| match text.as_bytes()[place..] {
        [b'0'..=b'9', ..] | [b'-' | b'.', b'0'..=b'9' | b'.', ..] => true,
        [b'/', b'0'..=b'9', ..] => place > 0,
        _ => false,
    };
    (0..text.len()).find(|&place| !is_part(place)).unwrap_or(text.len())
}

/// Whether a space, a hyphen or a last digit may belong to a unit's own spelling.
#[derive(Clone, Copy, PartialEq)]
pub enum Split {
    /// `fl oz` and `Btu_39` are one unit each.
    AtSigns,
    /// `kg m2` is two.
    Everywhere,
}

/// A number times powers of words.
#[derive(Debug, PartialEq)]
pub struct Compound {
    pub number: Factor,
    pub words: Vec<(String, Exponent)>,
}

impl Compound {
    const ONE: Self = Self { number: Factor::ONE, words: Vec::new() };

    /// Splits a symbol as the reader of text would, or gives `None` if it is no compound.
    pub fn read(symbol: &str, split: Split) -> Option<Self> {
        let text = without_superscripts(symbol).replace("**", "^").replace(SLASHES, "/");
        let text = text.replace(" per ", "/");
        let mut rest = text.as_str();
        Self::product(&mut rest, split, 0).filter(|_| rest.is_empty())
    }

    /// Whether it is the one word `symbol`.
    pub fn is_word(&self, symbol: &str) -> bool {
        matches!(&self.words[..], [(word, _)] if word == symbol)
    }

    fn product(rest: &mut &str, split: Split, depth: usize) -> Option<Self> {
        let mut product = Self::ONE;
        let mut divides = false;
        while !rest.is_empty() && !rest.starts_with(')') {
            divides |= eat(rest, "/") || eat(rest, "per ");
            *rest = rest.trim_start_matches(TIMES).trim_start_matches(['-', ' ']);
            let operand = Self::operand(rest, split, depth)?;
            product =
                product.times_power(operand, Exponent::whole(if divides { -1 } else { 1 }))?;
        }
        Some(product)
    }

    fn operand(rest: &mut &str, split: Split, depth: usize) -> Option<Self> {
        let power_before = power_word(rest, &POWERS_BEFORE);
        let base = if eat(rest, "(") && depth < 16 {
            let inner = Self::product(rest, split, depth + 1)?;
            *rest = rest.strip_prefix(')')?;
            inner
        } else if rest.starts_with(|c: char| c.is_ascii_digit()) {
            let digits = take(rest, rest.find(|c: char| !c.is_ascii_digit()));
            Self { number: Factor::from_decimal(digits, Span::call_site()).ok()?, ..Self::ONE }
        } else {
            Self { words: vec![(word(rest, split)?.to_owned(), Exponent::ONE)], ..Self::ONE }
        };
        let power = if rest.starts_with('(') { Exponent::ONE } else { power(rest)? };
        *rest = rest.trim_start();
        let power = power.times(power_before)?.times(power_word(rest, &POWERS_AFTER))?;
        Self::ONE.times_power(base, power)
    }

    fn times_power(mut self, other: Self, power: Exponent) -> Option<Self> {
        if other.number != Factor::ONE {
            self.number = self.number.times_power(other.number, power.to_whole()?)?;
        }
        for (word, own_power) in other.words {
            self.words.push((word, own_power.times(power)?));
        }
        Some(self)
    }
}

fn power_word(rest: &mut &str, words: &[(&str, i8)]) -> Exponent {
    Exponent::whole(words.iter().find(|(word, _)| eat(rest, word)).map_or(1, |found| found.1))
}

fn word<'a>(rest: &mut &'a str, split: Split) -> Option<&'a str> {
    let splits = split == Split::Everywhere;
    let ends = |c| "/^()".contains(c) || TIMES.contains(&c) || splits && " -".contains(c);
    let word = rest.split(ends).next()?.trim_end_matches(|c: char| splits && c.is_ascii_digit());
    Some(take(rest, Some(word.trim_end().len()))).filter(|word| !word.is_empty())
}

/// Takes this many bytes, or all.
fn take<'a>(rest: &mut &'a str, length: Option<usize>) -> &'a str {
    let (taken, after) = rest.split_at(length.unwrap_or(rest.len()));
    *rest = after;
    taken
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(symbol: &str, split: Split) -> String {
        let words = Compound::read(symbol, split).unwrap().words;
        Vec::from_iter(words.iter().map(|(word, power)| format!("{word}{power}"))).join(",")
    }

    #[test]
    fn whole_powers_become_superscripts() {
        assert_eq!(typographic("W/(m^2*K^-10)"), "W/(m²·K⁻¹⁰)");
        assert_eq!(typographic("V/Hz^(1/2)"), "V/Hz^(1/2)");
        assert_eq!(typographic("s^0.5"), "s^0.5");
    }

    #[test]
    fn every_form_of_compound_has_the_same_words() {
        let symbols = [
            "W/(m^2*K)",
            "W·m⁻²·K⁻¹",
            "W m-2 K-1",
            "W/m2/K",
            "W per square m K",
            "W/(m squared.K)",
        ];
        for symbol in symbols {
            assert_eq!(words(symbol, Split::Everywhere), "W,m^-2,K^-1", "{symbol}");
        }
    }

    #[test]
    fn a_unit_may_have_spaces_and_digits() {
        assert_eq!(words("Btu_39/fl oz", Split::AtSigns), "Btu_39,fl oz^-1");
    }

    #[test]
    fn a_number_counts() {
        let compound = Compound::read("L/100 km", Split::AtSigns).unwrap();
        assert_eq!(compound.number, Factor::power_of_ten(-2));
        assert_eq!(words("1/s", Split::AtSigns), "s^-1");
    }

    #[test]
    fn brackets_go_as_deep_as_in_text() {
        let nested = |depth| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(words(&nested(16), Split::Everywhere), "m");
        assert_eq!(Compound::read(&nested(17), Split::Everywhere), None);
    }

    #[test]
    fn other_text_is_no_compound() {
        for symbol in ["(m", "m)", "m/", "m^x", "0 m", &"(".repeat(10_000)] {
            assert_eq!(Compound::read(symbol, Split::Everywhere), None, "{symbol}");
        }
    }
}

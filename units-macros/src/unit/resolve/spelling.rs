//! The spellings of a unit in text.

/// Whether an `also` is a long name, which ignores case, and not a symbol.
pub fn is_long_name(spelling: &str) -> bool {
    let spelling = spelling.split('(').next().unwrap_or_default().trim_end();
    let reads_as_words = spelling.chars().all(char::is_lowercase) || spelling.contains([' ', '-']);
    reads_as_words && spelling.chars().count() >= 4
}

/// The regular English plural.
pub fn plural(name: &str) -> String {
    let noun_end = name.find(" of ").or(name.find(" per ")).unwrap_or(name.len());
    let (noun, rest) = name.split_at(noun_end);
    match noun.as_bytes() {
        [.., b's' | b'x' | b'z'] => name.into(),
        [.., b'c' | b's', b'h'] => format!("{noun}es{rest}"),
        [.., b'a' | b'e' | b'o' | b'u', b'y'] => format!("{noun}s{rest}"),
        [.., b'y'] => format!("{}ies{rest}", &noun[..noun_end - 1]),
        _ => format!("{noun}s{rest}"),
    }
}

/// The form in which long names are compared.
pub fn folded(name: &str) -> String {
    name.to_lowercase().replace(['_', '-'], " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plurals_follow_english() {
        let names = ["metre", "inch", "henry", "day", "hertz", "mile per hour", "inch of water"];
        let plurals =
            ["metres", "inches", "henries", "days", "hertz", "miles per hour", "inches of water"];
        assert_eq!(names.map(plural), plurals);
    }

    #[test]
    fn a_short_or_capitalised_spelling_is_a_symbol() {
        assert_eq!(
            ["gramme", "US gal", "amp", "Torr"].map(is_long_name),
            [true, true, false, false]
        );
    }
}

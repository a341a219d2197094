//! The values of Rust's literals. The compiler has already checked their form.

/// The value of a string literal, raw or not.
pub fn string(literal: &str) -> Option<String> {
    if let Some(raw) = literal.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.into());
    }
    let mut rest = literal.strip_prefix('"')?.strip_suffix('"')?;
    let mut value = String::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        value += plain;
        let (mark, after) = escape.split_at_checked(1)?;
        rest = after;
        value.push(match mark {
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "0" => '\0',
            "x" | "u" => {
                let digits;
                (digits, rest) =
                    if mark == "x" { rest.split_at_checked(2)? } else { rest.split_once('}')? };
                char::from_u32(u32::from_str_radix(&without(digits, "{_"), 16).ok()?)?
            }
            "\n" => {
                rest = rest.trim_ascii_start();
                continue;
            }
            _ => mark.chars().next()?,
        });
    }
    Some(value + rest)
}

/// A number literal, split into the number and its suffix.
pub fn number(literal: &str) -> Option<(&str, &str)> {
    let bytes = literal.as_bytes();
    let mut end = match bytes {
        [b'0', b'x' | b'o' | b'b', ..] => 2,
        [b'0'..=b'9', ..] => 1,
        _ => return None,
    };
    loop {
        end += match bytes[end..] {
            [b'0'..=b'9' | b'_' | b'.', ..] => 1,
            [b'a'..=b'f' | b'A'..=b'F', ..] if bytes[1] == b'x' => 1,
            [b'e' | b'E', b'0'..=b'9' | b'_' | b'+' | b'-', ..] => 2,
            _ => return Some(literal.split_at(end)),
        };
    }
}

/// A number literal with no suffix, as plain decimal text.
pub fn decimal(literal: &str) -> Option<String> {
    let (number, "") = number(literal)? else { return None };
    let digits = without(number, "_");
    let radix = match digits.get(..2) {
        Some("0x") => 16,
        Some("0o") => 8,
        Some("0b") => 2,
        _ => return Some(digits),
    };
    Some(u128::from_str_radix(&digits[2..], radix).ok()?.to_string())
}

/// `text` with none of these characters.
pub fn without(text: &str, dropped: &str) -> String {
    let mut kept = String::new();
    for c in text.chars() {
        if !dropped.contains(c) {
            kept.push(c);
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::{decimal, number, string};

    #[test]
    fn a_string_has_the_value_that_the_compiler_gives_it() {
        macro_rules! agree {
            ($($literal:tt)*) => { $(assert_eq!(string(stringify!($literal)).unwrap(), $literal);)* };
        }
        agree!("µ" "\"" "\\n" "a\tb\'\0\r\n" "\x41\u{2_126}}" r"\n" r##"#"a"#"## "a\
                b");
        assert_eq!([r#"b"a""#, r#""a"x"#, "'a'", "5"].map(string), [None, None, None, None]);
    }

    #[test]
    fn a_number_ends_where_its_suffix_starts() {
        let cases = [("5", ""), ("5.0", "m"), ("1e-3", "f32"), ("2E3", "eV"), ("0xFe", "m")];
        for (digits, suffix) in cases {
            assert_eq!(number(&format!("{digits}{suffix}")), Some((digits, suffix)));
        }
        let read = ["1_0.5e-1_0", "0x4_00", "0b11", "0o17"].map(|it| decimal(it).unwrap());
        assert_eq!(read, ["10.5e-10", "1024", "3", "15"]);
        assert_eq!(["5m", "\"5\""].map(decimal), [None, None]);
    }
}

//! The spellings of a unit in text.

/// Whether an `also` is a long name, which ignores case, and not a symbol.
pub fn is_name(spelling: &str) -> bool {
    let (mut length, mut is_lower) = (0, true);
    for c in spelling.chars() {
        (length, is_lower) = (length + 1, is_lower && c.is_lowercase());
    }
    length >= 4 && (is_lower || spelling.contains(' ') || spelling.contains('-'))
}

/// The regular English plural.
pub fn plural(name: &str) -> String {
    let end = name.find(" of ").or(name.find(" per ")).unwrap_or(name.len());
    let (head, tail) = name.split_at(end);
    match head.as_bytes() {
        [.., b's' | b'x' | b'z'] => name.into(),
        [.., b'c' | b's', b'h'] => format!("{head}es{tail}"),
        [.., b'a' | b'e' | b'o' | b'u', b'y'] => format!("{head}s{tail}"),
        [.., b'y'] => format!("{}ies{tail}", &head[..end - 1]),
        _ => format!("{head}s{tail}"),
    }
}

/// The form in which long names are compared.
pub fn folded(name: &str) -> String {
    name.to_lowercase().replace('_', " ").replace('-', " ")
}

/// The registry's hash of a spelling. It must agree with the one in `units-core`.
pub fn hash(spelling: &str) -> u32 {
    let mut hash = 0x811C_9DC5_u32;
    for byte in spelling.as_bytes() {
        if byte.is_ascii_alphanumeric() {
            hash = (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193);
        }
    }
    (hash ^ hash >> 15).wrapping_mul(0x9E37_79B1).rotate_left(16)
}

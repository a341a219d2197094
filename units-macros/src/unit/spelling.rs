//! The spellings of a unit in text.

/// Whether an `also` is a long name, which ignores case, and not a symbol.
pub fn is_name(spelling: &str) -> bool {
    spelling.chars().count() >= 4
        && (spelling.chars().all(char::is_lowercase) || spelling.contains([' ', '-']))
}

/// The regular English plural.
pub fn plural(name: &str) -> String {
    let (head, tail) =
        name.split_at(name.find(" of ").or_else(|| name.find(" per ")).unwrap_or(name.len()));
    match head.strip_suffix('y') {
        _ if head.ends_with(['s', 'x', 'z']) => name.into(),
        _ if head.ends_with("ch") || head.ends_with("sh") => format!("{head}es{tail}"),
        Some(stem) if !stem.ends_with(['a', 'e', 'o', 'u']) => format!("{stem}ies{tail}"),
        _ => format!("{head}s{tail}"),
    }
}

/// The form in which long names are compared.
pub fn folded(name: &str) -> String {
    name.to_lowercase().replace(['_', '-'], " ")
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

//! The trie in which the compiler looks a dimension's name up.

use crate::exponents::{BRANCHES, branch};

/// A list of exponents in the order of the types, with no zeros at the end, and its kind.
pub type Name<'a> = (&'a [i32], &'a str);

/// The `Names` type for these names. The items that it needs are added to `items`.
pub fn table(names: &[Name<'_>], items: &mut String) -> String {
    let (usual, unusual): (Vec<Name<'_>>, Vec<Name<'_>>) =
        names.iter().partition(|name| name.0.iter().all(|&it| branch(it).is_some()));
    let unusual: Vec<String> = unusual.iter().map(|name| name.1.to_owned()).collect();
    format!("__p::Table<{}, {}>", node(&usual, items), set(&unusual))
}

/// The set of these kinds, searched in order. It is balanced, to stay within the recursion limit.
pub fn set(kinds: &[String]) -> String {
    match kinds {
        [] => "__p::Missing".into(),
        [only] => format!("__p::Only<{only}>"),
        _ => format!(
            "__p::Either<{}, {}>",
            set(&kinds[..kinds.len() / 2]),
            set(&kinds[kinds.len() / 2..])
        ),
    }
}

fn node(names: &[Name<'_>], items: &mut String) -> String {
    match names {
        [] => return "__p::Missing".into(),
        [([], kind)] => return format!("__p::Zeros<{kind}>"),
        _ => {}
    }
    let here = names
        .iter()
        .find(|name| name.0.is_empty())
        .map_or("__p::Missing".into(), |name| format!("__p::Found<{}>", name.1));
    let mut branches = String::new();
    for (at, label) in BRANCHES.iter().enumerate() {
        // A name that has ended goes on along the zeros, since a product's list may end in some.
        let follows =
            names.iter().filter(|name| branch(name.0.first().copied().unwrap_or(0)) == Some(at));
        let rest: Vec<Name<'_>> =
            follows.map(|name| (name.0.get(1..).unwrap_or(&[]), name.1)).collect();
        branches += &format!("type {label} = {};", node(&rest, items));
    }
    let name = format!("__Node{}", items.len());
    *items += &format!(
        "pub struct {name}; impl __p::Trie for {name} {{ type Here = {here}; {branches} }}"
    );
    name
}

//! The trie in which the compiler looks a dimension's name up.

use crate::exponents::{BRANCHES, branch};

/// A list of exponents in the order of the types, with no zeros at the end, and its kind.
pub type Name = (Vec<i32>, String);

/// The `Names` type for these names. The items that it needs are added to `items`.
pub fn table(names: &[Name], items: &mut String) -> String {
    let (mut usual, mut unusual) = (Vec::new(), Vec::new());
    for name in names {
        if name.0.iter().any(|&it| branch(it).is_none()) {
            unusual.push(name.1.clone());
        } else {
            usual.push(name);
        }
    }
    format!("__p::Table<{}, {}>", node(&usual, 0, items), set(&unusual))
}

/// The set of these kinds, searched in order. It is balanced, to stay within the recursion limit.
pub fn set(kinds: &[String]) -> String {
    match kinds {
        [] => "__p::Missing".into(),
        [only] => format!("__p::Only<{only}>"),
        _ => {
            let (first, second) = kinds.split_at(kinds.len() / 2);
            format!("__p::Either<{}, {}>", set(first), set(second))
        }
    }
}

/// The node for names that agree on the first `depth` axes.
fn node(names: &[&Name], depth: usize, items: &mut String) -> String {
    match names {
        [] => return "__p::Missing".into(),
        [(list, kind)] if list.len() <= depth => return format!("__p::Zeros<{kind}>"),
        _ => {}
    }
    let (mut here, mut branches) = (String::from("__p::Missing"), String::new());
    for at in 0..BRANCHES.len() {
        let mut rest = Vec::new();
        for &name in names {
            // A name that has ended goes on along the zeros, since a product's list may end in some.
            let ended = name.0.len() <= depth;
            if branch(if ended { 0 } else { name.0[depth] }) == Some(at) {
                rest.push(name);
                if ended {
                    here = format!("__p::Found<{}>", name.1);
                }
            }
        }
        branches += &format!("type {} = {};", BRANCHES[at], node(&rest, depth + 1, items));
    }
    let name = format!("__Node{}", items.len());
    *items += &format!(
        "pub enum {name} {{}} impl __p::Trie for {name} {{ type Here = {here}; {branches} }}"
    );
    name
}

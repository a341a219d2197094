//! The one type of map in this crate: each further one would add to every user's build.

use std::collections::HashMap;

/// From a name to a place in some list.
#[derive(Default)]
pub struct Map(HashMap<String, usize>);

impl Map {
    pub fn get(&self, name: &str) -> Option<usize> {
        self.0.get(name).copied()
    }

    /// Enters `place` unless the name has one, and gives the name's place.
    pub fn enter(&mut self, name: &str, place: usize) -> usize {
        *self.0.entry(name.into()).or_insert(place)
    }
}

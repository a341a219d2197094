//! `Glossary`: units that are defined while the program runs.

mod definitions;
pub(crate) mod error;
mod words;

use crate::dynamic::any_quantity::AnyQuantity;
use crate::engine::kind::System;
use crate::table::index::Tables;
use crate::text::glossary::definitions::Definition;
use crate::text::glossary::error::GlossaryError;
use crate::text::glossary::words::Words;
use crate::text::read::convert::convert;
use crate::text::read::error::ParseError;
use crate::text::read::from_str::Parse;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::registry::Registry;
use core::fmt;
use core::marker::PhantomData;

/// Units that are defined while the program runs, laid over those of a [`Registry`] for reading.
/// It needs the `alloc` feature, which `std` brings.
///
/// ```
/// use units_si::{Glossary, REGISTRY};
///
/// let mut words = Glossary::new(&REGISTRY);
/// words.load("pallet = 750 kg\ntruck = 24 pallets  # when full")?;
/// assert_eq!(words.convert("2 truck/d", "t/h")?, 1.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A name keeps its case, and takes no prefix. One that ends in three small letters also reads in
/// its regular plural, such as `boxes`, unless that is another unit. A definition is a positive number and a unit, either of which
/// may be left out, and is held exactly. A glossary has at most 10,000 names, of up to 64 bytes each.
pub struct Glossary<S> {
    tables: &'static Tables,
    words: Words,
    system: PhantomData<fn() -> S>,
}

impl<S: System> Glossary<S> {
    /// A glossary that has only the units of `registry`.
    #[must_use]
    pub fn new(registry: &Registry<S>) -> Self {
        Self { tables: registry.tables, words: Words::default(), system: PhantomData }
    }

    /// Adds a unit: `define("pallet", "750 kg")`.
    ///
    /// # Errors
    /// If the name is taken or could not be read, or the definition is bad. Nothing is then changed.
    pub fn define(&mut self, name: &str, definition: &str) -> Result<(), GlossaryError> {
        self.words.define_all(&[Definition::new(None, name, definition)], self.tables)
    }

    /// Gives a spelling a new meaning, whether or not it has one. What was defined from it keeps its
    /// value, and so do the other spellings of a registry's unit, but for the plural of a long name.
    ///
    /// # Errors
    /// If the name could not be read, or the definition is bad. Nothing is then changed.
    pub fn redefine(&mut self, name: &str, definition: &str) -> Result<(), GlossaryError> {
        self.words.redefine(&Definition::new(None, name, definition), self.tables)
    }

    /// Adds the units of a file's text, which has a line `name = definition` for each, in any order.
    /// Blank lines are passed over, and so is all from a `#` to the end of its line.
    ///
    /// # Errors
    /// If any line is bad, as in [`define`](Self::define). The error names it, and no unit is added.
    pub fn load(&mut self, text: &str) -> Result<(), GlossaryError> {
        self.words.define_all(&definitions::of_file(text)?, self.tables)
    }

    /// Reads a quantity of any dimension, as [`Registry::parse`] does.
    ///
    /// # Errors
    /// If the text is no quantity, or is a reading on a scale with an offset.
    pub fn parse(&self, text: &str) -> Result<AnyQuantity<S>, ParseError> {
        AnyQuantity::read(text, self.vocabulary())
    }

    /// Reads a quantity, a point, a level or an `InUnit`, as [`Registry::parse_as`] does.
    ///
    /// # Errors
    /// If the text is not a `T`.
    pub fn parse_as<T: Parse>(&self, text: &str) -> Result<T, ParseError> {
        T::read(text, self.vocabulary())
    }

    /// The number of the unit `target` in `text`, as [`Registry::convert`] gives it.
    ///
    /// # Errors
    /// If either text cannot be read, or they do not go together.
    pub fn convert(&self, text: &str, target: &str) -> Result<f64, ParseError> {
        convert(text, target, self.vocabulary())
    }

    fn vocabulary(&self) -> Vocabulary<'_> {
        self.words.over(self.tables)
    }
}

impl<S> Clone for Glossary<S> {
    fn clone(&self) -> Self {
        Self { words: self.words.clone(), ..*self }
    }
}

/// Lists the names.
impl<S> fmt::Debug for Glossary<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Glossary ")?;
        f.debug_set().entries(self.words.names()).finish()
    }
}

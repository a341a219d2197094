//! From the lines of a file, or from one definition, to the words of a glossary.

use crate::dynamic::measure::Measure;
use crate::exact::factor::Factor;
use crate::table::characters::{is_letter, is_numeral, is_space};
use crate::table::index::Tables;
use crate::text::glossary::error::{Cause, GlossaryError};
use crate::text::glossary::words::{MAX_NAME, Words};
use crate::text::read::definition::{Outcome, read_definition};
use crate::text::read::expression::is_grammar;
use crate::text::read::unit::is_established_unit;
use crate::text::read::vocabulary::Vocabulary;
use alloc::vec;
use alloc::vec::Vec;

pub(super) const MAX_WORDS: usize = 10_000;

pub(super) struct Definition<'a> {
    line: Option<usize>,
    name: &'a str,
    value: &'a str,
}

impl<'a> Definition<'a> {
    pub(super) fn new(line: Option<usize>, name: &'a str, value: &'a str) -> Self {
        Self { line, name: name.trim_matches(is_space), value: value.trim_matches(is_space) }
    }

    fn error(&self, cause: Cause) -> GlossaryError {
        GlossaryError::new(self.line, self.name, cause)
    }

    fn check_name(&self) -> Result<(), GlossaryError> {
        let is_word = |word: &str| {
            // After a number, `e3` would be its exponent.
            let is_exponent = matches!(word.as_bytes(), [b'e' | b'E', b'0'..=b'9', ..]);
            word.starts_with(|c| !is_numeral(c))
                && word.chars().all(is_letter)
                && !is_grammar(word)
                && !is_exponent
        };
        let is_name = self.name.len() <= MAX_NAME
            && self.name.split(' ').all(is_word)
            && !is_grammar(self.name);
        if is_name { Ok(()) } else { Err(self.error(Cause::InvalidName)) }
    }

    fn evaluate(&self, vocabulary: Vocabulary<'_>) -> Result<Evaluated, GlossaryError> {
        let cause = match read_definition(self.value, vocabulary) {
            Ok(Outcome::Size(size)) if is_within_limit(size.factor) => {
                return Ok(Evaluated::To(size));
            }
            Ok(Outcome::Awaits(place)) => return Ok(Evaluated::After(place)),
            Ok(Outcome::Size(_)) => Cause::SizePastLimit,
            Ok(Outcome::NoSize) => Cause::InvalidSize,
            Err(error) => Cause::Definition(error),
        };
        Err(self.error(cause))
    }
}

enum Evaluated {
    To(Measure),
    /// The word at this place must be evaluated first.
    After(usize),
}

/// Powers that cancel each other are held to a limit too, so that a chain of definitions cannot
/// make them overflow.
fn is_within_limit(factor: Factor) -> bool {
    factor.two.abs().max(factor.five.abs()).max(factor.pi.abs()) < 4000
        && factor.rough_log2().abs() <= 1000
}

pub(super) fn of_file(text: &str) -> Result<Vec<Definition<'_>>, GlossaryError> {
    let lines =
        text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'));
    let mut definitions = Vec::new();
    for (number, line) in (1..).zip(lines) {
        let content = line.split('#').next().unwrap_or_default().trim_matches(is_space);
        match content.split_once('=') {
            // One too many is enough to be refused.
            Some(_) if definitions.len() > MAX_WORDS => break,
            Some((name, value)) => definitions.push(Definition::new(Some(number), name, value)),
            None if content.is_empty() => {}
            None => return Err(GlossaryError::new(Some(number), content, Cause::NoEquals)),
        }
    }
    Ok(definitions)
}

impl Words {
    /// Adds all of these or none.
    pub(super) fn define_all(
        &mut self,
        definitions: &[Definition<'_>],
        tables: &'static Tables,
    ) -> Result<(), GlossaryError> {
        let first = self.all.len();
        let named = definitions.iter().try_for_each(|definition| self.reserve(definition, tables));
        let defined = named.and_then(|()| {
            (0..definitions.len()).try_for_each(|index| self.resolve(definitions, index, tables))
        });
        defined.inspect_err(|_| self.truncate(first))
    }

    pub(super) fn redefine(
        &mut self,
        definition: &Definition<'_>,
        tables: &'static Tables,
    ) -> Result<(), GlossaryError> {
        definition.check_name()?;
        // Only a file that is being loaded has words that are yet to be evaluated.
        let Evaluated::To(measure) = definition.evaluate(self.over(tables))? else {
            return Err(definition.error(Cause::InvalidSize));
        };
        match self.place_of(definition.name) {
            Some(place) => self.all[place].measure = Some(measure),
            None if self.all.len() == MAX_WORDS => {
                return Err(definition.error(Cause::TooManyWords));
            }
            None => self.push(definition.name, Some(measure)),
        }
        Ok(())
    }

    /// Gives a definition its name. A registry's newer spellings yield to it, so that a later release
    /// cannot refuse a file that this one takes.
    fn reserve(
        &mut self,
        definition: &Definition<'_>,
        tables: &'static Tables,
    ) -> Result<(), GlossaryError> {
        definition.check_name()?;
        if self.place_of(definition.name).is_some() || is_established_unit(definition.name, tables)
        {
            return Err(definition.error(Cause::Taken));
        }
        if self.all.len() == MAX_WORDS {
            return Err(definition.error(Cause::TooManyWords));
        }
        self.push(definition.name, None);
        Ok(())
    }

    /// Evaluates a definition after those that it names. Theirs are the last of the words. The stack
    /// is our own, so no chain is too long.
    fn resolve(
        &mut self,
        definitions: &[Definition<'_>],
        index: usize,
        tables: &'static Tables,
    ) -> Result<(), GlossaryError> {
        let first = self.all.len() - definitions.len();
        let mut stack = vec![index];
        while let Some(&index) =
            stack.last().filter(|&&index| self.all[first + index].measure.is_none())
        {
            let definition = &definitions[index];
            let needed = match definition.evaluate(self.over(tables))? {
                Evaluated::To(measure) => {
                    self.all[first + index].measure = Some(measure);
                    stack.pop();
                    continue;
                }
                Evaluated::After(place) => place - first,
            };
            if let Some(start) = stack.iter().position(|&open| open == needed) {
                stack.push(needed);
                let cycle = stack[start..].iter().map(|&index| definitions[index].name.into());
                return Err(definition.error(Cause::Cycle(cycle.collect())));
            }
            stack.push(needed);
        }
        Ok(())
    }
}

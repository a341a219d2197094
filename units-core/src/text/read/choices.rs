//! The choices among the meanings of a text's words. A reader first takes the usual meaning of each.
//! If that has the wrong dimension, it reads the text again for each other combination.

use core::ops::Range;

/// The most words of one unit whose other meanings are tried.
const MAX_CHOICES: usize = 6;

#[derive(Clone, Copy, Default)]
struct Choice {
    taken: u8,
    options: u8,
}

/// A word that could be read in several ways.
#[derive(Clone)]
pub(super) struct Doubt {
    pub(super) span: Range<usize>,
    /// For a power after a joined symbol: the symbol's length, and that of its last unit.
    pub(super) split: Option<(usize, usize)>,
}

#[derive(Default)]
pub(super) struct Choices {
    choices: [Choice; MAX_CHOICES],
    /// How many were made in this reading.
    made: usize,
    /// The first word that has no usual meaning, or else the first that has several.
    pub(super) doubt: Option<Doubt>,
    pub(super) is_undecided: bool,
}

impl Choices {
    /// Which of some options this reading takes. The first is the usual one, if any is.
    pub(super) fn pick(&mut self, options: usize, has_usual: bool, doubt: Doubt) -> usize {
        if options < 2 {
            return 0;
        }
        if self.doubt.is_none() || !has_usual && !self.is_undecided {
            self.doubt = Some(doubt);
        }
        self.is_undecided |= !has_usual;
        self.made += 1;
        let Some(choice) = self.choices.get_mut(self.made - 1) else { return 0 };
        choice.options = options as u8;
        choice.taken.into()
    }

    /// Whether this reading made more choices than can be tried.
    pub(super) fn are_too_many(&self) -> bool {
        self.made > MAX_CHOICES
    }

    /// Moves on to the next combination, and tells whether there is one.
    pub(super) fn advance(&mut self) -> bool {
        let made = &mut self.choices[..self.made.min(MAX_CHOICES)];
        let Some(last) = made.iter().rposition(|choice| choice.taken + 1 < choice.options) else {
            return false;
        };
        made[last].taken += 1;
        self.choices[last + 1..].fill(Choice::default());
        self.made = 0;
        true
    }

    /// Readies the same combination for another reading.
    pub(super) fn rewind(&mut self) {
        self.made = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    const DOUBT: Doubt = Doubt { span: 0..1, split: None };

    #[test]
    fn every_combination_comes_once_though_later_choices_depend_on_earlier_ones() {
        let mut choices = Choices::default();
        let mut seen = Vec::new();
        loop {
            let first = choices.pick(2, true, DOUBT);
            seen.push((first, choices.pick(3 - first, true, DOUBT)));
            if !choices.advance() {
                break;
            }
        }
        assert_eq!(seen, [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1)]);
    }

    #[test]
    fn the_doubt_is_the_first_word_with_no_usual_meaning() {
        let mut choices = Choices::default();
        for (start, has_usual) in [(0, true), (2, false), (4, false)] {
            choices.pick(2, has_usual, Doubt { span: start..start + 1, ..DOUBT });
        }
        assert_eq!(choices.doubt.unwrap().span, 2..3);
    }
}

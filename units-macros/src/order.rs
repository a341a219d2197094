//! The order in which rows that name each other are resolved.

use proc_macro2::Span;

/// A row's mention of another.
pub struct Need {
    pub row: usize,
    pub span: Span,
}

pub struct Visit {
    pub row: usize,
    /// The cycle that this row closes, if any. Such a row cannot be resolved.
    pub cycle: Option<Cycle>,
}

pub struct Cycle {
    rows: Vec<usize>,
    /// The mention that closes it.
    pub span: Span,
}

impl Cycle {
    /// `A -> B -> A`
    pub fn describe(&self, name_of: &dyn Fn(usize) -> String) -> String {
        let names: Vec<String> = self.rows.iter().map(|&row| name_of(row)).collect();
        names.join(" -> ")
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Waiting,
    Open,
    Done,
}

/// Every row, after those that it needs and otherwise in the table's order. The stack is our own,
/// so no chain is too long.
pub fn needs_first(needs: &[Vec<Need>]) -> Vec<Visit> {
    let mut states = vec![State::Waiting; needs.len()];
    let mut visits = Vec::new();
    for first in 0..needs.len() {
        let mut stack = Vec::from_iter((states[first] == State::Waiting).then_some(first));
        while let Some(&row) = stack.last() {
            states[row] = State::Open;
            let unmet = needs[row].iter().find(|need| states[need.row] != State::Done);
            match unmet {
                Some(need) if states[need.row] == State::Waiting => stack.push(need.row),
                _ => {
                    visits.push(Visit { row, cycle: unmet.map(|need| cycle(&stack, need)) });
                    states[row] = State::Done;
                    stack.pop();
                }
            }
        }
    }
    visits
}

fn cycle(stack: &[usize], closing: &Need) -> Cycle {
    let open = stack.iter().copied().skip_while(|&row| row != closing.row);
    Cycle { rows: open.chain([closing.row]).collect(), span: closing.span }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn visits(needs: &[&[usize]]) -> Vec<Visit> {
        let need = |&row: &usize| Need { row, span: Span::call_site() };
        needs_first(&Vec::from_iter(needs.iter().map(|rows| rows.iter().map(need).collect())))
    }

    #[test]
    fn a_row_comes_after_those_that_it_needs() {
        let rows = Vec::from_iter(visits(&[&[2, 1], &[2], &[], &[]]).iter().map(|visit| visit.row));
        assert_eq!(rows, [2, 1, 0, 3]);
    }

    #[test]
    fn a_cycle_is_reported_once_and_without_the_way_into_it() {
        let cycles = visits(&[&[1], &[2], &[1]]).into_iter().filter_map(|visit| visit.cycle);
        let described = Vec::from_iter(cycles.map(|cycle| cycle.describe(&|row| row.to_string())));
        assert_eq!(described, ["1 -> 2 -> 1"]);
    }

    #[test]
    fn a_long_chain_needs_no_deep_stack() {
        let needs = Vec::from_iter((1..100_000).map(|next| vec![next]).chain([vec![]]));
        let visits = visits(&Vec::from_iter(needs.iter().map(Vec::as_slice)));
        assert_eq!((visits[0].row, visits[99_999].row), (99_999, 0));
    }
}

//! What each independent measurement contributes to a number: the derivative by that measurement,
//! times its standard uncertainty.
//!
//! They are kept in an AVL tree whose nodes never change, so that numbers can share them. A clone, a
//! product with a factor and the combined uncertainty take constant time, and adding one measurement
//! to n takes log n, whether or not the old total is kept.
//!
//! # Weights
//!
//! A measurement's amount is that of its entry, times each weight on the way down to it.
//!
//! **A weight is a normal float whenever the norm of its tree is.** So a weight never loses what the
//! amounts themselves could hold. Where a product would break that, `reweighted` passes the factor
//! down to the entries. Any other weight says what has become of the whole tree:
//!
//! | weight | the amounts | made by |
//! |---|---|---|
//! | zero or subnormal | have underflowed | `reweighted`, which keeps the nodes, since `open` needs their heights |
//! | infinite | have overflowed, or the derivative is infinite | any product |
//! | NaN | have no value, as after infinity times zero | any product |
//!
//! `times` and `scaled` drop a tree whose norm becomes zero. The weight of an empty tree means
//! nothing, so an exact number stays exact under any factor, even an infinite one or NaN.

use crate::uncertain::source::{Shared, Source};
use core::cmp::Ordering;

#[derive(Clone)]
pub(super) struct Contributions {
    /// Multiplies every amount under `root`.
    weight: f64,
    root: Option<Shared<Node>>,
}

struct Node {
    left: Contributions,
    entry: Entry,
    right: Contributions,
    height: u8,
    /// The root of the sum of the squares of all the amounts.
    norm: f64,
}

struct Entry {
    source: Source,
    amount: f64,
}

impl Contributions {
    pub(super) const NONE: Self = Self { weight: 1.0, root: None };

    /// Those of a new measurement.
    pub(super) fn independent(uncertainty: f64) -> Self {
        let entry = Entry { source: Source::new(), amount: 1.0 };
        Self::node(Self::NONE, entry, Self::NONE).times(uncertainty)
    }

    /// The combined standard uncertainty.
    pub(super) fn norm(&self) -> f64 {
        self.root.as_ref().map_or(0.0, |node| self.weight.abs() * node.norm)
    }

    pub(super) fn times(&self, factor: f64) -> Self {
        self.scaled(&|amount| amount * factor)
    }

    /// As `times`, for a derivative that may have left the range of floats while its product with
    /// an amount has not. `in_steps` gives that product in an order that stays in range.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub(super) fn times_or(&self, factor: f64, in_steps: &dyn Fn(f64) -> f64) -> Self {
        if factor.is_normal() { self.times(factor) } else { self.scaled(in_steps) }
    }

    /// Applies `scale`, which is a product or a quotient, to every amount.
    pub(super) fn scaled(&self, scale: &dyn Fn(f64) -> f64) -> Self {
        if scale(self.norm()) == 0.0 { Self::NONE } else { self.reweighted(scale) }
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let (Some(own_root), Some(other_root)) = (&self.root, &other.root) else {
            return if self.root.is_some() { self.clone() } else { other.clone() };
        };
        if Shared::ptr_eq(own_root, other_root) {
            return Self { weight: 1.0, root: self.root.clone() }.times(self.weight + other.weight);
        }
        if own_root.height < other_root.height {
            return other.plus(self);
        }
        let (left, mut entry, right) = self.open();
        let (other_left, other_amount, other_right) = other.split(&entry.source);
        entry.amount += other_amount;
        let left = left.plus(&other_left);
        let right = right.plus(&other_right);
        // What has cancelled goes, or a sliding sum would keep all that it ever held.
        if entry.amount == 0.0 { Self::concat(left, right) } else { Self::join(left, entry, right) }
    }

    /// Calls `visit` with the two amounts of each measurement that is in both.
    pub(super) fn each_shared(&self, other: &Self, visit: &mut dyn FnMut(f64, f64)) {
        if self.root.is_none() || other.root.is_none() {
            return;
        }
        let (left, entry, right) = self.open();
        let (other_left, other_amount, other_right) = other.split(&entry.source);
        left.each_shared(&other_left, visit);
        if other_amount != 0.0 {
            visit(entry.amount, other_amount);
        }
        right.each_shared(&other_right, visit);
    }

    fn height(&self) -> u8 {
        self.root.as_ref().map_or(0, |node| node.height)
    }

    /// As `scaled`, but it keeps the tree's shape.
    fn reweighted(&self, scale: &dyn Fn(f64) -> f64) -> Self {
        let weight = scale(self.weight);
        if weight.is_normal() || !scale(self.norm()).is_normal() {
            return Self { weight, root: self.root.clone() };
        }
        // The weight has left the range of floats, while the amounts have not.
        let (left, mut entry, right) = self.open();
        entry.amount = scale(entry.amount);
        Self::node(left.reweighted(scale), entry, right.reweighted(scale))
    }

    /// The parts of a tree that is not empty, with its weight applied to them.
    fn open(&self) -> (Self, Entry, Self) {
        let node = self.root.as_ref().expect("only a tree with a height is opened");
        let weigh = |amount| amount * self.weight;
        let entry = Entry { source: node.entry.source.clone(), amount: weigh(node.entry.amount) };
        let part = |tree: &Self| {
            if self.weight == 1.0 { tree.clone() } else { tree.reweighted(&weigh) }
        };
        (part(&node.left), entry, part(&node.right))
    }

    fn node(left: Self, entry: Entry, right: Self) -> Self {
        let height = left.height().max(right.height()) + 1;
        let norm = root_sum_square(root_sum_square(left.norm(), entry.amount), right.norm());
        Self { weight: 1.0, root: Some(Shared::new(Node { left, entry, right, height, norm })) }
    }

    /// A node of two trees whose heights differ by at most 2.
    fn balanced(left: Self, entry: Entry, right: Self) -> Self {
        if left.height() > right.height() + 1 {
            let (outer, pivot, inner) = left.open();
            if outer.height() >= inner.height() {
                return Self::node(outer, pivot, Self::node(inner, entry, right));
            }
            let (before, middle, after) = inner.open();
            Self::node(Self::node(outer, pivot, before), middle, Self::node(after, entry, right))
        } else if right.height() > left.height() + 1 {
            let (inner, pivot, outer) = right.open();
            if outer.height() >= inner.height() {
                return Self::node(Self::node(left, entry, inner), pivot, outer);
            }
            let (before, middle, after) = inner.open();
            Self::node(Self::node(left, entry, before), middle, Self::node(after, pivot, outer))
        } else {
            Self::node(left, entry, right)
        }
    }

    /// One tree of `left`, `entry` and `right`, which are in order and of any heights.
    fn join(left: Self, entry: Entry, right: Self) -> Self {
        if left.height() > right.height() + 1 {
            let (outer, pivot, inner) = left.open();
            Self::balanced(outer, pivot, Self::join(inner, entry, right))
        } else if right.height() > left.height() + 1 {
            let (inner, pivot, outer) = right.open();
            Self::balanced(Self::join(left, entry, inner), pivot, outer)
        } else {
            Self::node(left, entry, right)
        }
    }

    /// As `join`, with no entry between the two.
    fn concat(left: Self, right: Self) -> Self {
        if right.root.is_none() {
            return left;
        }
        let (first, rest) = right.split_first();
        Self::join(left, first, rest)
    }

    fn split_first(&self) -> (Entry, Self) {
        let (left, entry, right) = self.open();
        if left.root.is_none() {
            return (entry, right);
        }
        let (first, rest) = left.split_first();
        (first, Self::balanced(rest, entry, right))
    }

    /// What comes before `source`, its own amount, and what comes after it.
    fn split(&self, source: &Source) -> (Self, f64, Self) {
        if self.root.is_none() {
            return (Self::NONE, 0.0, Self::NONE);
        }
        let (left, entry, right) = self.open();
        match source.key().cmp(&entry.source.key()) {
            Ordering::Equal => (left, entry.amount, right),
            Ordering::Less => {
                let (before, amount, after) = left.split(source);
                (before, amount, Self::join(after, entry, right))
            }
            Ordering::Greater => {
                let (before, amount, after) = right.split(source);
                (Self::join(left, entry, before), amount, after)
            }
        }
    }
}

/// `hypot`, which `core` lacks. No square leaves the range of floats.
pub(super) fn root_sum_square(first: f64, second: f64) -> f64 {
    let larger = first.abs().max(second.abs());
    let smaller = first.abs().min(second.abs());
    if smaller == 0.0 || !first.is_finite() || !second.is_finite() {
        return first.abs() + second.abs();
    }
    let ratio = smaller / larger;
    let square = 1.0 + ratio * ratio;
    // Between 1 and 2, Newton's method has every digit of a root after four steps from this start.
    larger * (0..4).fold((1.0 + square) / 2.0, |root, _| (root + square / root) / 2.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::vec::Vec;
    use proptest::collection::vec;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    fn runner() -> TestRunner {
        let rng_seed = RngSeed::Fixed(1);
        TestRunner::new(Config { rng_seed, failure_persistence: None, ..Config::default() })
    }

    fn measurements(count: usize) -> Vec<Contributions> {
        (0..count).map(|_| Contributions::independent(1.0)).collect()
    }

    /// The amounts in order. It panics if the tree is out of balance.
    fn amounts(tree: &Contributions) -> Vec<f64> {
        if tree.root.is_none() {
            return Vec::new();
        }
        let (left, entry, right) = tree.open();
        assert!(left.height().abs_diff(right.height()) <= 1);
        [amounts(&left), alloc::vec![entry.amount], amounts(&right)].concat()
    }

    /// How many nodes belong to this tree alone.
    fn own_nodes(tree: &Contributions) -> usize {
        let own = tree.root.as_ref().filter(|node| Shared::strong_count(node) == 1);
        own.map_or(0, |node| 1 + own_nodes(&node.left) + own_nodes(&node.right))
    }

    #[test]
    fn sums_agree_with_an_array_and_stay_balanced() {
        let groups = vec((vec((0..60_usize, -2..=2_i32), 0..40), -2..=2_i32), 1..6);
        let outcome = runner().run(&groups, |groups| {
            let inputs = measurements(60);
            let mut expected = [0.0; 60];
            let mut total = Contributions::NONE;
            for (terms, factor) in groups {
                let mut group = Contributions::NONE;
                for (index, count) in terms {
                    group = group.plus(&inputs[index].times(count.into()));
                    expected[index] += f64::from(count * factor);
                }
                total = total.plus(&group.times(factor.into()));
            }
            let expected: Vec<f64> = expected.into_iter().filter(|&sum| sum != 0.0).collect();
            assert_eq!(amounts(&total), expected);
            Ok(())
        });
        outcome.unwrap();
    }

    #[test]
    fn one_more_measurement_copies_only_a_path() {
        let inputs = measurements(4096);
        let mut total = Contributions::NONE;
        for index in 0..4096 {
            // An odd stride visits every index, out of order.
            let next = total.times(0.999).plus(&inputs[index * 1237 % 4096]);
            assert!(own_nodes(&next) <= 2 * 12);
            total = next;
        }
    }

    #[test]
    fn amounts_outlive_a_weight_that_leaves_the_range() {
        let huge = Contributions::independent(3e300).plus(&Contributions::independent(4e300));
        let tiny = huge.times(1e-300).times(1e-300);
        assert!((tiny.norm() / 5e-300 - 1.0).abs() < 1e-15);
    }

    #[test]
    fn the_root_is_the_floats_own() {
        let outcome = runner().run(&(-1e3..1e3_f64, -1e3..1e3_f64), |(first, second)| {
            let error = root_sum_square(first, second) / first.hypot(second) - 1.0;
            assert!(error.abs() <= 2.0 * f64::EPSILON);
            Ok(())
        });
        outcome.unwrap();
    }

    #[test]
    fn the_root_keeps_what_is_not_finite() {
        assert_eq!(root_sum_square(f64::INFINITY, f64::NEG_INFINITY), f64::INFINITY);
        assert!(root_sum_square(1.0, f64::NAN).is_nan());
    }
}

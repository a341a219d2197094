//! A dimension while a table is checked.

use crate::exponent::Exponent;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// An exponent for each base, with no zeros at the end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension(Vec<Exponent>);

impl Dimension {
    pub fn new(mut exponents: Vec<Exponent>) -> Self {
        while exponents.last().is_some_and(|exponent| exponent.is_zero()) {
            exponents.pop();
        }
        Self(exponents)
    }

    /// The dimension of the base at this place.
    pub fn of_base(axis: usize) -> Self {
        let mut exponents = vec![Exponent::ZERO; axis];
        exponents.push(Exponent::ONE);
        Self(exponents)
    }

    pub fn exponents(&self) -> &[Exponent] {
        &self.0
    }

    /// The place of each base that it has, and its exponent.
    pub fn powers(&self) -> impl Iterator<Item = (usize, Exponent)> {
        self.0.iter().copied().enumerate().filter(|(_, exponent)| !exponent.is_zero())
    }

    pub fn is_dimensionless(&self) -> bool {
        self.0.is_empty()
    }

    /// `self × other^power`, if it is within the limit.
    pub fn times_power(&self, other: &Self, power: Exponent) -> Option<Self> {
        let mut exponents = self.0.clone();
        exponents.resize(self.0.len().max(other.0.len()), Exponent::ZERO);
        for (axis, exponent) in other.powers() {
            exponents[axis] = exponents[axis].plus_multiple(exponent, power)?;
        }
        Some(Self::new(exponents))
    }
}

/// A slice of twelfths.
impl ToTokens for Dimension {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let twelfths = self.0.iter().map(|exponent| Literal::i16_unsuffixed(exponent.twelfths()));
        tokens.extend(quote!(&[#(#twelfths),*]));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_base_that_cancels_leaves_no_trace() {
        let [first, third] = [0, 2].map(Dimension::of_base);
        let product = first.times_power(&third, Exponent::ONE).unwrap();
        assert_eq!(product.exponents(), [1, 0, 1].map(Exponent::whole));
        assert_eq!(product.times_power(&third, -Exponent::ONE), Some(first));
    }
}

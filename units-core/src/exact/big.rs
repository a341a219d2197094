//! A natural number of up to 3,072 bits, on the stack. The crates for this need an allocator, or
//! cost more to build than all of this one.

use crate::exact::natural;
use core::cmp::Ordering;

const LIMBS: usize = 96;

/// The lowest limb comes first, and the limbs from `length` on are zero. An operation that would
/// need more limbs gives `None`.
#[derive(Clone)]
#[cfg_attr(test, derive(Debug, PartialEq))]
pub(super) struct Big {
    limbs: [u32; LIMBS],
    length: usize,
}

impl Big {
    pub(super) fn of(value: u128) -> Self {
        let mut big = Self { limbs: [0; LIMBS], length: 4 };
        for (index, limb) in big.limbs[..4].iter_mut().enumerate() {
            *limb = (value >> (32 * index)) as u32;
        }
        big.trimmed()
    }

    fn trimmed(mut self) -> Self {
        self.length = self.limbs[..self.length]
            .iter()
            .rposition(|&limb| limb != 0)
            .map_or(0, |index| index + 1);
        self
    }

    pub(super) fn to_u128(&self) -> Option<u128> {
        let push = |value: u128, &limb: &u32| value << 32 | u128::from(limb);
        (self.length <= 4).then(|| self.limbs[..4].iter().rev().fold(0, push))
    }

    pub(super) fn is_zero(&self) -> bool {
        self.length == 0
    }

    pub(super) fn bits(&self) -> i32 {
        let top = self.limbs[..self.length].last();
        top.map_or(0, |top| 32 * self.length as i32 - top.leading_zeros() as i32)
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let length = self.length.max(other.length);
        self.limbs[..length].iter().rev().cmp(other.limbs[..length].iter().rev())
    }

    pub(super) fn plus(mut self, other: &Self) -> Option<Self> {
        self.length = (self.length.max(other.length) + 1).min(LIMBS);
        let mut carry = 0;
        for (limb, &other) in self.limbs[..self.length].iter_mut().zip(&other.limbs) {
            carry += u64::from(*limb) + u64::from(other);
            *limb = carry as u32;
            carry >>= 32;
        }
        (carry == 0).then(|| self.trimmed())
    }

    /// `self - other`, where `other` is no greater.
    pub(super) fn minus(mut self, other: &Self) -> Self {
        let mut borrow = 0;
        for (limb, &other) in self.limbs[..self.length].iter_mut().zip(&other.limbs) {
            borrow += i64::from(*limb) - i64::from(other);
            *limb = borrow as u32;
            borrow >>= 32;
        }
        self.trimmed()
    }

    pub(super) fn times(&self, other: &Self) -> Option<Self> {
        let mut product = Self { limbs: [0; LIMBS], length: self.length + other.length };
        let limbs = product.limbs.get_mut(..product.length)?;
        for (index, &a) in self.limbs[..self.length].iter().enumerate() {
            let mut carry = 0;
            for (limb, &b) in limbs[index..].iter_mut().zip(&other.limbs[..other.length]) {
                carry += u64::from(*limb) + u64::from(a) * u64::from(b);
                *limb = carry as u32;
                carry >>= 32;
            }
            limbs[index + other.length] = carry as u32;
        }
        Some(product.trimmed())
    }

    /// `self × base^power`, for a base of at most 10, and `self` for a power below zero.
    pub(super) fn times_power(mut self, base: u128, mut power: i32) -> Option<Self> {
        while power > 0 && !self.is_zero() {
            let step = power.min(38);
            self = self.times(&Self::of(natural::times_power(1, base, step)?))?;
            power -= step;
        }
        Some(self)
    }

    /// The quotient, if it fits, and the remainder.
    pub(super) fn divide(mut self, divisor: &Self) -> Option<(u128, Self)> {
        let mut quotient = 0_u128;
        for shift in (0..=self.bits() - divisor.bits()).rev() {
            quotient = quotient.checked_mul(2)?;
            let part = divisor.clone().times_power(2, shift)?;
            if self.compare(&part).is_ge() {
                self = self.minus(&part);
                quotient |= 1;
            }
        }
        Some((quotient, self))
    }
}

#[cfg(test)]
impl Big {
    pub(super) fn to_oracle(&self) -> num_bigint::BigUint {
        num_bigint::BigUint::from_slice(&self.limbs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{seeded, terms};
    use num_bigint::BigUint;
    use proptest::collection::vec;
    use proptest::prelude::*;

    fn value(big: &Big) -> BigUint {
        let value = big.to_oracle();
        assert_eq!(big.length, value.iter_u32_digits().len(), "the length is that of the value");
        value
    }

    /// Limbs of all zeros and all ones are frequent, since they make the long carries.
    fn bigs(most_limbs: usize) -> impl Strategy<Value = Big> {
        vec(prop_oneof![Just(0), Just(u32::MAX), any::<u32>()], 0..=most_limbs).prop_map(|given| {
            let mut limbs = [0; LIMBS];
            limbs[..given.len()].copy_from_slice(&given);
            Big { limbs, length: LIMBS }.trimmed()
        })
    }

    const LARGEST: Big = Big { limbs: [u32::MAX; LIMBS], length: LIMBS };

    #[test]
    fn a_sum_past_the_last_limb_is_none() {
        assert_eq!(LARGEST.plus(&Big::of(0)), Some(LARGEST));
        assert!(LARGEST.plus(&Big::of(1)).is_none());
    }

    #[test]
    fn a_product_past_the_last_limb_is_none() {
        assert!(LARGEST.times(&Big::of(2)).is_none());
        assert!(Big::of(1).times_power(2, 3072).is_none());
    }

    #[test]
    fn zero_takes_any_power() {
        assert!(Big::of(0).times_power(10, i32::MAX).unwrap().is_zero());
    }

    #[test]
    fn a_quotient_has_at_most_128_bits() {
        let largest = Big::of(u128::MAX);
        assert_eq!(largest.clone().divide(&Big::of(1)).unwrap().0, u128::MAX);
        assert!(largest.plus(&Big::of(1)).unwrap().divide(&Big::of(1)).is_none());
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_primitive_keeps_its_value(whole in terms(128)) {
            assert_eq!(value(&Big::of(whole)), whole.into());
        }

        #[test]
        fn bits_are_counted(big in bigs(LIMBS)) {
            assert_eq!(big.bits() as u64, value(&big).bits());
        }

        #[test]
        fn the_order_is_that_of_the_values(left in bigs(3), right in bigs(3)) {
            assert_eq!(left.compare(&right), value(&left).cmp(&value(&right)));
        }

        #[test]
        fn sums_are_exact(left in bigs(LIMBS - 1), right in bigs(LIMBS - 1)) {
            let expected = value(&left) + value(&right);
            assert_eq!(value(&left.plus(&right).unwrap()), expected);
        }

        #[test]
        fn a_difference_undoes_a_sum(left in bigs(LIMBS - 1), right in bigs(LIMBS - 1)) {
            let sum = left.clone().plus(&right).unwrap();
            assert_eq!(value(&sum.minus(&right)), value(&left));
        }

        #[test]
        fn products_are_exact(left in bigs(LIMBS / 2), right in bigs(LIMBS / 2)) {
            assert_eq!(value(&left.times(&right).unwrap()), value(&left) * value(&right));
        }

        #[test]
        fn a_power_multiplies_only_above_zero(big in bigs(8), base in 2..=10_u128, power in -9..200_i32) {
            let expected = value(&big) * BigUint::from(base).pow(power.max(0) as u32);
            assert_eq!(value(&big.times_power(base, power).unwrap()), expected);
        }

        #[test]
        fn division_gives_the_quotient_and_the_remainder(dividend in bigs(8), divisor in bigs(8)) {
            prop_assume!(!divisor.is_zero());
            let quotient = u128::try_from(value(&dividend) / value(&divisor)).ok();
            let remainder = value(&dividend) % value(&divisor);
            let found = dividend.divide(&divisor).map(|(quotient, rest)| (quotient, value(&rest)));
            assert_eq!(found, quotient.zip(Some(remainder)));
        }
    }
}

//! A natural number of up to 3,072 bits, on the stack. The crates for this need an allocator, or
//! cost more to build than all of this one.

use core::cmp::Ordering;

const LIMBS: usize = 96;

/// The lowest limb comes first, and the limbs from `length` on are zero. An operation that would
/// need more limbs gives `None`.
#[derive(Clone, PartialEq, Eq)]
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
            self = self.times(&Self::of(base.pow(step as u32)))?;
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

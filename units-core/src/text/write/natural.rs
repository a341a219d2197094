//! A natural number in decimal, so that its digits are at hand. It has 288 of them, which is enough
//! for all that a `Line` makes.

use crate::exact::natural::div_rem;

const LIMBS: usize = 32;
const LIMB_DIGITS: usize = 9;
const BASE: u32 = 1_000_000_000;

/// The lowest limb comes first, and the limbs from `length` on are zero.
#[derive(Clone, Copy)]
pub(super) struct Natural {
    limbs: [u32; LIMBS],
    length: usize,
}

impl Natural {
    const ZERO: Self = Self { limbs: [0; LIMBS], length: 0 };

    pub(super) fn of(mut value: u128) -> Self {
        let mut natural = Self::ZERO;
        while value != 0 {
            let (rest, limb) = div_rem(value, BASE.into());
            natural.limbs[natural.length] = limb as u32;
            natural.length += 1;
            value = rest;
        }
        natural
    }

    /// The number of its digits, which is 0 for zero.
    pub(super) fn digit_count(&self) -> usize {
        let top = self.limbs[..self.length].last().and_then(|top| top.checked_ilog10());
        top.map_or(0, |log| (self.length - 1) * LIMB_DIGITS + log as usize + 1)
    }

    /// The digit that counts `10^place`.
    pub(super) fn digit(&self, place: usize) -> u32 {
        let limb = self.limbs.get(place / LIMB_DIGITS).unwrap_or(&0);
        limb / 10_u32.pow((place % LIMB_DIGITS) as u32) % 10
    }

    pub(super) fn multiply(&mut self, by: u128) {
        if by == 1 {
            return;
        }
        let factors = Self::of(by);
        let mut product = Self { length: self.length + factors.length, ..Self::ZERO };
        for (index, &factor) in factors.limbs[..factors.length].iter().enumerate() {
            let mut carry = 0;
            for (limb, &own) in product.limbs[index..].iter_mut().zip(&self.limbs[..=self.length]) {
                carry += u64::from(*limb) + u64::from(own) * u64::from(factor);
                *limb = (carry % u64::from(BASE)) as u32;
                carry /= u64::from(BASE);
            }
        }
        *self = product.trimmed();
    }

    /// Adds `other`, or subtracts it. It says whether the result is below zero, and keeps its size.
    pub(super) fn shift(&mut self, mut other: Self, down: bool) -> bool {
        let is_below_zero = down && self.limbs.iter().rev().lt(other.limbs.iter().rev());
        if is_below_zero {
            core::mem::swap(self, &mut other);
        }
        self.length = self.length.max(other.length) + 1;
        let mut carry = 0;
        for (limb, &other) in self.limbs[..self.length].iter_mut().zip(&other.limbs) {
            carry += *limb as i32 + if down { -(other as i32) } else { other as i32 };
            *limb = carry.rem_euclid(BASE as i32) as u32;
            carry = carry.div_euclid(BASE as i32);
        }
        *self = self.trimmed();
        is_below_zero
    }

    fn trimmed(self) -> Self {
        let top = self.limbs[..self.length].iter().rposition(|&limb| limb != 0);
        Self { length: top.map_or(0, |index| index + 1), ..self }
    }
}

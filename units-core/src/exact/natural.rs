//! Arithmetic on `u128`s. On a 32-bit processor, one division takes nearly 1 KiB of code and one
//! checked product a third of that, so each has a single home here.

/// The quotient and the remainder.
#[inline(never)]
pub(crate) const fn div_rem(dividend: u128, divisor: u128) -> (u128, u128) {
    let quotient = dividend / divisor;
    (quotient, dividend - quotient * divisor)
}

#[inline(never)]
pub(crate) const fn product(left: u128, right: u128) -> Option<u128> {
    left.checked_mul(right)
}

/// `value × base^power`, and `value` for a power below zero. The value is not zero.
#[inline(never)]
pub(crate) const fn times_power(mut value: u128, base: u128, mut power: i32) -> Option<u128> {
    while power > 0 {
        let Some(next) = product(value, base) else { return None };
        value = next;
        power -= 1;
    }
    Some(value)
}

pub(crate) const fn gcd(mut first: u128, mut second: u128) -> u128 {
    while second != 0 {
        (first, second) = (second, div_rem(first, second).1);
    }
    first
}

/// A fraction in lowest terms.
#[inline(never)]
pub(crate) const fn reduced(numerator: u128, denominator: u128) -> (u128, u128) {
    let common = gcd(numerator, denominator);
    (div_rem(numerator, common).0, div_rem(denominator, common).0)
}

/// The root of `value`, if it is whole.
pub(crate) const fn whole_root(value: u128, degree: u32) -> Option<u128> {
    let mut root = 0_u128;
    let mut bit = 1_u128 << (value.ilog2() / degree);
    while bit != 0 {
        match times_power(1, root | bit, degree as i32) {
            Some(power) if power == value => return Some(root | bit),
            Some(power) if power < value => root |= bit,
            _ => {}
        }
        bit >>= 1;
    }
    None
}

//! A factor as text.

use crate::exact::factor::Factor;
use core::fmt;

/// Prints the exact value as a `unit!` definition would give it: `0.3048`, `1e-28`, `5/18`,
/// `1/180*pi`. A factor that is not exact, or too long for that, has `~` before the nearest `f64`.
impl fmt::Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ten = self.two.min(self.five);
        let rational = Self { pi: 0, ..*self };
        let digits = Self { two: self.two - ten, five: self.five - ten, ..rational };
        match (rational.to_ratio(), digits.to_ratio()) {
            (Some((numerator, denominator)), _)
                if self.denominator != 1 && denominator < 1_000_000 =>
            {
                write!(f, "{numerator}/{denominator}")?;
            }
            (_, Some((numerator, denominator))) => {
                decimal(f, numerator, ten)?;
                if denominator != 1 {
                    write!(f, "/{denominator}")?;
                }
            }
            _ => return write!(f, "~{:e}", self.to_f64()),
        }
        let operator = if self.pi > 0 { '*' } else { '/' };
        match self.pi.abs() {
            0 => Ok(()),
            1 => write!(f, "{operator}pi"),
            power => write!(f, "{operator}pi^{power}"),
        }
    }
}

/// Writes `digits × 10^ten`, with an exponent only in place of many zeros.
fn decimal(f: &mut fmt::Formatter<'_>, digits: u128, ten: i32) -> fmt::Result {
    let length = digits.ilog10() as usize + 1;
    let places = ten.unsigned_abs() as usize;
    match ten {
        0..=6 => write!(f, "{digits}{:0<places$}", ""),
        ..0 if places < length + 4 && places < 38 => {
            let one = 10_u128.pow(ten.unsigned_abs());
            write!(f, "{}.{:0places$}", digits / one, digits % one)
        }
        _ => {
            let one = 10_u128.pow(digits.ilog10());
            let places = length - 1;
            write!(f, "{}", digits / one)?;
            if places > 0 {
                write!(f, ".{:0places$}", digits % one)?;
            }
            write!(f, "e{}", ten + digits.ilog10() as i32)
        }
    }
}

impl fmt::Debug for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Factor({self})")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{factor, factors, of_factor, power, ratio, seeded, ten_to_the};
    use num_bigint::BigInt;
    use num_rational::BigRational;
    use proptest::prelude::*;
    use std::format;
    use std::string::ToString;

    /// Reads `1.5e3` or `1.5e3/7`.
    fn read(text: &str) -> BigRational {
        let (decimal, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let (mantissa, ten) = decimal.split_once('e').unwrap_or((decimal, "0"));
        let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits: BigInt = format!("{whole}{places}").parse().unwrap();
        let ten = ten.parse::<i32>().unwrap() - places.len() as i32;
        ratio(digits, denominator.parse::<BigInt>().unwrap()) * power(10, ten)
    }

    #[test]
    fn a_decimal_has_an_exponent_only_in_place_of_many_zeros() {
        assert_eq!(factor(3048, 10_000).to_string(), "0.3048");
        assert_eq!(factor(1_000_000, 1).to_string(), "1000000");
        assert_eq!(factor(10_000_000, 1).to_string(), "1e7");
        assert_eq!(factor(1, 10_000).to_string(), "0.0001");
        assert_eq!(factor(15, 1_000_000).to_string(), "1.5e-5");
    }

    #[test]
    fn a_short_fraction_prints_as_one() {
        assert_eq!(factor(1000, 3600).to_string(), "5/18");
    }

    #[test]
    fn a_long_denominator_gives_its_tens_to_the_numerator() {
        assert_eq!(factor(1, 3_000_000).to_string(), "1e-6/3");
    }

    #[test]
    fn pi_follows_the_rational_part() {
        let with_pi = |pi| Factor { pi, ..factor(1, 180) }.to_string();
        assert_eq!([1, -1, 2].map(with_pi), ["1/180*pi", "1/180/pi", "1/180*pi^2"]);
    }

    #[test]
    fn a_rounded_factor_has_a_tilde() {
        let root = factor(2, 1).raised(1, 2);
        assert_eq!(root.to_string(), format!("~{:e}", core::f64::consts::SQRT_2));
    }

    #[test]
    fn debug_names_the_type() {
        assert_eq!(format!("{:?}", factor(60, 1)), "Factor(60)");
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_text_has_the_exact_value(base in factors(80), ten in -45..45) {
            let factor = base.times(ten_to_the(ten));
            assert_eq!(read(&factor.to_string()), of_factor(factor));
        }
    }
}

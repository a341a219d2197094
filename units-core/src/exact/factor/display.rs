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

//! A value and its uncertainty, rounded to the same decimal place.

use alloc::format;
use alloc::string::String;
use core::ops::Range;

/// The most digits that an `f64` has to give.
const MAX_DIGITS: i32 = 17;

/// The sizes that print without an exponent, as those of a plain quantity do.
pub(super) const POSITIONAL: Range<f64> = 1e-6..1e12;

/// The sizes of the two numbers, as decimals with equally many places.
pub(super) struct Rounded {
    pub(super) value: String,
    pub(super) uncertainty: String,
    /// The power of ten that multiplies both.
    pub(super) exponent: Option<i32>,
}

impl Rounded {
    /// Rounds to `precision` places, or else to two digits of the uncertainty. It gives `None` where
    /// the two have no place in common: for what is not finite, and for an uncertainty that is zero
    /// or lies beyond the value's digits.
    pub(super) fn of(
        value: f64,
        uncertainty: f64,
        precision: Option<usize>,
        wants_exponent: bool,
    ) -> Option<Self> {
        if !value.is_finite() || !uncertainty.is_finite() {
            return None;
        }
        let size = value.abs().max(uncertainty);
        let place = match precision {
            Some(places) if !wants_exponent => {
                return Some(Self::fixed(value, uncertainty, places));
            }
            Some(places) => scientific(size, places).1 - i32::try_from(places).ok()?,
            None if uncertainty == 0.0 => return None,
            None => scientific(uncertainty, 1).1 - 1,
        };
        let counts = [value.abs(), uncertainty].map(|number| count_of(number, place));
        let digits = counts[0].len().max(counts[1].len()) as i32;
        if precision.is_none() && digits > MAX_DIGITS {
            return None;
        }
        let leading_place = if size == 0.0 { 0 } else { place + digits - 1 };
        let exponent = (wants_exponent || !POSITIONAL.contains(&size)).then_some(leading_place);
        let [value, uncertainty] =
            counts.map(|count| decimal(count, place - exponent.unwrap_or(0)));
        Some(Self { value, uncertainty, exponent })
    }

    fn fixed(value: f64, uncertainty: f64, places: usize) -> Self {
        let [value, uncertainty] =
            [value.abs(), uncertainty].map(|size| format!("{size:.places$}"));
        Self { value, uncertainty, exponent: None }
    }

    /// The uncertainty as a count of the value's last place.
    pub(super) fn last_digits(&self) -> String {
        let digits = self.uncertainty.replace('.', "");
        let zeros = digits.bytes().take_while(|&digit| digit == b'0').count();
        digits[zeros.min(digits.len() - 1)..].into()
    }
}

/// The leading digit and `places` more, and the power of ten of the leading one.
fn scientific(size: f64, places: usize) -> (String, i32) {
    let text = format!("{size:.places$e}");
    let (mantissa, exponent) = text.split_once('e').expect("a finite float has an exponent");
    (mantissa.replace('.', ""), exponent.parse().expect("an exponent is whole"))
}

/// The digits of the whole number that is nearest to `size` / 10^`place`.
fn count_of(size: f64, place: i32) -> String {
    // With so many digits, no float rounds up to the next power of ten.
    let (digits, exponent) = scientific(size, 40);
    match usize::try_from(exponent - place) {
        Ok(places) if size != 0.0 => {
            let (count, rounded_exponent) = scientific(size, places);
            if rounded_exponent > exponent { count + "0" } else { count }
        }
        _ if exponent - place == -1 && digits.trim_end_matches('0') > "5" => "1".into(),
        _ => "0".into(),
    }
}

/// `count` × 10^`place`
fn decimal(count: String, place: i32) -> String {
    let distance = place.unsigned_abs() as usize;
    if place >= 0 {
        return if count == "0" { count } else { count + &"0".repeat(distance) };
    }
    let mut digits = "0".repeat((distance + 1).saturating_sub(count.len())) + &count;
    digits.insert(digits.len() - distance, '.');
    digits
}

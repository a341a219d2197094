//! Conversions in num-rational's fractions, from the units' definitions.

use num_bigint::BigInt;
use num_rational::BigRational;

pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// A decimal, such as `-0.3048`.
pub fn exact(text: &str) -> BigRational {
    let places = text.split_once('.').map_or(0, |(_, places)| places.len());
    let digits: BigInt = text.replace('.', "").parse().unwrap();
    ratio(digits, BigInt::from(10).pow(places as u32))
}

/// The radians in a degree, to 50 places.
pub fn degree() -> BigRational {
    exact("3.14159265358979323846264338327950288419716939937510") / exact("180")
}

pub fn kelvins_of_fahrenheit(reading: &BigRational) -> BigRational {
    (reading + exact("459.67")) * ratio(5, 9)
}

pub fn fahrenheit_of_kelvins(kelvins: &BigRational) -> BigRational {
    kelvins * ratio(9, 5) - exact("459.67")
}

/// The nearest whole number, and at a tie the even one.
pub fn nearest(number: &BigRational) -> BigInt {
    let below = number.floor().to_integer();
    let fraction = number - number.floor();
    let goes_up = fraction > ratio(1, 2) || fraction == ratio(1, 2) && below.bit(0);
    below + u8::from(goes_up)
}

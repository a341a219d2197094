//! The common case, such as `12.5 km`: a short decimal and a short symbol. It gives the same number as
//! the full reader, and leaves to it all that is in doubt.

use crate::number::constant;
use crate::registry::spelling::Hasher;
use crate::registry::{Sort, Tables, Zero};
use crate::{Conversion, Factor, Primitive};

/// The powers of ten that an `f64` holds exactly; an `f32` holds them up to the tenth.
const TENS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

#[inline]
pub(super) fn read_plainly<V: Primitive>(text: &[u8], tables: &Tables, sort: &Sort) -> Option<V> {
    if V::WHOLE {
        return None;
    }
    // With so few digits, the number and the power of ten are exact, and one division rounds.
    let (most_digits, most_tens) = if size_of::<V>() == 4 { (7, 10) } else { (15, 22) };
    let (negative, mut rest) = text.strip_prefix(b"-").map_or((false, text), |rest| (true, rest));
    let mut whole = 0_i64;
    let mut digits = |rest: &mut &[u8]| {
        let before = rest.len();
        while let [digit @ b'0'..=b'9', more @ ..] = *rest {
            (whole, *rest) = (whole.wrapping_mul(10).wrapping_add((digit - b'0').into()), more);
        }
        before - rest.len()
    };
    let (mut count, mut places) = (digits(&mut rest), 0);
    if let [b'.', more @ ..] = rest {
        rest = more;
        places = digits(&mut rest);
        count += places;
    }
    let ten_to = |power: usize| constant::from_f64::<V>(TENS[power]);
    let (word, mut hasher) = (rest.strip_prefix(b" ").unwrap_or(rest), Hasher::START);
    if count == 0 || count > most_digits || !(1..=4).contains(&word.len()) {
        return None;
    }
    // The division is slow, and so starts before the lookup.
    let size = constant::from_f64::<V>(whole as f64) / ten_to(places);
    let mut letters = 0;
    for byte in word {
        hasher = hasher.with(Some(*byte).filter(u8::is_ascii_alphabetic)?);
        letters = letters << 8 | u32::from(*byte);
    }
    let found = tables.find_short(letters, hasher.finish())?;
    if !matches!(found.row.zero, Zero::Nothing) || !sort.fits(&found.row.sort) {
        return None;
    }
    let number = if negative { size * constant::from_f64(-1.0) } else { size };
    match found.power_of_ten() {
        Some(power) if power.unsigned_abs() <= most_tens => {
            let by = ten_to(power.unsigned_abs() as usize);
            Some(if power < 0 { number / by } else { number * by })
        }
        _ => scaled(number, found.factor()),
    }
}

#[inline(never)]
fn scaled<V: Primitive>(number: V, factor: Factor) -> Option<V> {
    let stored = number.scale(&Conversion::by(factor));
    (constant::is_finite(stored) && (stored != V::ZERO || number == V::ZERO)).then_some(stored)
}

//! The common cases, such as `12.5 km` and `9.81 m/s^2`: a short decimal and short symbols. They give
//! the same number as in the full reader, which is left all that is in doubt.

use crate::dynamic::any_unit::MAX_UNITS;
use crate::exact::factor::Factor;
use crate::number::constant;
use crate::number::conversion::Conversion;
use crate::number::primitive::Primitive;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::spelling::Hasher;
use crate::table::unit_row::Zero;

/// The powers of ten that an `f64` holds exactly; an `f32` holds them up to the tenth.
const TENS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

#[inline]
pub(super) fn read_fast<V: Primitive>(
    text: &[u8],
    tables: &Tables,
    measurand: &Measurand,
) -> Option<V> {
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
    if count == 0 || count > most_digits {
        return None;
    }
    // The division is slow, and so starts before the lookup.
    let size = constant::from_f64::<V>(whole as f64) / ten_to(places);
    let number = if negative { size * constant::from_f64(-1.0) } else { size };
    rest = rest.strip_prefix(b" ").unwrap_or(rest);
    let found = symbol(&mut rest, tables)?;
    if !rest.is_empty() {
        return scaled(number, compound(found, rest, tables, measurand)?);
    }
    if !measurand.fits(&found.row.measurand) {
        return None;
    }
    match found.power_of_ten() {
        Some(power) if power.unsigned_abs() <= most_tens => {
            let by = ten_to(power.unsigned_abs() as usize);
            Some(if power < 0 { number / by } else { number * by })
        }
        _ => scaled(number, found.factor()),
    }
}

/// Takes a symbol of up to four letters, of a unit that has no offset.
#[inline(always)]
fn symbol(text: &mut &[u8], tables: &Tables) -> Option<Found> {
    let (mut letters, mut hasher) = (0, Hasher::START);
    while let [letter @ (b'a'..=b'z' | b'A'..=b'Z'), rest @ ..] = *text {
        if letters >> 24 != 0 {
            break;
        }
        (letters, hasher, *text) = (letters << 8 | u32::from(*letter), hasher.with(*letter), rest);
    }
    let found = if letters == 0 { None } else { tables.find_short(letters, hasher.finish()) };
    found.filter(|found| matches!(found.row.zero, Zero::Nothing))
}

/// The factor of plain units in the form that is printed, such as `kg*m^2/(s^3*A)`. `found` is the
/// first of them, and `rest` follows it.
#[inline(never)]
fn compound(
    mut found: Found,
    mut rest: &[u8],
    tables: &Tables,
    measurand: &Measurand,
) -> Option<Factor> {
    let (mut factor, mut dimension) = (Factor::ONE, measurand.dimension);
    let (mut divides, mut bracketed) = (false, false);
    for _ in 0..MAX_UNITS {
        let mut power = 1;
        if let [b'^', digit @ b'2'..=b'9', more @ ..] = rest {
            (power, rest) = (i16::from(digit - b'0'), more);
        }
        let own = if divides { found.factor().recip() } else { found.factor() };
        factor = (0..power).fold(factor, |factor, _| factor.times(own));
        let taken = Some(&found.row.measurand).filter(|it| it.kind.is_none())?;
        dimension = dimension.with(&taken.dimension, if divides { power } else { -power })?;
        (rest, divides, bracketed) = match (rest, divides, bracketed) {
            ([], _, false) | ([b')'], _, true) => {
                return (dimension.is_dimensionless() && factor.is_exact()).then_some(factor);
            }
            ([b'/', b'(', more @ ..], false, _) => (more, true, true),
            ([b'/', more @ ..], _, false) => (more, true, false),
            ([b'*', more @ ..], _, _) if divides == bracketed => (more, divides, bracketed),
            _ => return None,
        };
        found = symbol(&mut rest, tables)?;
    }
    None
}

#[inline(never)]
fn scaled<V: Primitive>(number: V, factor: Factor) -> Option<V> {
    let stored = number.scale(&Conversion::by(factor));
    (constant::is_finite(stored) && (stored != V::ZERO || number == V::ZERO)).then_some(stored)
}

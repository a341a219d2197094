//! The units that this thread has resolved last. A file has many numbers and few units, so most texts
//! need only their number read. That takes a twentieth of the time, whatever the unit.
//!
//! Only the reader puts a unit here, and whatever a short decimal of it cannot give at once, such as
//! an error, is left to the reader. So no result depends on what was read before.

use crate::dynamic::measure::Measure;
use crate::exact::factor::Factor;
use crate::number::primitive::Primitive;
use crate::number::scaling::Scaling;
use crate::table::index::Tables;
use crate::text::read::numeral::scan::ends_number;
use crate::text::read::numeral::with_sign;
use crate::text::read::short_decimal::ShortDecimal;
use crate::text::read::target::Target;
use crate::text::read::total::store_held;
use core::cell::RefCell;
use core::ptr;

/// Each thread has this many entries, which together take under 4 KiB.
const ENTRIES: usize = 16;
/// The most bytes after the number.
const LONGEST: usize = 64;

std::thread_local! {
    static RECENT: RefCell<[Option<Entry>; ENTRIES]> = const { RefCell::new([None; ENTRIES]) };
}

#[derive(Clone, Copy)]
struct Entry {
    key: Key,
    text: [u8; LONGEST],
    unit: Resolved,
}

/// All that the meaning of a unit's text depends on.
#[derive(Clone, Copy, PartialEq)]
struct Key {
    tables: *const Tables,
    target: *const Target,
    /// Some bytes of the text, which are all of them if it has up to eight.
    sample: u64,
    /// Twice the text's length, and one more if an integer is wanted.
    length: usize,
}

/// What takes a number of a unit to the number that a target wants.
#[derive(Clone, Copy)]
enum Resolved {
    ForFloats(Scaling),
    ForIntegers { numerator: u64, denominator: u64 },
}

/// The number that `text` gives, if its unit is a recent one.
#[inline(always)]
pub(crate) fn recall<V: Primitive>(
    text: &str,
    tables: &'static Tables,
    target: &'static Target,
) -> Option<V> {
    let (negative, size, unit) = ShortDecimal::take(text)?;
    let unit = unit.as_bytes();
    let key = Key::of::<V>(unit, tables, target);
    let apply = |recent: &RefCell<[Option<Entry>; ENTRIES]>| {
        let entries = recent.try_borrow().ok()?;
        for place in key.places() {
            let entry = entries[place].as_ref()?;
            if entry.key == key && (unit.len() <= 8 || entry.text.starts_with(unit)) {
                return entry.unit.apply(negative, size);
            }
        }
        None
    };
    RECENT.try_with(apply).ok()?
}

/// Keeps `unit`, which the reader has found to be all that follows the number of `text`. `None` is
/// the target's own.
pub(super) fn remember<V: Primitive>(
    text: &str,
    tables: &'static Tables,
    target: &'static Target,
    unit: Option<&Measure>,
) -> Option<()> {
    let (_, _, typed) = ShortDecimal::take(text).filter(|&(.., rest)| ends_number(rest, true))?;
    let mut kept = [0; LONGEST];
    kept.get_mut(..typed.len())?.copy_from_slice(typed.as_bytes());
    let key = Key::of::<V>(typed.as_bytes(), tables, target);
    let entry = Entry { key, text: kept, unit: Resolved::of::<V>(unit, target)? };
    let keep = |recent: &RefCell<[Option<Entry>; ENTRIES]>| {
        let mut entries = recent.try_borrow_mut().ok()?;
        let is_free = |&place: &usize| {
            entries[place].as_ref().is_none_or(|old| old.key == key && old.text == kept)
        };
        let free = key.places().find(is_free);
        // Starting afresh keeps each unit near its first place, and lets none push out another.
        if free.is_none() {
            entries.fill(None);
        }
        entries[free.or(key.places().next())?] = Some(entry);
        Some(())
    };
    RECENT.try_with(keep).ok()?
}

impl Key {
    #[inline(always)]
    fn of<V: Primitive>(text: &[u8], tables: &'static Tables, target: &'static Target) -> Self {
        let sample = match (text.first_chunk(), text.last_chunk(), text) {
            (Some(&first), Some(&last), _) => {
                u64::from(u32::from_le_bytes(first)) << 32 | u64::from(u32::from_le_bytes(last))
            }
            (.., [first, .., last]) => u32::from_le_bytes([*first, text[1], *last, 0]).into(),
            (.., [only]) => (*only).into(),
            (.., []) => 0,
        };
        let length = 2 * text.len() + usize::from(V::WHOLE);
        Self { tables: ptr::from_ref(tables), target: ptr::from_ref(target), sample, length }
    }

    /// Every place, in the order in which this key looks at them.
    #[inline(always)]
    fn places(&self) -> impl Iterator<Item = usize> + use<> {
        let first = (self.sample.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 60) as usize;
        (first..first + ENTRIES).map(|place| place % ENTRIES)
    }
}

impl Resolved {
    /// Gives `None` where only long arithmetic will do.
    fn of<V: Primitive>(unit: Option<&Measure>, target: &Target) -> Option<Self> {
        let Some(unit) = unit else { return Some(Self::same::<V>()) };
        let (size, zero) = target.wanted();
        let shares_zero = unit.zero.offset() == zero;
        if V::WHOLE {
            let ratio = unit.factor.over(size).to_ratio().filter(|_| shares_zero)?;
            let numerator = ratio.0.try_into().ok()?;
            let denominator = ratio.1.try_into().ok()?;
            return Some(Self::ForIntegers { numerator, denominator });
        }
        match target.unit {
            None => Some(Self::ForFloats(unit.scaling())),
            Some(_) => (shares_zero && unit.factor == size).then(Self::same::<V>),
        }
    }

    fn same<V: Primitive>() -> Self {
        if V::WHOLE {
            Self::ForIntegers { numerator: 1, denominator: 1 }
        } else {
            Self::ForFloats(const { Scaling::of(Factor::ONE, None) })
        }
    }

    #[inline(always)]
    fn apply<V: Primitive>(&self, negative: bool, size: ShortDecimal<'_>) -> Option<V> {
        match *self {
            Self::ForFloats(ref scaling) if !V::WHOLE => {
                let number = with_sign(negative, size.to_float::<V>()?);
                store_held(scaling, number, || size.digits == 0)
            }
            Self::ForIntegers { numerator, denominator } if V::WHOLE => {
                let power = 10_u64.checked_pow(size.ten.unsigned_abs())?;
                let (above, below) = if size.ten > 0 { (power, 1) } else { (1, power) };
                let dividend = size.digits.checked_mul(numerator)?.checked_mul(above)?;
                let divisor = denominator.checked_mul(below)?;
                let whole = (dividend % divisor == 0).then_some(dividend / divisor)?;
                V::__from_whole(negative, whole.into())
            }
            _ => None,
        }
    }
}

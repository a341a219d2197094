//! What `unit!` emits for each row of its table. A program that parses holds every `UnitRow`, so
//! those are small, and share all that they can.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::table::dimension::Dimension;
use crate::table::label::Label;
use crate::table::measurand::Measurand;
use crate::table::spelling::{Case, initial};
use crate::table::system::OriginInfo;

pub struct Prefix {
    pub(crate) name: &'static str,
    pub(crate) symbol: &'static str,
    /// A second spelling, or the symbol again: `u` for micro, `deka` for deca.
    pub(crate) also: &'static str,
    pub(crate) size: Size,
    /// The `initial` of each spelling, which rules most prefixes out at once.
    pub(crate) initials: u32,
}

impl Prefix {
    pub const fn new([name, symbol, also]: [&'static str; 3], factor: &'static Factor) -> Self {
        let initials =
            initial(name.as_bytes()) | initial(symbol.as_bytes()) | initial(also.as_bytes());
        Self { name, symbol, also, size: Size::of(factor), initials }
    }

    /// A second spelling of more than three bytes is a name, and any other a symbol.
    pub(crate) const fn case_of_also(&self) -> Case {
        if self.also.len() > 3 { Case::Ignored } else { Case::Kept }
    }
}

/// What a unit's zero means.
#[derive(Clone, Copy)]
pub enum Zero {
    /// No amount. For a point, it is the origin.
    Nothing,
    /// No difference.
    Interval,
    /// A place on a scale.
    Reading(&'static OriginInfo, &'static Offset),
    /// The reference of a level, which is the row's size. With it, the level's rise per decade.
    Level(&'static f64),
}

/// Levels are compared by their bits, so that a program of integers links no float routine for it.
impl PartialEq for Zero {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nothing, Self::Nothing) | (Self::Interval, Self::Interval) => true,
            (Self::Reading(a, a_offset), Self::Reading(b, b_offset)) => {
                a == b && a_offset == b_offset
            }
            (Self::Level(a), Self::Level(b)) => a.to_bits() == b.to_bits(),
            _ => false,
        }
    }
}

/// A row of a `unit!` table.
pub struct UnitRow {
    pub(crate) label: Label,
    pub(crate) size: Size,
    pub(crate) measurand: &'static Measurand,
    pub(crate) options: &'static RowOptions,
}

pub struct RowOptions {
    pub zero: Zero,
    /// Those that have Rust names, and then those that only text has.
    pub prefixes: &'static [&'static Prefix],
    /// How many have Rust names.
    pub named_prefixes: usize,
    /// Where the spellings with `for` are read.
    pub dimensions: &'static [Dimension],
}

/// What a registry lists of a row, and parsing does not need.
pub struct RowDetails {
    pub definition: &'static str,
    /// Other spellings that keep their case.
    pub symbols: &'static [&'static str],
    /// Other long names and their plurals, which are read in any case.
    pub names: &'static [&'static str],
}

/// A factor, in a quarter of its room unless its terms are long.
#[derive(Clone, Copy)]
pub(crate) enum Size {
    PowerOfTen(i32),
    Short { numerator: u32, denominator: u32, two: i8, five: i8, pi: i8 },
    Long(&'static Factor),
}

impl Size {
    pub(crate) const fn of(factor: &'static Factor) -> Self {
        let Factor { numerator, denominator, two, five, pi, exact } = *factor;
        let has_short_terms = (numerator | denominator) >> u32::BITS == 0;
        if let Some(power) = factor.power_of_ten() {
            Self::PowerOfTen(power)
        } else if exact && has_short_terms && (two.abs() | five.abs() | pi.abs()) <= i8::MAX as i32
        {
            let (numerator, denominator) = (numerator as u32, denominator as u32);
            Self::Short { numerator, denominator, two: two as i8, five: five as i8, pi: pi as i8 }
        } else {
            Self::Long(factor)
        }
    }

    #[inline]
    pub(crate) const fn factor(self) -> Factor {
        match self {
            Self::PowerOfTen(power) => Factor::ten_to_the(power),
            Self::Short { numerator, denominator, two, five, pi } => Factor::from_parts(
                numerator as u128,
                denominator as u128,
                two as i32,
                five as i32,
                pi as i32,
            ),
            Self::Long(factor) => *factor,
        }
    }

    #[inline]
    pub(crate) const fn power_of_ten(self) -> Option<i32> {
        if let Self::PowerOfTen(power) = self { Some(power) } else { None }
    }
}

impl Zero {
    /// The origin of a scale that does not convert to plain units, since it is `relative`.
    #[inline]
    pub(crate) const fn gauge(self) -> Option<&'static OriginInfo> {
        match self {
            Self::Reading(origin, _) if origin.qualifier.is_some() => Some(origin),
            _ => None,
        }
    }

    pub(crate) const fn offset(self) -> Offset {
        if let Self::Reading(_, offset) = self { *offset } else { Offset::NONE }
    }
}

//! Kinds at run time, by the rules that the types follow.

use crate::dynamic::error::DimensionError;
use crate::table::dimension::Dimension;
use crate::table::measurand::{Measurand, is_same_kind};
use crate::table::system::{QuantityRow, Wider};
use core::iter;

impl Measurand {
    /// Whether this is `wider`, or narrower than it. The dimensions are not compared.
    pub(crate) fn is_within(&self, wider: &Self) -> bool {
        let widen = |kind: &Option<&'static QuantityRow>| {
            let row = (*kind)?;
            match row.kin?.wider {
                Wider::Nothing => None,
                Wider::Plain => Some(None),
                Wider::Kind(place) => Some(row.system.row(place)),
            }
        };
        is_same_kind(self.kind, wider.kind)
            || iter::successors(widen(&self.kind), widen).any(|kind| is_same_kind(kind, wider.kind))
    }

    /// Whether a number of this measurand is a number of the other.
    #[inline]
    pub(crate) fn fits(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && (is_same_kind(self.kind, other.kind) || self.fits_in_kind(other))
    }

    #[inline(never)]
    fn fits_in_kind(&self, other: &Self) -> bool {
        self.loose || other.loose || self.is_within(other) || other.is_within(self)
    }

    /// The measurand of a sum.
    pub(crate) fn plus(&self, other: &Self) -> Result<Self, DimensionError> {
        if !self.fits(other) {
            return Err(DimensionError::mismatch(*self, *other));
        }
        Ok(if self.loose || !other.loose && self.is_within(other) { *other } else { *self })
    }

    fn joined(&self, other: &Self, sign: i16) -> Result<Dimension, DimensionError> {
        let a = &self.dimension;
        let b = &other.dimension;
        a.with(b, sign).ok_or_else(|| DimensionError::of_product(a, b))
    }

    /// The measurand of a product. Like `over` and `raised`, it leaves the limit on exponents
    /// unchecked.
    pub(crate) fn times(&self, other: &Self) -> Result<Self, DimensionError> {
        let dimension = self.joined(other, 1)?;
        let kind = match (self.relative(dimension), other.relative(dimension)) {
            (a @ Some(_), b @ Some(_)) if !is_same_kind(a, b) => None,
            (a, b) => a.or(b),
        };
        Ok(Self { dimension, kind, loose: self.loose && other.loose })
    }

    pub(crate) fn over(&self, other: &Self) -> Result<Self, DimensionError> {
        let dimension = self.joined(other, -1)?;
        Ok(Self { dimension, kind: self.relative(dimension), loose: self.loose && other.loose })
    }

    pub(crate) fn raised(&self, numerator: i32, denominator: i32) -> Result<Self, DimensionError> {
        let dimension =
            self.dimension.scaled(numerator, denominator).ok_or(DimensionError::PAST_LIMIT)?;
        Ok(Self { dimension, kind: self.relative(dimension), loose: self.loose })
    }

    /// The member of this measurand's family that has the dimension.
    fn relative(&self, dimension: Dimension) -> Option<&'static QuantityRow> {
        let kind = self.kind?;
        let relatives = kind.kin?.relatives.iter().filter_map(|&place| kind.system.row(place));
        iter::once(kind).chain(relatives).find(|row| row.dimension() == dimension)
    }
}

//! Kinds at run time, by the rules that the types follow.

use super::QuantityRow;
use super::rows::NO_ROW;
use crate::{Dimension, DimensionError, Kind};
use core::{fmt, iter, ptr};

type Row = &'static QuantityRow;

/// What a unit or a run-time quantity measures.
#[derive(Clone, Copy)]
pub struct Sort {
    pub(crate) dimension: Dimension,
    /// `None` for the plain quantity.
    pub(crate) kind: Option<Row>,
    /// Whether it fits every kind of its dimension, as a compound of plain units does.
    pub(crate) loose: bool,
}

#[inline]
fn same(a: Option<Row>, b: Option<Row>) -> bool {
    a.map(ptr::from_ref) == b.map(ptr::from_ref)
}

impl Sort {
    pub(crate) const fn of<K: Kind>() -> Self {
        // A type's row is the one that declares it.
        let kind = if matches!(K::ROW, Some(row) if row.kind != NO_ROW) { K::ROW } else { None };
        Self { dimension: K::DIMENSION, kind, loose: false }
    }

    pub(crate) fn of_row(row: &QuantityRow) -> Self {
        Self { dimension: row.dimension(), kind: row.linked(row.kind), loose: false }
    }

    pub(crate) const fn loose(dimension: Dimension) -> Self {
        Self { dimension, kind: None, loose: true }
    }

    /// The row that owns this sort's type, if it has a name.
    pub(crate) fn row(&self) -> Option<Row> {
        let mut rows = self.dimension.system.all_rows();
        self.kind.or_else(|| {
            rows.find(|row| row.owner && row.kind == NO_ROW && row.dimension() == self.dimension)
        })
    }

    /// Whether this is `wider`, or narrower than it. The dimensions are not compared.
    #[inline]
    pub(crate) fn is_within(&self, wider: &Self) -> bool {
        let widen = |kind: &Option<Row>| {
            let parent = kind.and_then(|row| row.linked(row.parent))?;
            Some(parent.linked(parent.kind))
        };
        same(self.kind, wider.kind)
            || iter::successors(widen(&self.kind), widen).any(|kind| same(kind, wider.kind))
    }

    /// Whether a number of this sort is a number of the other.
    #[inline]
    pub(crate) fn fits(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && (self.is_within(other) || self.loose || other.loose || other.is_within(self))
    }

    /// The sort of a sum.
    pub(crate) fn plus(&self, other: &Self) -> Result<Self, DimensionError> {
        if !self.fits(other) {
            return Err(DimensionError::mismatch(*self, *other));
        }
        Ok(if self.loose || !other.loose && self.is_within(other) { *other } else { *self })
    }

    fn joined(&self, other: &Self, sign: i16) -> Result<Dimension, DimensionError> {
        let (a, b) = (&self.dimension, &other.dimension);
        a.with(b, sign).ok_or_else(|| DimensionError::of_product(a, b))
    }

    /// The sort of a product. Like `over` and `raised`, it leaves the limit on exponents unchecked.
    pub(crate) fn times(&self, other: &Self) -> Result<Self, DimensionError> {
        let dimension = self.joined(other, 1)?;
        let kind = match (self.relative(dimension), other.relative(dimension)) {
            (a @ Some(_), b @ Some(_)) if !same(a, b) => None,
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

    /// This unit's sort as an operand of a compound.
    pub(crate) fn in_compound(self) -> Self {
        Self { loose: self.kind.is_none(), ..self }
    }

    /// The member of this sort's family that has the dimension.
    fn relative(&self, dimension: Dimension) -> Option<Row> {
        let own = self.kind?;
        let relatives = own.relatives.iter().filter_map(|&place| own.linked(place));
        iter::once(own).chain(relatives).find(|row| row.dimension() == dimension)
    }
}

impl PartialEq for Sort {
    fn eq(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && same(self.kind, other.kind)
            && self.loose == other.loose
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row() {
            Some(row) => f.write_str(row.name),
            None => write!(f, "a quantity in {}", self.dimension),
        }
    }
}

impl fmt::Debug for Sort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

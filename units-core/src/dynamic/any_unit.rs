//! A unit that is known only at run time.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::Parts;
use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
use crate::table::term::Multiplier;

/// A unit that was parsed. [`Registry::unit`](crate::Registry::unit) makes one, and `try_display`
/// prints a quantity in it.
///
/// ```
/// use units_si::REGISTRY;
///
/// let unit = REGISTRY.unit("kilometres per hour")?;
/// assert_eq!(unit.to_string(), "km/h");
/// assert_eq!(unit.factor().to_ratio(), Some((5, 18)));
/// # Ok::<(), units_si::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyUnit {
    pub(crate) measure: Measure,
    pub(crate) parts: Parts<'static>,
    pub(crate) multiplier: Option<Multiplier>,
}

impl AnyUnit {
    /// The size in stored units.
    #[must_use]
    pub fn factor(&self) -> Factor {
        self.measure.factor
    }

    /// The exponents of the bases.
    #[must_use]
    pub fn dimension(&self) -> Dimension {
        self.measure.measurand.dimension
    }

    /// The name of the quantity that it measures, or `None` if the dimension has no name.
    #[must_use]
    pub fn quantity(&self) -> Option<&'static str> {
        self.measure.measurand.row().map(|row| row.name)
    }
}

//! `UnitOf`: how one is made, compared and printed.

use crate::chosen::label::Label;
use crate::chosen::measurable::{Measurable, MeasuredIn, target_of};
use crate::dynamic::any_unit::AnyUnit;
use crate::dynamic::error::DimensionError;
use crate::dynamic::measure::Measure;
use crate::exact::factor::Factor;
use crate::exact::fault::Fault;
use crate::number::flat_scale::FlatScale;
use crate::number::scaling::Scaling;
use crate::table::term::{Multiplier, Term};
use crate::table::unit_row::Zero;
use crate::text::write::suffix::Suffix;
use crate::text::write::unit::{Style, Terms, padded_unit};
use crate::unit::Unit;
use crate::unit::gauge_check::plain_for;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A unit of `Q` that is chosen while the program runs, as from a menu or a file of settings.
///
/// It is checked against `Q` once, when it is made. After that it goes wherever a unit does, and
/// gives the same bits as the unit's own type. It is `Copy`, and needs no allocator.
///
/// ```
/// use units_si::{UnitOf, prelude::*};
///
/// let unit: UnitOf<TemperaturePoint> = "degF".parse()?;
/// assert_eq!(TemperaturePoint::new(68.0, unit), degC!(20.0));
/// assert_eq!(degC!(100.0_f32).display(unit).to_string(), "212 °F");
/// assert!("kg".parse::<UnitOf<Speed>>().is_err());
/// # Ok::<(), units_si::ParseError>(())
/// ```
///
/// | to make one from | write |
/// |---|---|
/// | text | `text.parse()`, or `parse_as` of a [`Registry`](crate::Registry) or a glossary |
/// | a unit | `km.into()`, or in a `const` [`UnitOf::new(km)`](Self::new) |
/// | an [`AnyUnit`] | `unit.try_into()` |
/// | the catalogue | [`UnitOf::all()`](Self::all) |
///
/// `Q` is a quantity or a point. Neither its number type nor whether it is a vector matters, so a
/// `UnitOf<Force>` also serves a `vector::Force<[f32; 2]>`. Its kind does, so a radius needs a
/// `UnitOf<isq::Radius>`, or `widen()`. It converts no integer, since it could leave a fraction.
///
/// Two are equal if they have the same size and zero, and the same symbols. So `feet` equals `ft`, while
/// `mL` and `cm^3` are two entries of a menu.
pub struct UnitOf<Q> {
    pub(super) scaling: Scaling,
    /// The same scaling, for a scale that has this faster form.
    pub(super) flat: Option<FlatScale>,
    pub(super) factor: Factor,
    pub(super) zero: Zero,
    pub(super) label: Label,
    suffix: Option<Suffix>,
    measured: PhantomData<fn() -> Q>,
}

/// Keeps a plain unit from reading the points of a `relative` origin.
struct GaugeCheck<U, Q>(PhantomData<(U, Q)>);

impl<U: Unit, Q: Measurable> GaugeCheck<U, Q> {
    const MISREADS: Fault = plain_for(if U::ORIGIN.is_none() { Q::__ORIGIN } else { None });
    const READS: () = Self::MISREADS.report();
}

impl<Q: Measurable> UnitOf<Q> {
    /// The unit `unit`, as a value that can be swapped for another. `unit.into()` does the same.
    ///
    /// ```
    /// use units_si::{UnitOf, prelude::*};
    ///
    /// const ROAD: [UnitOf<Speed>; 2] = [UnitOf::new(q!(km/h)), UnitOf::new(q!(mph))];
    /// assert_eq!(ROAD[0].to_string(), "km/h");
    /// ```
    #[must_use]
    pub const fn new<U: Unit>(unit: U) -> Self
    where
        Q: MeasuredIn<U>,
    {
        let () = GaugeCheck::<U, Q>::READS;
        let _ = unit;
        const {
            let (zero, offset) = match U::ORIGIN {
                Some(origin) => (Zero::Reading(origin, const { &U::OFFSET }), Some(U::OFFSET)),
                None => (Zero::Nothing, None),
            };
            let scaling = Scaling::of(U::UNCHECKED_FACTOR, offset);
            let label = Label::Typed(U::SPELLING);
            Self::of_parts(scaling, U::UNCHECKED_FACTOR, zero, label, Suffix::of(U::SPELLING))
        }
    }

    /// For a measure that is known to fit `Q`.
    pub(super) fn of_measure(measure: &Measure, label: Label) -> Self {
        let suffix = Suffix::written(&label);
        Self::of_parts(measure.scaling(), measure.factor, measure.zero, label, suffix)
    }

    const fn of_parts(
        scaling: Scaling,
        factor: Factor,
        zero: Zero,
        label: Label,
        suffix: Option<Suffix>,
    ) -> Self {
        let flat = if let Scaling::Scale(scale) = scaling { scale.flattened() } else { None };
        Self { scaling, flat, factor, zero, label, suffix, measured: PhantomData }
    }

    pub(super) fn measure(&self) -> Measure {
        Measure { zero: self.zero, ..Measure::of_compound(self.factor, target_of::<Q>().measurand) }
    }

    /// The size in stored units. For a scale, it is that of one step.
    #[must_use]
    pub const fn factor(&self) -> Factor {
        self.factor
    }

    /// Prints in words, in the singular. A glossary's unit has only the text that it was read from.
    ///
    /// ```
    /// use units_si::{UnitOf, prelude::*};
    ///
    /// assert_eq!(UnitOf::<Speed>::new(q!(km/h)).long().to_string(), "kilometre per hour");
    /// ```
    #[must_use]
    pub fn long(&self) -> impl fmt::Display + use<Q> {
        InWords(self.label)
    }
}

impl<Q: MeasuredIn<U>, U: Unit> From<U> for UnitOf<Q> {
    fn from(unit: U) -> Self {
        Self::new(unit)
    }
}

/// Fails if the unit does not measure a `Q`.
impl<Q: Measurable> TryFrom<AnyUnit> for UnitOf<Q> {
    type Error = DimensionError;

    fn try_from(unit: AnyUnit) -> Result<Self, DimensionError> {
        let target = target_of::<Q>();
        unit.measure.check(&target.measurand, target.origin)?;
        Ok(Self::of_measure(&unit.measure, Label::Parsed(unit.parts, unit.multiplier)))
    }
}

impl<Q> Clone for UnitOf<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UnitOf<Q> {}

impl<Q> PartialEq for UnitOf<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.converts_as(other) && self.label.symbols().as_str() == other.label.symbols().as_str()
    }
}

impl<Q> Eq for UnitOf<Q> {}

impl<Q> Hash for UnitOf<Q> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.size_key().hash(state);
    }
}

impl<Q> UnitOf<Q> {
    pub(super) fn converts_as(&self, other: &Self) -> bool {
        self.size_key() == other.size_key() && self.zero.offset() == other.zero.offset()
    }

    /// The bits of the nearest float, since the last digits of a factor with a root
    /// in it depend on the order in which its parts were joined.
    pub(super) fn size_key(&self) -> u64 {
        self.factor.to_f64().to_bits()
    }
}

impl<Q> Terms for UnitOf<Q> {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        self.label.each(visit)
    }

    fn plain_suffix(&self) -> Option<&str> {
        self.suffix.as_ref()?.as_str()
    }

    fn multiplier(&self) -> Option<Multiplier> {
        self.label.multiplier()
    }

    fn verbatim(&self) -> Option<&str> {
        self.label.verbatim()
    }
}

/// `{}` prints the symbol, and `{:#}` the same with superscripts.
impl<Q> fmt::Display for UnitOf<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        padded_unit(f, &self.label, style)
    }
}

impl<Q> fmt::Debug for UnitOf<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnitOf({self})")
    }
}

struct InWords(Label);

impl fmt::Display for InWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded_unit(f, &self.0, Style::Long { plural: false })
    }
}

//! Converts to and from the quantities of uom 0.38, with the `uom` feature.
//!
//! ```
//! use units_si::prelude::*;
//! use units_si::uom_bridge::{FromUom, IntoUom};
//! use uom::si::{f64 as old, length::foot, velocity::meter_per_second};
//!
//! let drop = Length::from_uom(old::Length::new::<foot>(10.0));
//! let speed: old::Velocity = (drop / s!(2.0)).into_uom();
//! assert_eq!(speed.get::<meter_per_second>(), 1.524);
//! ```
//!
//! Every quantity of `uom::si` converts, in `f32` and `f64`, and so does every product of them.
//! The number is kept as it is, except that bytes become bits.
//!
//! | uom's | is our |
//! |---|---|
//! | `ThermodynamicTemperature` | [`TemperaturePoint`](crate::prelude::TemperaturePoint) |
//! | any other quantity with a name | quantity of that name, with its radians, steradians or bits |
//! | a product or a quotient | plain quantity of that dimension |
//!
//! Where uom has one type for several of ours, the type that you ask for decides:
//!
//! | uom's | is also our |
//! |---|---|
//! | any quantity | narrower kind, such as [`isq::Height`](crate::isq::Height) for a `Length` |
//! | `Power`, `Energy` | `ApparentPower`, `ReactivePower`; `ApparentEnergy`, `ReactiveEnergy` |
//! | `AvailableEnergy`, `SpecificPower` | `AbsorbedDose`, `DoseEquivalent`; their rates |
//! | `AmountOfSubstance` | `EquivalentAmount`, `OsmoticAmount` |
//! | `MolarConcentration`, `Molality` | `EquivalentConcentration`, `Osmolarity`; `Osmolality` |
//! | `VolumetricNumberRate`, `ArealNumberRate` | `ActivityConcentration`; `SurfaceActivity` |
//! | `Curvature` | `AngularWavenumber` |
//! | `LuminousIntensity` | `LuminousFlux` |
//!
//! Any other pair fails in `cargo check`. A quantity with an angle that uom does not name, such as
//! a radiance, converts after [`without_angle`](crate::Quantity::without_angle).

mod dimension;
mod kinds;

use crate::quantities::AbsoluteZero;
use core::marker::PhantomData;
use dimension::Translate;
use kinds::{Counterpart, TemperaturePoint};
use units_core::{Float, Kind, Point, Quantity};
use uom::si::{Dimension, Quantity as UomQuantity, SI, Units};
use uom::{Conversion, num::Num};

/// Makes one of our quantities or points from uom's quantity `T`.
pub trait FromUom<T> {
    /// The same value, as our type.
    fn from_uom(value: T) -> Self;
}

/// Makes uom's quantity `T` from one of our quantities or points.
pub trait IntoUom<T> {
    /// The same value, as uom's type, which must be named or follow from where the value goes.
    fn into_uom(self) -> T;
}

macro_rules! both_ways {
    ($([$($generics:tt)*] $ours:ty, $kind:ty;)*) => {$(
        impl<D, V, $($generics)*> FromUom<UomQuantity<D, SI<V>, V>> for $ours
        where
            D: Dimension + Translate + ?Sized,
            V: Float + Num + Conversion<V>,
            SI<V>: Units<V>,
            D::Ours: Counterpart<$kind>,
        {
            #[inline]
            fn from_uom(value: UomQuantity<D, SI<V>, V>) -> Self {
                Self::from_stored(D::to_ours(value.value))
            }
        }

        impl<D, V, $($generics)*> IntoUom<UomQuantity<D, SI<V>, V>> for $ours
        where
            D: Dimension + Translate + ?Sized,
            V: Float + Num + Conversion<V>,
            SI<V>: Units<V>,
            D::Ours: Counterpart<$kind>,
        {
            #[inline]
            fn into_uom(self) -> UomQuantity<D, SI<V>, V> {
                let value = D::to_uom(self.stored());
                UomQuantity { dimension: PhantomData, units: PhantomData, value }
            }
        }
    )*};
}

both_ways! {
    [K: Kind] Quantity<K, V>, K;
    [] Point<AbsoluteZero, V>, TemperaturePoint;
}

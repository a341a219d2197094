//! From one kind to another.

use crate::engine::algebra::{Widened, WithoutAngle};
use crate::engine::character::Character;
use crate::engine::check::Cancels;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::conversion::{Conversion, Converter, Stays};
use crate::quantity::Quantity;
use crate::quantity::bounds::{SameDimension, marked_factor};
use core::marker::PhantomData;

/// From `K`'s stored angles to radians and steradians.
pub(super) struct ToRadians<K>(PhantomData<K>);

impl<K: Kind> Converter for ToRadians<K> {
    const CONVERSION: Conversion = Conversion::by(marked_factor::<K>(true));
}

/// From one kind to another.
impl<K: Character, V> Quantity<K, V> {
    /// The same number as another kind of the same dimension, which is usually inferred.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let torque: Torque = (N!(10.0) * m!(0.5)).cast();
    /// assert_eq!(torque.to_string(), "5 N*m");
    /// ```
    #[inline(always)]
    pub fn cast<J: SameDimension<K>>(self) -> Quantity<J, V> {
        Quantity::raw(self.value)
    }

    /// Brings a formula in generic code back to the kind `J`, which is usually inferred.
    ///
    /// The compiler cannot see that (`K` / time) × time is `K`, so this method has no bound. A
    /// wrong dimension stops `cargo build`, though not `cargo check`. Where the kinds are known,
    /// prefer [`cast`](Self::cast), which both of them judge.
    ///
    /// ```
    /// use units_si::{Kind, Quantity, Quotient, prelude::*};
    ///
    /// fn step<K: Kind>(y: Quantity<K>, rate: Quantity<Quotient<K, kind::Time>>) -> Quantity<K> {
    ///     y + (rate * s!(2.0)).cancel()
    /// }
    ///
    /// assert_eq!(step(m!(1.0), q!(3.0 m/s)), m!(7.0));
    /// ```
    #[inline(always)]
    pub fn cancel<J: Kind>(self) -> Quantity<K::With<J>, V> {
        let () = Cancels::<K::Scalar, J>::OK;
        Quantity::raw(self.value)
    }

    /// The quantity that this kind narrows, through all its parents: a radius as a length. A kind
    /// that is declared by an equation gives the plain quantity of its dimension.
    ///
    /// ```
    /// use units_si::{isq, prelude::*};
    ///
    /// let radius = isq::Radius::new(2.0, q!(m));
    /// assert_eq!(radius.widen() + m!(1.0), m!(3.0));
    /// ```
    #[inline(always)]
    pub fn widen(self) -> Quantity<K::With<Widened<K::Scalar>>, V> {
        Quantity::raw(self.value)
    }

    /// Counts the radian and the steradian as 1, as many formulas do.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let rim: Speed = (q!(3.0 rad/s) * m!(2.0)).without_angle();
    /// assert_eq!(rim, q!(6.0 m/s));
    /// ```
    #[inline(always)]
    pub fn without_angle(self) -> Quantity<K::With<WithoutAngle<K::Scalar>>, V>
    where
        V: Value<K>,
    {
        let () = Stays::<V::Component, ToRadians<K::Scalar>>::WHOLE;
        Quantity::raw(self.value.__converted::<ToRadians<K::Scalar>>())
    }
}

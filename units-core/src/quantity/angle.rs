//! Angles.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::number::conversion::{Conversion, Converter, Stays};
use crate::number::float::Float;
use crate::number::{Number, constant};
use crate::quantity::Quantity;
use crate::quantity::bounds::{Angular, SameDimension};
use crate::quantity::kinds::ToRadians;
use core::marker::PhantomData;

struct FromRadians<K>(PhantomData<K>);

impl<K: Kind> Converter for FromRadians<K> {
    const CONVERSION: Conversion = ToRadians::<K>::CONVERSION.reversed();
}

/// Angles.
impl<K: Kind, V: Number> Quantity<K, V> {
    /// The angle that an arc of this length spans on a circle of this radius.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(Angle::from_arc(m!(6.0), m!(2.0)), rad!(3.0));
    /// ```
    #[inline]
    pub fn from_arc<A, R: SameDimension<A>>(arc: Quantity<A, V>, radius: Quantity<R, V>) -> Self
    where
        K: Angular,
    {
        let () = Stays::<V, FromRadians<K>>::WHOLE;
        Self::from_radians(arc.value / radius.value)
    }

    #[inline(always)]
    pub(super) fn from_radians(radians: V) -> Self {
        Self::raw(radians.__convert::<FromRadians<K>>())
    }
}

impl<K: Kind, V: Float> Quantity<K, V> {
    /// The same direction, from zero up to, but not including, a full turn.
    ///
    /// An angle that only rounding keeps from a whole or a half turn counts as one, so 1080° gives
    /// zero and not nearly 360°.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(deg!(-90.0).wrap_positive(), deg!(270.0));
    /// assert_eq!(deg!(270.0).wrap_signed(), deg!(-90.0));
    /// ```
    #[inline]
    pub fn wrap_positive(self) -> Self
    where
        K: Angular,
    {
        // A tiny negative angle rounds up to the full turn, which the second remainder undoes.
        self.past_whole_turns().rem_euclid(Self::FULL_TURN) % Self::FULL_TURN
    }

    /// The same direction, from above minus half a turn up to half a turn.
    #[inline]
    pub fn wrap_signed(self) -> Self
    where
        K: Angular,
    {
        let rest = self.past_whole_turns();
        if rest > Self::HALF_TURN {
            rest - Self::FULL_TURN
        } else if rest <= -Self::HALF_TURN {
            rest + Self::FULL_TURN
        } else {
            rest
        }
    }

    /// The remainder of a division by a turn. What the rounding of a conversion and of π can have
    /// made of a whole or a half turn counts as one.
    #[inline]
    fn past_whole_turns(self) -> Self
    where
        K: Angular,
    {
        let rest = self % Self::FULL_TURN;
        let size = rest.abs();
        let slack = self.abs() * (V::__EPSILON + V::__EPSILON);
        if size <= slack || Self::FULL_TURN - size <= slack {
            Self::ZERO
        } else if (size - Self::HALF_TURN).abs() <= slack {
            Self::HALF_TURN
        } else {
            rest
        }
    }
}

impl<K: Angular, V: Float> Quantity<K, V> {
    /// 360°.
    pub const FULL_TURN: Self = Self::HALF_TURN.const_add(Self::HALF_TURN);

    /// 180°.
    pub const HALF_TURN: Self = {
        let pi = Factor::from_parts(1, 1, 0, 0, 1);
        Self::raw(constant::from_f64(pi.over(ToRadians::<K>::CONVERSION.factor).to_f64()))
    };
}

//! Angles.

use crate::engine::kind::Kind;
use crate::exact::factor::Factor;
use crate::number::conversion::{Conversion, Converter, Stays};
use crate::number::float::Float;
use crate::number::written::half_within;
use crate::number::{Number, constant};
use crate::quantity::Quantity;
use crate::quantity::bounds::{Angular, SameDimension};
use crate::quantity::kinds::ToRadians;
use core::marker::PhantomData;

struct FromRadians<K>(PhantomData<K>);

impl<K: Kind> Converter for FromRadians<K> {
    const CONVERSION: Conversion = ToRadians::<K>::CONVERSION.reversed();
}

/// From the unit of which a turn has `PARTS`, to the stored unit.
struct FromParts<K, const PARTS: u128>(PhantomData<K>);

impl<K: Kind, const PARTS: u128> Converter for FromParts<K, PARTS> {
    const CONVERSION: Conversion = {
        let turn = Factor::from_parts(1, 1, 1, 0, 1).over(ToRadians::<K>::CONVERSION.factor);
        Conversion::by(turn.over(Factor::whole(PARTS)))
    };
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
    /// zero and not nearly 360°. Likewise a whole or a half degree, gon, minute or second of arc
    /// stays one, so 370° gives exactly 10°.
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
        let wrapped = self.past_whole_turns().rem_euclid(Self::FULL_TURN) % Self::FULL_TURN;
        self.as_written(wrapped).filter(|&angle| angle < Self::FULL_TURN).unwrap_or(wrapped)
    }

    /// The same direction, from above minus half a turn up to half a turn.
    #[inline]
    pub fn wrap_signed(self) -> Self
    where
        K: Angular,
    {
        let rest = self.past_whole_turns();
        let wrapped = if rest > Self::HALF_TURN {
            rest - Self::FULL_TURN
        } else if rest <= -Self::HALF_TURN {
            rest + Self::FULL_TURN
        } else {
            rest
        };
        self.as_written(wrapped).filter(|angle| angle.abs() < Self::HALF_TURN).unwrap_or(wrapped)
    }

    /// The round angle that `wrapped` stands for. Taking turns off this angle has left all of its
    /// rounding in one that may be far smaller, where no later step could allow for it.
    #[inline]
    fn as_written(self, wrapped: Self) -> Option<Self> {
        if wrapped == self || wrapped.value == V::ZERO {
            return None;
        }
        let slack = (self.abs() + wrapped.abs()).value * (V::__EPSILON + V::__EPSILON);
        wrapped
            .in_parts::<360>(slack)
            .or_else(|| wrapped.in_parts::<400>(slack))
            .or_else(|| wrapped.in_parts::<{ 360 * 60 }>(slack))
            .or_else(|| wrapped.in_parts::<{ 360 * 60 * 60 }>(slack))
    }

    /// The whole or half number of these parts of a turn that lies within `slack`, unless the parts
    /// are so fine that most angles have one.
    #[inline]
    fn in_parts<const PARTS: u128>(self, slack: V) -> Option<Self> {
        let part = V::__ONE.__convert::<FromParts<K, PARTS>>();
        let count = half_within(self.value / part, slack / part)?;
        (slack * V::of(8.0) < part).then(|| Self::raw(count.__convert::<FromParts<K, PARTS>>()))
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

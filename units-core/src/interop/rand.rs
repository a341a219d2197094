//! Uniform ranges of quantities, points, numbers in a unit and levels.

use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::in_unit::InUnit;
use crate::level::Level;
use crate::number::Number;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::log_scale::LevelUnit;
use core::marker::PhantomData;
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

macro_rules! samplers {
    ($($sampler:ident: $type:ident<$bound:ident, $number:ident>;)*) => {$(
        #[doc = concat!("The sampler `S` of numbers, as one of `", stringify!($type), "<T>`.")]
        #[derive(Debug, PartialEq)]
        pub struct $sampler<T, S>(S, PhantomData<fn() -> T>);

        impl<T, S: Clone> Clone for $sampler<T, S> {
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<T, S: Copy> Copy for $sampler<T, S> {}

        impl<T: $bound, V: $number + SampleUniform> SampleUniform for $type<T, V> {
            type Sampler = $sampler<T, V::Sampler>;
        }

        impl<T: $bound, S: UniformSampler<X: $number + SampleUniform>> UniformSampler for $sampler<T, S> {
            type X = $type<T, S::X>;

            constructors!(new new_inclusive);

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
                $type::raw(self.0.sample(rng))
            }
        }
    )*};
}

macro_rules! constructors {
    ($($name:ident)*) => {$(
        fn $name<A, B>(low: A, high: B) -> Result<Self, Error>
        where
            A: SampleBorrow<Self::X>,
            B: SampleBorrow<Self::X>,
        {
            S::$name(&low.borrow().value, &high.borrow().value).map(|sampler| Self(sampler, PhantomData))
        }
    )*};
}

samplers! {
    Sampler: Quantity<Kind, Number>;
    PointSampler: Point<Origin, Number>;
    InUnitSampler: InUnit<Unit, ToDigits>;
    LevelSampler: Level<LevelUnit, Float>;
}

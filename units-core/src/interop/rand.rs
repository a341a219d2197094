//! Uniform ranges of quantities.

use crate::engine::kind::Kind;
use crate::number::Number;
use crate::quantity::Quantity;
use core::marker::PhantomData;
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

/// The sampler `S` of numbers, as one of quantities of the kind `K`.
#[derive(Debug, PartialEq)]
pub struct Sampler<K, S>(S, PhantomData<fn() -> K>);

impl<K, S: Clone> Clone for Sampler<K, S> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<K, S: Copy> Copy for Sampler<K, S> {}

impl<K: Kind, V: Number + SampleUniform> SampleUniform for Quantity<K, V> {
    type Sampler = Sampler<K, V::Sampler>;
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

impl<K: Kind, S: UniformSampler<X: Number + SampleUniform>> UniformSampler for Sampler<K, S> {
    type X = Quantity<K, S::X>;

    constructors!(new new_inclusive);

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        Quantity::raw(self.0.sample(rng))
    }
}

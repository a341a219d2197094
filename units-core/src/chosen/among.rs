//! A list of `UnitOf`s, for `display_among`.

use crate::chosen::unit_of::UnitOf;
use crate::exact::factor::Factor;
use crate::text::write::unit::Terms;
use crate::text::write::unit_list::{Candidate, Candidates, UnitChoice};
use crate::unit::argument::UnitFor;

impl<Q> Candidate for UnitOf<Q> {
    fn factor(&self) -> Factor {
        self.factor
    }

    fn rank(&self) -> u64 {
        self.size_key()
    }

    fn terms(&self) -> &dyn Terms {
        self
    }
}

impl<Q, const N: usize> Candidates for [UnitOf<Q>; N] {
    type Unit = UnitOf<Q>;

    fn as_slice(&self) -> &[UnitOf<Q>] {
        self
    }
}

impl<Q> Candidates for &[UnitOf<Q>] {
    type Unit = UnitOf<Q>;

    fn as_slice(&self) -> &[UnitOf<Q>] {
        self
    }
}

macro_rules! lists {
    ($($(#[$cfg:meta])* [$($generics:tt)*] $list:ty => $held:ty, |$units:ident| $hold:expr;)*) => {$(
        $(#[$cfg])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)* K, Q> UnitChoice<K> for $list
        where
            UnitOf<Q>: UnitFor<K>,
        {
            type Held = $held;

            fn __hold(self) -> $held {
                let $units = self;
                $hold
            }
        }
    )*};
}

type Of<Q> = UnitOf<Q>;

lists! {
    [const N: usize,] [Of<Q>; N] => Self, |units| units;
    ['a,] &'a [Of<Q>] => Self, |units| units;
    ['a, const N: usize,] &'a [Of<Q>; N] => &'a [Of<Q>], |units| units;
    #[cfg(feature = "alloc")]
    ['a,] &'a alloc::vec::Vec<Of<Q>> => &'a [Of<Q>], |units| units;
    [] (Of<Q>, Of<Q>) => [Of<Q>; 2], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 3], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 4], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 5], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 6], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 7], |units| units.into();
    [] (Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>, Of<Q>) => [Of<Q>; 8], |units| units.into();
}

//! The tables of exponents, against the arithmetic of integers.

use crate::engine::powers::ExponentPastLimit;
use crate::engine::twelfths::table::*;
use crate::engine::twelfths::{Exp, Fraction, Part, Split, Twelfths};

/// What a type stands for, in twelfths. It is `None` for a type that is past the limit.
trait Counted {
    const TWELFTHS: Option<i32>;
}

macro_rules! counted {
    ($step:literal * { $($name:ident $count:literal),* }) => {$(
        impl Counted for $name {
            const TWELFTHS: Option<i32> = i32::checked_mul($step, $count);
        }
    )*};
}

counted! { 12 * {
    N17 -17, N16 -16, N15 -15, N14 -14, N13 -13, N12 -12, N11 -11, N10 -10, N9 -9, N8 -8, N7 -7,
    N6 -6, N5 -5, N4 -4, N3 -3, N2 -2, N1 -1, Z0 0, P1 1, P2 2, P3 3, P4 4, P5 5, P6 6, P7 7, P8 8,
    P9 9, P10 10, P11 11, P12 12, P13 13, P14 14, P15 15, P16 16, P17 17
} }
counted! { 1 * { T1 1, T2 2, T3 3, T4 4, T5 5, T6 6, T7 7, T8 8, T9 9, T10 10, T11 11 } }

impl Counted for ExponentPastLimit {
    const TWELFTHS: Option<i32> = None;
}

impl<W: Counted, F: Counted> Counted for Part<W, F> {
    const TWELFTHS: Option<i32> = match (W::TWELFTHS, F::TWELFTHS) {
        (Some(whole), Some(fraction)) => Some(whole + fraction),
        _ => None,
    };
}

impl<const N: i16, const D: u8> Counted for Exp<N, D> {
    const TWELFTHS: Option<i32> = Some(N as i32 * 12 / D as i32);
}

impl Split for ExponentPastLimit {
    type Twelfths = Self;
}

/// Runs the body for each of the types, under the name `$alias`.
macro_rules! for_each {
    ($alias:ident in wholes $body:block) => {
        for_each!($alias in [
            N17 N16 N15 N14 N13 N12 N11 N10 N9 N8 N7 N6 N5 N4 N3 N2 N1 Z0
            P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16 P17
        ] $body)
    };
    ($alias:ident in fractions $body:block) => {
        for_each!($alias in [T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11] $body)
    };
    ($alias:ident in [$($name:ident)*] $body:block) => {{$({
        type $alias = $name;
        $body
    })*}};
}

fn count<T: Counted>() -> i32 {
    T::TWELFTHS.unwrap()
}

/// `twelfths`, unless it is further from zero than `limit` wholes.
fn within(limit: i32, twelfths: i32) -> Option<i32> {
    (twelfths.abs() <= 12 * limit).then_some(twelfths)
}

#[test]
fn each_whole_knows_its_six_neighbours() {
    for_each!(W in wholes {
        let found = [
            <W as Twelfths>::Down3::TWELFTHS,
            <W as Twelfths>::Down2::TWELFTHS,
            <W as Twelfths>::Down1::TWELFTHS,
            <W as Twelfths>::Up1::TWELFTHS,
            <W as Twelfths>::Up2::TWELFTHS,
            <W as Twelfths>::Up3::TWELFTHS,
        ];
        assert_eq!(found, [-3, -2, -1, 1, 2, 3].map(|step| within(17, count::<W>() + 12 * step)));
    });
}

#[test]
fn each_whole_knows_its_negative_half_and_third() {
    for_each!(W in wholes {
        assert_eq!(count::<<W as Twelfths>::Negated>(), -count::<W>());
        assert_eq!(count::<<W as Twelfths>::Half>(), count::<W>() / 2);
        assert_eq!(count::<<W as Twelfths>::Third>(), count::<W>() / 3);
    });
}

#[test]
fn the_steps_of_a_whole_add_up_to_it() {
    for_each!(W in wholes {
        assert_eq!(count::<<W as Twelfths>::AddedTo<Z0>>(), count::<W>());
        assert_eq!(count::<<W as Twelfths>::TakenFrom<Z0>>(), -count::<W>());
    });
}

#[test]
fn a_fraction_adds_and_subtracts_across_a_whole() {
    for_each!(F in fractions {
        type Exponent = Part<Z0, F>;
        assert_eq!(count::<<Exponent as Twelfths>::AddedTo<Part<N1, T7>>>(), -5 + count::<F>());
        assert_eq!(count::<<Exponent as Twelfths>::TakenFrom<Part<P1, T5>>>(), 17 - count::<F>());
    });
}

#[test]
fn a_fraction_divides_only_into_whole_twelfths() {
    for_each!(F in fractions {
        let share = |divisor| (count::<F>() % divisor == 0).then(|| count::<F>() / divisor);
        assert_eq!(<F as Fraction>::Half::TWELFTHS, share(2));
        assert_eq!(<F as Fraction>::Third::TWELFTHS, share(3));
    });
}

#[test]
fn each_exponent_within_the_limit_is_written_and_read_as_itself() {
    for_each!(W in wholes {
        for_each!(F in fractions {
            type Written = <F as Fraction>::Pick<W>;
            let expected = within(16, count::<W>() + count::<F>());
            assert_eq!(Written::TWELFTHS, expected);
            assert_eq!(<Written as Split>::Twelfths::TWELFTHS, expected);
        });
    });
}

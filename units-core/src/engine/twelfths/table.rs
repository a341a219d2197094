//! Every exponent, and its arithmetic as tables, since a lookup is the compiler's cheapest step.
//!
//! `N2` is -2, `Z0` is 0, `P2` is 2, and `T2` is 2/12. The whole exponents go one past the limit of
//! ±16, since a sum may pass there on its way. Each number is a plain literal, since rust-analyzer
//! cannot evaluate an expression in a const argument.

use crate::engine::list::Axis;
use crate::engine::names::{Trie, Unusual};
use crate::engine::powers::{ExponentPastLimit, Pow, Powers};
use crate::engine::twelfths::{Exp, Fraction, Part, Row, Split, Twelfths};

type Past = ExponentPastLimit;

/// `up!(R; 3 2)` is `R + 3 + 2`.
macro_rules! up {
    ($from:ty;) => { $from };
    ($from:ty; 1) => { <$from as Twelfths>::Up1 };
    ($from:ty; 2) => { <$from as Twelfths>::Up2 };
    ($from:ty; 3 $($rest:tt)*) => { up!(<$from as Twelfths>::Up3; $($rest)*) };
}

/// `down!(R; 3 2)` is `R - 3 - 2`.
macro_rules! down {
    ($from:ty;) => { $from };
    ($from:ty; 1) => { <$from as Twelfths>::Down1 };
    ($from:ty; 2) => { <$from as Twelfths>::Down2 };
    ($from:ty; 3 $($rest:tt)*) => { down!(<$from as Twelfths>::Down3; $($rest)*) };
}

/// The powers `P`, with this whole power of `B` in front.
macro_rules! spell {
    (N17 $value:literal) => { Past };
    (P17 $value:literal) => { Past };
    (Z0 $value:literal) => { P };
    ($name:ident $value:literal) => { P::Push<Pow<B, $value>> };
}

/// The whole exponents of one sign. To add one of them is to take its steps in the first direction,
/// and to subtract it is to take them in the second.
macro_rules! wholes {
    (add $add:ident, subtract $subtract:ident; $(
        $name:ident $value:literal
        [$down3:ident $down2:ident $down1:ident $up1:ident $up2:ident $up3:ident]
        $negated:ident $half:ty, $third:ty, $branch:ty, [$($step:tt)*];
    )*) => {$(
        pub enum $name {}

        impl Twelfths for $name {
            type Up1 = $up1;
            type Up2 = $up2;
            type Up3 = $up3;
            type Down1 = $down1;
            type Down2 = $down2;
            type Down3 = $down3;
            type Nudged = Part<Self, T1>;
            type Negated = $negated;
            type Half = $half;
            type Third = $third;
            type AddedTo<R: Twelfths> = $add!(R; $($step)*);
            type TakenFrom<R: Twelfths> = $subtract!(R; $($step)*);
            type Branch<T: Trie> = $branch;
            type Spell<B: Axis, P: Powers> = spell!($name $value);
            type Row = Self;
        }
    )*};
}

wholes! {
    add down, subtract up;
    //       -3   -2   -1   +1   +2   +3    -x   x/2           x/3           branch   steps
    N17 -17 [Past Past Past N16  N15  N14 ] P17  Part<N9, T6>, Part<N6, T4>, Unusual, [3 3 3 3 3 2];
    N16 -16 [Past Past N17  N15  N14  N13 ] P16  N8,           Part<N6, T8>, Unusual, [3 3 3 3 3 1];
    N15 -15 [Past N17  N16  N14  N13  N12 ] P15  Part<N8, T6>, N5,           Unusual, [3 3 3 3 3];
    N14 -14 [N17  N16  N15  N13  N12  N11 ] P14  N7,           Part<N5, T4>, Unusual, [3 3 3 3 2];
    N13 -13 [N16  N15  N14  N12  N11  N10 ] P13  Part<N7, T6>, Part<N5, T8>, Unusual, [3 3 3 3 1];
    N12 -12 [N15  N14  N13  N11  N10  N9  ] P12  N6,           N4,           Unusual, [3 3 3 3];
    N11 -11 [N14  N13  N12  N10  N9   N8  ] P11  Part<N6, T6>, Part<N4, T4>, Unusual, [3 3 3 2];
    N10 -10 [N13  N12  N11  N9   N8   N7  ] P10  N5,           Part<N4, T8>, Unusual, [3 3 3 1];
    N9   -9 [N12  N11  N10  N8   N7   N6  ] P9   Part<N5, T6>, N3,           Unusual, [3 3 3];
    N8   -8 [N11  N10  N9   N7   N6   N5  ] P8   N4,           Part<N3, T4>, Unusual, [3 3 2];
    N7   -7 [N10  N9   N8   N6   N5   N4  ] P7   Part<N4, T6>, Part<N3, T8>, Unusual, [3 3 1];
    N6   -6 [N9   N8   N7   N5   N4   N3  ] P6   N3,           N2,           Unusual, [3 3];
    N5   -5 [N8   N7   N6   N4   N3   N2  ] P5   Part<N3, T6>, Part<N2, T4>, Unusual, [3 2];
    N4   -4 [N7   N6   N5   N3   N2   N1  ] P4   N2,           Part<N2, T8>, T::N4,   [3 1];
    N3   -3 [N6   N5   N4   N2   N1   Z0  ] P3   Part<N2, T6>, N1,           T::N3,   [3];
    N2   -2 [N5   N4   N3   N1   Z0   P1  ] P2   N1,           Part<N1, T4>, T::N2,   [2];
    N1   -1 [N4   N3   N2   Z0   P1   P2  ] P1   Part<N1, T6>, Part<N1, T8>, T::N1,   [1];
}

wholes! {
    add up, subtract down;
    //       -3   -2   -1   +1   +2   +3    -x   x/2           x/3           branch   steps
    Z0    0 [N3   N2   N1   P1   P2   P3  ] Z0   Z0,           Z0,           T::Z0,   [];
    P1    1 [N2   N1   Z0   P2   P3   P4  ] N1   Part<Z0, T6>, Part<Z0, T4>, T::P1,   [1];
    P2    2 [N1   Z0   P1   P3   P4   P5  ] N2   P1,           Part<Z0, T8>, T::P2,   [2];
    P3    3 [Z0   P1   P2   P4   P5   P6  ] N3   Part<P1, T6>, P1,           T::P3,   [3];
    P4    4 [P1   P2   P3   P5   P6   P7  ] N4   P2,           Part<P1, T4>, T::P4,   [3 1];
    P5    5 [P2   P3   P4   P6   P7   P8  ] N5   Part<P2, T6>, Part<P1, T8>, Unusual, [3 2];
    P6    6 [P3   P4   P5   P7   P8   P9  ] N6   P3,           P2,           Unusual, [3 3];
    P7    7 [P4   P5   P6   P8   P9   P10 ] N7   Part<P3, T6>, Part<P2, T4>, Unusual, [3 3 1];
    P8    8 [P5   P6   P7   P9   P10  P11 ] N8   P4,           Part<P2, T8>, Unusual, [3 3 2];
    P9    9 [P6   P7   P8   P10  P11  P12 ] N9   Part<P4, T6>, P3,           Unusual, [3 3 3];
    P10  10 [P7   P8   P9   P11  P12  P13 ] N10  P5,           Part<P3, T4>, Unusual, [3 3 3 1];
    P11  11 [P8   P9   P10  P12  P13  P14 ] N11  Part<P5, T6>, Part<P3, T8>, Unusual, [3 3 3 2];
    P12  12 [P9   P10  P11  P13  P14  P15 ] N12  P6,           P4,           Unusual, [3 3 3 3];
    P13  13 [P10  P11  P12  P14  P15  P16 ] N13  Part<P6, T6>, Part<P4, T4>, Unusual, [3 3 3 3 1];
    P14  14 [P11  P12  P13  P15  P16  P17 ] N14  P7,           Part<P4, T8>, Unusual, [3 3 3 3 2];
    P15  15 [P12  P13  P14  P16  P17  Past] N15  Part<P7, T6>, P5,           Unusual, [3 3 3 3 3];
    P16  16 [P13  P14  P15  P17  Past Past] N16  P8,           Part<P5, T4>, Unusual, [3 3 3 3 3 1];
    P17  17 [P14  P15  P16  Past Past Past] N17  Part<P8, T6>, Part<P5, T8>, Unusual, [3 3 3 3 3 2];
}

macro_rules! fractions {
    ($($name:ident $rest:ident $nudged:ty, $half:ty, $third:ty, $one_less:ty;)*) => {$(
        pub enum $name {}

        impl Fraction for $name {
            type Nudged<W: Twelfths> = $nudged;
            type Rest = $rest;
            type Half = $half;
            type Third = $third;
            type AddedTo<R: Twelfths> = <$one_less as Twelfths>::Nudged;
            type Pick<R: Row> = R::$name;
        }
    )*};
}

fractions! {
    //  1-x  W + x + 1/12   x/2            x/3            R + x - 1/12
    T1  T11  Part<W, T2>,   Past,          Past,          R;
    T2  T10  Part<W, T3>,   Part<Z0, T1>,  Past,          <T1 as Fraction>::AddedTo<R>;
    T3  T9   Part<W, T4>,   Past,          Part<Z0, T1>,  <T2 as Fraction>::AddedTo<R>;
    T4  T8   Part<W, T5>,   Part<Z0, T2>,  Past,          <T3 as Fraction>::AddedTo<R>;
    T5  T7   Part<W, T6>,   Past,          Past,          <T4 as Fraction>::AddedTo<R>;
    T6  T6   Part<W, T7>,   Part<Z0, T3>,  Part<Z0, T2>,  <T5 as Fraction>::AddedTo<R>;
    T7  T5   Part<W, T8>,   Past,          Past,          <T6 as Fraction>::AddedTo<R>;
    T8  T4   Part<W, T9>,   Part<Z0, T4>,  Past,          <T7 as Fraction>::AddedTo<R>;
    T9  T3   Part<W, T10>,  Past,          Part<Z0, T3>,  <T8 as Fraction>::AddedTo<R>;
    T10 T2   Part<W, T11>,  Part<Z0, T5>,  Past,          <T9 as Fraction>::AddedTo<R>;
    T11 T1   W::Up1,        Past,          Past,          <T10 as Fraction>::AddedTo<R>;
}

/// Ties each exponent to the way it is written, in both directions.
macro_rules! written {
    ($($whole:ident $value:literal: $($numerator:literal)*;)*) => {$(
        written!(@row $whole $value [$($numerator)*]
            [T1 12, T2 6, T3 4, T4 3, T5 12, T6 2, T7 12, T8 3, T9 4, T10 6, T11 12]);
    )*};
    (@row $whole:ident $value:literal [$($numerator:literal)*]
        [$($fraction:ident $denominator:literal),*]) => {
        impl Split for Exp<$value> {
            type Twelfths = $whole;
        }

        impl Row for $whole {
            $(type $fraction = Exp<$numerator, $denominator>;)*
        }

        $(impl Split for Exp<$numerator, $denominator> {
            type Twelfths = Part<$whole, $fraction>;
        })*
    };
}

// The numerators of the eleven exponents after each whole one, in lowest terms.
written! {
    //        /12   /6   /4   /3  /12   /2  /12   /3   /4   /6  /12
    N16 -16: -191  -95  -63  -47 -187  -31 -185  -46  -61  -91 -181;
    N15 -15: -179  -89  -59  -44 -175  -29 -173  -43  -57  -85 -169;
    N14 -14: -167  -83  -55  -41 -163  -27 -161  -40  -53  -79 -157;
    N13 -13: -155  -77  -51  -38 -151  -25 -149  -37  -49  -73 -145;
    N12 -12: -143  -71  -47  -35 -139  -23 -137  -34  -45  -67 -133;
    N11 -11: -131  -65  -43  -32 -127  -21 -125  -31  -41  -61 -121;
    N10 -10: -119  -59  -39  -29 -115  -19 -113  -28  -37  -55 -109;
    N9   -9: -107  -53  -35  -26 -103  -17 -101  -25  -33  -49  -97;
    N8   -8:  -95  -47  -31  -23  -91  -15  -89  -22  -29  -43  -85;
    N7   -7:  -83  -41  -27  -20  -79  -13  -77  -19  -25  -37  -73;
    N6   -6:  -71  -35  -23  -17  -67  -11  -65  -16  -21  -31  -61;
    N5   -5:  -59  -29  -19  -14  -55   -9  -53  -13  -17  -25  -49;
    N4   -4:  -47  -23  -15  -11  -43   -7  -41  -10  -13  -19  -37;
    N3   -3:  -35  -17  -11   -8  -31   -5  -29   -7   -9  -13  -25;
    N2   -2:  -23  -11   -7   -5  -19   -3  -17   -4   -5   -7  -13;
    N1   -1:  -11   -5   -3   -2   -7   -1   -5   -1   -1   -1   -1;
    Z0    0:    1    1    1    1    5    1    7    2    3    5   11;
    P1    1:   13    7    5    4   17    3   19    5    7   11   23;
    P2    2:   25   13    9    7   29    5   31    8   11   17   35;
    P3    3:   37   19   13   10   41    7   43   11   15   23   47;
    P4    4:   49   25   17   13   53    9   55   14   19   29   59;
    P5    5:   61   31   21   16   65   11   67   17   23   35   71;
    P6    6:   73   37   25   19   77   13   79   20   27   41   83;
    P7    7:   85   43   29   22   89   15   91   23   31   47   95;
    P8    8:   97   49   33   25  101   17  103   26   35   53  107;
    P9    9:  109   55   37   28  113   19  115   29   39   59  119;
    P10  10:  121   61   41   31  125   21  127   32   43   65  131;
    P11  11:  133   67   45   34  137   23  139   35   47   71  143;
    P12  12:  145   73   49   37  149   25  151   38   51   77  155;
    P13  13:  157   79   53   40  161   27  163   41   55   83  167;
    P14  14:  169   85   57   43  173   29  175   44   59   89  179;
    P15  15:  181   91   61   46  185   31  187   47   63   95  191;
}

impl Split for Exp<16> {
    type Twelfths = P16;
}

macro_rules! rows_past_limit {
    ($($whole:ident)*) => {$(
        impl Row for $whole {
            type T1 = Past;
            type T2 = Past;
            type T3 = Past;
            type T4 = Past;
            type T5 = Past;
            type T6 = Past;
            type T7 = Past;
            type T8 = Past;
            type T9 = Past;
            type T10 = Past;
            type T11 = Past;
        }
    )*};
}

rows_past_limit!(N17 P16 P17 Past);

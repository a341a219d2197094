//! Whole powers and roots of a dimension.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::engine::list::List;
use crate::engine::twelfths::Exp;

/// Multiplies a list by a whole number: `Exp<-2>::Times<D>` is `-(D + D)`.
#[diagnostic::on_unimplemented(
    message = "this power is past the limit: an exponent must be from -16 to 16",
    label = "past the limit"
)]
pub trait WholePower {
    type Times<D: List>: List;
}

#[diagnostic::do_not_recommend]
impl WholePower for Exp<0> {
    type Times<D: List> = ();
}

// The negative powers are literals, since rust-analyzer cannot evaluate `Exp<{ -$power }>`.
macro_rules! whole_powers {
    ($($power:literal and $negative:literal follow $less:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl WholePower for Exp<$power> {
            type Times<D: List> = <<Exp<$less> as WholePower>::Times<D> as List>::Plus<D>;
        }

        #[diagnostic::do_not_recommend]
        impl WholePower for Exp<$negative> {
            type Times<D: List> = <Exp<$power> as WholePower>::Times<D::Negated>;
        }
    )*};
}

whole_powers! {
    1 and -1 follow 0;
    2 and -2 follow 1;
    3 and -3 follow 2;
    4 and -4 follow 3;
    5 and -5 follow 4;
    6 and -6 follow 5;
    7 and -7 follow 6;
    8 and -8 follow 7;
    9 and -9 follow 8;
    10 and -10 follow 9;
    11 and -11 follow 10;
    12 and -12 follow 11;
    13 and -13 follow 12;
    14 and -14 follow 13;
    15 and -15 follow 14;
    16 and -16 follow 15;
}

/// The degree of a root.
pub struct Degree<const D: u8>;

/// Divides a list by a divisor of 12: `Degree<6>::Of<D>` is a third of half of `D`.
#[diagnostic::on_unimplemented(
    message = "this root is past the limit: an exponent must be a multiple of 1/12",
    label = "past the limit"
)]
pub trait RootDegree {
    type Of<D: List>: List;
}

macro_rules! degrees {
    ($($degree:literal => $root:ty,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl RootDegree for Degree<$degree> {
            type Of<D: List> = $root;
        }
    )*};
}

degrees! {
    1 => D,
    2 => D::Half,
    3 => D::Third,
    4 => <D::Half as List>::Half,
    6 => <D::Half as List>::Third,
    12 => <<D::Half as List>::Half as List>::Third,
}

//! Whole powers and roots of a dimension.

use super::{Exp, List};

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

macro_rules! whole_powers {
    ($last:literal) => {};
    ($less:literal $power:literal $($more:literal)*) => {
        #[diagnostic::do_not_recommend]
        impl WholePower for Exp<$power> {
            type Times<D: List> = <<Exp<$less> as WholePower>::Times<D> as List>::Plus<D>;
        }

        #[diagnostic::do_not_recommend]
        impl WholePower for Exp<{ -$power }> {
            type Times<D: List> = <Exp<$power> as WholePower>::Times<D::Negated>;
        }

        whole_powers!($power $($more)*);
    };
}

whole_powers!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);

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

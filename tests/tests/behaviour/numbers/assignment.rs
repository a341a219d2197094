//! An assigning operator keeps the shape of an array, as ndarray's own does.

use ndarray::{Array1, array};
use units_si::prelude::*;

fn short() -> Array1<f64> {
    array![1.0]
}

fn long() -> Array1<f64> {
    array![1.0, 2.0, 3.0]
}

macro_rules! refusals {
    ($($name:ident: $left:expr, $operator:tt $right:expr;)*) => {$(
        #[test]
        #[should_panic = "could not broadcast an array of shape [3] to the shape [1]"]
        fn $name() {
            let mut left = $left;
            left $operator $right;
        }
    )*};
}

refusals! {
    a_sum_does_not_grow: m!(short()), += m!(long());
    a_difference_does_not_grow: m!(short()), -= m!(long());
    a_remainder_does_not_grow: m!(short()), %= m!(long());
    a_component_does_not_grow: m!([long(), short()]), += m!([long(), long()]);
    a_product_with_a_number_does_not_grow: m!(short()), *= long();
    a_quotient_by_a_number_does_not_grow: m!(short()), /= long();
    a_product_with_a_borrowed_number_does_not_grow: m!(short()), *= &long();
    a_product_with_a_ratio_does_not_grow: m!(short()), *= percent!(long());
    a_quotient_by_a_borrowed_ratio_does_not_grow: m!(short()), /= &percent!(long());
    a_component_times_a_number_does_not_grow: m!([long(), short()]), *= long();
    a_component_over_a_ratio_does_not_grow: m!([long(), short()]), /= percent!(long());
    a_raised_point_does_not_grow: degC!(short()), += K!(long());
    a_lowered_point_does_not_grow: degC!(short()), -= K!(long());
}

#[test]
fn the_right_side_is_broadcast() {
    let mut lengths = m!(long());
    lengths += m!(short());
    assert_eq!(lengths, m!(array![2.0, 3.0, 4.0]));
}

#[test]
fn a_factor_is_broadcast() {
    let mut lengths = m!(long());
    lengths *= array![2.0];
    assert_eq!(lengths, m!(array![2.0, 4.0, 6.0]));
}

#[test]
fn a_plain_sum_broadcasts_either_side() {
    let expected = array![2.0, 3.0, 4.0];
    assert_eq!(m!(short()) + m!(long()), m!(expected.clone()));
    assert_eq!(m!([short()]) + m!([long()]), m!([expected]));
}

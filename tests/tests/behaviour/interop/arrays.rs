//! An ndarray under one unit, and its elements.

use crate::support::for_all;
use ndarray::{Array1, array};
use proptest::collection::vec;
use units_si::prelude::*;

#[test]
fn get_gives_an_element_or_none() {
    let grid = km!(array![[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!([grid.get((1, 0)), grid.get((0, 2))], [Some(m!(3000.0)), None]);
}

#[test]
fn iteration_follows_the_indices_and_not_the_memory() {
    let grid = m!(array![[1, 2], [3, 4]].reversed_axes());
    let expected = [m!(1), m!(3), m!(2), m!(4)];
    assert_eq!(Vec::from_iter(grid.iter()), expected);
    assert_eq!(Vec::from_iter(&grid), expected);
    assert_eq!(Vec::from_iter(grid), expected);
}

#[test]
fn quantities_collect_into_an_array() {
    let lengths: Length<Array1<f64>> = [m!(2.0), km!(1.0)].into_iter().collect();
    assert_eq!(lengths.into_stored(), array![2.0, 1000.0]);
}

#[test]
fn the_sum_and_the_mean_are_those_of_ndarray() {
    for_all(200, vec(-1e6..1e6_f32, 1..40), |numbers| {
        let numbers = Array1::from(numbers);
        let masses = kg!(numbers.clone());
        assert_eq!(masses.sum().stored(), numbers.sum());
        assert_eq!(masses.mean().map(Mass::stored), numbers.mean());
    });
}

#[test]
fn the_mean_counts_every_axis() {
    assert_eq!(m!(array![[1.0, 2.0], [3.0, 10.0]]).mean(), Some(m!(4.0)));
}

#[test]
fn an_empty_array_sums_to_zero_and_has_no_mean() {
    let nothing = m!(Array1::<f64>::zeros(0));
    assert_eq!((nothing.sum(), nothing.mean()), (m!(0.0), None));
}

#[test]
fn a_number_scales_each_element_and_keeps_the_kind() {
    let doses = Sv!(array![2.0, 6.0]);
    assert_eq!(doses.clone().mul_scalar(3.0), Sv!(array![6.0, 18.0]));
    assert_eq!(doses.div_scalar(2.0), Sv!(array![1.0, 3.0]));
}

#[test]
fn a_scalar_quantity_scales_each_element_and_changes_the_kind() {
    let forces = N!(array![2.0, 6.0]);
    assert_eq!(forces.clone().mul_scalar(km!(2.0)), J!(array![4000.0, 12000.0]));
    assert_eq!(forces.div_scalar(q!(2.0 m^2)), Pa!(array![1.0, 3.0]));
}

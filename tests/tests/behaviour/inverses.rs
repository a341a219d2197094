//! The inverse and the determinant of a tensor.

use crate::support::for_all;
use nalgebra::SMatrix;
use proptest::array::uniform;
use proptest::prelude::*;
use std::array::from_fn;
use units_si::bounds::HasDeterminant;
use units_si::{Float, Quantity, Tensor, prelude::*, tensor};

fn tensor<T: Float, const N: usize>(rows: [[T; N]; N]) -> tensor::Strain<[[T; N]; N]> {
    Quantity::<Tensor<_>, _>::from_stored(rows)
}

fn inverse<T: Float, const N: usize>(rows: [[T; N]; N]) -> Option<[[T; N]; N]> {
    tensor(rows).inverse().map(Quantity::stored)
}

/// A sound matrix, often sparse or with entries like rounding, keeps its inverse in any units.
fn agrees_with_nalgebra<const N: usize>()
where
    [f64; N]: HasDeterminant,
{
    let entry = prop_oneof![4 => -1.0..1.0, 2 => Just(0.0), 1 => -1e-17..1e-17];
    let powers = || uniform::<_, N>(-20..=20);
    for_all(400, (uniform::<_, N>(uniform::<_, N>(entry)), powers(), powers()), |case| {
        let (rows, row_powers, column_powers): ([[f64; N]; N], [i32; N], [i32; N]) = case;
        let bare = nalgebra::DMatrix::from_fn(N, N, |i, j| rows[i][j]).lu();
        let Some(expected) = bare.try_inverse().filter(|it| it.norm() < 1e3) else { return };
        let scale = |i: usize, j: usize| 10_f64.powi(row_powers[i] + column_powers[j]);
        let scaled: [[f64; N]; N] = from_fn(|i| from_fn(|j| rows[i][j] * scale(i, j)));

        let found = inverse(scaled).unwrap();
        let found = SMatrix::<f64, N, N>::from_fn(|i, j| found[i][j] * scale(j, i));
        assert!((found - &expected).norm() < 1e-11 * expected.norm(), "{found} {expected}");

        let determinant = bare.determinant() * (0..N).map(|i| scale(i, i)).product::<f64>();
        assert!((tensor(scaled).determinant().stored() / determinant - 1.0).abs() < 1e-9);
    });
}

#[test]
fn every_size_agrees_with_nalgebra_in_any_units() {
    agrees_with_nalgebra::<1>();
    agrees_with_nalgebra::<2>();
    agrees_with_nalgebra::<3>();
    agrees_with_nalgebra::<4>();
    agrees_with_nalgebra::<6>();
}

/// The sum of fewer outer products than rows is singular, but for its rounding.
fn refuses_a_lower_rank<T: Float, const N: usize>() {
    let square = || uniform::<_, N>(uniform::<_, N>(-5..=5));
    for_all(400, (square(), square(), uniform::<_, N>(-5..=5)), |(left, right, powers)| {
        let entry = |i: usize, j: usize| -> i32 { (1..N).map(|k| left[i][k] * right[k][j]).sum() };
        let rows: [[T; N]; N] = from_fn(|i| {
            from_fn(|j| T::of(f64::from(entry(i, j)) * 10_f64.powi(powers[i] + powers[j])))
        });
        assert_eq!(inverse(rows), None);
    });
}

#[test]
fn what_is_singular_but_for_rounding_has_no_inverse() {
    refuses_a_lower_rank::<f64, 2>();
    refuses_a_lower_rank::<f64, 3>();
    refuses_a_lower_rank::<f32, 3>();
    refuses_a_lower_rank::<f32, 6>();
    assert_eq!(inverse([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]]), None);
}

#[test]
fn zeros_can_make_a_tensor_singular() {
    assert_eq!(inverse([[0.0]]), None);
    assert_eq!(inverse([[1.0, 2.0, 3.0], [0.3, 0.0, 0.0], [0.7, 0.0, 0.0]]), None);
    assert_eq!(tensor([[0.0; 4]; 4]).determinant().stored(), 0.0);
    assert_eq!(tensor([[1.0; 4]; 4]).determinant().stored(), 0.0);
}

#[test]
fn a_nearly_singular_tensor_still_has_an_inverse() {
    let tiny = 0.5_f64.powi(40);
    let huge = 1.0 / tiny;
    assert_eq!(
        inverse([[1.0, 1.0], [1.0, 1.0 + tiny]]),
        Some([[huge + 1.0, -huge], [-huge, huge]])
    );
}

#[test]
fn strong_correlations_cost_only_the_digits_that_they_must() {
    for_all(400, (0.0..12.0, uniform::<_, 3>(-1.0..1.0)), |(digits, shared): (f64, [f64; 3])| {
        // By the formula of Sherman and Morrison, which has no cancellation to speak of here.
        let own = 10_f64.powf(-digits);
        let total = own + shared.iter().map(|it| it * it).sum::<f64>();
        let shared = SMatrix::<f64, 3, 1>::from(shared) * SMatrix::<f64, 1, 3>::from(shared);
        let expected = (SMatrix::identity() - shared / total) / own;

        let found = inverse((shared + SMatrix::identity() * own).data.0).unwrap();
        let error = (SMatrix::from(found) - expected).norm() / expected.norm();
        assert!(error < 16.0 * f64::EPSILON * total / own, "{error}");
    });
}

#[test]
fn the_whole_range_of_a_float_is_usable() {
    // A molecule's moment of inertia is this small, and its determinant is no `f32`.
    let tiny = 0.5_f32.powi(100);
    assert_eq!(inverse([[tiny, 0.0], [0.0, tiny]]), Some([[1.0 / tiny, 0.0], [0.0, 1.0 / tiny]]));
    let wide = tensor([[0.0, tiny, 0.0], [1.0 / tiny, 0.0, 0.0], [0.0, 0.0, 1.0 / tiny]]);
    assert_eq!(wide.determinant().stored(), -1.0 / tiny);
    let subnormal = f64::MIN_POSITIVE / 2.0;
    assert_eq!(inverse([[subnormal]]), Some([[1.0 / subnormal]]));
    assert_eq!(tensor([[5e-324]]).determinant().stored(), 5e-324);
}

#[test]
fn what_is_not_finite_has_no_inverse() {
    for bad in [f64::NAN, f64::INFINITY] {
        assert_eq!(inverse([[1.0, bad], [0.0, 1.0]]), None);
        assert!(tensor([[1.0, bad], [0.0, 1.0]]).determinant().is_nan());
    }
    assert_eq!(inverse([[5e-324]]), None);
    assert_eq!(inverse([[1e-10_f32, 1e10, 0.0], [0.0, 1e-10, 1e10], [0.0, 0.0, 1e-10]]), None);
}

#[test]
fn the_kinds_follow_the_size() {
    let lengths = m!(glam::DMat3::from_cols_array(&[2.0, 0.0, 0.0, 1.0, 4.0, 0.0, 0.0, 0.0, 8.0]));
    let volume: Volume = lengths.determinant();
    assert_eq!(volume, q!(64.0 m^3));
    let back = lengths.inverse().unwrap().dot(m!(glam::DVec3::new(3.0, 4.0, 8.0)));
    assert_eq!(back.stored(), glam::DVec3::ONE);
}

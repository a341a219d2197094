//! Matrices between states.

use super::{CAPSULE, Capsule, Track, change, rate, track};
use crate::support::for_all;
use nalgebra::SMatrix;
use proptest::array::uniform;
use units_si::prelude::*;
use units_si::state::{Change, Covariance, Dual, Matrix, Rate, Record};

type Square = Matrix<Capsule, Capsule>;

/// Whole numbers, so that every order of a sum gives the same.
fn wholes<const R: usize, const C: usize>()
-> impl proptest::strategy::Strategy<Value = [[f64; C]; R]> {
    use proptest::strategy::Strategy;
    uniform(uniform((-9..=9).prop_map(f64::from)))
}

#[test]
fn a_matrix_goes_to_nalgebra_and_back() {
    let matrix = Matrix::<Track, Capsule>::ZERO.with(Track::speed, Capsule::position.x(), Hz!(7.0));
    let mut bare = SMatrix::<f64, 2, 5>::zeros();
    bare[(1, 0)] = 7.0;
    assert_eq!(matrix.to_nalgebra(), bare);
    assert_eq!(Matrix::from_nalgebra(bare), matrix);
    assert_eq!(matrix.stored(), [[0.0; 5], [7.0, 0.0, 0.0, 0.0, 0.0]]);
    assert_ne!(matrix, Matrix::default());
    assert_eq!(
        Matrix::<Dual<Capsule>, _>::IDENTITY.to_nalgebra(),
        SMatrix::<f64, 5, 5>::identity()
    );
}

#[test]
fn arithmetic_agrees_with_nalgebra() {
    for_all(32, (wholes(), wholes(), wholes(), wholes()), |(a, b, c, [x])| {
        let [a, b] = [a, b].map(Matrix::<Track, Capsule>::from_stored);
        let c = Square::from_stored(c);
        let [bare_a, bare_b] = [a, b].map(Matrix::to_nalgebra);
        assert_eq!((a + b).to_nalgebra(), bare_a + bare_b);
        assert_eq!((a - b).to_nalgebra(), bare_a - bare_b);
        assert_eq!((-a / 4.0).to_nalgebra(), -bare_a / 4.0);
        assert_eq!(
            [a * 3.0, 3.0 * a, a.mul_scalar(3.0)].map(Matrix::to_nalgebra),
            [bare_a * 3.0; 3]
        );
        assert_eq!((a * c).to_nalgebra(), bare_a * c.to_nalgebra());
        assert_eq!(a.transpose().to_nalgebra(), bare_a.transpose());

        let image: [f64; 2] = (bare_a * SMatrix::<f64, 5, 1>::from(x)).into();
        assert_eq!((a * Capsule::from_stored(x)).stored(), image);
        assert_eq!((a * Change::from_stored(x)).stored(), image);
    });
}

#[test]
fn the_inverse_agrees_with_nalgebra_across_twenty_powers_of_ten() {
    let powers = || uniform::<_, 5>(-10..=10);
    for_all(200, (wholes(), powers(), powers()), |(rows, row_powers, column_powers)| {
        let bare = Square::from_stored(rows).to_nalgebra();
        let scales =
            |powers: [i32; 5]| SMatrix::from_diagonal(&powers.map(|it| 10_f64.powi(it)).into());
        let found =
            Square::from_nalgebra(scales(row_powers) * bare * scales(column_powers)).inverse();
        // The determinant is whole.
        if bare.determinant().abs() < 0.5 {
            return assert_eq!(found, None);
        }
        let expected = bare.try_inverse().unwrap();
        let found = scales(column_powers) * found.unwrap().to_nalgebra() * scales(row_powers);
        assert!((found - expected).norm() < 1e-10 * expected.norm());
    });
}

#[test]
fn a_singular_covariance_has_no_inverse() {
    assert_eq!(change(0.1, 7e-20).outer(change(0.1, 7e-20)).inverse(), None);
    assert_eq!(Square::ZERO.inverse(), None);
}

#[test]
fn an_inverse_swaps_the_spaces() {
    let weight = Covariance::from_deviations(change(2.0, 4.0)).inverse().unwrap();
    assert_eq!(weight.get(Track::speed, Track::speed), q!(0.0625 s^2/m^2));
    assert_eq!(change(6.0, 16.0).dot(weight * change(6.0, 16.0)), 25.0);
}

#[test]
fn a_block_has_the_shape_of_its_fields() {
    let matrix = Square::ZERO
        .with(Capsule::position, Capsule::velocity, s!([[1.0, 2.0], [3.0, 4.0]]))
        .with(Capsule::velocity, Capsule::skin, q!([5.0, 6.0] m/(s*K)))
        .with(Capsule::skin, Capsule::position, q!([7.0, 8.0] K/m))
        .with(Capsule::skin, Capsule::skin, q!(9.0));
    let rows = [
        [0.0, 0.0, 1.0, 2.0, 0.0],
        [0.0, 0.0, 3.0, 4.0, 0.0],
        [0.0, 0.0, 0.0, 0.0, 5.0],
        [0.0, 0.0, 0.0, 0.0, 6.0],
        [7.0, 8.0, 0.0, 0.0, 9.0],
    ];
    assert_eq!(matrix.stored(), rows);
    assert_eq!(matrix.get(Capsule::position, Capsule::velocity), s!([[1.0, 2.0], [3.0, 4.0]]));
    assert_eq!(matrix.get(Capsule::position.y(), Capsule::velocity), s!([3.0, 4.0]));
    assert_eq!(matrix.get(Capsule::position, Capsule::velocity.y()), s!([2.0, 4.0]));
    assert_eq!(matrix.transpose().get(Capsule::velocity.x(), Capsule::position.y()), s!(3.0));

    let diagonal = matrix.with_diagonal(Capsule::position, Capsule::velocity, s!(2.0));
    assert_eq!(diagonal.get(Capsule::position, Capsule::velocity), s!([[2.0, 0.0], [0.0, 2.0]]));
}

#[test]
fn a_matrix_counts_a_point_from_its_origin() {
    assert_eq!((Square::IDENTITY * 2.0 * CAPSULE).skin.above_origin(), K!(546.3));
}

#[test]
fn a_covariance_comes_from_deviations_and_gives_them_back() {
    let spread = Covariance::from_deviations(change(-3.0, 2.0));
    assert_eq!(spread.stored(), [[9.0, 0.0], [0.0, 4.0]]);
    let spread = spread.with_symmetric(Track::speed, Track::range, q!(1.0 m^2/s));
    assert_eq!(spread.stored(), [[9.0, 1.0], [1.0, 4.0]]);
    assert_eq!(spread.deviations(), change(3.0, 2.0));
}

#[test]
fn a_symmetric_block_is_mirrored() {
    let spread = Covariance::<Capsule>::ZERO
        .with_symmetric(Capsule::position, Capsule::velocity, q!([[1.0, 2.0], [3.0, 4.0]] m^2/s))
        .with_symmetric(Capsule::position, Capsule::position, q!([[5.0, 0.0], [6.0, 7.0]] m^2));
    let across = spread.get(Capsule::velocity, Capsule::position);
    assert_eq!(across, q!([[1.0, 3.0], [2.0, 4.0]] m^2/s));
    assert_eq!(spread.get(Capsule::position, Capsule::position), q!([[5.0, 6.0], [6.0, 7.0]] m^2));
}

#[test]
fn an_outer_product_has_a_row_for_each_number_of_the_left() {
    let product = change(2.0, 3.0).outer(rate(5.0, 7.0).above_origin());
    assert_eq!(product.stored(), [[10.0, 14.0], [15.0, 21.0]]);
    assert_eq!(product.get(Track::range, Rate::<Track>::speed), q!(14.0 m^2/s^2));
}

#[test]
fn a_system_matrix_gives_a_rate_and_a_step() {
    let spring = Matrix::<Rate<Track>, Track>::ZERO
        .with(Rate::<Track>::range, Track::speed, q!(1.0))
        .with(Rate::<Track>::speed, Track::range, q!(-4.0 s^-2));
    assert_eq!(spring * track(2.0, 3.0), rate(3.0, -8.0));
    let step: Matrix<Track, Track> = spring.over(ms!(500.0));
    assert_eq!(step.stored(), [[0.0, 0.5], [-2.0, 0.0]]);
}

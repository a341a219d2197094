//! Vectors and tensors. Small whole components keep every float exact.

mod directions;

use crate::support::for_all;
use proptest::array::uniform3;
use proptest::prelude::*;
use units_si::prelude::*;
use units_si::{OneAxis, tensor, vector};

fn components() -> impl Strategy<Value = [f64; 3]> {
    uniform3((-20..=20).prop_map(f64::from))
}

/// A test for each identity, on three vectors of different dimensions.
macro_rules! identities {
    ($($name:ident |$a:ident, $b:ident, $c:pat_param| $law:expr;)*) => {$(
        #[test]
        fn $name() {
            for_all(500, uniform3(components()), |[a, b, c]| {
                let ($a, $b, $c) = (m!(a), kg!(b), s!(c));
                $law;
            });
        }
    )*};
}

identities! {
    dot_commutes_and_cross_anticommutes |a, b, _|
        assert_eq!((a.dot(b), a.cross(b)), (b.dot(a), -b.cross(a)));
    the_scalar_triple_product_is_cyclic |a, b, c|
        assert_eq!(a.dot(b.cross(c)), c.dot(a.cross(b)));
    the_vector_triple_product_expands |a, b, c|
        assert_eq!(a.cross(b.cross(c)), b * a.dot(c) - a.dot(b) * c);
    lagranges_identity_holds |a, b, _|
        assert_eq!(a.cross(b).dot(a.cross(b)), a.dot(a) * b.dot(b) - a.dot(b).powi::<2>());
    an_outer_product_projects_from_either_side |a, b, c| {
        let tensor = a.outer(b);
        assert_eq!((tensor.dot(c), c.dot(tensor)), (a * b.dot(c), c.dot(a) * b));
    };
    an_outer_product_has_the_reverse_as_transpose_and_dot_as_trace |a, b, _| {
        let tensor = a.outer(b);
        assert_eq!((tensor.transpose(), tensor.trace()), (b.outer(a), a.dot(b)));
    };
    outer_products_contract |a, b, c| {
        let tensor = a.outer(b);
        assert_eq!(tensor.dot(c.outer(a)), a.outer(a) * b.dot(c));
    };
    components_rebuild_the_vector |a, _b, _|
        assert_eq!(vector::Position::from_components(a.components()), 2.0 * a + a * 2.0 - a * 3.0);
}

#[test]
fn the_cross_product_is_right_handed() {
    let moment: vector::MomentOfForce = m!([2.0, 0.0, 0.0]).cross(N!([0.0, 3.0, 0.0]));
    assert_eq!(moment.to_string(), "[0, 0, 6] N*m");
}

#[test]
fn a_tensor_prints_row_by_row() {
    assert_eq!(km!([[1.0, 2.0], [3.0, 4.0]]).display(q!(km)).to_string(), "[[1, 2], [3, 4]] km");
}

#[test]
fn magnitude_and_direction_span_the_whole_range() {
    for scale in [1.0, 2_f64.powi(1000), 2_f64.powi(-1000), f64::from_bits(1)] {
        let vector = m!([3.0 * scale, 4.0 * scale]);
        assert_eq!(
            (vector.magnitude(), vector.direction().unwrap().stored()),
            (m!(5.0 * scale), [0.6, 0.8])
        );
    }
    for scale in [2_f32.powi(120), 2_f32.powi(-120), f32::from_bits(1)] {
        assert_eq!(m!([3.0 * scale, 4.0 * scale]).magnitude(), m!(5.0 * scale));
    }
}

#[test]
fn a_vector_that_is_zero_or_not_finite_has_no_direction() {
    assert_eq!(m!([f64::INFINITY, 1.0]).direction(), None);
    assert_eq!((m!([0.0; 40]).direction(), m!([f64::NAN]).direction()), (None, None));
}

#[test]
fn vectors_of_each_length_work_component_by_component() {
    // Three floats have a path of their own.
    let (a, b) = (m!([1.0, 2.0, 3.0]), m!([10.0, 40.0, 90.0]));
    assert_eq!(
        [a + b, a - b, a * 2.0, a / 2.0, -a].map(|it| it.stored()),
        [
            [11.0, 42.0, 93.0],
            [-9.0, -38.0, -87.0],
            [2.0, 4.0, 6.0],
            [0.5, 1.0, 1.5],
            [-1.0, -2.0, -3.0]
        ]
    );
    let (a, b) = (m!([1.0, 2.0]), m!([10.0, 40.0]));
    assert_eq!(
        [a + b, a - b, a * 2.0, a / 2.0].map(|it| it.stored()),
        [[11.0, 42.0], [-9.0, -38.0], [2.0, 4.0], [0.5, 1.0]]
    );
    let (a, b) = (m!([3, 6]), m!([10, 40]));
    assert_eq!(
        [a + b, a - b, a * 2, a / 3].map(|it| it.stored()),
        [[13, 46], [-7, -34], [6, 12], [1, 2]]
    );
}

#[test]
fn the_dot_product_sums_the_products_of_components() {
    assert_eq!(N!([1.0, 2.0, 3.0]).dot(m!([5.0, 7.0, 11.0])), J!(52.0));
    assert_eq!(N!([1, 2, 3, 4]).dot(m!([5, 7, 11, 13])), J!(104));
}

#[test]
fn the_cross_product_has_the_components_of_the_determinant() {
    assert_eq!(m!([1.0, 2.0, 3.0]).cross(N!([5.0, 7.0, 11.0])).stored(), [1.0, 4.0, -3.0]);
}

#[test]
fn the_outer_product_has_a_row_for_each_component_on_the_left() {
    assert_eq!(m!([2.0, 3.0]).outer(N!([5.0, 7.0])).stored(), [[10.0, 14.0], [15.0, 21.0]]);
}

#[test]
fn vectors_sum_from_zero() {
    let total: vector::Force<[f64; 2]> = [N!([1.0, 2.0]), N!([10.0, 40.0])].iter().sum();
    assert_eq!([total, vector::Force::ZERO].map(|it| it.stored()), [[11.0, 42.0], [0.0; 2]]);
}

#[test]
fn a_scalar_quantity_scales_a_vector() {
    let position = m!([2.0, 6.0]);
    assert_eq!([position * kg!(2.0), kg!(2.0) * position], [q!([4.0, 12.0] kg*m); 2]);
    assert_eq!(position / s!(2.0), q!([1.0, 3.0] m/s));
}

#[test]
fn a_vector_on_one_axis_keeps_its_sign() {
    let down = km!(OneAxis(-3.0));
    assert_eq!((down + down * 2.0).stored(), OneAxis(-9000.0));
    assert_eq!((down.magnitude(), down.direction().unwrap().stored()), (m!(3000.0), OneAxis(-1.0)));
    assert_eq!(vector::Position::<OneAxis<f64>>::ZERO.stored(), OneAxis(0.0));
}

#[test]
fn tensors_work_component_by_component() {
    let (a, b) = (Pa!([[1, 2], [3, 4]]), Pa!([[10, 30], [50, 70]]));
    assert_eq!(
        [a + b, a - b, a * 2, b / 10, -a].map(|it| it.stored()),
        [
            [[11, 32], [53, 74]],
            [[-9, -28], [-47, -66]],
            [[2, 4], [6, 8]],
            [[1, 3], [5, 7]],
            [[-1, -2], [-3, -4]]
        ]
    );
}

#[test]
fn a_scalar_quantity_scales_a_tensor() {
    let stress = Pa!([[2, 4], [6, 8]]);
    assert_eq!([stress * s!(3), s!(3) * stress].map(|it| it.stored()), [[[6, 12], [18, 24]]; 2]);
    assert_eq!((stress / s!(2)).stored(), [[1, 2], [3, 4]]);
}

#[test]
fn a_tensor_is_made_of_its_rows() {
    let rows = [[Pa!(1), Pa!(2)], [Pa!(3), Pa!(4)]];
    let stress = tensor::Stress::<[[i32; 2]; 2]>::from_components(rows);
    assert_eq!((stress.stored(), stress.components()), ([[1, 2], [3, 4]], rows));
}

#[test]
fn tensors_multiply_as_matrices() {
    let (a, b) = (Pa!([[1, 2], [3, 4]]), m!([[5, 6], [7, 8]]));
    assert_eq!(a.dot(b).stored(), [[19, 22], [43, 50]]);
    assert_eq!([a.dot(m!([5, 6])).stored(), m!([5, 6]).dot(a).stored()], [[17, 39], [23, 34]]);
}

#[test]
fn a_tensors_magnitude_is_the_frobenius_norm() {
    assert_eq!(Pa!([[3.0, 4.0], [0.0, 12.0]]).magnitude(), Pa!(13.0));
}

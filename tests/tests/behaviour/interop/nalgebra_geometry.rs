//! Directions and rotations in nalgebra.

use nalgebra::{Complex, Quaternion, UnitComplex, UnitQuaternion, Vector2, Vector3};
use units_si::prelude::*;
use units_si::vector;

#[test]
fn a_vector_times_a_scalar_is_a_vector_quantity_from_either_side() {
    let direction = Vector2::new(1.0, -2.0);
    let forces: [vector::Force<Vector2<f64>>; 2] = [direction * N!(3.0), N!(3.0) * direction];
    assert_eq!(forces, [N!(Vector2::new(3.0, -6.0)); 2]);
}

#[test]
fn an_axis_is_a_direction() {
    let up = Vector3::<f64>::z_axis();
    assert_eq!([up * N!(3.0), N!(3.0) * up], [N!(Vector3::new(0.0, 0.0, 3.0)); 2]);
    assert_eq!(N!(Vector3::new(1.0, 2.0, 5.0)).dot(up), N!(5.0));
}

#[test]
fn products_with_a_plain_vector_are_those_of_nalgebra() {
    let (a, b) = (Vector3::new(1.0, 2.0, 3.0), Vector3::new(5.0, 7.0, 11.0));
    assert_eq!(N!(a).dot(b), N!(a.dot(&b)));
    assert_eq!(N!(a).cross_direction(b), N!(a.cross(&b)));
}

/// A third of a turn about the diagonal takes x to y, y to z and z to x.
#[test]
#[allow(clippy::op_ref, reason = "a reference has an impl of its own")]
fn a_rotation_in_space_turns_a_vector() {
    let turn = UnitQuaternion::new_unchecked(Quaternion::new(0.5, 0.5, 0.5, 0.5));
    let matrix = turn.to_rotation_matrix();
    let force = N!(Vector3::new(1.0, 2.0, 3.0));
    let turned = N!(Vector3::new(3.0, 1.0, 2.0));
    assert_eq!([turn * force, &turn * force, matrix * force, &matrix * force], [turned; 4]);
}

#[test]
#[allow(clippy::op_ref, reason = "a reference has an impl of its own")]
fn a_rotation_in_the_plane_turns_a_vector() {
    let quarter = UnitComplex::new_unchecked(Complex::new(0.0_f32, 1.0));
    let place = m!(Vector2::new(1.0, 2.0));
    let turned = [quarter * place, &quarter * place, quarter.to_rotation_matrix() * place];
    assert_eq!(turned, [m!(Vector2::new(-2.0, 1.0)); 3]);
}

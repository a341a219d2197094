//! Plain arrays as directions, components by name, and maps of the stored value.

use super::components;
use crate::support::for_all;
use units_si::prelude::*;
use units_si::{Kind, OneAxis, Quantity, Vector, vector};

#[test]
fn the_axes_are_the_first_three_components() {
    let place = km!([1.0, 2.0, 3.0]);
    assert_eq!([place.x(), place.y(), place.z()], [m!(1000.0), m!(2000.0), m!(3000.0)]);
    let place = m!([1, 2, 3, 4]);
    assert_eq!([place.x(), place.y(), place.z()], [m!(1), m!(2), m!(3)]);
}

#[test]
fn a_short_vector_has_the_axes_that_it_reaches() {
    assert_eq!([m!([1, 2]).x(), m!([1, 2]).y(), m!(OneAxis(-3)).x()], [m!(1), m!(2), m!(-3)]);
}

#[test]
fn an_array_times_a_scalar_is_a_vector_from_either_side() {
    let forces: [vector::Force; 2] = [[1.0, 0.0, -2.0] * kN!(3.0), kN!(3.0) * [1.0, 0.0, -2.0]];
    assert_eq!(forces, [N!([3000.0, 0.0, -6000.0]); 2]);
}

#[test]
fn a_plain_vector_acts_as_a_dimensionless_one() {
    for_all(200, (components(), components()), |(force, plain)| {
        let force = N!(force);
        let typed = vector::Direction::from_stored(plain);
        assert_eq!(force.dot(plain), force.dot(typed));
        assert_eq!(force.cross_direction(plain), force.cross(typed));
        assert_eq!(plain * kg!(3.0), typed * kg!(3.0));
    });
}

#[test]
fn a_plain_vector_keeps_any_kind() {
    fn across<K: Kind>(size: Quantity<K>) -> (Quantity<Vector<K>, [f64; 3]>, Quantity<K>) {
        let turned = ([1.0, 0.0, 0.0] * size).cross_direction([0.0, 1.0, 0.0]);
        (turned, turned.dot([0.0, 0.0, 1.0]))
    }
    assert_eq!(across(Sv!(2.0)), (Sv!([0.0, 0.0, 2.0]), Sv!(2.0)));
}

#[test]
fn a_tensor_applies_its_rows_to_a_plain_vector() {
    assert_eq!(Pa!([[1, 2], [3, 4]]).dot([5, 6]), Pa!([17, 39]));
}

#[test]
fn cross_infers_its_argument_from_the_kind() {
    let forces = [N!([0.0, 1.0, 0.0]), N!([0.0, 2.0, 0.0])];
    let moment = m!([2.0, 0.0, 0.0]).cross::<kind::Force>(forces.iter().sum());
    assert_eq!(moment.stored(), [0.0, 0.0, 6.0]);
}

#[test]
fn map_stored_keeps_the_kind_and_may_change_the_value_type() {
    let flat: vector::Force<[f64; 2]> = kN!([1.0, 2.0, 3.0]).map_stored(|[x, _, z]| [z, x]);
    assert_eq!(flat.stored(), [3000.0, 1000.0]);
}

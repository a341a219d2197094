//! Games, robots and arrays of measurements.
//! Needs the `glam`, `nalgebra`, `ndarray` and `num-complex` features, and those crates.
use glam::{Quat, Vec3};
use nalgebra::{Rotation3, Vector3};
use ndarray::array;
use num_complex::Complex64;
use units_si::prelude::*;
use units_si::{Point, vector};

mod scene {
    use units_si::prelude::*;

    units_si::quantity! {
        pub system Scene: units_si::Si;
        /// Places in the world are points: they subtract, and do not add.
        origin vector World: Length;
    }
}
use scene::World;

#[test]
fn main() {
    // A plain vector is a direction.
    let velocity: vector::Velocity<Vec3> = Vec3::X * q!(3.0_f32 m/s);
    assert_eq!(velocity.dot(Vec3::X), q!(3.0 m/s));
    assert_eq!((velocity.x(), velocity.y()), (q!(3.0 m/s), q!(0.0 m/s)));

    // A rotation keeps the type.
    let turned: vector::Velocity<Vec3> =
        Quat::from_rotation_z(std::f32::consts::FRAC_PI_2) * velocity;
    assert_eq!(format!("{:.3}", turned.y()), "3.000 m/s");
    let push = vector::Force::new(Vector3::new(2.0, 0.0, 0.0), q!(N));
    let turn = Rotation3::from_axis_angle(&Vector3::z_axis(), std::f64::consts::FRAC_PI_2);
    assert_eq!(format!("{:.3}", (turn * push).y()), "2.000 N");

    // For any other linear map.
    assert_eq!(velocity.map_stored(|v| v.with_x(0.0)).magnitude(), q!(0.0 m/s));

    let start: Point<World, Vec3> = World + m!(Vec3::new(1.0, 4.0, 0.0));
    let end = start + velocity * s!(1.0);
    let moved: vector::Displacement<Vec3> = end - start;
    assert_eq!(moved.x(), m!(3.0));
    assert_eq!(start.distance(end), m!(3.0));
    assert_eq!((start.lerp(end, 0.5) - World).x(), m!(2.5));

    // A whole array under one unit.
    let speeds = Speed::new(array![1.0, 2.0, 6.0], q!(m / s));
    assert_eq!(speeds.sum(), q!(9.0 m/s));
    assert_eq!(speeds.mean(), Some(q!(3.0 m/s)));
    assert_eq!(speeds.get(2), Some(q!(6.0 m/s)));
    let distances: Length<_> = speeds.mul_scalar(s!(2.0));
    assert_eq!(distances.div_scalar(2.0).value_in(q!(m)), array![1.0, 2.0, 6.0]);

    let impedance = Resistance::new(Complex64::new(3.0, 4.0), q!(ohm));
    assert_eq!((impedance.re(), impedance.norm()), (ohm!(3.0), ohm!(5.0)));
    assert_eq!(impedance.mul_scalar(A!(2.0)).norm(), V!(10.0));
}

//! Rotations and poses.

use super::scene::{Body, Camera, World};
use crate::support::for_all;
use glam::{DMat3, DQuat, DVec3, Quat, Vec3A};
use nalgebra::{Isometry3, Point3, UnitQuaternion, Vector3};
use proptest::array::{uniform3, uniform5};
use units_si::frame::{InFrame, Place, Pose, Rotation};
use units_si::prelude::*;

macro_rules! assert_near {
    ($left:expr, $right:expr) => {{
        let (left, right) = ($left, $right);
        assert!((left - right).magnitude().stored() < 1e-5, "{left} is not {right}");
    }};
}

macro_rules! in_the_plane {
    ($($name:ident: $rotation:ty,)*) => {$(
        #[test]
        fn $name() {
            let heading = Rotation::<Body, World, $rotation>::from_angle(deg!(90.0));
            let mount = Rotation::<Camera, Body, $rotation>::from_angle(deg!(45.0));
            let step = m!([1.0, 2.0]);
            assert_near!(heading * step.in_frame(Body), m!([-2.0, 1.0]).in_frame(World));
            assert_near!(heading.inverse() * step.in_frame(World), m!([2.0, -1.0]).in_frame(Body));
            let joined = Rotation::<Camera, World, $rotation>::from_angle(deg!(135.0));
            assert_near!(heading * mount * step.in_frame(Camera), joined * step.in_frame(Camera));
            let parallel = Rotation::<Body, World, $rotation>::IDENTITY;
            assert_eq!(parallel * step.in_frame(Body), step.in_frame(World));
        }
    )*};
}

in_the_plane! {
    glam_mat2_turns: glam::Mat2,
    glam_dmat2_turns: glam::DMat2,
    older_glam_mat2_turns: glam_033::Mat2,
    nalgebra_complex_turns: nalgebra::UnitComplex<f64>,
    nalgebra_rotation2_turns: nalgebra::Rotation2<f32>,
}

macro_rules! in_space {
    ($($name:ident: $rotation:ty,)*) => {$(
        #[test]
        fn $name() {
            type Attitude = Rotation<Body, World, $rotation>;
            let quarter = deg!(90.0);
            let step = m!([1.0, 2.0, 3.0]).in_frame(Body);
            let world = |coordinates: [f64; 3]| m!(coordinates).to_float().in_frame(World);
            assert_near!(Attitude::about_x(quarter) * step, world([1.0, -3.0, 2.0]));
            assert_near!(Attitude::about_y(quarter) * step, world([3.0, 2.0, -1.0]));
            assert_near!(Attitude::about_z(quarter) * step, world([-2.0, 1.0, 3.0]));
            assert_near!(Attitude::about_z(quarter).inverse() * world([-2.0, 1.0, 3.0]), step);
            assert_eq!(Attitude::IDENTITY * step, world([1.0, 2.0, 3.0]));

            // A third of a turn about the diagonal takes each axis to the next.
            let cycle = Attitude::from_axis_angle([5.0; 3].into(), deg!(120.0)).unwrap();
            assert_near!(cycle * step, world([3.0, 1.0, 2.0]));
            let joined: Attitude = Attitude::about_z(quarter) * Rotation::about_x(quarter);
            assert_near!(joined * step, world([3.0, 1.0, 2.0]));
        }
    )*};
}

in_space! {
    glam_quat_turns: Quat,
    glam_dquat_turns: DQuat,
    glam_mat3_turns: glam::Mat3,
    glam_mat3a_turns: glam::Mat3A,
    glam_dmat3_turns: DMat3,
    older_glam_quat_turns: glam_033::Quat,
    nalgebra_quaternion_turns: UnitQuaternion<f32>,
    nalgebra_rotation3_turns: nalgebra::Rotation3<f64>,
}

#[test]
fn an_axis_needs_a_direction() {
    let about = |axis| Rotation::<Body, World, DQuat>::from_axis_angle(axis, deg!(10.0));
    assert_eq!([DVec3::ZERO, DVec3::NAN, DVec3::INFINITY].map(about), [None; 3]);
    assert_eq!(about(DVec3::Z * 1e-200), Some(Rotation::about_z(deg!(10.0))));
}

#[test]
fn an_angle_is_taken_in_the_unit_of_its_system() {
    mod chart {
        units_si::quantity! {
            pub system Chart;
            base Distance = "nmi";
            base Turn = "turn", radians 2 pi;
            origin vector Sea: Distance;
            origin vector Ship: Distance;
        }
    }
    let heading = Rotation::<chart::Ship, chart::Sea, glam::DMat2>::from_angle(
        chart::Turn::from_stored(0.25),
    );
    let ahead = heading * InFrame::new(glam::DVec2::X, chart::Ship);
    assert!(ahead.without_frame(chart::Sea).abs_diff_eq(glam::DVec2::Y, 1e-15));
}

#[test]
fn a_vector_keeps_its_own_type() {
    let attitude = Rotation::<Body, World, Quat>::new(Quat::from_xyzw(0.0, 0.0, 1.0, 0.0));
    assert_eq!(attitude * N!(Vec3A::X).in_frame(Body), N!(Vec3A::NEG_X).in_frame(World));
}

#[test]
fn a_tensor_is_turned_on_both_sides() {
    let attitude = Rotation::<Body, World, DQuat>::about_x(rad!(0.3));
    let bare = DMat3::from_cols_array(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0]);
    let matrix = DMat3::from_rotation_x(0.3);
    let expected = Pa!(matrix * bare * matrix.transpose()).in_frame(World);
    assert_near!(attitude * Pa!(bare).in_frame(Body), expected);
}

#[test]
fn poses_join_and_invert_as_isometries_do() {
    fn pose<From: units_si::Origin, To: units_si::Origin<Kind = From::Kind>>(
        isometry: Isometry3<f64>,
    ) -> Pose<units_si::Vector<From>, units_si::Vector<To>, UnitQuaternion<f64>> {
        let position = units_si::Quantity::from_stored(isometry.translation.vector);
        Pose::new(Rotation::new(isometry.rotation), Place::at(position))
    }
    for_all(64, uniform5(uniform3(-3.0..3.0)), |vectors| {
        let [a, b, c, d, seen] = vectors.map(Vector3::<f64>::from);
        let outer = Isometry3::new(a, b);
        let inner = Isometry3::new(c, d);
        let drone: Pose<Body, World, _> = pose(outer);
        let mount: Pose<Camera, Body, _> = pose(inner);
        let target: Place<World, _> = Place::at(m!((outer * inner * Point3::from(seen)).coords));
        let seen: Place<Camera, _> = Place::at(m!(seen));
        assert!((drone * mount * seen).distance(target) < pm!(1.0));
        assert!((drone * (mount * seen)).distance(target) < pm!(1.0));
        assert!(((drone * mount).inverse() * target).distance(seen) < pm!(1.0));
    });
}

#[test]
fn a_pose_shows_its_parts() {
    let place = Place::at(m!(DVec3::X));
    let pose: Pose<Body, World, DQuat> = Pose::new(Rotation::IDENTITY, place);
    assert_eq!((pose.rotation().into_inner(), pose.place()), (DQuat::IDENTITY, place));
    assert_eq!(pose, Pose::new(Rotation::IDENTITY, place));
    assert_ne!(pose, Pose::new(Rotation::about_x(deg!(1.0)), place));
    assert_ne!(pose, Pose::new(Rotation::IDENTITY, Place::default()));
    let expected =
        "Pose { rotation: Rotation(DQuat(0.0, 0.0, 0.0, 1.0)), place: [1.0, 0.0, 0.0] m }";
    assert_eq!(format!("{pose:?}"), expected);
}

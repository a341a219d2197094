//! Vectors and places in frames.

mod rotations;

use glam::{DVec2, DVec3, Vec3};
use nalgebra::Vector3;
use units_si::frame::{InFrame, Place};
use units_si::{Point, prelude::*, tensor, vector};

mod scene {
    units_si::quantity! {
        pub system Scene: units_si::Si;
        origin vector World: Length;
        origin vector Body: Length;
        origin vector Camera: Length;
    }
}
use scene::{Body, World};

type Push = vector::Force<InFrame<Body, DVec3>>;

fn push() -> Push {
    N!(DVec3::new(3.0, 4.0, 0.0)).in_frame(Body)
}

#[test]
fn formulas_keep_the_frame() {
    let arm = m!(DVec3::new(0.0, 2.0, 0.0)).in_frame(Body);
    let moment: vector::MomentOfForce<InFrame<Body, DVec3>> = arm.cross(push());
    assert_eq!(moment.without_frame(Body).stored(), DVec3::new(0.0, 0.0, -6.0));
    assert_eq!((push().dot(arm), push().magnitude()), (J!(8.0), N!(5.0)));
    assert_eq!([push(), -push() * 3.0].into_iter().sum::<Push>(), push() * -2.0);
}

#[test]
fn a_direction_has_a_frame() {
    let left = InFrame::new(DVec3::Y, Body);
    assert_eq!(left * N!(4.0) + N!(3.0) * left.map(|_| DVec3::X), push());
    assert_eq!(push().dot(-left), N!(-4.0));
    assert_eq!(push().cross_direction(left).z(), N!(3.0));
    assert_eq!(left.map(|it| it.truncate()).without_frame(Body), DVec2::Y);
}

#[test]
fn a_direction_has_the_traits_of_its_vector() {
    let ahead = InFrame::new([1, 0], Body);
    assert_ne!(ahead, -ahead);
    assert_eq!(InFrame::default(), InFrame::new([0, 0], Body));
    assert_eq!(crate::support::hash_of(&ahead), crate::support::hash_of(&[1, 0]));
    assert_eq!(format!("{ahead:?} {:.1}", InFrame::new(DVec2::X, Body)), "[1, 0] [1.0, 0.0]");
    assert_eq!(vector::Force::ZERO, N!([0.0, 0.0]).in_frame(Body));
}

#[test]
fn a_tensor_multiplies_in_its_frame() {
    let stress: tensor::Stress<_> = Pa!([[2.0, 1.0], [1.0, 4.0]]).in_frame(Body);
    let patch = q!([3.0, 0.0] m^2).in_frame(Body);
    assert_eq!(stress.dot(patch), N!([6.0, 3.0]).in_frame(Body));
    assert_eq!(patch.dot(stress), N!([6.0, 3.0]).in_frame(Body));
    assert_eq!(stress.dot(InFrame::new([0.0, 1.0], Body)), Pa!([1.0, 4.0]).in_frame(Body));
    assert_eq!(stress.dot(stress).trace(), q!(22.0 Pa^2));
}

#[test]
fn a_place_moves_by_a_vector_in_its_frame() {
    let start: Place<World, [f64; 2]> = Place::at(km!([1.0, 2.0]));
    let end = start + q!([3.0, 4.0] m/s).in_frame(World) * s!(2.0);
    assert_eq!(end - start, m!([6.0, 8.0]).in_frame(World));
    assert_eq!(end, World + m!([1006.0, 2008.0]).in_frame(World));
    assert_eq!(end.distance(start), m!(10.0));
}

#[test]
fn a_point_becomes_a_place_and_back() {
    let point: Point<World, [f64; 2]> = World + m!([1.0, 2.0]);
    assert_eq!(point.in_frame(World), Place::at(m!([1.0, 2.0])));
    assert_eq!(point.in_frame(World).without_frame(World), point);
}

#[test]
fn text_is_that_of_the_bare_value() {
    assert_eq!(push().to_string(), "[3, 4, 0] N");
    assert_eq!(push().display(q!(mN)).to_string(), "[3000, 4000, 0] mN");
    assert_eq!("[3, 4, 0] N".parse(), Ok(push()));
    let place: Place<World, Vector3<f32>> = "[1, 2, 3] km".parse().unwrap();
    assert_eq!(place.to_string(), "[1000, 2000, 3000] m");
}

#[test]
fn stored_forms_are_those_of_the_bare_value() {
    let framed = (push(), Place::<World>::at(m!([1.0, 2.0, 3.0])), InFrame::new([1.0, 0.0], Body));
    let json = r#"["[3, 4, 0] N","[1, 2, 3] m",[1.0,0.0]]"#;
    assert_eq!(serde_json::to_string(&framed).unwrap(), json);
    assert_eq!(serde_json::from_str(json).ok(), Some(framed));

    let bytes = postcard::to_allocvec(&([3.0, 4.0, 0.0], [1.0, 2.0, 3.0], [1.0, 0.0])).unwrap();
    assert_eq!(postcard::to_allocvec(&framed).unwrap(), bytes);
    assert_eq!(postcard::from_bytes(&bytes), Ok(framed));
}

macro_rules! approximate {
    ($($name:ident $approx:ident,)*) => {$(
        #[test]
        fn $name() {
            let [exact, near, far] = [0.3, 0.1 + 0.2, 0.31].map(|x| N!([x, 1.0]).in_frame(Body));
            $approx::assert_abs_diff_eq!(exact, near);
            $approx::assert_relative_eq!(exact, near);
            $approx::assert_ulps_eq!(exact, near);
            $approx::assert_abs_diff_ne!(exact, far);
            $approx::assert_relative_ne!(exact, far);
            $approx::assert_ulps_ne!(exact, far);
            $approx::assert_relative_eq!(exact, far, max_relative = 0.1);
        }
    )*};
}

approximate! {
    approx_07_compares_framed_arrays approx,
    approx_05_compares_framed_arrays approx_05,
}

#[test]
fn approx_compares_framed_vectors_of_other_crates() {
    let near = push() + N!(DVec3::X * 4e-16).in_frame(Body);
    approx::assert_relative_eq!(push().by_component(), near.by_component());
    approx_05::assert_relative_eq!(push(), near);
    let ahead = InFrame::new(Vector3::new(1.0, 0.0, 0.0), Body);
    approx_05::assert_relative_eq!(ahead, ahead.map(|it| it * (1.0 + f64::EPSILON)));
    approx_05::assert_relative_ne!(ahead, -ahead);
}

#[test]
fn framed_values_cast_to_their_numbers() {
    let places: [Place<World, [f32; 2]>; 2] = bytemuck::cast([1.0_f32, 2.0, 3.0, 4.0]);
    assert_eq!(places[1], Place::at(m!([3.0, 4.0])));
    assert_eq!(
        <InFrame<Body, [u8; 2]> as bytemuck::Zeroable>::zeroed(),
        InFrame::new([0, 0], Body)
    );
    assert_eq!(size_of::<vector::Force<InFrame<Body, Vec3>>>(), 12);
}

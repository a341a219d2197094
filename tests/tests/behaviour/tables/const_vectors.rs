//! Literals of other crates' vectors, as consts.

use nalgebra::{Matrix2, Vector2, Vector3};
use num_complex::Complex;
use units_si::prelude::*;

#[test]
fn of_glam() {
    use glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};
    const GRAVITY: vector::Acceleration<Vec3> = q!({ Vec3::new(0.0, -9.81, 0.0) } m/s^2);
    const OLDER: vector::Position<glam_033::Vec2> = km!(glam_033::Vec2::new(1.0, 2.0));
    assert_eq!(GRAVITY.stored(), Vec3::new(0.0, -9.81, 0.0));
    assert_eq!(OLDER.stored(), glam_033::Vec2::new(1e3, 2e3));
    macro_rules! each {
        ($($vector:ident($($component:literal),*))*) => {$(
            let stored = const { km!($vector::new($($component),*)) }.stored();
            assert_eq!(stored, $vector::new($($component),*) * 1e3);
        )*};
    }
    each!(Vec2(1.0, 2.0) Vec3A(1.0, 2.0, 3.0) Vec4(1.0, 2.0, 3.0, 4.0));
    each!(DVec2(1.0, 2.0) DVec3(1.0, 2.0, 3.0) DVec4(1.0, 2.0, 3.0, 4.0));
}

#[test]
fn of_nalgebra() {
    const REACH: vector::Position<Vector3<f64>> = km!(Vector3::new(1.0, 2.0, 3.0));
    const WHOLE: vector::Position<Vector2<i32>> = km!(Vector2::new(4, 5));
    assert_eq!(REACH.stored(), Vector3::new(1e3, 2e3, 3e3));
    assert_eq!(WHOLE.stored(), Vector2::new(4000, 5000));
}

#[test]
fn other_numbers_are_still_inferred() {
    let wave = km!(Vector2::new(Complex::new(1.0, 2.0), Complex::new(3.0, 4.0)));
    assert_eq!(wave.stored().y, Complex::new(3e3, 4e3));
    let stress: tensor::Stress<Matrix2<Complex<f64>>> = kPa!(Matrix2::identity());
    assert_eq!(stress.stored().m22, Complex::new(1e3, 0.0));
}

//! Directions and rotations, in each version of glam.

macro_rules! tests {
    ($($glam:ident)*) => {$(
        mod $glam {
            use ::$glam::{DMat2, DMat3, DQuat, DVec2, DVec3, Mat2, Mat3, Mat3A, Quat};
            use ::$glam::{Vec2, Vec3, Vec3A};
            use units_si::prelude::*;
            use units_si::vector;

            #[test]
            fn a_vector_times_a_scalar_is_a_vector_quantity_from_either_side() {
                let direction = Vec3::new(1.0, 0.0, -2.0);
                let forces: [vector::Force<Vec3>; 2] = [direction * N!(3.0), N!(3.0) * direction];
                assert_eq!(forces, [N!(Vec3::new(3.0, 0.0, -6.0)); 2]);
                assert_eq!(DVec2::Y * km!(2.0), m!(DVec2::new(0.0, 2000.0)));
            }

            #[test]
            fn products_with_a_plain_vector_are_those_of_glam() {
                let (a, b) = (Vec3::new(1.0, 2.0, 3.0), Vec3::new(5.0, 7.0, 11.0));
                assert_eq!(N!(a).dot(b), N!(a.dot(b)));
                assert_eq!(N!(a).cross_direction(b), N!(a.cross(b)));
            }

            #[test]
            fn a_tensor_is_read_by_rows() {
                let stress = Pa!(Mat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0]));
                assert_eq!(stress.components()[0], [Pa!(1.0), Pa!(2.0)]);
                assert_eq!(stress.transpose().stored(), stress.stored().transpose());
            }

            /// A third of a turn about the diagonal takes x to y, y to z and z to x.
            #[test]
            fn a_rotation_in_space_turns_a_vector() {
                let turn = Quat::from_xyzw(0.5, 0.5, 0.5, 0.5);
                let (force, turned) = (Vec3::new(1.0, 2.0, 3.0), Vec3::new(3.0, 1.0, 2.0));
                let (matrix, aligned) = (Mat3::from_quat(turn), Mat3A::from_quat(turn));
                let force = N!(force);
                assert_eq!([turn * force, matrix * force, aligned * force], [N!(turned); 3]);

                let force = force.map_stored(Vec3A::from);
                let expected = N!(Vec3A::from(turned));
                assert_eq!([turn * force, matrix * force, aligned * force], [expected; 3]);
            }

            #[test]
            fn a_rotation_in_space_turns_a_vector_of_doubles() {
                let turn = DQuat::from_xyzw(0.5, 0.5, 0.5, 0.5);
                let force = N!(DVec3::new(1.0, 2.0, 3.0));
                let turned = N!(DVec3::new(3.0, 1.0, 2.0));
                assert_eq!([turn * force, DMat3::from_quat(turn) * force], [turned; 2]);
            }

            #[test]
            fn a_rotation_in_the_plane_turns_a_vector() {
                let quarter = Mat2::from_cols(Vec2::Y, Vec2::NEG_X);
                assert_eq!(quarter * m!(Vec2::new(1.0, 2.0)), m!(Vec2::new(-2.0, 1.0)));
                let quarter = DMat2::from_cols(DVec2::Y, DVec2::NEG_X);
                assert_eq!(quarter * m!(DVec2::new(1.0, 2.0)), m!(DVec2::new(-2.0, 1.0)));
            }
        }
    )*};
}

tests!(glam glam_033);

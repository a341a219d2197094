//! Both versions of approx.

use glam::{DMat2, Vec3};
use nalgebra::Vector2;
use ndarray::array;
use num_complex::Complex;
use units_si::prelude::*;
use units_si::{Quantity, vector};

/// The tests that each version passes. `$view` is what lets it compare component by component.
macro_rules! tests {
    ($approx:ident, $($view:ident)?) => {
        use super::*;
        use ::$approx::{abs_diff_eq, relative_eq, ulps_eq};

        macro_rules! verdicts {
            ($a:expr, $b:expr) => {{
                let (a, b) = ($a, $b);
                $(let (a, b) = (a.$view(), b.$view());)?
                [abs_diff_eq!(a, b, epsilon = 1e-4), relative_eq!(a, b), ulps_eq!(a, b)]
            }};
        }

        /// Rounded, this is one float above 0.3.
        const SUM: f64 = 0.1 + 0.2;

        #[test]
        fn a_level_and_a_number_in_a_unit_are_compared_in_that_unit() {
            use units_si::{InUnit, levels::units::dBm, units::km};
            assert!(ulps_eq!(dBm!(SUM), dBm!(0.3)) && !relative_eq!(dBm!(0.31), dBm!(0.3)));
            let [near, far] = [1.0, 1.05].map(InUnit::<km>::new);
            assert!(abs_diff_eq!(near, far, epsilon = 0.1) && !ulps_eq!(near, far));
        }

        #[test]
        fn small_quantities_are_told_apart() {
            let (electron, proton) = (kg!(9.109e-31), kg!(1.673e-27));
            assert!(!ulps_eq!(electron, proton) && !relative_eq!(electron, proton));
            assert!(!ulps_eq!(eV!(1.0), eV!(500.0)) && !relative_eq!(eV!(1.0), eV!(500.0)));
            assert!(!ulps_eq!(pF!(1.0_f32), nF!(47.0)) && !relative_eq!(pF!(1.0_f32), nF!(47.0)));
        }

        #[test]
        fn small_vectors_and_points_are_told_apart() {
            assert!(!ulps_eq!(N!([0.0, 1e-20]), N!([0.0, 2e-20])));
            let cold = TemperaturePoint::from_stored;
            assert!(!ulps_eq!(cold(1e-20), cold(2e-20)) && !relative_eq!(cold(1e-20), cold(2e-20)));
        }

        #[test]
        fn small_neighbours_are_equal() {
            let mass = 9.109e-31_f64;
            let next = f64::from_bits(mass.to_bits() + 1);
            assert!(ulps_eq!(kg!(mass), kg!(next)) && relative_eq!(kg!(mass), kg!(next)));
        }

        #[test]
        fn the_two_zeros_are_equal() {
            assert!(ulps_eq!(m!(0.0), m!(-0.0)));
        }

        #[test]
        fn an_epsilon_is_a_number_in_the_stored_unit() {
            assert!(ulps_eq!(mm!(1.0), m!(0.0), epsilon = 0.002));
            assert!(relative_eq!(mm!(1.0), m!(0.0), epsilon = 0.002));
            assert!(!abs_diff_eq!(mm!(3.0), m!(0.0), epsilon = 0.002));
        }

        #[test]
        fn an_absolute_comparison_is_absolute() {
            assert!(abs_diff_eq!(eV!(1.0), eV!(500.0)));
        }

        #[test]
        fn the_relative_tolerances_can_be_set() {
            assert!(relative_eq!(m!(100.0), m!(101.0), max_relative = 0.02));
            let above = m!(f64::from_bits(100_f64.to_bits() + 5));
            assert!(!ulps_eq!(m!(100.0), above) && ulps_eq!(m!(100.0), above, max_ulps = 5));
        }

        #[test]
        fn a_vector_of_glam_is_compared_by_component() {
            let force = |z| -> vector::Force<Vec3> { N!(Vec3::new(1.0, 2.0, z)) };
            assert_eq!(verdicts!(force(1.0), force(1.0 + f32::EPSILON)), [true; 3]);
            assert_eq!(verdicts!(force(1.0), force(1.00001)), [true, false, false]);
            assert_eq!(verdicts!(force(1.0), force(1.1)), [false; 3]);
        }

        #[test]
        fn a_matrix_of_glam_is_compared_by_component() {
            let stress = |last| Pa!(DMat2::from_cols_array(&[1.0, 2.0, 3.0, last]));
            assert_eq!(verdicts!(stress(0.3), stress(SUM)), [true; 3]);
            assert_eq!(verdicts!(stress(0.3), stress(0.4)), [false; 3]);
        }

        #[test]
        fn a_vector_of_nalgebra_is_compared_by_component() {
            let force = |x: f64| N!(Vector2::new(x, 1e9));
            assert_eq!(verdicts!(force(0.3), force(SUM)), [true; 3]);
            assert_eq!(verdicts!(force(1e-20), force(2e-20)), [true, false, false]);
        }

        #[test]
        fn an_array_is_compared_by_element() {
            let lengths = |last: f64| m!(array![1.0, last]);
            assert_eq!(verdicts!(lengths(0.3), lengths(SUM)), [true; 3]);
            assert_eq!(verdicts!(lengths(0.3), lengths(0.4)), [false; 3]);
        }

        #[test]
        fn arrays_of_two_shapes_differ() {
            assert_eq!(verdicts!(m!(array![1.0_f64]), m!(array![1.0, 1.0])), [false; 3]);
        }

        #[test]
        fn an_array_of_points_is_compared_by_element() {
            let readings = |last: f64| TemperaturePoint::from_stored(array![1.0, last]);
            assert_eq!(verdicts!(readings(0.3), readings(SUM)), [true; 3]);
            assert_eq!(verdicts!(readings(0.3), readings(0.4)), [false; 3]);
        }

        #[test]
        fn a_complex_number_is_compared_by_part() {
            let load = |re: f64, im| ohm!(Complex::new(re, im));
            assert_eq!(verdicts!(load(0.3, 0.3), load(SUM, SUM)), [true; 3]);
            assert_eq!(verdicts!(load(0.3, 0.3), load(0.4, 0.3)), [false; 3]);
            assert_eq!(verdicts!(load(0.3, 0.3), load(0.3, 0.4)), [false; 3]);
        }
    };
}

mod version_05 {
    tests!(approx_05,);
}

mod version_07 {
    tests!(approx, by_component);

    #[test]
    fn generic_code_needs_only_the_bound_on_the_value() {
        fn is_near<K, V: approx::UlpsEq>(
            a: &Quantity<K, V>,
            b: &Quantity<K, V>,
            epsilon: V::Epsilon,
        ) -> bool {
            ulps_eq!(a, b, epsilon = epsilon)
        }
        assert!(is_near(&m!(1.0), &m!(1.05), 0.1));
        assert!(!is_near(&m!(1.0), &m!(1.2), 0.1));
    }

    #[test]
    fn the_default_epsilon_is_that_of_the_number() {
        assert_eq!(<Length as approx::AbsDiffEq>::default_epsilon(), f64::EPSILON);
    }
}

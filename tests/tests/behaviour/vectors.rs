//! The identities of vectors and tensors. Small whole components keep every float exact.

use crate::support::for_all;
use proptest::array::uniform3;
use proptest::prelude::*;
use units_si::prelude::*;
use units_si::vector;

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
    assert_eq!((m!([0.0; 40]).direction(), m!([f64::NAN]).direction()), (None, None));
}

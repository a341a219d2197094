//! The identities of vectors and tensors. Small whole components keep every float exact.

use units_si::prelude::*;
use units_si::vector;
use units_tests::Random;

#[test]
fn identities_hold() {
    let mut random = Random(3);
    let mut any = || [(); 3].map(|()| random.below(41) as f64 - 20.0);
    for _ in 0..500 {
        let (a, b, c) = (m!(any()), kg!(any()), s!(any()));
        assert_eq!((a.dot(b), a.cross(b)), (b.dot(a), -b.cross(a)));
        assert_eq!(a.dot(b.cross(c)), c.dot(a.cross(b)));
        assert_eq!(a.cross(b.cross(c)), b * a.dot(c) - a.dot(b) * c);
        assert_eq!(a.cross(b).dot(a.cross(b)), a.dot(a) * b.dot(b) - a.dot(b).powi::<2>());
        let tensor = a.outer(b);
        assert_eq!((tensor.dot(c), c.dot(tensor)), (a * b.dot(c), c.dot(a) * b));
        assert_eq!((tensor.transpose(), tensor.trace()), (b.outer(a), a.dot(b)));
        assert_eq!(tensor.dot(c.outer(a)), a.outer(a) * b.dot(c));
        assert_eq!(vector::Position::from_components(a.components()), 2.0 * a + a * 2.0 - a * 3.0);
    }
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

//! Code that is generic over the kind. Most of what these tests hold is that they compile.

use super::workshop;
use std::fmt::Debug;
use units_si::prelude::*;
use units_si::{
    Character, Kind, Origin, Point, Product, Quantity, Quotient, Tensor, Value, Vector, isq,
};

/// Multiplies by `ratio` three times and divides by it twice, with each operator.
macro_rules! scaled {
    ($value:ident, $ratio:ident) => {{
        let mut result = $value * $ratio * $ratio / $ratio;
        result *= $ratio;
        result /= $ratio;
        result
    }};
}

fn scaled<K: Kind>(value: Quantity<K>, ratio: Ratio) -> Quantity<K> {
    scaled!(value, ratio)
}

#[test]
fn a_ratio_on_the_right_keeps_any_kind() {
    let ratio = m!(4.0) / m!(1.0);
    assert_eq!(scaled(m!(3.0), ratio), m!(12.0));
    assert_eq!(scaled(Sv!(3.0), ratio), Sv!(12.0));
    assert_eq!(scaled(kg!(9.0).sqrt(), ratio), kg!(144.0).sqrt());
    assert_eq!(scaled(isq::Reflectance::from(0.125), ratio), isq::Reflectance::from(0.5));
}

#[test]
fn a_ratio_on_the_right_keeps_any_vector() {
    fn scaled<K: Kind>(
        value: Quantity<Vector<K>, [f64; 2]>,
        ratio: Ratio,
    ) -> Quantity<Vector<K>, [f64; 2]> {
        scaled!(value, ratio)
    }
    assert_eq!(scaled(N!([1.0, 2.0]), percent!(50.0)), N!([0.5, 1.0]));
}

#[test]
fn a_ratio_on_the_right_keeps_any_tensor() {
    fn scaled<K: Kind>(
        value: Quantity<Tensor<K>, [[f64; 1]; 1]>,
        ratio: Ratio,
    ) -> Quantity<Tensor<K>, [[f64; 1]; 1]> {
        scaled!(value, ratio)
    }
    assert_eq!(scaled(Pa!([[3.0]]), percent!(50.0)), Pa!([[1.5]]));
}

#[test]
fn the_unit_of_a_ratio_keeps_any_kind() {
    fn hundredth<K: Kind>(value: Quantity<K>) -> Quantity<K> {
        value * q!(percent)
    }
    assert_eq!(hundredth(Gy!(200.0)), Gy!(2.0));
}

#[test]
fn the_ratio_of_a_users_own_system_keeps_any_kind() {
    fn scaled<K: Kind>(value: Quantity<K>, ratio: workshop::Dimensionless) -> Quantity<K> {
        scaled!(value, ratio)
    }
    assert_eq!(scaled(workshop::Left::from_stored(3.0), 2.0.into()).stored(), 6.0);
}

#[test]
fn a_dimensionless_kind_on_the_right_is_no_plain_ratio() {
    let reflectance = isq::Reflectance::from(0.5);
    let product: isq::Reflectance = percent!(50.0) * reflectance;
    let quotient: Ratio = percent!(50.0) / reflectance;
    assert_eq!((product.stored(), quotient.stored()), (0.25, 1.0));
}

#[test]
fn cancel_brings_a_formula_back_to_its_kind() {
    fn there_and_back<K: Kind>(value: Quantity<K>) -> Quantity<K> {
        (value / s!(2.0) * s!(6.0)).cancel()
    }
    let torque = Torque::new(2.0, q!(N * m));
    assert_eq!(there_and_back(torque), torque * 3.0);
    assert_eq!(there_and_back(kg!(4.0).sqrt()), kg!(36.0).sqrt());
}

#[test]
fn cancel_gives_the_ratio_of_two_of_a_kind() {
    fn share<K: Kind>(part: Quantity<K>, whole: Quantity<K>) -> Ratio {
        (part / whole).cancel()
    }
    assert_eq!(share(Bq!(1.0), Bq!(4.0)), percent!(25.0));
}

#[test]
fn cancel_keeps_a_vector_a_vector() {
    type Pair<K> = Quantity<Vector<K>, [f64; 2]>;
    fn step<K: Kind>(start: Pair<K>, rate: Pair<Quotient<K, kind::Time>>) -> Pair<K> {
        start + (rate * s!(2.0)).cancel()
    }
    assert_eq!(step(m!([1.0, 2.0]), q!([3.0, 5.0] m/s)), m!([7.0, 12.0]));
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Sample<K: Character, V: Value<K, Component: Debug>>(Quantity<K, V>);

/// Needs all four derives.
fn assert_differ<T: Copy + Debug + PartialEq>(one: T, other: T) {
    let copy = one;
    assert_eq!(one, copy);
    assert_ne!(one, other);
}

fn assert_derives<K: Kind>(value: Quantity<K>) {
    assert_differ(Sample(value), Sample(value * 2.0));
}

#[test]
fn derives_work_for_any_scalar_kind() {
    assert_derives(m!(1.0));
    assert_derives(m!(1.0).sqrt());
    assert_derives(m!(1.0).sqrt() * kg!(1.0));
}

#[test]
fn derives_work_for_vectors_and_tensors() {
    assert_differ(Sample(m!([1.0])), Sample(m!([2.0])));
    assert_differ(Sample(Pa!([[1.0]])), Sample(Pa!([[2.0]])));
}

#[test]
fn derives_work_for_the_origins_of_the_si() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Reading<O: Origin>(Point<O>);
    fn assert_derives<O: Origin + PartialEq>(one: Point<O>, other: Point<O>) {
        assert_differ(Reading(one), Reading(other));
    }
    assert_derives(degC!(1.0), degC!(2.0));
}

#[test]
fn an_origin_may_derive_equality_itself() {
    units_si::quantity! {
        system Survey;
        base Height = "m";
        #[derive(PartialEq, Eq)]
        origin Datum: Height;
    }
    fn name<O: Origin + Eq>(_: O) -> &'static str {
        O::NAME
    }
    assert_eq!(name(Datum), "Datum");
}

#[test]
fn an_origin_may_have_an_equality_of_its_own() {
    units_si::quantity! {
        system Survey;
        base Height = "m";
        origin Datum: Height;
    }
    impl PartialEq for Datum {
        fn eq(&self, _: &Self) -> bool {
            false
        }
    }
    assert_ne!(Datum, Datum);
}

mod wide {
    units_si::quantity! {
        pub system Wide;
        base A = "a"; base B = "b"; base C = "c"; base D = "d";
        base E = "e"; base F = "f"; base G = "g"; base H = "h";
        base I = "i"; base J = "j"; base K = "k"; base L = "l";
        base M = "m"; base N = "n"; base O = "o"; base P = "p";
    }
}

/// Rust's tuples have `Debug` and `PartialEq` only up to twelve members.
#[test]
fn a_product_of_sixteen_bases_is_a_kind_like_any_other() {
    use wide::{A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P};
    let first = A::from_stored(2.0) * B::ONE * C::ONE * D::ONE * E::ONE * F::ONE * G::ONE * H::ONE;
    let last = I::from_stored(4.0) * J::ONE * K::ONE * L::ONE * M::ONE * N::ONE * O::ONE * P::ONE;
    let all = first / last;
    assert_derives(all);
    assert_eq!(all.to_string(), "0.5 a*b*c*d*e*f*g*h/(i*j*k*l*m*n*o*p)");
    assert_eq!((all * last, first / all), (first, last));
}

#[test]
fn a_struct_that_is_generic_over_a_kind_derives_serde_with_no_bound() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    #[serde(bound = "")]
    struct Spread<K: Kind> {
        variance: Quantity<Product<K, K>>,
    }
    let text = r#"{"variance":"4 m^2"}"#;
    let spread: Spread<kind::Length> = serde_json::from_str(text).unwrap();
    assert_eq!(spread, Spread { variance: q!(4.0 m^2) });
    assert_eq!(serde_json::to_string(&spread).unwrap(), text);
}

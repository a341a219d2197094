//! Programs whose number type is inferred, and which must build with the feature as without it.

use std::any::type_name_of_val;
use units_si::prelude::*;
use units_si::{Float, Primitive, Quantity, Value, units};

#[test]
fn an_operand_settles_the_number_type() {
    let types = [
        type_name_of_val(&(Length::ZERO * 2.0_f64).stored()),
        type_name_of_val(&(2.0_f64 * Length::ZERO + m!(1.0)).stored()),
        type_name_of_val(&(Length::ZERO / s!(1.0)).stored()),
        type_name_of_val(&(s!(1.0) * Length::ZERO).stored()),
        type_name_of_val(&(Length::ZERO + m!(1.0)).stored()),
        type_name_of_val(&(Dimensionless::ZERO + 1.0_f64).stored()),
        type_name_of_val(&(5.0 * units::km).stored()),
    ];
    assert_eq!(types, ["f64"; 7]);
}

#[test]
fn a_function_is_found_before_the_number_type_is_known() {
    let sine: f32 = Angle::ZERO.sin();
    let power: f32 = Dimensionless::ZERO.exp();
    let side: Length<f32> = Volume::ZERO.cbrt();
    assert_eq!([sine, power, side.stored()], [0.0, 1.0, 0.0]);
    assert_eq!(Angle::asin(1.0), deg!(90.0));
}

#[test]
fn the_released_bounds_still_suffice() {
    fn sine<V: Float>(angle: Angle<V>) -> V {
        angle.sin()
    }
    fn through_json<K: units_si::Character, V>(text: &str) -> String
    where
        V: Value<K, Component: Primitive + serde::Serialize>,
    {
        serde_json::to_string(&text.parse::<Quantity<K, V>>().unwrap()).unwrap()
    }
    assert_eq!(sine(deg!(90.0_f32)), 1.0);
    assert_eq!(through_json::<units_si::kind::Length, i32>("2 km"), r#""2000 m""#);
}

//! The schemas of postcard-rpc.

use postcard_schema::Schema;
use postcard_schema::key::Key;
use serde::Serialize;
use units_si::levels::units::dBm;
use units_si::prelude::*;
use units_si::{AnyQuantity, InUnit, Level, Product, units, vector};

mod site {
    units_si::quantity! {
        pub system Site: units_si::Si;
        origin vector Mast: Length;
    }
}

/// A value has the schema of the bare one that postcard writes the same bytes for.
#[track_caller]
fn check<T: Schema + Serialize, Bare: Schema + Serialize>(typed: T, bare: Bare) {
    assert_eq!(postcard::to_allocvec(&typed), postcard::to_allocvec(&bare));
    assert_eq!(T::SCHEMA.ty, Bare::SCHEMA.ty);
}

#[test]
fn a_scalar_has_the_schema_of_its_number() {
    check(km!(2.0_f32), 2000.0_f32);
    check(km!(2_i16), 2000_i16);
    check(TemperaturePoint::from_stored(300.0_f64), 300.0_f64);
    check(InUnit::<units::mV, u16>::new(3300), 3300_u16);
    check(Level::<dBm, f32>::new(-70.0), -70.0_f32);
}

#[test]
fn a_vector_or_a_tensor_is_one_flat_tuple() {
    check(N!([1_i32, 2, 3]), [1_i32, 2, 3]);
    check(N!(glam::Vec4::ONE), [1.0_f32; 4]);
    check(Pa!([[1_u8, 2, 3], [4, 5, 6], [7, 8, 9]]), [1_u8, 2, 3, 4, 5, 6, 7, 8, 9]);
    check(site::Mast + m!([1.0_f32, 2.0]), [1.0_f32, 2.0]);
    assert_eq!(vector::Force::<[u8; 1024]>::SCHEMA.ty, <[u8; 1024]>::SCHEMA.ty);
}

#[test]
fn a_quantity_of_any_dimension_is_text() {
    check("2 Sv".parse::<AnyQuantity>().unwrap(), "2 Sv");
}

#[test]
fn a_schema_is_named_after_its_quantity() {
    assert_eq!(Mass::<f32>::SCHEMA.name, "Mass");
    assert_eq!(Product::<Mass, Time>::SCHEMA.name, "Quantity");
}

#[test]
fn a_message_keeps_its_key_when_its_fields_get_units() {
    #[derive(Schema)]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Telemetry<Battery, Wind> {
        battery: Battery,
        wind: Wind,
    }
    type Typed = Telemetry<InUnit<units::mV, u16>, vector::Velocity<[f32; 2]>>;
    const KEY: Key = Key::for_path::<Typed>("telemetry");
    assert_eq!(KEY, Key::for_path::<Telemetry<u16, [f32; 2]>>("telemetry"));
}

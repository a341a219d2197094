//! What `state!` takes.

use units_si::frame::{InFrame, Place};
use units_si::state::{Covariance, Matrix, Rate, Record, Space};
use units_si::{isq, prelude::*, vector};

mod scene {
    units_si::quantity! {
        pub system Scene: units_si::Si;
        origin vector World: Length;
    }
}
use scene::World;

#[deny(missing_docs, unused)]
pub mod drone {
    //! A public state in another module, beside names that the macro must not use.
    #![no_implicit_prelude]

    use ::units_si::prelude::{Length, Mass};

    type Rate = ::units_si::prelude::AngularVelocity;

    #[allow(dead_code, non_camel_case_types)]
    struct rate;

    ::units_si::state! {
        /// Eight
        /// lines
        /// of
        /// docs
        /// come
        /// before
        /// the
        /// attributes.
        #[cfg(test)]
        #[derive(::core::default::Default)]
        pub struct Drone {
            /// Above the ground.
            pub height: Length,
            pub(crate) r#yield: Rate,
            fuel: Mass,
        }

        /// Never built.
        #[cfg(not(test))]
        pub struct Drone { pub height: NoSuchType }
    }
}

#[test]
fn attributes_and_visibility_carry_over() {
    use drone::Drone;
    let drone = Drone::default() + Rate::<Drone>::from_stored([1.0, 2.0, 3.0]) * s!(2.0);
    assert_eq!((drone.height, drone.r#yield), (m!(2.0), q!(4.0 rad/s)));
    assert_eq!(drone.above_origin().get(Drone::height), m!(2.0));
    assert_eq!(drone.above_origin().to_string(), "height: 2 m, yield: 4 rad/s, fuel: 6 kg");
}

#[test]
fn a_state_can_derive_its_stored_form() {
    units_si::state! {
        #[derive(serde::Serialize, serde::Deserialize)]
        struct Tank { #[serde(rename = "depth")] level: Length }
    }
    assert_eq!(serde_json::to_string(&Tank { level: m!(2.0) }).unwrap(), r#"{"depth":"2 m"}"#);
    assert_eq!(serde_json::from_str(r#"{"depth":"1 km"}"#).ok(), Some(Tank { level: km!(1.0) }));
}

#[test]
fn fields_keep_their_frame_and_their_float() {
    use glam::Vec3;
    units_si::state! {
        struct Body { place: Place<World, Vec3>, velocity: vector::Velocity<InFrame<World, Vec3>> }
    }
    let velocity = q!({Vec3::new(1.0, 2.0, 3.0)} m/s).in_frame(World);
    let slope = Rate::<Body> { place: velocity, velocity: Default::default() };
    let later = Body { place: Place::default(), velocity } + 2.0 * slope * s!(1.0);
    assert_eq!(later.place, Place::at(m!(Vec3::new(2.0, 4.0, 6.0))));
    assert_eq!(later.above_origin().get(Body::place.z()), m!(6.0_f32));
}

#[test]
fn a_field_may_have_a_narrow_kind() {
    units_si::state! {
        struct Wheel { radius: isq::Radius, torque: Torque, slip: Ratio }
    }
    let radius = isq::Radius::new(2.0, q!(m));
    let wheel = Wheel { radius, torque: Torque::new(3.0, q!(N * m)), slip: q!(0.5) };
    assert_eq!(wheel.above_origin().get(Wheel::radius), radius);
    let spread = Covariance::from_deviations(wheel.above_origin());
    assert_eq!(spread.get(Wheel::radius, Wheel::radius), q!(4.0 m^2));
    assert_eq!(spread.deviations().get(Wheel::torque), wheel.torque);
}

mod shop {
    units_si::quantity! { pub system Shop; base Loaves = "loaf"; }
}

mod bakery {
    units_si::quantity! {
        pub system Bakery: super::shop::Shop;
        base Time = "min", seconds 60;
        base Flour = "g";
        Throughput = Loaves / Time;
    }
}

#[test]
fn the_time_is_that_of_the_deepest_system() {
    units_si::state! {
        struct Stock { loaves: shop::Loaves, flour: bakery::Flour }
        struct Shelf { loaves: shop::Loaves }
    }
    let rate = Rate::<Stock>::from_stored([2.0, -900.0]);
    assert_eq!(rate.loaves, bakery::Throughput::from_stored(2.0));
    assert_eq!(
        (rate * bakery::Time::from_stored(3.0)).to_string(),
        "loaves: 6 loaf, flour: -2700 g"
    );

    // With no time, a rate is a change per step.
    let rate = Rate::<Shelf> { loaves: shop::Loaves::from_stored(2.0) };
    assert_eq!((rate * shop::Dimensionless::from_stored(3.0)).stored(), [6.0]);
}

#[test]
fn a_state_may_be_long() {
    units_si::state! {
        struct Rod { heat: vector::TemperatureGradient<[f32; 40]>, length: Length<f32> }
    }
    assert_eq!(Rod::LEN, 41);
    assert_eq!((Matrix::<Rod, Rod>::IDENTITY * 2.0).inverse(), Some(Matrix::IDENTITY / 2.0));
}

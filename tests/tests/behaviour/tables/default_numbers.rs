//! A system's aliases with another default number, and `prelude_f32`.

use std::any::TypeId;

fn same<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

mod game {
    units_si::quantity! {
        pub system Game;
        base Distance = "tile";
        #[doc = concat!("A doc that a macro", " makes.")]
        vector Position: Distance;
        #[cfg(false)]
        base Mood = "mood";
    }
}

mod whole {
    type Count = i16;
    units_si::quantity! { pub use super::game::Game with Count; }
}

mod gains {
    units_si::quantity! { pub(super) use units_si::levels::Levels with core::primitive::f32; }
}

#[test]
fn the_prelude_has_the_same_types_in_f32() {
    use units_si::{prelude, prelude_f32 as single};
    assert!(same::<single::Length, prelude::Length<f32>>());
    assert!(same::<single::Dimensionless, prelude::Ratio<f32>>());
    assert!(same::<single::Torque<f64>, prelude::Torque>());
    assert!(same::<single::TemperaturePoint, prelude::TemperaturePoint<f32>>());
    assert!(same::<single::vector::Force, prelude::vector::Force<[f32; 3]>>());
    assert!(same::<single::vector::Direction, prelude::vector::Direction<[f32; 3]>>());
    assert!(same::<single::tensor::Stress, prelude::tensor::Stress<[[f32; 3]; 3]>>());
}

#[test]
fn it_is_all_that_a_program_imports() {
    use units_si::prelude_f32::*;
    let speed: Speed = q!(2.0 m/s);
    let warm: TemperaturePoint = AbsoluteZero + K!(300.0);
    assert_eq!((size_of_val(&speed), size_of_val(&warm)), (4, 4));
    assert_eq!(<kind::Speed as units_si::Kind>::NAME, Some("Speed"));
}

#[test]
fn any_system_can_have_any_number() {
    assert!(same::<whole::Distance, game::Distance<i16>>());
    assert!(same::<whole::vector::Position, game::vector::Position<[i16; 3]>>());
    assert!(same::<gains::Gain, units_si::levels::Gain<f32>>());
}

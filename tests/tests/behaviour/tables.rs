//! The macros in hostile places.

#![deny(warnings, missing_docs, clippy::pedantic)]

mod const_vectors;
mod default_numbers;
mod fragments;
mod hygiene;
mod names;
mod places;
mod ratios;
mod relative_gains;
mod serde_row;

/// No prelude, and the usual names mean other things.
#[no_implicit_prelude]
#[allow(non_camel_case_types)]
pub mod bare {
    /// Not the usual one.
    pub struct Option;
    /// Not the usual one.
    pub struct f64;
    /// Not the usual one.
    pub mod core {}

    ::units_core::quantity! {
        pub system Bakery;
        Ramp = [1, -2];
        base Mass = "g";
        base Time = "min";
        Flow = "g/min";
        Alias = Mass / Time;
        Noise = "gmin-1/2";
        vector Push: Mass;
        origin Dawn: Time;
    }

    ::units_core::unit! {
        pub mod weights in crate::tables::bare;
        prefixes trade { dozen "doz" = 12; }
        Mass { gram "g" = 1, prefixes [kilo, kibi, trade], also "gramme"; }
    }

    ::units_core::unit! {
        pub mod units in crate::tables::bare for Bakery;
        include weights;
        Mass { sack "sack" = 25 kg; }
        Time {
            second "s" = 1/60, prefixes si;
            moment "ms" = 90 s;
        }
    }
}

mod twice {
    pub mod again {
        units_core::quantity! {
            pub system Bakery;
            base Mass = "g";
        }
        units_core::unit! {
            pub mod units in crate::tables::twice::again for Bakery;
            Mass { gram "g" = 1; }
        }
    }
}

#[test]
fn every_form_of_row_works() {
    use bare::units::literals::*;
    let flow: bare::Flow = sack!(1.0) / s!(30.0);
    let (_, _): (bare::Alias, bare::Ramp) = (flow, flow / s!(1.0));
    let _: bare::Noise = g!(1.0) / s!(1.0).sqrt();
    assert_eq!(flow.to_string(), "50000 g/min");
    assert_eq!((dozg!(2.0) + Kig!(1.0)).to_string(), "1048 g");
    assert_eq!("2 kilogrammes".parse(), Ok(kg!(2.0)));
}

#[test]
fn two_tables_may_have_the_same_names() {
    assert_eq!(twice::again::units::g!(1.0).to_string(), "1 g");
}

#[test]
fn a_prefixed_name_yields_to_a_keyword_and_to_a_row() {
    use bare::units::{attosecond, millisecond, ms};
    assert_eq!(ms!(1.0).display(millisecond).to_string(), "90000 millisecond");
    assert_eq!(attosecond.to_string(), "as");
}

macro_rules! pace_table {
    ($visibility:vis $name:ident, $heading:path, $symbol:literal, $size:expr) => {
        units_core::unit! {
            $visibility mod $name in crate::tables;
            $heading { pace $symbol = 60 / $size; }
        }
    };
}
pace_table!(pub paces, bare::Time, "p\u{61}ce", 2 * 0x5);

#[test]
fn a_macro_of_the_user_can_write_a_table() {
    assert_eq!(paces::pace!(1.0).to_string(), "6 min");
}

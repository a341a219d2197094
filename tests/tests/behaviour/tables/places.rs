//! Tables under `cfg`, inside functions and behind aliases.

use units_si::prelude::*;

units_si::unit! {
    mod stock;
    #[cfg(false)]
    include no::such::table;
    #[cfg(false)]
    prefixes trade { dozen "doz" = 13; }
    #[cfg(test)]
    prefixes trade { dozen "doz" = 12; }
    Mass {
        #[cfg(false)]
        sack "sack" = 50 kg;
        #[cfg(test)]
        sack "sack" = 25 kg, prefixes trade;
        #[cfg(false)]
        bale "bale" = 200 kg;
        /// Kept for old programs.
        #[deprecated = "write `sack`"]
        bag "bag" = 20 kg;
    }
    #[cfg(false)]
    NoSuchQuantity { thing "thing" = 1; }
}

mod aliased {
    units_core::quantity! {
        pub system Orchard;
        base Fruit = "fruit";
        #[cfg(false)]
        base Weather = "mood";
    }

    type Garden = Orchard;

    units_core::unit! {
        pub mod units in crate::tables::places::aliased for Garden;
        Fruit { basket "basket" = 30; }
    }
}

#[test]
fn only_the_parts_whose_cfg_holds_are_in_a_table() {
    assert_eq!(stock::REGISTRY.parse_as("2 dozsack"), Ok(kg!(600.0)));
    assert!(stock::REGISTRY.unit("bale").is_err());
    assert!(aliased::units::REGISTRY.quantity("Weather").is_none());
}

#[test]
#[expect(deprecated, reason = "the literal must warn")]
fn a_deprecated_unit_warns_where_it_is_used_and_still_works() {
    assert_eq!(stock::bag!(2.0), kg!(40.0));
}

#[test]
fn a_table_may_be_for_an_alias_of_its_system() {
    assert_eq!("2 baskets".parse(), Ok(aliased::Fruit::from_stored(60.0)));
}

#[test]
fn a_table_and_its_literals_work_inside_a_function() {
    units_si::unit! {
        mod racks;
        Length { rack_unit "RU" = 1.75 inch; }
    }
    assert!(racks::RU!(4.0).is_close(inch!(7.0)));
}

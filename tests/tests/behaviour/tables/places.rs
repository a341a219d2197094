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

mod deep {
    units_si::unit! {
        pub mod racks;
        units_si::prelude::Length { rack_unit "RU" = 2; }
    }
}

units_si::unit! {
    mod relative;
    include deep::racks;
    include units_si::tables::survey;
    Length { cabinet "cab" = 42 RU; }
}

#[test]
fn an_include_takes_a_relative_path() {
    assert_eq!([relative::cab!(1.0), relative::RU!(42.0)], [m!(84.0); 2]);
    assert_eq!(relative::REGISTRY.parse_as("1 RU"), Ok(m!(2.0)));
}

#[test]
fn a_system_in_a_function_has_its_own_vectors_beside_the_preludes() {
    units_si::quantity! {
        system Board;
        base Length = "square";
        vector Displacement: Length;
    }
    let leap = vector::Displacement::from_stored([1.0, 2.0]);
    assert_eq!(leap.to_string(), "[1, 2] square");
}

macro_rules! conditional_table {
    ($(#[$condition:meta] $row:ident $symbol:literal $size:literal)*) => {
        units_si::unit! {
            mod conditional;
            Length { $(#[$condition] $row $symbol = $size;)* }
        }
    };
}
conditional_table!(#[cfg(test)] on "on" 2 #[cfg(not(test))] off "off" 3);

#[test]
fn a_condition_may_come_from_a_macro() {
    assert_eq!(conditional::on!(1.0), m!(2.0));
    assert!(conditional::REGISTRY.unit("off").is_err());
}

macro_rules! through_dollar_crate {
    () => {
        units_si::unit! {
            mod from_macro;
            include $crate::tables::paces;
            super::bare::Mass { dram "dram" = 2; }
        }
    };
}
through_dollar_crate!();

#[test]
fn an_include_may_start_at_the_crate_of_a_macro() {
    assert_eq!(from_macro::dram!(1.0).to_string(), "2 g");
    assert!(from_macro::REGISTRY.unit("pace").is_ok());
}

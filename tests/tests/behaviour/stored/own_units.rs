//! An `InUnit` of a unit that the SI's table lacks, or spells as another.

use units_si::InUnit;
use units_si::prelude::*;

units_si::unit! {
    mod ours;
    Length { rack_unit "RU" = 1.75 inch; }
    Volume { British_gallon "gal" as our_gal = 4.546_09 L; }
}

#[test]
fn a_unit_that_the_table_lacks_reads_back() {
    let height = InUnit::<ours::RU, u8>::new(4);
    assert_eq!(serde_json::to_string(&height).unwrap(), r#""4 RU""#);
    assert_eq!(serde_json::from_str::<InUnit<ours::RU, u8>>(r#""4 RU""#).unwrap(), height);
}

#[test]
fn the_types_own_unit_is_tried_first() {
    let volume = InUnit::<ours::our_gal>::new(10.0);
    assert_eq!(serde_json::to_string(&volume).unwrap(), r#""10 gal""#);
    assert_eq!(serde_json::from_str::<InUnit<ours::our_gal>>(r#""10 gal""#).unwrap(), volume);
}

#[test]
fn any_other_unit_is_still_converted() {
    let height: InUnit<ours::RU, u8> = serde_json::from_str(r#""7 in""#).unwrap();
    assert_eq!(height, InUnit::<ours::RU, u8>::new(4));
}

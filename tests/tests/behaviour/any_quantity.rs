//! Quantities and units whose dimension is known only at run time.

use crate::kinds::workshop;
use std::cmp::Ordering::{Equal, Greater, Less};
use units_si::DimensionErrorKind::{
    PastLimit, UnrelatedSystems, WrongDimension, WrongKind, WrongScale,
};
use units_si::prelude::*;
use units_si::{AnyQuantity, AnyUnit, Dimension, Kind, Quantity, REGISTRY, isq, kind};

fn any<K: Kind>(quantity: Quantity<K>) -> AnyQuantity {
    quantity.into()
}

fn parsed(text: &str) -> AnyQuantity {
    text.parse().unwrap()
}

fn unit(text: &str) -> AnyUnit {
    REGISTRY.unit(text).unwrap()
}

#[track_caller]
fn is(quantity: AnyQuantity, stored: f64, name: &str) {
    assert_eq!((quantity.stored(), quantity.name()), (stored, Some(name)));
}

#[test]
fn it_is_made_of_a_number_and_a_unit() {
    is(AnyQuantity::new(2.0, unit("km")).unwrap(), 2000.0, "Length");
}

#[test]
fn it_is_made_of_a_stored_number_and_a_dimension() {
    let speed = AnyQuantity::from_stored(2.0, kind::Speed::DIMENSION);
    is(speed, 2.0, "Speed");
    assert_eq!(speed.dimension(), Dimension::of::<kind::Speed>());
}

#[test]
fn it_is_made_of_either_float() {
    is(m!(2.5_f32).into(), 2.5, "Length");
}

#[test]
fn a_reading_on_a_scale_is_no_amount() {
    let error = AnyQuantity::new(2.0, unit("°C")).unwrap_err();
    assert_eq!(error.kind(), WrongScale);
    assert_eq!(error.to_string(), "expected a difference, found a reading on a scale");
}

#[test]
fn addition() {
    is(any(m!(7.0)) + any(m!(2.0)), 9.0, "Length");
}

#[test]
fn subtraction() {
    is(any(m!(7.0)) - any(m!(2.0)), 5.0, "Length");
}

#[test]
fn multiplication() {
    is(any(m!(7.0)) * any(m!(2.0)), 14.0, "Area");
}

#[test]
fn division() {
    is(any(m!(7.0)) / any(s!(2.0)), 3.5, "Speed");
}

#[test]
fn a_number_scales_it_and_keeps_its_kind() {
    let dose = any(Sv!(7.0));
    for (scaled, stored) in
        [(dose * 2.0, 14.0), (3.0 * dose, 21.0), (dose / 2.0, 3.5), (-dose, -7.0)]
    {
        is(scaled, stored, "DoseEquivalent");
    }
}

#[test]
fn whole_powers() {
    is(any(m!(2.0)).try_powi(3).unwrap(), 8.0, "Volume");
    is(any(m!(4.0)).try_powi(-2).unwrap(), 0.0625, "ReciprocalArea");
}

#[test]
fn the_square_root() {
    is(any(q!(9.0 m^2)).try_sqrt().unwrap(), 3.0, "Length");
}

#[test]
fn a_result_past_the_limit_is_refused() {
    let most = parsed("1 m^16");
    let results = [
        most.try_mul(most),
        most.try_div(parsed("1 m^-1")),
        most.try_powi(2),
        parsed("1 m^(1/4)").try_sqrt(),
    ];
    assert_eq!(results.map(|it| it.unwrap_err().kind()), [PastLimit; 4]);
}

#[test]
fn two_dimensions_do_not_add() {
    let error = any(m!(1.0)).try_add(any(s!(1.0))).unwrap_err();
    assert_eq!(
        (error.kind(), &*error.to_string()),
        (WrongDimension, "expected Length, found Time")
    );
}

#[test]
fn two_kinds_do_not_subtract() {
    let error = any(Gy!(1.0)).try_sub(any(Sv!(1.0))).unwrap_err();
    assert_eq!(error.kind(), WrongKind);
    assert_eq!(error.to_string(), "expected AbsorbedDose, found DoseEquivalent");
}

#[test]
#[should_panic = "expected Length, found a quantity in m^7"]
fn an_operator_panics_with_the_error() {
    let _ = any(m!(1.0)) + parsed("1 m^7");
}

#[test]
fn errors_are_equal_if_their_operands_are() {
    let error = |other: &str| any(s!(1.0)).try_add(parsed(other)).unwrap_err();
    assert_eq!(error("1 Gy"), error("2 Gy"));
    assert_ne!(error("1 Gy"), error("1 Sv"));
    assert_ne!(error("1 m"), error("1 kg"));
}

#[test]
fn unrelated_systems_do_not_multiply() {
    let other = any(workshop::Size::from_stored(1.0));
    assert_eq!(any(m!(1.0)).try_mul(other).unwrap_err().kind(), UnrelatedSystems);
}

#[test]
fn a_sum_has_the_wider_kind() {
    let (radius, width) = (any(isq::Radius::from_stored(1.0)), any(isq::Width::from_stored(2.0)));
    is(radius + width, 3.0, "Width");
    is(width + radius, 3.0, "Width");
    is(radius + any(m!(2.0)), 3.0, "Length");
}

#[test]
fn a_compound_of_plain_units_takes_the_kind_of_the_other_side() {
    is(parsed("1 J/kg") + any(Sv!(2.0)), 3.0, "DoseEquivalent");
    is(any(Sv!(2.0)) + parsed("1 J/kg"), 3.0, "DoseEquivalent");
}

#[test]
fn a_product_of_typed_quantities_is_plain_and_fits_no_kind() {
    assert!(Torque::try_from(any(N!(1.0)) * parsed("1 m*s/s")).is_err());
    assert!(Activity::try_from(parsed("1 m/m") / any(s!(1.0))).is_err());
}

#[test]
fn a_family_survives_as_it_does_in_the_types() {
    let rate = any(Sv!(6.0)) / any(s!(2.0));
    is(rate, 3.0, "DoseEquivalentRate");
    is(rate * any(s!(4.0)), 12.0, "DoseEquivalent");
    is(any(s!(4.0)) * rate, 12.0, "DoseEquivalent");
    is(rate.try_powi(1).unwrap(), 3.0, "DoseEquivalentRate");
}

#[test]
fn of_two_families_with_a_name_for_the_product_neither_wins() {
    units_si::quantity! {
        system Rivals;
        base Size = "m";
        kind A = Size;
        kind B = Size;
        Area = Size^2;
        AreaA = A * Size;
        AreaB = B * Size;
    }
    let (a, b) = (any(A::from_stored(2.0)), any(B::from_stored(3.0)));
    is(a * b, 6.0, "Area");
    is(a * a, 4.0, "AreaA");
}

#[test]
fn cast_crosses_between_kinds() {
    assert!(DoseEquivalent::try_from(any(Gy!(2.0))).is_err());
    assert_eq!(DoseEquivalent::try_from(any(Gy!(2.0)).cast()), Ok(Sv!(2.0)));
}

#[test]
fn it_is_read_in_a_unit_that_measures_it() {
    assert_eq!(any(m!(2500.0)).try_value_in(unit("km")), Ok(2.5));
    assert_eq!(any(m!(1.0)).try_value_in(unit("s")).unwrap_err().kind(), WrongDimension);
    assert_eq!(any(Bq!(1.0)).try_value_in(unit("Hz")).unwrap_err().kind(), WrongKind);
}

#[test]
fn it_prints_in_a_unit_that_measures_it() {
    assert_eq!(any(ft!(1.0)).try_display(unit("in")).unwrap().to_string(), "12 in");
    assert_eq!(any(m!(1.0)).try_display(unit("s")).unwrap_err().kind(), WrongDimension);
}

#[test]
fn only_what_can_be_added_has_an_order() {
    let order = |text| parsed("2 m").partial_cmp(&parsed(text));
    assert_eq!(
        ["3 m", "200 cm", "1 m", "2 s"].map(order),
        [Some(Less), Some(Equal), Some(Greater), None]
    );
    assert!(parsed("2 m") == parsed("200 cm") && parsed("2 Gy") != parsed("2 Sv"));
}

#[test]
fn it_prints_with_the_symbol_of_its_kind() {
    let resistance = any(ohm!(1500.0));
    assert_eq!(
        format!("{resistance}|{resistance:#}|{resistance:?}|{resistance:e}"),
        "1500 ohm|1500 Ω|1500.0 ohm|1.5e3 ohm"
    );
}

#[test]
fn what_has_no_symbol_or_fits_every_kind_prints_in_base_units() {
    assert_eq!(any(q!(2.0 m/s)).to_string(), "2 m/s");
    assert_eq!(parsed("2 N*m").to_string(), "2 kg*m^2/s^2");
}

#[test]
fn a_parsed_unit_has_a_size_a_dimension_and_a_quantity() {
    let unit = unit("km/h");
    assert_eq!(unit.factor().to_ratio(), Some((5, 18)));
    assert_eq!((unit.dimension(), unit.quantity()), (kind::Speed::DIMENSION, Some("Speed")));
}

#[test]
fn a_dimension_with_no_name_has_none() {
    assert_eq!((unit("m^7").quantity(), parsed("1 m^7").name()), (None, None));
}

#[test]
fn a_parsed_unit_prints_in_symbols() {
    let unit = unit("kilometres per hour squared");
    assert_eq!(
        format!("{unit}|{unit:#}|{unit:?}|{unit:>8}"),
        "km/h^2|km/h²|AnyUnit(km/h^2)|  km/h^2"
    );
}

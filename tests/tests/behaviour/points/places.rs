//! Places in space: the points of an `origin vector` row.

use glam::Vec3;
use nalgebra::Vector3;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::{Deserialize, Serialize};
use units_si::prelude::*;
use units_si::serde::In;
use units_si::units::km;
use units_si::{OneAxis, Origin, ParseErrorKind, Point, Quantity, Vector, vector};

mod scene {
    units_si::quantity! {
        pub system Scene: units_si::Si;
        /// The corner of the map.
        origin vector World: Length;
        origin vector Rest: Velocity;
    }
}
use scene::{Rest, World};

type Place<V = [f64; 2]> = Point<World, V>;

fn at(x: f64, y: f64) -> Place {
    World + m!([x, y])
}

#[test]
fn the_difference_of_places_is_a_vector() {
    let moved: vector::Displacement<[f64; 2]> = at(4.0, 6.0) - at(1.0, 2.0);
    assert_eq!(moved, m!([3.0, 4.0]));
}

#[test]
fn a_place_less_its_origin_is_its_position() {
    assert_eq!(at(4.0, 6.0) - World, m!([4.0, 6.0]));
    assert_eq!(at(4.0, 6.0).above_origin(), m!([4.0, 6.0]));
}

#[test]
fn a_vector_moves_a_place() {
    assert_eq!(at(1.0, 2.0) + m!([3.0, 5.0]), at(4.0, 7.0));
    assert_eq!(at(1.0, 2.0) - m!([3.0, 5.0]), at(-2.0, -3.0));
    assert_eq!(World - m!([3.0, 5.0]), at(-3.0, -5.0));
}

#[test]
fn assignments_move_a_place() {
    let mut place = at(1.0, 2.0);
    place += m!([3.0, 5.0]);
    assert_eq!(place, at(4.0, 7.0));
    place -= m!([1.0, 2.0]);
    assert_eq!(place, at(3.0, 5.0));
}

#[test]
fn coordinates_are_given_and_read_in_a_unit() {
    assert_eq!(Place::new([1.0, 2.0], km), at(1000.0, 2000.0));
    assert_eq!(at(500.0, 250.0).value_in(km), [0.5, 0.25]);
}

#[test]
fn the_default_place_is_the_origin() {
    assert_eq!(Place::default(), at(0.0, 0.0));
}

#[test]
fn distance_is_the_length_of_the_line_between() {
    assert_eq!(at(1.0, 2.0).distance(at(4.0, 6.0)), m!(5.0));
}

#[test]
fn lerp_goes_part_of_the_way() {
    assert_eq!(at(0.0, 8.0).lerp(at(4.0, 0.0), 0.25), at(1.0, 6.0));
}

#[test]
fn the_mean_of_places_is_their_centroid() {
    assert_eq!(Point::mean([at(0.0, 0.0), at(6.0, 0.0), at(0.0, 9.0)]), Some(at(2.0, 3.0)));
    assert_eq!(Place::<Vec3>::mean([]), None);
}

#[test]
fn places_that_differ_by_rounding_are_close() {
    assert!(at(0.1 + 0.2, 1.0).is_close(at(0.3, 1.0)));
    assert!(!at(0.3, 1.0).is_close(at(0.3, 1.000_001)));
}

#[test]
fn an_origin_may_be_of_a_vector_quantity() {
    let wind = Rest + q!([3.0, 0.0] m/s);
    assert_eq!(wind.distance(Rest + q!([0.0, 4.0] m/s)), q!(5.0 m/s));
}

#[test]
fn a_place_holds_every_type_that_a_vector_does() {
    macro_rules! check {
        ($($vector:expr => $text:literal,)*) => {$(
            let place = World + m!($vector) + m!($vector);
            assert_eq!(place.to_string(), $text);
            assert_eq!($text.parse(), Ok(place));
            assert_eq!(serde_json::to_value(place).unwrap(), $text);
        )*};
    }
    check! {
        [1_i32, 2] => "[2, 4] m",
        OneAxis(1.5) => "[3] m",
        Vec3::new(1.0, 2.0, 3.0) => "[2, 4, 6] m",
        glam::DVec2::new(1.0, 2.0) => "[2, 4] m",
        glam_033::Vec3A::new(1.0, 2.0, 3.0) => "[2, 4, 6] m",
        Vector3::new(1.0, 2.0, 3.0) => "[2, 4, 6] m",
    }
}

#[test]
fn code_can_be_generic_over_the_origin() {
    fn span<O: Origin>([start, end]: [Point<Vector<O>, Vec3>; 2]) -> Quantity<O::Kind, f32> {
        (end - start).magnitude()
    }
    assert_eq!(span([World + m!(Vec3::X), World - m!(Vec3::X)]), m!(2.0));
}

#[test]
fn a_place_prints_with_the_formatter_s_options() {
    let place = at(1500.0, 2.0);
    assert_eq!(format!("{place:.1}"), "[1500.0, 2.0] m");
    assert_eq!(format!("{place:?}"), "[1500.0, 2.0] m");
    assert_eq!(format!("{place:e} {place:E}"), "[1.5e3, 2e0] m [1.5E3, 2E0] m");
}

#[test]
fn a_place_is_read_in_any_unit_of_its_quantity() {
    assert_eq!("[1, 2] km".parse(), Ok(at(1000.0, 2000.0)));
}

#[test]
fn text_of_another_shape_or_without_a_unit_is_refused() {
    assert!("[1, 2, 3] m".parse::<Place>().is_err());
    assert!("[1, 2] s".parse::<Place>().is_err());
    assert_eq!("[1, 2]".parse::<Place>().unwrap_err().kind(), ParseErrorKind::MissingUnit);
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Route {
    start: Place,
    #[serde(with = "units_si::serde::stored")]
    stops: Vec<Place>,
    #[serde(with = "In::<km>")]
    end: Option<Place>,
}

#[test]
fn a_place_has_every_serde_form() {
    let route = Route { start: at(1.0, 2.0), stops: vec![at(3.0, 4.0)], end: Some(at(500.0, 0.0)) };
    let json = r#"{"start":"[1, 2] m","stops":[[3.0,4.0]],"end":[0.5,0.0]}"#;
    assert_eq!(serde_json::to_string(&route).unwrap(), json);
    assert_eq!(serde_json::from_str::<Route>(json).unwrap(), route);
}

#[test]
fn a_binary_format_holds_the_bare_coordinates() {
    let bytes = [1.0_f64.to_le_bytes(), 2.0_f64.to_le_bytes()].concat();
    assert_eq!(postcard::to_allocvec(&at(1.0, 2.0)).unwrap(), bytes);
    assert_eq!(postcard::from_bytes(&bytes), Ok(at(1.0, 2.0)));
}

#[test]
fn a_place_has_the_schema_of_its_vector() {
    let place = schemars::schema_for!(Place);
    let position = schemars::schema_for!(vector::Displacement<[f64; 2]>);
    assert_eq!(place.get("title").unwrap(), "Length from World");
    assert_eq!(place.get("pattern").unwrap(), position.get("pattern").unwrap());
}

#[test]
fn approx_compares_each_coordinate() {
    let place = World + m!(Vec3::ONE);
    let near = place + mm!(Vec3::Z);
    approx_05::assert_relative_eq!(place, near, max_relative = 0.01);
    approx_05::assert_relative_ne!(place, near);
    approx::assert_relative_ne!(place.by_component(), near.by_component());
}

#[test]
fn places_cast_to_their_coordinates() {
    assert_eq!(bytemuck::cast_slice::<Place, f64>(&[at(1.0, 2.0)]), [1.0, 2.0]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..<_>::default() })]

    #[test]
    fn a_place_plus_the_way_to_another_is_that_one(from: [i32; 3], to: [i32; 3]) {
        let [from, to] = [from, to].map(|place| World + m!(place.map(i64::from)));
        prop_assert_eq!(from + (to - from), to);
    }
}

#[test]
fn a_place_prints_in_a_unit() {
    assert_eq!(at(1500.0, 250.0).display(km).to_string(), "[1.5, 0.25] km");
}

#[test]
fn a_place_prints_in_a_unit_that_was_parsed() {
    let unit = |text| units_si::REGISTRY.unit(text).unwrap();
    assert_eq!(at(1500.0, 250.0).try_display(unit("km")).unwrap().to_string(), "[1.5, 0.25] km");
    assert!(at(1500.0, 250.0).try_display(unit("s")).is_err());
}

#[test]
fn a_registry_reads_a_place() {
    assert_eq!(units_si::REGISTRY.parse_as("[1, 2] km"), Ok(at(1000.0, 2000.0)));
}

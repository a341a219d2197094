//! Bevy's reflection.

use bevy_reflect::serde::{ReflectDeserializer, ReflectSerializer};
use bevy_reflect::tuple_struct::{DynamicTupleStruct, TupleStruct};
use bevy_reflect::{
    DynamicTypePath, FromReflect, GetPath, PartialReflect, Reflect, ReflectFromPtr,
    ReflectFromReflect, TypePath, TypeRegistry,
};
use glam_033::{Mat2, Vec3};
use serde::de::DeserializeSeed;
use std::any::TypeId;
use std::cmp::Ordering;
use units_si::frame::InFrame;
use units_si::levels::units::dBm;
use units_si::prelude::*;
use units_si::{InUnit, Level, Point, Product, isq, tensor, units, vector};

mod game {
    units_si::quantity! {
        pub system Game: units_si::Si;
        base Gold = "gp";
        origin vector World: Length;
        origin vector Deck: Length;
    }
}

type Place = Point<game::World, Vec3>;

#[derive(Reflect, Debug, PartialEq)]
#[type_path = "game"]
struct Ship {
    mass: Mass<f32>,
    velocity: vector::Velocity<Vec3>,
    place: Place,
    hull: TemperaturePoint<f32>,
    battery: InUnit<units::mV, u16>,
    signal: Level<dBm, f32>,
    cargo: Vec<game::Gold<u32>>,
}

fn ship() -> Ship {
    Ship {
        mass: t!(2.0),
        velocity: q!({ Vec3::new(1.0, 2.0, 3.0) } m/s),
        place: game::World + m!(Vec3::X),
        hull: TemperaturePoint::from_stored(300.0),
        battery: InUnit::new(3300),
        signal: Level::new(-70.0),
        cargo: vec![game::Gold::from_stored(5)],
    }
}

fn registry() -> TypeRegistry {
    let mut registry = TypeRegistry::empty();
    registry.register::<Ship>();
    registry
}

#[test]
fn a_component_goes_through_the_reflection_serialiser_and_back() {
    let registry = registry();
    let scene = ron::to_string(&ReflectSerializer::new(&ship(), &registry)).unwrap();
    let fields = "mass:(2000.0),velocity:((1.0,2.0,3.0)),place:((1.0,0.0,0.0)),hull:(300.0),\
                  battery:(3300),signal:(-70.0),cargo:[(5)]";
    assert_eq!(scene, format!("{{\"game::Ship\":({fields})}}"));

    let mut text = ron::Deserializer::from_str(&scene).unwrap();
    let read = ReflectDeserializer::new(&registry).deserialize(&mut text).unwrap();
    assert_eq!(Ship::from_reflect(&*read), Some(ship()));
}

#[test]
fn a_registered_quantity_is_found_by_its_path() {
    let registry = registry();
    let mass = registry.get_with_type_path("units_core::Quantity<Si::Mass, f32>").unwrap();
    assert_eq!(mass.type_id(), TypeId::of::<Mass<f32>>());
    assert!(mass.contains::<ReflectFromPtr>() && mass.contains::<ReflectFromReflect>());
    assert!(mass.type_info().as_tuple_struct().unwrap().field_at(0).unwrap().is::<f32>());
}

/// Scenes store the full paths, so those never change.
#[test]
fn a_type_path_is_made_of_what_the_tables_declare() {
    #[track_caller]
    fn check<T: TypePath>(full: &str, short: &str) {
        assert_eq!(T::type_path(), format!("units_core::{full}"));
        assert_eq!(T::short_type_path(), short);
        assert_eq!(T::type_ident(), short.split('<').next());
        assert_eq!([T::crate_name(), T::module_path()], [Some("units_core"); 2]);
    }
    check::<game::Gold<u32>>("Quantity<Game::Gold, u32>", "Quantity<Gold, u32>");
    check::<isq::Radius>("Quantity<Isq::Radius, f64>", "Quantity<Radius, f64>");
    check::<Product<Mass, Time>>("Quantity<Si::(kg*s), f64>", "Quantity<(kg*s), f64>");
    check::<vector::Force<Vec3>>(
        "Quantity<Vector<Si::Force>, glam::Vec3>",
        "Quantity<Vector<Force>, Vec3>",
    );
    check::<tensor::Stress<Mat2>>(
        "Quantity<Tensor<Si::Pressure>, glam::Mat2>",
        "Quantity<Tensor<Pressure>, Mat2>",
    );
    check::<TemperaturePoint>(
        "Point<AbsoluteZero of Si::Temperature, f64>",
        "Point<AbsoluteZero, f64>",
    );
    check::<Place>("Point<Vector<World of Si::Length>, glam::Vec3>", "Point<Vector<World>, Vec3>");
    check::<InUnit<units::km, u8>>("InUnit<km of Si::Length, u8>", "InUnit<km, u8>");
    check::<Level<dBm>>("Level<dBm of Si::Power, f64>", "Level<dBm, f64>");
}

#[test]
fn an_inspector_edits_the_stored_number() {
    let mut ship = ship();
    assert_eq!(ship.path::<f32>("mass.0"), Ok(&2000.0));
    *ship.path_mut::<f32>("velocity.0.y").unwrap() = 9.0;
    assert_eq!(ship.velocity.y(), q!(9.0 m/s));
    assert_eq!(ship.mass.iter_fields().count(), 1);
    assert!(ship.mass.field_mut(1).is_none());
}

#[test]
fn a_quantity_takes_its_own_type_or_a_number_of_no_type() {
    let mut length: Length = m!(1.0);
    length.apply(&m!(2.0_f64));
    assert_eq!(length, m!(2.0));
    length.apply(&*m!(3.0_f64).to_dynamic().unwrap());
    assert_eq!(length, m!(3.0));
    length.set(Box::new(m!(4.0_f64))).unwrap();
    assert_eq!(length, m!(4.0));

    let mut fields = DynamicTupleStruct::default();
    fields.insert(5.0_f64);
    assert_eq!(Length::from_reflect(&fields), Some(m!(5.0)));
    fields.insert(6.0_f64);
    assert!(length.try_apply(&fields).is_err());
}

#[test]
fn a_mass_is_no_length_at_run_time_either() {
    let mut length: Length = m!(1.0);
    let mass: Mass = kg!(1.0);
    for other in [&mass, &*mass.to_dynamic().unwrap()] {
        assert_eq!(
            length.try_apply(other).unwrap_err().to_string(),
            "`units_core::Quantity<Si::Mass, f64>` is not `units_core::Quantity<Si::Length, f64>`"
        );
        assert_eq!(<Length>::from_reflect(other), None);
        assert_eq!(length.reflect_partial_eq(other), Some(false));
        assert_eq!(length.reflect_partial_cmp(other), None);
    }
    assert!(length.set(Box::new(mass)).is_err());
}

#[test]
fn a_quantity_is_cloned_compared_and_hashed_as_its_number_is() {
    let [short, long]: [Length<u32>; 2] = [m!(1), m!(2)];
    assert_eq!(long.reflect_clone().unwrap().take::<Length<u32>>().unwrap(), long);
    assert_eq!([&short, &long].map(|it| short.reflect_partial_eq(it)), [Some(true), Some(false)]);
    assert_eq!(short.reflect_partial_cmp(&long), Some(Ordering::Less));
    assert_eq!(short.reflect_hash().unwrap(), m!(1_u32).reflect_hash().unwrap());
    assert_ne!(short.reflect_hash(), long.reflect_hash());
    assert_ne!(short.reflect_hash(), kg!(1_u32).reflect_hash());
    assert_eq!(m!(1.0_f64).reflect_hash(), None);
    assert_eq!(m!([1_u32, 2]).reflect_partial_cmp(&m!([2_u32, 1])), None);
}

#[test]
fn a_vector_keeps_its_frame() {
    let mut ahead = InFrame::new(Vec3::X, game::World);
    assert!(ahead.try_apply(&InFrame::new(Vec3::Y, game::Deck)).is_err());

    let force: vector::Force<InFrame<game::World, Vec3>> = N!(ahead);
    assert_eq!(force.path::<f32>(".0.0.x"), Ok(&1.0));
    assert_eq!(
        force.reflect_type_path(),
        "units_core::Quantity<Vector<Si::Force>, units_core::InFrame<World of Si::Length, glam::Vec3>>"
    );
}

//! Which of our types go with each of uom's, and what the compiler says of the others.

use std::fs;
use std::marker::PhantomData;
use std::path::Path;
use std::process::Command;
use units_si::isq;
use units_si::prelude::*;
use units_si::uom_bridge::{FromUom, IntoUom};
use uom::si::f64 as old;

/// An inherent const hides a trait's, but only where its bound holds.
struct Pair<Theirs, Ours>(PhantomData<(Theirs, Ours)>);

trait Refused {
    const FROM: bool = false;
    const INTO: bool = false;
}

impl<Theirs, Ours> Refused for Pair<Theirs, Ours> {}

impl<Theirs, Ours: FromUom<Theirs>> Pair<Theirs, Ours> {
    const FROM: bool = true;
}

impl<Theirs, Ours: IntoUom<Theirs>> Pair<Theirs, Ours> {
    const INTO: bool = true;
}

macro_rules! assert_pairs {
    ($converts:literal; $($theirs:ident: $($ours:ty),*;)*) => {$($(
        let found = [Pair::<old::$theirs, $ours>::FROM, Pair::<old::$theirs, $ours>::INTO];
        assert_eq!(found, [$converts; 2], stringify!($theirs, $ours));
    )*)*};
}

#[test]
fn the_type_that_is_asked_for_decides() {
    assert_pairs! { true;
        Length: Length, isq::Height, isq::Radius;
        Power: Power, ApparentPower, ReactivePower;
        Energy: Energy, ApparentEnergy, ReactiveEnergy;
        AvailableEnergy: SpecificEnergy, AbsorbedDose, DoseEquivalent;
        SpecificPower: SpecificPower, AbsorbedDoseRate, DoseEquivalentRate;
        AmountOfSubstance: EquivalentAmount, OsmoticAmount;
        MolarConcentration: EquivalentConcentration, Osmolarity;
        Molality: Osmolality;
        VolumetricNumberRate: ActivityConcentration;
        ArealNumberRate: SurfaceActivity;
        Curvature: Curvature, AngularWavenumber;
        LuminousIntensity: LuminousFlux;
    }
}

#[test]
fn what_uom_tells_apart_stays_apart() {
    assert_pairs! { false;
        Time: Length;
        Energy: Torque;
        Torque: Energy;
        Frequency: Activity, AngularVelocity, InformationRate;
        Radioactivity: Frequency;
        AngularVelocity: Frequency;
        Ratio: Angle, SolidAngle, Information;
        Angle: Ratio, SolidAngle;
        Information: Ratio;
        Illuminance: Luminance;
        Luminance: Illuminance;
        ReciprocalLength: AngularWavenumber;
        ThermodynamicTemperature: Temperature;
        TemperatureInterval: TemperaturePoint;
        Length: Length<f32>;
    }
}

const WRONG_PAIRS: &str = "use units_si::{prelude::*, uom_bridge::*};
    use uom::si::f64 as old;
    pub fn a(time: old::Time) -> Length { Length::from_uom(time) }
    pub fn b(work: Energy) -> old::Torque { work.into_uom() }
    pub fn c(air: old::ThermodynamicTemperature) -> Temperature { Temperature::from_uom(air) }";

#[test]
fn cargo_check_names_both_sides_of_a_wrong_pair() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let project = scratch.join("projects/wrong-pairs");
    let manifest = format!(
        "[workspace]\n[package]\nname = 'wrong-pairs'\nedition = '2024'\n[dependencies]\n\
         units-si = {{ path = {:?}, features = ['uom'] }}\n\
         uom = {{ version = '0.38', default-features = false }}",
        repository.join("units-si")
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/lib.rs"), WRONG_PAIRS).unwrap();
    fs::copy(repository.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--offline", "--message-format=short"]).current_dir(project);
    let output = cargo.env("CARGO_TARGET_DIR", scratch.join("builds")).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    for (line, theirs, ours) in
        [(3, "Time", "Length"), (4, "Torque", "Energy"), (5, "TemperaturePoint", "Temperature")]
    {
        let error = said.lines().find(|it| it.starts_with(&format!("src/lib.rs:{line}:")));
        let names = Vec::from_iter(error.expect(&said).split('`').skip(1).step_by(2));
        assert!(names[0].ends_with(theirs) && names[1].ends_with(ours), "{said}");
    }
}

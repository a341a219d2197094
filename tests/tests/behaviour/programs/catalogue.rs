//! A walk through the catalogue and the constants.
use units_si::constants::{
    AVOGADRO_CONSTANT, BOLTZMANN_CONSTANT, ELECTRON_MASS, MOLAR_GAS_CONSTANT, PLANCK_CONSTANT,
    SPEED_OF_LIGHT, STANDARD_GRAVITY,
};
use units_si::prelude::*;
use units_si::{Kind, Quantity};

#[track_caller]
fn same<K: Kind>(a: Quantity<K>, b: Quantity<K>) {
    assert!((a - b).abs() <= b.abs() * 1e-14, "{a} is not {b}");
}

#[test]
fn runs() {
    same(au!(1.0), m!(149_597_870_700.0));
    same(mi!(1.0) * mi!(1.0), q!(2_589_988.110_336 m^2));
    same(gal!(1.0), L!(3.785_411_784));
    same(psi!(1.0), lb!(1.0) * STANDARD_GRAVITY / q!(1.0 inch^2));
    same(atm!(1.0), Torr!(760.0));
    same(kWh!(1.0), MJ!(3.6));
    same(KiB!(1.0), bit!(8192.0));
    same(Qg!(1.0), kg!(1e27));
    same(uF!(1.0), nF!(1000.0));
    same(q!(1000.0 m^3/kg), q!(1e12 mm^3/kg));

    let _: Time = kohm!(4.7) * uF!(100.0);
    let _: AngularVelocity = rad!(1.0) / (mH!(1.0) * nF!(10.0)).sqrt();
    let _: Illuminance = lm!(800.0) / q!(4.0 m^2);
    let _: LuminousFlux = cd!(10.0) * sr!(2.0);
    let _: Impulse = N!(3.0) * s!(2.0);
    let _: Action = J!(3.0) * s!(2.0);
    let _: Density = g!(1.0) / mL!(1.0);
    let _: DynamicViscosity = cP!(0.89);
    let _: ThermalConductivity = q!(401.0 W/(m*K));

    same(MOLAR_GAS_CONSTANT, AVOGADRO_CONSTANT * BOLTZMANN_CONSTANT);
    let pressure: Pressure = mol!(1.0) * MOLAR_GAS_CONSTANT * K!(273.15) / L!(22.414);
    let photon: Energy = PLANCK_CONSTANT * SPEED_OF_LIGHT / nm!(500.0);
    let rest: Energy = ELECTRON_MASS * SPEED_OF_LIGHT.powi::<2>();
    assert_eq!(format!("{:.3}", pressure.display(q!(atm))), "1.000 atm");
    assert_eq!(format!("{:.4}", photon.display(q!(eV))), "2.4797 eV");
    assert_eq!(format!("{:.3}", rest.display(q!(keV))), "510.999 keV");
}

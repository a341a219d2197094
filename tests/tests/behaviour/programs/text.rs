//! Text in and out, and quantities whose dimension is known only at run time.
use units_si::prelude::*;
use units_si::{AnyQuantity, Dimension, REGISTRY, kind};

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Pump {
    head: Length,
    #[serde(with = "units_si::serde::In::<units_si::units::kW>")]
    power_kw: Power,
}

#[test]
fn runs() -> Result<(), Box<dyn std::error::Error>> {
    assert_eq!("3kg".parse::<Mass>()?, kg!(3.0));
    assert_eq!("2,5 kilometres".parse::<Length>()?, km!(2.5));
    assert_eq!("9.81 m·s⁻²".parse::<Acceleration>()?, q!(9.81 m/s^2));
    assert_eq!("20 °C".parse::<TemperaturePoint>()?, degC!(20.0));
    assert_eq!(f64::from("5 %".parse::<Dimensionless>()?), 0.05);
    assert_eq!(REGISTRY.convert("1 ft", "in")?, 12.0);

    let error = "12 km/h".parse::<Length>().unwrap_err().to_string();
    assert!(error.contains("Speed") && error.contains("Length"));
    let error = "12 kilomter".parse::<Length>().unwrap_err();
    assert!(error.to_string().contains("kilometer"));
    assert_eq!(error.span(), 3..11);

    assert_eq!(format!("{:#}", q!(9.81 m/s^2)), "9.81 m/s²");
    assert_eq!(Hz!(2.4e9).display_auto().to_string(), "2.4 GHz");
    assert_eq!(lb!(27.0_f32).display(q!(lb)).to_string(), "27 lb");

    let distance: AnyQuantity = REGISTRY.parse("100 m")?;
    let speed = distance / AnyQuantity::from(s!(8.0));
    assert_eq!(Speed::try_from(speed)?, q!(12.5 m/s));
    assert!(Mass::<f64>::try_from(speed).is_err());
    assert!(distance.try_add(speed).is_err());

    let energy: Dimension = REGISTRY.dimension("kgm2/s2")?;
    assert_eq!(energy, REGISTRY.dimension("kgm2s-2")?);
    assert_eq!(energy, Dimension::of::<kind::Energy>());
    assert_eq!(energy.to_string(), "kg*m^2/s^2");
    let names: Vec<&str> = REGISTRY.quantities_of(energy).map(|found| found.name()).collect();
    assert!(names.contains(&"Energy") && names.contains(&"Torque"));
    let pressure = REGISTRY.quantity("Pressure").ok_or("no such quantity")?;
    assert!(pressure.units().any(|unit| unit.symbol() == "psi"));

    let pump: Pump = serde_json::from_str(r#"{"head": "1250 cm", "power_kw": 1.5}"#)?;
    assert_eq!(pump, Pump { head: m!(12.5), power_kw: W!(1500.0) });
    assert_eq!(serde_json::to_string(&pump)?, r#"{"head":"12.5 m","power_kw":1.5}"#);
    Ok(())
}

//! Finds the density of a metal cylinder at 20 °C, and prints the budget of its uncertainty.

use units_si::prelude::*;
use units_si::uncertain::{Measured, Notation};
use units_si::{ParseError, Uncertain};

/// The mean of repeated readings, with the uncertainty that their scatter gives it.
fn mean_of(readings: &[Length]) -> Length<Uncertain> {
    let count = readings.len() as f64;
    let mean = readings.iter().sum::<Length>() / count;
    let squares: Area = readings.iter().map(|&reading| (reading - mean).powi::<2>()).sum();
    mean.with_uncertainty((squares / (count * (count - 1.0))).sqrt())
}

fn main() -> Result<(), ParseError> {
    let mass: Mass<Uncertain> = "105.372(4) g".parse()?;
    let room: TemperaturePoint<Uncertain> = "23.4 ± 0.5 °C".parse()?;
    let expansion = Uncertain::new(19e-6, 1e-6) / K!(1.0);
    let diameter_readings = mean_of(&[mm!(19.98), mm!(20.01), mm!(20.00), mm!(19.99), mm!(20.02)]);
    let height_readings = mean_of(&[mm!(39.52), mm!(39.49), mm!(39.50), mm!(39.53), mm!(39.51)]);

    // One caliper took both lengths, so they share its error of zero. Its certificate gives limits,
    // and an error that may lie anywhere between them has their half-width over √3.
    let caliper = mm!(0.0).with_uncertainty(mm!(0.02) / 3.0_f64.sqrt());
    let growth = Uncertain::from(&expansion * (room.clone() - degC!(20.0).exact())) + 1.0;
    let diameter = (&diameter_readings - &caliper) / &growth;
    let height = (&height_readings - &caliper) / &growth;

    let volume = &diameter * &diameter * &height * Uncertain::exact(std::f64::consts::FRAC_PI_4);
    let density: Density<Uncertain> = &mass / volume;

    println!("diameter     {}", diameter.display(q!(mm)));
    println!("height       {}", height.display(q!(mm)));
    println!("correlation  {:.2}", diameter.correlation(&height));
    println!("density      {:#}", density.styled(Notation::Concise).display(q!(g / cm ^ 3)));

    let inputs: [(&str, &dyn Measured); 6] = [
        ("caliper", &caliper),
        ("diameter readings", &diameter_readings),
        ("height readings", &height_readings),
        ("mass", &mass),
        ("room temperature", &room),
        ("expansion", &expansion),
    ];
    println!("\n{:<18} {:>12} {:>8}", "source", "contribution", "share");
    for (name, input) in inputs {
        let percent = density.share_of(&input) * 100.0;
        println!("{name:<18} {:>#12.2} {percent:>6.2} %", density.contribution_of(&input));
    }
    Ok(())
}

//! The budget of a 2.4 GHz radio link: how much signal arrives, and how far above the noise it is.

use std::f64::consts::PI;
use units_si::Level;
use units_si::constants::{BOLTZMANN_CONSTANT, SPEED_OF_LIGHT};
use units_si::levels::units::dBm;
use units_si::levels::{Gain, GainPerLength, literals::*};
use units_si::prelude::*;

const TRANSMITTER: Level<dBm> = dBm!(20.0);
const CABLE: GainPerLength = q!(0.22 dB/m);
const ANTENNA: Gain = dB!(14.0);
const NOISE_FIGURE: Gain = dB!(6.0);
/// What the modem needs of the signal over the noise.
const LEAST_RATIO: Gain = dB!(10.0);

/// Friis's loss between two isotropic antennas in free space.
fn path_loss(distance: Length, carrier: Frequency) -> Gain {
    let wavelength: Length = SPEED_OF_LIGHT / carrier;
    Gain::from_amplitude_ratio(distance / wavelength * 4.0 * PI)
}

/// The thermal noise of a receiver at 290 K.
fn noise_floor(bandwidth: Frequency) -> Level<dBm> {
    let thermal: Power = BOLTZMANN_CONSTANT * K!(290.0) * bandwidth;
    Level::from_quantity(thermal) + NOISE_FIGURE
}

fn main() {
    let each_end = ANTENNA - CABLE * m!(5.0);
    let loss = path_loss(km!(5.0), GHz!(2.4));
    let received = TRANSMITTER + each_end - loss + each_end;

    // `noise + neighbour` would not compile: it is their powers that add.
    let noise = noise_floor(MHz!(20.0));
    let neighbour = dBm!(-92.0);
    let disturbance = Level::power_sum([noise, neighbour]).expect("there are two");
    let margin = (received - disturbance) - LEAST_RATIO;

    println!("path loss    {loss:9.1}");
    println!("received     {received:10.1}, or {:.0}", received.to_quantity().display_auto());
    println!("noise        {noise:10.1}");
    println!("disturbance  {disturbance:10.1}");
    println!("margin       {margin:9.1}");

    // By the usual rules: 32.45 + 20 log(km) + 20 log(MHz), and -174 dBm in each hertz.
    assert!((loss - dB!(32.45 + 13.98 + 67.60)).abs() < dB!(0.01));
    assert!((noise - dBm!(-174.0 + 73.0 + 6.0)).abs() < dB!(0.05));
    assert!(margin > dB!(11.0) && margin < dB!(13.0));
}

#[test]
fn the_checks_hold() {
    main();
}

//! A Kalman filter that tracks the range of an aircraft from a noisy radar. Each entry of a matrix
//! has its own dimension, so a slip in the algebra does not build.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use units_si::prelude::*;
use units_si::state::{Covariance, Matrix, Record};

units_si::state! {
    struct Track { range: Length, speed: Speed }
    struct Echo { range: Length }
}

const SWEEPS: u32 = 5000;
const SWEEP: Time = s!(2.0);
/// The standard deviation of the acceleration, which is constant during each sweep.
const JOLT: Acceleration = q!(1.5 m/s^2);
const RADAR_ERROR: Length = m!(30.0);

/// The gains that the filter must settle on: those of the α-β filter with this tracking index.
fn steady_gains() -> (f64, Frequency) {
    let index = f64::from(JOLT * SWEEP * SWEEP / RADAR_ERROR);
    let root = (4.0 + index - (8.0 * index + index * index).sqrt()) / 4.0;
    (1.0 - root * root, SWEEP.recip() * (1.0 - root).powi(2) * 2.0)
}

fn main() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    // Uniform, with a standard deviation of 1.
    let mut noise = || random.random_range(-1.0..1.0) * 3_f64.sqrt();

    let motion = Matrix::<Track, Track>::IDENTITY.with(Track::range, Track::speed, SWEEP);
    let jolt = Track { range: JOLT * SWEEP * SWEEP / 2.0, speed: JOLT * SWEEP }.above_origin();
    let radar = Matrix::<Echo, Track>::ZERO.with(Echo::range, Track::range, q!(1.0));
    let radar_noise = Covariance::from_deviations(Echo { range: RADAR_ERROR }.above_origin());

    let mut truth = Track { range: km!(30.0), speed: q!(720.0 km/h) };
    let mut estimate = Track { range: m!(0.0), speed: q!(0.0 m/s) };
    let doubt = Track { range: km!(100.0), speed: q!(1.0 km/s) };
    let mut spread = Covariance::from_deviations(doubt.above_origin());
    let mut gain = Matrix::ZERO;
    let mut squares = Area::ZERO;
    for _ in 0..SWEEPS {
        truth = motion * truth + jolt * noise();
        let echo = Echo { range: truth.range + RADAR_ERROR * noise() };

        estimate = motion * estimate;
        spread = motion * spread * motion.transpose() + jolt.outer(jolt);
        let echo_spread = radar * spread * radar.transpose() + radar_noise;
        gain = spread * radar.transpose() * echo_spread.inverse().expect("the radar has noise");
        estimate += gain * (echo - radar * estimate);
        spread -= gain * radar * spread;
        squares += (estimate.range - truth.range).powi::<2>();
    }

    let (alpha, beta) = steady_gains();
    println!("the gains are\n{gain:.4}\nand in theory {alpha:.4} and {beta:.4}");
    assert!((gain.get(Track::range, Echo::range) - alpha).abs() < 1e-12);
    assert!((gain.get(Track::speed, Echo::range) / beta - 1.0).abs() < 1e-12);

    let error = (squares / f64::from(SWEEPS)).sqrt();
    let expected = RADAR_ERROR * alpha.sqrt();
    println!("error {error:.1}; in theory {expected:.1}; of the radar alone {RADAR_ERROR:.1}");
    assert!((error / expected - 1.0).abs() < 0.05);
}

#[test]
fn the_checks_hold() {
    main();
}

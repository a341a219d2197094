//! A Kalman filter that tracks any quantity and its rate, here the range of an aircraft from a noisy
//! radar. Each entry of the covariance has its own dimension, so a slip in the algebra does not build.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use units_si::prelude::*;
use units_si::{Kind, Product, Quantity, Quotient};

type Rate<K> = Quotient<K, kind::Time>;
type Covariance<A, B> = Quantity<Product<A, B>>;

/// The model is a rate that changes by a random acceleration, which is constant during each step.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Tracker<K: Kind> {
    value: Quantity<K>,
    rate: Quantity<Rate<K>>,
    value_variance: Covariance<K, K>,
    covariance: Covariance<K, Rate<K>>,
    rate_variance: Covariance<Rate<K>, Rate<K>>,
}

impl<K: Kind> Tracker<K> {
    /// Starts at zero, with these standard deviations.
    fn new(value_error: Quantity<K>, rate_error: Quantity<Rate<K>>) -> Self {
        Self {
            value: Quantity::ZERO,
            rate: Quantity::ZERO,
            value_variance: value_error * value_error,
            covariance: Quantity::ZERO,
            rate_variance: rate_error * rate_error,
        }
    }

    /// Moves on by `step`. `jolt` is the standard deviation of the acceleration.
    fn predict(&mut self, step: Time, jolt: Quantity<Rate<Rate<K>>>) {
        let rate_noise: Quantity<Rate<K>> = (jolt * step).cancel();
        let value_noise: Quantity<K> = (rate_noise * step / 2.0).cancel();
        let carried: Covariance<K, Rate<K>> = (self.rate_variance * step).cancel();
        self.value += (self.rate * step).cancel();
        self.value_variance += ((self.covariance * 2.0 + carried) * step).cancel();
        self.value_variance += value_noise * value_noise;
        self.covariance += carried + value_noise * rate_noise;
        self.rate_variance += rate_noise * rate_noise;
    }

    /// Takes in a measurement with the standard deviation `error`, and gives the gains that it used.
    fn correct(&mut self, measured: Quantity<K>, error: Quantity<K>) -> (Ratio, Frequency) {
        let variance = self.value_variance + error * error;
        let value_gain: Ratio = (self.value_variance / variance).cancel();
        let rate_gain: Frequency = (self.covariance / variance).cancel();
        let surprise = measured - self.value;
        self.value += surprise * value_gain;
        self.rate += (surprise * rate_gain).cancel();
        self.rate_variance -= (self.covariance * rate_gain).cancel();
        self.covariance *= q!(1.0) - value_gain;
        self.value_variance *= q!(1.0) - value_gain;
        (value_gain, rate_gain)
    }
}

const SWEEP: Time = s!(2.0);
const JOLT: Acceleration = q!(1.5 m/s^2);
const RADAR_ERROR: Length = m!(30.0);

/// The gains that the filter must settle on: those of the α-β filter with this tracking index.
fn steady_gains() -> (f64, Frequency) {
    let index = f64::from(JOLT * SWEEP * SWEEP / RADAR_ERROR);
    let root = (index + 4.0 - (index * (index + 8.0)).sqrt()) / 4.0;
    (1.0 - root * root, SWEEP.recip() * (1.0 - root).powi(2) * 2.0)
}

fn main() {
    const SWEEPS: u32 = 5000;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    // Uniform, with a standard deviation of 1.
    let mut noise = || random.random_range(-1.0..1.0) * 3_f64.sqrt();

    let mut range: Length = km!(30.0);
    let mut speed: Speed = q!(720.0 km/h);
    let mut tracker = Tracker::<kind::Length>::new(km!(100.0), q!(1.0 km/s));
    let mut gains = (Ratio::ZERO, Frequency::ZERO);
    let mut squares = Area::ZERO;
    for _ in 0..SWEEPS {
        let acceleration = JOLT * noise();
        range += (speed + acceleration * SWEEP / 2.0) * SWEEP;
        speed += acceleration * SWEEP;
        tracker.predict(SWEEP, JOLT);
        gains = tracker.correct(range + RADAR_ERROR * noise(), RADAR_ERROR);
        squares += (tracker.value - range).powi::<2>();
    }

    let (alpha, beta) = steady_gains();
    println!("gains {:.4} and {:.4}; in theory {alpha:.4} and {beta:.4}", gains.0, gains.1);
    assert!((gains.0 - alpha).abs() < 1e-12);
    assert!((gains.1 / beta - 1.0).abs() < 1e-12);

    let error = (squares / f64::from(SWEEPS)).sqrt();
    let expected = RADAR_ERROR * alpha.sqrt();
    println!("error {error:.1}; in theory {expected:.1}; of the radar alone {RADAR_ERROR:.1}");
    assert!((error / expected - 1.0).abs() < 0.05);
}

#[test]
fn the_checks_hold() {
    main();
}

//! Code that is generic over the kind, the float, or both.
use units_si::constants::STANDARD_GRAVITY;
use units_si::prelude::*;
use units_si::{Float, Kind, Product, Quantity, Quotient};

/// The usual derives work on a struct that is generic over a kind.
#[derive(Clone, Copy, Debug, PartialEq)]
struct LowPass<K: Kind, V: Float> {
    value: Quantity<K, V>,
    time_constant: Time<V>,
}

impl<K: Kind, V: Float> LowPass<K, V> {
    /// A ratio on the right leaves any kind as it is.
    fn step(&mut self, input: Quantity<K, V>, dt: Time<V>) {
        self.value += (input - self.value) * (dt / self.time_constant);
    }
}

type Rate<K, V> = Quantity<Quotient<K, kind::Time>, V>;

/// The compiler cannot see that (K / time) × time is K. `cancel` needs no bound, and a formula whose
/// dimension is wrong still yields no binary.
fn midpoint<K: Kind, V: Float>(
    y: Quantity<K, V>,
    dt: Time<V>,
    rate: impl Fn(Quantity<K, V>) -> Rate<K, V>,
) -> Quantity<K, V> {
    let half = y + (rate(y) * dt * V::of(0.5)).cancel();
    y + (rate(half) * dt).cancel()
}

fn rms<K: Kind>(values: &[Quantity<K>]) -> Quantity<K> {
    let squares: Quantity<Product<K, K>> = values.iter().map(|&value| value * value).sum();
    (squares / values.len() as f64).sqrt().cancel()
}

/// `Float` is the one bound: it brings roots, numbers and constants.
fn fall_time<V: Float>(height: Length<V>) -> Time<V> {
    (height * V::of(2.0) / STANDARD_GRAVITY.to_float::<V>()).sqrt()
}

const GRAVITY: Acceleration<f32> = STANDARD_GRAVITY.to_float();

#[test]
fn main() {
    let start = LowPass { value: V!(0.0_f32), time_constant: s!(4.0) };
    let mut filter = start;
    filter.step(V!(8.0), s!(1.0));
    assert_eq!(filter.value, V!(2.0));
    assert_ne!(filter, start);

    assert_eq!(midpoint(m!(8.0_f64), s!(1.0), |y| -y / s!(2.0)), m!(5.0));
    let torque = Torque::new(8.0_f32, q!(N * m));
    assert_eq!(midpoint(torque, s!(1.0), |y| -y / s!(2.0)), Torque::new(5.0, q!(N * m)));
    assert_eq!(rms(&[Sv!(1.0), Sv!(7.0)]), Sv!(5.0));

    assert_eq!(format!("{:.2}", fall_time(m!(20.0_f32))), "2.02 s");
    assert_eq!(format!("{:.2}", fall_time(m!(20.0_f64))), "2.02 s");
    assert_eq!(kg!(2.0_f32) * GRAVITY, N!(19.6133));
}

//! Integrates a satellite's orbit, and shows that energy and angular momentum are conserved.

use units_si::prelude::*;
use units_si::vector;

const MASS: Mass = kg!(420.0);

fn gravity(position: vector::Position) -> vector::Acceleration {
    -position * (q!(398_600.441_8 km^3/s^2) / position.magnitude().powi::<3>())
}

fn conserved(position: vector::Position, velocity: vector::Velocity) -> (Energy, AngularMomentum) {
    // Under an inverse-square force, the potential energy is F · r.
    let energy = MASS * (velocity.dot(velocity) / 2.0 + gravity(position).dot(position));
    (energy, position.cross(MASS * velocity).magnitude())
}

fn main() {
    let mut position: vector::Position = km!([7000.0, 0.0, 0.0]);
    let mut velocity: vector::Velocity = q!([0.0, 7.0, 4.0] km/s);
    let (step, start): (Time, _) = (s!(1.0), conserved(position, velocity));
    for hour in 1..=6 {
        for _ in 0..3600 {
            // Leapfrog, whose errors in energy do not add up.
            velocity += gravity(position) * step / 2.0;
            position += velocity * step;
            velocity += gravity(position) * step / 2.0;
        }
        let (energy, momentum) = conserved(position, velocity);
        let drift = (energy / start.0 - 1.0, momentum / start.1 - 1.0);
        let place = position.display(q!(km));
        println!(
            "{hour} h  {place:<26.0}  energy {:+.1e}  angular momentum {:+.1e}",
            drift.0, drift.1
        );
        assert!(drift.0.abs() < 1e-6 && drift.1.abs() < 1e-12);
    }
}

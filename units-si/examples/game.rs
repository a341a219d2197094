//! A game's physics step with glam: a turret fires a ball, which bounces. Its flight is checked
//! against the formulas for a projectile.

use glam::{Quat, Vec3};
use units_si::constants::STANDARD_GRAVITY;
use units_si::prelude::*;
use units_si::vector::{Position, Velocity};

const GRAVITY: Acceleration<f32> = STANDARD_GRAVITY.to_float();
const TICK: Time<f32> = ms!(2.0);
/// The share of its speed into the ground that a ball has left after a bounce.
const RESTITUTION: f32 = 0.5;
const UP: Vec3 = Vec3::Y;

struct Ball {
    position: Position<Vec3>,
    velocity: Velocity<Vec3>,
}

impl Ball {
    /// As in Bevy, a turret that is not turned faces along -z.
    fn fired(speed: Speed<f32>, yaw: Angle<f32>, pitch: Angle<f32>) -> Self {
        let aim = Quat::from_rotation_y(yaw.value_in(q!(rad)))
            * Quat::from_rotation_x(pitch.value_in(q!(rad)));
        Self { position: m!(Vec3::ZERO), velocity: aim * (Vec3::NEG_Z * speed) }
    }

    /// Moves on by one tick, and tells whether the ball bounced.
    fn step(&mut self) -> bool {
        let change = -UP * GRAVITY * TICK;
        self.position += (self.velocity + change / 2.0) * TICK;
        self.velocity += change;

        let climb = self.velocity.dot(UP);
        let bounces = self.position.dot(UP) < Length::ZERO && climb < Speed::ZERO;
        if bounces {
            self.position = self.position.map_stored(|place| place.reject_from(UP));
            self.velocity -= UP * climb * (1.0 + RESTITUTION);
        }
        bounces
    }

    /// Steps until the next bounce, and gives the greatest height on the way.
    fn fly(&mut self) -> Length<f32> {
        let mut peak = Length::ZERO;
        while !self.step() {
            peak = peak.max(self.position.y());
        }
        peak
    }
}

fn main() {
    let speed: Speed<f32> = q!(72.0 km/h);
    let pitch: Angle<f32> = deg!(30.0);
    let range = speed * speed * (pitch * 2.0).sin() / GRAVITY;
    let height = (speed * pitch.sin()).powi::<2>() / (GRAVITY * 2.0);

    // A quarter turn to the right faces along x.
    let mut ball = Ball::fired(speed, deg!(-90.0), pitch);
    let peak = ball.fly();
    println!("rises to {peak:.2}, and lands at {:.2}", ball.position);
    assert!((peak - height).abs() < mm!(1.0));
    // A bounce is noticed at the end of a tick.
    assert!((ball.position - Vec3::X * range).magnitude() < speed * TICK);

    let peak = ball.fly();
    println!("rises to {peak:.2}, and lands at {:.2}", ball.position);
    assert!((peak - height * RESTITUTION.powi(2)).abs() < cm!(1.0));
    assert!((ball.position.x() - range * (1.0 + RESTITUTION)).abs() < speed * TICK * 3.0);
}

#[test]
fn the_checks_hold() {
    main();
}

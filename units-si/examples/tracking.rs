//! An extended Kalman filter that tracks a boat from the range and the bearing that a turned radar
//! gives. The boat passes behind the radar, where its bearing jumps by a whole turn.
//!
//! The filter checks itself: its errors must be as large as its own covariance says.

use glam::{DMat2, DVec2};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use units_si::frame::{InFrame, Place, Pose, Rotation};
use units_si::state::{Change, Covariance, Matrix, Record};
use units_si::{prelude::*, vector};

mod scene {
    units_si::quantity! {
        pub system Scene: units_si::Si;
        origin vector Chart: Length;
        origin vector Radar: Length;
    }
}
use scene::{Chart, Radar};

units_si::state! {
    struct Boat { place: Place<Chart, DVec2>, velocity: vector::Velocity<InFrame<Chart, DVec2>> }
    struct Echo { range: Length, bearing: Angle }
    /// What waves and wind do to the boat. It is constant during each sweep.
    struct Push { acceleration: vector::Acceleration<InFrame<Chart, DVec2>> }
}

type Mount = Pose<Radar, Chart, DMat2>;

const SWEEPS: u32 = 400;
const SWEEP: Time = s!(1.0);
const PUSH: Acceleration = q!(0.05 m/s^2);
const RADAR_ERROR: Echo = Echo { range: m!(10.0), bearing: deg!(0.5) };

fn echo_of(boat: Boat, mount: Mount) -> Echo {
    let sight = mount.inverse() * boat.place - Radar;
    Echo { range: sight.magnitude(), bearing: Angle::atan2(sight.y(), sight.x()) }
}

/// How the echo changes with the boat.
fn slope_of_echo(boat: Boat, mount: Mount) -> Matrix<Echo, Boat> {
    let sight = boat.place - mount.place();
    let range = sight.magnitude();
    let along = sight / range;
    let across = along.map_stored(|direction| direction.map(DVec2::perp));
    let slope = Matrix::<Echo, Boat>::ZERO.with(Echo::range, Boat::place, along);
    slope.with(Echo::bearing, Boat::place, across * rad!(1.0) / range)
}

struct Filter {
    boat: Boat,
    spread: Covariance<Boat>,
}

impl Filter {
    /// Takes in an echo, and gives how surprising it was: on average 2, the number of its fields.
    fn correct(&mut self, echo: Echo, mount: Mount) -> f64 {
        let surprise = echo - echo_of(self.boat, mount);
        let surprise = surprise.with(Echo::bearing, surprise.get(Echo::bearing).wrap_signed());
        let slope = slope_of_echo(self.boat, mount);
        let noise = Covariance::from_deviations(RADAR_ERROR.above_origin());
        let echo_spread = slope * self.spread * slope.transpose() + noise;
        let weight = echo_spread.inverse().expect("the radar has noise");
        let gain = self.spread * slope.transpose() * weight;
        self.boat += gain * surprise;
        self.spread -= gain * slope * self.spread;
        surprise.dot(weight * surprise)
    }
}

fn main() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    // Uniform, with a standard deviation of 1.
    let mut noise = || random.random_range(-1.0..1.0) * 3_f64.sqrt();
    let chart = |x, y| InFrame::new(DVec2::new(x, y), Chart);

    let mount = Mount::new(Rotation::from_angle(deg!(30.0)), Chart + chart(2.0, 1.0) * km!(1.0));
    let motion = Matrix::<Boat, Boat>::IDENTITY.with_diagonal(Boat::place, Boat::velocity, SWEEP);
    let pushing = Matrix::<Boat, Push>::ZERO
        .with_diagonal(Boat::place, Push::acceleration, SWEEP * SWEEP / 2.0)
        .with_diagonal(Boat::velocity, Push::acceleration, SWEEP);
    let push = |x, y| Push { acceleration: chart(x, y) * PUSH }.above_origin();
    let drift = pushing * Covariance::from_deviations(push(1.0, 1.0)) * pushing.transpose();

    let mut boat = Boat { place: Place::default(), velocity: chart(0.0, 6.0) * q!(1.0 m/s) };
    boat.place -= chart(0.0, 1.0) * km!(1.0);
    let doubt = Change::ZERO
        .with(Boat::place, chart(1.0, 1.0) * m!(50.0))
        .with(Boat::velocity, chart(1.0, 1.0) * q!(3.0 m/s));
    let mut filter = Filter { boat: boat + doubt, spread: Covariance::from_deviations(doubt) };

    let first_bearing = echo_of(boat, mount).bearing;
    let mut surprises = 0.0;
    let mut squares = Area::ZERO;
    let mut variances = Area::ZERO;
    for _ in 0..SWEEPS {
        boat = motion * boat + pushing * push(noise(), noise());
        let mut echo = echo_of(boat, mount);
        echo.range += RADAR_ERROR.range * noise();
        echo.bearing = (echo.bearing + RADAR_ERROR.bearing * noise()).wrap_signed();

        filter.boat = motion * filter.boat;
        filter.spread = motion * filter.spread * motion.transpose() + drift;
        surprises += filter.correct(echo, mount);
        squares += filter.boat.place.distance(boat.place).powi::<2>();
        variances += filter.spread.get(Boat::place, Boat::place).trace();
    }
    assert!((echo_of(boat, mount).bearing - first_bearing).abs() > deg!(180.0));

    let surprise = surprises / f64::from(SWEEPS);
    let [error, expected] = [squares, variances].map(|sum| (sum / f64::from(SWEEPS)).sqrt());
    println!("at the end the covariance is\n{:#.3}", filter.spread);
    println!("error {error:.1}; by the filter's own account {expected:.1}");
    println!("mean surprise {surprise:.2}; in theory 2");
    assert!((error / expected - 1.0).abs() < 0.3);
    assert!((surprise - 2.0).abs() < 0.3);
}

#[test]
fn the_checks_hold() {
    main();
}

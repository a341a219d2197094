//! Scalars, vectors and tensors.
use units_si::prelude::*;
use units_si::{OneAxis, isq, tensor, vector};

/// In a table, the equation decides the character.
mod flight {
    units_si::quantity! {
        pub system Flight;

        base Length = "m";
        base Mass = "kg";
        base Time = "s";

        vector Position: Length;
        Velocity = Position / Time;              // a vector, since Position is one
        Acceleration = Velocity / Time;
        Force = Mass * Acceleration => "N";
        Energy = dot(Force, Position) => "J";    // a scalar
        Tension = magnitude(Force) / Length;
        kind Moment = cross(Position, Force) => "N*m";
        Twist = dot(Moment, direction);
        Inertia = Mass * outer(Position, Position); // a tensor
    }

    pub fn power(force: vector::Force, speed: vector::Velocity, time: Time) -> Energy {
        force.dot(speed) * time
    }

    pub fn inertia(mass: Mass, at: vector::Position) -> tensor::Inertia {
        mass * at.outer(at)
    }
}

#[test]
fn runs() {
    let _ = (flight::power, flight::inertia);

    let position: vector::Position = m!([0.0, 2.0, 0.0]);
    let velocity: vector::Velocity = m!([6.0, 8.0, 0.0]) / s!(2.0);
    let acceleration: vector::Acceleration = velocity / s!(1.0);
    let force: vector::Force = kg!(2.0) * acceleration;
    let momentum: vector::Momentum = kg!(2.0) * velocity;
    assert_eq!(force.value_in(q!(N)), [6.0, 8.0, 0.0]);
    assert_eq!(force.to_string(), "[6, 8, 0] N");

    // One dimension, two quantities: `dot` gives work, `cross` a moment.
    let work: Energy = force.dot(position);
    let moment: vector::MomentOfForce = position.cross(force);
    let axis: vector::Direction = m!([0.0, 0.0, 5.0]).direction().unwrap();
    let torque: Torque = moment.dot(axis);
    assert_eq!(work, J!(16.0));
    assert_eq!(torque.value_in(q!(N * m)), -12.0);

    let power: Power = force.dot(velocity);
    let speed: Speed = velocity.magnitude();
    let tension: SurfaceTension = force.magnitude() / m!(2.0);
    let _: vector::AngularMomentum = position.cross(momentum);
    assert_eq!((power, speed, tension), (W!(50.0), q!(5.0 m/s), q!(5.0 N/m)));
    assert_eq!(position.components()[1], m!(2.0));

    let arc: isq::PathLength = m!(6.0).cast();
    let radius: isq::Radius = m!(2.0).cast();
    let turned: Angle = Angle::from_arc(arc, radius);
    let spin: vector::AngularVelocity = turned / s!(1.0) * axis;

    let diagonal = [[1.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 4.0]];
    let inertia: tensor::MomentOfInertia = tensor::MomentOfInertia::new(diagonal, q!(kg * m ^ 2));
    let angular: vector::AngularMomentum = inertia.dot(spin).without_angle();
    assert_eq!(angular.value_in(q!(kg * m ^ 2 / s)), [0.0, 0.0, 12.0]);

    // A plain number stands for a vector only on request.
    let down = vector::Acceleration::new(OneAxis(-9.81), q!(m / s ^ 2));
    let weight: vector::Force<OneAxis<f64>> = kg!(2.0) * down;
    assert_eq!(weight.magnitude(), N!(19.62));
}

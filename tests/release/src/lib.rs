//! Kernels on quantities, and their twins on bare floats.

/// The kernels that any library can run. The module that calls this names the types, and defines
/// `gravity!` and `in_feet!`.
#[macro_export]
macro_rules! kernels {
    () => {
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct Body {
            pub place: [Length; 3],
            pub velocity: [Velocity; 3],
            pub mass: Mass,
        }

        #[inline(never)]
        pub fn n_body(bodies: &mut [Body], step: Time) {
            for i in 0..bodies.len() {
                for j in 0..i {
                    let (a, b) = (bodies[i], bodies[j]);
                    let x = b.place[0] - a.place[0];
                    let y = b.place[1] - a.place[1];
                    let z = b.place[2] - a.place[2];
                    let square = x * x + y * y + z * z;
                    let pull = gravity!() * step / (square * square.sqrt());
                    let (on_a, on_b) = (pull * b.mass, pull * a.mass);
                    bodies[i].velocity[0] += x * on_a;
                    bodies[i].velocity[1] += y * on_a;
                    bodies[i].velocity[2] += z * on_a;
                    bodies[j].velocity[0] -= x * on_b;
                    bodies[j].velocity[1] -= y * on_b;
                    bodies[j].velocity[2] -= z * on_b;
                }
            }
            for body in bodies {
                body.place[0] += body.velocity[0] * step;
                body.place[1] += body.velocity[1] * step;
                body.place[2] += body.velocity[2] * step;
            }
        }

        #[inline(never)]
        pub fn sum(lengths: &[Length]) -> Length {
            lengths.iter().copied().sum()
        }

        #[inline(never)]
        pub fn convert(lengths: &[Length], feet: &mut [f64]) {
            for (length, feet) in lengths.iter().zip(feet) {
                *feet = in_feet!(*length);
            }
        }
    };
}

pub mod typed {
    use units_si::prelude::*;
    use units_si::{constants, units, vector};

    macro_rules! gravity {
        () => {
            constants::GRAVITATIONAL_CONSTANT
        };
    }
    macro_rules! in_feet {
        ($length:expr) => {
            $length.value_in(units::ft)
        };
    }
    kernels!();

    #[inline(never)]
    pub fn drift(places: &mut [vector::Position], velocities: &[vector::Velocity], step: Time) {
        for (place, velocity) in places.iter_mut().zip(velocities) {
            *place += *velocity * step;
        }
    }
}

pub mod bare {
    type Length = f64;
    type Velocity = f64;
    type Mass = f64;
    type Time = f64;

    macro_rules! gravity {
        () => {
            6.674_30e-11
        };
    }
    macro_rules! in_feet {
        ($length:expr) => {
            $length / 0.3048
        };
    }
    kernels!();

    #[inline(never)]
    pub fn drift(places: &mut [[f64; 3]], velocities: &[[f64; 3]], step: f64) {
        for (place, velocity) in places.iter_mut().zip(velocities) {
            let moved = [velocity[0] * step, velocity[1] * step, velocity[2] * step];
            *place = [place[0] + moved[0], place[1] + moved[1], place[2] + moved[2]];
        }
    }
}

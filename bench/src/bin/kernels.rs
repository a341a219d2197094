//! Times the kernels on bare floats, with units and with uom, in the profile that it is built in.

use std::hint::black_box;
use units_bench::{Kernel, race};
use units_release::{bare, typed};
use units_si::prelude::*;

mod peer {
    use std::marker::PhantomData;
    use uom::si::f64::{Length, Mass, Time, Velocity};
    use uom::si::{ISQ, Quantity, SI};
    use uom::typenum::{N1, N2, P3, Z0};

    type Gravitation = ISQ<P3, N1, N2, Z0, Z0, Z0, Z0>;

    const GRAVITY: Quantity<Gravitation, SI<f64>, f64> =
        Quantity { dimension: PhantomData, units: PhantomData, value: 6.674_30e-11 };

    macro_rules! gravity {
        () => {
            GRAVITY
        };
    }
    macro_rules! in_feet {
        ($length:expr) => {
            $length.get::<uom::si::length::foot>()
        };
    }
    units_release::kernels!();

    pub fn stored<D: uom::si::Dimension + ?Sized>(value: f64) -> Quantity<D, SI<f64>, f64> {
        Quantity { dimension: PhantomData, units: PhantomData, value }
    }
}

const PROFILE: &str = if cfg!(debug_assertions) { "debug" } else { "release" };
const LENGTH: usize = 1000;

/// The n-body step, the sum and the conversion of one module. `$make` takes a stored number.
macro_rules! kernels_of {
    ($module:ident, $make:expr) => {{
        let body = |at: usize| $module::Body {
            place: [at, at * at, 7 * at].map(|it| $make(it as f64)),
            velocity: [$make(1.0); 3],
            mass: $make(1e3),
        };
        let mut bodies: Vec<_> = (0..32).map(body).collect();
        let lengths: Vec<_> = (0..LENGTH).map(|at| $make(at as f64)).collect();
        let (summed, mut feet) = (lengths.clone(), vec![0.0; LENGTH]);
        let kernels: [Kernel; 3] = [
            Box::new(move || $module::n_body(black_box(&mut bodies), $make(0.01))),
            Box::new(move || _ = black_box($module::sum(black_box(&summed)))),
            Box::new(move || $module::convert(black_box(&lengths), black_box(&mut feet))),
        ];
        kernels
    }};
}

fn main() {
    let floats = kernels_of!(bare, f64::from).into_iter();
    let all = floats.zip(kernels_of!(typed, units_si::Quantity::from_stored));
    let names = ["n-body step", "sum of a slice", "conversion of a slice"];
    for (((floats, ours), uom), name) in all.zip(kernels_of!(peer, peer::stored)).zip(names) {
        let [floats, ours, uom] = race([floats, ours, uom], 10);
        let (what, ours, uom) = (format!("{PROFILE}: {name}"), ours / floats, uom / floats);
        println!("{what:<44} {ours:>6.2} × bare floats  (uom: {uom:.2})");
    }

    let (mut numbers, mut places) = (vec![[0.0; 3]; LENGTH], vec![m!([0.0; 3]); LENGTH]);
    let (rates, velocities) = (vec![[1.0; 3]; LENGTH], vec![q!([1.0; 3] m / s); LENGTH]);
    let floats = move || bare::drift(black_box(&mut numbers), black_box(&rates), 0.01);
    let ours = move || typed::drift(black_box(&mut places), black_box(&velocities), s!(0.01));
    let [floats, ours] = race([Box::new(floats), Box::new(ours)], 10);
    let what = format!("{PROFILE}: vectors moved by their velocities");
    println!("{what:<44} {:>6.2} × bare floats", ours / floats);
}

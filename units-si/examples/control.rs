//! A Runge-Kutta integrator for any state and either float. It runs a circuit, and a PID controller
//! that heats a block of metal. Each result is checked against the exact solution.

use units_si::state::{Matrix, Rate, State};
use units_si::{Float, prelude::*};

/// One step of the classical fourth-order method.
fn rk4<S: State>(now: S, step: S::Time, slope: impl Fn(S) -> Rate<S>) -> S {
    let two = S::Number::of(2.0);
    let k1 = slope(now) * step;
    let k2 = slope(now + k1 / two) * step;
    let k3 = slope(now + k2 / two) * step;
    let k4 = slope(now + k3) * step;
    now + (k1 + (k2 + k3) * two + k4) / S::Number::of(6.0)
}

units_si::state! {
    struct Circuit { voltage: Voltage<f32>, current: ElectricCurrent<f32> }

    struct Plant {
        block: TemperaturePoint,
        /// The integral of the controller's error, over its integral time.
        integral: Temperature,
    }
}

/// A capacitor rings with a coil. Half the step must give a sixteenth of the error.
fn check_a_circuit() {
    let capacitor: Capacitance<f32> = uF!(100.0);
    let coil: Inductance<f32> = mH!(10.0);
    let system = Matrix::<Rate<Circuit>, Circuit>::ZERO
        .with(Rate::<Circuit>::voltage, Circuit::current, -capacitor.recip())
        .with(Rate::<Circuit>::current, Circuit::voltage, coil.recip());
    let quarter_period = (coil * capacitor).sqrt() * std::f32::consts::FRAC_PI_2;
    // By then the capacitor is empty, so all that it holds is error.
    let error_with = |steps: u8| {
        let step = quarter_period / f32::from(steps);
        let start = Circuit { voltage: V!(5.0), current: A!(0.0) };
        (0..steps).fold(start, |now, _| rk4(now, step, |now| system * now)).voltage
    };
    let order = (error_with(5) / error_with(10)).log2();
    println!("the integrator has order {order:.1}");
    assert!((order - 4.0).abs() < 0.1);
}

const CAPACITY: HeatCapacity = q!(200.0 J/K);
const LOSS: ThermalConductance = q!(2.0 W/K);
const GAIN: ThermalConductance = q!(8.0 W/K);
const DERIVATIVE_TIME: Time = s!(5.0);
const ROOM: TemperaturePoint = degC!(20.0);
const TARGET: TemperaturePoint = degC!(60.0);

/// An integral time that cancels the block's lag leaves a loop of the first order.
fn check_the_loop() {
    // The derivative term opposes the block's warming, as more capacity would.
    let capacity = CAPACITY + GAIN * DERIVATIVE_TIME;
    let integral_time: Time = capacity / LOSS;
    let slope = |now: Plant| {
        let error = TARGET - now.block;
        let power: Power = GAIN * (error + now.integral) - LOSS * (now.block - ROOM);
        Rate::<Plant> { block: power / capacity, integral: error / integral_time }
    };

    let loop_lag: Time = integral_time * (LOSS / GAIN);
    let mut plant = Plant { block: ROOM, integral: Temperature::ZERO };
    for minute in 1..=5 {
        plant = (0..60).fold(plant, |now, _| rk4(now, s!(1.0), slope));
        let exact = TARGET - (TARGET - ROOM) * (-min!(f64::from(minute)) / loop_lag).exp();
        println!("{minute} min  {:.2}", plant.block.display(q!(degC)));
        assert!((plant.block - exact).abs() < uK!(1.0));
    }
}

fn main() {
    check_a_circuit();
    check_the_loop();
}

#[test]
fn the_checks_hold() {
    main();
}

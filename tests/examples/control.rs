//! A Runge-Kutta integrator and a PID controller, each for any kind and either float. Together they
//! heat a block of metal, and the result is checked against the exact solution.

use units_si::prelude::*;
use units_si::{Float, Kind, Quantity, Quotient};

type Rate<K, V> = Quantity<Quotient<K, kind::Time>, V>;

/// One step of the classical fourth-order method.
fn rk4<K: Kind, V: Float>(
    y: Quantity<K, V>,
    step: Time<V>,
    rate: impl Fn(Quantity<K, V>) -> Rate<K, V>,
) -> Quantity<K, V> {
    let change = |y| -> Quantity<K, V> { (rate(y) * step).cancel() };
    let two = V::of(2.0);
    let k1 = change(y);
    let k2 = change(y + k1 / two);
    let k3 = change(y + k2 / two);
    let k4 = change(y + k3);
    y + (k1 + (k2 + k3) * two + k4) / V::of(6.0)
}

/// A controller in the standard form, which measures an `In` and commands an `Out`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Pid<In: Kind, Out: Kind, V: Float> {
    gain: Quantity<Quotient<Out, In>, V>,
    integral_time: Time<V>,
    derivative_time: Time<V>,
    /// The integral of the error, over the integral time.
    integral: Quantity<In, V>,
    last_measured: Quantity<In, V>,
}

impl<In: Kind, Out: Kind, V: Float> Pid<In, Out, V> {
    fn update(
        &mut self,
        target: Quantity<In, V>,
        measured: Quantity<In, V>,
        step: Time<V>,
    ) -> Quantity<Out, V> {
        let error = target - measured;
        self.integral += error * (step / self.integral_time);
        // Taken of the measurement and not of the error, so that a new target gives no kick.
        let derivative = (self.last_measured - measured) * (self.derivative_time / step);
        self.last_measured = measured;
        (self.gain * (error + self.integral + derivative)).cancel()
    }
}

const CAPACITY: HeatCapacity = q!(200.0 J/K);
const LOSS: ThermalConductance = q!(2.0 W/K);

/// How fast the block warms, when it is `excess` warmer than the room.
fn warming(excess: Temperature, heater: Power) -> Rate<kind::Temperature, f64> {
    (heater - LOSS * excess) / CAPACITY
}

/// With the heater off the block cools exponentially. Half the step must give a sixteenth of the error.
fn check_the_order() {
    let error_with = |steps: u32| {
        let step: Time = CAPACITY / LOSS / f64::from(steps);
        let cooled = (0..steps).fold(K!(40.0), |y, _| rk4(y, step, |y| warming(y, W!(0.0))));
        cooled - K!(40.0) / std::f64::consts::E
    };
    let order = (error_with(20) / error_with(40)).log2();
    println!("the integrator has order {order:.2}");
    assert!((order - 4.0).abs() < 0.05);
}

/// The same integrator on another kind and another float: a capacitor charges through a resistor.
fn check_a_circuit() {
    let lag: Time<f32> = kohm!(10.0_f32) * uF!(100.0);
    let charging = |voltage: Voltage<f32>| (V!(5.0) - voltage) / lag;
    let voltage = (0..20).fold(V!(0.0), |voltage, _| rk4(voltage, ms!(100.0), charging));
    println!("after 2 s the capacitor has {voltage:.3}");
    assert!((voltage - V!(5.0) * (1.0 - (-2.0_f32).exp())).abs() < uV!(10.0));
}

/// An integral time that cancels the block's lag leaves a loop of the first order.
fn check_the_loop() {
    let gain = q!(8.0 W/K);
    let derivative_time = s!(5.0);
    let integral_time = (CAPACITY + gain * derivative_time) / LOSS;
    let loop_lag: Time = integral_time * (LOSS / gain);
    let mut pid = Pid::<kind::Temperature, kind::Power, f64> {
        gain,
        integral_time,
        derivative_time,
        integral: Temperature::ZERO,
        last_measured: Temperature::ZERO,
    };

    let room: TemperaturePoint = degC!(20.0);
    let target = degC!(60.0) - room;
    let step = ms!(10.0);
    let mut excess = Temperature::ZERO;
    let mut heater = Power::ZERO;
    for minute in 1..=5 {
        for _ in 0..6000 {
            heater = pid.update(target, excess, step);
            excess = rk4(excess, step, |excess| warming(excess, heater));
        }
        let exact = target * (1.0 - (-min!(f64::from(minute)) / loop_lag).exp());
        println!("{minute} min  {:.2}  heater {heater:.1}", (room + excess).display(q!(degC)));
        assert!((excess - exact).abs() < mK!(5.0));
    }
    assert!((heater - LOSS * target).abs() < W!(0.1));
}

fn main() {
    check_the_order();
    check_a_circuit();
    check_the_loop();
}

#[test]
fn the_checks_hold() {
    main();
}

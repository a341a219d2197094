//! Readings of floats against the same arithmetic on fractions, on the SI's scales and a user's.

use num_rational::Ratio;
use units_si::prelude::*;
use units_si::units::{K, cK, cdegC, ddegC, degC, degF, mdegC};
use units_si::{InUnit, Point};

mod own {
    use units_si::AbsoluteZero;
    use units_si::prelude::*;

    units_si::quantity! {
        pub system Plant: units_si::Si;
        origin Air: Pressure;
        origin North: Angle;
    }

    units_si::unit! {
        pub mod units for Plant;
        Temperature {
            reaumur "°Ré" as degRe = 5/4 K, zero AbsoluteZero + 273.15 K;
            romer "°Rø" as degRo = 40/21 K, zero AbsoluteZero + 36_241/140 K;
            newton_degree "°N" as degN = 100/33 K, zero AbsoluteZero + 273.15 K;
        }
        Pressure {
            pound_gauge "lbg" = psi, zero Air;
            ounce_gauge "ozg" = 1/16 psi, zero Air;
            third_gauge "thg" = 1/3 psi, zero Air - 14 psi;
        }
        Angle {
            east_degree "ed" = deg, zero North + 90 deg;
            south_minute "sm" = arcmin, zero North + 180 deg;
        }
    }
}

use own::units::{degN, degRe, degRo, ed, lbg, ozg, sm, thg};

type Fraction = Ratio<i128>;

/// A scale by its definition: the kelvins of one step, and those at its zero.
struct Definition {
    step: Fraction,
    zero: Fraction,
}

impl Definition {
    /// From the readings at which water freezes and boils.
    fn by_water(freezes: (i128, i128), boils: i128) -> Self {
        let freezes = Fraction::from(freezes);
        let step = Fraction::from(100) / (Fraction::from(boils) - freezes);
        Self { step, zero: Fraction::new(27_315, 100) - freezes * step }
    }

    fn kelvins(&self, reading: i128) -> Fraction {
        self.step * reading + self.zero
    }

    fn reading(&self, kelvins: Fraction) -> Fraction {
        (kelvins - self.zero) / self.step
    }

    /// The whole readings from absolute zero up to 1000, and on to 1000 °C in wider steps.
    fn wholes(&self) -> impl Iterator<Item = i128> {
        let [lowest, hottest] =
            [0, 127_315].map(|it| self.reading(Fraction::new(it, 100)).ceil().to_integer());
        (lowest..=1000).chain((1001..hottest).step_by(7))
    }
}

/// Both terms are exact floats, so this rounds once.
fn nearest(fraction: Fraction) -> f64 {
    *fraction.numer() as f64 / *fraction.denom() as f64
}

/// Runs the body for each scale, with its type and value under the first name.
macro_rules! for_scales {
    (|$unit:ident, $definition:ident| $body:block) => {
        for_scales!($unit, $definition, $body, [
            degC (0, 1) 100, degF (32, 1) 212, ddegC (0, 1) 1000, cdegC (0, 1) 10_000,
            degRe (0, 1) 80, degRo (15, 2) 60, degN (0, 1) 33
        ])
    };
    ($unit:ident, $definition:ident, $body:block, [$($scale:ident $freezes:tt $boils:literal),*]) => {{$({
        #[allow(non_camel_case_types, dead_code)]
        type $unit = $scale;
        #[allow(unused_variables)]
        let $unit = $scale;
        let $definition = Definition::by_water($freezes, $boils);
        $body
    })*}};
}

macro_rules! suites {
    ($($module:ident $float:ident),*) => {$(
        mod $module {
            use super::*;

            #[test]
            fn a_whole_reading_is_stored_as_the_nearest_float() {
                for_scales!(|scale, definition| {
                    for whole in definition.wholes() {
                        let found = TemperaturePoint::new(whole as $float, scale).stored();
                        assert_eq!(found, nearest(definition.kelvins(whole)) as $float, "{whole} {scale}");
                    }
                });
            }

            #[test]
            fn a_reading_that_is_whole_on_two_scales_is_whole_on_the_way() {
                for_scales!(|from, source| {
                    for_scales!(|to, target| {
                        for whole in source.wholes() {
                            let expected = target.reading(source.kelvins(whole));
                            if expected.is_integer() {
                                let found = TemperaturePoint::new(whole as $float, from).value_in(to);
                                assert_eq!(found, nearest(expected) as $float, "{whole} {from} in {to}");
                            }
                        }
                    });
                });
            }

            #[test]
            fn a_whole_number_in_a_unit_is_rescaled_to_the_nearest_float() {
                for_scales!(|from, source| {
                    for_scales!(|to, target| {
                        for whole in source.wholes().step_by(13) {
                            let expected = nearest(target.reading(source.kelvins(whole))) as $float;
                            let found = InUnit::<from, $float>::new(whole as $float).rescale::<to>();
                            assert_eq!(found.value(), expected, "{whole} {from} in {to}");
                        }
                    });
                });
            }

            #[test]
            fn every_whole_millidegree_comes_back() {
                for whole in (-273_150..=1_000_000).map(|it| it as $float) {
                    assert_eq!(mdegC!(whole).value_in(mdegC), whole);
                }
            }

            #[test]
            fn the_everyday_readings_are_whole() {
                let celsius: [$float; 3] = [0.0, 20.0, 100.0];
                assert_eq!(celsius.map(|it| degC!(it).value_in(degF)), [32.0, 68.0, 212.0]);
                assert_eq!(degF!(68.0 as $float), degC!(20.0));
                assert_eq!(degF!(0.0 as $float).value_in(degF), 0.0);
            }

            #[test]
            fn a_scale_with_a_long_factor_and_no_offset_keeps_whole_readings() {
                for whole in (-14..=5000).map(|it| it as $float) {
                    assert_eq!(lbg!(whole).value_in(lbg), whole);
                    assert_eq!([ozg!(16.0 * whole), thg!(3.0 * (whole + 14.0))], [lbg!(whole); 2]);
                }
            }

            #[test]
            fn a_scale_with_pi_in_it_keeps_whole_readings() {
                for whole in (-720..=720).map(|it| it as $float) {
                    assert_eq!(ed!(whole).value_in(sm), 60.0 * (whole - 90.0));
                    assert_eq!(ed!(whole), sm!(60.0 * (whole - 90.0)));
                }
            }

            #[test]
            fn a_fraction_on_a_scale_with_no_offset_is_converted_as_a_quantity_is() {
                let pressure = psi!(30.1 as $float);
                assert_eq!(lbg!(30.1 as $float).stored(), pressure.stored());
                assert_eq!((own::Air + pressure).value_in(lbg), pressure.value_in(q!(psi)));
            }

            #[test]
            fn an_everyday_point_survives_its_celsius_reading() {
                for step in 0..100_000 {
                    let point = TemperaturePoint::from_stored(260.0 + step as $float / 999.9);
                    assert_eq!(Point::new(point.value_in(degC), degC), point);
                }
            }

            #[test]
            fn a_point_next_to_a_whole_reading_is_not_taken_for_it() {
                let stored = degC!(20.0 as $float).stored();
                assert!(TemperaturePoint::from_stored(stored.next_up()).value_in(degC) > 20.0);
                assert!(TemperaturePoint::from_stored(stored.next_down()).value_in(degC) < 20.0);
            }

            #[test]
            fn a_small_reading_is_rescaled_without_the_origin() {
                let reading = InUnit::<degC, $float>::new(0.05);
                assert_eq!(reading.rescale::<degC>().value(), 0.05);
                assert_eq!(reading.rescale::<cdegC>().value(), 5.0);
                assert_eq!(InUnit::<degC, $float>::new(1e-9).rescale::<degC>().value(), 1e-9);
            }

            #[test]
            fn a_fraction_that_stands_for_a_whole_reading_is_rescaled_to_it() {
                assert_eq!(InUnit::<K, $float>::new(293.15).rescale::<degC>().value(), 20.0);
                assert_eq!(InUnit::<degF, $float>::new(69.8).rescale::<degC>().value(), 21.0);
                assert_eq!(InUnit::<degC, $float>::new(20.0).rescale::<cK>().value(), 29_315.0);
            }

            #[test]
            fn a_parsed_reading_is_its_literal() {
                for whole in -459..=1000 {
                    assert_eq!(format!("{whole} °F").parse(), Ok(degF!(whole as $float)));
                }
            }
        }
    )*};
}

suites!(single f32, double f64);

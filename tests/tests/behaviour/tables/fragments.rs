//! What a user's macro passes in keeps its grouping, in each production of the three grammars.

use units_si::levels::literals::dB;
use units_si::prelude::*;
use units_si::{Dimension, Factor, Kind, Unit};

#[test]
fn the_value_of_q() {
    macro_rules! forms {
        ($value:expr) => {
            [
                q!($value m),
                -q!(-$value m),
                q!($value m*s/s),
                q!({ 2.0 * $value } m) / 2.0,
                -q!(-{ $value } m),
                -q!([-$value, 0.0] m).x(),
                m!(2.0 * $value) / 2.0,
            ]
        };
    }
    macro_rules! nested {
        ($value:expr) => {
            forms!(0.5 * $value)
        };
    }
    assert_eq!(forms!(5.0 - 2.0), [m!(3.0); 7]);
    assert_eq!(nested!(8.0 - 2.0), [m!(3.0); 7]);
}

#[test]
fn a_literal_as_the_value_of_q() {
    macro_rules! forms {
        ($value:literal) => { ([q!($value m), -q!(-$value m)], q!($value/s)) };
    }
    assert_eq!(forms!(-2.0), ([m!(-2.0); 2], Hz!(-2.0)));
    assert_eq!(forms!(1), ([m!(1); 2], Hz!(1)));
    macro_rules! negated {
        ($value:literal) => { q!(-$value m) };
    }
    assert_eq!(negated!(128).stored(), i8::MIN);
}

#[test]
fn the_unit_and_the_powers_of_q() {
    macro_rules! forms {
        ($unit:expr, $power:expr, $negative:literal, $name:path) => {
            assert_eq!(q!(2.0 kg/$unit), q!(2.0 kg*s/m));
            assert_eq!(q!(2.0 $unit^2), q!(2.0 m^2/s^2));
            assert_eq!(q!(2.0 m^$power), q!(2.0 m^(1/2)));
            assert_eq!(q!(2.0 m^-$power), q!(2.0 m^(-1/2)));
            assert_eq!(q!(2.0 m^(-$power)), q!(2.0 m^(-1/2)));
            assert_eq!(q!(2.0 $name^$negative), q!(2.0 km^-2));
            assert_eq!(q!(2.0 $name^-$negative), q!(2.0 km^2));
        };
    }
    forms!(m / s, 1 / 2, -2, km);
}

macro_rules! systems {
    (
        $visibility:vis $parent:path, $base:ty, $symbol:literal, $size:expr,
        $product:expr, $square:expr, $half:expr, $negative:literal
    ) => {
        mod root {
            units_si::quantity! {
                pub system Root;
                base Length = $symbol;
                base Time = "tick", seconds 60 / $size;
                Over = $base / $product;
                Raised = $square^2;
                Rooted = $base^$half;
                Listed = [$half, -$negative];
                kind Narrow: $base;
                origin Start: $base;
            }
        }

        // An extension's rows go through its parent's macro, and those under a `cfg` through a derive.
        mod extension {
            units_si::quantity! {
                $visibility system Extension: $parent;
                Over = $base / $product;
                #[cfg(test)]
                Rooted = Over^$half;
            }
        }

        mod heir {
            units_si::quantity! {
                $visibility system Heir: super::root::Root;
                kind Inherited: Over;
            }
        }
    };
}
systems!(pub units_si::Si, Length, "m", 2 * 3, Time * Length, Length^2, 1 / 2, -2);

#[test]
fn the_rows_of_a_system() {
    fn text<K: Kind>() -> String {
        Dimension::of::<K>().to_string()
    }
    assert_eq!(text::<root::kind::Over>(), "1/tick");
    assert_eq!(text::<root::kind::Raised>(), "m^4");
    assert_eq!(text::<root::kind::Rooted>(), "m^(1/2)");
    assert_eq!(text::<root::kind::Listed>(), "m^(1/2)*tick^2");
    assert_eq!(text::<extension::kind::Over>(), "1/s");
    assert_eq!(text::<extension::kind::Rooted>(), "1/s^(1/2)");
    assert_eq!(text::<heir::kind::Inherited>(), "1/tick");
    let tick = std::time::Duration::try_from(root::Time::from_stored(1.0));
    assert_eq!(tick, Ok(std::time::Duration::from_secs(10)));
}

macro_rules! units {
    (
        $included:path, $heading:ty, $origin:path, $step:path, $spelling:literal,
        $product:expr, $square:expr, $half:expr, $negative:literal, $zero:expr
    ) => {
        units_si::unit! {
            mod units;
            include $included;
            prefixes lots { lot "L" = 60 / $product; }
            $heading {
                over "over" = 60 / $product m, prefixes lots, also $spelling;
                raised "raised" = $square^2 m, text "r" for $heading;
                rooted "rooted" = 2 (m^2)^$half;
                #[cfg(test)]
                inverse "inverse" = 10^$negative * 10^-$negative * 6 / $product m;
            }
            Temperature {
                low "low" = K, zero $origin + 60 / $product K;
                high "high" = K, zero $zero;
            }
            Power {
                falling "falling" = W, level $negative log10 in $step;
                rising "rising" = W, level -$negative log10;
            }
        }
    };
}
units!(
    units_si::tables::survey,
    Length,
    units_si::AbsoluteZero,
    units_si::levels::units::dB,
    "again",
    2 * 3,
    10 ^ 2,
    1 / 2,
    -2,
    units_si::AbsoluteZero + 100 * K
);

#[test]
fn the_rows_of_a_table_of_units() {
    let sizes = [units::over::FACTOR, units::Lover::FACTOR, units::raised::FACTOR];
    assert_eq!(sizes.map(Factor::to_ratio), [10, 100, 10_000].map(|size| Some((size, 1))));
    assert_eq!([units::rooted!(1.0), units::inverse!(2.0)], [m!(2.0); 2]);
    assert_eq!(units::REGISTRY.parse_as("1 again"), Ok(m!(10.0)));
    assert_eq!(units::low!(90.0), units::high!(0.0));
    assert_eq!((units::falling!(2.0) + dB!(0.0)).to_quantity(), W!(0.1));
    assert_eq!(units::rising!(2.0).to_quantity(), W!(10.0));
}

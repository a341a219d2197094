// The checks for one unit. A generated `main` calls them for each.

use si::bounds::{Measurable, MeasuredIn, Reads};
use si::{LinearUnit, Origin, Point, Quantity, Unit, UnitOf};

/// The bits of `new` and of `value_in` for a number, in `f64` and in `f32`.
macro_rules! bits {
    ($type:ident<$parameter:ty>, $unit:expr) => {
        |wide: f64| {
            let narrow = wide as f32;
            [
                $type::<$parameter, f64>::new(wide, $unit).stored(),
                $type::<$parameter, f64>::from_stored(wide).value_in($unit),
                $type::<$parameter, f32>::new(narrow, $unit).stored().into(),
                $type::<$parameter, f32>::from_stored(narrow).value_in($unit).into(),
            ]
            .map(f64::to_bits)
        }
    };
}

fn linear<U: LinearUnit>(unit: U)
where
    Quantity<U::Kind>: MeasuredIn<U>,
{
    for chosen in three_ways::<Quantity<U::Kind>>(unit.into()) {
        compare(&chosen, &bits!(Quantity<U::Kind>, unit), &bits!(Quantity<U::Kind>, chosen));
    }
}

fn scale<O: Origin, U: Unit + Reads<O>>(unit: U) {
    for chosen in three_ways::<Point<O>>(unit.into()) {
        compare(&chosen, &bits!(Point<O>, unit), &bits!(Point<O>, chosen));
    }
}

/// From the type, from its text, and from the list.
fn three_ways<Q: Measurable>(typed: UnitOf<Q>) -> [UnitOf<Q>; 3] {
    let parsed = typed.to_string().parse().unwrap_or_else(|error| panic!("{typed}: {error}"));
    assert_eq!(parsed, typed);
    let listed = UnitOf::all().find(|unit| *unit == typed);
    [typed, parsed, listed.unwrap_or_else(|| panic!("{typed} is not listed"))]
}

type Bits<'a> = &'a dyn Fn(f64) -> [u64; 4];

fn compare(name: &dyn std::fmt::Display, typed: Bits<'_>, chosen: Bits<'_>) {
    let edges =
        [0.0, -0.0, 1.0, -40.0, 68.0, 273.15, 293.15, 5e-324, 1e-40, f64::MAX, f64::INFINITY];
    let seeded = (1..=40_u64).map(|index| {
        let random = index.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        random as i64 as f64 * 10_f64.powi((random >> 20) as i32 % 12 - 16)
    });
    for number in edges.into_iter().chain(seeded) {
        assert_eq!(typed(number), chosen(number), "{number} {name}");
    }
}

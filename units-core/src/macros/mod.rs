//! The macros. Each passes `$crate` on, so that one dependency is enough, under any name.

#[cfg(all(test, feature = "std"))]
mod fast_paths;
mod quantity_shapes;
#[cfg(test)]
mod twins;
mod unit_shapes;

/// Declares a system of quantities, or extends one.
///
/// ```
/// units_core::quantity! {
///     /// The quantities of a bakery.
///     pub system Bakery;
///
///     base Mass = "g";
///     base Time = "min";
///     base Loaves = "loaf";
///
///     /// Loaves finished per unit of time.
///     Throughput = Loaves / Time;
///     LoafWeight = Mass / Loaves;
/// }
///
/// fn main() {
///     let weight: LoafWeight = Mass::from_stored(1000.0) / Loaves::from_stored(2.0);
///     assert_eq!(weight.to_string(), "500 g/loaf");
/// }
/// ```
///
/// | row | meaning |
/// |---|---|
/// | `pub system Finance: units_si::Si;` | the first row, here for an extension |
/// | `base Length = "m";` | a new axis, and the symbol of its stored unit |
/// | `base Time = "min", seconds 60;` | marks the time; likewise `radians`, `steradians` and `decibels` |
/// | `Force = Mass * Acceleration => "N";` | an equation, and a symbol to print |
/// | `Energy = "kgm2/s2";` or `= [1, 2, -2];` | from a dimension string, or the bases' powers |
/// | `kind Activity = 1 / Time => "Bq";` | shares a dimension, but is its own type |
/// | `kind Radius: Length;` | a narrower kind, which takes its parent's units |
/// | `vector Position: Length;` | declares a character; likewise `tensor` and `scalar` |
/// | `origin SeaLevel: Length;` | an origin for points |
/// | `origin Ambient: Pressure, relative "g";` | an origin that only its own scales read, and the qualifier that its points print |
/// | `origin vector World: Length;` | an origin for places in space |
/// | `serde stored;` | serde writes this table's quantities and points as bare stored numbers |
///
/// An equation has `*`, `/`, `^2`, `^(1/2)`, brackets, `1`, `dot(a, b)`, `cross(a, b)`,
/// `outer(a, b)`, `magnitude(a)` and `direction`. Rows come in any order. The first plain name of
/// a dimension owns it, and later ones are aliases.
///
/// The macro makes the system's struct, an alias `Name<V = f64>` for each row, the module `kind`,
/// the modules `vector` and `tensor` where a row needs them, and for a root, `Dimensionless`.
///
/// A table of one `use` row makes a system's aliases again, with another default number:
///
/// ```
/// mod whole {
///     units_si::quantity! { pub use units_si::Si with i32; }
/// }
///
/// let step: whole::Length = units_si::prelude::km!(2);
/// assert_eq!(step.stored(), 2000_i32);
/// ```
#[macro_export]
macro_rules! quantity {
    ($($table:tt)*) => { $crate::__private::quantity! { $crate $($table)* } };
}

/// Declares a module of units.
///
/// ```
/// use units_si::prelude::*;
///
/// units_si::unit! {
///     pub mod racks;
///
///     Length {
///         /// The height of one slot in a rack.
///         rack_unit "RU" = 1.75 inch, also "U";
///     }
/// }
/// use racks::literals::*;
///
/// fn main() {
///     assert_eq!(RU!(4.0).display(q!(inch)).to_string(), "7 in");
/// }
/// ```
///
/// | part | meaning |
/// |---|---|
/// | `pub mod units for System;` | the first row; `for` makes it the table that `parse` uses |
/// | `include other::units;` | brings in another table |
/// | `prefixes trade { dozen "doz" = 12; }` | a set of prefixes |
/// | `Length { … }` | rows of a quantity that is in scope |
/// | `inch "in" as inch = 2.54 cm;` | the long name, the symbol, the Rust name if it is not the symbol, and the definition |
/// | `, prefixes si`, `binary`, `trade` or `[kilo, milli]` | its prefixes |
/// | `, plural "feet"`, `, also "foot", "'"` | more spellings |
/// | `, text "kt"`, `, text prefixes si` | spellings and prefixes that make no Rust name, and rank below all others |
/// | `, text "lb" for Energy`, `, text "m" in sums` | spellings that are read only there |
/// | `, text symbol "byte"` | one that looks like a word, but keeps its case and takes a prefix's symbol |
/// | `, refuses "dBd" because "…"` | a symbol that is an error in text, and what the error says |
/// | `, splits "N m"` | lets a power after the symbol be that of its last unit |
/// | `text month "mo" = 30 d;`, `include other::units for text;` | a row or a table that only text has |
/// | `, zero AbsoluteZero + 273.15 K` | makes it a scale with an offset, with a `delta_` unit beside it |
/// | `, level 10 log10 in dB` | makes it the unit of a [`Level`](crate::Level), whose reference is the definition |
///
/// A definition multiplies and divides numbers, `pi` and units, from left to right and exactly.
/// Numbers alone count stored units. Each unit becomes a type, a const and a literal macro of one
/// name. The module also has `literals`, with the macros alone, and a [`Registry`](crate::Registry)
/// named `REGISTRY`.
#[macro_export]
macro_rules! unit {
    ($($table:tt)*) => { $crate::__private::unit! { $crate $($table)* } };
}

/// A quantity in any compound unit, or with no number, that unit. It is `const`.
///
/// ```
/// use units_si::prelude::*;
///
/// const GRAVITY: Acceleration = q!(9.81 m/s^2);
/// let seconds = 2.0;
/// let speed = GRAVITY * q!({seconds} s);
/// assert_eq!(format!("{:.1}", speed.display(q!(km/h))), "70.6 km/h");
/// ```
///
/// The value is a number, an array, or any expression in braces. The unit has `*` or a space, `/`,
/// `^2`, `^(1/2)` and brackets, and each of its names is a literal macro that is in scope. A product
/// after a `/` needs brackets. Rust needs a space before a unit that starts with `e` or `E`, and
/// after a bare `0`.
///
/// A value with no unit is a ratio, of the system that its place asks for. Only `q!(1)` is not: it
/// is the unit one.
///
/// ```
/// use units_si::prelude::*;
///
/// let charge: Ratio = percent!(120.0);
/// assert_eq!(charge.clamp(q!(0.0), q!(1.0)), percent!(100.0));
/// ```
#[macro_export]
macro_rules! q {
    ($($quantity:tt)*) => { $crate::__private::q!($crate $($quantity)*) };
}

//! The library as its users see it: a module for each topic, and one behaviour in each test.
//!
//! The tests that call cargo are in `builds`, behind the feature of that name.

mod any_quantity;
mod approximate;
#[cfg(feature = "builds")]
mod builds;
mod catalogue;
mod chosen;
mod conformance;
mod conversions;
mod dimensions;
mod floats;
mod frames;
mod gauges;
mod in_unit;
mod integer_products;
mod integers;
mod interop;
mod inverses;
mod kinds;
mod levels;
mod manual;
mod mistakes;
mod numbers;
mod operands;
mod own_numbers;
mod points;
mod printing;
mod programs;
mod quantities;
mod reading;
mod registry;
mod rounding;
mod states;
mod stored;
mod support;
mod uncertainty;
mod units;
#[cfg(feature = "uom")]
mod uom_bridge;
mod vectors;

// Public, so that `missing_docs` applies to what the macros emit there.
pub mod tables;

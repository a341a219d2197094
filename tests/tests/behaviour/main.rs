//! The library as its users see it: a module for each topic, and one behaviour in each test.
//!
//! The tests that call cargo are in `builds`, so `-- --skip builds::` leaves only the quick ones.

mod builds;
mod catalogue;
mod conformance;
mod interop;
mod kinds;
mod numbers;
mod numbers_tour;
mod quantities;
mod reading;
mod stored;
mod support;
// Public, so that `missing_docs` applies to what the macros emit there.
pub mod tables;
mod vectors;

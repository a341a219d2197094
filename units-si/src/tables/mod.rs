//! The catalogue, by field. [`units`](crate::units) has all of these in one module.
//!
//! A table of your own can `include` just the fields that it should parse.

use crate::quantities::*;
use crate::units::literals::*;

// Each file declares its module through `unit!`, so `mod` would put it one level deeper.
include!("astronomy.rs");
include!("capacity.rs");
include!("cgs.rs");
include!("chemistry.rs");
include!("customary.rs");
include!("energy.rs");
include!("everyday.rs");
include!("information.rs");
include!("light.rs");
include!("metric.rs");
include!("particles.rs");
include!("pressure.rs");
include!("survey.rs");
include!("temperature.rs");
include!("trades.rs");

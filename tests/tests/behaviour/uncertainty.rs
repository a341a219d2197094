//! Numbers, quantities and points that carry a standard uncertainty.

mod budgets;
mod functions;
mod inference;
mod operators;
mod printing;
mod reading;
mod stored;

use units_si::Uncertain;

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-12 * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
fn assert_is(found: &Uncertain, nominal: f64, uncertainty: f64) {
    assert_near(found.nominal(), nominal);
    assert_near(found.uncertainty(), uncertainty);
}

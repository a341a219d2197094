// says: ::new::< | ::to_point::< | ::try_from_point::< | ::try_rescale::< | ::partial_cmp | ::is_close::< | ::round_to::< | ::from_point::< | ::try_to_point::<
use units_si::gauge::{GaugePressurePoint, units::psig};
use units_si::units::{GPa, MPa, Pa, atm, bar, hPa, kPa, mbar, psi};
use units_si::{InUnit, Rounding::Nearest};

// Each line has another unit, since the compiler reports a pair of units once.
fn main() {
    let reading = InUnit::<psig>::new(30.0);
    let _ = GaugePressurePoint::new(30.0, psi);
    let _: GaugePressurePoint = InUnit::<bar>::new(2.0).to_point();
    let _ = InUnit::<kPa>::try_from_point(psig!(30.0), Nearest);
    let _ = reading.try_rescale::<Pa, i32>(Nearest);
    let _ = reading.partial_cmp(&InUnit::<atm>::new(1.0));
    let _ = reading.is_close(InUnit::<MPa>::new(1.0));
    let _ = reading.round_to(hPa);
    let _ = InUnit::<mbar>::from_point(psig!(30.0));
    let _: Result<GaugePressurePoint, _> = InUnit::<GPa>::new(1.0).try_to_point(Nearest);
}

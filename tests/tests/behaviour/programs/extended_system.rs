//! The SI extended from outside, with `units-si` as the only dependency.
use finance::units::literals::*;
use finance::{Money, Tariff, Wage};
use units_si::prelude::*;

mod finance {
    use units_si::prelude::*;

    units_si::quantity! {
        pub system Finance: units_si::Si;

        base Money = "EUR";
        Tariff = Money / Energy => "EUR/J";
        Wage = Money / Time;
    }

    units_si::unit! {
        pub mod units in crate::programs::extended_system::finance for Finance;
        include units_si::units;

        Money {
            euro "EUR" = 1, prefixes [kilo];
            euro_cent "EURc" = 1/100 EUR;
        }
        // A new unit of another crate's quantity.
        Length {
            rack_unit "RU" = 1.75 inch;
        }
    }
}

#[test]
fn runs() {
    let tariff: Tariff = q!(30.0 EURc/kWh);
    let bill: Money = kW!(2.0) * h!(5.0) * tariff;
    assert_eq!(format!("{bill:.2}"), "3.00 EUR");

    let burn: Wage = tariff * kW!(2.0);
    assert!((burn.value_in(q!(EUR / h)) - 0.6).abs() < 1e-12);

    // With the new base cancelled, the result is the SI's own type again.
    let bought: Energy = bill / tariff;
    assert!((bought - kWh!(10.0)).abs() < mJ!(1.0));

    let rack: Length = RU!(42.0) + cm!(10.0);
    assert!((rack - m!(1.9669)).abs() < nm!(1.0));
}

// says: `Tariff` prints its stored unit as `EUR/kWh` | `display(unit)`
units_si::quantity! {
    pub system Finance: units_si::Si;
    base Money = "EUR";
    Tariff = Money / Energy => "EUR/kWh";
}

units_si::unit! {
    pub mod units for Finance;
    include units_si::units;
    Money { euro "EUR" = 1; }
}

fn main() {}

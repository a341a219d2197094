// says: `Length` prints its stored unit as `m` | give that unit another symbol
units_si::quantity! {
    pub system Finance: units_si::Si;
    base Money = "EUR";
}

units_si::unit! {
    pub mod units for Finance;
    include units_si::units;
    units_si::prelude::Length { land_mile "m" as land_mi = 1609.344; }
}

fn main() {}

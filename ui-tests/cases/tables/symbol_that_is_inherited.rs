// says: `Pull` prints its stored unit as `N` | give that unit another symbol
units_si::quantity! {
    pub system Rig: units_si::Si;
    kind Pull: Force;
}

units_si::unit! {
    pub mod units for Rig;
    include units_si::units;
    units_si::prelude::Length { nail "N" as nl = 0.05715; }
}

fn main() {}

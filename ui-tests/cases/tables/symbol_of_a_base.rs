// says: `Mass` prints its stored unit as `kg` | so that `kg` is 1
units_si::quantity! {
    pub system Bakery;
    base Mass = "kg";
    base Time = "s";
    Flow = Mass / Time => "kg/s";
}

units_si::unit! {
    pub mod units for Bakery;
    Mass { gram "g" = 1, prefixes [kilo]; }
}

fn main() {}

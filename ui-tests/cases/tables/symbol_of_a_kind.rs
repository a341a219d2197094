// says: `Depth` prints its stored unit as `mm` | `Area2` | `Fever` | `Share`
units_si::quantity! {
    pub system Survey: units_si::Si;
    kind Depth: Length => "mm";
    kind Area2: Area => "m^3";
    kind Fever: Temperature => "°C";
    kind Share = 1 => "%";
}

fn main() {}

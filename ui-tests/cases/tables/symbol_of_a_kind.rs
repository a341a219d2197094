// says: `Depth` prints its stored unit as `mm` | `Area2` | `Fever` | `Share` | `Gap` | `Height`
units_si::quantity! {
    pub system Survey: units_si::Si;
    kind Depth: Length => "mm";
    kind Area2: Area => "m^3";
    kind Fever: Temperature => "°C";
    kind Share = 1 => "%";
    kind Gap: Length => "m" | "μm";
    kind Height: Length => "Kilometres";
}

fn main() {}

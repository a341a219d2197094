// says: limit | 16 bases
units_si::quantity! {
    pub system Many: units_si::Si;
    base Ba = "ba";
    base Bb = "bb";
    base Bc = "bc";
    base Bd = "bd";
    base Be = "be";
    base Bf = "bf";
    base Bg = "bg";
}

fn main() {}

// says: symbol of a base | limit | only 2 bases | no number but
units_si::quantity! {
    pub system Mine;
    base Length = "m";
    base Time = "s";
    A = "kg/s";
    B = Length^17;
    C = [1, 2, 3];
    D = 2 * Length;
    E = D / Time;
}

fn main() {}

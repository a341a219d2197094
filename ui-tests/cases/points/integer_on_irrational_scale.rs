// says: the zeros of these scales | use a float
use units_si::InUnit;

units_si::quantity! { pub system Dial; base Turning = "t"; origin Stop: Turning; }
units_si::unit! { pub mod dial for Dial; Turning { turn "t" = 1; mark "mk" = 1, zero Stop + pi t; } }

fn main() {
    println!("{}", InUnit::<dial::mk, i32>::new(3).display(dial::t));
}

// says: in crate::tests
mod tests {
    units_si::unit! {
        pub mod mine;
        units_si::prelude::Length { step "step" = 0.75; }
    }
    use mine::literals::*;

    pub fn walk() -> f64 {
        (step!(1.0) + step!(2.0)).stored()
    }
}

fn main() {
    tests::walk();
}

// says: only the crate that declares `units_si::Si` | mine::REGISTRY
units_si::unit! {
    pub mod mine for units_si::Si;
    units_si::prelude::Length { step "step" = 0.75; }
}

fn main() {}

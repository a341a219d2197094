// says: in crate::inner
mod inner {
    units_si::unit! {
        pub mod mine;
        units_si::prelude::Length { step "step" = 0.75; }
    }
}

fn main() {}

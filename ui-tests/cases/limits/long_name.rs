// says: limit | 7 words
units_si::unit! {
    pub mod mine;
    units_si::prelude::Length { one_two_three_four_five_six_seven_eight "x" = 1; }
}

fn main() {}

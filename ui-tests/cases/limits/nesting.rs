// says: limit of 32
units_si::quantity! {
    pub system Deep: units_si::Si;
    Far = (((((((((((((((((((((((((((((((((Length)))))))))))))))))))))))))))))))));
}

fn main() {}

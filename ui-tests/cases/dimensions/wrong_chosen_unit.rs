// says: `Mass` cannot be measured in a unit of `Length` | cannot read a point | neither a quantity nor a point | holds one float
use units_si::{UnitOf, columns::Column, prelude::*};

fn main() {
    let _ = Mass::new(1.0, UnitOf::<Length>::new(q!(ft)));
    let _ = UnitOf::<Mass>::new(q!(ft));
    let _ = degC!(20.0).value_in(UnitOf::<Temperature>::new(q!(K)));
    let _ = "ft".parse::<UnitOf<kind::Length>>();
    let _: Column<Length<i32>> = Column::find(["depth"], "depth").unwrap();
}

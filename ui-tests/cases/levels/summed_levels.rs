// says: summed | power_sum
use units_si::Level;
use units_si::levels::units::dBm;

fn main() {
    let _: Level<dBm> = [dBm!(0.0), dBm!(0.0)].into_iter().sum();
}

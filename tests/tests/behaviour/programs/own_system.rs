//! A system of one's own, with `units-core` as the only dependency.
use units::literals::*;
use units_core::{q, quantity, unit};

quantity! {
    /// The quantities of a bakery.
    pub system Bakery;

    base Mass = "g";
    base Time = "min";
    base Loaves = "loaf";

    /// Loaves finished per unit of time.
    Throughput = Loaves / Time;
    LoafWeight = Mass / Loaves;
    FlourFlow = "g/min";              // from a dimension string
    FlourRamp = [1, -2, 0];           // from the powers of the bases
    Congestion = Loaves * Time^2 => "jam"; // with a symbol to print
}

unit! {
    pub mod units in crate::programs::own_system for Bakery;

    prefixes trade {
        dozen "doz" = 12;
        gross "gro" = 144;
    }

    Mass {
        gram "g" = 1, prefixes [kilo, milli], also "gramme";
        /// A miller's sack.
        sack "sack" = 25 kg;
    }
    Time {
        minute "min" = 1;
        second "s" = 1/60 min;
        hour "h" = 60 min;
    }
    Loaves {
        loaf "loaf" = 1, prefixes trade, plural "loaves";
    }
    Throughput {
        oven "Ø" as oven = 40 loaf/h;     // `as` gives a symbol its Rust name
    }
    Congestion {
        jam "jam" = loaf*min^2;
    }
}

#[test]
fn runs() {
    let weight: LoafWeight = sack!(3.0) / dozloaf!(12.5);
    assert_eq!(weight.to_string(), "500 g/loaf");

    let flow: FlourFlow = weight * q!(120.0 loaf/h);
    assert!((flow.value_in(units::kg / units::h) - 60.0).abs() < 1e-12);

    let _: FlourRamp = flow / s!(30.0);
    let three: Throughput = oven!(3.0);
    assert!((three.value_in(q!(loaf / min)) - 2.0).abs() < 1e-12);
    assert_eq!((loaf!(2.0) * min!(3.0) * min!(1.0)).to_string(), "6 jam");
}

//! Compares each function of a `units-core` that has no `std` with that of this program's `std`.

units_core::quantity! {
    system Plane;
    base Angle = "rad", radians 1;
    base Length = "m";
}

units_core::unit! {
    mod units for Plane;
    Length { metre "m" = 1; }
}

macro_rules! compare {
    ($float:ident) => {
        let values: [$float; 8] = [-7.25, -2.5, -0.4, 0.0, 0.3, 0.5, 1.0, 2.7];
        for (a, b) in values.into_iter().flat_map(|a| values.map(|b| (a, b))) {
            let (x, y) = (Length::from_stored(a), Length::from_stored(b));
            let (ratio, angle) = (Dimensionless::from_stored(a), Angle::from_stored(a));
            let results: [(&str, $float, $float); 30] = [
                ("sqrt", x.sqrt().stored(), a.sqrt()),
                ("cbrt", x.cbrt().stored(), a.cbrt()),
                ("hypot", x.hypot(y).stored(), a.hypot(b)),
                ("mul_add", x.mul_add(y, -(x * y)).stored(), a.mul_add(b, -(a * b))),
                ("floor", x.floor_to(units::m).stored(), a.floor()),
                ("ceil", x.ceil_to(units::m).stored(), a.ceil()),
                ("round", x.round_to(units::m).stored(), a.round()),
                ("trunc", x.trunc_to(units::m).stored(), a.trunc()),
                ("exp", ratio.exp(), a.exp()),
                ("ln", ratio.ln(), a.ln()),
                ("exp2", ratio.exp2(), a.exp2()),
                ("exp_m1", ratio.exp_m1(), a.exp_m1()),
                ("ln_1p", ratio.ln_1p(), a.ln_1p()),
                ("log", ratio.log(b), a.log(b)),
                ("asinh", ratio.asinh(), a.asinh()),
                ("acosh", ratio.acosh(), a.acosh()),
                ("atanh", ratio.atanh(), a.atanh()),
                ("log2", ratio.log2(), a.log2()),
                ("log10", ratio.log10(), a.log10()),
                ("powf", ratio.powf(b), a.powf(b)),
                ("sinh", ratio.sinh(), a.sinh()),
                ("cosh", ratio.cosh(), a.cosh()),
                ("tanh", ratio.tanh(), a.tanh()),
                ("sin", angle.sin(), a.sin()),
                ("cos", angle.cos(), a.cos()),
                ("tan", angle.tan(), a.tan()),
                ("asin", Angle::<$float>::asin(a).stored(), a.asin()),
                ("acos", Angle::<$float>::acos(a).stored(), a.acos()),
                ("atan", Angle::<$float>::atan(a).stored(), a.atan()),
                ("atan2", Angle::atan2(x, y).stored(), a.atan2(b)),
            ];
            for (name, found, expected) in results {
                // The two libraries may each be a last bit or two off.
                let near = found.to_bits().abs_diff(expected.to_bits()) <= 4;
                let both_nan = found.is_nan() && expected.is_nan();
                assert!(near || both_nan, "{name} of {a} and {b}: {found}, not {expected}");
            }
        }
    };
}

fn main() {
    compare!(f32);
    compare!(f64);
}

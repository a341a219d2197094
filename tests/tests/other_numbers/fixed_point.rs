//! `fixed`.

use crate::oracle::{self, exact, ratio};
use crate::support::for_all;
use fixed::types::{I2F6, I8F8, I16F16, I32F0, I32F32, I64F64, U1F7, U16F16, U64F64};
use num_bigint::BigInt;
use proptest::prelude::*;
use std::collections::BTreeSet;
use units_si::prelude::*;
use units_si::{ConversionError, InUnit, Rounding, units};

fn fix(number: f64) -> I16F16 {
    I16F16::from_num(number)
}

macro_rules! agrees_with_fractions {
    ($($name:ident $type:ident $bits:ident,)*) => {$(
        #[test]
        fn $name() {
            let one = ratio(BigInt::from(1) << $type::FRAC_NBITS, 1);
            let nearest = |number| $bits::try_from(oracle::nearest(&(number * &one))).ok().map($type::from_bits);
            for_all(120, (any::<$bits>(), 0..$bits::BITS), |(bits, shift)| {
                let x = $type::from_bits(bits >> shift);
                let number = ratio(x.to_bits(), 1) / &one;
                let round = Rounding::Nearest;

                assert_eq!(Some(ft!(x).stored()), nearest(&number * exact("0.3048")));
                assert_eq!(Some(q!({x} km/h).stored()), nearest(&number * ratio(5, 18)));
                assert_eq!(m!(x).try_value_in(units::inch, round).ok(), nearest(&number / exact("0.0254")));
                // π is known to 128 bits, which the longest types could outrun.
                if x.to_bits().abs_diff(0) as u128 >> 100 == 0 {
                    assert_eq!(Some(deg!(x).stored()), nearest(&number * oracle::degree()));
                    assert_eq!(rad!(x).try_value_in(units::deg, round).ok(), nearest(&number / oracle::degree()));
                }
                let reading = InUnit::<units::degF, _>::new(x);
                let kelvins = reading.try_to_point(round).map(TemperaturePoint::stored);
                assert_eq!(kelvins.ok(), nearest(oracle::kelvins_of_fahrenheit(&number)));
                let back = TemperaturePoint::from_stored(x).try_value_in(units::degF, round);
                assert_eq!(back.ok(), nearest(oracle::fahrenheit_of_kelvins(&number)));
                assert_eq!(m!(x).to_string().parse(), Ok(m!(x)));
            });
        }
    )*};
}

agrees_with_fractions! {
    a_signed_byte_converts_to_the_nearest I2F6 i8,
    an_unsigned_byte_converts_to_the_nearest U1F7 u8,
    sixteen_bits_convert_to_the_nearest I8F8 i16,
    thirty_two_bits_convert_to_the_nearest I16F16 i32,
    thirty_two_unsigned_bits_convert_to_the_nearest U16F16 u32,
    a_type_with_no_fraction_converts_to_the_nearest I32F0 i32,
    sixty_four_bits_convert_to_the_nearest I32F32 i64,
    the_longest_signed_type_converts_to_the_nearest I64F64 i128,
    the_longest_unsigned_type_converts_to_the_nearest U64F64 u128,
}

#[test]
fn every_value_of_a_short_type_reads_back() {
    for bits in (i16::MIN..=i16::MAX).step_by(7).chain(0..256) {
        let length = m!(I8F8::from_bits(bits));
        assert_eq!(length.to_string().parse(), Ok(length), "{bits}");
    }
    // The crate's own text for this is `0.1`, which is nearer to 26/256.
    assert_eq!(format!("{0} {0:?}", m!(I8F8::from_bits(25))), "0.098 m 0.098 m");
    assert_eq!(m!(I8F8::from_bits(26)).to_string(), "0.1 m");
}

#[test]
fn a_precision_gives_the_digits_of_the_same_float() {
    for_all(2000, (any::<i32>(), 0..32, 0_usize..20), |(bits, shift, places)| {
        let x = I16F16::from_bits(bits >> shift);
        let float: f64 = x.to_num();
        assert_eq!(format!("{:+.places$}", m!(x)), format!("{float:+.places$} m"));
    });
    assert_eq!(format!("{:.0} {:.1}", m!(fix(2.5)), m!(fix(9.96))), "2 m 10.0 m");
    assert_eq!(format!("{:.0} {:07.1}", m!(fix(1.5)), m!(fix(-0.25))), "2 m -00.2 m");
    assert_eq!(format!("{:.0}", m!(U64F64::MAX)), "18446744073709551616 m");
}

#[test]
fn a_factor_or_a_zero_need_not_fit_the_type() {
    assert_eq!(mm!(I8F8::from_num(125)).stored(), I8F8::from_num(0.125));
    let body = InUnit::<units::degC, _>::new(I8F8::from_num(37.5));
    assert_eq!(body.rescale::<units::degF>().to_string(), "99.5 °F");
    assert_eq!(degF!(fix(212.0)).stored(), fix(373.15));
}

#[test]
fn a_factor_with_pi_rounds_as_it_is_told_to() {
    // A radian is 57.295… degrees.
    let degrees =
        |radians, rounding| rad!(I32F0::from_num(radians)).try_value_in(units::deg, rounding);
    assert_eq!(degrees(1, Rounding::Ceiling), Ok(I32F0::from_num(58)));
    assert_eq!(degrees(-1, Rounding::Ceiling), Ok(I32F0::from_num(-57)));
    assert_eq!(degrees(1, Rounding::Exact), Err(ConversionError::Inexact));
    assert_eq!(degrees(0, Rounding::Exact), Ok(I32F0::ZERO));
    assert_eq!(degrees(i32::MAX, Rounding::Exact), Err(ConversionError::Overflow));
}

#[test]
#[should_panic = "outside the range of its type"]
fn an_overflow_panics() {
    let _ = km!(fix(33.0));
}

#[test]
#[should_panic = "outside the range of its type"]
fn a_reading_below_the_range_panics() {
    let _ = TemperaturePoint::from_stored(U16F16::from_num(200)).value_in(units::degC);
}

#[test]
fn a_text_is_rounded_once() {
    assert_eq!("5 ft 11 in".parse(), Ok(m!(fix(1.8034))));
    assert_eq!("21.5 °C".parse(), Ok(TemperaturePoint::from_stored(fix(294.65))));
    assert_eq!("3.3 V".parse(), Ok(InUnit::<units::mV, _>::new(fix(3300.0))));
    for unfit in ["33 km", "1 nm"] {
        assert!(unfit.parse::<Length<I16F16>>().is_err(), "{unfit}");
    }
    assert!("-1 m".parse::<Length<U16F16>>().is_err());
}

#[test]
fn a_text_does_not_take_the_unit_that_an_integer_left_behind() {
    for _ in 0..2 {
        assert_eq!("2 km".parse(), Ok(m!(2000_i32)));
        assert_eq!("2 km".parse(), Ok(m!(fix(2000.0))));
    }
}

#[test]
fn a_fixed_point_stays_in_its_unit() {
    type Millivolts = InUnit<units::mV, I16F16>;
    let sample = Millivolts::new(fix(1250.5));
    let power = sample * InUnit::<units::mA, _>::new(fix(2.0));
    assert_eq!(power.rescale::<units::uW>().to_string(), "2501 µW");
    assert_eq!(format!("{:.2}", sample.display(units::V)), "1.25 V");
    assert_eq!((Millivolts::ZERO - sample).abs(), sample);
    assert!(sample > InUnit::<units::V, _>::new(fix(1.25)));
    assert!(sample < InUnit::<units::V, _>::new(fix(1.2506)));
    assert_eq!(sample.try_rescale::<units::uV, u32>(Rounding::Exact).unwrap().value(), 1_250_500);
    assert_eq!(sample.to_quantity::<f64>(), mV!(1250.5));
    assert_eq!(Millivolts::try_from_quantity(V!(3_u8), Rounding::Exact).unwrap().value(), 3000);
    assert_eq!(BTreeSet::from([sample, Millivolts::ZERO, sample]).len(), 2);
}

#[test]
fn fixed_points_have_arithmetic() {
    assert_eq!(fix(1.5) * m!(fix(-2.0)).abs(), m!(fix(3.0)));
    assert_eq!(fix(1.0) / s!(fix(8.0)), s!(fix(8.0)).recip());
    assert_eq!(N!([fix(3.0), fix(4.0)]).magnitude(), N!(fix(5.0)));
    assert_eq!(m!(U1F7::MAX).abs(), m!(U1F7::MAX));
}

#[test]
fn a_fixed_point_is_stored_as_text_or_as_its_bits() {
    let length = m!(fix(-1.5));
    assert_eq!(serde_json::to_string(&length).unwrap(), r#""-1.5 m""#);
    assert_eq!(serde_json::from_str::<Length<I16F16>>(r#""-150 cm""#).unwrap(), length);
    let bytes = postcard::to_allocvec(&length).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&-0x1_8000_i32).unwrap());
    assert_eq!(postcard::from_bytes::<Length<I16F16>>(&bytes).unwrap(), length);
    assert_eq!(serde_json::from_str::<Ratio<I16F16>>("0.25").unwrap(), fix(0.25));
    assert!(serde_json::from_str::<Ratio<I32F32>>("0.25").is_err());
}

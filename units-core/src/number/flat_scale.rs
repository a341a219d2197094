//! An everyday scale, such as °F or barg, with no branch in its conversions.

use crate::number::constant;
use crate::number::primitive::Primitive;
use crate::number::reading::WHOLE_LIMIT;

/// The terms of a [`Reading`](super::reading::Reading) that has a short form for whole
/// readings. It gives the same bits, but picks operands where that one branches, so a loop whose
/// scale is not known at compile time is still vectorised. That makes `store` several times as fast,
/// and `load` about twice.
#[derive(Clone, Copy)]
pub(crate) struct FlatScale {
    pub(super) zero: f64,
    pub(super) numerator: f64,
    pub(super) denominator: f64,
    pub(super) multiplier: f64,
    pub(super) shift: f64,
    pub(super) divisor: f64,
}

impl FlatScale {
    /// To the stored unit if `STORES`, and else the way back.
    #[inline(always)]
    pub(crate) fn convert<const STORES: bool, P: Primitive>(self, number: P) -> P {
        if STORES { self.store(number) } else { self.load(number) }
    }

    #[inline(always)]
    fn store<P: Primitive>(self, reading: P) -> P {
        let reading = constant::to_f64(reading);
        let multiple = reading * self.multiplier;
        let is_whole =
            (nearest_even(reading.abs()) == reading.abs()) & (multiple.abs() < WHOLE_LIMIT);
        let any = Quotient::of(reading + self.zero, self.numerator, self.denominator);
        let whole = Quotient { dividend: multiple + self.shift, divisor: self.divisor, then: 1.0 };
        constant::from_f64(if is_whole { whole } else { any }.value())
    }

    #[inline(always)]
    fn load<P: Primitive>(self, stored: P) -> P {
        let estimate = self.by_formula(constant::to_f64(stored));
        let raised = estimate.abs() + 0.5;
        let nearest = nearest_even(raised);
        let size = if nearest > raised { nearest - 1.0 } else { nearest };
        // Adding zero takes the sign from `-0.0`.
        let whole: P = constant::from_f64(size.copysign(estimate) + 0.0);
        let is_whole = (estimate.abs() < WHOLE_LIMIT) & (self.store(whole) == stored);
        let any = self.by_formula(stored);
        if is_whole { whole } else { any }
    }

    #[inline(always)]
    fn by_formula<P: Primitive>(self, stored: P) -> P {
        let narrow = constant::from_f64::<P>;
        Quotient::of(stored, narrow(self.denominator), narrow(self.numerator)).value()
            - narrow(self.zero)
    }
}

/// For a size of up to `WHOLE_LIMIT`, from where floats have no fraction.
#[inline(always)]
fn nearest_even(size: f64) -> f64 {
    size + WHOLE_LIMIT - WHOLE_LIMIT
}

/// `dividend / divisor × then`
struct Quotient<P> {
    dividend: P,
    divisor: P,
    then: P,
}

impl<P: Primitive> Quotient<P> {
    /// `value × numerator / divisor`, in the other order where the product alone would overflow.
    #[inline(always)]
    fn of(value: P, numerator: P, divisor: P) -> Self {
        let product = value * numerator;
        let fits = product.__abs() <= P::__MAX;
        let dividend = if fits { product } else { value };
        Self { dividend, divisor, then: if fits { P::__ONE } else { numerator } }
    }

    #[inline(always)]
    fn value(self) -> P {
        self.dividend / self.divisor * self.then
    }
}

#[cfg(test)]
mod tests {
    use crate::exact::offset::Offset;
    use crate::exact::oracle::{factor, seeded};
    use crate::number::reading::Reading;
    use proptest::prelude::*;

    fn numbers() -> impl Strategy<Value = f64> {
        let halves = (-2000..2000).prop_map(|halves| f64::from(halves) / 2.0);
        let large = (any::<i64>(), 8..40).prop_map(|(whole, shift)| (whole >> shift) as f64 / 2.0);
        let edges = prop::sample::select(&[-0.0, f64::MAX, f64::INFINITY, 3e38, 1e-320][..]);
        prop_oneof![halves, large, edges, -1e3..1e3, any::<f64>()]
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 20_000, ..seeded() })]

        #[test]
        fn it_gives_the_bits_of_its_reading(
            step in (1..10_u128, prop_oneof![1..10_u128, 1..1000_u128]),
            (negative, zero) in (any::<bool>(), prop::option::of(1..50_000_u128)),
            number in numbers(),
        ) {
            let offset = Offset { negative, size: zero.map(|zero| factor(zero, 100)) };
            let reading = Reading::of(factor(step.0, step.1), offset);
            let is_short = zero.is_some() || step.0 == 1 || step.1 == 1;
            assert!(reading.flattened().is_some() || !is_short);
            let Some(flat) = reading.flattened() else { return Ok(()) };
            for wide in [number, reading.store(number)] {
                assert_eq!(flat.store(wide).to_bits(), reading.store(wide).to_bits());
                assert_eq!(flat.load(wide).to_bits(), reading.load(wide).to_bits());
            }
            for narrow in [number as f32, reading.store(number as f32)] {
                assert_eq!(flat.store(narrow).to_bits(), reading.store(narrow).to_bits());
                assert_eq!(flat.load(narrow).to_bits(), reading.load(narrow).to_bits());
            }
        }
    }
}

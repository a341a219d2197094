//! Times and `core::time::Duration`.

use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::conversion::{Conversion, Converter};
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::quantity::bounds::{Temporal, marked_factor};
use core::marker::PhantomData;
use core::time::Duration;

const NANOS_PER_SECOND: u128 = 1_000_000_000;

struct ToNanos<K>(PhantomData<K>);

impl<K: Temporal> Converter for ToNanos<K> {
    const CONVERSION: Conversion =
        Conversion::by(marked_factor::<K>(false).times(Factor::whole(NANOS_PER_SECOND)));
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl<K: Temporal> From<Duration> for Quantity<K, $float> {
            #[inline]
            fn from(duration: Duration) -> Self {
                let step = const { ToNanos::<K>::CONVERSION.reversed().step };
                Self::raw(step.apply_f64(duration.as_nanos() as f64) as $float)
            }
        }
    )*};
}

floats!(f32 f64);

macro_rules! integers {
    ($($int:ident)*) => {$(
        /// Fails unless the duration is a whole number of stored units that fits.
        impl<K: Temporal> TryFrom<Duration> for Quantity<K, $int> {
            type Error = ConversionError;

            fn try_from(duration: Duration) -> Result<Self, ConversionError> {
                let factor = ToNanos::<K>::CONVERSION.factor.recip();
                let exact = Exact::whole(false, duration.as_nanos()).times(factor)?;
                $int::__from_exact(exact, Rounding::Exact).map(Self::raw)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Gives the nearest nanosecond. Fails for a time that is negative, too long or not finite.
impl<K: Temporal, V: Primitive> TryFrom<Quantity<K, V>> for Duration {
    type Error = ConversionError;

    fn try_from(time: Quantity<K, V>) -> Result<Self, ConversionError> {
        let exact = time.value.__to_exact()?.times(ToNanos::<K>::CONVERSION.factor)?;
        let nanos = u128::__from_exact(exact, Rounding::Nearest)?;
        match u64::try_from(nanos / NANOS_PER_SECOND) {
            Ok(seconds) if time.value >= V::ZERO => {
                Ok(Self::new(seconds, (nanos % NANOS_PER_SECOND) as u32))
            }
            _ => Err(ConversionError::Overflow),
        }
    }
}

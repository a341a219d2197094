//! Logging with `defmt`. The text is that of `Display`, and is formatted on the device.

use crate::in_unit::InUnit;
use crate::level::Level;
use crate::point::Point;
use crate::quantity::Quantity;
use core::fmt::Display;
use defmt::{Display2Format, Format, Formatter};

macro_rules! formats {
    ($($type:ident)*) => {$(
        impl<T, V> Format for $type<T, V>
        where
            Self: Display,
        {
            fn format(&self, formatter: Formatter<'_>) {
                Display2Format(self).format(formatter);
            }
        }
    )*};
}

formats!(Quantity Point InUnit Level);

//! Views between slices of numbers and slices of quantities.

use crate::engine::character::Character;
use crate::engine::value::Value;
use crate::quantity::Quantity;
use core::slice;

/// Views of slices, with no copy. The numbers are in the stored unit.
///
/// ```
/// use units_si::prelude::*;
///
/// let metres = [1.0, 2.0];
/// let lengths: &[Length] = Length::from_stored_slice(&metres);
/// assert_eq!(lengths.iter().sum::<Length>(), m!(3.0));
/// ```
impl<K: Character, V: Value<K>> Quantity<K, V> {
    /// These numbers as quantities.
    #[inline]
    pub const fn from_stored_slice(numbers: &[V]) -> &[Self] {
        // SAFETY: `Self` is `repr(transparent)` over `V`, and every `V` is a valid `Self`.
        unsafe { slice::from_raw_parts(numbers.as_ptr().cast(), numbers.len()) }
    }

    /// These numbers as quantities, to change.
    #[inline]
    pub const fn from_stored_slice_mut(numbers: &mut [V]) -> &mut [Self] {
        // SAFETY: as in `from_stored_slice`, and the result holds the only borrow.
        unsafe { slice::from_raw_parts_mut(numbers.as_mut_ptr().cast(), numbers.len()) }
    }

    /// These quantities as numbers.
    #[inline]
    #[must_use]
    pub const fn as_stored_slice(quantities: &[Self]) -> &[V] {
        // SAFETY: `Self` is `repr(transparent)` over `V`.
        unsafe { slice::from_raw_parts(quantities.as_ptr().cast(), quantities.len()) }
    }

    /// These quantities as numbers, to change.
    #[inline]
    #[must_use]
    pub const fn as_stored_slice_mut(quantities: &mut [Self]) -> &mut [V] {
        // SAFETY: as in `from_stored_slice_mut`.
        unsafe { slice::from_raw_parts_mut(quantities.as_mut_ptr().cast(), quantities.len()) }
    }
}

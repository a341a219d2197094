//! Takes approx's default absolute tolerance out of the comparisons that are meant to be relative.

use core::any::TypeId;
use core::marker::PhantomData;

/// Zero in place of a float's `EPSILON`, which approx passes when the caller names no `epsilon`.
/// That suits numbers near 1, but in kilograms it is the mass of over a hundred billion protons.
///
/// `E` can have no bound, since generic programs promise none for their `Epsilon`.
pub(super) fn unless_default<E>(mut epsilon: E) -> E {
    clear(&mut epsilon, f32::EPSILON);
    clear(&mut epsilon, f64::EPSILON);
    epsilon
}

/// A type with no lifetime in it.
trait PlainFloat: PartialEq + Default + 'static {}

impl PlainFloat for f32 {}
impl PlainFloat for f64 {}

fn clear<E, F: PlainFloat>(epsilon: &mut E, default: F) {
    if id_without_lifetimes::<E>() != TypeId::of::<F>() {
        return;
    }
    // SAFETY: `E` is `F` up to lifetimes, and `F` has none.
    let epsilon = unsafe { &mut *core::ptr::from_mut(epsilon).cast::<F>() };
    if *epsilon == default {
        *epsilon = F::default();
    }
}

/// The `TypeId` that `T` would have if all its lifetimes were `'static`.
fn id_without_lifetimes<T>() -> TypeId {
    trait Identified {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }

    impl<T> Identified for PhantomData<T> {
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<T>()
        }
    }

    let marker: &dyn Identified = &PhantomData::<T>;
    // SAFETY: only a lifetime changes. The marker holds no data, and `id` reads none.
    let marker: &(dyn Identified + 'static) = unsafe { core::mem::transmute(marker) };
    marker.id()
}

#[cfg(test)]
mod tests {
    use super::unless_default;

    #[test]
    fn the_default_of_either_float_becomes_zero() {
        assert_eq!((unless_default(f32::EPSILON), unless_default(f64::EPSILON)), (0.0, 0.0));
    }

    #[test]
    fn any_other_float_stays() {
        assert_eq!(unless_default(f64::from(f32::EPSILON)), f64::from(f32::EPSILON));
    }

    #[test]
    fn another_type_stays_though_it_has_the_same_bits() {
        assert_eq!(unless_default(f64::EPSILON.to_bits()), f64::EPSILON.to_bits());
    }

    #[test]
    fn a_borrowed_tolerance_stays() {
        let local = core::hint::black_box(f64::EPSILON);
        assert_eq!(*unless_default(&local), f64::EPSILON);
    }
}

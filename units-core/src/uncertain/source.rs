//! The identity of an independent measurement.

// `Arc` exists only where pointers are atomic.
#[cfg(not(target_has_atomic = "ptr"))]
pub(super) type Shared<T> = alloc::rc::Rc<T>;
#[cfg(target_has_atomic = "ptr")]
pub(super) type Shared<T> = alloc::sync::Arc<T>;

#[cfg(not(target_has_atomic = "64"))]
pub(super) type Source = allocated::Source;
#[cfg(target_has_atomic = "64")]
pub(super) type Source = counted::Source;

/// A serial number orders measurements alike in every run, and so makes the rounding repeatable.
#[cfg(target_has_atomic = "64")]
mod counted {
    use core::sync::atomic::{AtomicU64, Ordering};

    #[derive(Clone)]
    pub(crate) struct Source(u64);

    impl Source {
        pub(crate) fn new() -> Self {
            static NEXT: AtomicU64 = AtomicU64::new(0);
            Self(NEXT.fetch_add(1, Ordering::Relaxed))
        }

        pub(crate) fn key(&self) -> u64 {
            self.0
        }
    }
}

/// A shorter counter could wrap. An address is unique for as long as any result refers to it.
#[cfg(any(test, not(target_has_atomic = "64")))]
mod allocated {
    use crate::uncertain::source::Shared;

    #[derive(Clone)]
    pub(crate) struct Source(Shared<u8>);

    impl Source {
        pub(crate) fn new() -> Self {
            Self(Shared::new(0))
        }

        pub(crate) fn key(&self) -> usize {
            Shared::as_ptr(&self.0).addr()
        }
    }

    #[test]
    fn a_clone_keeps_its_key_from_later_sources() {
        let first = Source::new();
        let key = first.key();
        let clone = first.clone();
        drop(first);
        assert_eq!(clone.key(), key);
        assert_ne!(Source::new().key(), key);
    }
}

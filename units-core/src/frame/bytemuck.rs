//! Casts between framed values and bytes.

use crate::frame::in_frame::InFrame;
use bytemuck::{Pod, Zeroable};

// SAFETY: `InFrame` is `repr(transparent)` over `V`, and every `V` is a valid `InFrame`.
unsafe impl<F, V: Zeroable> Zeroable for InFrame<F, V> {}

// SAFETY: as above.
unsafe impl<F: 'static, V: Pod> Pod for InFrame<F, V> {}

//! Times several pieces of code side by side.

use std::time::Instant;

pub type Kernel = Box<dyn FnMut()>;

/// The least nanoseconds that each takes for a call, with all of them taking turns.
pub fn race<const N: usize>(mut kernels: [Kernel; N], calls: u32) -> [f64; N] {
    let mut least = [f64::MAX; N];
    for _ in 0..300 {
        for (kernel, least) in kernels.iter_mut().zip(&mut least) {
            let start = Instant::now();
            (0..calls).for_each(|_| kernel());
            *least = least.min(start.elapsed().as_secs_f64() * 1e9 / f64::from(calls));
        }
    }
    least
}

//! Times several pieces of code side by side, on the same varied inputs.

mod quantities;
pub mod random;

use std::time::Instant;

pub type Kernel = Box<dyn FnMut()>;

/// The least nanoseconds that each takes for a call, with all of them taking turns.
pub fn race<const N: usize>(kernels: [Kernel; N], calls: u32) -> [f64; N] {
    race_for(300, kernels, calls)
}

/// The same in this many rounds.
pub fn race_for<const N: usize>(rounds: u32, mut kernels: [Kernel; N], calls: u32) -> [f64; N] {
    let mut least = [f64::MAX; N];
    for _ in 0..rounds {
        for (kernel, least) in kernels.iter_mut().zip(&mut least) {
            let start = Instant::now();
            (0..calls).for_each(|_| kernel());
            *least = least.min(start.elapsed().as_secs_f64() * 1e9 / f64::from(calls));
        }
    }
    least
}

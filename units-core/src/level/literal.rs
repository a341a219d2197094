//! What `dBm!(20.0)` expands to, and the level that a number times its unit makes.

use crate::level::Level;
use crate::number::float::Float;
use crate::unit::log_scale::{LevelDefinition, LevelUnit, LogScale};
use core::marker::PhantomData;
use core::ops::Mul;

/// The counterpart of `literal::Constant`. A level holds only floats, so it needs no chain.
pub struct ConstantLevel<U>(PhantomData<fn() -> U>);

/// The counterpart of `literal::select`.
#[inline(always)]
pub const fn select_level<U: Copy, V>(_: U, _: &V) -> ConstantLevel<U> {
    ConstantLevel(PhantomData)
}

impl<U: LevelUnit> ConstantLevel<U> {
    #[inline(always)]
    pub const fn __make<V: Float>(self, value: V) -> Level<U, V> {
        Level::raw(value)
    }
}

#[diagnostic::do_not_recommend]
impl<D: LevelDefinition> Mul<LogScale<D>> for f64 {
    type Output = Level<LogScale<D>>;

    #[inline]
    fn mul(self, _: LogScale<D>) -> Self::Output {
        Level::raw(self)
    }
}

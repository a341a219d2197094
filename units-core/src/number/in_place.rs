//! Arithmetic in place, on one number or on a row. In a debug build each call that is inlined still
//! copies its arguments, so floats do a whole row in one call, with built-in operators.
//!
//! `OP` is `+`, `-`, `*` or `/`, or `·` for a product with the operand on the left.

use super::Number;

#[inline(always)]
pub(super) fn update<const OP: char, T: Number>(own: &mut T, other: T) {
    *own = match OP {
        '+' => own.clone() + other,
        '-' => own.clone() - other,
        '*' => own.clone() * other,
        '·' => other * own.clone(),
        _ => own.clone() / other,
    };
}

/// The methods of `Number` for a float.
macro_rules! float_methods {
    () => {
        #[inline(always)]
        fn __update<const OP: char>(&mut self, other: Self) {
            float_methods!(@apply *self, other);
        }

        #[inline(always)]
        fn __update_row<const OP: char, const N: usize>(row: &mut [Self; N], other: &[Self; N]) {
            float_methods!(@each row, |at| other[at]);
        }

        #[inline(always)]
        fn __scale_row<const OP: char, const N: usize>(row: &mut [Self; N], by: Self) {
            float_methods!(@each row, |at| by);
        }

        #[inline(always)]
        fn __inner<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self {
            if const { N == 3 } {
                a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
            } else {
                $crate::number::in_place::inner(a, b)
            }
        }
    };
    (@each $row:ident, |$at:ident| $other:expr) => {
        if const { N == 3 } {
            float_methods!(@at $row, $at, $other; 0 1 2);
        } else {
            let mut $at = 0;
            while $at < N {
                float_methods!(@apply $row[$at], $other);
                $at += 1;
            }
        }
    };
    (@at $row:ident, $at:ident, $other:expr; $($index:literal)*) => {$({
        // A const index has no check to pay for.
        #[allow(non_upper_case_globals, dead_code)]
        const $at: usize = $index;
        float_methods!(@apply $row[$index], $other);
    })*};
    (@apply $own:expr, $other:expr) => {
        match OP {
            '+' => $own += $other,
            '-' => $own -= $other,
            '/' => $own /= $other,
            _ => $own *= $other,
        }
    };
}
pub(super) use float_methods;

/// The sum of the products of the pairs.
#[inline(always)]
pub(super) fn inner<T: Number, const N: usize>(a: &[T; N], b: &[T; N]) -> T {
    const { assert!(N > 0, "a vector needs at least one component") };
    let (mut sum, mut at) = (a[0].clone().__mul(b[0].clone()), 1);
    while at < N {
        sum = sum.__add(a[at].clone().__mul(b[at].clone()));
        at += 1;
    }
    sum
}

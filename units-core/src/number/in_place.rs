//! Arithmetic in place, on one number or on a row. In a debug build each call that is inlined still
//! copies its arguments, so floats do a whole row in one call, with built-in operators.
//!
//! `OP` is `+`, `-`, `*` or `/`, or `·` for a product with the operand on the left.

use crate::number::Number;

#[inline(always)]
pub(super) fn update<const OP: char, T: Number>(target: &mut T, other: T) {
    *target = match OP {
        '+' => target.clone() + other,
        '-' => target.clone() - other,
        '*' => target.clone() * other,
        '·' => other * target.clone(),
        _ => target.clone() / other,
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
            float_methods!(@each row, |index| other[index]);
        }

        #[inline(always)]
        fn __scale_row<const OP: char, const N: usize>(row: &mut [Self; N], by: Self) {
            float_methods!(@each row, |index| by);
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
    (@each $row:ident, |$index:ident| $other:expr) => {
        if const { N == 3 } {
            float_methods!(@unrolled $row, $index, $other; 0 1 2);
        } else {
            let mut $index = 0;
            while $index < N {
                float_methods!(@apply $row[$index], $other);
                $index += 1;
            }
        }
    };
    (@unrolled $row:ident, $index:ident, $other:expr; $($position:literal)*) => {$({
        // A const index has no check to pay for.
        #[allow(non_upper_case_globals, dead_code)]
        const $index: usize = $position;
        float_methods!(@apply $row[$position], $other);
    })*};
    (@apply $target:expr, $other:expr) => {
        match OP {
            '+' => $target += $other,
            '-' => $target -= $other,
            '/' => $target /= $other,
            _ => $target *= $other,
        }
    };
}
pub(super) use float_methods;

/// The sum of the products of the pairs.
#[inline(always)]
pub(super) fn inner<T: Number, const N: usize>(a: &[T; N], b: &[T; N]) -> T {
    const { assert!(N > 0, "a vector needs at least one component") };
    let mut sum = a[0].clone().__mul(b[0].clone());
    let mut index = 1;
    while index < N {
        sum = sum.__add(a[index].clone().__mul(b[index].clone()));
        index += 1;
    }
    sum
}

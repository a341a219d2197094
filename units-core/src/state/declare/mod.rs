//! The macro `state!`.

#[doc(hidden)]
pub mod private;

/// Declares structs that are states. It needs the `state` feature.
///
/// ```
/// use units_si::{prelude::*, state::Rate, vector};
///
/// units_si::state! {
///     /// A capsule on its way down.
///     #[derive(Default)]
///     pub struct Capsule {
///         pub position: vector::Position<[f64; 2]>,
///         pub skin: TemperaturePoint,
///     }
/// }
///
/// let rate = Rate::<Capsule> { position: q!([3.0, -4.0] m/s), skin: q!(2.0 K/s) };
/// let later = Capsule::default() + rate * s!(10.0);
/// assert_eq!(later.position, m!([30.0, -40.0]));
/// ```
///
/// A field is a scalar or a vector, as a quantity or a point, with a frame or without. All fields
/// hold the same float. A struct has at least one field and no generic parameters, and `cfg` goes
/// on a whole struct.
///
/// | the macro makes | which is |
/// |---|---|
/// | the struct | a [`State`](crate::state::State), and `Clone`, `Copy`, `Debug` and `PartialEq`, which you must not derive |
/// | [`Rate<Capsule>`](crate::state::Rate) | a struct with the same fields, each per time |
/// | `Capsule::skin`, `Rate::<Capsule>::skin` | a [`Field`](crate::state::Field) for each field, so no method of yours can have a field's name |
#[macro_export]
macro_rules! state {
    ($(
        $(#[$($attribute:tt)*])*
        $visibility:vis struct $name:ident {
            $($(#[$($field_attribute:tt)*])* $field_visibility:vis $field:ident: $type:ty),+ $(,)?
        }
    )*) => {$(
        $(#[$($attribute)*])*
        $visibility struct $name {
            $($(#[$($field_attribute)*])* $field_visibility $field: $type,)+
        }

        $crate::__state! {
            @cfgs of_struct [$([$($attribute)*])* of_fields $($([$($field_attribute)*])*)+]
            #[allow(dead_code, deprecated, non_snake_case, non_upper_case_globals)]
            const _: () = {
                $crate::__state! { @state $visibility $name $($field_visibility $field: $type,)+ }
            };
        }
    )*};
}

/// The steps of `state!`. They share the names that start with `__`, in one block for each state.
/// Their variables start so too, since a const of the user's would turn a plain name into a pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __state {
    // Puts the struct's `cfg`s on the item. Docs go six lines at a time, to spare the recursion limit.
    (@cfgs $part:ident [] $($item:tt)*) => { $($item)* };
    (@cfgs of_struct [of_fields $($rest:tt)*] $($item:tt)*) => {
        $crate::__state! { @cfgs of_fields [$($rest)*] $($item)* }
    };
    (@cfgs of_struct [[cfg $condition:tt] $($rest:tt)*] $($item:tt)*) => {
        #[cfg $condition]
        $crate::__state! { @cfgs of_struct [$($rest)*] $($item)* }
    };
    (@cfgs of_fields [[cfg $condition:tt] $($rest:tt)*] $($item:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "a field has `cfg", ::core::stringify!($condition), "`, which only a whole state can have"
        ));
    };
    (@cfgs $part:ident [
        [doc = $a:tt] [doc = $b:tt] [doc = $c:tt] [doc = $d:tt] [doc = $e:tt] [doc = $f:tt]
        $($rest:tt)*
    ] $($item:tt)*) => {
        $crate::__state! { @cfgs $part [$($rest)*] $($item)* }
    };
    (@cfgs $part:ident [$other:tt $($rest:tt)*] $($item:tt)*) => {
        $crate::__state! { @cfgs $part [$($rest)*] $($item)* }
    };

    (@number $first:ty, $($rest:ty,)*) => {
        <<[(); { __p::first_field::<$first>(); 0 }] as __p::Gate>::Pass<$first> as __FieldValue>::Number
    };

    // The deepest system of any field.
    (@system $last:ty,) => { __p::SystemOf<$last> };
    (@system $first:ty, $($rest:ty,)+) => {
        <__p::SystemOf<$first> as $crate::System>::Join<$crate::__state!(@system $($rest,)+)>
    };

    (@state $visibility:vis $name:ident $($field_visibility:vis $field:ident: $type:ty,)+) => {
        use ::core::ops as __ops;
        use $crate::state::bounds::{FieldValue as __FieldValue, RateFactor as __RateFactor};
        use $crate::state::{__private as __p, Change as __Change, Record as __Record};

        type __Number = $crate::__state!(@number $($type,)+);
        type __Gate = [(); { $(__p::field::<$type, __Number>();)+ 0 }];
        type __Passed<__T> = __p::Beside<__T, (<__Gate as __p::Gate>::Pass<()>, __Number)>;
        type __System = $crate::__state!(@system $(__Passed<$type>,)+);
        type __Rate = StateRate<$name>;

        // A byte for each number, so that the offsets are the indices of the fields' first numbers.
        #[repr(C)]
        struct __Layout {
            $($field: [::core::primitive::u8; <__Passed<$type> as __FieldValue>::__WIDTH],)+
        }

        const __LEN: ::core::primitive::usize = ::core::mem::size_of::<__Layout>();

        /// The rate of a state. The parameter is there for the compiler's messages.
        $visibility struct StateRate<__S> {
            $(
                #[doc = ::core::concat!("The rate of `", ::core::stringify!($field), "`.")]
                $field_visibility $field: __p::Beside<__p::PerTime<__Passed<$type>, __System>, __S>,
            )+
        }

        $crate::__state! {
            @record $name, ::core::stringify!($name), $($field_visibility $field: $type,)+
        }
        $crate::__state! {
            @record __Rate, "Rate",
            $($field_visibility $field: __p::PerTime<__Passed<$type>, __System>,)+
        }

        impl $crate::state::State for $name {
            type Time = $crate::Quantity<<__System as $crate::System>::Time, __Number>;
            type Rate = __Rate;
        }

        impl $crate::state::bounds::StateRate for __Rate {
            type State = $name;
        }

        impl __ops::Sub for $name {
            type Output = __Change<Self>;

            #[inline]
            fn sub(self, __other: Self) -> __Change<Self> {
                __Record::above_origin(self) - __Record::above_origin(__other)
            }
        }

        $crate::__state! { @sums $name, __Change<$name>, ::core::convert::identity }
        $crate::__state! { @sums __Rate, __Rate, __Record::above_origin }
        $crate::__state! { @rate_products f32 f64 }
    };

    (@record $record:ty, $label:expr, $($visibility:vis $field:ident: $type:ty,)+) => {
        impl $record {
            $(
                #[doc = ::core::concat!("Names `", ::core::stringify!($field), "` in a matrix or a change.")]
                $visibility const $field: $crate::state::Field<Self, $type> =
                    $crate::state::Field::__starting_at(::core::mem::offset_of!(__Layout, $field));
            )+
        }

        impl ::core::marker::Copy for $record where $($type: __p::Admitted<__Passed<$type>>,)+ {}

        impl ::core::clone::Clone for $record where $($type: __p::Admitted<__Passed<$type>>,)+ {
            #[inline]
            fn clone(&self) -> Self {
                Self { $($field: ::core::clone::Clone::clone(&self.$field),)+ }
            }
        }

        impl ::core::cmp::PartialEq for $record where $($type: __p::Admitted<__Passed<$type>>,)+ {
            #[inline]
            fn eq(&self, __other: &Self) -> ::core::primitive::bool {
                $(self.$field == __other.$field)&&+
            }
        }

        impl ::core::fmt::Debug for $record where $($type: __p::Admitted<__Passed<$type>>,)+ {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.debug_struct($label)$(.field(::core::stringify!($field), &self.$field))+.finish()
            }
        }

        impl $crate::state::Space for $record {
            type Number = __Number;
            type Base = Self;
            type Entry<__K: $crate::Kind> = __K;
            type Dual = $crate::state::Dual<Self>;
            type Array<__T: ::core::marker::Copy + $crate::ConstZero> = [__T; __LEN];

            const LEN: ::core::primitive::usize = __LEN;
            const __IDENTITY: [[__Number; __LEN]; __LEN] = __p::identity();
        }

        impl __Record for $record {
            #[inline]
            fn stored(self) -> [__Number; __LEN] {
                let mut __numbers = <[__Number; __LEN] as $crate::ConstZero>::ZERO;
                $(__p::write::<__Passed<$type>>(
                    &mut __numbers,
                    ::core::mem::offset_of!(__Layout, $field),
                    self.$field,
                );)+
                __numbers
            }

            #[inline]
            fn from_stored(__numbers: [__Number; __LEN]) -> Self {
                Self {
                    $($field: __p::read::<__Passed<$type>>(
                        &__numbers,
                        ::core::mem::offset_of!(__Layout, $field),
                    ),)+
                }
            }

            fn __visit(
                mut __index: ::core::primitive::usize,
                __visitor: impl __p::Visitor,
            ) -> ::core::fmt::Result {
                $(
                    match __index.checked_sub(<__Passed<$type> as __FieldValue>::__WIDTH) {
                        ::core::option::Option::Some(__rest) => __index = __rest,
                        ::core::option::Option::None => {
                            let __label = __p::Label {
                                field: ::core::stringify!($field),
                                shape: <__Passed<$type> as __FieldValue>::__SHAPE,
                                component: __index,
                            };
                            return __visitor.visit::<__p::KindOf<__Passed<$type>>>(__label);
                        }
                    }
                )+
                ::core::unreachable!("{} numbers past the last field", __index)
            }
        }
    };

    (@sums $record:ty, $right:ty, $to_change:path) => {
        $crate::__state! { @sum $record, $right, $to_change, Add add AddAssign add_assign }
        $crate::__state! { @sum $record, $right, $to_change, Sub sub SubAssign sub_assign }
    };
    (@sum $record:ty, $right:ty, $to_change:path, $trait:ident $method:ident $assign:ident $update:ident) => {
        impl __ops::$trait<$right> for $record {
            type Output = Self;

            #[inline]
            fn $method(self, __right: $right) -> Self {
                __Record::from_origin(__ops::$trait::$method(__Record::above_origin(self), $to_change(__right)))
            }
        }

        impl __ops::$assign<$right> for $record {
            #[inline]
            fn $update(&mut self, __right: $right) {
                *self = __ops::$trait::$method(::core::clone::Clone::clone(self), __right);
            }
        }
    };

    (@rate_products $($float:ident)*) => {
        impl __ops::Neg for __Rate {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                __Record::from_origin(-__Record::above_origin(self))
            }
        }

        impl<__T: $crate::Float> __ops::Div<__T> for __Rate
        where
            Self: __Record<Number = __T>,
        {
            type Output = Self;

            #[inline]
            fn div(self, __divisor: __T) -> Self {
                __Record::from_origin(__Record::above_origin(self) / __divisor)
            }
        }

        impl<__X: __RateFactor<__Rate>> __ops::Mul<__X> for __Rate {
            type Output = __X::Output;

            #[inline]
            fn mul(self, __factor: __X) -> __X::Output {
                __factor.__times(self)
            }
        }

        impl<__K: $crate::Kind, __T: $crate::Float> $crate::bounds::MulBy<__K, __T> for __Rate
        where
            $crate::Quantity<__K, __T>: __RateFactor<__Rate>,
        {
            type Output = <$crate::Quantity<__K, __T> as __RateFactor<__Rate>>::Output;

            #[inline]
            fn apply(self, __time: __T) -> Self::Output {
                $crate::Quantity::<__K, __T>::from_stored(__time).__times(self)
            }
        }

        $(
            impl<__S> __ops::Mul<StateRate<__S>> for ::core::primitive::$float
            where
                Self: __RateFactor<StateRate<__S>>,
            {
                type Output = <Self as __RateFactor<StateRate<__S>>>::Output;

                #[inline]
                fn mul(self, __rate: StateRate<__S>) -> Self::Output {
                    self.__times(__rate)
                }
            }
        )*
    };
}

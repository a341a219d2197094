//! The items that `quantity!` repeats for each row. A procedural macro runs unoptimised and pays
//! for every token, so it writes only a short row of data, and these macros supply the rest.

/// Makes each of these types a kind, and lets extensions name it by its row.
#[doc(hidden)]
#[macro_export]
macro_rules! __kinds {
    ($system:ident, $rows:ident; $($row:literal: $kind:ty = $home:ty, $list:ty, $naming:ty;)*) => {$(
        impl $crate::Kind for $kind {
            type System = $home;
            type Dim = $list;
            type Class = $naming;
            const ROW: ::core::option::Option<&'static $crate::__private::QuantityRow> =
                ::core::option::Option::Some(&$rows[$row]);
        }

        // A kind has no values, so these bodies are the least that the compiler can check.
        impl ::core::marker::Copy for $kind {}

        #[automatically_derived]
        impl ::core::clone::Clone for $kind {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl ::core::fmt::Debug for $kind {
            #[inline]
            fn fmt(&self, _: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match *self {}
            }
        }

        impl ::core::cmp::PartialEq for $kind {
            #[inline]
            fn eq(&self, _: &Self) -> ::core::primitive::bool {
                match *self {}
            }
        }

        #[doc(hidden)]
        impl $crate::__private::Declares<$row> for $system {
            type Kind = $kind;
        }
    )*};
}

/// Declares the nodes of a trie: what ends at each, and its branches for the exponents -4 to 4.
#[doc(hidden)]
#[macro_export]
macro_rules! __trie {
    ($(
        $node:ident = $here:ty,
        $n4:ty, $n3:ty, $n2:ty, $n1:ty, $z0:ty, $p1:ty, $p2:ty, $p3:ty, $p4:ty;
    )*) => {$(
        pub enum $node {}

        impl $crate::__private::Trie for $node {
            type Here = $here;
            type N4 = $n4;
            type N3 = $n3;
            type N2 = $n2;
            type N1 = $n1;
            type Z0 = $z0;
            type P1 = $p1;
            type P2 = $p2;
            type P3 = $p3;
            type P4 = $p4;
        }
    )*};
}

/// Declares the aliases of a system again. `$kinds` is its module `kind`, and `$number` the default.
#[doc(hidden)]
#[macro_export]
macro_rules! __aliases {
    (
        $visibility:vis use $kinds:ident with $number:ident;
        { $($(#[$about:meta])* $name:ident)* }
        $(vector $vectors:tt)?
        $(tensor $tensors:tt)?
    ) => {
        $($(#[$about])* $visibility type $name<V = $number> = $crate::Quantity<$kinds::$name, V>;)*
        $(
            /// The vector quantities.
            $visibility mod vector {
                $crate::__aliases!(@Vector $kinds [super::$number; 3] $vectors);
            }
        )?
        $(
            /// The tensor quantities.
            $visibility mod tensor {
                $crate::__aliases!(@Tensor $kinds [[super::$number; 3]; 3] $tensors);
            }
        )?
    };
    (@$character:ident $kinds:ident $value:tt { $($(#[$about:meta])* $name:ident = $kind:ident)* }) => {$(
        $(#[$about])*
        pub type $name<V = $value> = $crate::Quantity<$crate::$character<super::$kinds::$kind>, V>;
    )*};
}

/// Makes a unit struct an origin.
#[doc(hidden)]
#[macro_export]
macro_rules! __origin {
    ($origin:ident: $kind:ty, $qualifier:expr, $serde_stored:literal) => {
        static __INFO: $crate::__private::OriginInfo = $crate::__private::OriginInfo {
            name: ::core::stringify!($origin),
            qualifier: $qualifier,
        };

        impl $crate::Origin for $origin {
            type Kind = $kind;
            const NAME: &'static ::core::primitive::str = ::core::stringify!($origin);
            const INFO: &'static $crate::__private::OriginInfo = &__INFO;
            const MODULE: &'static ::core::primitive::str = ::core::module_path!();
            const __SERDE_STORED: ::core::primitive::bool = $serde_stored;
        }

        impl<__V: $crate::Number> ::core::ops::Add<$crate::Quantity<$kind, __V>> for $origin {
            type Output = $crate::Point<Self, __V>;

            #[inline]
            fn add(self, __distance: $crate::Quantity<$kind, __V>) -> Self::Output {
                $crate::Point::from_stored(__distance.into_stored())
            }
        }

        impl<__V> ::core::ops::Sub<$crate::Quantity<$kind, __V>> for $origin
        where
            __V: $crate::Number + ::core::ops::Neg<Output = __V>,
        {
            type Output = $crate::Point<Self, __V>;

            #[inline]
            fn sub(self, __distance: $crate::Quantity<$kind, __V>) -> Self::Output {
                $crate::Point::from_stored(-__distance.into_stored())
            }
        }
    };
}

/// Stands in for a system's own macro where a table is `for` an alias, which has none.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_system {
    (@from $table_crate:tt { $($own:tt)* } $foreign:tt) => { $($own)* };
}

//! The items that `unit!` repeats for each unit, and what a literal expands to.

/// Declares the type and the const of each unit.
#[doc(hidden)]
#[macro_export]
macro_rules! __units {
    ($($name:ident $about:literal [$($unit:tt)*] [$($attributes:tt)*] [$($details:tt)*])*) => {$(
        #[doc = $about]
        $($attributes)*
        pub type $name = $crate::unit::$($unit)*;

        #[doc = $about]
        $($details)*
        $($attributes)*
        pub const $name: $name = $name::__VALUE;
    )*};
}

/// Declares the literal macro of each unit. `$d` is a `$`, which a macro cannot write itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __literals {
    ($d:tt $table:literal $(
        $name:ident $about:literal $exported:ident $select:ident $address:tt [$($deprecated:tt)*]
    )*) => {$(
        #[doc = $about]
        #[doc(hidden)]
        #[macro_export]
        $($deprecated)*
        macro_rules! $exported {
            ($d($d value:tt)*) => { $crate::__literal!($select $table $address; $d($d value)*) };
        }
        pub use $exported as $name;
    )*};
}

/// Builds the registry of a list of tables. Parsing refers to `__TABLES` alone, so a program holds
/// the list only while it is compiled, and the details only if it names the registry.
#[doc(hidden)]
#[macro_export]
macro_rules! __catalogue {
    ($here:ident, $list:ident, $system:ty) => {
        static __TABLES: $crate::__private::Tables = $crate::__private::Tables {
            system: <$system as $crate::System>::INFO,
            included: &$crate::__private::TableList::included::<{ $list.length }>(&$list),
            slots: &$crate::__private::TableList::slots::<
                { $crate::__private::TableList::slot_count(&$list) },
            >(&$list),
            prefix_lengths: &$crate::__private::TableList::prefix_lengths(&$list),
            shortcuts: &$crate::__private::TableList::shortcuts::<
                { $crate::__private::TableList::shortcut_count(&$list) },
            >(&$list),
        };

        impl $crate::__private::Catalogue for $here {
            type System = $system;
            const LIST: &'static $crate::__private::TableList = &$list;
            const REGISTRY: $crate::Registry<Self::System> = $crate::Registry::new(
                &__TABLES,
                const { &$crate::__private::TableList::details::<{ $list.length }>(&$list) },
            );
        }
    };
}

/// Expands a unit's literal macro. A const or a static in scope would capture a binding of its name,
/// and a trait a method, so those names start with `__`.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    (@$select:ident $unit:expr; $value:expr) => {
        match $value {
            __value => $crate::__private::$select($unit, &__value).__make(__value),
        }
    };
    ($select:ident $table:literal [$unit:ident($($place:literal),+) $($spelled:literal)?]; @value) => {
        $crate::__private::unit_at::<
            $table,
            $crate::unit::$unit<$($crate::__private::Nth<$place>),+ $(, $spelled)?>,
            _,
        >()
    };
    ($select:ident $table:literal $address:tt; $value:expr $(,)?) => {
        $crate::__literal!(@$select $crate::__literal!($select $table $address; @value); $value)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "a literal takes one value, as in `m!(5.0)` or `m!([1.0, 2.0])`; the unit alone is `q!(m)`"
        )
    };
}

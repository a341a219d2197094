//! Names in scope that the macros' output might have used.

#![allow(dead_code, non_upper_case_globals, clippy::float_cmp, clippy::wildcard_imports)]

mod captured {
    use units_si::levels::literals::*;
    use units_si::prelude::*;

    const value: f64 = 3.0;

    /// Has a method of each name that the output calls, or once called.
    trait Eager: Sized {
        fn make<T>(self, _: T) {}
        fn included(self) {}
        fn slots(self) {}
        fn slot_count(self) {}
        fn shortcuts(self) {}
        fn shortcut_count(self) {}
        fn prefix_lengths(self) {}
        fn details(self) {}
        fn times<T>(self, _: T) {}
        fn within_limit(self) {}
        fn inherited_by<T>(self, _: T) {}
        fn into_stored(self) {}
    }

    impl<T> Eager for T {}

    mod own {
        #[expect(unused_imports, reason = "no method of it may be chosen")]
        use super::Eager as _;
        use units_si::prelude::*;

        units_si::quantity! { pub system Own: units_si::Si; origin Start: Time; }
        units_si::unit! { pub mod racks; Length { rack_unit "RU" = 2 km; } }
    }

    #[test]
    fn a_const_does_not_capture_a_literal() {
        assert_eq!([m!(value), q!({ value } m), q!(3.0 m*s/s)].map(Length::stored), [3.0; 3]);
        assert_eq!(degC!(value).above_origin(), K!(276.15));
        assert_eq!(dBm!(0.0).to_quantity(), mW!(1.0));
    }

    #[test]
    fn nor_does_a_static() {
        static value: f64 = 2.0;
        assert_eq!(km!(value).stored(), 2000.0);
    }

    #[test]
    fn a_trait_takes_no_call() {
        #[derive(Clone, Copy)]
        struct Pair([f64; 2]);

        impl units_si::Components for Pair {
            type Array = [f64; 2];

            fn into_array(self) -> [f64; 2] {
                self.0
            }

            fn from_array(array: [f64; 2]) -> Self {
                Self(array)
            }
        }

        assert_eq!(km!(Pair([3.0, 4.0])).magnitude(), m!(5000.0));
        assert_eq!(own::racks::REGISTRY.parse_as("1 RU"), Ok(km!(2.0)));
    }
}

/// The globs have a `units`, a `kind`, a `vector` and a `Length` of their own.
mod shadowing {
    use units_si::prelude::*;
    use units_si::*;

    quantity! {
        pub system Board;
        base Length = "square";
        base Gain = "dB", decibels 1;
        vector Leap: Length;
    }

    unit! {
        pub mod units for Board;
        Length {
            square "square" = 1, prefixes [kilo];
            reach "dBsq" = 1 square, level 10 log10 in dB;
        }
        Gain { decibel "dB" = 1; }
    }

    #[test]
    fn a_table_may_have_the_names_that_a_glob_has() {
        let leap: vector::Leap<_> = self::units::ksquare!([3.0, 4.0]);
        assert_eq!("5000 squares".parse(), Ok(leap.magnitude()));
        assert_eq!(m!(1.0).to_string(), "1 m");
    }
}

/// The prelude's `m` is another metre.
mod included {
    use units_si::prelude::*;

    units_si::quantity! {
        pub system Model;
        base Size = "m";
    }

    units_si::unit! {
        pub mod basic;
        Size { metre "m" = 1; }
    }

    units_si::unit! {
        pub mod units for Model;
        include basic;
        Size { track "track" = 5 m; }
    }

    units_si::unit! {
        pub mod mixed;
        include units_si::tables::survey;
        Length { lap "lap" = 400 m; }
    }

    #[test]
    fn an_included_unit_comes_before_one_in_scope() {
        assert_eq!(units::track!(1.0), Size::from_stored(5.0));
    }

    #[test]
    fn one_in_scope_serves_where_none_is_included() {
        assert_eq!(mixed::lap!(1.0), m!(400.0));
    }
}

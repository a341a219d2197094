use crate::testing::assert_contains;
use crate::unit::run;
use proc_macro2::TokenStream;
use quote::quote;

fn expand(parts: TokenStream) -> TokenStream {
    run(quote!(units pub mod mine; #parts)).unwrap()
}

#[test]
fn a_prefixed_unit_is_described_by_its_factor() {
    let output = expand(quote!(Mass { gram "g" = 1, prefixes [kilo]; }));
    let unit_type = quote!(Prefixed<__p::prefixes::kilo, __rows::gram,>);
    assert_contains(&output, quote!(kg "The kilogram: `1e3 g` of `Mass`." [#unit_type]));
}

#[test]
fn a_scale_has_a_step_beside_it() {
    let output = expand(quote!(Time { clock "clk" = 1, zero Dawn; }));
    assert_contains(&output, quote!([Scale<__rows::clock>]));
    assert_contains(
        &output,
        quote!(delta_clk "A difference of one clock, `Δclk`: `1` stored units of `Time`."),
    );
}

#[test]
fn a_level_is_a_scale_of_its_own_sort() {
    let output = expand(quote!(Power { level "dBx" = 2, level -10 log10; }));
    assert_contains(&output, quote!(select_level[LogScale(0)]));
    assert_contains(&output, quote!(PER_DECADE: ::core::primitive::f64 = -10f64;));
}

#[test]
fn a_word_that_is_marked_as_a_symbol_is_one_and_has_no_plural() {
    let output = expand(quote!(Mass { a "a" = 1, text symbol "byte"; }));
    assert_contains(&output, quote!(Label("@\u{1}aC\u{2}asD\u{4}byte")));
}

#[test]
fn a_literal_names_its_prefix_and_its_row_by_their_places() {
    let output = expand(quote!(Mass { sack "sack" = 1; gram "g" = 1, prefixes [quetta]; }));
    assert_contains(&output, quote!(select[Prefixed(2, 1)]));
    assert_contains(
        &output,
        quote!(impl __p::Lists<1> for __Here { type Marker = mine::__rows::gram; }),
    );
    assert_contains(&output, quote!(Lists<2> for __Here { type Marker = __p::prefixes::quetta; }));
}

#[test]
fn a_unit_of_another_table_is_named_through_its_literal() {
    let output = expand(quote!(Area { board "board" = inch^2; }));
    assert_contains(&output, quote!(.times(__p::factor_of(__p::to_the::<_, 2, 1>(inch!(@value))))));
}

#[test]
fn an_include_is_found_from_inside_the_module() {
    let output = expand(quote!(include a; include self::b; include super::c; include d::e;));
    let imports = quote!(
        pub use self::__included::a::*;
        pub use super::b::*;
        pub use super::super::c::*;
        pub use self::__included::d::e::*;
    );
    assert_contains(&output, imports);
}

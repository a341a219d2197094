use crate::quantity::run;
use crate::testing::{assert_contains, squeezed};
use proc_macro2::TokenStream;
use quote::quote;

const BASES: &str = r#"base Length = "m"; base Time = "s", seconds 1;"#;

fn root(rows: TokenStream) -> TokenStream {
    let bases = crate::testing::tokens(BASES);
    run(quote!(units pub system Si; #bases #rows)).unwrap()
}

#[test]
fn a_quantity_is_an_alias_and_a_kind() {
    let output = root(quote!(Speed = Length / Time;));
    let number = quote!(::core::primitive::f64);
    assert_contains(
        &output,
        quote!(pub type Speed<V = #number> = units::Quantity<kind::Speed, V>;),
    );
    assert_contains(
        &output,
        quote!(
            #[doc = "Dimension: `m s^-1`."]
            pub enum Speed {}
        ),
    );
}

#[test]
fn a_second_name_is_an_alias_of_the_first() {
    assert_contains(
        &root(quote!(Span = Length;)),
        quote!(
            pub type Span = self::Length;
        ),
    );
}

#[test]
fn a_fraction_is_a_whole_exponent_and_twelfths() {
    let output = root(quote!(Noise = Length^(-1/2);));
    assert_contains(
        &output,
        quote!(kind::Noise = Si, (__p::Part<__p::N1, __p::T6>, ()), __p::Plain;),
    );
}

#[test]
fn only_the_modules_that_rows_need_are_made() {
    let output = squeezed(root(quote!(vector Position: Length;)));
    assert!(output.contains("modvector") && !output.contains("modtensor"));
}

#[test]
fn a_marked_base_marks_its_kinds() {
    assert_contains(
        &root(quote!(kind Delay: Time;)),
        quote!(impl __p::MarkedTemporal for kind::Delay {}),
    );
}

#[test]
fn a_base_in_decibels_is_a_gain_and_no_angle() {
    let output = root(quote!(base Gain = "dB", decibels 1;));
    assert!(squeezed(&output).contains("impl__p::Logarithmicforkind::Gain{constDECIBELS"));
    assert!(!squeezed(&output).contains("UnlessAngle<__E:__p::Twelfths>=__p::Z0"));
}

#[test]
fn a_relative_origin_has_its_qualifier() {
    let output = root(quote!(origin Ground: Length, relative "AGL";));
    assert_contains(&output, quote!(origin!(Ground: kind::Length, __p::Some("AGL"), false)));
}

#[test]
fn an_extension_first_asks_its_parent() {
    let output = run(quote!(units system Game: si::Si; A = Length;)).unwrap();
    assert_eq!(squeezed(output), "si::Si!{@extendunitssystemGame:si::Si;A=Length;}");
}

#[test]
fn an_extension_names_the_kinds_of_its_parent_by_their_rows() {
    let bases = crate::testing::tokens(BASES);
    let output = run(quote!(units @{ system Si; #bases } system Game: Si; Delay = Time;));
    let parent = quote!(<<__Here as __p::Beside>::System as __p::System>::Parent);
    assert_contains(&output.unwrap(), quote!(type Delay = <#parent as __p::Declares<2>>::Kind;));
}

#[test]
fn a_table_with_a_mistake_is_still_expanded() {
    let output = root(quote!(Bad = Lenght; Good = Length^2;));
    assert_contains(
        &output,
        quote!(
            pub enum Good {}
        ),
    );
    assert_contains(&output, quote!(compile_error!));
}

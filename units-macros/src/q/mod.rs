//! `q!`: a quantity or a unit, from the literal macros that are in scope.

mod expand;
mod parse;

use proc_macro2::TokenStream;
use syn::Result;

pub fn run(input: TokenStream) -> Result<TokenStream> {
    Ok(expand::call(&syn::parse2(input)?))
}

#[cfg(test)]
mod tests {
    use super::run;
    use crate::testing::{squeezed, tokens};

    fn expanded(text: &str) -> String {
        squeezed(run(tokens(&format!("c {text}"))).unwrap()).replace("c::__private::", "")
    }

    fn error(text: &str) -> String {
        run(tokens(&format!("c {text}"))).unwrap_err().to_string()
    }

    #[test]
    fn a_value_in_one_unit_is_that_unit_s_literal() {
        assert_eq!(expanded("-2.5 km"), "km!(-2.5)");
        assert_eq!(expanded("{x + 1} km"), "km!({x+1})");
        assert_eq!(expanded("[1, 2] km"), "km!([1,2])");
    }

    #[test]
    fn a_suffix_is_the_first_unit_unless_it_is_a_type() {
        assert_eq!(expanded("2.5km"), "km!(2.5)");
        assert_eq!(expanded("2_f32 km"), "km!(2_f32)");
        assert_eq!(expanded("2ft"), "ft!(2)");
    }

    #[test]
    fn a_compound_is_built_from_left_to_right() {
        assert_eq!(
            expanded("N m/s^2"),
            "per(times(N!(@value),m!(@value)),to_the::<_,2,1>(s!(@value)))"
        );
    }

    #[test]
    fn a_one_over_a_unit_is_no_value() {
        assert_eq!(expanded("1/s"), "to_the::<_,-1,1>(s!(@value))");
        assert_eq!(expanded("2/s"), "c::__literal!(@selectto_the::<_,-1,1>(s!(@value));2)");
    }

    #[test]
    fn a_one_by_itself_is_the_unit_one() {
        let one = "<c::unit::Unity<_>asc::Unit>::VALUE";
        assert_eq!(expanded("1"), one);
        assert_eq!(expanded("0.25 1"), format!("c::__literal!(@select{one};0.25)"));
    }

    #[test]
    fn a_value_with_no_unit_is_in_the_unit_one() {
        for value in ["0.25", "1.0", "-1", "1_u8", "{x}", "[1, 0]"] {
            assert_eq!(expanded(value), expanded(&format!("{value} 1")));
        }
    }

    #[test]
    fn mistakes_name_their_cure() {
        assert!(error("").starts_with("expected a quantity or a unit"));
        assert!(error("J/kg*K").contains("`a/(b*c)` or `(a/b)*c`"));
        assert!(error("5 in").contains("such as `inch`"));
        assert!(error("x.y m").contains("goes in braces"));
        assert_eq!(error("\"5\" m"), "expected a number");
    }
}

//! Dimension strings: `kgm2/s2`.

use super::symbol_text::{eat, power, without_superscripts};
use crate::exponent::PAST_LIMIT;
use crate::quantity::dimension::Dimension;

/// Reads the bases' symbols, longest first, each with an optional power. All after a `/` divides.
pub fn read(text: &str, symbols: &[&str]) -> Result<Dimension, String> {
    let text = without_superscripts(text).replace('·', "*");
    let mut rest = text.strip_prefix('1').unwrap_or(&text).trim();
    let mut dimension = Dimension::default();
    let mut divides = false;
    let mut is_bracketed = false;
    while !rest.is_empty() {
        if eat(&mut rest, "/") {
            divides = true;
            is_bracketed = eat(&mut rest, "(");
        } else if eat(&mut rest, "*") && divides && !is_bracketed {
            let cure = "put brackets around the divisor";
            return Err(format!("it is unclear how far the division reaches: {cure}"));
        }
        let base = base(&mut rest, symbols)?;
        let power = power(&mut rest).ok_or(PAST_LIMIT)?;
        let power = if divides { -power } else { power };
        dimension = dimension.times_power(&base, power).ok_or(PAST_LIMIT)?;
        rest = rest.trim_start();
        is_bracketed = is_bracketed && !eat(&mut rest, ")");
    }
    if is_bracketed { Err("expected `)`".into()) } else { Ok(dimension) }
}

fn base(rest: &mut &str, symbols: &[&str]) -> Result<Dimension, String> {
    let fitting = symbols.iter().enumerate().filter(|(_, symbol)| rest.starts_with(**symbol));
    let Some((axis, symbol)) = fitting.max_by_key(|(_, symbol)| symbol.len()) else {
        let symbols = symbols.join(", ");
        return Err(format!("expected the symbol of a base at `{rest}`: one of {symbols}"));
    };
    *rest = &rest[symbol.len()..];
    Ok(Dimension::of_base(axis))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn twelfths(text: &str) -> Result<Vec<i16>, String> {
        let dimension = read(text, &["kg", "m", "s", "mol"])?;
        Ok(dimension.exponents().iter().map(|exponent| exponent.twelfths()).collect())
    }

    #[test]
    fn every_way_to_write_an_energy_is_read() {
        for text in ["kgm2/s2", "kgm2s-2", "kg·m²·s⁻²", "kg * m^2 / (s * s)", "kg m^(2) / s s"]
        {
            assert_eq!(twelfths(text), Ok(vec![12, 24, -24]), "{text}");
        }
    }

    #[test]
    fn the_longest_symbol_wins() {
        assert_eq!(twelfths("1/molm1/2"), Ok(vec![0, -6, 0, -12]));
    }

    #[test]
    fn mistakes_are_named() {
        assert!(twelfths("kg/m*s").unwrap_err().contains("put brackets"));
        assert!(twelfths("kgN").unwrap_err().contains("at `N`: one of kg, m, s, mol"));
        assert_eq!(twelfths("kg/(m"), Err("expected `)`".into()));
        assert_eq!(twelfths("m17"), Err(PAST_LIMIT.into()));
    }
}

//! Generated programs: types must agree with plain arithmetic on exponents, and `q!` with the parser.

use super::run_program;
use crate::support::samples;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::array;

/// Twelfths of rad, kg, m, s, A, K, and a base of an extension.
type Powers = [i32; 7];

const AXES: [usize; 7] = [0, 2, 3, 4, 5, 6, 10];
const OPERANDS: [(&str, Powers); 11] = [
    ("Angle", [1, 0, 0, 0, 0, 0, 0]),
    ("Mass", [0, 1, 0, 0, 0, 0, 0]),
    ("Length", [0, 0, 1, 0, 0, 0, 0]),
    ("Time", [0, 0, 0, 1, 0, 0, 0]),
    ("Temperature", [0, 0, 0, 0, 0, 1, 0]),
    ("Speed", [0, 0, 1, -1, 0, 0, 0]),
    ("Force", [0, 1, 1, -2, 0, 0, 0]),
    ("Voltage", [0, 1, 2, -3, -1, 0, 0]),
    ("Money", [0, 0, 0, 0, 0, 0, 1]),
    ("Volatility", [0, 0, 0, 0, 0, 0, 0]),
    ("Dimensionless", [0; 7]),
];

const HEAD: &str = r#"
use si::prelude::*;
si::quantity! { system Finance: si::Si; base Money = "EUR"; Volatility = Money / Time^(1/2); Odd = Money * Length^5; }
fn check<K: si::Kind>(a: si::Quantity<K>, _: si::Quantity<K>, expected: [i32; 11]) {
    let mut found = [0; 11];
    for (place, (_, power)) in found.iter_mut().zip(K::DIMENSION.exponents()) {
        *place = power.numerator() * 12 / power.denominator();
    }
    assert_eq!(found, expected, "{a}");
}
fn main() {
    let _: Volatility = Money::from_stored(1.0) / s!(1.0).sqrt();
    let _: Odd = m!(1.0).powi::<5>() * Money::ONE;
"#;

/// An operator with its operand, and what the two add to the exponents.
fn factor() -> impl Strategy<Value = (String, Powers)> {
    const CALLS: [(&str, i32, i32); 6] = [
        ("", 1, 1),
        ("", 1, 1),
        ("", 1, 1),
        (".sqrt()", 1, 2),
        (".cbrt()", 1, 3),
        (".powi::<-2>()", -2, 1),
    ];
    let parts = (select(&[('*', 1), ('/', -1)]), select(&OPERANDS), select(&CALLS));
    parts.prop_map(|((operator, sign), (name, powers), (call, numerator, denominator))| {
        let powers =
            if name == "Volatility" { [0, 0, 0, -6, 0, 0, 12] } else { powers.map(|it| it * 12) };
        let powers = powers.map(|it| sign * it * numerator / denominator);
        (format!(" {operator} {name}::<f64>::ONE{call}"), powers)
    })
}

#[test]
fn types_agree_with_exponents_in_any_order() {
    let formulas = vec(factor(), 2..6).prop_filter("past the limit", |factors| {
        let reach: Powers = array::from_fn(|axis| factors.iter().map(|it| it.1[axis].abs()).sum());
        reach.iter().all(|&it| it <= 16 * 12)
    });
    let orders =
        formulas.prop_flat_map(|factors| (Just(factors.clone()), Just(factors).prop_shuffle()));
    let mut source = HEAD.to_owned();
    for (factors, shuffled) in samples(400, orders) {
        let mut expected = [0; 11];
        for (at, &axis) in AXES.iter().enumerate() {
            expected[axis] = factors.iter().map(|it| it.1[at]).sum();
        }
        let first: String = factors.iter().map(|it| &*it.0).collect();
        let second: String = shuffled.iter().map(|it| &*it.0).collect();
        source += &format!(
            "{{ fn f() {{ let one = Dimensionless::<f64>::ONE; check(one{first}, one{second}, {expected:?}); }} f(); }}\n"
        );
    }
    run_program("formulas", &(source + "}"));
}

#[test]
fn the_macro_and_the_parser_read_units_alike() {
    let mut names = Vec::new();
    for unit in units_si::REGISTRY.units().filter(|unit| unit.origin().is_none()) {
        let prefixes = unit.prefixes().map(|it| it.symbol()).filter(|it| "kMmn".contains(it));
        names.extend(prefixes.chain([""]).map(|prefix| format!("{prefix}{}", unit.rust_name())));
    }
    let term = |powers: &'static [&'static str]| {
        (select(names.clone()), select(powers)).prop_map(|(name, power)| {
            // In text, a power after two joined symbols is unclear.
            let is_joined = name.ends_with("Nm") || name == "kph";
            if is_joined && !power.is_empty() { format!("({name}){power}") } else { name + power }
        })
    };
    let terms = (term(&["", "^2", "^-1"]), term(&["", "^(1/2)"]), term(&[""]));
    let mut source = String::new();
    for (thousandths, (a, b, c), form) in samples(200, (0..1 << 20, terms, 0..4_usize)) {
        let forms = [format!("{a}*{b}/{c}"), format!("{a}/({b} {c})"), format!("{a}/{b}/{c}"), a];
        let text = format!("{:?} {}", f64::from(thousandths) / 1e3, forms[form]);
        source += &format!("{{ fn f() {{ agree(q!({text}), {text:?}); }} f(); }}\n");
    }
    let head = "use si::prelude::*;
        fn agree<K: si::Kind>(literal: si::Quantity<K>, text: &str) {
            assert_eq!(text.parse(), Ok(literal), \"{text}\");
            assert_eq!(si::REGISTRY.parse(text).unwrap().name(), K::NAME, \"{text}\");
        }";
    run_program("units", &format!("{head} fn main() {{ {source} }}"));
}

/// Past some hundreds of rows, the macros part their output to keep the compiler's time linear.
#[test]
fn large_tables_work_as_small_ones_do() {
    let quantities: String = (1..=600).map(|at| format!("Q{at} = Length;")).collect();
    let units: String =
        (1..=600).map(|at| format!("unit{at} \"x{at}\" = {at}, prefixes [kilo];")).collect();
    let source = format!(
        "si::quantity! {{ pub system Large; base Length = \"x1\"; {quantities} }}
        si::unit! {{ pub mod units for Large; Length {{ {units} }} }}
        use units::literals::*;
        fn main() {{
            let far: Q600 = kx600!(1.0) + x2!(1.0);
            assert_eq!(far.to_string(), \"600002 x1\");
            assert_eq!(\"2 kx599\".parse(), Ok(x1!(1_198_000.0)));
            assert_eq!(units::REGISTRY.quantity(\"Q600\").unwrap().units().count(), 600);
        }}"
    );
    run_program("large", &source);
}

//! Exponents, counted in twelfths, and the engine's table of them.

pub const LIMIT: i32 = 16 * 12;
pub const PAST_LIMIT: &str =
    "this exponent is past the limit: it must be a multiple of 1/12 from -16 to 16";
/// The branches of a trie's node, for the exponents from -4 to 4.
pub const BRANCHES: [&str; 9] = ["N4", "N3", "N2", "N1", "Z0", "P1", "P2", "P3", "P4"];

/// The index in `BRANCHES`, for an exponent that has one.
pub fn branch(twelfths: i32) -> Option<usize> {
    (twelfths % 12 == 0 && twelfths.abs() <= 48).then(|| (twelfths / 12 + 4) as usize)
}

/// `above / below` in twelfths, if it is an exponent.
pub fn twelfths(above: i64, below: i64) -> Option<i32> {
    let scaled = above.checked_mul(12)?;
    (scaled.checked_rem(below)? == 0 && (scaled / below).abs() <= LIMIT.into())
        .then(|| (scaled / below) as i32)
}

/// The same for two decimals. Quarters are the only twelfths that a decimal can write, and floats
/// hold them exactly.
pub fn of_decimals(above: &str, below: &str) -> Option<i32> {
    let quarters = |text: &str| match text.parse::<f64>().ok()? * 4.0 {
        whole if whole.fract() == 0.0 && whole.abs() < 1e9 => Some(whole as i64),
        _ => None,
    };
    twelfths(quarters(above)?, quarters(below)?)
}

/// The numerator and the denominator.
pub fn terms(twelfths: i32) -> (i32, i32) {
    let common = gcd(twelfths.unsigned_abs().into(), 12) as i32;
    (twelfths / common, 12 / common)
}

pub fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// What follows a base: nothing, `^2` or `^(1/2)`.
pub fn describe(twelfths: i32) -> String {
    match terms(twelfths) {
        (1, 1) => String::new(),
        (above, 1) => format!("^{above}"),
        (above, below) => format!("^({above}/{below})"),
    }
}

/// The arguments of `Exp` or `Pow`.
pub fn arguments(twelfths: i32) -> String {
    let (above, below) = terms(twelfths);
    format!("{above},{below}")
}

pub fn table() -> String {
    let exp = |n: i32| {
        if n.abs() > LIMIT { "ExponentPastLimit".into() } else { format!("Exp<{}>", arguments(n)) }
    };
    let row = |n: i32| {
        let part = |by: i32| exp(if n % by == 0 { n / by } else { LIMIT + 1 });
        let (whole, twelfth) = if n > 0 { ("Next", "Up") } else { ("Previous", "Down") };
        let steps = (0..n.abs() / 12).map(|_| whole).chain((0..n.abs() % 12).map(|_| twelfth));
        format!(
            "impl Twelfths for {} {{ type Next = {}; type Previous = {}; type Up = {}; type Down = {};
             type Negated = {}; type Half = {}; type Third = {}; type Plus<R: Twelfths> = {};
             type Branch<T: Trie> = {}; type Spell<B: Axis, P: Powers> = {}; }}",
            exp(n), exp(n + 12), exp(n - 12), exp(n + 1), exp(n - 1), exp(-n), part(2), part(3),
            steps.fold("R".to_owned(), |sum, step| format!("<{sum} as Twelfths>::{step}")),
            branch(n).map_or("Unusual".into(), |at| format!("T::{}", BRANCHES[at])),
            if n == 0 { "P".into() } else { format!("P::Push<Pow<B, {}>>", arguments(n)) },
        )
    };
    (-LIMIT..=LIMIT).map(row).collect()
}

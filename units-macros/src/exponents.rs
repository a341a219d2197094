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

/// The engine's type for an exponent, with each name after `path`.
pub fn to_type(twelfths: i32, path: &str) -> String {
    let (whole, part) = (twelfths.div_euclid(12), twelfths.rem_euclid(12));
    match whole {
        // One more than the limit, since a sum may pass there on its way.
        _ if whole.abs() > LIMIT / 12 + 1 => format!("{path}ExponentPastLimit"),
        _ if part != 0 => format!("{path}Part<{}, {path}T{part}>", to_type(whole * 12, path)),
        0 => format!("{path}Z0"),
        1.. => format!("{path}P{whole}"),
        _ => format!("{path}N{}", -whole),
    }
}

/// The tables that `units_core::engine::exponent` describes.
pub fn table() -> String {
    let (mut text, mut columns, mut past) = (String::new(), String::new(), String::new());
    for part in 1..12 {
        text += &fraction(part);
        columns += &format!("type T{part}: Written;");
        past += &format!("type T{part} = Self;");
    }
    text += &format!("pub trait Row {{ {columns} }} impl Row for ExponentPastLimit {{ {past} }}");
    for n in -LIMIT - 12..LIMIT + 13 {
        if n % 12 == 0 {
            text += &whole(n);
        }
        if n.abs() <= LIMIT {
            let (written, split) = (arguments(n), to_type(n, ""));
            text += &format!("impl Split for Exp<{written}> {{ type Twelfths = {split}; }}");
        }
    }
    text
}

fn whole(n: i32) -> String {
    let name = |n: i32| to_type(n, "");
    let (own, mut items, mut row) = (name(n), String::new(), String::new());
    for by in 1..4 {
        let (up, down) = (name(n + 12 * by), name(n - 12 * by));
        items += &format!("type Up{by} = {up}; type Down{by} = {down};");
    }
    for part in 1..12 {
        let written = format!("Exp<{}>", arguments(n + part));
        let written = if (n + part).abs() > LIMIT { "ExponentPastLimit" } else { &written };
        row += &format!("type T{part} = {written};");
    }
    let moved = |mut by: i32| {
        let mut sum = String::from("R");
        while by != 0 {
            let step = by.abs().min(3);
            sum = format!("<{sum} as Twelfths>::{}{step}", if by > 0 { "Up" } else { "Down" });
            by -= step * by.signum();
        }
        sum
    };
    let branch = branch(n).map_or("Unusual".into(), |at| format!("T::{}", BRANCHES[at]));
    let spelled = match n {
        0 => "P".into(),
        _ if n.abs() > LIMIT => "ExponentPastLimit".into(),
        _ => format!("P::Push<Pow<B, {}>>", n / 12),
    };
    format!(
        "pub enum {own} {{}} impl Row for {own} {{ {row} }}
         impl Twelfths for {own} {{ {items} type Nudged = {}; type Negated = {}; type Half = {}; type Third = {};
             type AddedTo<R: Twelfths> = {}; type TakenFrom<R: Twelfths> = {};
             type Branch<T: Trie> = {branch}; type Spell<B: Axis, P: Powers> = {spelled}; type Row = Self; }}",
        name(n + 1), name(-n), name(n / 2), name(n / 3), moved(n / 12), moved(-n / 12),
    )
}

fn fraction(part: i32) -> String {
    let share = |by: i32| to_type(if part % by == 0 { part / by } else { 2 * LIMIT }, "");
    let nudged = if part == 11 { "W::Up1".into() } else { format!("Part<W, T{}>", part + 1) };
    let less =
        if part == 1 { "R".into() } else { format!("<T{} as Fraction>::AddedTo<R>", part - 1) };
    format!(
        "pub enum T{part} {{}}
         impl Fraction for T{part} {{ type Nudged<W: Twelfths> = {nudged}; type Rest = T{}; type Half = {}; type Third = {};
             type AddedTo<R: Twelfths> = <{less} as Twelfths>::Nudged; type Pick<R: Row> = R::T{part}; }}",
        12 - part, share(2), share(3),
    )
}

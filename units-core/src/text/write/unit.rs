//! Units as text.

use crate::exact::exponent::Exponent;
use crate::table::characters::SUPERSCRIPTS;
use crate::table::term::{Multiplier, Spelling, Term, Word};
use crate::text::write::padding::{padded, write_unless_empty};
use crate::text::write::suffix::{Suffix, is_mark_of_arc};
use crate::unit::Unit;
use crate::unit::declared::{Scale, ScaleDefinition};
use crate::unit::ops::for_linear_units;
use core::fmt::{self, Alignment, Write};

/// A unit that can be printed.
pub trait Terms {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result;

    /// All that follows a number in the plain style, if that has been put together already.
    fn plain_suffix(&self) -> Option<&str> {
        None
    }

    /// The number that leads it, as in `1e-3 kg`.
    fn multiplier(&self) -> Option<Multiplier> {
        None
    }

    /// What follows it in brackets, as in `Pa(g)`.
    fn qualifier(&self) -> Option<&str> {
        None
    }

    /// The text that it has in the place of terms, and prints in every style.
    fn verbatim(&self) -> Option<&str> {
        None
    }
}

impl fmt::Display for Multiplier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}e{}", self.digits, self.ten)
    }
}

impl Terms for Spelling {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        match *self {
            Self::Word(term) => visit(term),
            Self::Times(a, b) => a.each(visit).and_then(|()| b.each(visit)),
            Self::Raised(base, numerator, denominator) => base.each(&mut |term| {
                let power = i32::from(term.power) * i32::from(numerator) / i32::from(denominator);
                visit(Term { power: power as i16, ..term })
            }),
        }
    }
}

/// The symbol that a quantity’s row gives.
pub(crate) struct Symbol(pub(crate) &'static str);

impl Terms for Symbol {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        visit(Term::bare(self.0, 12))
    }
}

/// A stored unit, with the qualifier of a `relative` origin.
pub(crate) struct Qualified<'a>(pub(crate) &'a dyn Terms, pub(crate) &'static str);

impl Terms for Qualified<'_> {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        self.0.each(visit)
    }

    fn qualifier(&self) -> Option<&str> {
        Some(self.1)
    }
}

/// How to print a unit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    Plain,
    Typographic,
    Long { plural: bool },
}

impl Style {
    pub(crate) fn of(f: &fmt::Formatter<'_>) -> Self {
        if f.alternate() { Self::Typographic } else { Self::Plain }
    }
}

/// What must be known of a unit before its first word is written.
#[derive(Clone, Copy)]
pub(super) struct Outline {
    /// How many terms the numerator has, and how many the denominator.
    counts: (usize, usize),
    is_marks_of_arc: bool,
}

impl Outline {
    pub(super) fn of(unit: &dyn Terms) -> Self {
        let mut outline = Self { counts: (0, 0), is_marks_of_arc: true };
        let _ = unit.each(&mut |term| {
            outline.counts.0 += usize::from(term.power > 0);
            outline.counts.1 += usize::from(term.power < 0);
            outline.is_marks_of_arc &= matches!(term.word, Word::Unit { label, .. } if is_mark_of_arc(label.first().bytes()));
            Ok(())
        });
        outline
    }

    pub(super) fn is_empty(self) -> bool {
        self.counts == (0, 0)
    }

    /// Degrees, minutes and seconds of arc stand close to their number.
    pub(super) fn stands_close(self, style: Style) -> bool {
        self.is_marks_of_arc && self.counts == (1, 0) && !matches!(style, Style::Long { .. })
    }
}

/// A unit by itself. One with no terms is `1`.
pub(crate) fn padded_unit(
    f: &mut fmt::Formatter<'_>,
    unit: &dyn Terms,
    style: Style,
) -> fmt::Result {
    let outline = Outline::of(unit);
    padded(f, Alignment::Left, &|out| match unit.multiplier() {
        Some(multiplier) => write_multiplied(out, multiplier, unit, style),
        None if outline.is_empty() => out.write_str(unit.verbatim().unwrap_or("1")),
        None => write_unit(out, unit, outline, style),
    })
}

/// A unit after its number.
pub(crate) fn write_suffix(out: &mut dyn Write, unit: &dyn Terms, style: Style) -> fmt::Result {
    if let (Style::Plain, Some(suffix)) = (style, unit.plain_suffix()) {
        return out.write_str(suffix);
    }
    if let Some(text) = unit.verbatim() {
        return out.write_char(' ').and_then(|()| out.write_str(text));
    }
    // Without brackets, a number would follow a number.
    if let Some(multiplier) = unit.multiplier() {
        out.write_str(" (")?;
        write_multiplied(out, multiplier, unit, style)?;
        return out.write_char(')');
    }
    let outline = Outline::of(unit);
    if !outline.is_empty() && !outline.stands_close(style) {
        out.write_char(' ')?;
    }
    write_unit(out, unit, outline, style)?;
    unit.qualifier().map_or(Ok(()), |qualifier| write!(out, "({qualifier})"))
}

fn write_multiplied(
    out: &mut dyn Write,
    multiplier: Multiplier,
    unit: &dyn Terms,
    style: Style,
) -> fmt::Result {
    let outline = Outline::of(unit);
    write!(out, "{multiplier}{}", if outline.is_empty() { "" } else { " " })?;
    write_unit(out, unit, outline, style)
}

fn write_unit(
    out: &mut dyn Write,
    unit: &dyn Terms,
    outline: Outline,
    style: Style,
) -> fmt::Result {
    let (in_numerator, in_denominator) = outline.counts;
    let (times, long) = match style {
        Style::Plain => ("*", false),
        Style::Typographic => ("·", false),
        Style::Long { .. } => (" ", true),
    };
    let side = |out: &mut dyn Write, sign: i16, between: &str, total: usize| {
        let mut written = 0;
        unit.each(&mut |term| {
            if term.power.signum() != sign {
                return Ok(());
            }
            written += 1;
            write_unless_empty(
                out,
                match written {
                    1 => "",
                    // After a bare space, a reading in brackets is a qualifier: Btu (59 °F).
                    _ if long && term.is_reading && sign > 0 => " times ",
                    _ if long && term.is_reading => " per ",
                    _ => between,
                },
            )?;
            let plural = style == Style::Long { plural: true } && sign > 0 && written == total;
            write_term(
                out,
                term,
                style,
                plural,
                is_grouped(term, long, (in_numerator, in_denominator)),
            )
        })
    };
    side(out, 1, times, in_numerator)?;
    match (in_numerator, in_denominator) {
        (_, 0) => Ok(()),
        _ if long => {
            out.write_str(if in_numerator == 0 { "per " } else { " per " })?;
            // All words after "per" divide; a second one could be part of a name: mile per hour.
            side(out, -1, " ", in_denominator)
        }
        _ => {
            let (open, close) = if in_denominator > 1 { ("/(", ")") } else { ("/", "") };
            write_unless_empty(out, if in_numerator == 0 { "1" } else { "" })?;
            out.write_str(open)?;
            side(out, -1, times, in_denominator)?;
            write_unless_empty(out, close)
        }
    }
}

/// Whether a term needs brackets to read back. `counts` are those of its compound.
fn is_grouped(term: Term, long: bool, counts: (usize, usize)) -> bool {
    let text = || match term.word {
        Word::Unit { label, spelled, .. } if long || spelled => label.name(),
        Word::Unit { label, .. } => label.symbol(),
        Word::Bare(_) => "",
    };
    let is_joined =
        || matches!(term.word, Word::Unit { label, .. } if label.split_of(text()).is_some());
    // The power in `watt hours squared` would be the hour's alone, and that in `Nm²` the metre's.
    term.power.abs() != 12 && (is_joined() || text().contains([' ', '-']))
        || counts != (1, 0) && text().as_bytes().windows(5).any(|part| part == b" per ")
        || term.count != 1 && !(long && term.power == -12 && counts.1 == 1)
}

fn write_term(
    out: &mut dyn Write,
    term: Term,
    style: Style,
    plural: bool,
    grouped: bool,
) -> fmt::Result {
    let long = matches!(style, Style::Long { .. });
    let power = Exponent { twelfths: term.power.saturating_abs() };
    let counted = term.count != 1;
    let (open, close) = if grouped { ("(", ")") } else { ("", "") };
    write_unless_empty(out, open)?;
    if counted {
        write!(out, "{} ", term.count)?;
    }
    match term.word {
        Word::Bare(symbol) => out.write_str(symbol)?,
        Word::Unit { prefix, label, spelled } if long || spelled => {
            write_unless_empty(out, prefix.map_or("", |prefix| prefix.name))?;
            out.write_str(if plural || long && counted { label.plural() } else { label.name() })?;
        }
        Word::Unit { prefix, label, .. } => {
            write_unless_empty(out, prefix.map_or("", |prefix| prefix.symbol))?;
            out.write_str(label.symbol())?;
        }
    }
    write_unless_empty(out, close)?;
    if power.twelfths == 12 {
        return Ok(());
    }
    match (power.numerator(), power.denominator()) {
        (2, 1) if long => out.write_str(" squared"),
        (3, 1) if long => out.write_str(" cubed"),
        (whole, 1) if style == Style::Typographic => write_superscript(out, whole as usize),
        (whole, 1) => write!(out, "^{whole}"),
        _ => write!(out, "^({power})"),
    }
}

fn write_superscript(out: &mut dyn Write, number: usize) -> fmt::Result {
    if number >= 10 {
        write_superscript(out, number / 10)?;
    }
    out.write_char(SUPERSCRIPTS[number % 10])
}

macro_rules! unit_formats {
    ([$($generics:tt)*] $unit:ty) => {
        impl<$($generics)*> fmt::Display for $unit {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let style = Style::of(f);
                padded_unit(f, Self::SPELLING, style)
            }
        }

        impl<$($generics)*> fmt::Debug for $unit {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    };
}

for_linear_units!(unit_formats);
unit_formats!([D: ScaleDefinition] Scale<D>);

impl<U: Unit> Terms for U {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        U::SPELLING.each(visit)
    }

    fn plain_suffix(&self) -> Option<&str> {
        const { Suffix::of_unit::<U>() }
    }
}

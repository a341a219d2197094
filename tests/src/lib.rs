//! What the tests share with the fuzzer, and the manual, whose code runs here as doctests.

pub mod laws;

macro_rules! manual {
    ($($name:ident $path:literal)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

manual! {
    readme "../../README.md"
    core_readme "../../units-core/README.md"
    si_readme "../../units-si/README.md"
    tutorial "../../docs/tutorial.md"
    cheat_sheet "../../docs/cheat-sheet.md"
    types "../../docs/types.md"
    systems "../../docs/systems.md"
    troubleshooting "../../docs/troubleshooting.md"
    architecture "../../docs/architecture.md"
    features "../../docs/features.md"
    upgrading "../../docs/upgrading.md"
    how_to_generic "../../docs/how-to/generic-code.md"
    how_to_firmware "../../docs/how-to/firmware.md"
    how_to_games "../../docs/how-to/games-and-robots.md"
    how_to_arrays "../../docs/how-to/arrays.md"
    how_to_config "../../docs/how-to/config-and-command-lines.md"
    how_to_metric "../../docs/how-to/metric-and-imperial.md"
    how_to_csv "../../docs/how-to/csv-logs.md"
    vectors "../../docs/vectors.md"
    frames "../../docs/frames.md"
    states "../../docs/states.md"
    kinds "../../docs/kinds.md"
    angles "../../docs/angles.md"
    points "../../docs/points.md"
    levels "../../docs/levels.md"
    gauges "../../docs/gauges.md"
    numbers "../../docs/numbers.md"
    text "../../docs/text.md"
    uncertainty "../../docs/uncertainty.md"
    storing "../../docs/storing.md"
}

#[cfg(feature = "uom")]
manual! {
    from_uom "../../docs/from-uom.md"
}

#[cfg(feature = "num-dual")]
manual! {
    how_to_derivatives "../../docs/how-to/derivatives.md"
}

#[cfg(feature = "rust_decimal")]
manual! {
    how_to_money "../../docs/how-to/money.md"
}

#[cfg(all(
    feature = "fixed",
    feature = "num-dual",
    feature = "ordered-float",
    feature = "rust_decimal"
))]
manual! {
    other_numbers "../../docs/other-numbers.md"
}

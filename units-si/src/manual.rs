//! The manual. Start with the [tutorial], and keep the [cheat sheet](cheat_sheet) at hand.
//!
//! | to | read |
//! |---|---|
//! | learn the ideas | [types], [kinds], [angles], [points], [vectors], [frames], [states], [levels], [gauges], [uncertainty] |
//! | get a task done | [systems], [generic code](generic_code), [games and robots](games_and_robots), [arrays], [config files](config_and_command_lines), [metric and imperial](metric_and_imperial), [CSV logs](csv_logs), [derivatives], [money], [firmware], [storing] |
//! | get out of trouble | [troubleshooting], [coming from uom](from_uom), [upgrading] |
//! | look something up | [numbers], [other crates' numbers](other_numbers), [text], [features], [catalogue], [grammar], [limits] |
//! | judge the library | [performance], [comparison], [architecture] |
//!
//! These modules are only in the documentation, and hold no items.

/// A label's first definition counts, so those of `manual_links.md` win over the page's own.
macro_rules! pages {
    ($($name:ident $path:literal)*) => {$(
        #[doc = include_str!("manual_links.md")]
        #[doc = ""]
        #[doc = include_str!(concat!("../docs/", $path, ".md"))]
        pub mod $name {}
    )*};
}

pages! {
    tutorial "tutorial"
    cheat_sheet "cheat-sheet"
    types "types"
    kinds "kinds"
    angles "angles"
    points "points"
    vectors "vectors"
    frames "frames"
    states "states"
    levels "levels"
    gauges "gauges"
    uncertainty "uncertainty"
    systems "systems"
    generic_code "how-to/generic-code"
    games_and_robots "how-to/games-and-robots"
    arrays "how-to/arrays"
    derivatives "how-to/derivatives"
    money "how-to/money"
    config_and_command_lines "how-to/config-and-command-lines"
    metric_and_imperial "how-to/metric-and-imperial"
    csv_logs "how-to/csv-logs"
    firmware "how-to/firmware"
    storing "storing"
    troubleshooting "troubleshooting"
    from_uom "from-uom"
    upgrading "upgrading"
    numbers "numbers"
    other_numbers "other-numbers"
    text "text"
    features "features"
    catalogue "catalogue"
    grammar "grammar"
    limits "limits"
    performance "performance"
    comparison "comparison"
    architecture "architecture"
}

//! What a registry lists, on a table that is small enough to know in full.

use units_si::registry::{QuantityEntry, Rank, UnitEntry};
use units_si::{Dimension, ParseErrorKind};

mod farm {
    units_si::quantity! {
        pub system Farm;
        base Length = "m";
        base Time = "s";
        Speed = Length / Time => "sp";
        Pace = Speed;
        kind Furrow: Length;
        kind Trench: Length => "tr";
        vector Step: Length;
        tensor Spread = Length^2;
        origin Gate: Length;
    }

    units_si::unit! {
        pub mod old;
        Length { ell "x" as ell = 5; perch "p" = 7; }
    }

    units_si::unit! {
        pub mod other;
        Length { pole "p" as pole = 11; }
    }

    units_si::unit! {
        pub mod units for Farm;
        include old;
        include other;
        Length {
            metre "m" = 1;
            foot "′" as ft = 0.3 m, prefixes [kilo, milli], plural "feet", also "FT", "hoof";
            post "x" = 2 m, zero Gate + 1 m;
        }
        Furrow { furlong "fur" = 200; }
        Time { second "s" = 1; }
    }
}

use farm::units::REGISTRY;

fn quantity(name: &str) -> QuantityEntry {
    REGISTRY.quantity(name).unwrap()
}

fn unit(name: &str) -> UnitEntry {
    REGISTRY.units().find(|unit| unit.name() == name).unwrap()
}

fn sorted(names: impl Iterator<Item = &'static str>) -> String {
    let mut names = Vec::from_iter(names);
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn it_lists_every_quantity() {
    assert_eq!(
        sorted(REGISTRY.quantities().map(|it| it.name())),
        "Dimensionless Furrow Length Pace Speed Spread Step Time Trench"
    );
}

#[test]
fn it_finds_a_quantity_by_its_exact_name() {
    assert_eq!(quantity("Pace").name(), "Pace");
    assert!(REGISTRY.quantity("pace").is_none());
}

#[test]
fn it_finds_the_quantities_of_a_dimension() {
    let speed = Dimension::of::<farm::kind::Speed>();
    assert_eq!(sorted(REGISTRY.quantities_of(speed).map(|it| it.name())), "Pace Speed");
    assert_eq!(quantity("Pace").dimension(), speed);
}

#[test]
fn a_quantity_has_a_symbol_if_its_row_gives_one() {
    assert_eq!([quantity("Speed").symbol(), quantity("Spread").symbol()], [Some("sp"), None]);
}

#[test]
fn a_quantity_has_a_rank() {
    assert_eq!(
        ["Length", "Step", "Spread"].map(|it| quantity(it).rank()),
        [Rank::Zero, Rank::One, Rank::Two]
    );
}

#[test]
fn a_kind_knows_its_parent() {
    let place = |name| (quantity(name).is_kind(), quantity(name).parent().map(|it| it.name()));
    assert_eq!([place("Furrow"), place("Length")], [(true, Some("Length")), (false, None)]);
}

#[test]
fn an_alias_knows_its_owner() {
    let owner = |name| quantity(name).alias_of().map(|it| it.name());
    assert_eq!(["Pace", "Speed", "Furrow"].map(owner), [Some("Speed"), None, None]);
}

#[test]
fn a_quantity_lists_its_units_and_its_parents() {
    let symbols = |name| sorted(quantity(name).units().map(|it| it.name()));
    assert_eq!(symbols("Time"), "second");
    assert!(symbols("Length").contains("foot metre") && !symbols("Length").contains("furlong"));
    assert!(symbols("Furrow").contains("foot furlong metre"));
}

#[test]
fn a_unit_has_the_spellings_of_its_row() {
    let foot = unit("foot");
    assert_eq!([foot.plural(), foot.symbol(), foot.rust_name()], ["feet", "′", "ft"]);
    assert!(foot.other_symbols().contains(&"FT") && !foot.other_symbols().contains(&"hoof"));
    assert_eq!(foot.other_names(), ["hoof", "hoofs"]);
}

#[test]
fn a_unit_has_the_size_of_its_row() {
    let foot = unit("foot");
    assert_eq!((foot.definition(), foot.factor().to_ratio()), ("0.3 m", Some((3, 10))));
}

#[test]
fn a_unit_knows_what_it_measures() {
    assert_eq!(
        [unit("foot").quantity(), unit("furlong").quantity()],
        [Some("Length"), Some("Furrow")]
    );
    assert_eq!(unit("second").dimension(), Dimension::of::<farm::kind::Time>());
}

#[test]
fn only_a_scale_has_an_origin() {
    assert_eq!([unit("post").origin(), unit("foot").origin()], [Some("Gate"), None]);
}

#[test]
fn a_unit_lists_its_prefixes() {
    let prefixes = unit("foot").prefixes().map(|it| (it.name(), it.symbol(), it.factor().to_f64()));
    assert_eq!(Vec::from_iter(prefixes), [("kilo", "k", 1e3), ("milli", "m", 1e-3)]);
}

#[test]
fn entries_debug_as_their_names() {
    let kilo = unit("foot").prefixes().next().unwrap();
    assert_eq!(
        format!("{:?} {:?} {kilo:?} {REGISTRY:?}", quantity("Time"), unit("foot")),
        r#"QuantityEntry("Time") UnitEntry("foot") PrefixEntry("kilo") Registry { system: "Farm", .. }"#
    );
}

#[test]
fn a_tables_own_spelling_wins_over_an_included_one() {
    assert_eq!(REGISTRY.convert("3 x", "m"), Ok(7.0));
    assert_eq!(farm::old::REGISTRY.parse_as("3 x"), Ok(farm::Length::from_stored(15.0)));
}

#[test]
fn a_spelling_of_two_included_tables_is_refused() {
    let error = REGISTRY.parse("3 p").unwrap_err();
    let message = error.to_string();
    assert_eq!((error.kind(), error.span()), (ParseErrorKind::Ambiguous, 2..3));
    assert!(message.contains("`perch`") && message.contains("`pole`"), "{message}");
}

#[test]
fn a_symbol_that_only_a_quantity_has_reads_back() {
    assert_eq!("3 sp".parse(), Ok(farm::Speed::from_stored(3.0)));
    assert_eq!("3 tr".parse(), Ok(farm::Trench::from_stored(3.0)));
    assert_eq!("3 tr".parse::<farm::Furrow>().unwrap_err().kind(), ParseErrorKind::WrongKind);
}

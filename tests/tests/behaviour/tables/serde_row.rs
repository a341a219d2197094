//! Which types the row `serde stored;` reaches.

use units_si::{AbsoluteZero, Kind, Origin, Product, kind};

mod lab {
    units_si::quantity! {
        pub system Lab: units_si::Si;
        serde stored;
        base Cells = "cell";
        kind Depth: Length;
        Span = Length;
        origin Bench: Length;
    }
}

mod clinic {
    units_si::quantity! {
        pub system Clinic: super::lab::Lab;
        base Beds = "bed";
        origin Floor: Cells;
    }
}

fn is_stored<K: Kind>() -> bool {
    K::__SERDE_STORED
}

fn has_stored_points<O: Origin>() -> bool {
    O::__SERDE_STORED
}

#[test]
fn it_reaches_what_its_table_declares() {
    assert!(is_stored::<lab::kind::Cells>() && is_stored::<lab::kind::Depth>());
    assert!(is_stored::<Product<lab::kind::Cells, kind::Time>>());
    assert!(has_stored_points::<lab::Bench>());
}

#[test]
fn it_reaches_neither_the_parent_nor_an_extension() {
    assert!(!is_stored::<lab::kind::Span>() && !has_stored_points::<AbsoluteZero>());
    assert!(!is_stored::<Product<lab::kind::Depth, kind::Information>>());
    assert!(!is_stored::<clinic::kind::Beds>() && !has_stored_points::<clinic::Floor>());
    assert!(!is_stored::<Product<lab::kind::Cells, clinic::kind::Beds>>());
}

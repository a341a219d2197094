//! Long names that are keywords.

use units_si::prelude::*;

units_si::unit! {
    mod packing;
    prefixes lots { r#box "B" = 10; }
    Mass {
        box_ "bx" = 2 kg, plural "boxes", prefixes [kilo];
        r#move "mv" = 3 kg, prefixes [r#box];
        crate_ "cr" = 5 kg;
        r#type "tp" = 7 kg;
    }
}

#[test]
fn text_has_the_keyword_itself() {
    let read = |text| packing::REGISTRY.parse_as::<Mass>(text);
    let texts = ["1 box", "2 kiloboxes", "2 moves", "1 boxmove", "1 crate", "1 type"];
    assert_eq!(texts.map(read), [2.0, 4000.0, 6.0, 30.0, 5.0, 7.0].map(|mass| Ok(kg!(mass))));
    assert_eq!(kg!(2.0).display(packing::bx).long().to_string(), "1 box");
    assert_eq!(kg!(6.0).display(packing::mv).long().to_string(), "2 moves");
}

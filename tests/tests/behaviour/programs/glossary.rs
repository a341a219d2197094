//! Units that are defined while the program runs: a user's file, today's rates, a trade's own spellings.
use units_si::prelude::*;
use units_si::{Glossary, REGISTRY};

#[test]
fn runs() -> Result<(), Box<dyn std::error::Error>> {
    let mut words = Glossary::new(&REGISTRY);
    words.define("pallet", "750 kg")?;
    words.define("truck", "24 pallet")?;
    assert_eq!(words.convert("2 truck/d", "t/h")?, 1.5);
    assert_eq!(words.parse_as::<Mass>("3 pallet")?, kg!(2250.0));

    // A spelling that is taken needs `redefine`. What was defined from it keeps its value.
    assert!(words.define("yr", "365 d").is_err());
    words.redefine("yr", "365 d")?;
    words.redefine("pallet", "1 t")?;
    assert_eq!(words.convert("1 yr", "d")?, 365.0);
    assert_eq!(words.convert("1 truck", "pallet")?, 18.0);
    assert_eq!(REGISTRY.convert("1 yr", "d")?, 365.25);

    // A file of definitions is taken whole or not at all, and an error names its line.
    words.load("# The yard's own.\nsack = 25 kg\n\nload = 40 sack\n")?;
    assert_eq!(words.convert("1 load", "t")?, 1.0);
    let error = words.load("crate = 12 kg\nbox = 3 crat\n").unwrap_err().to_string();
    assert!(error.contains("line 2") && error.contains("crate"), "{error}");
    assert!(words.parse("1 crate").is_err());
    Ok(())
}

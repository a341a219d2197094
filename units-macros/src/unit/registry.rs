//! A table's rows as data, with a key for each spelling.

use super::resolve::{Unit, Units};
use super::spelling::hash;

#[derive(Default)]
struct Rows {
    text: String,
    count: u128,
    keys: Vec<u128>,
    /// Where the keys of the row in hand start.
    first_key: usize,
}

pub fn table(units: &Units<'_>, id: u64) -> String {
    let mut rows = Rows::default();
    for unit in &units.units {
        rows.unit(unit, units);
    }
    let Rows { text, count, keys, .. } = rows;
    format!(
        "static __ROWS: [__p::UnitRow; {count}] = [{text}];
         static __TABLE: __p::UnitTable = __p::UnitTable {{ id: __p::id({id}, __p::module_path!()), rows: &__ROWS, keys: &{keys:?} }};"
    )
}

impl Rows {
    fn unit(&mut self, unit: &Unit<'_>, units: &Units<'_>) {
        let Unit { row, symbols, names, .. } = unit;
        let (marker, definition) = (&row.name.value, &row.definition.text);
        let (mut prefixes, mut spelled) = (String::new(), 0);
        for at in 0..unit.prefixed.len() {
            let prefixed = &unit.prefixed[at];
            let name = &units.prefixes[prefixed.prefix].name.value;
            prefixes += &format!("<__prefixes::{name} as __p::PrefixDefinition>::PREFIX,");
            spelled |= u64::from(prefixed.spelled) << at;
            self.keys(&prefixed.symbols, true, at + 1);
        }
        self.keys(symbols, true, 0);
        self.keys(names, false, 0);
        let (symbol, rust_name) = (&row.symbol.value, &row.rust_name.value);
        let maker = if row.zero.is_some() { "scale" } else { "of" };
        let text = format!(
            "__p::UnitRow::{maker}::<__rows::{marker}>(__p::Words {{ rust_name: {rust_name:?}, definition: {definition:?},
                symbols: &{symbols:?}, names: &{names:?}, prefixes: &[{prefixes}], spelled: {spelled} }})"
        );
        self.text += &crate::emit::element(&text, units.units.len());
        self.end_row(&[symbol.clone(), rust_name.clone(), unit.name.clone(), unit.plural.clone()]);
        if row.zero.is_some() {
            let rust_name = format!("delta_{rust_name}");
            self.text += &format!(
                "__p::UnitRow::delta::<__rows::{marker}>(__p::Words {{ rust_name: {rust_name:?}, definition: {definition:?},
                    symbols: &[], names: &[], prefixes: &[], spelled: 0 }}),"
            );
            let (name, plural) = (format!("delta {}", unit.name), format!("delta {}", unit.plural));
            self.end_row(&[format!("Δ{symbol}"), rust_name, name, plural]);
        }
    }

    fn keys(&mut self, spellings: &[String], are_symbols: bool, prefix: usize) {
        for spelling in spellings {
            let mut letters = 0;
            if are_symbols && spelling.len() <= 4 {
                for &byte in spelling.as_bytes() {
                    letters = letters << 8 | u128::from(byte);
                }
            }
            let key =
                u128::from(hash(spelling)) << 64 | letters << 32 | self.count << 7 | prefix as u128;
            if !self.keys[self.first_key..].contains(&key) {
                self.keys.push(key);
            }
        }
    }

    /// Takes the row's symbol and Rust name, and then its long name and plural.
    fn end_row(&mut self, spellings: &[String; 4]) {
        self.keys(&spellings[..2], true, 0);
        self.keys(&spellings[2..], false, 0);
        (self.count, self.first_key) = (self.count + 1, self.keys.len());
    }
}

//! `Column`.

use crate::support::for_all;
use units_si::bounds::FloatScalar;
use units_si::columns::{Column, ColumnError, ColumnErrorKind as Kind, NumberFormat};
use units_si::prelude::*;
use units_si::units::{ft, km, m};
use units_si::{ParseErrorKind, UnitOf};

#[allow(dead_code, reason = "its `main` is for the command line")]
#[path = "../../../../units-si/examples/weather_log.rs"]
mod weather_log_example;

/// The column named `x`.
#[track_caller]
fn column<Q: FloatScalar>(heading: &str) -> Column<Q> {
    Column::find([heading], "x").unwrap()
}

#[track_caller]
fn fails<T: std::fmt::Debug>(result: Result<T, ColumnError>, kind: Kind, words: &str) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn a_heading_gives_its_unit_in_each_form() {
    let tails = [" (km/h)", "[km/h]", " / km/h", ", km/h", " in km/h", " IN km/h", "/(km/h)"];
    for tail in tails.into_iter().chain([
        "\n( km/h )",
        " (in km/h)",
        "（km/h）",
        "\u{a0}[kilometres per hour]",
    ]) {
        let speed = Column::<Speed>::find(["id", &format!("speed{tail}")], "speed").unwrap();
        assert_eq!((speed.index(), speed.unit()), (1, Some(q!(km / h).into())), "{tail}");
    }
}

#[test]
fn a_unit_may_have_the_marks_of_a_heading_in_it() {
    assert_eq!(column::<Length>("x in in").unit(), Some(q!(inch).into()));
    assert_eq!(column::<Length>("x (in)").unit(), Some(q!(inch).into()));
    assert_eq!(column::<Pressure>("x (in Hg)").unit(), "inHg".parse().ok());
    assert_eq!(column::<Volume>("x in gal (US)").unit(), "gal".parse().ok());
    assert_eq!(column::<ThermalConductivity>("x (W/(m·K))").unit(), "W/(m*K)".parse().ok());
    assert_eq!(column::<ElectricCurrent>("x [nA]").unit(), Some(q!(nA).into()));
}

#[test]
fn a_name_is_found_in_any_case_and_between_spaces() {
    for heading in ["\u{feff}HÖHE (m)", "  Höhe (m) ", "höhe (m)\r"] {
        assert_eq!(Column::<Length>::find([heading], " Höhe ").unwrap().unit(), Some(m.into()));
    }
    assert!(Column::<Length>::find(["ΎΨΟΣ (m)"], "ύψος").is_ok());
}

#[test]
fn a_longer_name_is_another_column() {
    let others =
        ["flow in (L/s)", "flow in [L/s]", "flow in, L/s", "flow in in L/s", "flows (L/s)"];
    for other in others.into_iter().chain(["flow (max) (L/s)", "flow_lps", "inflow (L/s)"]) {
        assert!(Column::<VolumeFlowRate>::find([other], "flow").is_err(), "{other}");
    }
    let headings = ["time in queue (s)", "time, local", "time (min)"];
    assert_eq!(Column::<Time>::find(headings, "time").unwrap().index(), 2);
    assert_eq!(Column::<Time>::find(headings, "time in queue").unwrap().unit(), Some(q!(s).into()));
}

#[test]
fn a_suffix_is_no_unit() {
    fails(
        Column::<Time>::find(["id", "time_min"], "time"),
        Kind::NotFound,
        "nearest is `time_min`",
    );
    let time = Column::<Time>::find(["time_min"], "time_min").unwrap();
    fails(time.read(["5"]), Kind::MissingUnit, "column `time_min`: `5` has no unit");
}

#[test]
fn a_missing_column_is_named() {
    let error = Column::<Time>::find(["id"], "time").unwrap_err();
    assert_eq!((error.column(), error.parse_error()), ("time", None));
    assert_eq!(error.to_string(), "column `time`: no heading has this name");
    assert_eq!(error, Column::<Time>::find([""; 0], "time").unwrap_err());
    assert_ne!(error, Column::<Time>::find(["id"], "date").unwrap_err());
}

#[test]
fn two_of_one_name_are_told_apart_only_by_their_whole_headings() {
    let headings = ["depth (m)", "id", "Depth [ft]"];
    let words = "`depth (m)` in cell 1, and `Depth [ft]` in cell 3";
    fails(Column::<Length>::find(headings, "depth"), Kind::Duplicate, words);
    fails(Column::<Length>::find(["x (kg)", "x (m)"], "x"), Kind::Duplicate, "two headings");
    let feet = Column::<Length>::find(headings, "depth [ft]").unwrap();
    assert_eq!(feet.read(["1", "a", "2"]), Ok(Some(ft!(2.0))));
    assert_eq!(Column::<Length>::find(["depth (left)"], "depth (left)").unwrap().unit(), None);
}

#[test]
fn a_unit_that_does_not_fit_is_an_error() {
    fails(Column::<Mass>::find(["x (m)"], "x"), Kind::BadUnit, "expected Mass, found Length");
    fails(Column::<Length>::find(["x in metrs"], "x"), Kind::BadUnit, "did you mean");
    let error = Column::<Temperature>::find(["x (°C)"], "x").unwrap_err();
    assert_eq!(error.parse_error().map(|it| it.kind()), Some(ParseErrorKind::WrongScale));
}

#[test]
fn a_row_of_units_gives_the_unit() {
    let unit = |name: &str, unit: &str| {
        Column::<Length>::find_with_units(["id", name], ["-", unit], "x").map(|it| it.unit())
    };
    for text in ["ft", " [ft] ", "(feet)"] {
        assert_eq!(unit("x", text), Ok(Some(ft.into())));
    }
    assert_eq!(unit("x (ft)", "feet"), Ok(Some(ft.into())));
    assert_eq!(unit("x (ft)", ""), Ok(Some(ft.into())));
    assert_eq!(unit("x", "[-]"), Ok(None));
    fails(unit("x (ft)", "m"), Kind::BadUnit, "heading says `ft`, and the row of units says `m`");
    fails(unit("x", "kg"), Kind::BadUnit, "found Mass");
    fails(Column::<Length>::find_with_units(["id", "x"], ["-"], "x"), Kind::ShortRow, "cell 2");
}

#[test]
fn only_a_power_of_ten_may_lead_a_unit() {
    assert_eq!(column::<Mass>("x (1000 t)").read(["2"]), Ok(Some(t!(2000.0))));
    assert_eq!(column::<Length>("x / 0.1 mm").read(["20"]), Ok(Some(mm!(2.0))));
    fails(Column::<Length>::find(["x (2 m)"], "x"), Kind::BadUnit, "`2 m` is an amount");
    fails(Column::<Dimensionless>::find(["x (2024)"], "x"), Kind::BadUnit, "`2024` is an amount");
    assert_eq!(Column::<Dimensionless>::find(["x (2024)"], "x (2024)").unwrap().unit(), None);
}

#[test]
fn a_row_of_numbers_is_no_row_of_units() {
    for number in ["1", "10", "0.1", "1e3", "12 m"] {
        fails(Column::<Length>::find_with_units(["x"], [number], "x"), Kind::BadUnit, number);
    }
}

#[test]
fn the_file_overrules_the_program_and_a_cell_the_file() {
    let read = |heading: &str, cell: &str| {
        Column::<Length>::find_assuming([heading], "x", km).unwrap().read([cell]).unwrap()
    };
    assert_eq!(read("x", "2"), Some(km!(2.0)));
    assert_eq!(read("x (ft)", "2"), Some(ft!(2.0)));
    assert_eq!(read("x (ft)", "2 yd"), Some(yd!(2.0)));
    assert_eq!(read("x (ft)", "5' 11\""), "5 ft 11 in".parse().ok());
    let chosen: UnitOf<Length> = ft.into();
    assert_eq!(Column::find_assuming(["x"], "x", chosen).unwrap().read(["2"]), Ok(Some(ft!(2.0))));
}

#[test]
fn a_missing_value_is_none() {
    for heading in ["x", "x (m)"] {
        for cell in ["", "  ", "NA", "N/A", "n/a", " - ", "–"] {
            assert_eq!(column::<Length>(heading).read_cell(cell), Ok(None), "{cell}");
        }
    }
}

#[test]
fn a_plain_ratio_needs_no_unit() {
    assert_eq!(column::<Dimensionless>("x [-]").read(["0.5"]), Ok(Some(0.5.into())));
    assert_eq!(column::<Dimensionless>("x (%)").read(["50"]), Ok(Some(0.5.into())));
    assert_eq!(column::<Dimensionless>("x (%)").read(["50%"]), Ok(Some(0.5.into())));
}

#[test]
fn a_bad_row_names_the_column_and_the_cause() {
    let depth = Column::<Length>::find(["a", "b", "depth (m)"], "depth").unwrap();
    fails(
        depth.read(["1", "2"]),
        Kind::ShortRow,
        "`depth`: the row is too short: this is cell 3, and it has 2",
    );
    fails(depth.read_cell("5 kg"), Kind::BadCell, "column `depth`: cell `5 kg`: expected Length");
    fails(depth.read_cell("5\nor\u{1b}6"), Kind::BadCell, r"cell `5\nor\u{1b}6`");
    fails(depth.read_cell("1e999"), Kind::BadCell, "outside the range");
    fails(depth.read_cell("1,500"), Kind::BadCell, "say which decimal mark");
    for cell in ["deep", "<5", "5-6", "1.2.3", "12:30", "2024-01-02", "#REF!", &"9".repeat(2000)] {
        fails(depth.read_cell(cell), Kind::BadCell, "column `depth`");
        let with_mark = depth.clone().with_number_format(NumberFormat::DecimalPoint);
        fails(with_mark.read_cell(cell), Kind::BadCell, "column `depth`");
    }
}

#[test]
fn the_decimal_mark_settles_what_is_unclear() {
    // What each cell is with no mark given, with a point, and with a comma.
    let cases = [
        ("1.5", [Some(1.5), Some(1.5), None]),
        ("-1,5", [Some(-1.5), None, Some(-1.5)]),
        ("1,500", [None, Some(1500.0), Some(1.5)]),
        ("1.500", [Some(1.5), Some(1.5), Some(1500.0)]),
        ("0,125", [Some(0.125), None, Some(0.125)]),
        ("0.125", [Some(0.125), Some(0.125), None]),
        ("1,234.5", [Some(1234.5), Some(1234.5), None]),
        ("1.234,5", [Some(1234.5), None, Some(1234.5)]),
        ("1,234,567", [Some(1_234_567.0), Some(1_234_567.0), None]),
        ("1.234.567", [Some(1_234_567.0), None, Some(1_234_567.0)]),
        ("1 234,5", [Some(1234.5), None, Some(1234.5)]),
        ("1,5E+03", [Some(1500.0), None, Some(1500.0)]),
        ("1,500 km", [None, Some(1.5e6), Some(1500.0)]),
        ("1 km, 2,5 m", [Some(1002.5), None, Some(1002.5)]),
        ("1,5,5", [None; 3]),
        ("12", [Some(12.0); 3]),
    ];
    let plain = column::<Length>("x (m)");
    let with = |mark| plain.clone().with_number_format(mark);
    let columns =
        [plain.clone(), with(NumberFormat::DecimalPoint), with(NumberFormat::DecimalComma)];
    for (cell, metres) in cases {
        let read =
            |column: &Column<Length>| column.read_cell(cell).ok().map(|it| it.unwrap().stored());
        assert_eq!(columns.each_ref().map(read), metres, "{cell}");
    }
    fails(columns[2].read_cell("1.5"), Kind::BadCell, "expected a number with a decimal comma");
}

#[test]
fn a_cell_is_read_as_its_text_with_the_unit_is() {
    fn agrees<Q>(column: &Column<Q>, cell: &str, unit: &str)
    where
        Q: FloatScalar + std::str::FromStr + PartialEq + std::fmt::Debug,
    {
        let in_text = format!("{cell} {unit}").parse().ok();
        assert_eq!(column.read_cell(cell).ok().flatten(), in_text, "{cell}");
    }
    let (feet, air) = (column::<Length>("x (ft)"), column::<TemperaturePoint<f32>>("x (°F)"));
    for_all(4000, "[-+]?[0-9]{1,5}([.,/ ][0-9]{1,4}){0,2}[0-9]{0,16}(e-?[0-9]{1,3})?", |cell| {
        agrees(&feet, &cell, "ft");
        agrees(&air, &cell, "°F");
    });
}

#[test]
fn a_cell_with_a_known_mark_is_read_alike_with_spaces_around() {
    let columns = [NumberFormat::DecimalPoint, NumberFormat::DecimalComma]
        .map(|mark| column::<Length>("x (ft)").with_number_format(mark));
    for_all(2000, "-?[0-9]{0,4}([.,][0-9]{1,4}){0,2}", |cell| {
        for column in &columns {
            assert_eq!(column.read_cell(&cell), column.read_cell(&format!(" {cell} ")), "{cell}");
        }
    });
}

#[test]
fn the_example_reads_a_log_in_either_encoding() {
    let log = "\u{feff}Station;Air (°F);wind [km/h];rain\n\
        north;68;36;2,5 mm\n \nsouth;32;;0,5 in\nwest;;-;\nTotal;;36;\n";
    let wide: Vec<u8> = log.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [log.as_bytes(), &wide] {
        let report = weather_log_example::report(file, None).unwrap();
        assert_eq!(report, "20 °C, 10 m/s, 2.5 mm\n0 °C, -, 12.7 mm\n");
    }
}

#[test]
fn the_example_says_where_a_log_is_wrong() {
    let error = |file: &[u8]| weather_log_example::report(file, None).unwrap_err().to_string();
    assert!(error(b"air (K),wind,rain\n280,5,\n").starts_with("line 2: column `wind`"));
    assert_eq!(error(b"air (K),wind,rain\n280,5,,\n"), "line 2: 4 cells under 3 headings");
    assert!(error(b"air (\xB0F),wind,rain\n").contains("neither UTF-8 nor UTF-16"));
}

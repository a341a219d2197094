//! Prints a weather log in metric units, whichever units the file has:
//! `cargo run --example weather_log -- units-si/examples/weather_log.csv`.
//!
//! A second argument, `point` or `comma`, says which decimal mark the file uses.

use std::error::Error;
use std::fmt::{Display, Write};
use std::process::ExitCode;
use units_si::bounds::FloatScalar;
use units_si::columns::{Column, ColumnError, NumberFormat};
use units_si::prelude::*;

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|it| it.to_string_lossy().into()).collect();
    let (path, format) = match &arguments[..] {
        [path] => (path, None),
        [path, mark] if mark == "point" => (path, Some(NumberFormat::DecimalPoint)),
        [path, mark] if mark == "comma" => (path, Some(NumberFormat::DecimalComma)),
        _ => {
            eprintln!("usage: weather_log FILE [point|comma]");
            return ExitCode::FAILURE;
        }
    };
    match std::fs::read(path).map_err(Box::from).and_then(|file| report(&file, format)) {
        Ok(report) => {
            print!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{path}: {error}");
            ExitCode::FAILURE
        }
    }
}

/// A line for each row that has a reading in the column `air`, `wind` or `rain`.
pub fn report(file: &[u8], format: Option<NumberFormat>) -> Result<String, Box<dyn Error>> {
    let text =
        decode(file).ok_or("the file is neither UTF-8 nor UTF-16: save it as \"CSV UTF-8\"")?;
    let mut dialect = csv::ReaderBuilder::new();
    let mut reader =
        dialect.delimiter(delimiter(&text)).flexible(true).from_reader(text.as_bytes());

    let headings = reader.headers()?;
    let width = headings.len();
    let air: Column<TemperaturePoint> = find(headings, "air", format)?;
    let wind: Column<Speed> = find(headings, "wind", format)?;
    let rain: Column<Length> = find(headings, "rain", format)?;

    let mut report = String::new();
    for row in reader.records() {
        let row = row?;
        let is_total = row.get(0).is_some_and(|cell| cell.trim().eq_ignore_ascii_case("total"));
        if is_total || row.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        }
        let line = row.position().map_or(0, csv::Position::line);
        // A decimal comma with no quotes around it would shift the cells that follow.
        if row.len() != width {
            return Err(format!("line {line}: {} cells under {width} headings", row.len()).into());
        }
        let at_line = |error| format!("line {line}: {error}");
        let air = air.read(&row).map_err(at_line)?.map(|air| air.display(q!(degC)));
        let wind = wind.read(&row).map_err(at_line)?.map(|wind| wind.display(q!(m / s)));
        let rain = rain.read(&row).map_err(at_line)?.map(|rain| rain.display(q!(mm)));
        if air.is_some() || wind.is_some() || rain.is_some() {
            writeln!(report, "{}, {}, {}", or_dash(air), or_dash(wind), or_dash(rain))?;
        }
    }
    Ok(report)
}

fn find<Q: FloatScalar>(
    headings: &csv::StringRecord,
    name: &str,
    format: Option<NumberFormat>,
) -> Result<Column<Q>, ColumnError> {
    let column = Column::find(headings, name)?;
    Ok(if let Some(format) = format { column.with_number_format(format) } else { column })
}

/// UTF-8, or the UTF-16 that spreadsheets save as "Unicode text".
fn decode(file: &[u8]) -> Option<String> {
    let Some(wide) = file.strip_prefix(b"\xFF\xFE") else {
        return String::from_utf8(file.into()).ok();
    };
    let units = wide.chunks(2).map(|pair| pair.try_into().map(u16::from_le_bytes).ok());
    String::from_utf16(&units.collect::<Option<Vec<u16>>>()?).ok()
}

/// A heading may have a comma in it, so any other delimiter in the first line comes first.
fn delimiter(text: &str) -> u8 {
    let headings = text.lines().find(|line| !line.is_empty()).unwrap_or_default();
    [b'\t', b';', b'|'].into_iter().find(|it| headings.as_bytes().contains(it)).unwrap_or(b',')
}

fn or_dash(value: Option<impl Display>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

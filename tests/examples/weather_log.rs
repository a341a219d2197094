//! Prints a weather log in metric units, whichever units the file has:
//! `cargo run --example weather_log -- tests/examples/weather_log.csv`.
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

/// A line for each row of a file that has the columns `air`, `wind` and `rain`.
pub fn report(file: &[u8], format: Option<NumberFormat>) -> Result<String, Box<dyn Error>> {
    let text = std::str::from_utf8(file).ok().filter(|text| !text.contains('\0'));
    let text = text.ok_or("the file is not UTF-8: save it as \"CSV UTF-8\"")?;
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter(text)).from_reader(file);

    let headings = reader.headers()?;
    let air: Column<TemperaturePoint> = find(headings, "air", format)?;
    let wind: Column<Speed> = find(headings, "wind", format)?;
    let rain: Column<Length> = find(headings, "rain", format)?;

    let mut report = String::new();
    for row in reader.records() {
        let row = row?;
        if row.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        }
        let line = row.position().map_or(0, csv::Position::line);
        let at_line = |error| format!("line {line}: {error}");
        let air = air.read(&row).map_err(at_line)?.map(|air| air.display(q!(degC)));
        let wind = wind.read(&row).map_err(at_line)?.map(|wind| wind.display(q!(m / s)));
        let rain = rain.read(&row).map_err(at_line)?.map(|rain| rain.display(q!(mm)));
        writeln!(report, "{}, {}, {}", or_dash(air), or_dash(wind), or_dash(rain))?;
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

/// A heading may have a comma in it, so any other delimiter in the first line comes first.
fn delimiter(text: &str) -> u8 {
    let headings = text.lines().find(|line| !line.is_empty()).unwrap_or_default();
    [b'\t', b';', b'|'].into_iter().find(|it| headings.as_bytes().contains(it)).unwrap_or(b',')
}

fn or_dash(value: Option<impl Display>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

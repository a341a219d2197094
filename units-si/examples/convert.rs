//! A converter: `cargo run --example convert -- "65 mph" km/h`.

use std::process::ExitCode;
use units_si::REGISTRY;

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|it| it.to_string_lossy().into()).collect();
    let [text, target] = &arguments[..] else {
        eprintln!("usage: convert QUANTITY UNIT, as in: convert \"65 mph\" km/h");
        return ExitCode::FAILURE;
    };
    match REGISTRY.convert(text, target) {
        Ok(number) => {
            println!("{} {target}", units_si::prelude::Dimensionless::from(number));
            ExitCode::SUCCESS
        }
        Err(error) => {
            let (line, span) = (if error.is_in_target() { target } else { text }, error.span());
            let (before, width) =
                (line[..span.start].chars().count(), line[span].chars().count().max(1));
            eprintln!("{line}\n{}{}\n{error}", " ".repeat(before), "^".repeat(width));
            ExitCode::FAILURE
        }
    }
}

//! Reads one number a line from standard input, and writes a default t-digest's bytes to standard output.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use ogive::Recorder;

fn run() -> Result<(), Box<dyn Error>> {
    let mut digest = Recorder::default();
    for (index, line) in io::stdin().lines().enumerate() {
        let at_line = |problem: &dyn Error| format!("line {}: {problem}", index + 1);
        let line = line.map_err(|error| at_line(&error))?;
        let text = line.trim_start_matches('\u{feff}').trim();
        if !text.is_empty() {
            let value = text.parse().map_err(|error| at_line(&error))?;
            digest.insert(value).map_err(|error| at_line(&error))?;
        }
    }
    let mut output = io::stdout();
    output.write_all(&digest.to_bytes())?;
    Ok(output.flush()?)
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("sketch: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

//! Prints what an animation costs on the bus.

use std::io::{BufWriter, Write, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use faceplate_examples::animation::Animation;
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::{Result, report, wire};

/// Draws and flushes each frame with the real driver, and prints what reached the bus.
#[derive(Parser)]
struct Arguments {
    /// The controller
    #[arg(long, ignore_case = true)]
    chip: ChipName,
    /// PBM images one after another, the size of the panel; or for the ml9040, a .txt file with two
    /// lines for each frame
    file: PathBuf,
}

fn run(Arguments { chip, file }: Arguments) -> Result {
    let (animation, mut out) = (Animation::load(&file)?, BufWriter::new(stdout().lock()));
    wire::play(chip, &animation, &mut out).map_err(|error| match error.is::<std::io::Error>() {
        true => error,
        false => format!("{}: {error}", file.display()).into(),
    })?;
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    report(run(Arguments::parse()))
}

//! Prints what an animation costs on the bus, as `faceplate cost` does.

use std::process::ExitCode;

use clap::Parser;
use faceplate_cli::{cost, report};

/// Draws and flushes each frame with the real driver, and prints what reached the bus.
#[derive(Parser)]
struct CommandLine {
    #[command(flatten)]
    cost: cost::Arguments,
}

fn main() -> ExitCode {
    report(CommandLine::parse().cost.run())
}

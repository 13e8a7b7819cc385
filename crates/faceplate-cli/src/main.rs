//! The `faceplate` command.

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use faceplate_cli::{cost, decode, glass, report};

/// Tools for ML9090A, ML9092, ML9489, ML9477 and ML9040 (HD44780) displays
#[derive(Parser)]
#[command(name = "faceplate", version, propagate_version = true, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  faceplate glass new radio.csv --chip ml9477 > radio.toml
  faceplate glass show radio.toml --text 98.5
  faceplate decode --chip ml9040 --size 16x2 capture.sr
  faceplate cost --chip ml9092-01 animation.pbm

The exit code is 0 on success, 1 if a file was refused, and 2 for a wrong command line.";

#[derive(Subcommand)]
enum Command {
    /// Write, check and preview the layout of a segment glass
    #[command(subcommand)]
    Glass(glass::Command),
    /// Play a logic-analyser capture into a chip's model, and print what the glass showed
    Decode(decode::Arguments),
    /// Draw and flush each frame of an animation, and print what reached the bus
    #[command(after_help = "Example:\n  faceplate cost --chip ml9040 screens.txt | tail -n 1")]
    Cost(cost::Arguments),
}

fn main() -> ExitCode {
    report(match Arguments::parse().command {
        Command::Glass(command) => command.run(),
        Command::Decode(arguments) => arguments.run(),
        Command::Cost(arguments) => arguments.run(),
    })
}

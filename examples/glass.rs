//! Previews any glass from its two files, and walks its segments, as `faceplate glass show` does.

use std::process::ExitCode;

use clap::Parser;
use faceplate_cli::{glass, report};

/// Shows a segment glass as its layout and table describe it.
#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    show: glass::Show,
    /// Print the generated Rust and exit
    #[arg(long)]
    rust: bool,
}

fn main() -> ExitCode {
    let Arguments { show, rust } = Arguments::parse();
    report(if rust { show.files.print_rust() } else { show.run() })
}

//! `faceplate glass`: from a pin table to a layout and a preview.

mod files;
mod labels;
mod show;

use std::io::{self, Write};
use std::path::PathBuf;

use clap::ValueEnum;
use faceplate_glass::{Chip, command};
pub use files::Files;
use files::warn;
pub(crate) use labels::labels_on;
use labels::on_one_line;
pub use show::Show;

use crate::{Result, inputs};

const NEW_EXAMPLES: &str = "\
Examples:
  faceplate glass new radio.csv --chip ml9477 > radio.toml
  faceplate glass new bits.csv --segments 52 --commons 3 > bits.toml
  faceplate glass new st.txt --segments 28 --letters 'A  F H J K B  G M  E Q P N C  D' > st.toml";

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print a first layout for a table of pins against commons, or a list of segments
    #[command(after_help = NEW_EXAMPLES)]
    New(New),
    /// Print all errors and warnings of a layout and its table
    #[command(after_help = "Example:\n  faceplate glass check radio.toml --map")]
    Check(Check),
    /// Preview text or walk the bits, and reload when a file is saved
    #[command(after_help = "Example:\n  faceplate glass show radio.toml --text 98.5")]
    Show(Show),
}

#[derive(Clone, Copy, ValueEnum)]
enum SegmentChip {
    Ml9477,
    /// As many in a cascade as the table needs
    #[value(alias = "ml9489-i2c")]
    Ml9489,
    /// Also as pt6523
    #[value(alias = "pt6523")]
    Lc75823,
}

#[derive(clap::Args)]
pub struct New {
    /// The glass maker's table or a list of segments, as CSV or as pasted text
    table: PathBuf,
    /// The controller
    #[arg(long, ignore_case = true, required_unless_present = "segments")]
    chip: Option<SegmentChip>,
    /// The number of SEGs of any other controller
    #[arg(long, conflicts_with = "chip", value_parser = clap::value_parser!(u16).range(1..=1280))]
    segments: Option<u16>,
    /// The commons of the duty; for a list by bit, how many bits are on each SEG
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=8))]
    commons: Option<u8>,
    /// The letters of a cell's strokes, row by row as the datasheet draws them; once for each kind
    #[arg(long, allow_hyphen_values = true)]
    letters: Vec<String>,
}

#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    files: Files,
    /// Print the COM, SEG and label of every segment, as the table spells it
    #[arg(long)]
    map: bool,
    /// Print the Rust that a build script would generate
    #[arg(long, conflicts_with = "map")]
    rust: bool,
}

impl Command {
    pub fn run(self) -> Result {
        match self {
            Self::New(new) => new.run(),
            Self::Check(check) => check.run(),
            Self::Show(show) => show.run(),
        }
    }
}

impl New {
    fn run(self) -> Result {
        inputs::spare_from_stdout(std::slice::from_ref(&self.table))?;
        let chip = match (self.segments, self.chip) {
            (Some(segments), _) => Chip::Other(segments),
            (None, Some(SegmentChip::Ml9477)) => Chip::Ml9477,
            (None, Some(SegmentChip::Lc75823)) => Chip::Lc75823,
            (None, _) => Chip::Ml9489(1),
        };
        let (layout, notes) = command::draft(&self.table, chip, self.commons, &self.letters)
            .inspect_err(|error| warn(command::warnings(error)))?;
        warn(&notes);
        Ok(io::stdout().write_all(layout.as_bytes())?)
    }
}

impl Check {
    fn run(self) -> Result {
        if self.rust {
            return self.files.print_rust();
        }
        inputs::spare_from_stdout(&self.files.paths())?;
        let (description, mut out) = (self.files.load()?, io::stdout().lock());
        if self.map {
            return Ok(command::spellings(&description)
                .iter()
                .try_for_each(|(bit, label)| writeln!(out, "{bit} {}", on_one_line(label)))?);
        }
        let (layout, warnings) = (self.files.layout.display(), description.warnings().len());
        let segments = command::labels(&description).len();
        Ok(writeln!(out, "{layout}: {segments} segments, no errors, {warnings} warning(s)")?)
    }
}

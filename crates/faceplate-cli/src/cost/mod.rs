//! `faceplate cost`: what an animation costs on the bus.

pub mod animation;
pub mod wire;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use animation::Animation;

use crate::Result;
use crate::chip_name::ChipName;
use crate::inputs::spare_from_stdout;

#[derive(clap::Args)]
pub struct Arguments {
    /// The controller
    #[arg(long, ignore_case = true)]
    chip: ChipName,
    /// PBM images one after another, the size of the panel; or for the ml9040, a .txt file with two
    /// lines for each frame
    file: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result {
        spare_from_stdout(std::slice::from_ref(&self.file))?;
        let (animation, mut out) =
            (Animation::load(&self.file)?, BufWriter::new(io::stdout().lock()));
        wire::play(self.chip, &animation, &mut out).map_err(|error| {
            match error.is::<io::Error>() {
                true => error,
                false => format!("{}: {error}", self.file.display()).into(),
            }
        })?;
        Ok(out.flush()?)
    }
}

//! A layout and its table, as the command line names them.

use std::io::{self, Write};
use std::path::PathBuf;

use faceplate_glass::{Description, command};

use crate::{Result, inputs, tell};

#[derive(clap::Args)]
pub struct Files {
    /// The TOML layout
    pub(crate) layout: PathBuf,
    /// The table [default: the layout's name with .csv]
    pub(crate) table: Option<PathBuf>,
}

pub(super) fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| tell("warning", warning));
}

impl Files {
    pub(crate) fn paths(&self) -> [PathBuf; 2] {
        [
            self.layout.clone(),
            self.table.clone().unwrap_or_else(|| self.layout.with_extension("csv")),
        ]
    }

    pub(super) fn load_quietly(&self) -> std::result::Result<Description, faceplate_glass::Error> {
        let [layout, table] = self.paths();
        Description::load(layout, table)
    }

    /// Prints the warnings, also if there are errors.
    pub(crate) fn load(&self) -> Result<Description> {
        let loaded = self.load_quietly();
        warn(loaded.as_ref().map_or_else(command::warnings, Description::warnings));
        Ok(loaded?)
    }

    pub fn print_rust(&self) -> Result {
        inputs::spare_from_stdout(&self.paths())?;
        Ok(io::stdout().write_all(self.load()?.to_rust().as_bytes())?)
    }
}

//! Keeps the `glass` commands from writing to the files that they read.

use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::Result;

/// Only plain files are compared, for opening a pipe may wait or take its data.
fn handle(path: &Path) -> Option<Handle> {
    Handle::from_path(Some(path).filter(|path| path.is_file())?).ok()
}

fn spare(output: Option<Handle>, inputs: &[PathBuf], what: &str) -> Result {
    match inputs.iter().find(|input| output.is_some() && handle(input) == output) {
        Some(input) => Err(format!(
            "{}: {what} would overwrite this input; give another name",
            input.display()
        )
        .into()),
        None => Ok(()),
    }
}

pub(super) fn spare_from_picture(picture: &Path, inputs: &[PathBuf]) -> Result {
    spare(handle(picture), inputs, "the picture")
}

/// After `>` the shell has emptied the file already, and this at least says so.
pub(super) fn spare_from_stdout(inputs: &[PathBuf]) -> Result {
    spare(Handle::stdout().ok(), inputs, "the redirected output")
}

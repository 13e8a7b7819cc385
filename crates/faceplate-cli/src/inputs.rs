//! Keeps the commands from writing to the files that they read.

use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::Result;

/// Whether two paths lead to one file, by whatever links, or will once it is written.
pub(crate) fn is_same_file(this: &Path, that: &Path) -> bool {
    // Only plain files are opened to be compared: opening a pipe may wait for ever.
    if this.is_file() && that.is_file() {
        return same_file::is_same_file(this, that).unwrap_or(false);
    }
    let place = |path: &Path| {
        let path = std::path::absolute(path).ok()?;
        Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    !this.exists() && place(this).is_some_and(|this| Some(this) == place(that))
}

fn refuse(input: Option<&PathBuf>, what: &str) -> Result {
    let Some(input) = input else { return Ok(()) };
    Err(format!("{}: {what} would overwrite this input; give another name", input.display()).into())
}

pub(crate) fn spare_from_picture(picture: &Path, inputs: &[PathBuf]) -> Result {
    refuse(inputs.iter().find(|input| is_same_file(picture, input)), "the picture")
}

/// After `>` the shell has emptied the file already, and this at least says so.
pub(crate) fn spare_from_stdout(inputs: &[PathBuf]) -> Result {
    let Ok(stdout) = Handle::stdout() else { return Ok(()) };
    let is_stdout = |input: &&PathBuf| {
        input.is_file() && Handle::from_path(input).is_ok_and(|handle| handle == stdout)
    };
    refuse(inputs.iter().find(is_stdout), "the redirected output")
}

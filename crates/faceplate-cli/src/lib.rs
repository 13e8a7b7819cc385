//! The code of the `faceplate` command, which the project's examples share.
//!
//! Nothing here is meant for other programs, and any release may change it.

mod capture;
#[doc(hidden)]
pub mod chip_name;
#[doc(hidden)]
pub mod cost;
#[doc(hidden)]
pub mod decode;
#[doc(hidden)]
pub mod glass;
mod inputs;

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

/// Any error, to be printed.
#[doc(hidden)]
pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Prints an error as a message and not as a structure, and sets the exit status.
#[doc(hidden)]
pub fn report(result: Result) -> ExitCode {
    let closed_pipe = |error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe;
    match result {
        Err(error) if !error.downcast_ref().is_some_and(closed_pipe) => {
            error.to_string().lines().for_each(|line| tell("error", line));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Writes a line to stderr. Unlike `eprintln!`, it does not panic if that has been closed.
fn tell(kind: &str, text: impl Display) {
    let _ = writeln!(io::stderr(), "{kind}: {text}");
}

/// Text from a file, quoted and cut short for a message.
fn quoted(text: &str) -> String {
    format!("{:?}", text.chars().take(40).collect::<String>())
}

//! What the example programs and their tests share.

pub mod animation;
pub mod boards;
pub mod chip_name;
pub mod rig;
pub mod tour;
pub mod wire;

/// The constants generated from `glass/radio.toml`.
pub mod radio {
    include!(concat!(env!("OUT_DIR"), "/radio.rs"));
}

/// The constants generated from `glass/head_unit.toml`.
pub mod head_unit {
    include!(concat!(env!("OUT_DIR"), "/head_unit.rs"));
}

/// Any error, to be printed.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Prints an error as a message and not as a structure, and sets the exit status.
pub fn report(result: Result) -> std::process::ExitCode {
    let closed_pipe = |error: &std::io::Error| error.kind() == std::io::ErrorKind::BrokenPipe;
    match result {
        Err(error) if !error.downcast_ref().is_some_and(closed_pipe) => {
            eprintln!("error: {error}");
            std::process::ExitCode::FAILURE
        }
        _ => std::process::ExitCode::SUCCESS,
    }
}

/// Compiles and runs the manual's snippets.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/bitmap.md")]
#[doc = include_str!("../../docs/character.md")]
#[doc = include_str!("../../docs/firmware.md")]
#[doc = include_str!("../../docs/glass-files.md")]
#[doc = include_str!("../../docs/segment.md")]
#[doc = include_str!("../../docs/simulator.md")]
#[doc = include_str!("../../docs/widgets.md")]
struct Manual;

//! Turns the description of a segment glass into Rust constants for `faceplate`.
//!
//! A description is two files: a TOML layout, which says what is where on the glass, and the glass
//! maker's table of pins against commons, as CSV or as pasted text.
//!
//! ```
//! let layout = r#"
//!     format = 2
//!     chip = "ml9477"
//!     commons = 4
//!     size = [24, 13]
//!
//!     [field]
//!     preset = { kind = 7, cells = 1, at = [0, 0] }
//!
//!     [icon]
//!     stereo = { label = "ST", at = [12, 0], size = [10, 5] }
//! "#;
//! let table = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST\n";
//! let glass = faceplate_glass::Description::parse(("radio.toml", layout.as_bytes()), ("radio.csv", table.as_bytes()))?;
//! assert!(glass.to_rust().contains("pub const STEREO"));
//! # Ok::<(), faceplate_glass::Error>(())
//! ```
//!
//! In firmware, call [`build`] from `build.rs`.

#![warn(missing_debug_implementations)]

mod chip;
#[doc(hidden)]
pub mod command;
mod connections;
mod crossings;
mod damage;
mod declare;
mod description;
mod draft;
mod error;
mod generate;
mod kinds;
mod labels;
mod layout;
mod numbering;
mod parts;
mod resolve;
mod source;
mod table;
mod wiring;

use std::path::{Path, PathBuf};

pub use chip::Chip;
pub use description::Description;
pub use error::Error;

/// For `build.rs`: writes `<name of the layout>.rs` in `OUT_DIR`, and has Cargo watch both files.
/// Cargo prints the description's [warnings](Description::warnings).
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), faceplate_glass::Error> {
///     faceplate_glass::build("radio.toml", "radio.csv")
/// }
/// ```
///
/// Then `mod radio { include!(concat!(env!("OUT_DIR"), "/radio.rs")); }` has a constant for each
/// part, `GLASS` for all of them, and `OPTIONS` for the driver.
pub fn build(layout: impl AsRef<Path>, table: impl AsRef<Path>) -> Result<(), Error> {
    let (layout, table) = (layout.as_ref(), table.as_ref());
    for path in [layout, table] {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    let description = Description::load(layout, table)?;
    for warning in description.warnings() {
        println!("cargo::warning={warning}");
    }
    let folder = std::env::var_os("OUT_DIR").ok_or_else(|| {
        Error::in_file(layout.display(), "OUT_DIR is not set; call this from build.rs")
    })?;
    let out =
        PathBuf::from(folder).join(layout.file_name().unwrap_or_default()).with_extension("rs");
    std::fs::write(&out, description.to_rust())
        .map_err(|error| Error::in_file(out.display(), error))
}

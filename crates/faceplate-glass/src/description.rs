use std::path::Path;

use faceplate::segment::Glass;

use crate::error::Error;
use crate::layout::{Chip, Layout};
use crate::resolve::{Resolved, resolve};
use crate::source::{self, Source};
use crate::{generate, parts, wiring};

/// A layout and a table that have been read and checked against each other and the chip.
#[derive(Clone, Debug, PartialEq)]
pub struct Description {
    chip: Chip,
    commons: u8,
    glass: Resolved,
}

impl Description {
    /// Reads two files of up to 1 MiB each.
    pub fn load(layout: impl AsRef<Path>, table: impl AsRef<Path>) -> Result<Self, Error> {
        let (layout, table) = (layout.as_ref(), table.as_ref());
        Self::parse(
            (&layout.to_string_lossy(), &source::read(layout)?),
            (&table.to_string_lossy(), &source::read(table)?),
        )
    }

    /// Takes each file as a name for messages and its contents.
    pub fn parse(layout: (&str, &[u8]), table: (&str, &[u8])) -> Result<Self, Error> {
        let (source, table) = (Source::decode(layout)?, Source::decode(table)?);
        let layout = Layout::parse(&source)?;
        let (chip, commons) = (layout.chip(&source)?, *layout.commons.get_ref());
        let wires = wiring::read(&table, commons, chip.segments())?;
        Ok(Self { chip, commons, glass: resolve(&layout, &source, wires, &table)? })
    }

    /// The controller.
    pub fn chip(&self) -> Chip {
        self.chip
    }

    /// The commons of its duty.
    pub fn commons(&self) -> u8 {
        self.commons
    }

    /// The labels of the strokes, dots and steps that the table does not have, and so never light.
    pub fn missing(&self) -> &[String] {
        &self.glass.missing
    }

    /// The Rust source that [`build`](crate::build) writes.
    pub fn to_rust(&self) -> String {
        generate::rust(&self.glass, self.chip, self.commons)
    }

    /// Lends the glass, for use on the host without generating code.
    pub fn with_glass<R>(&self, to: impl FnOnce(&Glass<'_>) -> R) -> R {
        let all: Vec<_> = self.glass.parts.iter().map(|(_, part)| part).collect();
        parts::lend(self.glass.size, &self.glass.kinds, &all, to)
            .expect("each part is checked, and no unshared bit is in two")
    }
}

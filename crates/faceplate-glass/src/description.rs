use std::path::Path;

use faceplate::segment::{Bit, Glass, Look};

use crate::chip::Chip;
use crate::declare::declare;
use crate::error::{Error, Report};
use crate::layout::Layout;
use crate::resolve::{Resolved, resolve};
use crate::source::{self, Source};
use crate::{generate, parts, wiring};

/// A layout and a table that have been read and checked against each other and the chip.
///
/// Two are equal if they give the same glass, whatever their spellings and warnings.
#[derive(Clone, Debug)]
pub struct Description {
    chip: Chip,
    commons: u8,
    look: Look,
    pub(crate) glass: Resolved,
    /// Each label as the table has it.
    pub(crate) spellings: Vec<(Bit, String)>,
    warnings: Vec<String>,
}

impl PartialEq for Description {
    fn eq(&self, other: &Self) -> bool {
        (self.chip, self.commons, self.look, &self.glass)
            == (other.chip, other.commons, other.look, &other.glass)
    }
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
        Self::read(&source, &table, true).or_else(|error| {
            // A layout that was written for a table keeps its map, though that looks like a list.
            let as_table = Self::read(&source, &table, false).ok();
            as_table.filter(|description| !description.spellings.is_empty()).ok_or(error)
        })
    }

    fn read(source: &Source<'_>, table: &Source<'_>, takes_lists: bool) -> Result<Self, Error> {
        let (description, warnings) = Report::gather(|report| {
            let layout = Layout::parse(source, report)?;
            let declared = declare(&layout, source, report)?;
            let wires = wiring::wire((&layout, source), &declared, (table, takes_lists), report)?;
            let (chip, commons) = (layout.chip, *layout.head.commons.get_ref());
            let glass = resolve(declared, &wires, source, report);
            let spellings =
                wires.into_iter().flatten().map(|wire| (wire.bit, wire.spelling)).collect();
            Ok(Self { chip, commons, look: layout.look, glass, spellings, warnings: Vec::new() })
        })?;
        Ok(Self { warnings, ..description })
    }

    /// The controller.
    pub fn chip(&self) -> Chip {
        self.chip
    }

    /// The commons of its duty.
    pub fn commons(&self) -> u8 {
        self.commons
    }

    /// The labels of the strokes, dots, steps and icons that the table lacks, and so never light.
    pub fn missing(&self) -> &[String] {
        &self.glass.missing
    }

    /// What may be wrong though the files can be used: missing strokes, characters that shared
    /// bits spoil, and whatever had to be assumed. Each is a line `file:line: cause`.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The Rust source that [`build`](crate::build) writes.
    pub fn to_rust(&self) -> String {
        generate::rust(&self.glass, self.chip, self.commons, self.look)
    }

    /// Lends the glass, for use on the host without generating code.
    pub fn with_glass<R>(&self, to: impl FnOnce(&Glass<'_>) -> R) -> R {
        let all: Vec<_> = self.glass.parts.iter().map(|(_, part)| part).collect();
        parts::lend(self.glass.size, &self.glass.kinds, &all, |glass| {
            to(&glass.with_look(self.look))
        })
        .expect("each part is checked, and no unshared bit is in two")
    }
}

//! What every playing of a capture has in common.

use std::time::Duration;

use faceplate_glass::Description;

use crate::decode::arguments::Arguments;

/// What is known before any sample is played.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub(crate) arguments: &'a Arguments,
    pub(crate) glass: Option<&'a Description>,
    /// The time between two samples.
    pub(crate) resolution: Duration,
}

impl Job<'_> {
    /// Whether the glass has so many characters that they take two controllers.
    pub(crate) fn has_two_controllers(self) -> bool {
        let (columns, rows) = self.size();
        columns * rows > 80
    }

    /// An ML9040's columns and rows.
    pub(crate) fn size(self) -> (usize, usize) {
        self.arguments.size.unwrap_or((16, 2))
    }
}

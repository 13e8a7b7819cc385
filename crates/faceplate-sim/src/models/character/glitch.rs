//! Watches the glass for what changes and changes back.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use faceplate::fonts::Glyph;

/// A cell that was disturbed: see [`take_glitches`](crate::CharacterModel::take_glitches).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glitch {
    /// The column and the row.
    pub cell: (usize, usize),
    /// Whether it was the cursor that passed through the cell. If not, the cell's dots changed.
    pub is_cursor: bool,
    /// When that first happened, from power-on.
    pub at: Duration,
    /// How long it lasted in all.
    pub duration: Duration,
}

impl fmt::Display for Glitch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { cell: (column, row), at, duration, .. } = self;
        let what = if self.is_cursor { "the cursor" } else { "other dots" };
        write!(f, "at {at:?}: column {column} of row {row} showed {what} for {duration:?}")
    }
}

/// What the glass shows at one moment.
#[derive(Clone, Debug)]
pub(super) struct Sight {
    /// Row by row.
    pub(super) cells: Vec<Vec<Glyph>>,
    pub(super) cursors: Vec<(usize, usize)>,
}

#[derive(Debug)]
pub(super) struct Watch {
    first: Sight,
    /// The departures from `first` that are on the glass, and since when.
    current: (Vec<Departure>, Duration),
    departures: BTreeMap<Departure, Glitch>,
}

/// A cell, and whether it is its cursor that differs.
type Departure = ((usize, usize), bool);

impl Watch {
    pub(super) fn new(first: Sight) -> Self {
        Self { first, current: Default::default(), departures: BTreeMap::new() }
    }

    pub(super) fn see(&mut self, sight: &Sight, now: Duration) {
        let mut departures = Vec::new();
        for (row, (cells, first)) in sight.cells.iter().zip(&self.first.cells).enumerate() {
            let changed = (0..cells.len()).filter(|&column| cells[column] != first[column]);
            departures.extend(changed.map(|column| ((column, row), false)));
        }
        let strays = sight.cursors.iter().filter(|cell| !self.first.cursors.contains(cell));
        departures.extend(strays.map(|&cell| (cell, true)));

        let (ended, at) = std::mem::replace(&mut self.current, (departures, now));
        for departure @ (cell, is_cursor) in ended {
            let new = Glitch { cell, is_cursor, at, duration: Duration::ZERO };
            self.departures.entry(departure).or_insert(new).duration += now - at;
        }
    }

    /// The departures that did not last until `last`.
    pub(super) fn glitches(mut self, last: &Sight, now: Duration) -> Vec<Glitch> {
        self.see(last, now);
        self.departures.retain(|departure, _| !self.current.0.contains(departure));
        self.departures.into_values().collect()
    }
}

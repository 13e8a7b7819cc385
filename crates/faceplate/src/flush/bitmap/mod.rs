//! The planner for the ML9090A and ML9092.
//!
//! The chips take 8- or 6-bit words, and their address counter runs along rows or down columns. A
//! burst costs five bytes and its words, and a change of mode two. The planner sends each frame in
//! the cheapest of the four modes.
//!
//! # One frame
//!
//! An ML9092-01 with eight rows of 56 dots is taking 8-bit words along rows, and three bars appear.
//! First [`changes`] marks the words of each size that differ from what the chip holds:
//!
//! ```text
//!        dots                 8-bit words     6-bit words
//! row 0  ................     .......         ..........
//!     1  ......######....     ##.....         .#........
//!     2  ......######....     ##.....         .#........
//!     3  ................     .......         ..........
//!     4  ................     .......         ..........
//!     5  ......######....     ##.....         .#........
//! ```
//!
//! Then [`cover`] prices the modes. A gap between changed words costs its length if the burst runs
//! on over it, and five bytes if a new one starts. So a mode costs a byte for each changed word
//! (`#`) and for each of the five places that the counter passes after one (`+`):
//!
//! ```text
//!                       as the counter passes them      bytes   new mode   in all
//! 8 bits along rows     ##+++++##+++++ ... ##+++++        21        0         21
//! 8 bits down columns   ##++#+++##++#+++++                18        2         20
//! 6 bits along rows     #+++++ ... #+++++ ... #+++++      18        2         20
//! 6 bits down columns   ##++#+++++                        10        2         12
//! ```
//!
//! Last, a [`Walk`] follows the counter in the mode that won, and cuts bursts at the gaps of more
//! than five. Here there is one, of five words from X 1, Y 1:
//!
//! ```text
//! C8 64    C2 01    C3 01    C1 3F 3F 00 00 3F
//! ```
//!
//! The counter runs on from the last address to the first, so the words form a ring. Where no gap
//! in it is wider than five, one burst does it all, and leaves out the widest gap.

mod changes;
mod cover;
mod dots;
mod mode;
mod walk;

use changes::Changes;
use cover::Cover;
pub(crate) use dots::{Dots, Picture, ROW_BYTES, ROW_DOTS, stamp};
pub(crate) use mode::{Columns, Mode};
use walk::{Place, Run, Walk};

/// No plan is dearer than a change of mode and all of the largest RAM in 8-bit words.
pub(crate) const LONGEST_BURST: usize = 182;
/// X, Y and the start byte of a RAM write: what a new burst costs before its first word.
const BURST_OVERHEAD: u8 = 5;
const MODE_CHANGE: u32 = 2;
const MOST_ROWS: usize = 18;

/// What the planner needs to know of a flush, besides the pictures.
pub(crate) struct Request {
    /// One bit for each row in which the held picture cannot be trusted.
    pub(crate) doubted_rows: u32,
    pub(crate) columns: Columns,
    pub(crate) rows: u8,
    /// The chip's mode, unless its control register is to be written anyway.
    pub(crate) mode: Option<Mode>,
    /// Whether a burst may rely on Y wrapping, at the foot of a column or at the last address.
    pub(crate) may_wrap: bool,
}

/// Bursts in one mode that turn the held picture into the wanted one.
#[derive(Debug)]
pub(crate) struct Plan {
    pub(crate) mode: Mode,
    may_wrap: bool,
    /// The part of a run that lies past the last address, if bursts may not wrap.
    wrapped: Option<Run>,
    walk: Walk,
}

/// Where a burst starts, and how many words it has.
pub(crate) struct Burst {
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) words: usize,
}

/// Of two modes with the same bytes, the one that the chip is in is the cheaper.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Price {
    bytes: u32,
    changes_mode: bool,
}

impl Request {
    fn price(&self, mode: Mode, bursts: u32) -> Price {
        let changes_mode = self.mode.is_some_and(|current| current != mode);
        Price { bytes: bursts + if changes_mode { MODE_CHANGE } else { 0 }, changes_mode }
    }
}

impl Plan {
    pub(crate) const NOTHING: Self =
        Self { mode: Mode::of(0), may_wrap: false, wrapped: None, walk: Walk::EMPTY };

    /// Becomes the cheapest plan, and makes `held` equal to `wanted`. Returning a plan instead would
    /// link `memcpy`, which is a fifth of the driver.
    pub(crate) fn make<P: Picture>(&mut self, wanted: &P, held: &mut P, request: &Request) {
        let mut changes = Changes::none(request.columns, request.rows);
        changes.take(wanted, held);
        changes.mark_rows(request.doubted_rows);
        let cover = Cover::of(&mut changes);

        let mut least = Price { bytes: u32::MAX, changes_mode: true };
        for mode in Mode::ALL {
            let mut price = request.price(mode, cover.places(mode));
            if price >= least || !(mode.is_along_rows() || request.may_wrap) {
                continue;
            }
            if !cover.leaves_a_gap(mode) {
                self.walk.start(&changes, mode, false);
                price = request.price(mode, self.walk.single_burst_bytes());
            }
            if price < least {
                least = price;
                self.mode = mode;
            }
        }
        self.walk.start(&changes, self.mode, cover.leaves_a_gap(self.mode));
        self.may_wrap = request.may_wrap;
    }

    /// Puts the words of the next burst in `buffer`.
    pub(crate) fn next_burst(
        &mut self,
        wanted: &impl Picture,
        buffer: &mut [u8; LONGEST_BURST],
    ) -> Option<Burst> {
        let run = self.next_run()?;
        let words = usize::from(run.words);
        self.gather(wanted, run.start, buffer.get_mut(..words)?);
        Some(match self.mode.is_along_rows() {
            true => Burst { x: run.start.word, y: run.start.line, words },
            false => Burst { x: run.start.line, y: run.start.word, words },
        })
    }

    fn next_run(&mut self) -> Option<Run> {
        let mut run = self.wrapped.take().or_else(|| self.walk.next_run())?;
        let room = self.walk.places_from(run.start);
        if !self.may_wrap && run.words > room {
            self.wrapped = Some(Run { start: Place::FIRST, words: run.words - room });
            run.words = room;
        }
        Some(run)
    }

    /// Fills `words` from `place` on, a line at a time.
    #[inline(never)]
    fn gather(&self, wanted: &impl Picture, mut place: Place, mut words: &mut [u8]) {
        let size = self.mode.word_dots();
        let word_step = if self.mode.is_along_rows() { size } else { ROW_DOTS };
        let line_step = if self.mode.is_along_rows() { ROW_DOTS } else { size };
        while !words.is_empty() {
            let in_line = words.len().min(self.walk.rest_of_line(place).into());
            let (line, later) = words.split_at_mut(in_line);
            let first_dot = u32::from(place.line) * line_step + u32::from(place.word) * word_step;
            wanted.gather(first_dot, word_step, size, line);
            place = self.walk.next_line(place);
            words = later;
        }
    }
}

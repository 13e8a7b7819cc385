//! Fits a label and its value into one row.

use crate::surface::{Area, Ink, Surface};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::label::{Align, Label};
use crate::widgets::scroll::{Motion, Scroll};

const MOTION: Motion =
    Motion { ms_per_cell: 250, pause_ms: 900, bounces: true, align: Align::Left };
const BLINK_MS: u32 = 400;
/// A value keeps its place at the right only if that leaves a long label this many cells.
const CELLS_FOR_LABEL: u32 = 7;
/// Beside a value that is being edited, less of a label than this is not worth showing.
const LEAST_LABEL_CELLS: u32 = 3;

/// Only the focused row scrolls, so only that is given a `Scroll`.
pub(super) struct Row<'a, T: ?Sized> {
    pub(super) surface: &'a mut T,
    pub(super) area: Area,
    pub(super) ink: Ink,
    cell: u16,
    now: u32,
}

impl<'a, T: Surface + ?Sized> Row<'a, T> {
    pub(super) fn new(surface: &'a mut T, area: Area, now: u32) -> Self {
        Self { cell: surface.cell_width(), surface, area, ink: Ink::Normal, now }
    }

    pub(super) fn has_pixels(&self) -> bool {
        self.surface.has_pixels()
    }

    #[inline(never)]
    pub(super) fn put(&mut self, area: Area, text: &str, align: Align) -> Result<(), T::Error> {
        Label::new(text).aligned(align).with_ink(self.ink).clipped().draw(self.surface, area)
    }

    /// With the least space that keeps it apart from its neighbour.
    #[inline(never)]
    fn width_of(&self, text: &str) -> u32 {
        let width = Label::new(text).width(self.surface, self.area).unwrap_or(u16::MAX);
        u32::from(width) + self.gap()
    }

    fn gap(&self) -> u32 {
        u32::from(self.cell) / 4 + 1
    }

    pub(super) fn text(
        &mut self,
        area: Area,
        text: &str,
        scroll: Option<&mut Scroll>,
    ) -> Result<Wake, T::Error> {
        match scroll {
            Some(scroll) => scroll.draw(self.surface, area, (text, self.ink), &MOTION, self.now),
            None => {
                Label::new(text).with_ink(self.ink).draw(self.surface, area).map(|()| Wake::NEVER)
            }
        }
    }

    pub(super) fn browsing(
        &mut self,
        label: &str,
        value: &str,
        opens: bool,
        scroll: Option<&mut Scroll>,
    ) -> Result<Wake, T::Error> {
        let (value, is_arrow) =
            if opens && value.is_empty() { (">", true) } else { (value, false) };
        let (width, needed) = (u32::from(self.area.width()), self.width_of(value));
        let both_fit = self.width_of(label) + needed <= width + self.gap();
        let (mut area, mut joined, mut text) = (self.area, TextBuffer::new(), label);
        if value.is_empty() || (is_arrow && !both_fit) {
            // The label has the whole row.
        } else if both_fit || needed + CELLS_FOR_LABEL * u32::from(self.cell) <= width {
            let right;
            (area, right) = self.area.split_right(needed as u16);
            self.put(right, value, Align::Right)?;
        } else {
            text = joined.push(label).push(" ").push(value).as_str();
        }
        self.text(area, text, scroll)
    }

    /// Draws the label and the mark in what `width` leaves, and returns the area of the value.
    #[inline(never)]
    fn make_room(&mut self, label: &str, width: u32) -> Result<Area, T::Error> {
        let (rest, value) = self.area.split_right(width.min(u16::MAX.into()) as u16);
        let (left, mark) = rest.split_right(self.cell);
        let readable = u32::from(left.width()) >= LEAST_LABEL_CELLS * u32::from(self.cell);
        self.put(left, if readable { label } else { "" }, Align::Left)?;
        self.put(mark, ">", Align::Left).map(|()| value)
    }

    /// The value has a mark and is not inverse, which makes a small sign or digit hard to read.
    pub(super) fn editing(
        &mut self,
        label: &str,
        value: &str,
        scroll: Option<&mut Scroll>,
    ) -> Result<Wake, T::Error> {
        let area = self.make_room(label, self.width_of(value) - self.gap())?;
        self.text(area, value, scroll)
    }

    /// The letter being set is inverse on pixels, and on cells blinks from the time of the last input.
    pub(super) fn name(
        &mut self,
        label: &str,
        letters: &[u8],
        cursor: usize,
        input_at: u32,
    ) -> Result<Wake, T::Error> {
        let mut rest = self.make_room(label, u32::from(self.cell) * letters.len() as u32)?;
        let room = usize::from(rest.width().checked_div(self.cell).unwrap_or(0));
        let phase_ms = self.now.wrapping_sub(input_at) % (2 * BLINK_MS);
        let blinked = !self.has_pixels() && phase_ms >= BLINK_MS;
        for (place, &letter) in letters.iter().enumerate().skip((cursor + 1).saturating_sub(room)) {
            let letter = if place == cursor && blinked { '_' } else { char::from(letter & 0x7F) };
            self.ink = if place == cursor { Ink::Inverse } else { Ink::Normal };
            let cell;
            (cell, rest) = rest.split_left(self.cell);
            self.put(cell, letter.encode_utf8(&mut [0; 4]), Align::Right)?;
        }
        Ok(if self.has_pixels() {
            Wake::NEVER
        } else {
            Wake::after(BLINK_MS * (1 + u32::from(blinked)) - phase_ms)
        })
    }
}

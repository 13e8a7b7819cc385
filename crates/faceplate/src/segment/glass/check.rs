//! Checks a glass. It is all `const`, so that a mistake in one stops the build.

use core::fmt;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::bit::Bit;
use super::parts::Part;

const LARGEST_CANVAS: u32 = 4096;
/// Eight ML9489s, and the most that another controller may have.
const SEGMENTS: usize = 1280;

/// What is wrong with a [`Glass`](super::Glass).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlassError {
    /// Two segments are on this bit, and not both say that it is [`shared`](Bit::shared).
    BitUsedTwice(Bit),
    /// No controller has this COM or SEG.
    NoSuchBit(Bit),
    /// A cell, dot-matrix area or meter has the wrong number of bits, or a cell over 32 strokes.
    WrongNumberOfBits,
    /// A part is empty or not wholly on the canvas, or the canvas is over 4096 pixels a side.
    OffCanvas,
}

impl GlassError {
    /// The cause in words. A constant's error message has no room for the bit.
    pub const fn cause(self) -> &'static str {
        match self {
            Self::BitUsedTwice(_) => "two segments are on one bit that is not marked as shared",
            Self::NoSuchBit(_) => "a bit is outside COM1 to COM8 or SEG1 to SEG1280",
            Self::WrongNumberOfBits => {
                "a part does not have one bit for each of its strokes or dots"
            }
            Self::OffCanvas => "a part is empty or not wholly on the canvas",
        }
    }
}

impl fmt::Display for GlassError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BitUsedTwice(bit) | Self::NoSuchBit(bit) => write!(f, "{}: {bit}", self.cause()),
            _ => f.write_str(self.cause()),
        }
    }
}

impl core::error::Error for GlassError {}

/// Returns the highest COM with the highest SEG.
pub(super) const fn check(size: Size, mut parts: &[Part<'_>]) -> Result<Bit, GlassError> {
    let mut checker = Checker { size, uses: [0; SEGMENTS], last: Bit::NONE, error: None };
    while let [part, later @ ..] = parts {
        match part {
            Part::Field(field) => {
                let mut cells = field.cells();
                while let [cell, later @ ..] = cells {
                    let strokes = cell.strokes().len();
                    checker.part(
                        cell.area,
                        cell.bits(),
                        strokes == cell.bits().len() && strokes <= 32,
                    );
                    checker.part(cell.extent(), &cell.marks(), true);
                    cells = later;
                }
            }
            Part::Dots(dots) => {
                // The count may not fit in a `usize`.
                let count = dots.area.size.width.saturating_mul(dots.area.size.height);
                checker.part(dots.area, dots.bits, dots.bits.len() as u64 == count as u64);
            }
            Part::Meter(meter) => {
                checker.part(
                    meter.area,
                    meter.bits(),
                    meter.bits().len() <= LARGEST_CANVAS as usize,
                );
            }
            Part::Icon(icon) => checker.part(icon.0.area, &[icon.bit()], true),
        }
        parts = later;
    }
    match checker.error {
        Some(error) => Err(error),
        None if size.width > LARGEST_CANVAS || size.height > LARGEST_CANVAS => {
            Err(GlassError::OffCanvas)
        }
        None => Ok(checker.last),
    }
}

struct Checker {
    size: Size,
    /// For each SEG: the commons in use in the low byte, and those used unshared in the high.
    uses: [u16; SEGMENTS],
    last: Bit,
    error: Option<GlassError>,
}

impl Checker {
    const fn part(&mut self, area: Rectangle, mut bits: &[Bit], right_count: bool) {
        const fn fits(start: i32, length: u32, limit: u32) -> bool {
            start >= 0 && length > 0 && length.saturating_add(start.cast_unsigned()) <= limit
        }
        let Rectangle { top_left, size } = area;
        if !fits(top_left.x, size.width, self.size.width)
            || !fits(top_left.y, size.height, self.size.height)
        {
            self.error = Some(GlassError::OffCanvas);
        } else if !right_count {
            self.error = Some(GlassError::WrongNumberOfBits);
        }
        while let [bit, later @ ..] = bits {
            self.bit(*bit);
            bits = later;
        }
    }

    #[expect(
        clippy::indexing_slicing,
        reason = "the pattern bounds the index, and `get_mut` is not const"
    )]
    const fn bit(&mut self, bit: Bit) {
        match (bit.com(), bit.seg() as usize) {
            (0, 0) => {}
            (com @ 1..=8, seg @ 1..=SEGMENTS) => {
                let used = 1 << (com - 1);
                let unshared = used << 8;
                let uses = &mut self.uses[seg - 1];
                if *uses & if bit.is_shared() { unshared } else { used } != 0 {
                    self.error = Some(GlassError::BitUsedTwice(bit));
                }
                *uses |= if bit.is_shared() { used } else { used | unshared };
                let com = if com > self.last.com() { com } else { self.last.com() };
                let seg = if bit.seg() > self.last.seg() { bit.seg() } else { self.last.seg() };
                self.last = Bit::new(com, seg);
            }
            _ => self.error = Some(GlassError::NoSuchBit(bit)),
        }
    }
}

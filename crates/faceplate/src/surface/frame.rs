//! A thin frame round centred text, on pixels.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::lettering::Lettering;
use super::pen::{Pen, Stamp};
use crate::text::Font;

/// Where the top and the bottom would touch the text, only this much of each end is drawn.
const CORNER: u32 = 2;

pub(super) struct Frame {
    pub(super) bounds: Rectangle,
    /// That of the surface's rows, which is negative if text is raised into view.
    pub(super) margin: i16,
}

impl Frame {
    /// The frame is left out if the text leaves no room for its corners.
    pub(super) fn draw<D: DrawTarget<Color = BinaryColor>>(
        self,
        target: &mut D,
        stamp: &dyn Stamp<D>,
        font: &impl Font,
        rows: &[&str],
    ) -> Result<(), D::Error> {
        let bounds @ Rectangle { top_left, size } = self.bounds;
        let color = BinaryColor::On;
        let lettering = Lettering { font, margin: self.margin };
        let line = u32::from(font.height());
        let mut has_room = size.height > 0 && size.width >= 2 * CORNER;
        // A line ends in a row for descenders, so an odd row goes to the top.
        let spare = size.height.saturating_sub(line.saturating_mul(rows.len() as u32));
        let mut y = spare.div_ceil(2).cast_signed() + i32::from(self.margin.min(0));
        for row in rows {
            let margins = size.width.saturating_sub(lettering.width(row));
            has_room &= margins >= 2 * (CORNER + 1);
            let position = Point::new(margins.div_ceil(2).cast_signed(), y);
            lettering
                .write(Pen { target, stamp, bounds, position, color, outcome: Ok(()) }, row)?;
            y = y.saturating_add(line.cast_signed());
        }
        if !has_room {
            return Ok(());
        }
        let end = if spare >= 4 { size.width } else { CORNER };
        let half = [(0, 1, size.height), (0, end, 1), (size.height - 1, end, 1)];
        for is_right in [false, true] {
            for &(y, width, height) in &half {
                let corner = top_left + Size::new(if is_right { size.width - width } else { 0 }, y);
                stamp.fill(target, &Rectangle::new(corner, Size::new(width, height)), color)?;
            }
        }
        Ok(())
    }
}

use heapless::Vec;

use super::measure::{Align, Span, fit, gap, visible};
use super::painter::{Painter, paint};
use super::reading;
use super::scroll::{Phase, Scroll};
use super::wrap::split_row;
use crate::surface::{Area, Bar, Ink, Surface};
use crate::text::without_end_padding;
use crate::time::Wake;

/// The time that a page is given for each of its rows.
const MS_PER_ROW: u32 = 1200;

/// The rows of a message. One that has more is shown with no frame.
type Rows<'t> = Vec<&'t str, 8>;

/// A message that covers the screen for a while. Draw it last.
///
/// Its text wraps at words and at `\n`, and has a frame where there is room to spare. A text that is
/// too long is shown page by page, or scrolls on a single row, and the pop-up stays until that is done.
///
/// ```
/// use faceplate::{surface::Surface, widgets::Popup};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 1);
/// # let mut display = faceplate::character::Ml9040::<_, 16, 1>::new(chip.bus());
/// let (mut popup, area) = (Popup::new(1500), display.area());
/// popup.show("Saved", 0);
/// assert_eq!(popup.draw(&mut display, area, 0)?.ms(), Some(1500));
/// display.flush()?;
/// assert_eq!(chip.text(), ["████ Saved █████"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Popup<T> {
    text: Option<T>,
    since: u32,
    duration_ms: u32,
    place: Scroll,
}

impl<T: AsRef<str>> Popup<T> {
    /// A pop-up that is hidden, and stays for at least `duration_ms` each time it is shown.
    pub const fn new(duration_ms: u32) -> Self {
        Self { text: None, since: 0, duration_ms, place: Scroll::START }
    }

    /// Shows `text` from now.
    pub fn show(&mut self, text: T, now: u32) {
        (self.text, self.since, self.place) = (Some(text), now, Scroll::START);
    }

    /// Hides it at once, and returns whether it was there.
    pub fn hide(&mut self) -> bool {
        self.text.take().is_some()
    }

    /// Covers the rows that the text needs in the middle of `area`, and one above and below them. While
    /// hidden, it draws nothing.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let Some(text) = &self.text else { return Ok(Wake::NEVER) };
        let (text, area) = (without_end_padding(text.as_ref()), visible(surface, area));
        let stay = Wake::until(self.since, self.duration_ms, now).pending();
        let (mut rows, mut fits, mut is_being_read) = (Rows::new(), true, false);
        let wake = paint(surface, area, |painter| {
            fits = split(painter, text, &mut rows);
            // One that was never drawn in its time does not start late.
            if !fits && (stay.is_some() || self.place.phase != Phase::New) {
                let page_ms = MS_PER_ROW * u32::from(area.rows());
                is_being_read = reading::advance(&mut self.place, painter, text, page_ms, now);
            }
        })?;
        if stay.is_none() && !is_being_read {
            drop(rows);
            self.text = None;
            return Ok(Wake::NEVER);
        }
        if fits {
            draw_framed(surface, area, &rows)?;
        } else {
            surface.erase(area, Ink::Normal)?;
            paint(surface, area, |painter| {
                reading::paint(&self.place, painter, text, Align::Center)
            })?;
        }
        Ok(wake | stay.unwrap_or(Wake::NEVER))
    }
}

/// Gathers the rows of `text`, and returns whether the area has room for all.
fn split<'t>(painter: &Painter<'_>, mut text: &'t str, rows: &mut Rows<'t>) -> bool {
    if painter.spot.area.rows() <= 1 {
        return painter.fits(text) && rows.push(text).is_ok();
    }
    (0..painter.spot.area.rows()).any(|_| {
        let row;
        (row, text) = split_row(painter, &painter.spot.room, text);
        rows.push(row).is_ok() && text.is_empty()
    })
}

/// A surface that has no frame of its own gets solid sides, if both have room.
fn draw_framed<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    rows: &[&str],
) -> Result<(), S::Error> {
    let middle = |area: Area, rows: u16| {
        area.split_top(area.rows().saturating_sub(rows) / 2).1.split_top(rows).0
    };
    let band = middle(area, rows.len() as u16 + 2);
    surface.erase(band, Ink::Normal)?;
    if surface.framed_text(band, rows)? {
        return Ok(());
    }
    let (span, gap) = (Span::of(band), gap(surface.cell_width().into()));
    let end = rows.iter().fold(span.left, |end, row| end.max(fit(surface, &span, row).0));
    let start = span.left + (span.right - end) / 2;
    if start - gap > span.left {
        for side in [span.to(start - gap), span.from(start + end - span.left + gap)] {
            surface.bar(band.between(side.left, side.right), Bar::upward(0..1, 1))?;
        }
    }
    let painted = paint(surface, middle(band, rows.len() as u16), |painter| {
        for row in rows {
            painter.put(row, Align::Center);
            painter.spot.row += 1;
        }
    });
    painted.map(|_| ())
}

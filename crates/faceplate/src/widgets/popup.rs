use heapless::Vec;

use super::measure::{Align, Room, visible};
use super::painter::{Painter, paint};
use super::reading::Reading;
use super::wrap::split_row;
use crate::surface::{Area, Ink, Surface};
use crate::text::{is_same, without_end_padding};
use crate::time::Wake;

/// The time that a page is given for each of its rows.
const MS_PER_ROW: u32 = 1200;

/// The rows of a message. One that has more is shown with no frame.
type Rows<'t> = Vec<&'t str, 8>;

/// A message that covers the screen for a while. Draw it last.
///
/// Its text is centred, and wraps at words and at `\n`. A text that is too long is shown page by page, or
/// scrolls on a single row. It goes round for as long as the pop-up stays, and at least once.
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
/// assert_eq!(chip.text(), ["     Saved      "]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Popup<T> {
    text: Option<T>,
    since: u32,
    duration_ms: u32,
    reading: Reading,
    has_been_read: bool,
}

impl<T: AsRef<str>> Popup<T> {
    /// A pop-up that is hidden, and stays for at least `duration_ms` each time it is shown.
    pub const fn new(duration_ms: u32) -> Self {
        Self { text: None, since: 0, duration_ms, reading: Reading::NEW, has_been_read: false }
    }

    /// Shows `text` from now. If it is showing already, it only stays longer, so an alarm can call this in
    /// every round.
    pub fn show(&mut self, text: T, now: u32) {
        if !self.text.as_ref().is_some_and(|shown| is_same(shown.as_ref(), text.as_ref())) {
            self.reading = Reading::NEW;
            self.has_been_read = false;
        }
        self.text = Some(text);
        self.since = now;
    }

    /// Hides it at once, and returns whether it was there.
    pub fn hide(&mut self) -> bool {
        self.text.take().is_some()
    }

    /// Covers `area`. On pixels it covers only the rows that the text needs and one above and below them,
    /// with a frame if there is room to spare. While hidden, it draws nothing.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let Some(text) = &self.text else { return Ok(Wake::NEVER) };
        let text = without_end_padding(text.as_ref());
        let area = visible(surface, area);
        let stay = Wake::until(self.since, self.duration_ms, now).pending();
        let mut rows = Rows::new();
        let mut fits = true;
        let mut is_shown = stay.is_some();
        let wake = paint(surface, area, now, |painter| {
            fits = split(painter, text, &mut rows);
            // One that was never drawn in its time does not start late.
            if !fits && (is_shown || self.reading.has_begun()) {
                let page_ms = MS_PER_ROW * u32::from(area.rows());
                self.has_been_read |= self.reading.advance(painter, text, Some(page_ms));
                is_shown |= !self.has_been_read;
                if is_shown {
                    painter.clear();
                    self.reading.paint(painter, text, Align::Center);
                }
            }
        })?;
        if !is_shown {
            drop(rows);
            self.text = None;
            return Ok(Wake::NEVER);
        } else if fits {
            draw_whole(surface, area, &rows)?;
        }
        Ok(wake | stay.unwrap_or(Wake::NEVER))
    }
}

/// Gathers the rows of `text`, and returns whether the area has room for all.
fn split<'t>(painter: &Painter<'_>, mut text: &'t str, rows: &mut Rows<'t>) -> bool {
    let room = Room::across(painter.area);
    if painter.area.rows() <= 1 {
        return painter.fits(room.span(), text) && rows.push(text).is_ok();
    }
    (0..painter.area.rows()).any(|_| {
        let (row, rest) = split_row(painter, &room, text);
        text = rest;
        rows.push(row).is_ok() && rest.is_empty()
    })
}

fn draw_whole<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    rows: &[&str],
) -> Result<(), S::Error> {
    let middle =
        |rows: u16| area.split_top(area.rows().saturating_sub(rows) / 2).1.split_top(rows).0;
    let count = rows.len() as u16;
    let covered = if surface.has_pixels() { middle(count + 2) } else { area };
    surface.erase(covered, Ink::Normal)?;
    if !surface.framed_text(covered, rows)? {
        paint(surface, middle(count), 0, |painter| {
            for (row, text) in (0..).zip(rows) {
                painter.put(&Room::across(area).on_row(row), text, Align::Center);
            }
        })?;
    }
    Ok(())
}

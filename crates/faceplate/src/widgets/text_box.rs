use super::measure::{Align, Span};
use super::painter::{Painter, erased, paint};
use super::reading::{self, page_room};
use super::scroll::Scroll;
use super::wrap::{after_rows, put_rows, split_row};
use crate::input::Turn;
use crate::surface::{Area, Ink, Surface};
use crate::text::{is_same, slice, without_end_padding};
use crate::time::Wake;

/// Text on several rows, such as a message. It wraps at words and at `\n`.
///
/// A text that needs more rows than there are is shown in pages, with arrows at the right that tell
/// which way there is more. The knob turns the pages, and so does the time if you ask for that. On a
/// single row, the text scrolls as a line. A frame costs as much on the last page as on the first.
///
/// It holds its text as any `T` that gives a `str`, such as a `&str` or a `heapless::String`.
///
/// ```
/// use faceplate::{input::Turn, surface::Surface, widgets::TextBox};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 2);
/// # let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(chip.bus());
/// let (mut message, area) = (TextBox::new("Anna:\nThe road is closed at the bridge"), display.area());
/// message.turn(Turn::new(1));
/// message.draw(&mut display, area, 0)?;
/// display.flush()?;
/// assert_eq!(chip.text()[1], "bridge          ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TextBox<T> {
    text: T,
    pages: Pages,
}

/// All but the text, so that a program has this code once for all its types of text.
#[derive(Clone, Debug)]
struct Pages {
    place: Scroll,
    /// The pages to turn at the next draw, which knows their size.
    to_turn: i16,
    page_ms: Option<u32>,
    align: Align,
}

impl<T: AsRef<str>> TextBox<T> {
    /// Text at the left, whose pages only [`turn`](Self::turn) changes.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            pages: Pages { place: Scroll::START, to_turn: 0, page_ms: None, align: Align::Left },
        }
    }

    /// Turns to the next page after so long, and from the last to the first.
    #[must_use]
    pub const fn with_page_ms(mut self, ms: u32) -> Self {
        self.pages.page_ms = Some(if ms == 0 { 1 } else { ms });
        self
    }

    /// Where each row stands.
    #[must_use]
    pub const fn aligned(mut self, align: Align) -> Self {
        self.pages.align = align;
        self
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Replaces the text, and starts again unless it is the same as before.
    pub fn set_text(&mut self, text: T) {
        if !is_same(text.as_ref(), self.text()) {
            self.restart();
        }
        self.text = text;
    }

    /// Starts again at the next draw.
    pub fn restart(&mut self) {
        (self.pages.place, self.pages.to_turn) = (Scroll::START, 0);
    }

    /// Moves by a page for each detent, and stops at the first and the last. A single row takes no
    /// notice of it.
    pub fn turn(&mut self, turn: Turn) {
        self.pages.to_turn = self.pages.to_turn.saturating_add(turn.steps());
    }

    /// Draws from the first row of `area`, and erases all of it.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = erased(surface, area, Ink::Normal)?;
        if area.is_empty() {
            return Ok(Wake::NEVER);
        }
        paint(surface, area, |painter| {
            self.pages.paint(painter, without_end_padding(self.text.as_ref()), now)
        })
    }
}

impl Pages {
    fn paint(&mut self, painter: &mut Painter<'_>, text: &str, now: u32) {
        let (rows, to_turn) = (painter.spot.area.rows(), core::mem::take(&mut self.to_turn));
        if rows == 1 && painter.fits(text) {
            return painter.put(text, self.align);
        } else if rows > 1 && after_rows(painter, &painter.whole_row(), text, rows).is_empty() {
            put_rows(painter, text, rows, self.align);
            return;
        }
        self.place.start_if_new(text, now);
        if rows > 1 && to_turn != 0 {
            (self.place.offset, self.place.since) =
                (turned(painter, text, self.place.offset, to_turn), now);
        }
        if let Some(page_ms) = self.page_ms.or((rows == 1).then_some(0))
            && !reading::advance(&mut self.place, painter, text, page_ms, now)
        {
            self.place = Scroll::START;
            reading::advance(&mut self.place, painter, text, page_ms, now);
        }
        reading::paint(&self.place, painter, text, self.align);
    }
}

/// Where the page starts that lies so many pages from the one at `start`.
fn turned(painter: &Painter<'_>, text: &str, mut start: usize, pages: i16) -> usize {
    let (room, rows) = (page_room(painter), painter.spot.area.rows());
    for _ in 0..pages.unsigned_abs() {
        start = match pages {
            ..0 if start == 0 => break,
            ..0 => page_before(painter, &room, text, start),
            _ => match after_rows(painter, &room, slice(text, start..text.len()), rows) {
                "" => break,
                rest => text.len() - rest.len(),
            },
        };
    }
    start
}

/// It wraps from a few pages earlier and not from the start of the text. Rows that start anywhere fall
/// into step with the true ones at a line end, and nearly always within a few words. If they do not,
/// the page breaks differently than on the way forward, and still leaves nothing out.
fn page_before(painter: &Painter<'_>, room: &Span, text: &str, start: usize) -> usize {
    const BYTES_PER_CELL: usize = 16;
    let rows = usize::from(painter.spot.area.rows());
    let cells =
        usize::try_from(room.width().checked_div(painter.cell).unwrap_or(0)).unwrap_or(0).max(1);
    let earliest = start.saturating_sub(cells.saturating_mul(rows).saturating_mul(BYTES_PER_CELL));
    let origin = (0..=earliest).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let next = |&at: &usize| {
        Some(text.len() - split_row(painter, room, slice(text, at..text.len())).1.len())
    };
    let mut starts = core::iter::successors(Some(origin), next).take_while(|&at| at < start);
    starts.nth(starts.clone().count().saturating_sub(rows)).unwrap_or(0)
}

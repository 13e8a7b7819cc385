use super::measure::{Align, Room};
use super::painter::{erased, paint};
use super::reading::Reading;
use super::wrap::{after_page, put_rows};
use crate::input::Turn;
use crate::surface::{Area, Ink, Surface};
use crate::text::{is_same, without_end_padding};
use crate::time::Wake;

/// Text on several rows, such as a message. It wraps at words, after hyphens and at `\n`.
///
/// A text that needs more rows than there are is shown in pages, with arrows at the right that tell
/// which way there is more. The knob turns the pages, and so does the time if you ask for that. On a
/// single row, the text scrolls as a line. A frame costs as much on the last page as on the first, but
/// a turn back reads the text from its start.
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
    reading: Reading,
    page_ms: Option<u32>,
    align: Align,
}

impl<T: AsRef<str>> TextBox<T> {
    /// Text at the left, whose pages only [`turn`](Self::turn) changes.
    pub const fn new(text: T) -> Self {
        Self { text, reading: Reading::NEW, page_ms: None, align: Align::Left }
    }

    /// Turns to the next page after so long, and from the last to the first.
    #[must_use]
    pub const fn with_page_ms(mut self, ms: u32) -> Self {
        self.page_ms = Some(if ms == 0 { 1 } else { ms });
        self
    }

    /// Where each row stands.
    #[must_use]
    pub const fn aligned(mut self, align: Align) -> Self {
        self.align = align;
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

    /// Replaces the text and stays on the same page, or on a single row at the same character. It suits
    /// a text with a live value.
    pub fn update_text(&mut self, text: T) {
        let old = self.text.as_ref();
        let new = text.as_ref();
        if !is_same(old, new) {
            self.reading.page.forget_start();
            self.reading.line.keep_character(old, new);
        }
        self.text = text;
    }

    /// Whether the last draw showed the end of the text.
    pub const fn shows_last_page(&self) -> bool {
        self.reading.shows_end
    }

    /// Starts again at the next draw.
    pub fn restart(&mut self) {
        self.reading = Reading::NEW;
    }

    /// Moves by a page for each detent, and stops at the first and the last. A single row takes no
    /// notice of it.
    pub fn turn(&mut self, turn: Turn) {
        let page = &mut self.reading.page;
        page.wanted = page.wanted.saturating_add_signed(turn.steps().into());
        page.since.take_if(|_| turn.steps() != 0);
    }

    /// Draws from the first row of `area`, and erases all of it.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = erased(surface, area, Ink::Normal)?;
        let text = without_end_padding(self.text.as_ref());
        paint(surface, area, now, |painter| {
            let room = Room::across(area);
            match area.rows() {
                _ if area.is_empty() => return,
                1 if painter.fits(room.span(), text) => painter.put(&room, text, self.align),
                rows @ 2.. if after_page(painter, &room, text).is_empty() => {
                    put_rows(painter, room, text, rows, self.align);
                }
                _ => {
                    self.reading.advance(painter, text, self.page_ms);
                    return self.reading.paint(painter, text, self.align);
                }
            }
            self.reading = Reading { shows_end: true, ..Reading::NEW };
        })
    }
}

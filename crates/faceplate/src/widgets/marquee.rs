use core::ops::Range;

use super::label::Align;
use super::scroll::{End, Motion, Scroll};
use crate::surface::{Area, Ink, Surface, visible, whole_width};
use crate::text::{first_character, slice, unpadded};
use crate::time::Wake;

/// A line of text that scrolls if it does not fit: by pixel or by cell, as the surface allows.
///
/// It holds its text as any `T` that gives a `str`, such as a `&str` or a `heapless::String`. A
/// frame costs as much for a long text as for a short one.
///
/// Spaces, line ends and NULs that pad the text at either end do not scroll. It never rests on a part
/// of a number.
///
/// ```
/// use faceplate::surface::Surface;
/// use faceplate::widgets::Marquee;
///
/// # let chip = faceplate_sim::CharacterModel::new(8, 1);
/// # let mut display = faceplate::character::Ml9040::<_, 8, 1>::new(chip.bus());
/// let mut title = Marquee::new("Night Drive").with_pause_ms(1000).with_ms_per_cell(200);
/// let area = display.area();
/// assert_eq!(title.draw(&mut display, area, 0)?.ms(), Some(1000));
/// title.draw(&mut display, area, 1400)?;
/// display.flush()?;
/// assert_eq!(chip.text(), ["ght Driv"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Marquee<T> {
    text: T,
    line: Line,
}

/// All but the text, so that a program has this code once for all its types of text.
#[derive(Clone, Debug)]
struct Line {
    /// The bytes of the text without its padding, once that has been looked for.
    content: Option<Range<usize>>,
    motion: Motion,
    scroll: Scroll,
}

impl<T: AsRef<str>> Marquee<T> {
    /// Loops at four cells a second, with a pause of 1.5 s at the start and at the end.
    pub const fn new(text: T) -> Self {
        let motion = Motion {
            ms_per_cell: 250,
            pause_ms: 1500,
            end: End::Loop,
            align: Align::Left,
            whole_numbers: false,
        };
        Self { text, line: Line { content: None, motion, scroll: Scroll::START } }
    }

    /// Goes back from the end in place of looping round.
    #[must_use]
    pub const fn bouncing(mut self) -> Self {
        self.line.motion.end = End::Bounce;
        self
    }

    /// The time to move by the width of a cell or a typical character.
    #[must_use]
    pub const fn with_ms_per_cell(mut self, ms: u16) -> Self {
        self.line.motion.ms_per_cell = ms;
        self
    }

    /// The pause at each end.
    #[must_use]
    pub const fn with_pause_ms(mut self, ms: u16) -> Self {
        self.line.motion.pause_ms = ms;
        self
    }

    /// Where the text stands when it fits.
    #[must_use]
    pub const fn aligned(mut self, align: Align) -> Self {
        self.line.motion.align = align;
        self
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Replaces the text, and starts again unless it is the same as before.
    pub fn set_text(&mut self, text: T) {
        if !core::ptr::eq(text.as_ref(), self.text()) && text.as_ref() != self.text() {
            self.line.content = None;
            self.restart();
        }
        self.text = text;
    }

    /// Replaces the text and scrolls on from the same character, for text that arrives in pieces as
    /// RDS does. It starts again only if the new text ends before that character.
    pub fn update_text(&mut self, text: T) {
        self.line.follow(self.text.as_ref(), text.as_ref());
        self.text = text;
    }

    /// Starts again at the next draw.
    pub fn restart(&mut self) {
        self.line.scroll = Scroll::START;
    }

    /// Draws on the first row of `area`.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        self.line.draw(surface, area, self.text.as_ref(), now)
    }
}

impl Line {
    fn follow(&mut self, old: &str, new: &str) {
        if core::ptr::eq(old, new) || old == new {
            return;
        }
        let (was, is) = (self.content.take().unwrap_or_else(|| unpadded(old)), unpadded(new));
        self.scroll.relocate(|offset| {
            if offset == was.len() {
                // It is in the gap after the end.
                return Some(is.len());
            }
            let (mut passed, mut rest) = (slice(old, 0..was.start + offset), slice(new, 0..is.end));
            while let Some((_, later)) = first_character(passed) {
                (passed, rest) = (later, first_character(rest)?.1);
            }
            (!rest.is_empty()).then(|| is.len().saturating_sub(rest.len()))
        });
        self.content = Some(is);
    }

    fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        whole: &str,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = visible(surface, area);
        let content = self.content.get_or_insert_with(|| unpadded(whole)).clone();
        let Range { start: left, end: right } = area.span();
        // Padding that fits may be there to place the text.
        let keeps_padding =
            content.len() == whole.len() || whole_width(surface, whole, left, right).is_some();
        let text = if keeps_padding { whole } else { slice(whole, content) };

        let wake = self.scroll.advance(surface, area, text, &self.motion, now);
        surface.erase(area, Ink::Normal)?;
        self.scroll.paint(surface, area, (text, Ink::Normal), &self.motion)?;
        Ok(wake.unwrap_or(Wake::NEVER))
    }
}

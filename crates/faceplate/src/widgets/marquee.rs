use core::ops::Range;

use super::measure::Align;
use super::painter::{Painter, erased, paint};
use super::scroll::{GAP_CELLS, Motion, Phase, Scroll};
use crate::surface::{Area, Ink, Surface};
use crate::text::{after_first, is_same, previous_boundary, slice, unpadded};
use crate::time::Wake;

/// A line of text that scrolls if it does not fit: by pixel or by cell, as the surface allows.
///
/// It holds its text as any `T` that gives a `str`, such as a `&str` or a `heapless::String`. A
/// frame costs as much for a long text as for a short one.
///
/// Spaces, line ends and NULs that pad the text at either end do not scroll. The text is simply cut
/// at the edges, with no mark.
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
    loops: bool,
    align: Align,
    scroll: Scroll,
}

impl<T: AsRef<str>> Marquee<T> {
    /// Loops at four cells a second, with a pause of 1.5 s at the start and at the end.
    pub const fn new(text: T) -> Self {
        let motion = Motion { ms_per_cell: 250, pause_ms: 1500, way_back: Some(Scroll::forward) };
        let (align, scroll) = (Align::Left, Scroll::START);
        Self { text, line: Line { content: None, motion, loops: true, align, scroll } }
    }

    /// Goes back from the end in place of looping round.
    #[must_use]
    pub const fn bouncing(mut self) -> Self {
        self.line.motion.way_back = Some(backward);
        self.line.loops = false;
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
        self.line.align = align;
        self
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Replaces the text, and starts again unless it is the same as before.
    pub fn set_text(&mut self, text: T) {
        if !is_same(text.as_ref(), self.text()) {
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

    /// Draws on the first row of `area`, and erases every other row of it.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = erased(surface, area, Ink::Normal)?;
        paint(surface, area, |painter| self.line.paint(painter, self.text.as_ref(), now))
    }
}

impl Line {
    fn follow(&mut self, old: &str, new: &str) {
        if is_same(old, new) {
            return;
        }
        let (was, is) = (self.content.take().unwrap_or_else(|| unpadded(old)), unpadded(new));
        if !matches!(self.scroll.phase, Phase::New | Phase::AtStart) {
            let moved = match self.scroll.offset {
                // It is in the gap after the end.
                offset if offset == was.len() => Some(is.len()),
                offset => after_as_many(slice(old, 0..was.start + offset), slice(new, 0..is.end))
                    .map(|rest| is.len().saturating_sub(rest.len())),
            };
            self.scroll = moved.map_or(Scroll::START, |offset| Scroll { offset, ..self.scroll });
        }
        self.content = Some(is);
    }

    fn paint(&mut self, painter: &mut Painter<'_>, whole: &str, now: u32) {
        let content = self.content.get_or_insert_with(|| unpadded(whole));
        // Padding that fits may be there to place the text.
        let keeps_padding = content.len() == whole.len() || painter.fits(whole);
        let text = if keeps_padding { whole } else { slice(whole, content.clone()) };
        if painter.spot.area.is_empty() || painter.fits(text) {
            self.scroll = Scroll::START;
            return painter.put(text, self.align);
        }
        self.scroll.advance(painter, text, &self.motion, now);
        let (x, rest) = self.scroll.in_sight(painter, text);
        if painter.text(rest, x) && self.loops && self.scroll.phase == Phase::Returning {
            let (end, _) = painter.canvas.fit(&painter.spot.room.from(x), rest);
            painter.text(text, end + GAP_CELLS * painter.cell);
        }
    }
}

/// What is left of `text` after as many characters as `passed` has, if anything is.
fn after_as_many<'t>(mut passed: &str, mut text: &'t str) -> Option<&'t str> {
    while let Some(later) = after_first(passed) {
        (passed, text) = (later, after_first(text)?);
    }
    Some(text).filter(|rest| !rest.is_empty())
}

fn backward(scroll: &mut Scroll, painter: &Painter<'_>, text: &str) {
    let measure = |offset| {
        painter
            .canvas
            .measure(slice(text, offset..text.len()), painter.spot.room.left)
            .unwrap_or((1, ""))
    };
    if scroll.inset == 0 && scroll.offset > 0 {
        let previous = previous_boundary(text, scroll.offset);
        // On segment glass, a point may share the cell of the character before it.
        let earlier = previous_boundary(text, previous);
        let is_shared = text.len() - measure(earlier).1.len() >= scroll.offset;
        scroll.offset = if is_shared { earlier } else { previous };
        scroll.inset = measure(scroll.offset).0;
    }
    scroll.inset = scroll.inset.saturating_sub(1);
}

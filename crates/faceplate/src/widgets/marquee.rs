use core::ops::Range;

use super::linked::Linked;
use super::measure::{Align, Room};
use super::painter::{Painter, erased, paint};
use super::scroll::{Pass, Scroll, Stand, Tempo};
use crate::surface::{Area, Ink, Surface};
use crate::text::{is_same, previous_boundary, slice, unpadded};
use crate::time::Wake;

/// The space between the end of a looping text and its start.
const GAP_CELLS: i32 = 3;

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
    tempo: Tempo,
    /// With none, the text loops.
    bounce: Option<Linked<Bounce, dyn WayBack>>,
    align: Align,
    scroll: Scroll,
    /// Whether it is on its way from the end to the start.
    is_returning: bool,
}

impl<T: AsRef<str>> Marquee<T> {
    /// Loops at four cells a second, with a pause of 1.5 s at the start and at the end.
    pub const fn new(text: T) -> Self {
        let line = Line {
            content: None,
            tempo: Tempo { pause_ms: 1500, ..Tempo::USUAL },
            bounce: None,
            align: Align::Left,
            scroll: Scroll::NEW,
            is_returning: false,
        };
        Self { text, line }
    }

    /// Goes back from the end in place of looping round.
    #[must_use]
    pub const fn bouncing(mut self) -> Self {
        self.line.bounce = Some(Linked::new(Bounce, |it| it));
        self
    }

    /// The time to move by the width of a cell or a typical character.
    #[must_use]
    pub const fn with_ms_per_cell(mut self, ms: u16) -> Self {
        self.line.tempo.ms_per_cell = ms;
        self
    }

    /// The pause at each end.
    #[must_use]
    pub const fn with_pause_ms(mut self, ms: u16) -> Self {
        self.line.tempo.pause_ms = ms;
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
        self.line.restart();
    }

    /// Draws on the first row of `area`, and erases every other row of it.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = erased(surface, area, Ink::Normal)?;
        paint(surface, area, now, |painter| self.line.paint(painter, self.text.as_ref()))
    }
}

impl Line {
    fn restart(&mut self) {
        self.scroll = Scroll::NEW;
        self.is_returning = false;
    }

    fn follow(&mut self, old: &str, new: &str) {
        if is_same(old, new) {
            return;
        }
        let is = unpadded(new);
        let Some(was) = self.content.replace(is.clone()) else { return };
        if self.is_returning && self.scroll.offset == was.len() {
            // It stays in the gap after the end.
            self.scroll.offset = is.len();
        } else if self.scroll.stand != Stand::AtStart {
            // The padding at the start counts, since the pieces of a text arrive at fixed positions.
            self.scroll.offset += was.start;
            self.scroll.keep_character(old, slice(new, 0..is.end));
            self.scroll.offset = self.scroll.offset.saturating_sub(is.start);
            self.is_returning &= self.scroll.since.is_some();
        }
    }

    fn paint(&mut self, painter: &mut Painter<'_>, whole: &str) {
        let room = &Room::across(painter.area);
        let content = self.content.get_or_insert_with(|| unpadded(whole));
        // Padding that fits may be there to position the text.
        let keeps_padding = content.len() == whole.len() || painter.fits(room.span(), whole);
        let text = if keeps_padding { whole } else { slice(whole, content.clone()) };
        if painter.area.is_empty() || painter.fits(room.span(), text) {
            self.restart();
            return painter.put(room, text, self.align);
        }
        self.advance(painter, room, text);
        let x = room.left - self.scroll.stand.moved().cast_signed();
        let rest = self.scroll.rest(text);
        if painter.surface.text(room, rest, x) && self.is_returning && self.bounce.is_none() {
            let (end, _) = painter.surface.fit(x..room.right, rest);
            painter.surface.text(room, text, end + GAP_CELLS * painter.cell);
        }
    }

    fn advance(&mut self, painter: &mut Painter<'_>, room: &Room, text: &str) {
        // To loop is to go on until the end of the text and the gap have left the room.
        let behind = room.ending_at(room.left - GAP_CELLS * painter.cell);
        let unpaused = Tempo { pause_ms: 0, ..self.tempo };
        loop {
            let is_over = match &self.bounce {
                _ if !self.is_returning => self.scroll.advance(painter, room, text, self.tempo),
                None => self.scroll.advance(painter, &behind, text, unpaused),
                Some(bounce) => bounce.advance(&mut self.scroll, painter, text, unpaused),
            };
            if !is_over {
                return;
            } else if self.is_returning {
                self.scroll.come_round();
            }
            self.is_returning = !self.is_returning;
        }
    }
}

/// Takes a text from its end to its start, as [`Scroll::advance`] does the other way.
trait WayBack {
    fn advance(
        &self,
        scroll: &mut Scroll,
        painter: &mut Painter<'_>,
        text: &str,
        tempo: Tempo,
    ) -> bool;
}

#[derive(Clone, Copy, Debug)]
struct Bounce;

impl WayBack for Bounce {
    fn advance(
        &self,
        scroll: &mut Scroll,
        painter: &mut Painter<'_>,
        text: &str,
        tempo: Tempo,
    ) -> bool {
        let pass = Pass::across(painter, tempo);
        let mut since = painter.now.wrapping_sub(scroll.waited_ms(painter.now, &pass));
        while painter.has_passed(since, pass.step_ms) {
            since = since.wrapping_add(pass.step_ms);
            scroll.since = Some(since);
            if !step_back(scroll, painter, text) {
                return true;
            }
        }
        false
    }
}

/// Moves by one unit, and returns false once the text is at its start.
fn step_back(scroll: &mut Scroll, painter: &Painter<'_>, text: &str) -> bool {
    let measure = |offset| {
        let rest = slice(text, offset..text.len());
        painter.surface.measure(rest, painter.area.x().into()).unwrap_or((1, ""))
    };
    let mut inset = scroll.stand.moved();
    if inset == 0 && scroll.offset > 0 {
        let previous = previous_boundary(text, scroll.offset);
        // On segment glass, a point may share the cell of the character before it.
        let earlier = previous_boundary(text, previous);
        let is_shared = text.len() - measure(earlier).1.len() >= scroll.offset;
        scroll.offset = if is_shared { earlier } else { previous };
        inset = measure(scroll.offset).0.into();
    }
    scroll.stand = Stand::Moving(inset.saturating_sub(1));
    scroll.offset > 0 || inset > 1
}

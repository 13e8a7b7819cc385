use super::label::Align;
use super::scroll::{Motion, Scroll};
use crate::surface::{Area, Ink, Surface, visible};
use crate::time::Wake;

/// A line of text that scrolls if it does not fit: by pixel or by cell, as the surface allows.
///
/// It holds its text as any `T` that gives a `str`, such as a `&str` or a `heapless::String`. A
/// frame costs as much for a long text as for a short one.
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
    motion: Motion,
    scroll: Scroll,
}

impl<T: AsRef<str>> Marquee<T> {
    /// Loops at four cells a second, with a pause of 1.5 s at the start and at the end.
    pub const fn new(text: T) -> Self {
        let motion =
            Motion { ms_per_cell: 250, pause_ms: 1500, bounces: false, align: Align::Left };
        Self { text, motion, scroll: Scroll::START }
    }

    /// Goes back from the end in place of looping round.
    #[must_use]
    pub const fn bouncing(mut self) -> Self {
        self.motion.bounces = true;
        self
    }

    /// The time to move by the width of a cell or a typical character.
    #[must_use]
    pub const fn with_ms_per_cell(mut self, ms: u16) -> Self {
        self.motion.ms_per_cell = ms;
        self
    }

    /// The pause at each end.
    #[must_use]
    pub const fn with_pause_ms(mut self, ms: u16) -> Self {
        self.motion.pause_ms = ms;
        self
    }

    /// Where the text stands when it fits.
    #[must_use]
    pub const fn aligned(mut self, align: Align) -> Self {
        self.motion.align = align;
        self
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Replaces the text, and starts again unless it is the same as before.
    pub fn set_text(&mut self, text: T) {
        if !core::ptr::eq(text.as_ref(), self.text()) && text.as_ref() != self.text() {
            self.restart();
        }
        self.text = text;
    }

    /// Starts again at the next draw.
    pub fn restart(&mut self) {
        self.scroll = Scroll::START;
    }

    /// Draws on the first row of `area`.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        self.scroll.draw(
            surface,
            visible(surface, area),
            (self.text.as_ref(), Ink::Normal),
            &self.motion,
            now,
        )
    }
}

use super::measure::{Align, Span, fit, gap, visible};
use super::painter::paint;
use super::scroll::{Motion, Phase, Scroll};
use crate::surface::{Area, Bar, Ink, Surface};
use crate::time::Wake;

const MOTION: Motion = Motion { ms_per_cell: 200, pause_ms: 900, way_back: None };
const SOLID: Bar = Bar::upward(0..1, 1);

/// A message in a solid frame, which covers the screen for a while. Draw it last.
///
/// A text that is too long scrolls once, and the pop-up stays until that is done.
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
    scroll: Scroll,
}

impl<T: AsRef<str>> Popup<T> {
    /// A pop-up that is hidden, and stays for at least `duration_ms` each time it is shown.
    pub const fn new(duration_ms: u32) -> Self {
        Self { text: None, since: 0, duration_ms, scroll: Scroll::START }
    }

    /// Shows `text` from now.
    pub fn show(&mut self, text: T, now: u32) {
        (self.text, self.since, self.scroll) = (Some(text), now, Scroll::START);
    }

    /// Hides it at once, and returns whether it was there.
    pub fn hide(&mut self) -> bool {
        self.text.take().is_some()
    }

    /// Covers the middle three rows of `area`, or all if it has fewer. While hidden, it draws nothing.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let Some(text) = self.text.as_ref().map(T::as_ref) else { return Ok(Wake::NEVER) };
        let area = visible(surface, area);
        let band = area.split_top(area.rows().saturating_sub(3) / 2).1.split_top(3).0;
        let span = Span::of(band);
        let (end, rest) = fit(surface, &span, text);
        let stay = Wake::until(self.since, self.duration_ms, now).pending();
        let mut is_shown = stay.is_some();
        if !is_shown && (rest.is_empty() || self.scroll.phase == Phase::New) {
            self.text = None;
            return Ok(Wake::NEVER);
        }
        surface.erase(band, Ink::Normal)?;
        let row = band.row(band.rows().saturating_sub(1) / 2);
        let side = (span.right - end) / 2 - gap(surface.cell_width().into());
        if rest.is_empty() {
            surface.bar(row.between(span.left, span.left + side), SOLID)?;
            surface.bar(row.between(span.right - side, span.right), SOLID)?;
        }
        let wake = paint(surface, row, |painter| {
            if rest.is_empty() {
                return painter.put(text, Align::Center);
            }
            is_shown |= self.scroll.advance(painter, text, &MOTION, now);
            self.scroll.paint(painter, text);
        })?;
        if !is_shown {
            self.text = None;
        }
        Ok(wake | stay.unwrap_or(Wake::NEVER))
    }
}

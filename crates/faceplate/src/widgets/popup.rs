use super::label::Align;
use super::row::{gap, has_cells};
use super::scroll::{End, Motion, Scroll};
use crate::surface::{Area, Bar, Ink, Surface, visible, whole_width};
use crate::time::Wake;

const MOTION: Motion = Motion {
    ms_per_cell: 200,
    pause_ms: 900,
    end: End::Stop,
    align: Align::Center,
    whole_numbers: false,
};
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
        let (above, rest) = band.split_top(band.rows().saturating_sub(1) / 2);
        let (row, below) = rest.split_top(1);
        let [left, window, right] = frame(surface, row, text);

        let stay = Wake::until(self.since, self.duration_ms, now).pending();
        let begun = stay.is_some() || self.scroll.is_under_way();
        let moves = self.scroll.advance(surface, window, text, &MOTION, now);
        let Some(wake) = moves.filter(|_| begun && self.scroll.is_under_way()).or(stay) else {
            self.text = None;
            return Ok(Wake::NEVER);
        };
        surface.erase(band, Ink::Normal)?;
        for side in [above, left, right, below] {
            surface.bar(side, SOLID)?;
        }
        self.scroll.paint(surface, window, (text, Ink::Normal), &MOTION).map(|()| wake)
    }
}

/// The solid left of a row, the window for `text`, and the solid right.
fn frame<S: Surface + ?Sized>(surface: &S, row: Area, text: &str) -> [Area; 3] {
    // Four digits have no room for a frame.
    let side = if has_cells(surface, row, 6) { gap(surface) } else { 0 };
    let needed = whole_width(surface, text, row.x().into(), row.span().end).unwrap_or(u16::MAX);
    let spare = row.width().saturating_sub(needed) / 2;
    // The text is set off from the frame if there is room, and pixels always have room for a little.
    let space = if spare > side { (spare - side).min(gap(surface)) } else { side / 4 };
    let (left, rest) = row.split_left(spare.saturating_sub(space).max(side));
    let window = needed.saturating_add(2 * space).min(rest.width().saturating_sub(side));
    let (window, right) = rest.split_left(window);
    [left, window.split_left(space).1.split_right(space).0, right]
}

use crate::surface::{Area, Bar, Ink, Surface};

fn draw_bar<S: Surface + ?Sized>(surface: &mut S, area: Area, bar: Bar) -> Result<(), S::Error> {
    surface.erase(area, Ink::Normal)?;
    surface.bar(area, bar)
}

/// A bar that fills from the left, as for the volume.
///
/// ```
/// use faceplate::{surface::Surface, widgets::LevelBar};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 2);
/// # let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(chip.bus());
/// let row = display.area().row(1);
/// LevelBar::new(23, 80).draw(&mut display, row)?;
/// display.flush()?;
/// assert!(chip.picture().is_lit(22, 9) && !chip.picture().is_lit(23, 9));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct LevelBar(Bar);

impl LevelBar {
    /// `value` on a scale from 0 to `full`.
    pub const fn new(value: u16, full: u16) -> Self {
        Self(Bar::across(0..value, full))
    }

    /// Draws across `area`.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        draw_bar(surface, area, self.0)
    }
}

/// A bar that fills from a mark in the middle, as for balance.
#[derive(Clone, Copy, Debug)]
pub struct BalanceBar(Bar);

impl BalanceBar {
    /// `value` on a scale from `-extent` to `extent`.
    pub const fn new(value: i16, extent: u8) -> Self {
        let middle = extent as u16;
        let reach = value.unsigned_abs();
        let filled =
            if value < 0 { middle.saturating_sub(reach)..middle } else { middle..middle + reach };
        Self(Bar::across(filled, 2 * middle).with_mark(middle))
    }

    /// Draws across `area`.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        draw_bar(surface, area, self.0)
    }
}

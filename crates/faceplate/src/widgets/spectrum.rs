use super::painter::erased;
use crate::surface::{Area, Bar, Ink, Surface};
use crate::time::{Wake, elapsed_ms};

const HOLD_MS: u32 = 600;
/// A peak then falls through the whole scale in about a second, in frames that all bands share.
const FALL_MS_PER_LEVEL: u32 = 4;
/// A power of two, so that the clock wraps at the end of one.
const FRAME_MS: u32 = 64;

/// Upright bars for `BANDS` levels from 0 to 255, each with a mark that holds its peak and then falls.
///
/// ```
/// use faceplate::{surface::Surface, widgets::Spectrum};
///
/// # let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(());
/// let (mut spectrum, area) = (Spectrum::new(), display.area());
/// spectrum.set_levels([200, 90, 255, 10], 0);
/// spectrum.set_levels([0; 4], 100);
/// assert_eq!(spectrum.draw(&mut display, area, 100)?.ms(), Some(600));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spectrum<const BANDS: usize>([Band; BANDS]);

#[derive(Clone, Copy, Debug)]
struct Band {
    level: u8,
    peak: u8,
    peaked_at: u32,
}

impl Band {
    /// The height of the mark. Once that has met the level, the old peak is forgotten.
    fn mark(&mut self, now: u32) -> u8 {
        let frame = now - now % FRAME_MS;
        let fallen = elapsed_ms(self.peaked_at, frame).saturating_sub(HOLD_MS) / FALL_MS_PER_LEVEL;
        let mark = u32::from(self.peak).saturating_sub(fallen) as u8;
        if mark <= self.level {
            self.peak = self.level;
            self.peaked_at = now;
        }
        mark.max(self.level)
    }
}

impl<const BANDS: usize> Spectrum<BANDS> {
    /// All bands silent.
    pub const fn new() -> Self {
        const { assert!(BANDS <= 256, "a spectrum has at most 256 bands") };
        Self([Band { level: 0, peak: 0, peaked_at: 0 }; BANDS])
    }

    /// Takes new levels.
    pub fn set_levels(&mut self, levels: [u8; BANDS], now: u32) {
        for (band, level) in self.0.iter_mut().zip(levels) {
            // The old level has lasted until now, whether it was drawn or not.
            if level >= band.mark(now) {
                band.peak = level;
                band.peaked_at = now;
            }
            band.level = level;
        }
    }

    /// Draws across all rows of `area`. With more bands than room, a bar shows the highest of several.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = erased(surface, area, Ink::Normal)?;
        let bars = BANDS.min(area.width().into());
        let pitch = area.width().checked_div(bars as u16).unwrap_or(0);
        let gap = u16::from(pitch > 1 && surface.has_pixels());
        let mut rest = area.split_left((area.width() - pitch * bars as u16) / 2).1;
        let mut wake = Wake::NEVER;
        // Each bar is owed BANDS / bars bands, counted without a division.
        let mut bands = self.0.iter_mut();
        let mut owed = 0;
        for _ in 0..bars {
            let mut level = 0;
            let mut mark = 0;
            owed += BANDS;
            while owed >= bars
                && let Some(band) = bands.next()
            {
                owed -= bars;
                level = level.max(band.level);
                mark = mark.max(band.mark(now));
                if band.peak > band.level {
                    wake |= Wake::after(
                        HOLD_MS
                            .saturating_sub(elapsed_ms(band.peaked_at, now))
                            .max(FRAME_MS - now % FRAME_MS),
                    );
                }
            }
            let filled = Bar::upward(0..level.into(), 255);
            let (column, later) = rest.split_left(pitch);
            rest = later;
            surface.bar(
                column.split_right(gap).0,
                if mark > level { filled.with_mark(mark.into()) } else { filled },
            )?;
        }
        Ok(wake)
    }
}

impl<const BANDS: usize> Default for Spectrum<BANDS> {
    fn default() -> Self {
        Self::new()
    }
}

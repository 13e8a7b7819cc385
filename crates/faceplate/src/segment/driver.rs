use super::chip::{Ml9489, Outputs};
use super::frame::Frame;
use super::glass::{Bit, Icon, Meter};
use super::options::{FrameRate, Options};
use super::protocol::Shadow;
use crate::error::OutOfRange;
use crate::surface::Bar;

/// A buffered driver for the chip `C` on the bus `B`, with a glass that lives for `'g`. Name it by
/// an alias such as [`Ml9477`](super::Ml9477). For [`Other`](super::chip::Other), the bus is your
/// [`Controller`](super::Controller).
///
/// Drawing and every `set_` method take effect at the next [`flush`](Self::flush). Parts that are
/// passed to it should be parts of its glass, which is checked against the chip.
#[derive(Debug)]
pub struct Driver<'g, C: Outputs, B> {
    pub(super) bus: B,
    pub(super) frame: Frame<'g, C>,
    pub(super) shadow: Shadow<C>,
}

impl<'g, C: Outputs, B> Driver<'g, C, B> {
    /// A driver at 1/4 duty with no glass, for raw access. Nothing is sent yet.
    pub const fn new(bus: B) -> Self {
        Self::with_options(bus, Options::new())
    }

    /// A driver with a glass or another duty. Nothing is sent yet.
    pub const fn with_options(bus: B, options: Options<'g, C>) -> Self {
        Self { bus, frame: Frame::new(options), shadow: Shadow::UNKNOWN }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    /// Shows or blanks the picture, which is kept. It starts on.
    pub fn set_display_on(&mut self, on: bool) {
        self.frame.on = on;
    }

    /// The last COM and the last SEG that are driven.
    pub fn last_bit(&self) -> Bit {
        Bit::new(self.frame.options.commons, C::SEGS)
    }

    /// Whether a bit has been set, flushed or not.
    pub fn bit(&self, bit: Bit) -> Result<bool, OutOfRange> {
        self.frame.get(bit).ok_or(OutOfRange)
    }

    /// Sets one crossing of a COM and a SEG, with or without a glass.
    pub fn set_bit(&mut self, bit: Bit, lit: bool) -> Result<(), OutOfRange> {
        self.frame.set(bit, lit).ok_or(OutOfRange)
    }

    /// Sets every bit that is driven, whether the glass has it or not.
    pub fn set_all_bits(&mut self, lit: bool) {
        self.frame.set_all(lit);
    }

    /// Lights an icon or puts it out.
    pub fn set_icon(&mut self, icon: &Icon<'_>, lit: bool) {
        self.frame.set(icon.bit(), lit);
    }

    /// Shows `value` on a scale from 0 to `full`.
    pub fn set_meter(&mut self, meter: &Meter<'_>, value: u16, full: u16) {
        self.set_meter_bar(meter, Bar::across(0..value, full));
    }

    /// Shows any [`Bar`], such as one with a peak mark. The meter's own direction counts.
    pub fn set_meter_bar(&mut self, meter: &Meter<'_>, bar: Bar) {
        let steps = u16::try_from(meter.bits().len()).unwrap_or(u16::MAX);
        let filled = bar.filled(steps);
        let mark = bar.mark(steps);
        // All are cleared first, so that a bit which several steps share is lit if any of those is.
        self.frame.set_each(meter.bits(), false);
        for (step, &bit) in (0..steps).zip(meter.bits()) {
            if filled.contains(&step) || mark == Some(step) {
                self.frame.set(bit, true);
            }
        }
    }
}

impl<const CHIPS: usize, B> Driver<'_, Ml9489<CHIPS>, B> {
    /// Sets the frame rate. It starts at 130 Hz.
    pub fn set_frame_rate(&mut self, rate: FrameRate) {
        self.shadow.set_frame_rate(rate);
    }
}

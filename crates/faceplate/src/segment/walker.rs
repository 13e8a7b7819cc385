use super::chip::Outputs;
use super::driver::Driver;
use super::glass::Bit;
use crate::input::Command;

/// Maps unknown glass: lights everything, then one bit at a time, so that you can note what each
/// bit lights. It goes down the commons of SEG1, then those of SEG2, as a glass maker's table does.
///
/// It is also this family's test pattern: a wrong bit order shows as a walk in the wrong order.
///
/// ```
/// use faceplate::input::Command;
/// use faceplate::segment::{Bit, Ml9477, Walker};
///
/// # let bus = faceplate_sim::SegmentModel::ml9477(4).bus();
/// let (mut display, mut walker) = (Ml9477::new(bus), Walker::new());
/// assert_eq!(walker.draw(&mut display), None);
/// walker.handle(Command::NEXT);
/// walker.handle(Command::NEXT);
/// assert_eq!(walker.draw(&mut display), Some(Bit::new(2, 1)));
/// display.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Walker {
    /// 0 for all on, then the bits from 1. It is brought into range when the display is known.
    step: i32,
}

impl Walker {
    /// Starts with everything lit.
    pub const fn new() -> Self {
        Self { step: 0 }
    }

    /// A turn moves by its steps and wraps round, `Select` moves on by one, and `Back` returns to
    /// everything lit.
    pub fn handle(&mut self, command: Command) {
        self.step = match command {
            Command::Turn(turn) => self.step.saturating_add(turn.steps().into()),
            Command::Select => self.step.saturating_add(1),
            Command::Back => 0,
            Command::Confirm => self.step,
        };
    }

    /// Replaces the picture. Returns the one bit that is lit, or `None` while all are.
    pub fn draw<C: Outputs, B>(&mut self, display: &mut Driver<'_, C, B>) -> Option<Bit> {
        let last = display.last_bit();
        let commons = u16::from(last.com());
        self.step = self.step.rem_euclid(i32::from(commons) * i32::from(last.seg()) + 1);
        display.set_all_bits(self.step == 0);
        let index = u16::try_from(self.step - 1).ok()?;
        let bit = Bit::new(index.checked_rem(commons)? as u8 + 1, index.checked_div(commons)? + 1);
        display.set_bit(bit, true).ok().map(|()| bit)
    }
}

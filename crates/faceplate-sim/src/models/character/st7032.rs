//! What an ST7032 has beyond the HD44780's instructions, as far as public drivers agree on it.

use crate::bench::Bench;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct St7032 {
    /// Whether the last function set chose the extended instructions.
    is_extended: bool,
    /// Whether data goes to the icon RAM.
    pub(super) in_icons: bool,
    contrast: u8,
    is_follower_on: bool,
}

/// The module of a capture may well have what the model lacks.
fn lacks(complaint: &str, bench: &mut Bench) {
    if bench.replay_doubt_ns.is_none() {
        bench.complain(complaint);
    }
}

impl St7032 {
    /// The contrast, unless the glass has no voltage.
    pub(super) fn contrast(self) -> Option<u8> {
        self.is_follower_on.then_some(self.contrast)
    }

    /// Returns whether the instruction was one of its own, and not the HD44780's of the same code.
    pub(super) fn takes(&mut self, code: u8, bench: &mut Bench) -> bool {
        self.in_icons &=
            !matches!(code, 0x01..0x04 | 0x80..) && (code >> 6 != 1 || self.is_extended);
        match code >> 4 {
            2 | 3 => {
                if code & 0b100 != 0 {
                    lacks("the ST7032's double height is chosen, which this model lacks", bench);
                }
                self.is_extended = code & 1 != 0;
                return false;
            }
            _ if !self.is_extended => return false,
            // The bias and the oscillator.
            1 => {}
            4 => {
                self.in_icons = true;
                lacks("the ST7032's icon RAM is addressed, which this glass lacks", bench);
            }
            5 => self.contrast = self.contrast & 0x0F | (code & 3) << 4,
            6 => self.is_follower_on = code & 8 != 0,
            7 => self.contrast = self.contrast & 0x30 | code & 0x0F,
            _ => return false,
        }
        true
    }

    pub(super) fn scramble(&mut self, bench: &mut Bench) {
        let noise = &mut bench.noise;
        *self = Self {
            is_extended: noise.bool(),
            in_icons: false,
            contrast: noise.u8(..64),
            is_follower_on: noise.bool(),
        };
    }
}

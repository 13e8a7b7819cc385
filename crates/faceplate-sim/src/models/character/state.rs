//! What a controller is set to, which its glass does not show.

use super::chip::CharacterChip;
use crate::model::Model;

/// The modes and counters of one controller of a [`CharacterModel`](crate::CharacterModel).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ControllerState {
    /// Whether the display is on.
    pub display_on: bool,
    /// Whether it drives two lines.
    pub two_lines: bool,
    /// Whether it takes a byte with each strobe.
    pub eight_bits: bool,
    /// Whether it has had the first nibble of a byte, and waits for the second.
    pub between_nibbles: bool,
    /// The address counter, unless that points into CGRAM or an ST7032's icon RAM.
    pub address: Option<u8>,
    /// How far the display is shifted left, from 0 to 79.
    pub shift: usize,
}

impl Model<CharacterChip> {
    /// The state of controller 0, or of controller 1 if the module has two.
    pub fn controller_state(&self, number: usize) -> Option<ControllerState> {
        let chip = self.chip();
        let port = chip.ports.get(number)?;
        let controller = &port.controller;
        Some(ControllerState {
            display_on: controller.display & 0b100 != 0,
            two_lines: controller.has_two_lines(),
            eight_bits: controller.is_eight_bit(),
            between_nibbles: port.half.is_some(),
            address: (!controller.in_cgram && !controller.is_in_icons())
                .then_some(controller.counter),
            shift: controller.shift,
        })
    }
}

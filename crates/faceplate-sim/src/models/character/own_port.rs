//! The I2C port that some controllers have built in.
//!
//! A write is control bytes and the bytes that they announce. Bit 6 of a control byte chooses the data
//! register. With bit 7 set it announces one byte, and without, all the rest.

use super::controller::Controller;
use crate::bench::Bench;
use crate::models::i2c_slave::Device;

const ONE_BYTE: u8 = 0x80;
const DATA: u8 = 0x40;

#[derive(Debug)]
pub(super) struct OwnPort {
    pub(super) address: u8,
    /// The control byte that holds for the next byte, unless that is one itself.
    pub(super) control: Option<u8>,
}

/// A port on its controller.
pub(super) struct Ported<'a>(pub(super) &'a mut OwnPort, pub(super) &'a mut Controller);

impl Device for Ported<'_> {
    fn addressed(&mut self, address: u8, reading: bool, bench: &mut Bench) -> bool {
        let Self(port, _) = self;
        port.control = None;
        if address == port.address && reading {
            bench.complain("the module's own I2C port cannot be read");
        }
        address == port.address && !reading
    }

    fn receive(&mut self, byte: u8, bench: &mut Bench) {
        let Self(port, controller) = self;
        let Some(control) = port.control else {
            if byte & !(ONE_BYTE | DATA) != 0 {
                bench.complain(format_args!("{byte:02X} is no control byte"));
            }
            return port.control = Some(byte);
        };
        port.control = port.control.filter(|_| control & ONE_BYTE == 0);
        match (controller.takes_a_write(bench), control & DATA != 0) {
            (false, _) => {}
            (true, true) => _ = controller.access(Some(byte), bench),
            (true, false) => controller.instruction(byte, bench),
        }
    }
}

//! The port expanders of backpacks, and how they are wired to the module.

use super::port::{DB0, E, Port, RS, RW};
use crate::bench::Bench;
use crate::models::i2c_slave::Device;

/// The outputs that go to RS, R/W, E, the backlight and DB4 to DB7.
pub(super) type Wiring = [u8; 8];

const BACKLIGHT: usize = 3;

// The MCP23008's registers.
const IODIR: usize = 0x00;
const IOCON: usize = 0x05;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const SEQOP: u8 = 0x20;

#[derive(Debug)]
pub(super) enum Kind {
    Pcf8574 { address: u8 },
    Mcp23008 { address: u8, registers: [u8; OLAT + 1], pointer: Option<usize> },
    Hc595 { shifter: u8, data: bool },
}

#[derive(Debug)]
pub(super) struct Expander {
    pub(super) kind: Kind,
    pub(super) wiring: Wiring,
    /// If not, R/W is grounded, and its output goes to the second E if there is one.
    pub(super) drives_read_write: bool,
    pub(super) outputs: u8,
}

impl Expander {
    pub(super) fn backlight_level(&self) -> bool {
        self.level(BACKLIGHT)
    }

    fn level(&self, signal: usize) -> bool {
        self.outputs >> self.wiring[signal] & 1 != 0
    }

    /// The lines of a controller and their levels, with E last.
    fn lines(&self, controller: usize) -> [(usize, bool); 7] {
        [
            (RS, self.level(0)),
            (RW, self.drives_read_write && self.level(1)),
            (DB0 + 4, self.level(4)),
            (DB0 + 5, self.level(5)),
            (DB0 + 6, self.level(6)),
            (DB0 + 7, self.level(7)),
            (E, self.level(if controller == 0 { 2 } else { 1 })),
        ]
    }

    /// Takes the state of power-on. A 74HC595 has none of its own, and takes `noise`.
    pub(super) fn power_up(&mut self, noise: u8, ports: &mut [Port]) {
        self.outputs = match &mut self.kind {
            Kind::Pcf8574 { .. } => 0xFF,
            Kind::Mcp23008 { registers, .. } => {
                *registers = Default::default();
                registers[IODIR] = 0xFF;
                self.floating()
            }
            Kind::Hc595 { .. } => noise,
        };
        for (controller, port) in ports.iter_mut().enumerate() {
            port.power_up_with(self.lines(controller));
        }
    }

    /// The levels of lines that nothing drives: the module pulls RS and its data lines up.
    fn floating(&self) -> u8 {
        [0, 4, 5, 6, 7].iter().map(|&signal| 1 << self.wiring[signal]).fold(0, |all, bit| all | bit)
    }

    /// All outputs change at once, so E comes first if it falls and last if it rises: either way
    /// the port sees no time between it and the others.
    fn put_out(&mut self, outputs: u8, ports: &mut [Port], bench: &mut Bench) {
        self.outputs = outputs;
        for (controller, port) in ports.iter_mut().enumerate() {
            let lines @ [.., (_, enable)] = self.lines(controller);
            if !enable {
                port.set(E, false, bench);
            }
            lines.into_iter().for_each(|(line, high)| port.set(line, high, bench));
        }
    }
}

/// An expander on its module.
pub(super) struct Backpack<'a> {
    pub(super) expander: &'a mut Expander,
    pub(super) ports: &'a mut [Port],
}

impl Backpack<'_> {
    /// The 74HC595's serial input.
    pub(super) fn set_data(&mut self, high: bool) {
        if let Kind::Hc595 { data, .. } = &mut self.expander.kind {
            *data = high;
        }
    }

    /// A rise of the 74HC595's shift clock.
    pub(super) fn shift(&mut self) {
        if let Kind::Hc595 { shifter, data } = &mut self.expander.kind {
            *shifter = *shifter << 1 | u8::from(*data);
        }
    }

    /// A rise of the 74HC595's storage clock.
    pub(super) fn latch(&mut self, bench: &mut Bench) {
        if let Kind::Hc595 { shifter, .. } = self.expander.kind {
            self.expander.put_out(shifter, self.ports, bench);
        }
    }
}

impl Device for Backpack<'_> {
    fn addressed(&mut self, called: u8, _: bool, _: &mut Bench) -> bool {
        match &mut self.expander.kind {
            Kind::Pcf8574 { address } => called == *address,
            Kind::Mcp23008 { address, pointer, .. } => {
                *pointer = None;
                called == *address
            }
            Kind::Hc595 { .. } => false,
        }
    }

    fn receive(&mut self, byte: u8, bench: &mut Bench) {
        let floating = self.expander.floating();
        let outputs = match &mut self.expander.kind {
            Kind::Mcp23008 { pointer: pointer @ None, .. } => return *pointer = Some(byte.into()),
            Kind::Mcp23008 { registers, pointer: Some(pointer), .. } => {
                let Some(register) =
                    registers.get_mut(if *pointer == GPIO { OLAT } else { *pointer })
                else {
                    return bench
                        .complain(format_args!("the MCP23008 has no register {pointer:02X}"));
                };
                *register = byte;
                if registers[IOCON] & SEQOP == 0 {
                    *pointer = (*pointer + 1) % registers.len();
                }
                registers[OLAT] & !registers[IODIR] | floating & registers[IODIR]
            }
            _ => byte,
        };
        self.expander.put_out(outputs, self.ports, bench);
    }

    fn transmit(&mut self, _: &mut Bench) -> u8 {
        let is_low =
            |bit: &usize| self.ports.iter().any(|port| port.output(DB0 + bit) == Some(false));
        let Expander { outputs, wiring, .. } = *self.expander;
        (4..8).filter(is_low).fold(outputs, |levels, bit| levels & !(1 << wiring[bit]))
    }
}

//! Listens to an I2C bus: which addresses are called, which answer, and which are driven as a
//! display.

use std::collections::BTreeMap;

use super::own_port::OwnPort;
use super::start_up::{FIRST_STROBES, SELECT, has_start_up};
use crate::capture::Sample;
use crate::decode::arguments::Arguments;
use crate::decode::setup::{Bus, WIRINGS};

/// An expander, and its outputs to RS, R/W, E, the backlight and DB4 to DB7.
pub(crate) type Backpack = (Bus, [u8; 8]);

const MCP23008: Backpack = (Bus::Mcp23008, [1, 0, 2, 7, 3, 4, 5, 6]);
/// GPIO and OLAT.
const MCP23008_OUTPUTS: [u8; 2] = [0x09, 0x0A];

/// A chip with registers, as the MCP23017, has them below this.
const END_OF_REGISTERS: u8 = 0x20;

/// Whether a backpack or a module can be strapped to this address.
pub(crate) fn is_usual_address(address: u8) -> bool {
    matches!(address, 0x20..0x28 | 0x38..0x40)
}

/// What a device's bytes would be as the outputs of one backpack.
#[derive(Clone, Default)]
struct Strobes {
    outputs: u8,
    count: u64,
    /// Those at whose end the other lines stood still, as a display needs them to.
    steady: u64,
    first: Vec<u8>,
}

impl Strobes {
    fn put_out(&mut self, outputs: u8, wiring: [u8; 8]) {
        let [select, _, enable, backlight, data @ ..] = wiring;
        let before = std::mem::replace(&mut self.outputs, outputs);
        if (before & !outputs) >> enable & 1 == 0 {
            return;
        }
        self.count += 1;
        self.steady += u64::from((before ^ outputs) & !(1 << backlight) == 1 << enable);
        if self.first.len() < FIRST_STROBES {
            let nibble = data.iter().rev().fold(0, |nibble, bit| nibble << 1 | before >> bit & 1);
            self.first.push(nibble | ((before >> select & 1) * SELECT));
        }
    }

    /// Without a start-up sequence, only the usual addresses count. An output that blinks is no
    /// display either.
    fn are_a_display(&self, is_usual_address: bool) -> bool {
        let is_varied = self.first.windows(2).any(|pair| pair[0] != pair[1]);
        has_start_up(&self.first, u8::MAX) || (is_usual_address && is_varied && self.are_steady())
    }

    fn are_steady(&self) -> bool {
        4 * self.steady >= 3 * self.count
    }
}

#[derive(Clone, Default)]
pub(crate) struct Device {
    pub(crate) calls: u64,
    pub(crate) unanswered: u64,
    pub(crate) first_unanswered_ns: u64,
    /// The writes that it did not answer, after it had answered some call.
    pub(crate) missed: u64,
    /// Whether it has taken any byte after its address.
    pub(crate) has_traffic: bool,
    /// Whether a write began with what cannot be the number of a register.
    lacks_registers: bool,
    /// For each of the log's backpacks.
    strobes: Vec<Strobes>,
    pub(crate) own_port: OwnPort,
}

impl Device {
    fn call(&mut self, is_write: bool, is_answered: bool, ns: u64) {
        if !is_answered {
            if self.unanswered == 0 {
                self.first_unanswered_ns = ns;
            }
            self.missed += u64::from(is_write && self.calls > self.unanswered);
            self.unanswered += 1;
        }
        self.calls += 1;
        self.own_port.begin_message();
    }
}

/// A message from its start on.
#[derive(Clone, Default)]
struct Message {
    clocks: u64,
    shifter: u8,
    /// The address, if it was acknowledged for a write, and the first byte after it.
    listener: Option<u8>,
    register: Option<u8>,
}

#[derive(Clone)]
pub(crate) struct I2cLog {
    /// The bits of SCL and SDA in the samples.
    pub(crate) lines: [usize; 2],
    backpacks: Vec<Backpack>,
    levels: [bool; 2],
    message: Option<Message>,
    /// The messages that ended after whole bytes, less those that did not.
    whole_messages: i64,
    pub(crate) devices: BTreeMap<u8, Device>,
}

impl I2cLog {
    pub(crate) fn new(arguments: &Arguments, lines: [usize; 2]) -> Self {
        let wirings = arguments.wiring.as_ref().map_or(&WIRINGS[..], std::slice::from_ref);
        let backpacks = wirings.iter().map(|&wiring| (Bus::Pcf8574, wiring)).chain([MCP23008]);
        let backpacks =
            backpacks.filter(|(bus, _)| Bus::of(arguments.chip).contains(bus)).collect();
        let (levels, devices) = ([false; 2], BTreeMap::new());
        Self { lines, backpacks, levels, message: None, whole_messages: 0, devices }
    }

    pub(crate) fn see(&mut self, sample: Sample) {
        let levels = self.lines.map(|bit| sample.levels >> bit & 1 != 0);
        match (std::mem::replace(&mut self.levels, levels), levels) {
            ([false, _], [true, sda]) => self.clock(sda, sample.ns),
            ([true, before], [true, sda]) if sda != before => {
                if let Some(Message { clocks, .. }) = self.message {
                    // A stop or a repeated start takes a clock of its own.
                    self.whole_messages += if clocks > 1 && clocks % 9 == 1 { 1 } else { -1 };
                }
                self.message = (!sda).then(Message::default);
            }
            _ => {}
        }
    }

    fn clock(&mut self, sda: bool, ns: u64) {
        let Some(message) = &mut self.message else { return };
        message.clocks += 1;
        let byte = message.shifter;
        if message.clocks % 9 != 0 {
            message.shifter = byte << 1 | u8::from(sda);
        } else if message.clocks == 9 {
            let device = self.devices.entry(byte >> 1).or_default();
            device.strobes.resize(self.backpacks.len(), Strobes::default());
            device.call(byte & 1 == 0, !sda, ns);
            message.listener = (!sda && byte & 1 == 0).then_some(byte >> 1);
        } else if let Some(device) = message.listener.and_then(|at| self.devices.get_mut(&at)) {
            let sets_mcp23008 = message.register.is_some_and(|at| MCP23008_OUTPUTS.contains(&at));
            device.lacks_registers |= *message.register.get_or_insert(byte) >= END_OF_REGISTERS;
            device.has_traffic = true;
            device.own_port.receive(byte);
            for (strobes, &(bus, wiring)) in device.strobes.iter_mut().zip(&self.backpacks) {
                if bus == Bus::Pcf8574 || sets_mcp23008 {
                    strobes.put_out(byte, wiring);
                }
            }
        }
    }

    /// Whether its two channels behave as SCL and SDA.
    pub(crate) fn is_i2c(&self) -> bool {
        self.whole_messages > 0
    }

    /// Each address and backpack whose traffic is a display's, or every one that it can be at a
    /// `given` address. A module with a port of its own counts as a backpack with the usual wiring.
    pub(crate) fn displays(&self, given: Option<u8>) -> Vec<(u8, Backpack)> {
        let mut displays = Vec::new();
        for (&address, device) in self.devices.iter().rev() {
            if self.backpacks.is_empty() || given.is_some_and(|given| given != address) {
                continue;
            }
            if device.own_port.is_well_formed() {
                if given.is_some() || device.own_port.is_a_display(address) {
                    displays.push((address, (Bus::Module, WIRINGS[0])));
                }
                continue;
            }
            for (strobes, &backpack @ (bus, _)) in device.strobes.iter().zip(&self.backpacks) {
                let is_usual = is_usual_address(address) && (bus == Bus::Pcf8574 || address < 0x28);
                // The numbers of registers can pass for a start-up sequence.
                let fits = bus != Bus::Pcf8574 || device.lacks_registers || strobes.are_steady();
                if fits && (given.is_some() || strobes.are_a_display(is_usual)) {
                    displays.push((address, backpack));
                }
            }
        }
        displays
    }
}

//! Listens to an I2C bus: which addresses are called, which answer, and which are driven as a
//! display.

use std::collections::BTreeMap;

use super::own_port::OwnPort;
use super::pins::{MCP23008_WIRING, PinLog};
use crate::capture::Sample;
use crate::decode::arguments::Arguments;
use crate::decode::setup::{Bus, Setup, WIRINGS};

/// An expander, and its outputs to RS, R/W, E, the backlight and DB4 to DB7.
pub(crate) type Backpack = (Bus, [u8; 8]);

const MCP23008: Backpack = (Bus::Mcp23008, MCP23008_WIRING);
/// GPIO and OLAT.
const MCP23008_OUTPUTS: [u8; 2] = [0x09, 0x0A];

/// A chip with registers, as the MCP23017, has them below this.
const END_OF_REGISTERS: u8 = 0x20;

/// Whether a backpack or a module can be strapped to this address.
pub(crate) fn is_usual_address(address: u8) -> bool {
    matches!(address, 0x20..0x28 | 0x38..0x40)
}

/// Without a start-up sequence, only the usual addresses count.
fn is_a_display(pins: &PinLog, bus: Bus, address: u8) -> bool {
    let is_usual = is_usual_address(address) && (bus == Bus::Pcf8574 || address < 0x28);
    pins.has_start_up()
        || (pins.is_steady() && pins.is_varied() && (is_usual || pins.has_spoilt_start_up()))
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
    /// What its bytes would be as the outputs of each of the log's backpacks.
    pins: Vec<PinLog>,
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
            if device.pins.is_empty() {
                let logs =
                    self.backpacks.iter().map(|&(bus, wiring)| PinLog::of_backpack(bus, wiring));
                device.pins = logs.collect();
            }
            device.call(byte & 1 == 0, !sda, ns);
            message.listener = (!sda && byte & 1 == 0).then_some(byte >> 1);
        } else if let Some(device) = message.listener.and_then(|at| self.devices.get_mut(&at)) {
            let sets_mcp23008 = message.register.is_some_and(|at| MCP23008_OUTPUTS.contains(&at));
            device.lacks_registers |= *message.register.get_or_insert(byte) >= END_OF_REGISTERS;
            device.has_traffic = true;
            device.own_port.receive(byte);
            for (pins, &(bus, _)) in device.pins.iter_mut().zip(&self.backpacks) {
                if bus == Bus::Pcf8574 || sets_mcp23008 {
                    pins.see(byte.into());
                }
            }
        }
    }

    /// Whether its two channels behave as SCL and SDA.
    pub(crate) fn is_i2c(&self) -> bool {
        self.whole_messages > 0
    }

    /// The pins of the backpack that a setup has, if it has one.
    pub(crate) fn pins(&self, setup: &Setup) -> Option<&PinLog> {
        let is_its = |&(bus, wiring): &Backpack| {
            bus == setup.hookup.bus && (bus != Bus::Pcf8574 || wiring == setup.wiring)
        };
        self.devices.get(&setup.address)?.pins.get(self.backpacks.iter().position(is_its)?)
    }

    /// The pins of a backpack that keeps every write from its display, and those that are to blame.
    pub(crate) fn held_against_writes(&self, given: Option<u8>) -> Option<(&PinLog, u16)> {
        let asked_for =
            self.devices.iter().filter(|(address, _)| given.is_none_or(|given| given == **address));
        asked_for.filter(|(_, device)| !device.own_port.is_well_formed()).find_map(
            |(&address, device)| {
                device.pins.iter().zip(&self.backpacks).find_map(|(pins, &(bus, _))| {
                    Some((pins, pins.held_against_writes(is_a_display(pins, bus, address))?))
                })
            },
        )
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
            for (pins, &backpack @ (bus, _)) in device.pins.iter().zip(&self.backpacks) {
                // The numbers of registers can pass for levels, and levels for those.
                let fits = match bus {
                    Bus::Pcf8574 => device.lacks_registers || pins.is_steady(),
                    _ => !device.lacks_registers,
                };
                if fits && (given.is_some() || is_a_display(pins, bus, address)) {
                    displays.push((address, backpack));
                }
            }
        }
        displays
    }
}

//! Each instruction in words.

use faceplate_sim::Transfer;

use crate::chip_name::ChipName;
use crate::decode::setup::{Bus, Reading};

pub(crate) const READ_KEYS: &str = "read keys";
pub(crate) const READ_ENCODER: &str = "read encoder";

pub(crate) struct Words {
    chip: ChipName,
    bus: Bus,
    /// Whether an ML9040's data goes to CGRAM, or an ST7032's to its icons.
    in_cgram: bool,
    /// Whether an ST7032's extended instructions are chosen.
    is_extended: bool,
}

fn choose(byte: u8, bit: u8, set: &'static str, clear: &'static str) -> &'static str {
    if byte >> bit & 1 != 0 { set } else { clear }
}

fn reversed_if(reverse: bool, byte: u8) -> u8 {
    if reverse { byte.reverse_bits() } else { byte }
}

/// A bitmap chip's start byte and the rest, as the chip understands them.
pub(crate) fn frame(readings: &[Reading], transfer: &Transfer) -> Option<(u8, Vec<u8>)> {
    let Transfer::Spi(bytes) = transfer else { return None };
    let mut bytes =
        bytes.iter().map(|&byte| reversed_if(readings.contains(&Reading::LsbFirst), byte));
    Some((bytes.next()?, bytes.collect()))
}

/// What a start byte does, if it is not the write of a register.
pub(crate) fn access(chip: ChipName, readings: &[Reading], start: u8) -> Option<&'static str> {
    let is_ml9090a = matches!(chip, ChipName::Ml9090a01 | ChipName::Ml9090a02);
    match (is_ml9090a || readings.contains(&Reading::Ml9090aStartBytes), start) {
        (true, 0xE1) | (false, 0xC1) => Some("write RAM"),
        (true, 0xF1) | (false, 0xE1) => Some("read RAM"),
        (true, 0xD0) | (false, 0xE0) => Some(READ_KEYS),
        (_, 0xEA) if !is_ml9090a => Some(READ_ENCODER),
        _ => None,
    }
}

enum Part {
    /// With its highest bit at the top.
    Command(u8),
    /// So many bytes.
    Data(usize),
}

/// After its address, an ML9489's message is control bytes, each with one byte or with all the
/// rest.
fn parts(readings: &[Reading], message: &[u8]) -> Vec<Part> {
    let (mut parts, mut rest) = (Vec::new(), message.get(1..).unwrap_or_default());
    while let [control, after @ ..] = rest {
        let payload;
        (payload, rest) =
            after.split_at(if control & 0x80 != 0 { after.len().min(1) } else { after.len() });
        let command =
            |&byte| Part::Command(reversed_if(readings.contains(&Reading::CommandsC0First), byte));
        match control & 0x40 {
            0 => parts.extend(payload.iter().map(command)),
            _ => parts.push(Part::Data(payload.len())),
        }
    }
    parts
}

/// Whether a transfer turns a bitmap or segment chip's display on, or off.
pub(crate) fn display_switch(readings: &[Reading], transfer: &Transfer) -> Option<bool> {
    let switch = |command: u8| (command >> 5 == 0b101).then_some(command & 0x10 != 0);
    match transfer {
        Transfer::Load(bytes) => switch(bytes.last()?.reverse_bits()),
        Transfer::I2c(bytes) => parts(readings, bytes).iter().rev().find_map(|part| match part {
            Part::Command(command) => switch(*command),
            Part::Data(_) => None,
        }),
        _ => match frame(readings, transfer)? {
            (0xC9, rest) => Some(rest.first()? & 1 != 0),
            _ => None,
        },
    }
}

impl Words {
    pub(crate) fn new(chip: ChipName, bus: Bus) -> Self {
        Self { chip, bus, in_cgram: false, is_extended: false }
    }

    pub(crate) fn of(&mut self, readings: &[Reading], transfer: &Transfer) -> String {
        match transfer {
            &Transfer::Instruction(code) => self.instruction(code),
            Transfer::Data(row) if self.in_cgram => {
                let dots = (0..5).rev().map(|bit| choose(*row, bit, "#", "."));
                format!("write the dots {}", dots.collect::<String>())
            }
            &Transfer::Data(code @ 0x20..0x7E) => format!("write {:?}", char::from(code)),
            Transfer::Data(code @ 0..16) => format!("write own character {}", code & 7),
            Transfer::Data(code) => format!("write the ROM's character {code:02X}"),
            // The command comes last, from C0.
            Transfer::Load(bytes) => {
                bytes.last().map_or("nothing".into(), |last| self.command(last.reverse_bits()))
            }
            Transfer::I2c(bytes) => self.message(readings, bytes),
            _ => frame(readings, transfer)
                .map_or(String::new(), |(start, rest)| self.register(readings, start, &rest)),
        }
    }

    fn instruction(&mut self, code: u8) -> String {
        let bit = |bit, set, clear| choose(code, bit, set, clear);
        match code {
            0x20..0x40 => self.is_extended = self.bus == Bus::Module && code & 1 != 0,
            0x10..0x20 | 0x40..0x80 if self.is_extended => return self.extended_instruction(code),
            _ => {}
        }
        self.in_cgram = matches!(code, 0x40..0x80) || (self.in_cgram && matches!(code, 0x04..0x40));
        match code {
            0x00 => "no instruction".into(),
            0x01 => "clear the display".into(),
            0x02..0x04 => "return home".into(),
            0x04..0x08 => format!(
                "entry mode: {}{}",
                bit(1, "rightward", "leftward"),
                bit(0, ", shifting the display", "")
            ),
            0x08..0x10 => format!(
                "display {}, cursor {}, blink {}",
                bit(2, "on", "off"),
                bit(1, "on", "off"),
                bit(0, "on", "off")
            ),
            0x10..0x20 => format!(
                "{} {}",
                bit(3, "shift the display", "move the cursor"),
                bit(2, "right", "left")
            ),
            0x20..0x40 => format!(
                "function set: {} bits, {}, {} font{}",
                bit(4, "8", "4"),
                bit(3, "2 lines", "1 line"),
                bit(2, "5 x 10", "5 x 7"),
                if self.is_extended { ", extended instructions" } else { "" }
            ),
            0x40..0x80 => format!("go to row {} of own character {}", code & 7, code >> 3 & 7),
            0x80.. => format!("go to address {:02X}", code & 0x7F),
        }
    }

    fn extended_instruction(&mut self, code: u8) -> String {
        let switch = |bit| choose(code, bit, "on", "off");
        self.in_cgram |= code >> 4 == 4;
        match code >> 4 {
            1 => format!("bias 1/{}, oscillator {}", choose(code, 3, "4", "5"), code & 7),
            4 => format!("go to icon {}", code & 15),
            5 => format!(
                "icons {}, booster {}, high bits of the contrast = {}",
                switch(3),
                switch(2),
                code & 3
            ),
            6 => format!("voltage follower {}, ratio {}", switch(3), code & 7),
            _ => format!("low bits of the contrast = {}", code & 15),
        }
    }

    fn register(&self, readings: &[Reading], start: u8, rest: &[u8]) -> String {
        if let Some(access) = access(self.chip, readings, start) {
            return format!("{access}, {} byte(s)", rest.len());
        }
        let Some(&value) = rest.first() else { return "a start byte without data".into() };
        let bit = |bit, set, clear| choose(value, bit, set, clear);
        match start {
            0xC2 => format!("X = {}", value & 15),
            0xC3 => format!("Y = {}", value & 31),
            0xC4..=0xC7 => format!("port {} = {value:02X}", char::from(b'A' + (start - 0xC4))),
            0xC8 => format!(
                "control 1: count in {}, {}-bit words, {} commons{}, {} ms key scan",
                bit(7, "X", "Y"),
                bit(6, "6", "8"),
                (value & 3).min(2) + if self.chip == ChipName::Ml9090a02 { 16 } else { 8 },
                bit(4, " upside down", ""),
                bit(5, "10", "5"),
            ),
            0xC9 => {
                format!("control 2: display {}{}", bit(0, "on", "off"), bit(1, ", standby", ""))
            }
            0xCB => format!("contrast = {}", value & 15),
            0xCC..=0xCE => format!("PWM {} = {value}", start - 0xCC),
            _ => "no instruction".into(),
        }
    }

    /// Takes a segment chip's command with its highest bit at the top.
    fn command(&self, command: u8) -> String {
        match (self.chip == ChipName::Ml9477, command >> 4) {
            (_, 0b1010) => "display off".into(),
            (_, 0b1011) => "display on".into(),
            (true, 0b0010) => format!("write COM{}", (command >> 2 & 3) + 1),
            (false, 0b1100..) => {
                format!("write COM{} of chip {}", (command & 3) + 1, command >> 2 & 7)
            }
            (false, rate @ 0b0100..=0b0111) => format!("frame rate {} Hz", 130 + 20 * (rate & 3)),
            _ => "a disabled command".into(),
        }
    }

    fn message(&self, readings: &[Reading], bytes: &[u8]) -> String {
        let parts = parts(readings, bytes).into_iter().map(|part| match part {
            Part::Command(command) => self.command(command),
            Part::Data(length) => format!("{length} byte(s) of data"),
        });
        let parts: Vec<String> = parts.collect();
        if parts.is_empty() { "nothing".into() } else { parts.join(", ") }
    }
}

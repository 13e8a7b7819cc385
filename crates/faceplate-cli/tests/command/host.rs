//! Firmware other than ours, right or wrong, which sets an HD44780's lines by hand.

use crate::support::{Trace, file, run};

pub struct Host {
    pub trace: Trace,
    now_ns: u64,
    /// The PCF8574 that is written to. Without one the bus is parallel.
    pub address: Option<u8>,
    pub is_acknowledged: bool,
    pub backlight: bool,
    pub between_nibbles_us: u64,
}

impl Host {
    fn new(names: &[&str], address: Option<u8>) -> Self {
        let rows = vec![(0, vec![address.is_some(); names.len()])];
        let trace = Trace { names: names.iter().map(|&name| name.into()).collect(), rows };
        Self {
            trace,
            now_ns: 50_000_000,
            address,
            is_acknowledged: true,
            backlight: true,
            between_nibbles_us: 50,
        }
    }

    pub fn parallel() -> Self {
        Self::new(&["RS", "E", "D4", "D5", "D6", "D7"], None)
    }

    pub fn backpack(address: u8) -> Self {
        Self::new(&["SCL", "SDA"], Some(address))
    }

    pub fn wait_us(&mut self, us: u64) -> &mut Self {
        self.now_ns += 1000 * us;
        self
    }

    /// Sets all lines, from bit 0, for 5 us.
    fn set(&mut self, levels: u8) {
        let levels = (0..self.trace.names.len()).map(|bit| levels >> bit & 1 != 0);
        self.trace.rows.push((self.now_ns, levels.collect()));
        self.wait_us(5);
    }

    /// One I2C write.
    pub fn message(&mut self, address: u8, bytes: &[u8]) -> &mut Self {
        self.set(0b01);
        for byte in [address << 1].iter().chain(bytes) {
            let bits = (0..8).rev().map(|bit| byte >> bit & 1);
            for sda in bits.chain([u8::from(!self.is_acknowledged)]) {
                [sda << 1, sda << 1 | 1].into_iter().for_each(|levels| self.set(levels));
            }
        }
        [0b00, 0b01, 0b11].into_iter().for_each(|levels| self.set(levels));
        self
    }

    pub fn nibble(&mut self, is_data: bool, nibble: u8) -> &mut Self {
        let select = u8::from(is_data);
        let Some(address) = self.address else {
            [0, 2, 0].into_iter().for_each(|enable| self.set(nibble << 2 | enable | select));
            return self;
        };
        let outputs = nibble << 4 | u8::from(self.backlight) << 3 | select;
        self.message(address, &[outputs, outputs | 4, outputs])
    }

    fn byte(&mut self, is_data: bool, byte: u8) -> &mut Self {
        self.nibble(is_data, byte >> 4);
        self.wait_us(self.between_nibbles_us).nibble(is_data, byte & 15).wait_us(100)
    }

    /// With no more than the usual wait, whatever the instruction.
    pub fn hurried(&mut self, instruction: u8) -> &mut Self {
        self.byte(false, instruction)
    }

    pub fn instructions(&mut self, codes: &[u8]) -> &mut Self {
        codes.iter().fold(self, |host, &code| host.hurried(code).wait_us(2000))
    }

    pub fn print(&mut self, text: &str) -> &mut Self {
        text.bytes().fold(self, |host, code| host.byte(true, code))
    }

    /// The datasheet's way to four bits, and nothing more.
    pub fn wake(&mut self) -> &mut Self {
        [3, 3, 3, 2].into_iter().fold(self, |host, nibble| host.nibble(false, nibble).wait_us(5000))
    }

    pub fn start_up(&mut self) -> &mut Self {
        self.wake().instructions(&[0x28, 0x0C, 0x01, 0x06])
    }

    /// The capture, which goes on for a while after the last change.
    pub fn capture(&self) -> Trace {
        let mut trace = self.trace.clone();
        trace.rows.push((self.now_ns + 100_000_000, trace.rows.last().unwrap().1.clone()));
        trace
    }
}

/// Decodes a file for the ML9040, and returns the notes and then the output.
#[track_caller]
pub fn decode(name: &str, contents: impl AsRef<[u8]>, flags: &str) -> String {
    let (code, out, notes) = run(&format!("decode --chip ml9040 {flags} {}", file(name, contents)));
    assert_eq!(code, 0, "{name} {flags}: {notes}");
    notes + &out
}

#[track_caller]
pub fn refusal(name: &str, contents: impl AsRef<[u8]>, flags: &str) -> String {
    let (code, out, errors) =
        run(&format!("decode --chip ml9040 {flags} {}", file(name, contents)));
    assert_eq!((code, out.as_str()), (1, ""), "{name} {flags}: {errors}");
    errors
}

pub const HI: &str = "|Hi              |\n|                |\n";

/// A sound start, and `Hi`.
pub fn hi(mut host: Host) -> Trace {
    host.start_up().print("Hi").capture()
}

/// RS, E, and DB0 to DB7.
pub fn eight_bits(instructions: &[u8], text: &str) -> Trace {
    let writes = instructions.iter().map(|&code| (false, code));
    let mut rows = vec![(0, vec![false; 10])];
    for ((select, byte), at) in writes.chain(text.bytes().map(|code| (true, code))).zip(10..) {
        for (enable, step) in [false, true, false].into_iter().zip(0..) {
            let data = (0..8).map(|bit| byte >> bit & 1 != 0);
            let levels = [select, enable].into_iter().chain(data).collect();
            rows.push((5_000_000 * at + 2000 * step, levels));
        }
    }
    Trace { names: vec![], rows }
}

/// Shifts each state of a 4-bit bus into Adafruit's backpack.
pub fn hc595(pins: Trace) -> Trace {
    let mut rows = Vec::new();
    for (ns, lines) in pins.rows {
        let [select, enable, db4, db5, db6, db7] = lines[..] else { unreachable!() };
        let outputs = [true, db4, db5, db6, db7, enable, select, false];
        let shifted =
            outputs.into_iter().flat_map(|data| [[false, false, data], [false, true, data]]);
        let steps = shifted.chain([[true, false, false], [false; 3]]).zip(0..);
        rows.extend(steps.map(|(levels, step)| (ns + 250 * step, levels.to_vec())));
    }
    Trace { names: vec![], rows }
}

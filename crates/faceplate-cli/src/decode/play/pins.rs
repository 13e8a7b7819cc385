//! What an ML9040's pins do, on whichever bus, before any model has made sense of it.

use super::start_up::{FIRST_STROBES, has_start_up, opening};
use crate::capture::Sample;
use crate::decode::setup::{Bus, Hookup};

/// The pins, by their bits in a `u16`.
pub(crate) const NAMES: [&str; 12] =
    ["DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "E2"];
pub(super) const DATA: u16 = 0xFF;
pub(super) const RS: u16 = 1 << 8;
pub(super) const RW: u16 = 1 << 9;
pub(super) const E: u16 = 1 << 10;
pub(super) const E2: u16 = 1 << 11;

/// The outputs to RS, the spare, E, the backlight and DB4 to DB7 on Adafruit's backpack.
pub(super) const MCP23008_WIRING: [u8; 8] = [1, 0, 2, 7, 3, 4, 5, 6];
const HC595_WIRING: [u8; 8] = [1, 0, 2, 7, 6, 5, 4, 3];

const MOST_WRITES: usize = 4096;

/// DB4 to DB7, with RS above them.
fn nibble(pins: u16) -> u8 {
    (pins >> 4) as u8 & 0x1F
}

/// Which of some pins have been seen at which level.
#[derive(Clone, Copy, Default)]
pub(super) struct Seen {
    pub(super) high: u16,
    low: u16,
}

impl Seen {
    fn add(&mut self, pins: u16) {
        self.high |= pins;
        self.low |= !pins;
    }

    pub(super) fn moved(self) -> u16 {
        self.high & self.low
    }
}

#[derive(Clone)]
pub(crate) struct PinLog {
    /// Each pin that there is, with its channel or its output of the expander.
    pub(crate) wires: Vec<(u16, usize)>,
    pub(crate) is_on_backpack: bool,
    last: u16,
    /// Whether E has risen, which it has not if it is high from the start.
    has_risen: bool,
    pub(super) ever: Seen,
    pub(super) in_writes: Seen,
    in_strobes: Seen,
    strobes: u64,
    /// Those at whose end the other lines stood still, as a display needs them to.
    steady_strobes: u64,
    /// The pins at the first writes.
    pub(super) writes: Vec<u16>,
    /// The first nibbles other than 0 that were set, whether or not E took them.
    settings: Vec<u8>,
}

impl PinLog {
    fn new(wires: Vec<(u16, usize)>, is_on_backpack: bool) -> Self {
        Self {
            wires,
            is_on_backpack,
            last: if is_on_backpack { 0 } else { E },
            has_risen: false,
            ever: Seen::default(),
            in_writes: Seen::default(),
            in_strobes: Seen::default(),
            strobes: 0,
            steady_strobes: 0,
            writes: Vec::new(),
            settings: Vec::new(),
        }
    }

    /// Only a PCF8574 has an output for R/W. That of the others can go to a second E.
    pub(super) fn of_backpack(bus: Bus, wiring: [u8; 8]) -> Self {
        let [select, spare, enable, _, data @ ..] = wiring.map(usize::from);
        let spare = (if bus == Bus::Pcf8574 { RW } else { E2 }, spare);
        let data = (4..8).map(|bit| 1 << bit).zip(data);
        Self::new(data.chain([(RS, select), spare, (E, enable)]).collect(), true)
    }

    /// Takes the levels of all channels, or of all outputs.
    pub(super) fn see(&mut self, levels: u64) {
        let high = self.wires.iter().filter(|(_, from)| levels >> from & 1 != 0);
        let pins = high.fold(0, |pins, (pin, _)| pins | pin);
        let before = std::mem::replace(&mut self.last, pins);
        self.ever.add(pins);
        let is_new = nibble(pins) != 0 && self.settings.last() != Some(&nibble(pins));
        if is_new && self.settings.len() < FIRST_STROBES {
            self.settings.push(nibble(pins));
        }
        self.has_risen |= !before & pins & E != 0;
        if self.has_risen && before & !pins & E != 0 {
            self.strobe(before, before ^ pins == E);
        }
    }

    fn strobe(&mut self, pins: u16, is_steady: bool) {
        self.strobes += 1;
        self.steady_strobes += u64::from(is_steady);
        self.in_strobes.add(pins);
        if pins & RW == 0 {
            self.in_writes.add(pins);
            if self.writes.len() < MOST_WRITES {
                self.writes.push(pins & (RS | DATA));
            }
        }
    }

    /// The pins that there are.
    pub(super) fn pins(&self) -> u16 {
        self.wires.iter().fold(0, |pins, (pin, _)| pins | pin)
    }

    pub(super) fn is_steady(&self) -> bool {
        4 * self.steady_strobes >= 3 * self.strobes
    }

    /// An output that blinks has strobes too, but they are all alike.
    pub(super) fn is_varied(&self) -> bool {
        self.in_strobes.moved() & (RS | DATA) != 0
    }

    /// Whether the writes begin with the start-up sequence of a 4-bit bus.
    pub(super) fn has_start_up(&self) -> bool {
        has_start_up(&Vec::from_iter(self.writes.iter().map(|&pins| nibble(pins))), u8::MAX)
    }

    /// Whether the data lines go through that sequence, whatever E and R/W do.
    pub(super) fn sets_start_up(&self) -> bool {
        let settings = opening(&self.settings, u8::MAX);
        settings.starts_with(&[2, 8])
            || settings.windows(3).any(|run| matches!(run, [3, 2, 6 | 8 | 12]))
    }
}

/// Fills a [`PinLog`] from the samples of a parallel bus or a 74HC595.
pub(crate) struct Tap {
    pub(crate) log: PinLog,
    /// The channels of a 74HC595's CLOCK, DATA and LATCH.
    serial: Option<[usize; 3]>,
    last: u64,
    shifter: u8,
}

impl Tap {
    pub(crate) fn of(hookup: &Hookup) -> Option<Self> {
        let channel = |line| hookup.channel(line);
        let (log, serial) = match hookup.bus {
            Bus::Parallel => {
                let wires =
                    (0..).zip(NAMES).filter_map(|(bit, line)| Some((1 << bit, channel(line)?)));
                (PinLog::new(wires.collect(), false), None)
            }
            Bus::Hc595 => (
                PinLog::of_backpack(Bus::Hc595, HC595_WIRING),
                Some([channel("CLOCK")?, channel("DATA")?, channel("LATCH")?]),
            ),
            _ => return None,
        };
        Some(Self { log, serial, last: u64::MAX, shifter: 0 })
    }

    pub(crate) fn see(&mut self, Sample { levels, .. }: Sample) {
        let Some([clock, data, latch]) = self.serial else { return self.log.see(levels) };
        let risen = !std::mem::replace(&mut self.last, levels) & levels;
        if risen >> clock & 1 != 0 {
            self.shifter = self.shifter << 1 | (levels >> data & 1) as u8;
        }
        if risen >> latch & 1 != 0 {
            self.log.see(self.shifter.into());
        }
    }

    pub(crate) fn log_of(hookup: &Hookup, stretch: &[Sample]) -> Option<PinLog> {
        let mut tap = Self::of(hookup)?;
        stretch.iter().for_each(|&sample| tap.see(sample));
        Some(tap.log)
    }
}

//! The key scanner and the encoder counter.

use super::variant::Variant;
use crate::bench::Bench;

#[derive(Debug, Default)]
pub(super) struct Scanner {
    /// The switches that are closed, a byte for each row.
    pub(super) closed: [u8; 6],
    /// When the current scan began, while there is one.
    scan_began_ns: Option<u64>,
    /// The ML9090A ignores keys until then.
    deaf_until_ns: u64,
    /// Meanwhile so many more rows read as noise: two whole reads, since three are said to do.
    unstable_rows: u8,
    previous_scan: [u8; 6],
    register: [u8; 6],
    key_request: bool,
    pub(super) next_row: usize,
    count: i8,
    knob_request: bool,
}

impl Scanner {
    pub(super) fn reset(&mut self) {
        *self = Self { closed: self.closed, ..Self::default() };
    }

    pub(super) fn request(&self) -> bool {
        self.key_request || self.knob_request
    }

    /// Without diodes, a row that is pulled low reaches other rows through closed switches.
    fn sensed(&self) -> [u8; 6] {
        self.closed.map(|mut columns| {
            for _ in 0..self.closed.len() {
                columns = self
                    .closed
                    .iter()
                    .filter(|&&row| row & columns != 0)
                    .fold(columns, |all, row| all | row);
            }
            columns
        })
    }

    /// Runs the scans that have ended by `now_ns`, and starts one if a key is down.
    pub(super) fn settle(&mut self, variant: Variant, period_ns: u64, now_ns: u64) {
        while let Some(ended) =
            self.scan_began_ns.map(|began| began + period_ns).filter(|&end| end <= now_ns)
        {
            let scan = self.sensed();
            let (open, confirmed) = (scan == [0; 6], scan == self.previous_scan);
            (self.previous_scan, self.scan_began_ns) = (scan, Some(ended));
            if confirmed || (open && !variant.is_ml9092()) {
                self.unstable_rows = if open && self.key_request { 10 } else { 0 };
                (self.register, self.key_request) = (scan, !open);
                if open {
                    self.scan_began_ns = None;
                    self.deaf_until_ns =
                        if variant.is_ml9092() { 0 } else { ended + period_ns * 4800 / 3780 };
                } else {
                    // Every later scan finds the same.
                    self.scan_began_ns = Some(now_ns - (now_ns - ended) % period_ns);
                }
            }
        }
        if self.scan_began_ns.is_none() && self.closed != [0; 6] {
            self.scan_began_ns = Some(now_ns.max(self.deaf_until_ns));
        }
    }

    pub(super) fn read_row(&mut self, rows: usize, bench: &mut Bench) -> u8 {
        let row = self.next_row;
        self.next_row = (row + 1) % rows;
        let unstable = self.unstable_rows > 0 && bench.now_ns < self.deaf_until_ns;
        self.unstable_rows = self.unstable_rows.saturating_sub(1);
        (row as u8) << 5 | if unstable { bench.noise.u8(..32) } else { self.register[row] }
    }

    pub(super) fn turn(&mut self, steps: i32) {
        self.count = i32::from(self.count).saturating_add(steps).clamp(-8, 7) as i8;
        self.knob_request |= steps != 0;
    }

    pub(super) fn read_count(&mut self) -> u8 {
        self.knob_request = false;
        std::mem::take(&mut self.count).cast_unsigned()
    }
}

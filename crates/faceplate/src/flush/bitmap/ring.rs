//! The words that must be written, in the order in which the address counter visits them.

/// X, Y and the start byte of a RAM write: what a new burst costs before its first word.
pub(super) const BURST_OVERHEAD: u32 = 5;

/// One bit for each word of RAM. The address counter runs on from the last word to the first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ring {
    bits: [u32; 8],
    len: u32,
}

/// What writing a ring costs, and a place where no burst is under way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Estimate {
    pub(super) bytes: u32,
    pub(super) start: u32,
}

impl Ring {
    pub(super) fn new(len: u32) -> Self {
        Self { bits: [0; 8], len }
    }

    pub(super) fn len(&self) -> u32 {
        self.len
    }

    pub(super) fn insert(&mut self, at: u32) {
        self.merge(at / 32, 1 << (at % 32));
    }

    /// Inserts up to 16 neighbours, the first in bit 0 of `run`.
    pub(super) fn insert_run(&mut self, at: u32, run: u32) {
        self.merge(at / 32, run << (at % 32));
        self.merge(at / 32 + 1, run >> 1 >> (31 - at % 32));
    }

    fn merge(&mut self, index: u32, bits: u32) {
        if let Some(word) = self.bits.get_mut(index as usize % 8) {
            *word |= bits;
        }
    }

    /// The bits from `at` to the end of its `u32`.
    fn tail(&self, at: u32) -> u32 {
        self.bits.get(at as usize / 32 % 8).map_or(0, |word| word >> (at % 32))
    }

    /// The first member at or after `from` and before `end`. Positions may run once round the ring.
    pub(super) fn next(&self, mut from: u32, end: u32) -> Option<u32> {
        while from < end {
            let at = if from < self.len { from } else { from - self.len };
            let mut bits = self.tail(at);
            if bits == 0 {
                from += (32 - at % 32).min(self.len - at);
                continue;
            }
            while bits & 1 == 0 {
                (bits, from) = (bits >> 1, from + 1);
            }
            break;
        }
        (from < end).then_some(from)
    }

    /// A gap costs its own length if it is bridged and a new burst if not. So the cheapest plan
    /// costs one byte for each member and for each of the five places after one: a smear and a
    /// count. If that covers the whole ring, one gap must still be opened, and the widest is best.
    pub(super) fn estimate(&self) -> Estimate {
        let mut reach = BURST_OVERHEAD;
        loop {
            let (covered, hole) = self.cover(reach);
            match hole {
                Some(start) if reach == BURST_OVERHEAD => {
                    return Estimate { bytes: covered, start };
                }
                Some(start) => {
                    return Estimate { bytes: self.len + BURST_OVERHEAD - reach - 1, start };
                }
                None if reach == 0 => {
                    return Estimate { bytes: self.len + BURST_OVERHEAD, start: 0 };
                }
                None => reach -= 1,
            }
        }
    }

    /// Counts the places at most `reach` (0 to 5) after a member, and finds one that is not.
    fn cover(&self, reach: u32) -> (u32, Option<u32>) {
        let (first, second, third) = (reach.min(1), reach / 2, reach.saturating_sub(1) / 2);
        let smear = |mut bits: u32| {
            bits |= bits << first;
            bits |= bits << second;
            bits | bits << third
        };
        let last_five = self.len - 5;
        let mut before = self.tail(last_five);
        if last_five % 32 > 27 {
            before |= self.tail(last_five + 5 - self.len % 32) << (32 - last_five % 32);
        }
        let (mut covered, mut holes, mut holes_at) = (0, 0, 0);
        for (at, &word) in (0..self.len).step_by(32).zip(&self.bits) {
            let inside = u32::MAX >> (at + 32).saturating_sub(self.len);
            let mut smeared = 0;
            if word | before != 0 {
                smeared = (smear(word) | smear(before) >> 5) & inside;
                covered += smeared.count_ones();
            }
            if smeared != inside {
                (holes, holes_at) = (smeared ^ inside, at);
            }
            before = word >> 27;
        }
        (covered, (holes != 0).then(|| holes_at + (holes ^ (holes - 1)).count_ones() - 1))
    }
}

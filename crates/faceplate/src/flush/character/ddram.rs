//! The display RAM: what it holds, and the cheapest way to what the cells want.
//!
//! Addresses here run from 0 to 79 without a hole: the second line starts at 40.

use super::cell::{BLANK_CODE, Cell};

pub(crate) const ADDRESSES: u8 = 80;
/// A farther shift seldom pays, and each one tried costs a pass over the cells.
const FARTHEST_SHIFT: u8 = 3;

/// How the cells of a module lie in display RAM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    /// Cells that stand side by side in RAM as on the glass: a row, or half of a split one.
    pub(crate) run: u8,
    pub(crate) two_lines: bool,
}

impl Layout {
    pub(crate) fn line_length(self) -> u8 {
        if self.two_lines { ADDRESSES / 2 } else { ADDRESSES }
    }

    /// Brings a place less than two lines long into the line.
    pub(crate) fn wrap(self, place: u8) -> u8 {
        place.checked_sub(self.line_length()).unwrap_or(place)
    }

    /// The addresses of the cells in reading order, with the display shifted left by `shift`.
    /// Runs alternate between the lines, so the third and fourth rows continue the first and second.
    pub(crate) fn addresses(self, shift: u8) -> impl Iterator<Item = u8> {
        let (mut run, mut column) = (0u8, 0);
        core::iter::repeat_with(move || {
            let place = (run / 2).wrapping_mul(self.run).wrapping_add(column).wrapping_add(shift);
            let address = self.wrap(place).wrapping_add(run % 2 * (ADDRESSES / 2));
            (run, column) =
                if column + 1 == self.run { (run.wrapping_add(1), 0) } else { (run, column + 1) };
            address
        })
    }
}

#[derive(Clone, Copy, Debug)]
struct Addresses([u32; 3]);

impl Addresses {
    const NONE: Self = Self([0; 3]);

    fn contains(&self, address: u8) -> bool {
        self.0.get(usize::from(address / 32)).is_some_and(|bits| bits >> (address % 32) & 1 != 0)
    }

    fn set(&mut self, address: u8, member: bool) {
        if let Some(bits) = self.0.get_mut(usize::from(address / 32)) {
            *bits = *bits & !(1 << (address % 32)) | u32::from(member) << (address % 32);
        }
    }

    /// Writes for these addresses: one each, and one more to start each run unless the address
    /// counter is there. Bridging a gap of one costs as much as a new address, so none is bridged.
    fn writes(&self, counter: Option<u8>) -> u32 {
        let (mut writes, mut carry) = (0, 0);
        for bits in self.0 {
            writes += bits.count_ones() + (bits & !(bits << 1 | carry)).count_ones();
            carry = bits >> 31;
        }
        let starts_run = |at: u8| self.contains(at) && !self.contains(at.wrapping_sub(1));
        writes - u32::from(counter.is_some_and(starts_run))
    }
}

/// What the planner may use besides plain writes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moves {
    /// The time of the clear instruction, in plain writes.
    pub(crate) clear_cost: u32,
}

#[derive(Debug)]
pub(crate) struct Ddram {
    pub(crate) layout: Layout,
    /// The display shift that the codes are laid out for.
    pub(crate) shift: u8,
    codes: [u8; ADDRESSES as usize],
    /// Where the chip may hold something else than `codes`, and those among them to write now.
    stale: Addresses,
    due: Addresses,
}

impl Ddram {
    pub(crate) const fn new(layout: Layout) -> Self {
        Self {
            layout,
            shift: 0,
            codes: [BLANK_CODE; ADDRESSES as usize],
            stale: Addresses::NONE,
            due: Addresses::NONE,
        }
    }

    pub(crate) fn address_of(&self, cell: usize) -> u8 {
        self.layout.addresses(self.shift).nth(cell).unwrap_or(0)
    }

    /// The code at `address`, if it is known.
    pub(crate) fn held(&self, address: u8) -> Option<u8> {
        self.codes.get(usize::from(address)).copied().filter(|_| !self.stale.contains(address))
    }

    pub(crate) fn doubt(&mut self, addresses: core::ops::Range<u8>) {
        self.due = Addresses::NONE;
        addresses.for_each(|address| self.stale.set(address, true));
    }

    pub(crate) fn put(&mut self, address: u8, code: u8) {
        if self.held(address) != Some(code)
            && let Some(held) = self.codes.get_mut(usize::from(address))
        {
            *held = code;
            self.stale.set(address, true);
            self.due.set(address, true);
        }
    }

    /// Makes the cells' codes due, and returns whether the clear instruction must come first.
    pub(crate) fn plan(
        &mut self,
        cells: &[Cell],
        counter: Option<u8>,
        moves: Option<Moves>,
    ) -> bool {
        let mut least = self.writes(cells, self.shift, counter);
        if least == 0 {
            return false;
        }
        let mut clear = false;
        if let Some(Moves { clear_cost }) = moves {
            let from = self.shift;
            let after_clear = || {
                clear_cost + self.differing(cells, 0, |_, code| code != BLANK_CODE).writes(Some(0))
            };
            if least > clear_cost && !self.keeps_any_shown(cells) && after_clear() < least {
                (clear, least) = (true, after_clear());
            }
            for distance in 1..=FARTHEST_SHIFT {
                for shift in [from + distance, from + self.layout.line_length() - distance] {
                    if least > distance.into() {
                        let shift = self.layout.wrap(shift);
                        let cost = u32::from(distance) + self.writes(cells, shift, counter);
                        if cost < least {
                            (clear, least, self.shift) = (false, cost, shift);
                        }
                    }
                }
            }
        }
        if clear {
            *self = Self::new(self.layout);
        }
        for (address, cell) in self.layout.addresses(self.shift).zip(cells) {
            self.put(address, cell.code);
        }
        clear
    }

    /// Whether a cell that is not blank stays as it is, and so would blink in a clear.
    fn keeps_any_shown(&self, cells: &[Cell]) -> bool {
        let mut placed = self.layout.addresses(self.shift).zip(cells);
        placed
            .any(|(address, cell)| cell.code != BLANK_CODE && self.held(address) == Some(cell.code))
    }

    fn writes(&self, cells: &[Cell], shift: u8, counter: Option<u8>) -> u32 {
        self.differing(cells, shift, |address, code| self.held(address) != Some(code))
            .writes(counter)
    }

    fn differing(&self, cells: &[Cell], shift: u8, differs: impl Fn(u8, u8) -> bool) -> Addresses {
        let mut addresses = Addresses::NONE;
        for (address, cell) in self.layout.addresses(shift).zip(cells) {
            if differs(address, cell.code) {
                addresses.set(address, true);
            }
        }
        addresses
    }

    /// The address to write next: the counter's own if that is due, else the first.
    pub(crate) fn next_due(&self, counter: Option<u8>) -> Option<u8> {
        counter.filter(|&address| self.due.contains(address)).or_else(|| {
            let (bits, first) = self.due.0.iter().zip([0, 32, 64]).find(|(bits, _)| **bits != 0)?;
            Some(first + bits.trailing_zeros() as u8)
        })
    }

    /// The code to write at `address`, which then counts as written.
    pub(crate) fn take(&mut self, address: u8) -> u8 {
        self.stale.set(address, false);
        self.due.set(address, false);
        self.held(address).unwrap_or(BLANK_CODE)
    }
}

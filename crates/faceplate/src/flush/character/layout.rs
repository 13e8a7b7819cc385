//! Where the cells of one controller lie in its display RAM.
//!
//! A cell's *index* counts in reading order, and its *place* in the order of addresses. They differ on
//! four rows, where the third and fourth continue the first and second:
//!
//! ```text
//! index   0..20   20..40   40..60   60..80
//! place   0..20   40..60   20..40   60..80
//! ```

const IN_CGRAM: u8 = 0x40;
const IN_DDRAM: u8 = 0x80;
const SECOND_LINE: u8 = 0x40;

/// A place that the address counter can point at, written as the instruction that sets it there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Address(pub(crate) u8);

impl Address {
    pub(crate) const UNKNOWN: Self = Self(0);
    pub(crate) const HOME: Self = Self(IN_DDRAM);
    /// The end of the first of two lines.
    pub(crate) const END_OF_LINE: Self = Self(IN_DDRAM | 0x27);

    pub(super) fn in_cgram(offset: u8) -> Self {
        Self(IN_CGRAM | offset)
    }

    /// The chip's own number for it, if it is known and not in CGRAM.
    pub(crate) fn in_ddram(self) -> Option<u8> {
        self.0.checked_sub(IN_DDRAM)
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Layout {
    /// The cells that a line of RAM shows.
    width: u8,
    /// The length of a row if there are four, or else 0.
    fold: u8,
    line_length: u8,
    /// How far the display is shifted left.
    pub(crate) shift: u8,
}

impl Layout {
    pub(crate) const EMPTY: Self = Self { width: 0, fold: 0, line_length: 0, shift: 0 };

    pub(crate) const fn new(columns: u8, rows: u8) -> Self {
        let (width, fold) = if rows == 4 { (2 * columns, columns) } else { (columns, 0) };
        Self { width, fold, line_length: if rows == 1 { 80 } else { 40 }, shift: 0 }
    }

    pub(crate) const fn has_two_lines(&self) -> bool {
        self.line_length == 40
    }

    pub(super) fn rows(&self) -> usize {
        if self.fold > 0 { 4 } else { 1 + usize::from(self.has_two_lines()) }
    }

    /// The index of the cell that is `steps` to the right in the same row, if there is one.
    pub(super) fn beside(&self, index: u8, steps: i8) -> Option<u8> {
        let columns = if self.fold > 0 { self.fold } else { self.width };
        let mut column = index;
        while column >= columns {
            column -= columns;
        }
        (column.wrapping_add_signed(steps) < columns).then(|| index.wrapping_add_signed(steps))
    }

    /// The index for a place, and the place for an index.
    pub(crate) fn swap(&self, place: u8) -> u8 {
        match place.wrapping_sub(self.fold) {
            past if past < self.fold => place + self.fold,
            past if past < 2 * self.fold => past,
            _ => place,
        }
    }

    pub(super) fn address(&self, place: u8) -> Address {
        let (line, column) = match place.checked_sub(self.width) {
            None => (IN_DDRAM, place),
            Some(column) => (IN_DDRAM | SECOND_LINE, column),
        };
        Address(line | self.wrap(column + self.shift))
    }

    /// How many cells from this place on stand side by side both on the glass and in RAM.
    pub(super) fn straight_from(&self, place: u8) -> u8 {
        let column = place.checked_sub(self.width).unwrap_or(place);
        let end_of_row = if column < self.fold { self.fold } else { self.width };
        (end_of_row - column).min(self.line_length - self.wrap(column + self.shift))
    }

    pub(crate) fn address_of_cell(&self, index: u8) -> Address {
        self.address(self.swap(index))
    }

    /// The index of the cell that shows an address, if one does.
    pub(super) fn cell_at(&self, address: Address) -> Option<u8> {
        let offset = address.in_ddram()?;
        let (first, place) = match offset.checked_sub(SECOND_LINE) {
            Some(place) if self.has_two_lines() => (self.width, place),
            _ => (0, offset),
        };
        let place = self.wrap(place + self.line_length - self.shift);
        (place < self.width).then(|| self.swap(first + place))
    }

    /// Where the address counter goes after a write. The datasheet does not say for the last address.
    pub(crate) fn after(&self, address: Address) -> Address {
        match (address.0, self.has_two_lines()) {
            (0xA7, true) => Address(IN_DDRAM | SECOND_LINE),
            (0x7F | 0xE7, _) | (0xCF, false) => Address::UNKNOWN,
            (before, _) => Address(before + 1),
        }
    }

    pub(super) fn shifted_left(self) -> Self {
        Self { shift: self.wrap(self.shift + 1), ..self }
    }

    pub(super) fn shifted_right(self) -> Self {
        Self { shift: self.wrap(self.shift + self.line_length - 1), ..self }
    }

    pub(super) fn at_home(self) -> Self {
        Self { shift: 0, ..self }
    }

    /// Brings a place less than two lines long into the line.
    fn wrap(&self, place: u8) -> u8 {
        place.checked_sub(self.line_length).unwrap_or(place)
    }
}

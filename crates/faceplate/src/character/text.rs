//! Text in rows of cells.

use core::fmt;
use core::ops::Range;

use super::alphabet::Spelt;
use super::driver::Driver;

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Writes text from a cell up to the end of its row. Returns the text that did not fit.
    ///
    /// ```
    /// # let bus = faceplate_sim::CharacterModel::new(8, 2).bus();
    /// let mut display = faceplate::character::Ml9040::<_, 8, 2>::new(bus);
    /// let rest = display.print(0, 0, "Für Elise");
    /// assert_eq!(display.print(0, 1, rest), "");
    /// ```
    pub fn print<'t>(&mut self, column: u8, row: u8, text: &'t str) -> &'t str {
        let columns = if usize::from(row) < ROWS { 0..COLUMNS as i32 } else { 0..0 };
        self.write_row(row.into(), columns, column.into(), text)
    }

    /// Sets where `core::fmt::Write` goes on. Clearing the display sets it to the first cell.
    pub fn set_position(&mut self, column: u8, row: u8) {
        self.position = (column, row);
    }

    /// Writes the cells of `text` from `x` that fall in `columns`. Returns the text from the first
    /// character that runs past their end.
    pub(super) fn write_row<'t>(
        &mut self,
        row: usize,
        columns: Range<i32>,
        mut x: i32,
        mut text: &'t str,
    ) -> &'t str {
        while x < columns.end {
            let Some(rest) = self.write_character(row, &columns, &mut x, text) else { return "" };
            text = if x > columns.end { text } else { rest };
        }
        text
    }

    /// Writes those cells of the first character of `text` that fall in `columns`, and moves `x` past
    /// all of them. Returns the text after it.
    fn write_character<'t>(
        &mut self,
        row: usize,
        columns: &Range<i32>,
        x: &mut i32,
        text: &'t str,
    ) -> Option<&'t str> {
        let mut cell = Spelt::FIRST;
        loop {
            let rest = self.alphabet.spell(text, &mut cell)?;
            if columns.contains(x) {
                self.protocol.set(*x as usize, row, cell.content, cell.glyph);
            }
            *x += 1;
            cell.index += 1;
            if cell.index >= cell.count {
                return Some(rest);
            }
        }
    }

    /// Writes text without a line break from the position on.
    fn write_line(&mut self, mut text: &str) {
        let mut x = self.position.0.into();
        let row = self.position.1.into();
        let columns = 0..COLUMNS as i32;
        while let Some(rest) = self.write_character(row, &columns, &mut x, text) {
            self.clipped = self.clipped.saturating_add((x > columns.end || row >= ROWS).into());
            x = x.min(u8::MAX.into());
            text = rest;
        }
        self.position.0 = x as u8;
    }
}

/// Writes from the position on. `\n` starts the next row and `\r` the same one. Text past the end
/// of a row is not wrapped: the next flush counts it in [`Sent::clipped`](crate::Sent::clipped).
impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize> fmt::Write
    for Driver<B, COLUMNS, ROWS, CANVASES>
{
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while let Some(end) = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')) {
            let (line, rest) = text.split_at_checked(end).unwrap_or_default();
            self.write_line(line);
            self.position = (0, self.position.1.saturating_add(rest.starts_with('\n').into()));
            text = rest.get(1..).unwrap_or("");
        }
        self.write_line(text);
        Ok(())
    }
}

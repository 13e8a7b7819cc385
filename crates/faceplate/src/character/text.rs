//! From Unicode to cells.

use core::fmt;
use core::ops::Range;

use faceplate_fonts::{Glyph, plain};
use heapless::Vec;

use super::driver::Driver;
use crate::flush::character::{BLANK_CODE, Content};
use crate::text::{first_character, glyph_of, spell};

const PLACEHOLDER: char = '?';

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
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

    /// One character for each cell that `character` takes.
    pub(super) fn spelling(&self, character: char) -> Vec<char, 4> {
        spell(character, PLACEHOLDER, &|c| {
            self.protocol.rom.code(c).is_some() || self.font_glyph(c).is_some()
        })
    }

    fn font_glyph(&self, character: char) -> Option<Glyph> {
        glyph_of(self.font, character, self.protocol.cgram.rows)
    }

    /// The ROM code nearest to `character`: its own, its plain spelling's first, or the placeholder.
    pub(super) fn stand_in(&self, character: char) -> u8 {
        let mut candidates =
            [Some(character), plain(character).next(), Some(PLACEHOLDER)].into_iter().flatten();
        candidates.find_map(|c| self.protocol.rom.code(c)).unwrap_or(BLANK_CODE)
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
        while let Some((character, rest)) = first_character(text).filter(|_| x < columns.end) {
            for &letter in &self.spelling(character) {
                if columns.contains(&x) {
                    let (content, glyph) = self.content_for(letter);
                    self.set_cell(x as usize, row, content, glyph);
                }
                x += 1;
            }
            text = if x > columns.end { text } else { rest };
        }
        text
    }

    fn content_for(&self, letter: char) -> (Content, Glyph) {
        if let Some(code) = self.protocol.rom.code(letter) {
            return (Content::Code(code), Glyph::BLANK);
        }
        match self.font_glyph(letter) {
            Some(glyph) => (Content::Letter(self.stand_in(letter)), glyph),
            None => (Content::Code(self.stand_in(letter)), Glyph::BLANK),
        }
    }
}

/// Writes from the position on. `\n` starts the next row and `\r` the same one. Text past the end
/// of a row is not wrapped: the next flush counts it in [`Sent::clipped`](crate::Sent::clipped).
impl<B, const COLUMNS: usize, const ROWS: usize> fmt::Write for Driver<B, COLUMNS, ROWS> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while let Some((character, rest)) = first_character(text) {
            let (column, row) = self.position;
            let written = text.get(..text.len() - rest.len()).unwrap_or("");
            self.position = if written.contains('\n') {
                (0, row.saturating_add(1))
            } else if written.contains('\r') {
                (0, row)
            } else {
                let clipped = !self.print(column, row, written).is_empty();
                self.clipped = self.clipped.saturating_add(clipped.into());
                (column.saturating_add(self.spelling(character).len() as u8), row)
            };
            text = rest;
        }
        Ok(())
    }
}

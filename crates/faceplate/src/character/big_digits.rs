use faceplate_fonts::Glyph;

use super::driver::Driver;
use crate::flush::character::Content;

/// The upper and lower cells of each digit: `#` full, `^` a top bar, `_` a bottom bar, `=` both.
#[rustfmt::skip]
const DIGITS: [[&[u8; 3]; 10]; 2] = [
    [b"#^#", b"^# ", b"==#", b"^=#", b"#_#", b"#==", b"#==", b"^^#", b"#=#", b"#=#"],
    [b"#_#", b"_#_", b"#__", b"__#", b"  #", b"__#", b"#_#", b"  #", b"#_#", b"__#"],
];

fn cells_of(character: char) -> Option<[&'static [u8]; 2]> {
    Some(match character {
        ':' => [b"o", b"o"],
        '.' => [b" ", b"."],
        '-' => [b"__", b"  "],
        ' ' => [b" ", b" "],
        _ => {
            let (digit, [upper, lower]) = (character.to_digit(10)? as usize, &DIGITS);
            [*upper.get(digit)?, *lower.get(digit)?]
        }
    })
}

fn glyph(cell: u8) -> Glyph {
    const BAR: u8 = 0b11111;
    const DOT: u8 = 0b01100;
    match cell {
        b'#' => const { Glyph::new([BAR; 8]) },
        b'^' => const { Glyph::new([BAR, BAR]) },
        b'_' => const { Glyph::new([0, 0, 0, 0, 0, 0, BAR, BAR]) },
        b'=' => const { Glyph::new([BAR, BAR, 0, 0, 0, 0, BAR, BAR]) },
        b'o' => const { Glyph::new([0, 0, 0, DOT, DOT]) },
        b'.' => const { Glyph::new([0, 0, 0, 0, 0, DOT, DOT]) },
        _ => Glyph::BLANK,
    }
}

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// Writes digits, `:`, `.`, `-` and spaces two rows high, with three CGRAM slots. A digit takes
    /// three columns, and one more before another digit, so `12:30` takes 15.
    ///
    /// Returns the text from the first character that does not fit or has no big form.
    pub fn print_big<'t>(&mut self, column: u8, row: u8, text: &'t str) -> &'t str {
        let (mut column, row) = (usize::from(column), usize::from(row));
        let (mut chars, mut after_digit) = (text.chars(), false);
        loop {
            let rest = chars.as_str();
            let Some(lines @ [upper, _]) = chars.next().and_then(cells_of) else { return rest };
            let is_digit = upper.len() == 3;
            let gap: &[u8] = if is_digit && after_digit { b" " } else { b"" };
            let end = column + gap.len() + upper.len();
            if end > COLUMNS || row + 1 >= ROWS {
                return rest;
            }
            for (row, line) in (row..).zip(lines) {
                for (column, &cell) in (column..).zip(gap.iter().chain(line)) {
                    self.set_cell(column, row, Content::Drawn, glyph(cell));
                }
            }
            (column, after_digit) = (end, is_digit);
        }
    }
}

use core::ops::Range;

use faceplate_fonts::Glyph;

use super::alphabet::BLOCK;
use super::driver::Driver;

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
            let digit = character.to_digit(10)? as usize;
            let [upper, lower] = &DIGITS;
            [*upper.get(digit)?, *lower.get(digit)?]
        }
    })
}

/// The shape of a piece, and the signs that can stand in for it.
fn piece(cell: u8) -> (Glyph, &'static [char]) {
    const BAR: u8 = 0b11111;
    const DOT: u8 = 0b01100;
    match cell {
        b'#' => (const { Glyph::new([BAR; 8]) }, BLOCK),
        b'^' => (const { Glyph::new([BAR, BAR]) }, &['^']),
        b'_' => (const { Glyph::new([0, 0, 0, 0, 0, 0, BAR, BAR]) }, &['_']),
        b'=' => (const { Glyph::new([BAR, BAR, 0, 0, 0, 0, BAR, BAR]) }, &['=']),
        b'o' => (const { Glyph::new([0, 0, 0, DOT, DOT]) }, &['.']),
        b'.' => (const { Glyph::new([0, 0, 0, 0, 0, DOT, DOT]) }, &['.']),
        _ => (Glyph::BLANK, &[]),
    }
}

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Writes digits, `:`, `.`, `-` and spaces two rows high, with three CGRAM slots, or up to six
    /// on a ROM whose dots are not known. A digit takes three columns, and one more before another
    /// digit, so `12:30` takes 15.
    ///
    /// Returns the text from the first character that does not fit or has no big form.
    pub fn print_big<'t>(&mut self, column: u8, row: u8, text: &'t str) -> &'t str {
        let room = if usize::from(row) + 1 < ROWS { COLUMNS } else { 0 };
        let (_, rest) = lay_out(text, column.into()..room, |column, line, cell| {
            let (glyph, signs) = piece(cell);
            self.set_cell(column, usize::from(row) + line, self.alphabet.sign(glyph, signs), glyph);
        });
        rest
    }
}

/// The columns that `text` takes in big digits, if it has a big form that fits in `room`.
pub(super) fn big_width(text: &str, room: usize) -> Option<usize> {
    let (end, rest) = lay_out(text, 0..room, |_, _, _| ());
    rest.is_empty().then_some(end)
}

/// Hands `put` the column, line and piece of each cell. Returns where the last character ends, and
/// the text from the first that does not fit in `columns` or has no big form.
fn lay_out(
    text: &str,
    columns: Range<usize>,
    mut put: impl FnMut(usize, usize, u8),
) -> (usize, &str) {
    let mut chars = text.chars();
    let mut column = columns.start;
    let mut after_digit = false;
    loop {
        let rest = chars.as_str();
        let Some(lines @ [upper, _]) = chars.next().and_then(cells_of) else {
            return (column, rest);
        };
        let is_digit = upper.len() == 3;
        let gap: &[u8] = if is_digit && after_digit { b" " } else { b"" };
        let end = column + gap.len() + upper.len();
        if end > columns.end {
            return (column, rest);
        }
        for (line, cells) in lines.into_iter().enumerate() {
            for (column, &cell) in (column..).zip(gap.iter().chain(cells)) {
                put(column, line, cell);
            }
        }
        column = end;
        after_digit = is_digit;
    }
}

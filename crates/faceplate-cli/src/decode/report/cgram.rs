//! Text that goes into CGRAM, because the host sets no address after a glyph.

use faceplate_sim::Transfer;

use super::causes::Findings;
use super::output::Time;

/// Some hosts leave out the eighth row, which is the cursor's.
const SHORTEST_GLYPH: usize = 7;
const ROWS: usize = 8;

#[derive(Default)]
pub(super) struct TextInCgram {
    /// What has been written since the last address, if that was in CGRAM.
    written: usize,
    /// Whether the first glyph of that had more bits than dots, so that its rows look like text.
    has_wide_rows: bool,
    /// When the first code of an own character came after the last whole glyph, if only such did.
    own_codes_ns: Option<u64>,
    first_text_ns: Option<u64>,
}

/// A row has five dots. A host may set a higher bit in an empty row, to keep NUL out of a string.
fn is_text(byte: u8) -> bool {
    byte.is_ascii_graphic() && byte & 0x1F != 0
}

impl TextInCgram {
    pub(super) fn see(&mut self, ns: u64, transfer: &Transfer, is_in_cgram: bool) {
        match *transfer {
            Transfer::Instruction(0x40..) => {
                self.written = 0;
                self.has_wide_rows = false;
            }
            Transfer::Data(byte) if is_in_cgram => self.see_row(ns, byte),
            _ => {}
        }
    }

    fn see_row(&mut self, ns: u64, byte: u8) {
        if self.written < SHORTEST_GLYPH {
            self.has_wide_rows |= is_text(byte);
        } else if is_text(byte) && !self.has_wide_rows {
            self.first_text_ns.get_or_insert(ns);
        }
        self.own_codes_ns = match self.written % ROWS {
            _ if self.written < ROWS || byte >= 8 => None,
            0 => Some(ns),
            row => self.own_codes_ns.filter(|_| row + 1 < SHORTEST_GLYPH),
        };
        self.written += 1;
    }

    /// The codes of own characters are sound rows too, so they count only if the glass is blank.
    pub(super) fn find(&self, is_blank: bool, findings: &mut Findings) {
        if let Some(ns) = self.first_text_ns.or(self.own_codes_ns.filter(|_| is_blank)) {
            findings.likely(format!(
                "text goes into CGRAM and not onto the glass, first at {}. After writing a glyph, \
                 set the cursor or clear the display before you print.",
                Time(ns)
            ));
        }
    }
}

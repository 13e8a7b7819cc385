//! The characters that a host writes where a glass of the given size does not show them.

use faceplate_sim::{ControllerState, Transfer};

use super::causes::Findings;

/// The modules that people have, from the smallest on. The last shows every address.
const USUAL_SIZES: [(usize, usize); 4] = [(8, 2), (16, 2), (16, 4), (20, 4)];
/// The instructions that go to the third and the fourth row of a 16 x 4.
const ROWS_OF_16X4: [u8; 2] = [0x90, 0xD0];

/// For a module with one controller.
pub(super) struct Unseen {
    size: (usize, usize),
    /// By address, the characters that have not been in sight.
    hidden: [u64; 128],
    /// A bit for each address that a character was written to.
    written: u128,
    has_shifted: bool,
    may_be_16x4: bool,
}

fn is_in_sight(
    (columns, rows): (usize, usize),
    address: usize,
    two_lines: bool,
    shift: usize,
) -> bool {
    let (line, place, length) =
        if two_lines { (address / 64, address % 64, 40) } else { (0, address, 80) };
    // The third and fourth rows go on where the first and second end.
    line < rows && (place + 80 - shift) % length < columns * rows.div_ceil(2)
}

impl Unseen {
    pub(super) fn new(size: (usize, usize)) -> Self {
        Self { size, hidden: [0; 128], written: 0, has_shifted: false, may_be_16x4: false }
    }

    pub(super) fn see(
        &mut self,
        transfer: &Transfer,
        before: ControllerState,
        now: ControllerState,
    ) {
        let is_in_sight = |address| is_in_sight(self.size, address, now.two_lines, now.shift);
        match (transfer, before.address.map(usize::from)) {
            (Transfer::Instruction(code), _) => self.may_be_16x4 |= ROWS_OF_16X4.contains(code),
            (&Transfer::Data(code), Some(address)) if code != b' ' => {
                self.written |= 1 << address;
                self.hidden[address] += u64::from(!is_in_sight(address));
            }
            _ => {}
        }
        if now.shift != before.shift {
            self.has_shifted = true;
            (0..128)
                .filter(|&address| is_in_sight(address))
                .for_each(|address| self.hidden[address] = 0);
        }
    }

    /// Text beyond the glass is no cause if the host scrolls, or if something else has gone wrong.
    pub(super) fn find(&self, state: ControllerState, findings: &mut Findings) {
        let (count, (columns, rows)) = (self.hidden.iter().sum::<u64>(), self.size);
        if count == 0 {
            return;
        }
        let shows_all = |&size: &(usize, usize)| {
            let mut written = (0..128).filter(|address| self.written >> address & 1 != 0);
            (size != (16, 4) || self.may_be_16x4)
                && written.all(|at| is_in_sight(size, at, true, 0))
        };
        let (wider, taller) = USUAL_SIZES.into_iter().find(shows_all).unwrap_or((20, 4));
        let larger = format!("--size {wider}x{taller}");
        let is_second_line_off = !state.two_lines && rows > 1 && self.written >> 0x40 != 0;
        let advice = if is_second_line_off || self.has_shifted {
            String::new()
        } else {
            format!("; try {larger}")
        };
        findings.left_out.push(format!(
            "{count} character(s) are left out that never come into sight on {columns}x{rows}{advice}"
        ));
        if is_second_line_off {
            findings.likely(
                "the chip is set to one line, so what is written to the second does not show.",
            );
        } else if !self.has_shifted && !findings.has_likely_cause() {
            findings.likely(format!(
                "text is written outside the {columns}x{rows} glass. If the module is larger, give its \
                 size, as in {larger}. If not, the text is too long or at a wrong address."
            ));
        }
    }
}

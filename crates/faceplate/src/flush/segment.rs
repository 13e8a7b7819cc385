//! The planner for the ML9489 and ML9477, which take nothing less than a whole common of a chip.

/// One thing to send.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Job {
    /// The display off, whatever is wanted in the end.
    Blank {
        bank: u8,
    },
    FrameRate {
        bank: u8,
    },
    Line {
        chip: u8,
        common: u8,
    },
    Display {
        bank: u8,
    },
}

// A set of jobs has a bit for each, in the order of sending. A setting has one for either bank,
// that is either value of SA0, because on I2C those are two slaves.
pub(crate) const BLANK: u64 = 0b11;
pub(crate) const FRAME_RATE: u64 = 0b11 << 2;
const FIRST_LINE: u8 = 4;
const FIRST_DISPLAY: u8 = FIRST_LINE + 32;
pub(crate) const DISPLAY: u64 = 0b11 << FIRST_DISPLAY;

/// The settings of one bank.
pub(crate) fn settings_of(bank: u8) -> u64 {
    (BLANK | FRAME_RATE | DISPLAY) & 0x5555_5555_5555_5555 << (bank % 2)
}

/// Takes four bits for each chip, with COM1 lowest.
pub(crate) fn lines(lines: u32) -> u64 {
    u64::from(lines) << FIRST_LINE
}

/// The jobs that are yet to be done. They take turns, so that none starves while a flush goes in
/// pieces or keeps being cut short, and the display comes on only after every line has had a turn.
#[derive(Debug)]
pub(crate) struct Queue {
    pub(crate) pending: u64,
    turn: u8,
}

impl Queue {
    pub(crate) const EMPTY: Self = Self { pending: 0, turn: 0 };

    pub(crate) fn start_over(&mut self) {
        self.turn = 0;
    }

    /// The job whose turn it is. It stays so until it is `done`.
    pub(crate) fn next(&mut self) -> Option<Job> {
        if self.pending >> self.turn == 0 {
            self.start_over();
        }
        let ahead = self.pending >> self.turn;
        if ahead == 0 {
            return None;
        }
        self.turn += ahead.trailing_zeros() as u8;
        let bank = self.turn % 2;
        Some(match self.turn {
            0..2 => Job::Blank { bank },
            2..FIRST_LINE => Job::FrameRate { bank },
            FIRST_LINE..FIRST_DISPLAY => {
                let line = self.turn - FIRST_LINE;
                Job::Line { chip: line / 4, common: line % 4 }
            }
            FIRST_DISPLAY.. => Job::Display { bank },
        })
    }

    pub(crate) fn done(&mut self) {
        self.pending &= !(1 << self.turn);
        self.turn += 1;
    }
}

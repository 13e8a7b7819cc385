//! The car stereo on a simulated board, and the hands that work it.

use std::collections::VecDeque;
use std::path::Path;
use std::time::Duration;

use faceplate::input::Keypad;
use faceplate::{Sent, Wake};
use faceplate_sim::{Chip, Complaint, Model, Picture, Preview};
use faceplate_stereo::{Button, Fitted, KEY_MAP, Stereo};

use crate::chip_name::ChipName;
use crate::{Result, boards};

/// A display, its keys and its knob.
pub trait Board {
    /// What can be adjusted.
    fn fitted(&self) -> Fitted {
        Fitted::default()
    }
    /// A keypad that suits how the keys are wired.
    fn keypad(&self) -> Keypad<'static, Button>;
    /// Closes or opens a switch.
    fn set_key(&mut self, row: u8, column: u8, down: bool);
    /// Turns the knob, and returns whether there is one.
    fn turn(&mut self, steps: i8) -> bool;
    /// Reads the keys and the knob as firmware would.
    fn read_input(&mut self, keypad: &mut Keypad<'static, Button>, now: u32) -> Result;
    /// Draws and flushes.
    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)>;
    /// The duty of the backlight.
    fn backlight(&self) -> u8 {
        u8::MAX
    }
}

/// Any chip model.
pub trait Probe {
    /// See [`Model::now`].
    fn now(&self) -> Duration;
    /// See [`Model::wait`].
    fn wait(&self, time: Duration);
    /// See [`Model::picture`].
    fn picture(&self) -> Picture;
    /// See [`Model::take_complaints`].
    fn take_complaints(&self) -> Vec<Complaint>;
    /// See [`Preview::open`].
    fn open(&self, title: &str) -> std::io::Result<Preview>;
    /// See [`Preview::png`].
    fn png(&self, path: &Path) -> Preview;
}

impl<C: Chip> Probe for Model<C> {
    fn now(&self) -> Duration {
        Model::now(self)
    }

    fn wait(&self, time: Duration) {
        Model::wait(self, time);
    }

    fn picture(&self) -> Picture {
        Model::picture(self)
    }

    fn take_complaints(&self) -> Vec<Complaint> {
        Model::take_complaints(self)
    }

    fn open(&self, title: &str) -> std::io::Result<Preview> {
        Preview::open(title, self)
    }

    fn png(&self, path: &Path) -> Preview {
        Preview::png(path, self)
    }
}

/// A key stays down, and then up, for at least this long, so that the slowest scan sees it.
const LEAST_KEY_MS: u32 = 70;

/// The application with its board and the model behind that.
pub struct Rig {
    /// The chip model.
    pub probe: Box<dyn Probe>,
    /// The board.
    pub board: Box<dyn Board>,
    /// The bytes of the last frame that had any.
    pub last_bytes: usize,
    /// The frames drawn, and their bytes in all.
    pub totals: (usize, usize),
    stereo: Stereo,
    keypad: Keypad<'static, Button>,
    /// When the application was last drawn, and when it asked to be drawn again.
    drawn: (u32, Wake),
    moves: VecDeque<(Button, bool)>,
    moved_at: u32,
}

impl Rig {
    /// Switches the stereo on.
    pub fn new(chip: ChipName) -> Result<Self> {
        let (board, probe) = boards::build(chip)?;
        let (stereo, keypad) = (Stereo::new(board.fitted(), 0), board.keypad());
        let (drawn, moves) = ((0, Wake::after(0)), VecDeque::new());
        Ok(Self {
            probe,
            board,
            last_bytes: 0,
            totals: (0, 0),
            stereo,
            keypad,
            drawn,
            moves,
            moved_at: 0,
        })
    }

    /// Pushes a key or lets it go.
    pub fn set(&mut self, button: Button, down: bool) {
        self.moves.push_back((button, down));
    }

    /// Turns the knob, or on a board that has none taps the keys that stand for it.
    pub fn turn(&mut self, steps: i8) {
        if !self.board.turn(steps) {
            let button = if steps < 0 { Button::Minus } else { Button::Plus };
            (0..steps.unsigned_abs())
                .for_each(|_| self.moves.extend([(button, true), (button, false)]));
        }
    }

    /// One round of the firmware's main loop. It draws only when there is input or the application
    /// asked for it, and fails if the model complains.
    pub fn step(&mut self) -> Result {
        let now = self.probe.now().as_millis() as u32;
        if now.wrapping_sub(self.moved_at) >= LEAST_KEY_MS
            && let Some((button, down)) = self.moves.pop_front()
            && let Some(place) = KEY_MAP.as_flattened().iter().position(|&key| key == button)
        {
            self.board.set_key(place as u8 / 4, place as u8 % 4, down);
            self.moved_at = now;
        }

        self.board.read_input(&mut self.keypad, now)?;
        let mut due = self.drawn.1.ms().is_some_and(|ms| now.wrapping_sub(self.drawn.0) >= ms);
        while let Some(event) = self.keypad.next_event() {
            self.stereo.handle(event, now);
            due = true;
        }
        if due {
            let (wake, sent) = self.board.show(&mut self.stereo, now)?;
            (self.drawn, self.totals) =
                ((now, wake), (self.totals.0 + 1, self.totals.1 + sent.bytes()));
            self.last_bytes = if sent.bytes() > 0 { sent.bytes() } else { self.last_bytes };
        }
        self.probe
            .take_complaints()
            .first()
            .map_or(Ok(()), |complaint| Err(format!("the model complains {complaint}").into()))
    }
}

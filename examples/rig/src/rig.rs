//! The car stereo on a simulated board, and the hands that work it.

use std::collections::VecDeque;
use std::path::Path;
use std::time::Duration;

use faceplate::input::{Event, Keypad};
use faceplate::{Sent, Wake};
use faceplate_sim::{Chip, Complaint, Model, Picture, Preview, Upset};
use faceplate_stereo::tour::TICK_MS;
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
    /// Reads the keys and the knob as firmware would. It fails while the faceplate is off.
    fn read_input(
        &mut self,
        keypad: &mut Keypad<'static, Button>,
        now: u32,
        refresh_due: bool,
    ) -> Result;
    /// Rewrites a part of what the chip holds.
    fn refresh(&mut self) -> Result;
    /// Draws and flushes.
    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)>;
    /// The duty of the backlight.
    fn backlight(&self) -> u8 {
        u8::MAX
    }
}

/// What can happen to a display in a car.
#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    /// See [`Model::detach`].
    Detach,
    /// See [`Model::attach`].
    Attach,
    /// See [`Model::upset`].
    Upset(Upset, u64),
    /// See [`Model::fail_after`]. It is withdrawn if the bus stays idle until the next refresh is over.
    BusFault(u64),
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
    /// Does this to the model.
    fn suffer(&self, mishap: Mishap);
    /// See [`Model::is_attached`].
    fn is_attached(&self) -> bool;
    /// See [`Model::cancel_failure`].
    fn cancel_failure(&self) -> bool;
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

    fn suffer(&self, mishap: Mishap) {
        match mishap {
            Mishap::Detach => self.detach(),
            Mishap::Attach => self.attach(),
            Mishap::Upset(upset, seed) => self.upset(upset, seed),
            Mishap::BusFault(operations) => self.fail_after(operations),
        }
    }

    fn is_attached(&self) -> bool {
        Model::is_attached(self)
    }

    fn cancel_failure(&self) -> bool {
        Model::cancel_failure(self)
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
const REFRESH_MS: u32 = 250;
/// The slowest chip heals in nine, and a bus fault can spoil one more.
const HEALING_REFRESHES: u8 = 10;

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
    /// What the application was told in the last round.
    pub events: Vec<Event<Button>>,
    /// The application.
    pub stereo: Stereo,
    /// What the millisecond counter read at power-on.
    started_at: u32,
    refreshed_at: u32,
    /// The refreshes that are still to come before errors and complaints count again.
    healing: u8,
    keypad: Keypad<'static, Button>,
    /// When the application was last drawn, and when it asked to be drawn again.
    drawn: (u32, Wake),
    moves: VecDeque<(Button, bool)>,
    moved_at: u32,
}

impl Rig {
    /// Switches the stereo on.
    pub fn new(chip: ChipName) -> Result<Self> {
        Self::starting_at(chip, 0)
    }

    /// Switches the stereo on, with the millisecond counter at `now`.
    pub fn starting_at(chip: ChipName, now: u32) -> Result<Self> {
        let (board, probe) = boards::build(chip)?;
        Ok(Self {
            last_bytes: 0,
            totals: (0, 0),
            events: Vec::new(),
            stereo: Stereo::new(board.fitted(), now),
            started_at: now,
            refreshed_at: now,
            healing: 0,
            keypad: board.keypad(),
            drawn: (now, Wake::after(0)),
            moves: VecDeque::new(),
            moved_at: now,
            probe,
            board,
        })
    }

    /// The millisecond counter.
    pub fn now(&self) -> u32 {
        self.started_at.wrapping_add(self.probe.now().as_millis() as u32)
    }

    /// Does something to the display. Nothing tells the firmware of it.
    pub fn suffer(&mut self, mishap: Mishap) {
        self.probe.suffer(mishap);
        self.healing = HEALING_REFRESHES;
    }

    /// Whether the display has had the time to get over the last mishap.
    pub fn should_be_right(&self) -> bool {
        self.healing == 0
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

    /// Runs the firmware in simulated time until it has seen every key move. Call it after each input
    /// of a preview, whose frames can be so slow that a tap falls between two scans, or that the knob
    /// overtakes it.
    pub fn finish_moves(&mut self) -> Result {
        while !self.moves.is_empty() || self.is_key_moving(self.now()) {
            self.step()?;
            self.probe.wait(Duration::from_millis(TICK_MS.into()));
        }
        Ok(())
    }

    /// One round of the firmware's main loop. It fails on an error or a complaint of the model,
    /// unless a mishap explains that.
    pub fn step(&mut self) -> Result {
        let now = self.now();
        self.move_a_key(now);
        let refresh_due = now.wrapping_sub(self.refreshed_at) >= REFRESH_MS;
        let read = self.board.read_input(&mut self.keypad, now, refresh_due);
        if read.is_err() {
            self.keypad.cancel();
        }
        let drawn = self.run_application(now);
        let refreshed = if refresh_due { self.board.refresh() } else { Ok(()) };

        let complaints = self.probe.take_complaints();
        let excused = !self.should_be_right();
        if refresh_due {
            self.refreshed_at = now;
            self.probe.cancel_failure();
            self.healing = self.healing.saturating_sub(self.probe.is_attached().into());
        }
        match complaints.first() {
            _ if excused => Ok(()),
            Some(complaint) => Err(format!("the model complains {complaint}").into()),
            None => read.and(drawn).and(refreshed),
        }
    }

    fn is_key_moving(&self, now: u32) -> bool {
        now.wrapping_sub(self.moved_at) < LEAST_KEY_MS
    }

    fn move_a_key(&mut self, now: u32) {
        if !self.is_key_moving(now)
            && let Some((button, down)) = self.moves.pop_front()
            && let Some(place) = KEY_MAP.as_flattened().iter().position(|&key| key == button)
        {
            self.board.set_key(place as u8 / 4, place as u8 % 4, down);
            self.moved_at = now;
        }
    }

    /// Draws only when there is input or the application asked for it.
    fn run_application(&mut self, now: u32) -> Result {
        self.events = std::iter::from_fn(|| self.keypad.next_event()).collect();
        self.events.iter().for_each(|&event| self.stereo.handle(event, now));
        let (drawn_at, wake) = self.drawn;
        if !self.events.is_empty() || wake.ms().is_some_and(|ms| now.wrapping_sub(drawn_at) >= ms) {
            // If this fails, the next round tries again.
            self.drawn = (now, Wake::after(0));
            let (wake, sent) = self.board.show(&mut self.stereo, now)?;
            self.drawn = (now, wake);
            self.totals = (self.totals.0 + 1, self.totals.1 + sent.bytes());
            self.last_bytes = if sent.bytes() > 0 { sent.bytes() } else { self.last_bytes };
        }
        Ok(())
    }
}

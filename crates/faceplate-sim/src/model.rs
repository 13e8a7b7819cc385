use std::cell::{Ref, RefCell, RefMut};
use std::io;
use std::rc::Rc;
use std::time::Duration;

use crate::bench::{Complaint, Transfer};
use crate::board::{Board, Chip, SharedBoard, Upset};
use crate::hal::{Delay, Pin};
use crate::picture::Picture;
use crate::trace::Trace;

/// A chip with its glass and wires. Make one through [`BitmapModel`](crate::BitmapModel),
/// [`SegmentModel`](crate::SegmentModel) or [`CharacterModel`](crate::CharacterModel).
///
/// A clone, and every pin and bus taken from it, is the same chip. RAM starts as noise.
#[derive(Debug)]
pub struct Model<C>(Rc<RefCell<Board<C>>>);

impl<C> Clone for Model<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<C: Chip> Model<C> {
    pub(crate) fn on(board: Board<C>) -> Self {
        Self(Rc::new(RefCell::new(board)))
    }

    pub(crate) fn board(&self) -> RefMut<'_, Board<C>> {
        self.0.borrow_mut()
    }

    pub(crate) fn chip(&self) -> Ref<'_, C> {
        Ref::map(self.0.borrow(), |board| &board.chip)
    }

    pub(crate) fn shared(&self) -> SharedBoard {
        self.0.clone()
    }

    pub(crate) fn pin(&self, line: usize) -> Pin {
        Pin::new(self.shared(), line)
    }

    /// A blocking and async delay that advances this model's clock.
    pub fn delay(&self) -> Delay {
        Delay::new(self.shared())
    }

    /// The time since power-on.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.board().bench.now_ns)
    }

    /// The time since power-on as a wrapping millisecond counter, as widgets take it.
    pub fn now_ms(&self) -> u32 {
        self.now().as_millis() as u32
    }

    /// Lets time pass.
    pub fn wait(&self, time: Duration) {
        self.board().wait(time.as_nanos() as u64);
    }

    /// Makes every call on a pin take time. By default they take none, which is the harshest case.
    #[must_use]
    pub fn with_pin_time(self, time: Duration) -> Self {
        self.board().pin_ns = time.as_nanos() as u64;
        self
    }

    /// The dots that the glass shows. Segment glass gives only its bits, with a row for each COM and a
    /// column for each SEG: read its text with [`field_text`](Self::field_text).
    pub fn picture(&self) -> Picture {
        self.0.borrow().picture()
    }

    /// Takes the complaints so far, of which the first thousand are kept.
    pub fn take_complaints(&self) -> Vec<Complaint> {
        std::mem::take(&mut self.board().bench.complaints)
    }

    /// # Panics
    ///
    /// If the model has complained since the complaints were last taken.
    #[track_caller]
    pub fn assert_no_complaints(&self) {
        let complaints: Vec<String> =
            self.take_complaints().iter().take(10).map(Complaint::to_string).collect();
        assert!(complaints.is_empty(), "the model complains:\n{}", complaints.join("\n"));
    }

    /// The bytes of all [`Transfer`]s so far.
    pub fn bytes(&self) -> u64 {
        self.board().bench.bytes
    }

    /// Starts keeping transfers.
    pub fn record_transfers(&self) {
        self.board().bench.transfers.get_or_insert_default();
    }

    /// Takes the transfers kept since [`record_transfers`](Self::record_transfers) or the last call.
    pub fn take_transfers(&self) -> Vec<Transfer> {
        self.board().bench.transfers.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// Starts a new trace of the pins.
    pub fn record_pins(&self) {
        let mut board = self.board();
        board.trace = Some(Trace::default());
        board.note_levels();
        board.wait(1000);
    }

    /// Writes the trace begun by [`record_pins`](Self::record_pins) as a value change dump.
    pub fn write_vcd(&self, out: impl io::Write) -> io::Result<()> {
        let board = self.board();
        let trace = board
            .trace
            .as_ref()
            .ok_or_else(|| io::Error::other("`record_pins` has not been called"))?;
        trace.write_vcd(board.chip.lines().iter().map(|line| line.0), board.bench.now_ns, out)
    }

    /// Makes one bus operation fail with a [`Fault`](crate::Fault), after `operations` more have
    /// succeeded. An operation is a byte on SPI or I2C, or a call on a pin. The one that fails may
    /// have had none, some or all of its effect.
    pub fn fail_after(&self, operations: u64) {
        self.board().operations_before_fault = Some(operations);
    }

    /// Withdraws a failure that has not happened yet, and returns whether there was one.
    pub fn cancel_failure(&self) -> bool {
        self.board().operations_before_fault.take().is_some()
    }

    /// Pulls the faceplate off. The chip loses its supply, hears nothing and drives nothing, and
    /// the glass goes dark. KREQ reads low, I2C gets no acknowledge, and a data line reads as the
    /// host leaves it: high on a pin, and zeros on SPI.
    pub fn detach(&self) {
        self.board().detach();
    }

    /// Puts the faceplate back, if it is off. The chip starts as at power-on, with noise in its RAM.
    pub fn attach(&self) {
        self.board().attach();
    }

    /// Whether the faceplate is on, as it is at first.
    pub fn is_attached(&self) -> bool {
        self.board().is_attached()
    }

    /// Corrupts the chip. The same `seed` does the same damage.
    pub fn upset(&self, upset: Upset, seed: u64) {
        let board = &mut *self.board();
        board.bench.noise.seed(seed);
        board.chip.upset(upset, &mut board.bench);
    }
}

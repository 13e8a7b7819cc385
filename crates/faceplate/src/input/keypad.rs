use heapless::Deque;

use super::command::Turn;
use super::event::{Event, QueueFull};
use super::keys::{COLUMNS, Keys, ROWS};
use crate::time::{Wake, elapsed_ms};

const QUEUE: usize = 8;

/// An [`Event`] without its key.
#[derive(Clone, Copy)]
enum Change {
    Press,
    LongPress,
    Repeat,
    Click,
    Release,
}

/// Turns scans and knob steps into debounced [`Event`]s for keys that you name.
///
/// It queues up to eight events. Of several keys held, the last one pressed repeats.
///
/// ```
/// use faceplate::input::{Event, Keypad, Keys};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// enum Button { Down, Up, Menu, Back }
///
/// let mut keypad = Keypad::matrix(&[[Button::Down, Button::Up], [Button::Menu, Button::Back]]);
/// keypad.scan(Keys::NONE.with_row(1, 0b01), 1000)?;
/// keypad.tick(1020)?;
/// assert_eq!(keypad.next_event(), Some(Event::Press(Button::Menu)));
/// # Ok::<(), faceplate::input::QueueFull>(())
/// ```
#[derive(Debug)]
pub struct Keypad<'a, K> {
    map: &'a [K],
    map_columns: u8,
    rejects_ghosts: bool,
    debounce_ms: u16,
    long_press_ms: u16,
    repeat_ms: u16,
    /// The latest scan, and since when it has read so.
    scanned: u32,
    scanned_at: u32,
    /// The keys as events have told them, and those among them that can still click.
    down: u32,
    clickable: u32,
    /// The key that repeats, and the time of its last event.
    held: Option<u8>,
    held_at: u32,
    turned_at: u32,
    last_direction: i8,
    unqueued_turn: Turn,
    queue: Deque<Event<K>, QUEUE>,
}

impl<'a, K: Copy> Keypad<'a, K> {
    /// For a matrix: `map[r][c]` names the key between R`r` and C`c`. Keys beyond the map are not
    /// reported. While keys are down at all corners of a rectangle, those keys keep their state,
    /// because one of them may be a ghost.
    pub const fn matrix<const R: usize, const C: usize>(map: &'a [[K; C]; R]) -> Self {
        const { assert!(R <= ROWS && C <= COLUMNS, "a matrix has at most 6 rows and 5 columns") };
        Self::new(map.as_flattened(), C as u8)
    }

    /// For keys that each have a pin, in the order given to [`Keys::from_pins`].
    pub const fn pins<const N: usize>(map: &'a [K; N]) -> Self {
        const { assert!(N <= ROWS * COLUMNS, "there can be at most 30 keys") };
        Self::new(map, COLUMNS as u8).with_diodes()
    }

    const fn new(map: &'a [K], map_columns: u8) -> Self {
        Self {
            map,
            map_columns,
            rejects_ghosts: true,
            debounce_ms: 20,
            long_press_ms: 600,
            repeat_ms: 120,
            scanned: 0,
            scanned_at: 0,
            down: 0,
            clickable: 0,
            held: None,
            held_at: 0,
            turned_at: 0,
            last_direction: 0,
            unqueued_turn: Turn::new(0),
            queue: Deque::new(),
        }
    }

    /// For a matrix with a diode on each key, which has no ghosts.
    #[must_use]
    pub const fn with_diodes(mut self) -> Self {
        self.rejects_ghosts = false;
        self
    }

    /// How long the scan must stay the same to count. The default is 20 ms.
    #[must_use]
    pub const fn with_debounce_ms(mut self, ms: u16) -> Self {
        self.debounce_ms = ms;
        self
    }

    /// The time to a long press, and from there to each repeat. The defaults are 600 and 120 ms.
    #[must_use]
    pub const fn with_hold_ms(mut self, long_press: u16, repeat: u16) -> Self {
        self.long_press_ms = long_press;
        self.repeat_ms = repeat;
        self
    }

    /// Takes a scan of the keys.
    pub fn scan(&mut self, keys: Keys, now: u32) -> Result<(), QueueFull> {
        let doubtful = if self.rejects_ghosts { keys.ambiguous() } else { 0 };
        let scanned = keys.0 & !doubtful | self.scanned & doubtful;
        if scanned != self.scanned {
            self.scanned = scanned;
            self.scanned_at = now;
        }
        self.tick(now)
    }

    /// Lets time pass without a new scan. [`wake`](Self::wake) tells when that is needed.
    pub fn tick(&mut self, now: u32) -> Result<(), QueueFull> {
        if self.debounce_wake(now) == Wake::after(0) {
            for index in 0..(ROWS * COLUMNS) as u8 {
                self.report_change(index, now)?;
            }
        }
        if let Some(index) = self.held.filter(|_| self.hold_wake(now) == Wake::after(0)) {
            let first = self.clickable >> index & 1 != 0;
            self.push(index, if first { Change::LongPress } else { Change::Repeat })?;
            self.clickable &= !(1 << index);
            self.held_at = now;
        }
        Ok(())
    }

    /// Takes the steps of the knob since the last call. Turns that wait in the queue are merged if they go
    /// the same way at the same speed. In a full queue all are, and lose their acceleration.
    pub fn turn(&mut self, steps: i8, now: u32) -> Result<(), QueueFull> {
        if steps == 0 {
            return Ok(());
        }
        let elapsed = elapsed_ms(self.turned_at, now);
        let count = u32::from(steps.unsigned_abs());
        // The factor doubles as the time for a step falls below each of these.
        let doublings = [100, 50, 25, 12].iter().filter(|&&ms| elapsed < ms * count).count();
        let factor = if steps.signum() == self.last_direction { 1 << doublings } else { 1 };
        self.turned_at = now;
        self.last_direction = steps.signum();
        self.unqueued_turn = self.unqueued_turn.plus(Turn::new(steps.into()).times(factor));
        self.queue_turn()
    }

    /// Call it when the keys cannot be read, as when the faceplate has been pulled off. Keys that are
    /// down will not click, long-press or repeat, and get their `Release` once a scan shows them up.
    pub fn cancel(&mut self) {
        self.scanned = self.down;
        self.clickable = 0;
        self.held = None;
    }

    /// The oldest event that has not been taken.
    pub fn next_event(&mut self) -> Option<Event<K>> {
        let event = self.queue.pop_front();
        // There is room now, whatever `turn` found.
        let _ = self.queue_turn();
        event
    }

    /// When [`tick`](Self::tick) will next have something to report.
    pub fn wake(&self, now: u32) -> Wake {
        self.debounce_wake(now) | self.hold_wake(now)
    }

    fn debounce_wake(&self, now: u32) -> Wake {
        match self.scanned == self.down {
            true => Wake::NEVER,
            false => Wake::until(self.scanned_at, self.debounce_ms.into(), now),
        }
    }

    fn hold_wake(&self, now: u32) -> Wake {
        // A key that has scanned as up is only waiting out its debounce.
        let Some(index) = self.held.filter(|index| self.scanned >> index & 1 != 0) else {
            return Wake::NEVER;
        };
        let period =
            if self.clickable >> index & 1 != 0 { self.long_press_ms } else { self.repeat_ms };
        Wake::until(self.held_at, period.into(), now)
    }

    fn report_change(&mut self, index: u8, now: u32) -> Result<(), QueueFull> {
        let bit = 1 << index;
        if self.scanned & !self.down & bit != 0 {
            self.push(index, Change::Press)?;
            self.held = Some(index);
            self.held_at = now;
            self.down |= bit;
            self.clickable |= bit;
        } else if self.down & !self.scanned & bit != 0 {
            if self.clickable & bit != 0 {
                self.push(index, Change::Click)?;
                self.clickable &= !bit;
            }
            self.push(index, Change::Release)?;
            self.held = self.held.filter(|&held| held != index);
            self.down &= !bit;
        }
        Ok(())
    }

    /// It makes the event itself, since to copy one would link `memcpy`.
    #[inline(never)]
    fn push(&mut self, index: u8, change: Change) -> Result<(), QueueFull> {
        let row = index / COLUMNS as u8;
        let column = index % COLUMNS as u8;
        match self.map.get(usize::from(row * self.map_columns + column)) {
            Some(&key) if column < self.map_columns => {
                let event = match change {
                    Change::Press => Event::Press(key),
                    Change::LongPress => Event::LongPress(key),
                    Change::Repeat => Event::Repeat(key),
                    Change::Click => Event::Click(key),
                    Change::Release => Event::Release(key),
                };
                self.queue.push_back(event).or(Err(QueueFull))
            }
            _ => Ok(()),
        }
    }

    fn queue_turn(&mut self) -> Result<(), QueueFull> {
        let is_full = self.queue.is_full();
        match self.queue.back_mut() {
            _ if self.unqueued_turn.steps() == 0 => {}
            Some(Event::Turn(turn)) if is_full || turn.is_like(self.unqueued_turn) => {
                *turn = turn.plus(self.unqueued_turn);
            }
            _ => self.queue.push_back(Event::Turn(self.unqueued_turn)).or(Err(QueueFull))?,
        }
        self.unqueued_turn = Turn::new(0);
        Ok(())
    }
}

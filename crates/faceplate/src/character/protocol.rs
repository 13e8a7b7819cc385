//! The flushes of a module with one controller or two. No I/O.

use faceplate_fonts::{Glyph, Rom};

use super::controller::{Controller, Settings, Setup};
use super::instructions::{CONTROL, CURSOR, DISPLAY_ON};
use super::options::Options;
use super::piece::Piece;
use super::power_on::PowerOn;
use crate::bus::{CharacterWrite, Wiring, WriteKind};
use crate::flush::Sent;
use crate::flush::character::{Allowance, BLANK_CODE, Cell, Content, Job, Planner};

const REFRESH_ROUND: u8 = 8;

/// The state of a module of `COLUMNS` x `ROWS`, from what is wanted to what its chips hold.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Protocol<const COLUMNS: usize, const ROWS: usize, const CANVASES: usize> {
    /// For the whole module.
    pub(super) settings: Settings,
    /// Set during every exchange. If it is still set at the next, that one failed or was dropped.
    pub(super) interrupted: bool,
    may_shift: bool,
    next_refresh: u8,
    /// The controller that goes first, which takes turns while a flush is unfinished.
    first: u8,
    pub(super) power_on: PowerOn,
    pub(super) upper: Controller,
    /// It is idle unless there are more than 80 cells, which need a canvas.
    lower: [Controller; CANVASES],
    pub(super) cells: [[Cell; COLUMNS]; ROWS],
    /// The canvas: the last shape that each cell wanted.
    pub(super) shapes: [[[Glyph; COLUMNS]; ROWS]; CANVASES],
}

impl<const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Protocol<COLUMNS, ROWS, CANVASES>
{
    pub(super) const CONTROLLERS: usize = (COLUMNS * ROWS).div_ceil(80);
    /// The cells of one controller.
    pub(super) const SHARE: usize = COLUMNS * ROWS / Self::CONTROLLERS;

    #[inline(always)]
    pub(super) const fn new(options: &Options<COLUMNS, ROWS>) -> Self {
        let Options { alphabet, layout, slot_count, slots, moves, timing, .. } = *options;
        let control = CONTROL | DISPLAY_ON;
        Self {
            settings: Settings { timing, four_bit: false, control, cursor: 0 },
            interrupted: true,
            may_shift: true,
            next_refresh: 0,
            first: 0,
            power_on: PowerOn::new(options.power_on_ms),
            upper: Controller::new(Planner::new(layout, alphabet.rows, slot_count, slots, moves)),
            lower: [match Self::CONTROLLERS {
                1 => Controller::ABSENT,
                _ => Controller::new(Planner::new(layout, alphabet.rows, slot_count, slots, moves)),
            }; CANVASES],
            cells: const { [[Cell::BLANK; COLUMNS]; ROWS] },
            shapes: const { [[[Glyph::BLANK; COLUMNS]; ROWS]; CANVASES] },
        }
    }

    /// The controller with this number, and its cells.
    pub(super) fn part(&mut self, number: usize) -> (&mut Controller, &mut [Cell]) {
        let (controller, cells, ..) = self.parts(number);
        (controller, cells)
    }

    /// The same, with the shapes of those cells and the wait for power-on.
    fn parts(
        &mut self,
        number: usize,
    ) -> (&mut Controller, &mut [Cell], &mut [Glyph], &mut PowerOn) {
        let (controller, first) = match self.lower.first_mut() {
            Some(lower) if number > 0 && Self::CONTROLLERS > 1 => (lower, Self::SHARE),
            _ => (&mut self.upper, 0),
        };
        let cells = self.cells.as_flattened_mut().get_mut(first..first + Self::SHARE);
        let shapes =
            self.shapes.as_flattened_mut().as_flattened_mut().get_mut(first..first + Self::SHARE);
        (controller, cells.unwrap_or_default(), shapes.unwrap_or_default(), &mut self.power_on)
    }

    /// The planner of the controller that has this row.
    pub(super) fn planner(&self, row: usize) -> &Planner {
        let lower = self.lower.first().filter(|_| Self::CONTROLLERS > 1 && row >= ROWS / 2);
        &lower.unwrap_or(&self.upper).planner
    }

    /// `glyph` counts only for a shape. Without a canvas, that gets its slot at once.
    pub(super) fn set(
        &mut self,
        column: usize,
        row: usize,
        mut content: Content,
        glyph: Glyph,
    ) -> Option<()> {
        let cell = self.cells.get_mut(row)?.get_mut(column)?;
        if let Some(shapes) = self.shapes.first_mut() {
            cell.set(shapes.get_mut(row)?.get_mut(column)?, content, glyph);
            return Some(());
        }
        if content.is_shape() {
            // The cell's old slot is free for its new shape.
            cell.set_code(Content::BLANK);
            let cells = self.cells.as_flattened();
            content = content.as_code(match glyph {
                Glyph::BLANK => Some(BLANK_CODE),
                _ => self.upper.planner.claim(glyph, cells),
            });
        }
        self.cells.get_mut(row)?.get_mut(column).map(|cell| cell.set_code(content))
    }

    /// Returns a reserved slot to automatic use.
    pub(super) fn free(&mut self, slot: u8) {
        for number in 0..Self::CONTROLLERS {
            let (controller, cells, shapes, _) = self.parts(number);
            controller.planner.free(slot, cells, shapes);
        }
    }

    pub(super) fn for_each_part(&mut self, mut work: impl FnMut(&mut Controller, &mut [Cell])) {
        for number in 0..Self::CONTROLLERS {
            let (controller, cells) = self.part(number);
            work(controller, cells);
        }
    }

    /// One controller's share of the settings: only one has the cursor.
    pub(super) fn settings_of(&self, number: usize) -> Settings {
        let mut settings = self.settings;
        settings.cursor = settings.cursor.wrapping_sub((number * Self::SHARE) as u8);
        if usize::from(settings.cursor) >= Self::SHARE {
            settings.control &= !CURSOR;
        }
        settings
    }

    pub(super) fn restart(&mut self) {
        self.for_each_part(|controller, _| controller.require(Setup::PowerOn));
        self.power_on.restart();
        self.interrupted = true;
    }

    /// Starts an exchange on a bus wired as `W`, and takes note if the last did not end.
    pub(super) fn begin<W: Wiring>(&mut self) {
        const {
            assert!(
                W::CONTROLLERS == Self::CONTROLLERS,
                "a module of more than 80 characters, and no other, needs `with_second_enable`"
            );
        }
        self.settings.four_bit = W::FOUR_BIT;
        if core::mem::replace(&mut self.interrupted, true) {
            self.for_each_part(Controller::forget);
            self.power_on.note_interruption();
            self.first = 0;
        }
    }

    /// Passes on the outcome of an exchange. Any error may mean that the module has lost its power.
    pub(super) fn heed<T, E>(&mut self, outcome: Result<T, E>) -> Result<T, E> {
        if outcome.is_err() {
            self.power_on.note_error();
            self.for_each_part(|controller, _| controller.require(Setup::Replug));
        }
        outcome
    }

    /// The numbers of the controllers, in the order in which to serve them.
    pub(super) fn turns(&self) -> impl Iterator<Item = usize> + use<COLUMNS, ROWS, CANVASES> {
        let first = usize::from(self.first);
        (0..Self::CONTROLLERS).map(move |turn| (first + turn) % Self::CONTROLLERS)
    }

    /// Selects a controller on `bus`, and returns its writes in this piece.
    pub(super) fn writes<'a, W: Wiring>(
        &'a mut self,
        number: usize,
        piece: &'a mut Piece,
        rom: &Rom,
        bus: &mut W,
    ) -> impl Iterator<Item = CharacterWrite> + use<'a, W, COLUMNS, ROWS, CANVASES> {
        bus.select_controller(number);
        let settings = self.settings_of(number);
        // In about microseconds, so that their products fit.
        let time = |busy_ns: u32| (busy_ns + bus.write_ns()) >> 10;
        let allowance = Allowance {
            may_shift: self.may_shift,
            // One write may go to hiding the cursor.
            writes: piece.writes_left().saturating_sub(1),
            write_time: time(settings.timing.short_ns),
            clear_time: time(settings.timing.long_ns),
        };
        let (controller, cells, shapes, power_on) = self.parts(number);
        controller.planner.plan(cells, shapes, rom, &allowance);
        piece.sent.approximated += controller.planner.approximated;
        let mut run = 0..0;
        core::iter::from_fn(move || {
            let timing = settings.timing;
            if run.is_empty() {
                if piece.must_end_before(controller) {
                    piece.sent.more_left |= controller.has_more(cells, &settings);
                    return None;
                }
                if controller.setup > Setup::Nothing {
                    return power_on.next_call(piece).or_else(|| {
                        let write = controller.next_of_setup(&settings);
                        piece.count((write.kind != WriteKind::Rest).into());
                        Some(write)
                    });
                }
                let job = controller.next_job(cells, &settings, piece.writes_left())?;
                piece.count(job.writes());
                match job {
                    Job::Instruction(byte) => return Some(timing.instruction(byte)),
                    Job::Data(byte) => return Some(timing.data(byte)),
                    Job::Codes { first, .. } => {
                        run = first.into()..usize::from(first) + job.writes()
                    }
                }
            }
            Some(timing.data(cells.get(run.next()?)?.held()))
        })
    }

    pub(super) fn finish(&mut self, piece: Piece) -> Sent {
        self.interrupted = false;
        self.first = u8::from(piece.sent.more_left && self.first == 0);
        piece.sent
    }

    /// Makes the next flush rewrite the settings and, if `with_shift`, the display shift.
    ///
    /// Only the home instruction can restore the shift, and it would make a shifted picture jump. So
    /// from now on the display is not shifted, and it goes home as soon as that disturbs nothing.
    pub(super) fn doubt_settings(&mut self, with_shift: bool) {
        self.may_shift = false;
        self.for_each_part(|controller, _| {
            controller.require(Setup::Settings);
            controller.needs_home |= with_shift && controller.planner.layout().shift == 0;
            controller.planner.outdated = true;
        });
    }

    /// Makes the next flush rewrite the settings, one slot and an eighth of the cells.
    pub(super) fn doubt_next_slice(&mut self) {
        let slice = self.next_refresh;
        self.next_refresh = (slice + 1) % REFRESH_ROUND;
        self.doubt_settings(slice == 0);
        let length = Self::SHARE.div_ceil(REFRESH_ROUND.into());
        let start = usize::from(slice) * length;
        self.for_each_part(|controller, cells| {
            controller.planner.doubt_cells(cells, start..start + length);
            controller.planner.doubt_rows(slice, u16::MAX);
        });
    }

    /// Makes the next flush rewrite everything in a controller that failed its check.
    pub(super) fn doubt_strays(&mut self) {
        self.for_each_part(|controller, cells| {
            if controller.astray {
                controller.forget(cells);
            }
        });
    }
}

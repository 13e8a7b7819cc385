use core::fmt;

use faceplate_fonts::{Glyph, ROM_A01, Rom};

use super::alphabet::Alphabet;
use super::instructions::{POWER_ON_MS, Timing};
use crate::flush::character::{Layout, MOVES, Moves, SLOTS, SLOTS_AND_ROM_SHAPES, Slots};
use crate::text::Font;

/// How a character module of `COLUMNS` x `ROWS` is built, and where its glyphs come from.
///
/// ```
/// use embedded_graphics::mono_font::iso_8859_7::FONT_5X8;
/// use faceplate::character::{Ml9040, Options};
///
/// # let bus = faceplate_sim::CharacterModel::new(16, 1).split().bus();
/// let display = Ml9040::<_, 16, 1>::with_options(bus, Options::new().split().gap(1, 1).font(&FONT_5X8));
/// ```
#[derive(Clone, Copy)]
pub struct Options<const COLUMNS: usize, const ROWS: usize> {
    pub(super) alphabet: Alphabet,
    // Where one of these two is `None`, what it would point to is not linked.
    pub(super) slots: Option<&'static Slots>,
    pub(super) moves: Option<&'static Moves>,
    pub(super) slot_count: u8,
    pub(super) timing: Timing,
    pub(super) power_on_ms: u16,
    pub(super) layout: Layout,
    pub(super) gap: (u8, u8),
}

impl<const COLUMNS: usize, const ROWS: usize> Options<COLUMNS, ROWS> {
    /// The 5 x 7 font, the A01 ROM, [`Font5x8`](crate::text::Font5x8) for what that lacks, no gap, and the slowest RC
    /// oscillator.
    #[inline(always)]
    pub const fn new() -> Self {
        let mut options = Self::rom_only(&ROM_A01).rom(&ROM_A01);
        options.alphabet.use_unicode();
        options.slots = Some(&SLOTS_AND_ROM_SHAPES);
        options.moves = Some(&MOVES);
        options
    }

    /// Shows the characters of `rom`, and through CGRAM bars, icons and the listed `glyphs`. It links
    /// no font, composition, spelling or display shift, and takes about a third of the flash of
    /// [`new`](Self::new). Any other character, a combining accent too, becomes `?`, and so does a
    /// listed one for which no slot is left.
    ///
    /// ```
    /// use faceplate::character::{Ml9040, Options};
    /// use faceplate::{fonts::ROM_A00, glyphs};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(16, 1);
    /// let options = Options::rom_and_glyphs(&ROM_A00, &glyphs!("äöüß°"));
    /// let mut display = Ml9040::<_, 16, 1>::with_options(chip.bus(), options);
    /// display.print(0, 0, "Grüße an Zoë");
    /// assert_eq!(display.init()?.approximated(), 1);
    /// assert_eq!(chip.text(), ["Grü⓪e an Zo?    "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub const fn rom_and_glyphs(rom: &'static Rom, glyphs: &'static [(char, Glyph)]) -> Self {
        let mut options = Self::rom_only(rom);
        options.alphabet.use_list(glyphs);
        options.slots = Some(&SLOTS);
        options
    }

    /// Shows only the characters of `rom`, in a fraction of the flash: no font, spelling, CGRAM or
    /// display shift is linked. Any other character, a combining accent too, becomes `?`. Bars and
    /// icons become signs, drawings stay blank, and there are no slots to reserve.
    ///
    /// ```
    /// use faceplate::character::{Ml9040, Options};
    /// use faceplate::fonts::ROM_A00;
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(8, 1);
    /// let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::rom_only(&ROM_A00));
    /// display.print(0, 0, "Für Zoë");
    /// assert_eq!(display.init()?.approximated(), 1);
    /// assert_eq!(chip.text(), ["Für Zo? "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub const fn rom_only(rom: &'static Rom) -> Self {
        const {
            assert!(matches!(ROWS, 1 | 2 | 4), "a module has one, two or four rows");
            assert!(
                COLUMNS > 0 && COLUMNS <= if ROWS == 1 { 80 } else { 40 },
                "a row has at most 40 characters, or 80 if it is the only one"
            );
        }
        let rows_of_a_controller = if COLUMNS * ROWS > 80 { 2 } else { ROWS };
        Self {
            alphabet: Alphabet::of_rom(rom.without_shapes()),
            slots: None,
            moves: None,
            slot_count: 8,
            timing: Timing::at_khz(175),
            power_on_ms: POWER_ON_MS,
            layout: Layout::new(COLUMNS as u8, rows_of_a_controller as u8),
            gap: (0, 0),
        }
    }

    /// For a one-row module that is wired as two lines side by side, as most 16 x 1 are. Try this if
    /// the right half stays blank. It replaces [`tall_font`](Self::tall_font).
    #[must_use]
    pub const fn split(mut self) -> Self {
        const {
            assert!(
                ROWS == 1 && COLUMNS.is_multiple_of(2),
                "only one row of even length can be split"
            )
        };
        self.layout = Layout::new(COLUMNS as u8 / 2, 2);
        self.alphabet.rows = 8;
        self
    }

    /// The 5 x 10 font, for one-row glass with eleven rows of dots. It has four CGRAM slots. It
    /// replaces [`split`](Self::split). It is not for an ST7032, which takes its bit for double height.
    #[must_use]
    pub const fn tall_font(mut self) -> Self {
        const { assert!(ROWS == 1, "the 5 x 10 font needs a one-row module") };
        self.layout = Layout::new(COLUMNS as u8, 1);
        self.alphabet.rows = 11;
        self
    }

    /// For a controller with fewer than eight CGRAM slots, as some ST7032s are. With none, letters that
    /// the ROM lacks get their plain spelling, and shapes fare as with [`rom_only`](Self::rom_only).
    ///
    /// ```
    /// use faceplate::character::{Ml9040, Options};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(8, 1).with_cgram_slots(6);
    /// let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().cgram_slots::<6>());
    /// display.print(0, 0, "ąćęłńóśż");
    /// assert_eq!(display.init()?.approximated(), 2);
    /// assert_eq!(chip.text(), ["⓪①②③④⑤sz"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[inline(always)]
    pub const fn cgram_slots<const COUNT: u8>(mut self) -> Self {
        const { assert!(COUNT <= 8, "a controller has at most eight CGRAM slots") };
        self.slot_count = COUNT;
        if COUNT == 0 {
            self.slots = None;
            self.alphabet.use_no_glyphs();
        }
        self
    }

    /// Pixels of the canvas that fall between cells, so that shapes stay straight on real glass.
    /// Most modules have about one each way.
    #[must_use]
    pub const fn gap(mut self, across: u8, down: u8) -> Self {
        self.gap = (across, down);
        self
    }

    /// For a controller with another mask ROM, such as [`ROM_A02`](crate::fonts::ROM_A02).
    /// [`ROM_SAFE`](crate::fonts::ROM_SAFE) is right on any module, and
    /// [`print_rom_test`](super::Driver::print_rom_test) tells which ROM yours has.
    #[must_use]
    pub const fn rom(mut self, rom: &'static Rom) -> Self {
        self.alphabet.rom = *rom;
        self
    }

    /// Where glyphs come from for characters that the ROM lacks, in place of the font or the list.
    /// One that is larger than a cell counts as missing. After [`rom_only`](Self::rom_only) it does
    /// nothing.
    #[must_use]
    pub const fn font(mut self, font: &'static (dyn Font + Sync)) -> Self {
        if self.slots.is_some() {
            self.alphabet.use_font(font);
        }
        self
    }

    /// The oscillator's lowest frequency, from 125 to 350 kHz. It sets the times of both
    /// [`write_us`](Self::write_us) and [`clear_us`](Self::clear_us), so call it before those.
    #[must_use]
    pub const fn oscillator_khz<const KHZ: u16>(mut self) -> Self {
        const { assert!(matches!(KHZ, 125..=350), "the oscillator runs at 125 to 350 kHz") };
        self.timing = const { Timing::at_khz(KHZ) };
        self
    }

    /// How long a clone takes for a data write or an ordinary instruction. The default is 58 µs.
    #[must_use]
    pub const fn write_us<const US: u16>(mut self) -> Self {
        const { assert!(US >= 10, "no module takes a write in under 10 µs") };
        self.timing.short_ns = US as u32 * 1000;
        self
    }

    /// How long a clone takes for the clear and home instructions. The default is 2,344 µs.
    ///
    /// ```
    /// use faceplate::character::Options;
    ///
    /// const WINSTAR_OLED: Options<16, 2> = Options::new().clear_us::<6200>().in_place();
    /// ```
    #[must_use]
    pub const fn clear_us<const US: u16>(mut self) -> Self {
        const { assert!(US >= 10, "no module clears in under 10 µs") };
        self.timing.long_ns = US as u32 * 1000;
        self
    }

    /// How long a clone is deaf after its power comes. `init` and the flush after an error wait for
    /// this time. The default is 40 ms.
    #[must_use]
    pub const fn power_on_ms<const MS: u16>(mut self) -> Self {
        const { assert!(MS > 0, "every module needs some time after power-on") };
        self.power_on_ms = MS;
        self
    }

    /// Never uses display shift or clear, which are otherwise used where they save time and disturb
    /// no cell that stands still.
    #[must_use]
    pub const fn in_place(mut self) -> Self {
        self.moves = None;
        self
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Options<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> fmt::Debug for Options<COLUMNS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("layout", &self.layout)
            .field("timing", &self.timing)
            .finish_non_exhaustive()
    }
}

//! Every geometry on every bus, and what each bus has of its own.

use std::time::Duration;

use embassy_futures::{block_on, poll_once};
use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use faceplate::Error;
use faceplate::bus::{
    AsyncExpander, Backpack, BackpackPins, CharacterBus, CharacterReadBus, Expander, ExpanderBus,
    ModuleBus, Parallel,
};
use faceplate::character::{Cursor, Ml9040, Options};
use faceplate_sim::{CharacterModel, Delay, Fault, Picture};

use super::{shape, write_only};
use crate::support::with_failure;

/// Plays random edits, with a failure in most flushes.
fn play<const COLUMNS: usize, const ROWS: usize>(
    chip: &CharacterModel,
    bus: impl CharacterBus<Error = Fault>,
    options: Options<COLUMNS, ROWS>,
    seed: u64,
) {
    let (mut display, mut random) =
        (Ml9040::with_options(bus, options), fastrand::Rng::with_seed(seed));
    let text: Vec<char> =
        std::iter::repeat_with(|| "abcdefgh   ż".chars().nth(random.usize(..12)).unwrap())
            .take(200)
            .collect();
    let (mut offset, mut cursor) = (50, None);
    for _ in 0..24 {
        let (column, row) = (random.u8(..COLUMNS as u8), random.u8(..ROWS as u8));
        match random.u8(..8) {
            0 => display.clear(BinaryColor::Off).unwrap(),
            1 => display.set_glyph(column, row, shape(random.u8(..3))).unwrap(),
            2 => {
                cursor = random.bool().then_some((column.into(), row.into()));
                display
                    .set_cursor(
                        column,
                        row,
                        if cursor.is_some() { Cursor::Blink } else { Cursor::Hidden },
                    )
                    .unwrap();
            }
            3 => _ = display.print(column, row, &String::from_iter(&text[random.usize(..100)..])),
            _ => {
                offset += random.usize(..5);
                offset -= 2;
                (0..ROWS).for_each(|row| {
                    _ = display.print(0, row as u8, &String::from_iter(&text[offset + 3 * row..]))
                });
            }
        }
        let after = random.u64(..1 << random.clone().u8(2..13));
        if with_failure(chip, after, || display.flush()) {
            display.flush().unwrap();
            // Finishing a transfer that was cut short may break its timing, but nothing else.
            let complaints: Vec<String> =
                chip.take_complaints().iter().map(ToString::to_string).collect();
            let is_inevitable = |text: &String| {
                [
                    "hold after E",
                    "E high",
                    "setup",
                    "busy",
                    "cursor is shown",
                    "no instruction",
                    "outside",
                    "without setting",
                ]
                .iter()
                .any(|kind| text.contains(kind))
            };
            assert!(
                complaints.len() <= 8 * (COLUMNS * ROWS).div_ceil(80)
                    && complaints.iter().all(is_inevitable),
                "{complaints:?}"
            );
        }
        let shown = chip.picture();
        let drawn = Picture::from_fn(shown.width(), shown.height(), |x, y| {
            display.pixel(Point::new(x as i32, y as i32)).unwrap().is_on()
        });
        assert_eq!(
            (shown, chip.cursor().map(|cursor| cursor.cell)),
            (drawn, cursor),
            "seed {seed}"
        );
        assert_eq!(display.flush().unwrap().bytes(), 0);
        chip.assert_no_complaints();
    }
}

fn on_every_bus<const COLUMNS: usize, const ROWS: usize>(
    glass: fn(CharacterModel) -> CharacterModel,
    options: Options<COLUMNS, ROWS>,
) {
    for (khz, round) in
        [175, 250, 350].into_iter().flat_map(|khz| (0..2).map(move |round| (khz, round)))
    {
        for bus in 0..9 {
            let chip = glass(CharacterModel::new(COLUMNS, ROWS)).with_oscillator_khz(khz);
            let seed = u64::from(khz) * 1000 + (COLUMNS * ROWS) as u64 * 16 + bus * 2 + round;
            let (rs, e, rw, delay) =
                (chip.register_select(), chip.enable(), chip.read_write(), chip.delay());
            match bus {
                0 => play(&chip, Parallel::new(rs, e, chip.data::<4>(), delay), options, seed),
                1 => play(&chip, Parallel::new(rs, e, chip.data::<8>(), delay), options, seed),
                2 => play(
                    &chip,
                    Parallel::new(rs, e, chip.data::<4>(), delay).with_busy_flag(rw),
                    options,
                    seed,
                ),
                3 => play(
                    &chip,
                    Parallel::new(rs, e, chip.data::<8>(), delay).with_busy_flag(rw),
                    options,
                    seed,
                ),
                4 => {
                    play(&chip, Backpack::new(chip.backpack(0x27, 400), 0x27, delay), options, seed)
                }
                5 => {
                    let bus = ExpanderBus::mcp23008(chip.mcp23008_backpack(0x20, 400), 0x20, delay);
                    play(&chip, bus, options, seed)
                }
                8 => play(
                    &chip,
                    ModuleBus::i2c(chip.i2c_port(0x3E, 400), 0x3E, delay),
                    options,
                    seed,
                ),
                6 => {
                    play(&chip, ExpanderBus::hc595(chip.hc595_backpack(8000), delay), options, seed)
                }
                _ => play(
                    &chip,
                    Backpack::new(chip.backpack(0x3F, 100), 0x3F, delay).with_clock_khz(100),
                    options,
                    seed,
                ),
            }
        }
    }
}

#[test]
fn one_row_modules_show_what_was_written_whatever_fails() {
    on_every_bus::<8, 1>(|glass| glass, Options::new());
    on_every_bus::<16, 1>(|glass| glass, Options::new());
    on_every_bus::<16, 1>(CharacterModel::split, Options::new().split());
    on_every_bus::<16, 1>(CharacterModel::tall_font, Options::new().tall_font());
    on_every_bus::<80, 1>(|glass| glass, Options::new());
}

#[test]
fn two_and_four_row_modules_show_what_was_written_whatever_fails() {
    on_every_bus::<8, 2>(|glass| glass, Options::new());
    on_every_bus::<16, 2>(|glass| glass, Options::new());
    on_every_bus::<20, 2>(|glass| glass, Options::new());
    on_every_bus::<24, 2>(|glass| glass, Options::new());
    on_every_bus::<40, 2>(|glass| glass, Options::new());
    on_every_bus::<16, 4>(|glass| glass, Options::new());
    on_every_bus::<20, 4>(|glass| glass, Options::new());
}

#[test]
fn a_module_with_two_controllers_is_one_display_on_every_bus_whatever_fails() {
    for seed in 0..20 {
        let chip = CharacterModel::new(40, 4).with_oscillator_khz(175);
        let (options, second, delay) =
            (Options::<40, 4>::new(), chip.second_enable(), chip.delay());
        match seed % 5 {
            0 => play(&chip, write_only(&chip).with_second_enable(second), options, seed),
            1 => play(&chip, chip.bus().with_second_enable(second), options, seed),
            2 => {
                let bus = ExpanderBus::pcf8574(chip.backpack(0x27, 100), 0x27, delay);
                play(&chip, bus.with_clock_khz(100).with_second_enable(), options, seed)
            }
            3 => {
                let bus = ExpanderBus::mcp23008(chip.mcp23008_backpack(0x20, 400), 0x20, delay);
                play(&chip, bus.with_second_enable(), options, seed)
            }
            _ => {
                let bus = ExpanderBus::hc595(chip.hc595_backpack(1000), delay);
                play(&chip, bus.with_clock_khz(1000).with_second_enable(), options, seed)
            }
        }
    }
}

#[test]
fn each_of_two_controllers_has_its_own_slots_and_reads_back() {
    let chip = CharacterModel::new(40, 4);
    let mut display = Ml9040::<_, 40, 4>::new(chip.bus().with_second_enable(chip.second_enable()));
    (0..16).for_each(|n| display.set_glyph(n, n / 8 * 3, shape(n)).unwrap());
    display.print(0, 2, "third");
    assert_eq!(display.init().unwrap().approximated(), 0);
    assert_eq!((&display.read_ram(2).unwrap()[..5], display.verify()), (&b"third"[..], Ok(0)));
    chip.assert_no_complaints();
}

#[test]
fn the_ready_made_expanders_send_the_same_async_and_switch_the_backlight() {
    fn runs<X: Expander + AsyncExpander>(bus: fn(&CharacterModel) -> ExpanderBus<X, Delay>) {
        let [blocking, asynchronous] = [false, true].map(|is_async| {
            let chip = CharacterModel::new(16, 2);
            let mut display = Ml9040::<_, 16, 2>::new(bus(&chip));
            display.print(0, 1, "Sixteen letters.");
            if is_async { block_on(display.init_async()) } else { display.init() }.unwrap();
            assert!(chip.backlight());
            display.set_backlight(false);
            if is_async { block_on(display.flush_async()) } else { display.flush() }.unwrap();
            assert!(!chip.backlight() && chip.text()[1] == "Sixteen letters.");
            chip.assert_no_complaints();
            chip.now()
        });
        assert_eq!(blocking, asynchronous);
    }
    runs(|chip| ExpanderBus::pcf8574(chip.backpack(0x27, 100), 0x27, chip.delay()));
    runs(|chip| ExpanderBus::mcp23008(chip.mcp23008_backpack(0x20, 400), 0x20, chip.delay()));
    runs(|chip| ExpanderBus::hc595(chip.hc595_backpack(16_000), chip.delay()));
}

#[test]
fn nothing_is_sent_for_40_ms_from_power_on() {
    let chip = CharacterModel::new(16, 2);
    let mut display =
        Ml9040::<_, 16, 2>::with_options(chip.bus(), Options::new().oscillator_khz::<350>());
    let mut init = std::pin::pin!(display.init_async());
    while chip.now() < Duration::from_millis(40) {
        assert!(poll_once(init.as_mut()).is_pending() && chip.bytes() == 0);
    }
}

#[test]
fn waits_follow_the_oscillator_that_is_declared() {
    for (options, is_fine) in
        [(Options::new(), false), (Options::new().oscillator_khz::<125>(), true)]
    {
        let chip = CharacterModel::new(16, 2).with_oscillator_khz(125);
        Ml9040::<_, 16, 2>::with_options(write_only(&chip), options).init().unwrap();
        assert_eq!(chip.take_complaints().is_empty(), is_fine);
    }
}

#[test]
fn init_works_after_any_half_transfer() {
    for (first_nibble, is_data) in (0..16).flat_map(|nibble| [(nibble, false), (nibble, true)]) {
        let chip = CharacterModel::new(16, 2).with_oscillator_khz(175);
        Ml9040::<_, 16, 2>::new(chip.bus()).init().unwrap();
        chip.read_write().set_low().unwrap();
        chip.register_select().set_state(is_data.into()).unwrap();
        chip.data::<4>()
            .iter_mut()
            .zip(0..)
            .for_each(|(pin, bit)| pin.set_state((first_nibble >> bit & 1 != 0).into()).unwrap());
        for high in [true, false] {
            chip.delay().delay_us(1);
            chip.enable().set_state(high.into()).unwrap();
        }

        let mut restarted = Ml9040::<_, 16, 2>::new(chip.bus());
        restarted.print(0, 1, "again");
        restarted.init().unwrap();
        assert_eq!(chip.text(), ["                ", "again           "]);
        chip.assert_no_complaints();
    }
}

#[test]
fn a_busy_flag_that_never_clears_is_an_error() {
    let (chip, unconnected) = (CharacterModel::new(16, 2), CharacterModel::new(16, 2));
    let bus =
        Parallel::new(chip.register_select(), chip.enable(), unconnected.data::<4>(), chip.delay())
            .with_busy_flag(chip.read_write());
    assert_eq!(Ml9040::<_, 16, 2>::new(bus).init(), Err(Error::BusyTimeout));
    assert!(chip.now() < Duration::from_millis(60));
}

#[test]
fn the_backpack_batches_writes_and_takes_another_pin_order() {
    let chip = CharacterModel::new(16, 2);
    let i2c = chip.backpack_wired(0x20, 100, [6, 5, 4, 7, 0, 1, 2, 3]);
    let pins = BackpackPins::new::<6, 5, 4, 7, 0, 1, 2, 3>().with_backlight_active_low();
    let mut display = Ml9040::<_, 16, 2>::new(
        Backpack::new(i2c, 0x20, chip.delay()).with_pins(pins).with_clock_khz(100),
    );
    display.init().unwrap();
    assert!(!chip.backlight());

    display.print(0, 0, "Sixteen letters.");
    let before = chip.now();
    display.flush().unwrap();
    // Four bytes a character at 90 µs each, and a few for addresses. One write a byte takes twice that.
    assert!(chip.now() - before < Duration::from_micros(90 * (16 * 4 + 8)));
    display.set_backlight(false);
    display.flush().unwrap();
    assert!(chip.backlight() && chip.text()[0] == "Sixteen letters.");
    chip.assert_no_complaints();

    assert_eq!(
        Ml9040::<_, 16, 2>::new(Backpack::new(chip.backpack(0x27, 100), 0x3F, chip.delay())).init(),
        Err(Error::Bus(Fault::NoAcknowledge))
    );
}

fn reads_back(chip: &CharacterModel, bus: impl CharacterReadBus<Error = Fault>) {
    let mut display = Ml9040::<_, 8, 2>::new(bus);
    display.set_cursor(2, 0, Cursor::Underline).unwrap();
    display.set_glyph(0, 0, shape(9)).unwrap();
    for text in ["abcdefgh", "bcdefghi", "cdefghij"] {
        display.print(0, 1, text);
        assert_eq!(display.read_ram(1).as_ref().map(|codes| &codes[..]), Ok(text.as_bytes()));
    }
    assert_eq!(
        (display.read_slot(0), display.read_ram(2), display.read_slot(8)),
        (Ok(shape(9)), Err(Error::OutOfRange), Err(Error::OutOfRange))
    );
    assert_eq!(chip.cursor().unwrap().cell, (2, 0));
    chip.assert_no_complaints();
}

#[test]
fn ram_reads_back_on_every_bus_that_can_read() {
    let chips = [(); 3].map(|()| CharacterModel::new(8, 2).with_oscillator_khz(175));
    reads_back(&chips[0], chips[0].bus());
    let chip = &chips[1];
    reads_back(
        chip,
        Parallel::new(chip.register_select(), chip.enable(), chip.data::<8>(), chip.delay())
            .with_busy_flag(chip.read_write()),
    );
    reads_back(&chips[2], Backpack::new(chips[2].backpack(0x27, 400), 0x27, chips[2].delay()));
}

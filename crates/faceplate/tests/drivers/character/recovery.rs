//! Errors at every write, dropped futures, and a chip that is corrupted behind the driver's back.

use std::time::Duration;

use embassy_futures::block_on;
use faceplate::bus::{
    AsyncCharacterReadBus, Backpack, CharacterBus, CharacterReadBus, ExpanderBus, Parallel,
};
use faceplate::character::{Cursor, Ml9040, Options};
use faceplate_sim::{CharacterModel, Fault, Upset};

use super::{differing_cells, started, write_only};
use crate::support::{UPSETS, drop_after, upset, wire, with_failure};

const TEXT: &str = "Zażółć gęślą jaźń, and then some more text to scroll through the window";

fn scroll_to<B>(display: &mut Ml9040<B, 16, 2>, start: usize) {
    display.print(0, 0, &TEXT.chars().cycle().skip(start).take(16).collect::<String>());
    display.set_cursor(4, 1, Cursor::Underline).unwrap();
}

fn backpack(chip: &CharacterModel) -> Backpack<faceplate_sim::I2c, faceplate_sim::Delay> {
    Backpack::new(chip.backpack(0x27, 400), 0x27, chip.delay())
}

fn survives_every_cut<B>(bus: fn(&CharacterModel) -> B)
where
    B: CharacterReadBus<Error = Fault> + AsyncCharacterReadBus,
{
    let start = || {
        // With pins that take no time, nearly all points would be polls of the busy flag.
        let chip = CharacterModel::new(16, 2)
            .with_oscillator_khz(175)
            .with_pin_time(Duration::from_micros(1));
        let mut display = Ml9040::new(bus(&chip));
        scroll_to(&mut display, 0);
        display.init().unwrap();
        scroll_to(&mut display, 1);
        display.print(0, 1, "ż");
        display.reserve_slot(7, super::shape(1)).unwrap();
        (chip, display)
    };
    let (reference, mut display) = start();
    display.flush().unwrap();
    for by_dropping in [false, true] {
        for point in 0.. {
            let (chip, mut display) = start();
            let finished = match by_dropping {
                true => drop_after(point, display.flush_async()),
                false => !with_failure(&chip, point as u64, || display.flush()),
            };
            block_on(display.flush_async()).unwrap();
            assert_eq!(
                (chip.picture(), chip.cursor()),
                (reference.picture(), reference.cursor()),
                "cut at {point}"
            );
            if finished {
                assert!(point > 60);
                break;
            }
        }
    }
}

#[test]
fn an_error_at_any_write_and_a_drop_at_any_await_are_repaired() {
    survives_every_cut(CharacterModel::bus);
    survives_every_cut(backpack);
}

fn async_matches<B>(bus: fn(&CharacterModel) -> B)
where
    B: CharacterReadBus + AsyncCharacterReadBus,
{
    let [blocking, asynchronous] = [false, true].map(|is_async| {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::new(bus(&chip));
        let lines = wire(&chip, || {
            if is_async { block_on(display.init_async()) } else { display.init() }.unwrap();
            for start in 0..20 {
                scroll_to(&mut display, start);
                if is_async { block_on(display.flush_async()) } else { display.flush() }.unwrap();
                if is_async { block_on(display.refresh_async()) } else { display.refresh() }
                    .unwrap();
            }
        });
        let read = match is_async {
            true => (
                block_on(display.read_ram_async(0)).ok(),
                block_on(display.read_slot_async(1)).ok(),
                block_on(display.verify_async()).ok(),
            ),
            false => (display.read_ram(0).ok(), display.read_slot(1).ok(), display.verify().ok()),
        };
        chip.assert_no_complaints();
        (lines, read, chip.now())
    });
    assert_eq!(blocking.1.2, Some(0));
    assert_eq!(blocking, asynchronous);
}

#[test]
fn async_sends_the_same_bytes_in_the_same_time() {
    async_matches(CharacterModel::bus);
    async_matches(backpack);
}

fn heals(chip: &CharacterModel, bus: impl CharacterBus, upsets: u64) {
    let (mut display, twin) = (Ml9040::new(bus), CharacterModel::new(16, 2));
    let mut sound = Ml9040::new(twin.bus());
    for seed in 0..upsets {
        upset(chip, seed);
        // The chip is deaf for a while after it has reset itself.
        chip.wait(Duration::from_millis(25));
        scroll_to(&mut display, seed as usize);
        scroll_to(&mut sound, seed as usize);
        // The application flushes on, unaware, into whatever state the chip is in.
        let _ = display.flush();
        for _ in 0..8 + seed % 2 {
            display.refresh().unwrap();
        }
        sound.flush().unwrap();
        assert_eq!((chip.picture(), chip.cursor()), (twin.picture(), twin.cursor()), "seed {seed}");
    }
}

#[test]
fn refresh_heals_in_eight_calls() {
    let chip = CharacterModel::new(16, 2);
    heals(&chip, write_only(&chip), UPSETS);
}

#[test]
fn refresh_heals_on_the_other_buses_too() {
    let chips = [(); 7].map(|()| CharacterModel::new(16, 2).with_oscillator_khz(175));
    heals(&chips[0], chips[0].bus(), 400);
    heals(
        &chips[1],
        Parallel::new(
            chips[1].register_select(),
            chips[1].enable(),
            chips[1].data::<8>(),
            chips[1].delay(),
        ),
        400,
    );
    heals(&chips[2], backpack(&chips[2]), 200);
    let [.., mcp, hc, grounded, wide] = &chips;
    heals(mcp, ExpanderBus::mcp23008(mcp.mcp23008_backpack(0x20, 400), 0x20, mcp.delay()), 60);
    heals(hc, ExpanderBus::hc595(hc.hc595_backpack(8000), hc.delay()), 100);
    let bus = backpack(grounded);
    grounded.ground_read_write();
    heals(grounded, bus, 60);
    let bus = Parallel::new(wide.register_select(), wide.enable(), wide.data::<8>(), wide.delay());
    heals(wide, bus.with_busy_flag(wide.read_write()), 400);
}

fn heals_a_still_screen<const COLUMNS: usize, const ROWS: usize>(
    chip: &CharacterModel,
    bus: impl CharacterBus,
    options: Options<COLUMNS, ROWS>,
) {
    let mut display = Ml9040::with_options(bus, options);
    (0..ROWS).for_each(|row| _ = display.print(0, row as u8, &format!("żółw{row}").repeat(16)));
    display.init().unwrap();
    for seed in 0..40 {
        upset(chip, seed);
        chip.wait(Duration::from_millis(25));
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert_eq!(differing_cells(chip, &display), 0, "{COLUMNS} x {ROWS}, seed {seed}");
    }
}

#[test]
fn refresh_heals_every_kind_of_geometry() {
    let chip = CharacterModel::new(16, 1).tall_font();
    heals_a_still_screen::<16, 1>(&chip, chip.bus(), Options::new().tall_font());
    let chip = CharacterModel::new(80, 1);
    heals_a_still_screen::<80, 1>(&chip, chip.bus(), Options::new());
    let chip = CharacterModel::new(20, 4);
    heals_a_still_screen::<20, 4>(&chip, backpack(&chip), Options::new());
    let chip = CharacterModel::new(40, 4);
    let bus = chip.bus().with_second_enable(chip.second_enable());
    heals_a_still_screen::<40, 4>(&chip, bus, Options::new());
    let chip = CharacterModel::new(40, 4);
    let bus = ExpanderBus::pcf8574(chip.backpack(0x27, 400), 0x27, chip.delay());
    heals_a_still_screen::<40, 4>(&chip, bus.with_second_enable(), Options::new());
}

fn resynchronises_only_when_needed(chip: &CharacterModel, bus: impl CharacterReadBus) {
    let mut display = Ml9040::new(bus);
    scroll_to(&mut display, 0);
    display.init().unwrap();
    let picture = chip.picture();
    let sets_function = |lines: Vec<String>| lines.iter().any(|line| line.starts_with("ir 3"));
    assert!(!sets_function(wire(chip, || (0..9).for_each(|_| _ = display.refresh().unwrap()))));
    assert!(!sets_function(wire(chip, || display.verify().unwrap())));
    chip.assert_no_complaints();
    for upset in [Upset::Strobe, Upset::PowerLoss] {
        chip.upset(upset, 1);
        chip.wait(Duration::from_millis(25));
        assert!(sets_function(wire(chip, || display.refresh().unwrap())));
    }
    assert_eq!(chip.picture(), picture, "a chip that fails the check is rewritten at once");
}

#[test]
fn where_the_bus_can_read_refresh_repeats_the_start_up_only_for_a_chip_out_of_step() {
    let chips = [(); 2].map(|()| CharacterModel::new(16, 2));
    resynchronises_only_when_needed(&chips[0], chips[0].bus());
    resynchronises_only_when_needed(&chips[1], backpack(&chips[1]));
}

fn comes_back(chip: &CharacterModel, bus: impl CharacterBus) {
    let mut display = Ml9040::new(bus);
    scroll_to(&mut display, 0);
    display.init().unwrap();
    for is_noticed in [false, true] {
        chip.detach();
        if is_noticed {
            let _ = display.refresh();
        }
        chip.attach();
        chip.wait(Duration::from_millis(40));
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert!(
            differing_cells(chip, &display) == 0 && chip.backlight() && chip.cursor().is_some()
        );
    }
}

#[test]
fn a_module_that_was_unplugged_comes_back_by_refresh() {
    let [pins, plain, pcf, mcp, hc] = &[(); 5].map(|()| CharacterModel::new(16, 2));
    comes_back(pins, pins.bus());
    comes_back(plain, write_only(plain));
    comes_back(pcf, backpack(pcf));
    comes_back(mcp, ExpanderBus::mcp23008(mcp.mcp23008_backpack(0x20, 400), 0x20, mcp.delay()));
    comes_back(hc, ExpanderBus::hc595(hc.hc595_backpack(1000), hc.delay()));
}

#[test]
fn verify_reports_and_repairs_in_one_call() {
    let (chip, mut display) = started::<16, 2>();
    scroll_to(&mut display, 0);
    assert_eq!(display.verify(), Ok(0));
    let (picture, mut reported) = (chip.picture(), 0);
    for seed in 0..100 {
        chip.upset(Upset::Ram, seed);
        let visible = chip.picture() != picture;
        upset(&chip, seed);
        chip.wait(Duration::from_millis(25));
        let wrong = display.verify().unwrap();
        assert!(wrong > 0 || !visible);
        assert_eq!((chip.picture(), display.verify()), (picture.clone(), Ok(0)));
        reported += wrong;
    }
    assert!(reported > 100);
}

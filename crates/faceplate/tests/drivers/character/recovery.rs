//! Errors at every write, dropped futures, and a chip that is corrupted behind the driver's back.

use std::time::Duration;

use embassy_futures::{block_on, poll_once};
use faceplate::bus::{AsyncCharacterReadBus, Backpack, CharacterBus, CharacterReadBus, Parallel};
use faceplate::character::{Cursor, Ml9040};
use faceplate_sim::{CharacterModel, Fault, Upset};

use super::started;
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
    heals(
        &chip,
        Parallel::new(chip.register_select(), chip.enable(), chip.data::<4>(), chip.delay()),
        UPSETS,
    );
}

#[test]
fn refresh_heals_on_the_other_buses_too() {
    let chips = [(); 3].map(|()| CharacterModel::new(16, 2).with_oscillator_khz(175));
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
}

#[test]
fn refresh_keeps_a_sound_picture_but_for_less_than_one_row_time() {
    let (chip, mut display) = started::<16, 2>();
    scroll_to(&mut display, 0);
    display.print(0, 1, "second row");
    display.flush().unwrap();
    let picture = chip.picture();
    for _ in 0..8 {
        let (mut refresh, mut disturbed, mut before) =
            (std::pin::pin!(display.refresh_async()), Duration::ZERO, chip.now());
        while poll_once(refresh.as_mut()).is_pending() {
            disturbed += (chip.now() - std::mem::replace(&mut before, chip.now()))
                * u32::from(chip.picture() != picture);
        }
        // Restoring nibble order passes through one-line mode. A common is driven for 800 µs.
        assert!(disturbed < Duration::from_micros(120), "{disturbed:?}");
    }
    chip.assert_no_complaints();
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

//! A module that loses its power, and gets it back at any moment.

use std::pin::pin;
use std::time::Duration;

use embassy_futures::{block_on, poll_once};
use faceplate::bus::{AsyncCharacterBus, Backpack, CharacterBus, ExpanderBus, Parallel};
use faceplate::character::{Ml9040, Options};
use faceplate::fonts::ROM_A01;
use faceplate_sim::{CharacterModel, Fault};

use super::{backpack, differing_cells, st7032, write_only};
use crate::support::drop_after;

const MS: Duration = Duration::from_millis(1);

trait Bus: CharacterBus<Error = Fault> + AsyncCharacterBus {}
impl<B: CharacterBus<Error = Fault> + AsyncCharacterBus> Bus for B {}

/// A display that was right, and whose flush has failed since it was pulled off.
fn unplugged<B: Bus>(bus: fn(&CharacterModel) -> B) -> (CharacterModel, Ml9040<B, 16, 2>) {
    let chip = CharacterModel::new(16, 2).with_oscillator_khz(175);
    let mut display = Ml9040::new(bus(&chip));
    display.print(0, 0, "Radio Łódź");
    display.init().unwrap();
    chip.detach();
    display.print(0, 1, "99.2 MHz");
    // A bus that hears nothing from the module can fail only by itself.
    chip.fail_after(3);
    assert!(display.flush().is_err());
    chip.cancel_failure();
    (chip, display)
}

#[track_caller]
fn assert_right<B>(chip: &CharacterModel, display: &Ml9040<B, 16, 2>) {
    assert_eq!(differing_cells(chip, display), 0, "{:?}", chip.text());
}

/// Runs one of the generic tests on each bus that can tell whether a module is there.
macro_rules! on_buses_that_hear {
    ($test:ident) => {
        $test(CharacterModel::bus);
        $test(|chip| {
            Parallel::new(chip.register_select(), chip.enable(), chip.data::<8>(), chip.delay())
                .with_busy_flag(chip.read_write())
        });
        $test(backpack);
        $test(st7032);
        $test(|chip| Backpack::new(chip.backpack(0x27, 400), 0x27, chip.delay()));
        $test(|chip| ExpanderBus::pcf8574(chip.backpack(0x27, 400), 0x27, chip.delay()));
        $test(|chip| ExpanderBus::mcp23008(chip.mcp23008_backpack(0x20, 400), 0x20, chip.delay()));
    };
}

#[test]
fn the_first_call_after_a_replug_is_right_however_soon_it_comes() {
    fn test<B: Bus>(bus: fn(&CharacterModel) -> B) {
        for (ms, call) in [0, 1, 7, 14, 21].into_iter().flat_map(|ms| (0..5).map(move |c| (ms, c)))
        {
            let (chip, mut display) = unplugged(bus);
            chip.attach();
            chip.wait(ms * MS);
            match call {
                0 => _ = display.flush().unwrap(),
                1 => _ = block_on(display.flush_async()).unwrap(),
                2 => _ = display.refresh().unwrap(),
                3 => _ = display.init().unwrap(),
                _ => while !display.flush_at_most(3).unwrap().is_complete() {},
            }
            assert_right(&chip, &display);
        }
    }
    on_buses_that_hear!(test);
    test(write_only);
    test(|chip| ExpanderBus::hc595(chip.hc595_backpack(1000), chip.delay()));
}

/// Retries until a flush succeeds, while the power comes, goes and comes at these times from now.
fn retry<B: Bus>(chip: &CharacterModel, display: &mut Ml9040<B, 16, 2>, times: &[Duration]) {
    let (start, mut switched) = (chip.now(), 0);
    loop {
        let mut flush = pin!(display.flush_async());
        let outcome = loop {
            if times.get(switched).is_some_and(|&time| chip.now() - start >= time) {
                if switched % 2 == 0 {
                    chip.attach()
                } else {
                    chip.detach()
                }
                switched += 1;
            }
            if let std::task::Poll::Ready(outcome) = poll_once(flush.as_mut()) {
                break outcome;
            }
        };
        assert!(chip.now() - start < 300 * MS, "the repair does not end");
        if outcome.is_ok() {
            return assert_eq!(switched, times.len(), "a flush succeeded too soon");
        }
    }
}

#[test]
fn the_power_may_come_back_at_any_moment_of_a_repair() {
    fn test<B: Bus>(bus: fn(&CharacterModel) -> B) {
        for time in (0..120).map(|halves| halves * MS / 2) {
            let (chip, mut display) = unplugged(bus);
            retry(&chip, &mut display, &[time]);
            assert_right(&chip, &display);
        }
    }
    on_buses_that_hear!(test);
}

#[test]
fn the_contact_may_bounce_in_the_middle_of_a_repair() {
    fn test<B: Bus>(bus: fn(&CharacterModel) -> B) {
        for time in (1..48).map(|ms| ms * MS) {
            let (chip, mut display) = unplugged(bus);
            // The writes of the start-up sequence are further apart than the calls before it.
            let gap = if time < 38 * MS { 2 * MS } else { 5 * MS };
            retry(&chip, &mut display, &[Duration::ZERO, time, time + gap]);
            assert_right(&chip, &display);
        }
    }
    on_buses_that_hear!(test);
}

#[test]
fn an_error_in_a_check_or_a_read_brings_the_wait_too() {
    for call in 0..4 {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::new(backpack(&chip));
        display.print(0, 0, "Radio Łódź");
        display.init().unwrap();
        chip.detach();
        assert!(match call {
            0 => display.refresh().is_err(),
            1 => block_on(display.refresh_async()).is_err(),
            2 => display.read_ram(0).is_err(),
            _ => block_on(display.read_ram_async(0)).is_err(),
        });
        chip.attach();
        display.flush().unwrap();
        assert_right(&chip, &display);
        chip.assert_no_complaints();
    }
}

#[test]
fn no_piece_blocks_for_the_wait_at_power_on_or_after_an_error() {
    let chip = CharacterModel::new(16, 2);
    let bus = backpack(&chip).with_clock_khz(100);
    let mut display = Ml9040::<_, 16, 2>::with_options(bus, Options::rom_only(&ROM_A01));
    for text in ["first", "again"] {
        display.print(0, 0, text);
        let (mut longer, mut is_complete) = (Vec::new(), false);
        while !is_complete {
            let before = chip.now();
            is_complete = display.flush_at_most(4).unwrap().is_complete();
            longer.extend(Some(chip.now() - before).filter(|&time| time > 5 * MS));
        }
        // The start-up sequence.
        assert!(longer.len() == 1 && longer[0] < 10 * MS, "{longer:?}");
        assert_eq!(chip.text()[0].trim_end(), text);
        chip.assert_no_complaints();
        chip.detach();
        assert!(display.refresh().is_err());
        chip.attach();
    }
}

#[test]
fn a_dropped_future_neither_shortens_the_wait_nor_starts_it_again() {
    for polls in [1, 2, 20] {
        let (chip, mut display) = unplugged(backpack);
        chip.attach();
        chip.take_complaints();
        let (start, bytes) = (chip.now(), chip.bytes());
        for _ in 0..100 {
            if chip.bytes() == bytes {
                drop_after(polls, display.flush_async());
            }
        }
        assert_eq!(chip.bytes() > bytes, polls == 20);
        display.flush().unwrap();
        assert!(chip.now() - start > 40 * MS);
        assert_right(&chip, &display);
    }
}

#[test]
fn both_controllers_of_a_large_module_come_back() {
    let chip = CharacterModel::new(40, 4);
    let bus = ExpanderBus::pcf8574(chip.backpack(0x27, 400), 0x27, chip.delay());
    let mut display = Ml9040::<_, 40, 4>::new(bus.with_second_enable());
    display.init().unwrap();
    chip.detach();
    (0..4).for_each(|row| _ = display.print(0, row, "żółw"));
    assert!(display.flush().is_err());
    chip.attach();
    while !display.flush_at_most(7).unwrap().is_complete() {}
    assert_eq!(differing_cells(&chip, &display), 0);
}

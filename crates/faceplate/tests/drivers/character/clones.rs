//! Modules that are slower than an ML9040.

use std::time::Duration;

use faceplate::bus::{Backpack, CharacterBus, ExpanderBus};
use faceplate::character::{Ml9040, Options};
use faceplate_sim::CharacterModel;

use super::{differing_cells, write_only};

fn oled() -> CharacterModel {
    CharacterModel::new(16, 2).with_clear_time(Duration::from_micros(6200))
}

#[test]
fn a_slow_clear_loses_the_first_letters_unless_its_time_is_stated() {
    for (options, is_stated) in [(Options::new(), false), (Options::new().clear_us::<6200>(), true)]
    {
        let chip = oled();
        let mut display = Ml9040::<_, 16, 2>::with_options(super::backpack(&chip), options);
        display.print(0, 0, "Hello, dear user");
        display.init().unwrap();
        assert_eq!(chip.text()[0].starts_with('H'), is_stated);
        assert_eq!(chip.take_complaints().is_empty(), is_stated);
    }
}

/// Whether the module takes the start, a frame, healing and a replug without a complaint.
fn keeps_up<B: CharacterBus>(bus: fn(&CharacterModel) -> B, options: Options<16, 2>) -> bool {
    let chip = oled()
        .with_write_time(Duration::from_micros(600))
        .with_power_on_time(Duration::from_millis(500));
    let mut display = Ml9040::with_options(bus(&chip), options);
    display.print(0, 0, "Radio Łódź");
    let mut is_well = display.init().is_ok() && (0..8).all(|_| display.refresh().is_ok());
    is_well &= chip.take_complaints().is_empty() && differing_cells(&chip, &display) == 0;

    chip.detach();
    chip.fail_after(0);
    assert!(display.refresh().is_err());
    chip.attach();
    is_well && display.flush().is_ok() && differing_cells(&chip, &display) == 0
}

#[test]
fn each_of_a_clones_times_is_needed_and_together_they_suffice() {
    fn test<B: CharacterBus>(bus: fn(&CharacterModel) -> B) {
        let options = Options::new();
        assert!(keeps_up(bus, options.write_us::<600>().clear_us::<6200>().power_on_ms::<500>()));
        assert!(!keeps_up(bus, options.clear_us::<6200>().power_on_ms::<500>()));
        assert!(!keeps_up(bus, options.write_us::<600>().power_on_ms::<500>()));
        assert!(!keeps_up(bus, options.write_us::<600>().clear_us::<6200>()));
    }
    test(write_only);
    test(|chip| Backpack::new(chip.backpack(0x27, 400), 0x27, chip.delay()));
    test(|chip| ExpanderBus::hc595(chip.hc595_backpack(8000), chip.delay()));
}

#[test]
fn the_busy_flag_waits_out_a_slow_clear_unasked() {
    let options = Options::new().power_on_ms::<500>();
    assert!(keeps_up(CharacterModel::bus, options.write_us::<600>()));
    assert!(!keeps_up(CharacterModel::bus, options));
}

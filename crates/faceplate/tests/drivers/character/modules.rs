//! Modules with a port of their own, and the trait for them as an outsider implements it.

use std::time::Duration;

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use faceplate::bus::{AsyncModule, Module, ModuleBus, ModuleErrorType};
use faceplate::character::{Ml9040, Options};
use faceplate_sim::{CharacterModel, Fault};

use super::{differing_cells, shape, st7032};
use crate::support::{upset, wire, with_failure};

#[test]
fn the_start_up_instructions_come_before_the_function_set_blocking_or_async() {
    for is_async in [false, true] {
        let chip = CharacterModel::new(8, 2);
        let mut display = Ml9040::<_, 8, 2>::new(st7032(&chip));
        display.print(0, 1, "a");
        let lines = wire(&chip, || {
            if is_async { block_on(display.init_async()) } else { display.init() }.unwrap()
        });
        let instructions = lines.join(" ").replace("ir ", "");
        assert_eq!(instructions, "38 38 38 39 14 73 56 6C 38 08 01 06 C0 dr 61 0C");
        assert_eq!(chip.contrast(), Some(35));
        chip.assert_no_complaints();
    }
}

#[test]
fn refresh_brings_a_new_contrast_unseen_and_heals_a_lost_one() {
    let chip = CharacterModel::new(16, 2);
    let mut display = Ml9040::<_, 16, 2>::new(st7032(&chip));
    display.print(0, 0, "Radio Łódź");
    display.init().unwrap();
    chip.record_glitches();
    display.module_mut().set_start_up([0x39, 0x14, 0x78, 0x56, 0x6C]);
    (0..8).for_each(|_| _ = display.refresh().unwrap());
    assert_eq!((chip.contrast(), chip.take_glitches()), (Some(40), vec![]));
    chip.assert_no_complaints();
    for seed in 0..100 {
        upset(&chip, seed);
        chip.wait(Duration::from_millis(25));
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert_eq!((chip.contrast(), differing_cells(&chip, &display)), (Some(40), 0), "{seed}");
    }
}

#[test]
fn an_error_amid_the_start_up_instructions_is_repaired() {
    for point in 0.. {
        let chip = CharacterModel::new(8, 2);
        let mut display = Ml9040::<_, 8, 2>::new(st7032(&chip));
        display.print(0, 0, "Łódź");
        if !with_failure(&chip, point, || display.init()) {
            return assert!(point > 100);
        }
        display.flush().unwrap();
        assert_eq!((chip.contrast(), differing_cells(&chip, &display)), (Some(35), 0), "{point}");
    }
}

#[test]
fn clear_is_used_where_it_is_quicker_than_the_ports_transfers() {
    let writes_to_blank = |text: &str, transfer_us: Option<u16>| {
        let chip = CharacterModel::new(16, 2);
        let bus = match transfer_us {
            Some(us) => st7032(&chip).with_transfer_us(us),
            None => st7032(&chip),
        };
        let mut display = Ml9040::<_, 16, 2>::new(bus);
        (0..2).for_each(|row| _ = display.print(0, row, text));
        display.init().unwrap();
        (0..2).for_each(|row| _ = display.print(0, row, &" ".repeat(16)));
        let writes = wire(&chip, || display.flush().unwrap()).len();
        assert_eq!(differing_cells(&chip, &display), 0);
        chip.assert_no_complaints();
        writes
    };
    assert_eq!(writes_to_blank("Slow-Train-North", None), 1);
    assert_eq!(writes_to_blank("Slow-Train-North", Some(0)), 34);
    assert_eq!(writes_to_blank("Radio", None), 12);
    assert_eq!(writes_to_blank("Radio", Some(280)), 1);
}

#[test]
fn only_the_stated_slots_are_used_and_the_rest_counts_as_approximated() {
    for (slots, options, text, approximated) in [
        (6, Options::new().cgram_slots::<6>(), "⓪①②③④⑤sz", 2),
        (0, Options::new().cgram_slots::<0>(), "acelnosz", 8),
    ] {
        let chip = CharacterModel::new(8, 1).with_cgram_slots(slots);
        let mut display = Ml9040::<_, 8, 1>::with_options(st7032(&chip), options);
        display.print(0, 0, "ąćęłńóśż");
        assert_eq!(display.init().unwrap().approximated(), approximated);
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert_eq!(chip.text(), [text]);

        let mut small = Ml9040::<_, 8, 1>::without_canvas(st7032(&chip), options);
        small.print(0, 0, "ąćęłńóśż");
        assert_eq!(small.init().unwrap().approximated(), approximated);
        assert_eq!(chip.text(), [text]);

        (0..8).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
        assert_eq!(display.init().unwrap().approximated(), approximated);
        assert_eq!(differing_cells(&chip, &display), approximated);
        assert!(display.reserve_slot(slots, shape(0)).is_err());
        chip.assert_no_complaints();
    }
}

#[test]
fn six_slots_show_a_reserved_one_by_either_code_and_are_verified() {
    let chip = CharacterModel::new(8, 1).with_cgram_slots(6);
    let mut display =
        Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().cgram_slots::<6>());
    display.reserve_slot(0, shape(0)).unwrap();
    display.print(0, 0, "\x00\x08");
    assert_eq!(display.verify(), Ok(0));
    assert_eq!(chip.text(), ["⓪⓪      "]);
    chip.assert_no_complaints();
}

#[test]
fn the_model_shows_what_slots_that_are_not_there_come_to() {
    let chip = CharacterModel::new(8, 1).with_cgram_slots(6);
    let mut display = Ml9040::<_, 8, 1>::new(st7032(&chip));
    display.print(0, 0, "ąćęłńóśż");
    display.init().unwrap();
    assert_eq!(chip.text(), ["⓪①②③④⑤��"]);
    assert_eq!(differing_cells(&chip, &display), 2);
    assert_eq!(chip.take_complaints()[0].message(), "this controller has no CGRAM slot 6");
}

/// A port that this crate knows nothing of: a latch that puts a byte on the eight data lines.
struct Latch {
    chip: CharacterModel,
    starts: usize,
}

impl Latch {
    fn put(&mut self, is_data: bool, byte: u8) -> Result<(), Fault> {
        self.chip.register_select().set_state(is_data.into())?;
        for (pin, bit) in self.chip.data::<8>().iter_mut().zip(0..) {
            pin.set_state((byte >> bit & 1 != 0).into())?;
        }
        for high in [true, false] {
            self.chip.delay().delay_us(1);
            self.chip.enable().set_state(high.into())?;
        }
        Ok(())
    }
}

impl ModuleErrorType for Latch {
    type Error = Fault;
}

impl Module for Latch {
    fn instruction(&mut self, byte: u8) -> Result<(), Fault> {
        self.put(false, byte)
    }

    fn data(&mut self, byte: u8) -> Result<(), Fault> {
        self.put(true, byte)
    }

    fn start_up(&mut self, _: &mut impl DelayNs) -> Result<(), Fault> {
        self.starts += 1;
        Ok(())
    }
}

/// With the default start-up, which sends nothing.
impl AsyncModule for Latch {
    async fn instruction(&mut self, byte: u8) -> Result<(), Fault> {
        self.put(false, byte)
    }

    async fn data(&mut self, byte: u8) -> Result<(), Fault> {
        self.put(true, byte)
    }
}

#[test]
fn an_outsiders_module_is_started_by_init_refresh_and_repair_and_not_by_a_plain_flush() {
    let chip = CharacterModel::new(20, 4).with_oscillator_khz(175);
    let bus = ModuleBus::new(Latch { chip: chip.clone(), starts: 0 }, chip.delay());
    let mut display = Ml9040::<_, 20, 4>::new(bus);
    display.init().unwrap();
    display.print(0, 3, "Radio Łódź");
    block_on(display.flush_async()).unwrap();
    display.print(0, 2, "99.2");
    display.flush().unwrap();
    assert_eq!((display.module_mut().starts, differing_cells(&chip, &display)), (1, 0));
    display.refresh().unwrap();
    chip.assert_no_complaints();

    display.print(0, 1, "FM");
    assert!(with_failure(&chip, 2, || display.flush()));
    display.flush().unwrap();
    assert_eq!(differing_cells(&chip, &display), 0);
    assert_eq!(display.release().release().0.starts, 3);
}

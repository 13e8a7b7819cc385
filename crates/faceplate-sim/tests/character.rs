//! The character model on its own: driven by hand, with no driver.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use faceplate_sim::{CharacterModel, CharacterRom};

/// Writes on the 8-bit bus, 2 ms apart.
fn write(chip: &CharacterModel, is_data: bool, bytes: &[u8]) {
    chip.register_select().set_state(is_data.into()).unwrap();
    for byte in bytes {
        for (pin, bit) in chip.data::<8>().iter_mut().zip(0..) {
            pin.set_state((byte >> bit & 1 != 0).into()).unwrap();
        }
        for high in [true, false] {
            chip.delay().delay_us(1);
            chip.enable().set_state(high.into()).unwrap();
        }
        chip.delay().delay_us(1998);
    }
}

fn run(chip: &CharacterModel, instructions: &[u8], data: &[u8]) {
    write(chip, false, instructions);
    write(chip, true, data);
}

fn started(chip: CharacterModel) -> CharacterModel {
    chip.wait(Duration::from_millis(20));
    run(&chip, &[0x38, 0x01, 0x0C], b"");
    chip
}

#[test]
fn after_a_forbidden_address_it_complains_and_goes_on_as_an_hd44780() {
    let chip = started(CharacterModel::new(40, 2));
    let cases: [(&[u8], _); 4] = [
        (&[0xA8], [(0, 1), (1, 1)]),
        (&[0xE7], [(39, 1), (0, 0)]),
        (&[0x04, 0x80], [(0, 0), (39, 1)]),
        (&[0x04, 0xC0], [(0, 1), (39, 0)]),
    ];
    for (instructions, cells) in cases {
        run(&chip, &[0x01], b"");
        run(&chip, instructions, b"ab");
        assert_eq!(cells.map(|(column, row)| chip.codes()[row][column]), *b"ab");
        assert_eq!(chip.take_complaints().len(), 1);
    }
}

#[test]
fn what_changes_and_changes_back_is_a_glitch() {
    let chip = started(CharacterModel::new(8, 2));
    run(&chip, &[0x40], &[31; 8]);
    run(&chip, &[0x80], b"a\0c");
    chip.record_glitches();
    let glitches = |steps: &[(&[u8], &[u8])]| {
        steps.iter().for_each(|(instructions, data)| run(&chip, instructions, data));
        let summary = |glitch: faceplate_sim::Glitch| {
            (glitch.cell.0, glitch.is_cursor, glitch.duration.as_millis())
        };
        chip.take_glitches().into_iter().map(summary).collect::<Vec<_>>()
    };
    assert_eq!(glitches(&[(&[0x80], b"x"), (&[0x80], b"y")]), []);
    assert_eq!(glitches(&[(&[0x80], b"x"), (&[0x80], b"y")]), [(0, false, 4)]);
    assert_eq!(glitches(&[(&[0x40], &[0]), (&[0x40], &[31])]), [(1, false, 4)]);
    assert_eq!(glitches(&[(&[0x18, 0x1C], b"")]), [0, 1, 2].map(|column| (column, false, 2)));
    assert_eq!(glitches(&[(&[0x30, 0x38, 0x85, 0x0E], b"")]), []);
    assert_eq!(glitches(&[(&[0x86], b" "), (&[0x85], b"")]), [(6, true, 2), (7, true, 2)]);
    assert_eq!(glitches(&[(&[0x0C, 0x86], b" "), (&[0x84, 0x0E], b"")]), []);
}

#[test]
fn the_same_codes_read_differently_on_each_rom() {
    for (rom, expected) in [
        (CharacterRom::A01, "A¥ﾟäöμ█�"),
        (CharacterRom::A00, "A¥ﾟäöμ█ñ"),
        (CharacterRom::A02, "A\\ßáïäÿî"),
        (CharacterRom::Cyrillic, "A��Ц�ф��"),
    ] {
        let chip = started(CharacterModel::new(8, 2).with_rom(rom));
        run(&chip, &[], &[0x41, 0x5C, 0xDF, 0xE1, 0xEF, 0xE4, 0xFF, 0xEE]);
        assert_eq!(chip.text()[0], expected);
    }
}

#[test]
fn an_mcp23008_drives_nothing_until_its_pins_are_outputs() {
    let chip = CharacterModel::new(8, 2);
    let mut i2c = chip.mcp23008_backpack(0x20, 400);
    let mut backlight_after = |bytes: &[u8]| {
        i2c.write(0x20, bytes).unwrap();
        chip.backlight()
    };
    assert!(!backlight_after(&[0x0A, 0x80]));
    assert!(backlight_after(&[0x00, 0x00]));
    // The pointer runs on from OLAT to IODIR, unless SEQOP is set.
    assert!(!backlight_after(&[0x0A, 0x80, 0x80]));
    assert!(backlight_after(&[0x00, 0x00]) && backlight_after(&[0x05, 0x20]));
    assert!(backlight_after(&[0x0A, 0x00, 0x80]));
    chip.assert_no_complaints();
    backlight_after(&[0x0B, 0x00]);
    assert_eq!(chip.take_complaints().len(), 1);
}

#[test]
fn a_control_byte_announces_one_byte_or_all_the_rest() {
    let chip = CharacterModel::new(8, 2);
    let mut i2c = chip.i2c_port(0x3E, 100);
    chip.wait(Duration::from_millis(20));
    i2c.write(0x3E, &[0x00, 0x38, 0x0C, 0x01]).unwrap();
    chip.wait(Duration::from_millis(2));
    i2c.write(0x3E, &[0xC0, b'a', 0x80, 0xC1, 0x40, b'b', b'@', b'c']).unwrap();
    assert_eq!(chip.text(), ["a       ", " b@c    "]);
    assert!(i2c.write(0x3F, &[0x40, b'x']).is_err());
    chip.assert_no_complaints();

    assert!(i2c.read(0x3E, &mut [0]).is_err());
    i2c.write(0x3E, &[0x08]).unwrap();
    i2c.write(0x3E, &[0x80, 0x01, 0x40, b'x']).unwrap();
    let complaints = chip.take_complaints();
    for (complaint, word) in complaints.iter().zip(["read", "no control byte", "busy"]) {
        assert!(complaint.message().contains(word), "{complaint}");
    }
    assert_eq!((complaints.len(), chip.text()[0].trim()), (3, ""));
}

#[test]
fn an_st7032_is_blank_until_its_follower_is_on_in_the_extended_set() {
    let chip = CharacterModel::new(8, 2);
    let mut i2c = chip.st7032_port(0x3E, 100);
    chip.wait(Duration::from_millis(20));
    // Outside the extended set, 6C is an address in CGRAM.
    i2c.write(0x3E, &[0x00, 0x38, 0x6C, 0x0C, 0x80]).unwrap();
    i2c.write(0x3E, &[0x40, b'a']).unwrap();
    assert_eq!((chip.codes()[0][0], chip.contrast()), (b' ', None));
    i2c.write(0x3E, &[0x00, 0x39, 0x14, 0x78, 0x5E, 0x6C, 0x38]).unwrap();
    i2c.write(0x3E, &[0x40, b'b']).unwrap();
    assert_eq!((&chip.codes()[0][..2], chip.contrast()), (&b"ab"[..], Some(40)));
    chip.assert_no_complaints();
}

#[test]
fn an_st7032s_icons_and_double_height_are_complained_of_and_spoil_no_text() {
    let chip = CharacterModel::new(8, 2);
    let mut i2c = chip.st7032_port(0x3E, 100);
    chip.wait(Duration::from_millis(20));
    i2c.write(0x3E, &[0x00, 0x35, 0x39, 0x6C, 0x0C, 0x80]).unwrap();
    i2c.write(0x3E, &[0xC0, b'a', 0x80, 0x80, 0x80, 0x42, 0xC0, 0x10, 0x80, 0x81, 0x40, b'b'])
        .unwrap();
    assert_eq!(chip.codes()[0][..2], *b"ab");
    let complaints = chip.take_complaints();
    let [height, icons] = &complaints[..] else { panic!("{complaints:?}") };
    assert!(height.message().contains("double height") && icons.message().contains("icon RAM"));
}

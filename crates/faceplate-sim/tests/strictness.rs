//! The models against raw traffic: what the datasheets describe works, and what they forbid is reported.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use faceplate_sim::{BitmapModel, CharacterModel, Chip, Model, Preview, SegmentModel};

#[track_caller]
fn assert_complains<C: Chip>(chip: &Model<C>, about: &str) {
    let complaints: Vec<String> = chip.take_complaints().iter().map(ToString::to_string).collect();
    assert!(
        complaints.iter().any(|complaint| complaint.contains(about)),
        "{about:?} is not in {complaints:?}"
    );
}

fn send<C: Chip>(chip: &Model<C>, mut device: impl SpiDevice, frames: &[&[u8]]) {
    for frame in frames {
        device.write(frame).unwrap();
        chip.wait(Duration::from_micros(1));
    }
}

#[test]
fn bitmap_chips_refuse_what_their_datasheets_forbid() {
    type Case = (fn() -> BitmapModel, &'static [&'static [u8]], &'static str);
    let cases: [Case; 11] = [
        (BitmapModel::ml9090a_02, &[&[0xC5, 0]], "no start byte"),
        (BitmapModel::ml9092_02, &[&[0xCC, 0]], "no start byte"),
        (BitmapModel::ml9092_01, &[&[0xC6, 0]], "no start byte"),
        (BitmapModel::ml9092_01_ports, &[&[0xE0, 0]], "no start byte"),
        (BitmapModel::ml9090a_02, &[&[0xC2, 0, 0]], "run on"),
        (BitmapModel::ml9090a_02, &[&[0xC9, 0x04]], "test or reserved bits"),
        (BitmapModel::ml9090a_02, &[&[0xC9, 0x01]], "never been written"),
        (
            BitmapModel::ml9090a_02,
            &[&[0xC2, 0], &[0xC3, 0], &[0xC8, 0x82], &[0xE1, 0]],
            "immediately before",
        ),
        (
            BitmapModel::ml9090a_02,
            &[&[0xC8, 0x80], &[0xC2, 0], &[0xC3, 16], &[0xE1, 0]],
            "outside the RAM",
        ),
        (BitmapModel::ml9092_01, &[&[0xC2, 7], &[0xC3, 0], &[0xC1, 0]], "outside the RAM"),
        (BitmapModel::ml9092_04, &[&[0xCC, 1], &[0xCD, 1], &[0xCC, 2]], "batches of PWM"),
    ];
    for (model, frames, about) in cases {
        let chip = model();
        send(&chip, chip.spi(), frames);
        assert_complains(&chip, about);
    }
}

#[test]
fn bitmap_chips_check_their_timing() {
    let chip = BitmapModel::ml9090a_02();
    chip.select().set_low().unwrap();
    chip.spi_bus().with_clock_khz(2000).write(&[0xD0]).unwrap();
    assert_complains(&chip, "the CP cycle was 500 ns");
    chip.data().set_low().unwrap();
    chip.spi_bus().write(&[0]).unwrap();
    chip.data().set_low().unwrap();
    chip.clock().set_low().unwrap();
    chip.data().is_high().unwrap();
    assert_complains(&chip, "the wait for DI/O was 0 ns");

    chip.select().set_high().unwrap();
    chip.reset().set_low().unwrap();
    chip.reset().set_high().unwrap();
    assert_complains(&chip, "the reset pulse");
    send(&chip, chip.spi(), &[&[0xC4, 0]]);
    assert_complains(&chip, "the wait after reset");
}

#[test]
fn bitmap_ram_starts_as_noise_and_the_last_word_of_a_row_is_short() {
    let chip = BitmapModel::ml9090a_01();
    send(
        &chip,
        chip.spi(),
        &[&[0xC8, 0xC2], &[0xC2, 13], &[0xC3, 9], &[0xE1, 0b10_1111, 0b11_0001], &[0xC9, 1]],
    );
    let picture = chip.picture();
    assert_eq!(
        (picture.cropped(78, 9, 2, 1).to_string(), picture.cropped(0, 0, 6, 1).to_string()),
        ("#.\n".into(), "##...#\n".into())
    );
    assert!((300..500).contains(&picture.to_string().matches('#').count()));
}

#[test]
fn segment_chips_refuse_what_their_datasheets_forbid() {
    let to_com = |command: u8| [&[0; 20][..], &[command.reverse_bits()]].concat();
    for (chip, frame, about) in [
        (SegmentModel::ml9477(4), vec![0x00], "disabled"),
        (SegmentModel::ml9477(4), vec![0, 0, 0x04], "24 bits of the 38"),
        (SegmentModel::ml9477(3), vec![0, 0, 0, 0, 0x34], "COM4 is not driven"),
        (SegmentModel::ml9489(4, 1), vec![0x0D], "never been written"),
        (SegmentModel::ml9489(4, 1), to_com(0xC0), "no chip has the address"),
        (SegmentModel::ml9489(4, 2), to_com(0xE8), "no chip has the address"),
    ] {
        send(&chip, chip.spi(), &[&frame]);
        assert_complains(&chip, about);
    }

    let chip = SegmentModel::ml9489(4, 1);
    chip.i2c().write(0x32, &[0x80, 0xE0, 0x40, 1, 2, 3]).unwrap();
    assert_complains(&chip, "then 20 bytes");
    assert!(chip.i2c().write(0x33, &[0, 0xB0]).is_err());
    chip.load().set_high().unwrap();
    chip.spi_bus().write(&[0]).unwrap();
    assert_complains(&chip, "the latch open");
}

#[test]
fn segment_chips_mind_the_clock_only_of_bits_that_they_latch() {
    for (khz, about) in [(4000, "too fast"), (5, "slower than 10 kHz")] {
        let chip = SegmentModel::ml9477(4);
        chip.spi_bus().with_clock_khz(khz).write(&[0xFF]).unwrap();
        send(&chip, chip.spi(), &[&[0x05]]);
        chip.assert_no_complaints();
        chip.spi_bus().with_clock_khz(khz).write(&[0x05]).unwrap();
        chip.load().set_high().unwrap();
        assert_complains(&chip, about);
    }
}

/// One strobe on the 8-bit bus, and a wait after it.
fn strobe(chip: &CharacterModel, rs: bool, rw: bool, byte: u8, wait_us: u32) {
    chip.register_select().set_state(rs.into()).unwrap();
    chip.read_write().set_state(rw.into()).unwrap();
    chip.data::<8>()
        .iter_mut()
        .zip(0..)
        .for_each(|(pin, bit)| pin.set_state((byte >> bit & 1 != 0).into()).unwrap());
    for high in [true, false] {
        chip.delay().delay_ns(300);
        chip.enable().set_state(high.into()).unwrap();
    }
    chip.delay().delay_us(wait_us);
}

fn powered(khz: u16) -> CharacterModel {
    let chip = CharacterModel::new(8, 2).with_oscillator_khz(khz);
    chip.wait(Duration::from_millis(30));
    strobe(&chip, false, false, 0x38, 100);
    chip
}

#[test]
fn the_ml9040_is_busy_for_as_long_as_its_oscillator_says() {
    for (khz, instruction, busy_us) in
        [(250, 0x06, 40), (175, 0x06, 57), (250, 0x01, 1640), (125, 0x02, 3280), (350, 0x01, 1171)]
    {
        let chip = powered(khz);
        strobe(&chip, false, false, instruction, busy_us);
        strobe(&chip, false, false, instruction, busy_us - 2);
        chip.assert_no_complaints();
        strobe(&chip, true, false, b'x', 0);
        assert_complains(&chip, "a write came while the chip was busy");
    }
    let chip = CharacterModel::new(8, 2);
    strobe(&chip, false, false, 0x38, 0);
    assert_complains(&chip, "busy");
}

#[test]
fn the_ml9040_refuses_what_its_datasheet_forbids() {
    type Strobe = (bool, bool, u8);
    let cases: [(&[Strobe], &str); 4] = [
        (&[(false, false, 0xA8), (true, false, b'x')], "address 28 is outside"),
        (&[(false, false, 0xE7), (true, false, b'x'), (true, false, b'x')], "is outside"),
        (&[(false, false, 0x0E), (false, false, 0x40)], "points into CGRAM"),
        (
            &[(false, false, 0x80), (true, false, b'x'), (true, true, 0xFF)],
            "without setting the address",
        ),
    ];
    for (strobes, about) in cases {
        let chip = powered(250);
        strobes.iter().for_each(|&(rs, rw, byte)| strobe(&chip, rs, rw, byte, 50));
        assert_complains(&chip, about);
    }
    let chip = powered(250);
    [true, false].into_iter().for_each(|high| chip.enable().set_state(high.into()).unwrap());
    assert_complains(&chip, "E high was 0 ns");
}

#[test]
fn the_ml9040s_entry_modes_move_the_counter_and_the_display() {
    let chip = powered(250);
    let run = |instructions: &[u8], text: &str| {
        instructions.iter().for_each(|&byte| strobe(&chip, false, false, byte, 1700));
        text.bytes().for_each(|byte| strobe(&chip, true, false, byte, 50));
        chip.text()
    };
    assert_eq!(run(&[0x01, 0x0C, 0x04, 0xC3], "abc"), ["        ", " cba    "]);
    assert_eq!(run(&[0x07, 0x88], "X"), ["       X", "cba     "]);
    assert_eq!(run(&[0x1C, 0x1C], ""), ["        ", "  cba   "]);
    chip.assert_no_complaints();
}

#[test]
fn the_preview_paints_what_the_model_shows() {
    use embedded_graphics::prelude::*;
    let chip = BitmapModel::ml9092_02();
    let brightness = |preview: &mut Preview| {
        let image = preview.image();
        image
            .bounding_box()
            .points()
            .map(|point| u64::from(image.get_pixel(point).r()))
            .sum::<u64>()
    };
    let mut preview = Preview::png("unused.png", &chip);
    send(&chip, chip.spi(), &[&[0xCB, 15]]);
    let blank = brightness(&mut preview);
    send(&chip, chip.spi(), &[&[0xC9, 1]]);
    let noisy = brightness(&mut preview);
    preview.set_backlight(0);
    assert!(blank > noisy && noisy > 2 * brightness(&mut preview) - noisy / 4);
    assert!(
        preview
            .save_png("no/such/folder.png")
            .unwrap_err()
            .to_string()
            .starts_with("no/such/folder.png: ")
    );
}

#[test]
fn a_pin_trace_has_each_change_at_its_time() {
    let (chip, mut vcd) = (SegmentModel::ml9477(4), Vec::new());
    assert!(chip.write_vcd(&mut vcd).is_err());
    chip.record_pins();
    chip.data().set_low().unwrap();
    chip.wait(Duration::from_nanos(250));
    chip.data().set_high().unwrap();
    chip.write_vcd(&mut vcd).unwrap();
    let vcd = String::from_utf8(vcd).unwrap();
    assert!(
        vcd.contains("$var wire 1 # DATA $end") && vcd.ends_with("#1000\n0#\n#1250\n1#\n#2250\n"),
        "{vcd}"
    );
}

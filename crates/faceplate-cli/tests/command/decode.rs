//! What `decode` makes of each chip and bus.

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::SpiDevice as _;
use faceplate::bus::{Backpack, ExpanderBus, I2c, Parallel, ThreeWire};
use faceplate::segment::{self, Bit};
use faceplate::{TestPattern, bitmap};
use faceplate_glass::Description;
use faceplate_sim::{BitmapModel, CharacterModel, Chip, Model, SegmentModel};

use crate::support::*;

const LEGAL: &str = "No rule was broken";

fn decode<C: Chip>(name: &str, model: &Model<C>, flags: &str) -> String {
    succeed(&format!("decode {} {flags}", file(name, vcd(model))))
}

fn draw_pattern<C: bitmap::chip::Chip>(model: &BitmapModel, options: bitmap::Options<C>) -> String {
    model.record_pins();
    let mut display = bitmap::Driver::with_options(model.bus(), options);
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    assert!(model.picture().is_lit(0, 0));
    model.picture().to_string()
}

#[test]
fn bitmap_chips_show_what_was_drawn() {
    use bitmap::Options;
    use bitmap::chip::*;
    fn check<C: Chip>(name: &str, model: BitmapModel, options: Options<C>) {
        let picture = draw_pattern(&model, options);
        let out = decode(name, &model, &format!("--chip {name} --instructions"));
        assert_has(
            &out,
            &[
                &picture,
                LEGAL,
                "spi C2 00  X = 0",
                "write RAM",
                "only D7 first makes the capture legal",
            ],
        );
    }
    check("ml9090a-01", BitmapModel::ml9090a_01(), Options::<Ml9090a01>::new());
    check("ml9090a-02", BitmapModel::ml9090a_02(), Options::<Ml9090a02>::new().commons::<16>());
    check("ml9092-01", BitmapModel::ml9092_01(), Options::<Ml9092_01>::new());
    check("ml9092-03", BitmapModel::ml9092_03(), Options::<Ml9092_03>::new());
}

#[test]
fn a_bitmap_capture_settles_the_readings_that_it_can() {
    let model = BitmapModel::ml9092_02().with_lsb_first();
    let picture =
        draw_pattern(&model, bitmap::Options::<bitmap::chip::Ml9092_02>::new().lsb_first());
    assert_has(
        &decode("lsb.vcd", &model, "--chip ml9092-02"),
        &[
            &picture,
            LEGAL,
            "Bit order: only D0 first makes the capture legal; use Options::lsb_first.",
            "Start bytes: only the ML9092's own makes the capture legal",
            "Clock: the capture has it idling high; keep the default",
            "Y address: the capture cannot tell",
        ],
    );

    let model = BitmapModel::ml9092_02();
    let bus = ThreeWire::new(model.select(), model.clock(), model.data(), model.delay());
    model.record_pins();
    let mut display = bitmap::Ml9092_02::new(bus.with_clock_idle_low());
    display.init().unwrap();
    display.read_keys().unwrap();
    let out = decode("low.vcd", &model, "--chip ml9092-02");
    assert_has(
        &out,
        &[
            LEGAL,
            "Clock: the capture has it idling low; use SPI mode 0",
            "the host takes no dummy byte",
        ],
    );

    let model = BitmapModel::ml9092_02().with_ml9090a_start_bytes();
    model.record_pins();
    // The ML9090A's RAM write, at the last address and on into the first.
    for frame in
        [&[0xC8, 0x82][..], &[0xC2, 7], &[0xC3, 9], &[0xE1, 0xFF, 0xFF], &[0xD0, 0, 0, 0, 0, 0, 0]]
    {
        model.wait(PAUSE);
        model.spi().write(frame).unwrap();
    }
    let out = decode("start.vcd", &model, "--chip ml9092-02");
    assert_has(
        &out,
        &["\n########....", "only the ML9090A's makes", "only wrapping to the first makes"],
    );
}

#[test]
fn a_capture_may_start_anywhere_on_a_serial_bus() {
    let model = BitmapModel::ml9092_01();
    let mut display = bitmap::Ml9092_01::new(model.bus());
    display.init().unwrap();
    model.record_pins();
    for x in [3, 20, 41] {
        Pixel(Point::new(x, 4), true.into()).draw(&mut display).unwrap();
        display.flush().unwrap();
    }
    let trace = Trace::of(&model, "CS CP DIO");
    for cut in (1..100).step_by(9) {
        let csv = Trace { rows: trace.rows[cut..].into(), ..trace.clone() }.csv();
        let out = succeed(&format!("decode --chip ml9092-01 {}", file("cut-serial.csv", csv)));
        assert_has(&out, &[LEGAL, "....#..............\n"]);
    }
}

#[test]
fn a_broken_rule_in_the_first_frame_is_not_taken_for_a_cut() {
    let model = BitmapModel::ml9090a_01();
    model.record_pins();
    for frame in [[0xC9, 0x3D], [0xC2, 0], [0xC3, 0], [0xE1, 0xFF]] {
        model.spi().write(&frame).unwrap();
        model.wait(Duration::from_micros(1));
    }
    let out = decode("first.vcd", &model, "--chip ml9090a-01");
    assert_has(
        &out,
        &["4 transfer(s)", "1 time(s), first at 0.0000", "3D sets test or reserved bits"],
    );
}

#[test]
fn a_line_of_segments_that_is_cut_off_is_left_out() {
    let model = SegmentModel::ml9477(4);
    let mut display = segment::Ml9477::new(model.bus());
    display.init().unwrap();
    model.record_pins();
    for com in [1, 2] {
        display.set_bit(Bit::new(com, 7), true).unwrap();
        display.flush().unwrap();
    }
    let trace = Trace::of(&model, "LOAD CLOCK DATA");
    let name = file("cut-line.csv", Trace { rows: trace.rows[30..].into(), ..trace }.csv());
    let out = succeed(&format!("decode --chip ml9477 --changes {name}"));
    assert_has(&out, &[".\n+ COM2 SEG7\n\n", LEGAL]);
}

#[test]
fn other_devices_on_the_i2c_bus_are_passed_over() {
    // A clock chip at 0x68, played by a second model so that it acknowledges.
    let clock = CharacterModel::new(16, 2);
    let mut i2c = clock.backpack(0x68, 100);
    clock.record_pins();
    i2c.write(0x68, &[0x00, 0x45, 0x41, 0x45, 0x41]).unwrap();
    let model = CharacterModel::new(16, 2);
    show_texts(&model, Backpack::new(model.backpack(0x27, 100), 0x27, model.delay()), &["Hi"]);

    let mut trace = Trace::of(&model, "SCL SDA");
    let end = trace.rows.last().unwrap().0;
    trace.rows.extend(
        Trace::of(&clock, "SCL SDA").rows.into_iter().map(|(ns, levels)| (end + ns, levels)),
    );
    let out = succeed(&format!("decode --chip ml9040 {}", file("shared.csv", trace.csv())));
    assert_has(&out, &["|Hi              |", "1 screen(s)", LEGAL]);
}

#[test]
fn a_capture_may_start_between_two_nibbles() {
    let backpack = CharacterModel::new(16, 2);
    let bus = Backpack::new(backpack.backpack(0x27, 100), 0x27, backpack.delay());
    show_texts(&backpack, bus, &["Radio", "FM 98.5", "Traffic news"]);
    for (trace, step) in [(slow_parallel(), 3), (Trace::of(&backpack, "SCL SDA"), 47)] {
        // The second screen is the burst before the last.
        let pauses: Vec<usize> = (1..trace.rows.len())
            .filter(|&at| trace.rows[at].0 - trace.rows[at - 1].0 > 20_000_000)
            .collect();
        for cut in (pauses[pauses.len() - 3]..).step_by(step).take(10) {
            let csv = Trace { rows: trace.rows[cut..].into(), ..trace.clone() }.csv();
            let out = succeed(&format!("decode --chip ml9040 {}", file("cut-nibbles.csv", csv)));
            // The rest follows an address that was set before the cut.
            assert_has(&out, &[LEGAL, "|Traff"]);
        }
    }
}

#[test]
fn the_ml9040_is_found_on_each_of_its_buses() {
    let check = |model: &CharacterModel, bus: &str| {
        let (code, out, notes) =
            run(&format!("decode --chip ml9040 {}", file("buses.vcd", vcd(model))));
        assert_has(
            &format!("{code} {notes}{out}"),
            &["0 note", bus, "|Hi              |\n|                |", LEGAL],
        );
    };
    let model = CharacterModel::new(16, 2);
    show_texts(&model, model.bus(), &["Hi"]);
    check(&model, "parallel bus");

    let model = CharacterModel::new(16, 2);
    let bus =
        Parallel::new(model.register_select(), model.enable(), model.data::<8>(), model.delay());
    show_texts(&model, bus, &["Hi"]);
    check(&model, "parallel bus");

    let model = CharacterModel::new(16, 2);
    show_texts(&model, Backpack::new(model.backpack(0x3F, 100), 0x3F, model.delay()), &["Hi"]);
    check(&model, "pcf8574 bus at 0x3F");

    let model = CharacterModel::new(16, 2);
    let bus = ExpanderBus::mcp23008(model.mcp23008_backpack(0x20, 400), 0x20, model.delay());
    show_texts(&model, bus, &["Hi"]);
    check(&model, "mcp23008 bus at 0x20");

    // The start-up sequence, two lines, display on, and the text; RS is output 1, and E output 2.
    let outputs = |data: fn(u8) -> u8| {
        let nibbles = [3, 3, 3, 2, 2, 8, 0, 12]
            .map(|nibble| (0, nibble))
            .into_iter()
            .chain([4, 8, 6, 9].map(|nibble| (2, nibble)));
        nibbles.flat_map(move |(select, nibble)| {
            [0, 4, 0].map(|enable| 0x80 | select | enable | data(nibble))
        })
    };
    let model = CharacterModel::new(16, 2);
    let mut i2c = model.mcp23008_backpack(0x21, 100);
    model.record_pins();
    i2c.write(0x21, &[0x00, 0x00]).unwrap();
    outputs(|nibble| nibble << 3).for_each(|levels| i2c.write(0x21, &[0x09, levels]).unwrap());
    check(&model, "mcp23008 bus at 0x21");

    let model = CharacterModel::new(16, 2);
    let mut spi = model.hc595_backpack(100);
    model.record_pins();
    for levels in outputs(|nibble| nibble.reverse_bits() >> 1) {
        spi.write(&[levels]).unwrap();
        model.wait(Duration::from_micros(10));
    }
    check(&model, "74hc595 bus");
}

#[test]
fn a_module_may_have_two_controllers() {
    let model = CharacterModel::new(40, 4);
    model.record_pins();
    let bus = model.bus().with_second_enable(model.second_enable());
    let mut display = faceplate::character::Ml9040::<_, 40, 4>::new(bus);
    display.print(0, 0, "top");
    display.print(34, 3, "bottom");
    display.init().unwrap();
    assert_has(
        &decode("two.vcd", &model, "--chip ml9040 --size 40x4"),
        &["|top ", " bottom|\n\n", LEGAL],
    );
}

/// Writes each byte on eight lines, with E high for `pulse`.
fn strobes(bytes: &[(bool, u8)], pulse: Duration) -> Trace {
    let model = CharacterModel::new(16, 2);
    model.record_pins();
    for &(is_data, byte) in bytes {
        model.register_select().set_state(is_data.into()).unwrap();
        for (mut pin, bit) in model.data::<8>().into_iter().zip(0..) {
            pin.set_state((byte >> bit & 1 != 0).into()).unwrap();
        }
        for (high, time) in
            [(false, PAUSE / 3), (true, pulse), (false, Duration::from_millis(1) - pulse)]
        {
            model.enable().set_state(high.into()).unwrap();
            model.wait(time);
        }
    }
    Trace::of(&model, "RS E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7")
}

#[test]
fn a_forbidden_address_is_counted_and_goes_on_in_the_second_line() {
    let bytes = [(false, 0xA8), (true, b'o'), (true, b'k'), (false, 0xA9), (true, b'O')];
    let name = file("address.csv", strobes(&bytes, Duration::from_micros(1)).csv());
    let out = succeed(&format!("decode --chip ml9040 --size 8x2 --instructions {name}"));
    assert_has(
        &out,
        &[
            "ir A8  go to address 28",
            "0.032002 s\n|        |\n|ok      |\n",
            "  2 time(s), first at 0.021002 s: address 28 is outside",
        ],
    );
}

#[test]
fn no_time_is_judged_that_the_samples_cannot_resolve() {
    let name =
        file("short.csv", strobes(&[(true, b'a'), (true, b'b')], Duration::from_nanos(200)).csv());
    let at = |rate| succeed(&format!("decode --chip ml9040 --sample-rate {rate} {name}"));
    assert_has(
        &at("25MHz"),
        &["2 time(s), first at 0.010001 s: E high was 200 ns; the least is 280"],
    );
    assert_has(&at("10MHz"), &[LEGAL, "|ab "]);
}

#[test]
fn segment_chips_tell_the_bits_that_changed() {
    fn play<C: segment::chip::Chip>(
        model: &SegmentModel,
        bus: impl faceplate::bus::SegmentBus<C, Error = faceplate_sim::Fault>,
        seg: u16,
    ) {
        model.record_pins();
        let mut display = segment::Driver::<C, _>::new(bus);
        display.init().unwrap();
        for lit in [true, false] {
            display.set_bit(Bit::new(2, seg), lit).unwrap();
            display.flush().unwrap();
            model.wait(PAUSE);
        }
    }
    let model = SegmentModel::ml9477(4);
    play::<segment::chip::Ml9477>(&model, model.bus(), 3);
    let out = decode("segments.vcd", &model, "--chip ml9477 --changes --instructions");
    assert_has(
        &out,
        &[
            "\n..#.....",
            "+ COM2 SEG3\n",
            "- COM2 SEG3\n",
            "write COM2",
            "load 0D  display on",
            LEGAL,
            "SEG order: the capture cannot tell",
        ],
    );

    let model = SegmentModel::ml9489(4, 2);
    play::<segment::chip::Ml9489<2>>(&model, model.bus(), 200);
    let out = decode("segments.vcd", &model, "--chip ml9489 --changes --instructions");
    assert_has(
        &out,
        &["+ COM2 SEG200\n", "write COM2 of chip 1", &format!("\n{}\n", ".".repeat(320)), LEGAL],
    );

    let model = SegmentModel::ml9489(4, 1).with_commands_c0_first();
    play::<segment::chip::Ml9489>(
        &model,
        I2c::new(model.i2c(), model.delay()).with_commands_c0_first(),
        9,
    );
    let out = decode("segments.vcd", &model, "--chip ml9489 --changes");
    assert_has(
        &out,
        &[
            "+ COM2 SEG9\n",
            LEGAL,
            "only C0 first makes the capture legal; use I2c::with_commands_c0_first",
        ],
    );
}

#[test]
fn a_glass_gives_text_and_pictures_and_settles_the_order_of_segs() {
    let layout = "format = 2\nchip = \"ml9477\"\ncommons = 4\nsize = [12, 5]\n\
        field.digit = { kind = 7, cells = 1, at = [0, 0], size = [4, 5] }\nicon.st = { at = [8, 0], size = [4, 1] }";
    let table = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST";
    let files =
        [file("decoded.toml", layout), file("decoded.csv", table)].map(|name| folder().join(name));
    let model = SegmentModel::ml9477(4).with_seg1_first();
    model.record_pins();
    Description::load(&files[0], &files[1]).unwrap().with_glass(|glass| {
        let mut display = segment::Ml9477::with_options(
            model.bus(),
            segment::Options::new().glass(glass).seg1_first(),
        );
        let segment::Part::Field(field) = glass.parts()[0] else { panic!("fields come first") };
        display.init().unwrap();
        display.set_bit(Bit::new(4, 2), true).unwrap();
        for text in ["1", "4"] {
            display.print(&field, text);
            display.flush().unwrap();
            model.wait(PAUSE);
        }
    });
    let out = decode(
        "glass.vcd",
        &model,
        "--chip ml9477 --glass decoded.toml --changes --png last.png --gif all.gif",
    );
    let four = "|#  #    ST  |\n|#  #        |\n|####        |\n|   #        |\n|   #        |\nDIGIT: \"4\"\n+ COM1 SEG2 1F\n+ COM2 SEG2 1G\n";
    assert_has(&out, &[four, "only SEG1 first makes sense on this glass; use Options::seg1_first"]);

    assert!(std::fs::read(folder().join("last.png")).unwrap().starts_with(b"\x89PNG"));
    let film =
        gif::DecodeOptions::new().read_info(std::fs::File::open(folder().join("all.gif")).unwrap());
    let delays: Vec<u16> = film.unwrap().into_iter().map(|frame| frame.unwrap().delay).collect();
    assert_eq!(delays, [3, 300]);
}

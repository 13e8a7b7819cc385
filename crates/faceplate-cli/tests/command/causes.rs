//! Each reason for a blank or wrong display, caused on purpose.

use embedded_hal::spi::SpiDevice as _;
use faceplate::bus::{Backpack, BackpackPins};
use faceplate::character::Ml9040;
use faceplate_sim::{BitmapModel, CharacterModel, SegmentModel};

use crate::host::*;
use crate::support::*;

fn on_both_buses(
    name: &str,
    flags: &str,
    firmware: impl Fn(&mut Host) -> &mut Host,
) -> [String; 2] {
    [Host::parallel(), Host::backpack(0x27)]
        .map(|mut host| decode(name, firmware(&mut host).capture().csv(), flags))
}

#[test]
fn sound_traffic_has_no_cause() {
    let mut outs = Vec::from(on_both_buses("sound.csv", "", |host| {
        host.start_up().print("A text that is longer than a row").instructions(&[0x18; 4])
    }));
    // The driver repeats the start-up sequence while it runs.
    let model = CharacterModel::new(16, 2);
    let i2c = model.backpack(0x27, 100);
    model.record_pins();
    let mut display = Ml9040::<_, 16, 2>::new(Backpack::new(i2c, 0x27, model.delay()));
    display.print(0, 1, "Größe");
    display.init().unwrap();
    (0..3).for_each(|_| _ = display.refresh().unwrap());
    outs.push(decode("sound.vcd", vcd(&model), ""));
    for out in outs {
        assert!(!out.contains(" cause: ") && out.ends_with("its supply and its wires.\n"), "{out}");
    }
}

#[test]
fn no_start_up_sequence() {
    for out in on_both_buses("start.csv", "", |host| host.instructions(&[0x28, 0x0C]).print("Hi")) {
        assert_cause(&out, "Possible cause: the capture has no start-up sequence");
    }
    for out in on_both_buses("start.csv", "", |host| {
        (0..3).fold(host, |host, _| host.nibble(false, 3).wait_us(5000)).nibble(false, 0)
    }) {
        assert_cause(&out, "left on an 8-bit bus");
    }
}

#[test]
fn crossed_wires() {
    let reversed = hi(Host::parallel()).named("RS,E,D7,D6,D5,D4");
    assert_cause(&decode("crossed.csv", reversed.csv(), ""), "its wires are crossed");
    for is_acknowledged in [false, true] {
        let mut host = Host::backpack(0x27);
        host.is_acknowledged = is_acknowledged;
        let out = decode("crossed.csv", hi(host).named("SDA,SCL").csv(), "");
        assert_eq!(out.contains("its wires are crossed"), !is_acknowledged, "{out}");
    }
}

/// The times in the last line, in seconds.
fn times(out: &str) -> Vec<f64> {
    out.lines().last().unwrap().split(' ').filter_map(|word| word.parse().ok()).collect()
}

#[test]
fn lost_nibble_order_and_when() {
    for mut host in [Host::parallel(), Host::backpack(0x27)] {
        host.start_up().print("Hello").wait_us(30_000).print(", w");
        let slip = host.trace.rows.last().unwrap().0 as f64 / 1e9;
        host.nibble(true, 6).wait_us(3000).print("rld");
        // First RS never changes again, then it does, and then the host starts anew.
        for (then, ending) in [(0, "never regained"), (1, "never regained"), (2, "regained by")] {
            match then {
                1 => _ = host.instructions(&[0xC0]).print("more"),
                2 => _ = host.start_up().print("Hi"),
                _ => {}
            }
            let out = decode("slip.csv", host.capture().csv(), "");
            assert_cause(&out, "nibble order is lost between");
            assert_has(&out, &[ending]);
            let [from, to, ..] = times(&out)[..] else { panic!("{out}") };
            assert!(
                slip - 0.035 < from && from < slip && slip < to && to < slip + 0.005,
                "{slip}: {out}"
            );
        }
    }
}

#[test]
fn halves_that_make_a_function_set_are_lost_nibble_order_too() {
    let mut host = Host::backpack(0x27);
    host.start_up().print("Hi").nibble(false, 3).instructions(&[0xC0]).print("there");
    assert_cause(&decode("wide.csv", host.capture().csv(), ""), "nibble order is lost");
}

#[test]
fn a_stray_strobe_is_blamed_also_if_the_busy_chip_then_falls_into_step() {
    let mut host = Host::parallel();
    host.between_nibbles_us = 0;
    host.start_up().print("He").nibble(true, 2).wait_us(3000).print("llo").instructions(&[0xC0]);
    for (flags, ending) in [("", "regained by"), ("--while-busy take", "never regained")] {
        let out = decode("stray.csv", host.capture().csv(), flags);
        assert_cause(&out, "nibble order is lost between 0.078");
        assert_has(&out, &[ending]);
    }
}

#[test]
fn a_capture_that_ends_between_two_nibbles_blames_nobody() {
    let csv = Host::parallel().start_up().print("Hi").nibble(true, 2).trace.csv();
    let out = decode("half.csv", csv, "");
    assert!(out.contains("1 nibble at") && !out.contains(" cause: "), "{out}");
}

#[test]
fn a_busy_chip_loses_what_comes_unless_that_makes_less_sense() {
    // Its 20 and 28 make a home, and the 8 must be lost for the nibbles to be in step.
    let copied = [0x30, 0x30, 0x30, 0x20, 0x28, 0x0C, 0x01];
    for out in on_both_buses("busy.csv", "", |host| host.instructions(&copied).print("Hi")) {
        assert_has(&out, &[HI, "1 time(s)", "a write came while the chip was busy"]);
        assert_cause(&out, "1 write(s) come while the chip is busy");
    }

    let hurried =
        Host::parallel().start_up().hurried(0x01).wait_us(750).print("Hello").capture().csv();
    assert_has(&decode("busy.csv", &hurried, ""), &["|llo ", "--while-busy take"]);
    assert_has(&decode("busy.csv", &hurried, "--while-busy take"), &["|Hello "]);

    let mut host = Host::parallel();
    host.start_up().hurried(0x01).wait_us(1030).print("Hi").instructions(&[0xC0]);
    let half_lost = host.capture().csv();
    assert_has(&decode("busy.csv", &half_lost, ""), &[HI, "a chip that is fast enough"]);
    assert_has(&decode("busy.csv", &half_lost, "--while-busy lose"), &["nibble order is lost"]);
}

#[test]
fn the_display_or_the_backlight_left_off() {
    for out in
        on_both_buses("off.csv", "", |host| host.wake().instructions(&[0x28, 0x01]).print("Hi"))
    {
        assert_cause(&out, "the display is left off");
        assert!(!out.contains("Hi"), "{out}");
    }
    for out in
        on_both_buses("off.csv", "", |host| host.start_up().print("Hi").instructions(&[0x01]))
    {
        assert_cause(&out, "leaves no text");
    }
    let mut host = Host::backpack(0x27);
    host.backlight = false;
    assert_cause(&decode("off.csv", hi(host).csv(), ""), "the backlight is left off");
}

#[test]
fn the_second_usual_backpack_is_lit_by_a_low_output() {
    for is_lit in [true, false] {
        let model = CharacterModel::new(16, 2);
        let i2c = model.backpack_wired(0x20, 100, [6, 5, 4, 7, 0, 1, 2, 3]);
        let pins = BackpackPins::new::<6, 5, 4, 7, 0, 1, 2, 3>();
        let pins = if is_lit { pins.with_backlight_active_low() } else { pins };
        show_texts(&model, Backpack::new(i2c, 0x20, model.delay()).with_pins(pins), &["Hi"]);
        let out = decode("low.vcd", vcd(&model), "--png low.png");
        assert_eq!(out.contains("the backlight is left off: its output is high"), !is_lit, "{out}");
        let picture = image::open(folder().join("low.png")).unwrap().into_rgb8();
        let [_, green, _] = picture.get_pixel(20, 20).0;
        assert_eq!(green > 150, is_lit, "the margin of the glass has {green} of green");
    }
}

#[test]
fn text_outside_the_size() {
    for (given, address, larger) in
        [("16x2", 0x94, "20x4"), ("16x2", 0xD0, "16x4"), ("16x1", 0xC0, "8x2")]
    {
        let csv = Host::parallel()
            .start_up()
            .print("Hi")
            .instructions(&[address])
            .print("a b c")
            .capture()
            .csv();
        let out = decode("outside.csv", &csv, &format!("--size {given}"));
        assert_has(&out, &["note: 3 character(s) are left out"]);
        assert_cause(
            &out,
            &format!(
                "outside the {given} glass. If the module is larger, give its size, as in --size {larger}"
            ),
        );
        let out = decode("outside.csv", &csv, &format!("--size {larger}"));
        assert!(out.contains("|a b c") && !out.contains(" cause: "), "{out}");
    }
    let one_line = Host::parallel().wake().instructions(&[0x20, 0x0C, 0xC0]).print("Hi").capture();
    assert_cause(&decode("outside.csv", one_line.csv(), ""), "the chip is set to one line");

    let second = hi(Host::parallel()).with("E2", |row| row == 4 || row == 7);
    assert_has(&decode("outside.csv", second.csv(), ""), &["2 strobe(s) of E2 are left out"]);
}

#[test]
fn screens_that_are_left_out_are_counted() {
    let mut host = Host::parallel();
    host.start_up();
    for letter in 'a'..='z' {
        host.instructions(&[0x80]).print(&letter.to_string());
    }
    let csv = host.capture().csv();
    assert_has(&decode("brief.csv", &csv, ""), &["note: 25 screen(s)", "\n1 screen(s) from"]);
    let all = decode("brief.csv", &csv, "--settle 0");
    assert!(all.contains("\n26 screen(s) from") && !all.contains("left out"), "{all}");
}

#[test]
fn the_other_chips_left_dark() {
    let bitmap = |frames: &[[u8; 2]], resets: bool| {
        let model = BitmapModel::ml9092_03();
        model.record_pins();
        frames.iter().for_each(|frame| {
            model.wait(PAUSE);
            model.spi().write(frame).unwrap();
        });
        let trace = Trace::of(&model, "CS CP DIO");
        let last = trace.rows.len() - 1;
        let name = file("dark.csv", trace.with("RESET", |row| !resets || row < last).csv());
        succeed(&format!("decode --chip ml9092-03 {name}"))
    };
    assert_cause(&bitmap(&[[0xC9, 1], [0xC9, 0]], false), "the display is left off");
    assert_cause(&bitmap(&[[0xC9, 3]], false), "left in standby");
    assert_cause(&bitmap(&[[0xC9, 1]], true), "RESET is left low");
    assert_cause(&bitmap(&[[0xC2, 1]], false), "no start-up sequence");
    assert!(!bitmap(&[[0xC9, 1]], false).contains(" cause: "));

    let model = SegmentModel::ml9477(4);
    model.record_pins();
    [0x0D, 0x05].iter().for_each(|&command| {
        model.wait(PAUSE);
        model.spi().write(&[command]).unwrap();
    });
    let name = file("dark.vcd", vcd(&model));
    assert_cause(&succeed(&format!("decode --chip ml9477 {name}")), "the display is left off");

    let mut host = Host::backpack(0x32);
    host.is_acknowledged = false;
    let name = file("dark.csv", host.message(0x32, &[0x80, 0xB0]).capture().csv());
    assert_cause(
        &succeed(&format!("decode --chip ml9489 {name}")),
        "nothing acknowledged the address 0x32",
    );
}

#[test]
fn text_straight_after_a_glyph_goes_into_cgram() {
    const BELL: &str = "\x04\x0E\x0E\x0E\x1F\x00\x04\x00";
    let after_a_glyph = |rows: &str, address: &[u8], text: &str| {
        on_both_buses("cgram.csv", "", |host| {
            host.start_up().instructions(&[0x48]).print(rows).instructions(address).print(text)
        })
    };
    for (rows, text) in
        [(BELL, "Hi"), (&BELL[..7], "5"), (&BELL.repeat(2), "\x01 A"), (BELL, "\x01")]
    {
        for out in after_a_glyph(rows, &[], text) {
            assert_cause(&out, "text goes into CGRAM");
        }
    }
    for rows in [BELL, "\x04\x0E\x0E\x0E\x1F\x00\x04 ", "$...? $$", &BELL.repeat(2)[..10]] {
        for out in after_a_glyph(rows, &[0x80], "Hi") {
            assert!(out.contains(HI) && !out.contains(" cause: "), "{out}");
        }
    }
}

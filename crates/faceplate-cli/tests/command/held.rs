//! Lines that never move: each at each level, on pins and on backpacks.

use std::time::Duration;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use faceplate::bus::{ExpanderBus, Parallel};
use faceplate::character::Ml9040;
use faceplate_sim::CharacterModel;

use crate::host::*;
use crate::support::*;

const TEXT: &str = "Radio 1: News";

fn held(trace: &Trace, at: usize, is_high: bool) -> Trace {
    let mut trace = trace.clone();
    trace.rows.iter_mut().for_each(|row| row.1[at] = is_high);
    trace
}

#[track_caller]
fn assert_only_line(out: &str, line: &str, is_high: bool) {
    let level = if is_high { "high" } else { "low" };
    assert_cause(out, &format!("Likely cause: {line} is always {level}"));
    assert_eq!(out.matches(" is always ").count(), 1, "{out}");
}

#[track_caller]
fn assert_each_line_is_named(trace: &Trace) {
    assert!(!decode("sound.csv", trace.csv(), "").contains(" cause: "));
    for (at, line) in trace.names.iter().enumerate() {
        for is_high in [false, true] {
            assert_only_line(
                &decode("held.csv", held(trace, at, is_high).csv(), ""),
                line,
                is_high,
            );
        }
    }
}

fn four_bits(firmware: impl Fn(&mut Host) -> &mut Host) -> Trace {
    firmware(&mut Host::parallel()).capture().named("RS,E,DB4,DB5,DB6,DB7")
}

fn wide(instructions: &[u8], text: &str) -> Trace {
    eight_bits(instructions, text).named("RS,E,DB0,DB1,DB2,DB3,DB4,DB5,DB6,DB7")
}

fn slow_model() -> CharacterModel {
    CharacterModel::new(16, 2).with_pin_time(Duration::from_micros(2))
}

#[test]
fn each_of_four_pins_is_named() {
    assert_each_line_is_named(&four_bits(|host| host.start_up().print("Hi")));
    assert_each_line_is_named(&four_bits(|host| {
        host.instructions(&[0x33, 0x32, 0x06, 0x0C, 0x28, 0x01, 0xC0]).print("12:30")
    }));
    assert_each_line_is_named(&slow_parallel());
}

#[test]
fn each_of_eight_pins_is_named() {
    assert_each_line_is_named(&wide(&[0x38, 0x0C, 0x01, 0x06, 0x80], "Hi"));
    assert_each_line_is_named(&wide(&[0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C, 0xC0], TEXT));
}

#[test]
fn read_write_is_named_if_the_host_needs_it() {
    let model = slow_model();
    show_texts(&model, model.bus(), &[TEXT]);
    assert_each_line_is_named(&Trace::of(&model, "RS RW E DB4 DB5 DB6 DB7"));

    let grounded = hi(Host::parallel()).with("R/W", |_| false);
    assert!(!decode("grounded.csv", grounded.csv(), "").contains(" cause: "));
    // The pull-ups give the busy flag for ever.
    let polling =
        Host::parallel().start_up().instructions(&[0xFF; 9]).capture().with("RW", |_| false);
    assert_only_line(&decode("polling.csv", polling.csv(), ""), "RW", false);
}

/// Holds an output of the expander behind it. An MCP23008's bytes come after their register.
struct Holding {
    i2c: faceplate_sim::I2c,
    registers: usize,
    output: u8,
    is_high: bool,
}

impl ErrorType for Holding {
    type Error = faceplate_sim::Fault;
}

impl I2c for Holding {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        let written = parts.iter().flat_map(|part| match part {
            Operation::Write(bytes) => bytes.to_vec(),
            Operation::Read(_) => unreachable!("the bus only writes"),
        });
        let mut bytes = Vec::from_iter(written);
        if self.registers == 0 || matches!(bytes[0], 0x09 | 0x0A) {
            for byte in &mut bytes[self.registers..] {
                *byte = *byte & !(1 << self.output) | u8::from(self.is_high) << self.output;
            }
        }
        self.i2c.write(address, &bytes)
    }
}

#[test]
fn each_output_of_a_backpack_is_named() {
    let pcf8574 = ["RS", "RW", "E", "light", "DB4", "DB5", "DB6", "DB7"];
    let mcp23008 = ["spare", "RS", "E", "DB4", "DB5", "DB6", "DB7", "light"];
    for (registers, lines) in [pcf8574, mcp23008].into_iter().enumerate() {
        for (output, is_high) in (0..8).flat_map(|output| [(output, false), (output, true)]) {
            let model = CharacterModel::new(16, 2);
            let holding = |i2c| Holding { i2c, registers, output, is_high };
            if registers == 0 {
                let i2c = holding(model.backpack(0x27, 100));
                show_texts(&model, ExpanderBus::pcf8574(i2c, 0x27, model.delay()), &[TEXT]);
            } else {
                let i2c = holding(model.mcp23008_backpack(0x20, 100));
                show_texts(&model, ExpanderBus::mcp23008(i2c, 0x20, model.delay()), &[TEXT]);
            }
            let out = decode("backpack.vcd", vcd(&model), "");
            match (lines[usize::from(output)], is_high) {
                ("light", false) => assert_cause(&out, "the backlight is left off"),
                ("light" | "spare", _) | ("RW", false) => {
                    assert!(!out.contains(" cause: "), "{out}")
                }
                (line, _) => {
                    assert_only_line(&out, line, is_high);
                    assert_has(&out, &[&format!("(output {output} of the backpack)")]);
                }
            }
        }
    }
    let pins = four_bits(|host| host.start_up().print("Hi"));
    for (at, line) in pins.names.iter().enumerate() {
        for is_high in [false, true] {
            let shifted = hc595(held(&pins, at, is_high)).named("LATCH,CLOCK,DATA");
            assert_only_line(&decode("hc595.csv", shifted.csv(), ""), line, is_high);
        }
    }
}

#[test]
fn the_second_enable_is_named() {
    let model = CharacterModel::new(40, 4).with_pin_time(Duration::from_micros(2));
    model.record_pins();
    let bus =
        Parallel::new(model.register_select(), model.enable(), model.data::<4>(), model.delay());
    let mut display = Ml9040::<_, 40, 4>::new(bus.with_second_enable(model.second_enable()));
    display.print(0, 3, TEXT);
    display.init().unwrap();
    let trace = Trace::of(&model, "E E2 RS DB4 DB5 DB6 DB7");
    assert!(!decode("two.csv", trace.csv(), "--size 40x4").contains(" cause: "));
    for (at, line) in ["E", "E2"].into_iter().enumerate() {
        assert_only_line(
            &decode("two.csv", held(&trace, at, false).csv(), "--size 40x4"),
            line,
            false,
        );
    }
}

#[test]
fn several_lines_are_named_together() {
    let trace = four_bits(|host| host.start_up().print(TEXT));
    let two = held(&held(&trace, 3, false), 5, true);
    let out = decode("two.csv", two.csv(), "");
    assert_cause(&out, "DB5 is always low (channel DB5) and DB7 is always high (channel DB7), but");
    let all = (2..6).fold(trace, |trace, at| held(&trace, at, true));
    assert_eq!(decode("all.csv", all.csv(), "").matches("is always high").count(), 4);
}

#[test]
fn without_a_start_up_a_line_is_named_by_the_text() {
    let trace = four_bits(|host| {
        host.instructions(&[0x80]).print(TEXT).instructions(&[0xC0]).print("Jazz")
    });
    for (at, line) in [(0, "RS"), (4, "DB6"), (5, "DB7")] {
        assert_only_line(&decode("running.csv", held(&trace, at, false).csv(), ""), line, false);
    }
}

#[test]
fn a_line_that_sound_traffic_leaves_still_is_no_cause() {
    for text in ["Hi", "HELLO", "hello", "12:30", "01234567", "(1+2)*3/-4=", "-----", "\x01\x02"] {
        let glyph = |host: &mut Host| {
            _ = host.instructions(&[0x48]).print("\x04\x0E").instructions(&[0x80])
        };
        let mut traces = vec![
            wide(&[], text),
            wide(&[0x80], text),
            wide(&[0x18, 0x08, 0x0C], text),
            four_bits(|host| host.print(text)),
            four_bits(|host| host.instructions(&[0x80]).print(text)),
            four_bits(|host| {
                glyph(host.start_up());
                host.print(text)
            }),
        ];
        // An own character needs its glyph after a start-up.
        traces.extend((text > " ").then(|| wide(&[0x38, 0x0C, 0x01], text)));
        for trace in traces {
            let out = decode("sound.csv", trace.csv(), "");
            assert!(!out.contains("Likely cause"), "{text}: {out}");
        }
    }
    let empty = four_bits(|host| host.start_up());
    assert_cause(&decode("empty.csv", empty.csv(), ""), "leaves no text");
}

#[test]
fn a_channel_that_never_moves_is_named_if_no_bus_fits() {
    let unnamed = held(&hi(Host::parallel()), 4, false).unnamed(&[0, 1, 2, 3, 4, 5]);
    assert_has(&refusal("unnamed.csv", unnamed.csv(), ""), &["may be loose: Channel 4\n"]);
}

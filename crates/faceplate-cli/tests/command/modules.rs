//! Modules with I2C of their own, and I2C traffic that is of no known kind.

use faceplate::bus::ModuleBus;
use faceplate_sim::CharacterModel;

use crate::host::*;
use crate::support::*;

const GROVE: [u8; 7] = [0x28, 0x28, 0x28, 0x28, 0x0C, 0x01, 0x06];
const ST7032: [u8; 9] = [0x38, 0x39, 0x14, 0x73, 0x5E, 0x6C, 0x38, 0x0C, 0x01];

/// A write for each byte, after its control byte.
fn send(host: &mut Host, control: u8, bytes: &[u8]) {
    for &byte in bytes {
        host.message(host.address.unwrap(), &[control, byte]).wait_us(1100);
    }
}

fn module(address: u8, instructions: &[u8]) -> Host {
    let mut host = Host::backpack(address);
    send(&mut host, 0x80, instructions);
    host
}

fn says_hi(mut host: Host) -> String {
    send(&mut host, 0x40, b"Hi");
    host.capture().csv()
}

fn call_nobody(host: &mut Host, address: u8) {
    host.is_acknowledged = false;
    host.message(address, &[]).is_acknowledged = true;
}

#[track_caller]
fn assert_works(out: &str) {
    assert!(out.contains(HI) && out.contains("No rule") && !out.contains(" cause: "), "{out}");
}

#[test]
fn our_own_driver_is_decoded_on_both_ports() {
    let model = CharacterModel::new(16, 2);
    show_texts(&model, ModuleBus::i2c(model.i2c_port(0x3E, 400), 0x3E, model.delay()), &["Hi"]);
    assert_works(&decode("grove.vcd", vcd(&model), ""));

    let model = CharacterModel::new(16, 2);
    let bus = ModuleBus::i2c(model.st7032_port(0x3E, 100), 0x3E, model.delay());
    show_texts(&model, bus.with_start_up([0x39, 0x14, 0x73, 0x56, 0x6C]), &["Hi"]);
    let unnamed = Trace::of(&model, "SCL SDA").unnamed(&[1, 0]);
    let out = decode("st7032.csv", unnamed.csv(), "--instructions");
    assert_works(&out);
    assert_has(&out, &["module bus at 0x3E, an ST7032", "ir 6C  voltage follower on"]);
}

#[test]
fn probes_a_backlight_and_icons_are_no_cause() {
    let mut grove = Host::backpack(0x3E);
    call_nobody(&mut grove, 0x3E);
    send(&mut grove, 0x80, &GROVE);
    call_nobody(&mut grove, 0x30);
    grove.message(0x62, &[0x00, 0x00]).message(0x62, &[0x08, 0xFF]);
    let out = decode("grove.csv", says_hi(grove), "");
    assert_works(&out);
    assert_has(&out, &["to 0x30 are left out", "to 0x62 are left out", "No write was missed"]);

    let mut icons = module(0x3E, &ST7032);
    icons.message(0x3E, &[0x80, 0x39, 0x80, 0x42, 0xC0, 0x10, 0x00, 0x38, 0x80]);
    assert_works(&decode("icons.csv", says_hi(icons), ""));
    assert_works(&decode("elsewhere.csv", says_hi(module(0x3C, &ST7032)), ""));
}

#[test]
fn a_running_module_shows_its_text_after_a_change_of_contrast() {
    let out = decode("running.csv", says_hi(module(0x3E, &[0x39, 0x70, 0x56, 0x38, 0x01])), "");
    assert!(out.contains(HI) && !out.contains("Likely cause"), "{out}");
    // As the outputs of a PCF8574, these characters would be a start-up sequence.
    let mut host = module(0x3E, &[0x80]);
    send(&mut host, 0x40, b"44..");
    assert_has(&decode("running.csv", says_hi(host), ""), &["|44..Hi ", "module bus"]);
}

#[test]
fn a_module_that_is_set_up_wrongly_gets_its_cause() {
    for (instructions, cause) in [
        (&[0x38, 0x39, 0x14, 0x73, 0x56, 0x38, 0x0C, 0x01][..], "voltage follower is left off"),
        (&[0x38, 0x01], "the display is left off"),
    ] {
        assert_cause(&decode("dark.csv", says_hi(module(0x3E, instructions)), ""), cause);
    }
}

#[test]
fn traffic_of_an_unknown_kind_is_called_that_and_gets_no_cause() {
    let mut mcp23017 = Host::backpack(0x20);
    mcp23017.message(0x20, &[0x00, 0x1F]).message(0x20, &[0x01, 0x00]);
    for register in [0x13, 0x13, 0x12, 0x12, 0x13, 0x12] {
        mcp23017.message(0x20, &[register, 0x2C]);
    }
    let given = refusal("unknown.csv", mcp23017.capture().csv(), "--address 0x20");
    assert_has(&given, &["does not know"]);
    let ssd1306 = module(0x3C, &[0xAE, 0xA8, 0x3F, 0x20, 0x01, 0xAF]);
    let us2066 = module(0x3C, &[0x28, 0x08, 0x2A, 0x79, 0xD5, 0x70, 0x78, 0x28, 0x01, 0x0C]);
    let pcf2119 = module(0x3B, &[0x34, 0x0C, 0x06, 0x35, 0x04, 0x34]);
    for mut host in [mcp23017, ssd1306, us2066, pcf2119] {
        [0x27, 0x30].into_iter().for_each(|address| call_nobody(&mut host, address));
        let unknown =
            format!("{:#04X} is of a kind that decode does not know", host.address.unwrap());
        assert_has(&refusal("unknown.csv", host.capture().csv(), ""), &[&unknown, "0x27, 0x30"]);

        (0..8).for_each(|_| call_nobody(&mut host, 0x27));
        let out = decode("unknown.csv", host.capture().csv(), "");
        assert_cause(&out, "nothing acknowledged the address 0x27 in 9 of 9");
    }
}

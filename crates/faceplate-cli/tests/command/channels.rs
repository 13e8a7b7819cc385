//! Which channels `decode` takes for which lines.

use std::time::Duration;

use embedded_graphics::prelude::*;
use faceplate::{TestPattern, bitmap, segment};
use faceplate_sim::{BitmapModel, CharacterModel, SegmentModel};

use crate::host::*;
use crate::support::*;
use crate::vcd::{dump, plainly};

/// Without a start-up sequence, only names tell the lines of a parallel bus.
fn running() -> Trace {
    Host::parallel().instructions(&[0x80]).print("Hi").capture()
}

#[test]
fn a_name_counts_with_a_prefix_or_a_note() {
    for (trace, names) in [
        (hi(Host::backpack(0x27)), "I2C1_SCL,I2C1_SDA"),
        (hi(Host::backpack(0x27)), "SCL (A5),A4 (sda)"),
        (hi(Host::backpack(0x27)), "PB6/SCL1,i2cSda"),
        (hc595(hi(Host::parallel())), "RCK,SPI1_SCK,SPI1_MOSI"),
        (hc595(hi(Host::parallel())), "ST_CP,SH_CP,DS"),
        (running(), "LCDRS,LCDEnable,LCDData4,LCDData5,LCDData6,LCDData7"),
        (running(), "LCDRS,LCDEnable,LCDData0,LCDData1,LCDData2,LCDData3"),
        (running(), "D7 (RS),D6 (E),D5 (DB4),D4 (DB5),D3 (DB6),D2 (DB7)"),
        (running(), "disp_rs_o,disp_en_o,disp_d_4,disp_d_5,disp_d_6,disp_d_7"),
        (running(), "RS,E,DB4,D5,data6,LCD D7"),
    ] {
        let out = decode("names.csv", trace.named(names).csv(), "");
        assert!(out.contains(HI) && !out.contains("guessed"), "{names}: {out}");
    }
}

#[test]
fn i2c_is_found_without_names_and_against_them() {
    let trace = hi(Host::backpack(0x27)).with("", |_| false).with("", |row| row / 50 % 2 == 0);
    for (trace, lines) in [
        (trace.unnamed(&[0, 1]), "SCL=Channel 0 SDA=Channel 1"),
        (trace.unnamed(&[1, 0]), "SCL=Channel 1 SDA=Channel 0"),
        (trace.unnamed(&[3, 1, 2, 0]), "SCL=Channel 3 SDA=Channel 1"),
        (trace.unnamed(&[1, 0]).named("SCL,SDA"), "SCL=SDA SDA=SCL"),
    ] {
        assert_has(&decode("i2c.csv", trace.csv(), ""), &[HI, &format!("({lines}, guessed")]);
    }
}

#[test]
fn the_ml9040s_other_buses_are_found_by_their_start_up() {
    let model = CharacterModel::new(16, 2).with_pin_time(Duration::from_micros(2));
    show_texts(&model, model.bus(), &["Hi"]);
    let with_busy_flag = Trace::of(&model, "RS RW E DB4 DB5 DB6 DB7");
    // The analyser's own names, with the data on D2 to D5.
    let defaults = hi(Host::parallel()).with("", |_| false).with("", |_| false);
    for (trace, lines) in [
        (
            hi(Host::parallel()).unnamed(&[5, 4, 3, 2, 1, 0]),
            "RS=Channel 5 E=Channel 4 DB4=Channel 3",
        ),
        (hi(Host::parallel()).unnamed(&[4, 1, 2, 5, 0, 3]), "DB6=Channel 0 DB7=Channel 3"),
        (with_busy_flag.unnamed(&[0, 1, 2, 3, 4, 5, 6]), "RW=Channel 1"),
        (defaults.named("RS,E,D2,D3,D4,D5,D6,D7"), "DB4=D2"),
        (hc595(hi(Host::parallel())).unnamed(&[2, 0, 1]), "LATCH=Channel 1"),
    ] {
        assert_has(&decode("unnamed.csv", trace.csv(), ""), &[HI, lines, "guessed"]);
    }
    // Figures alone would be as legal with DB6 and DB7 exchanged.
    let time = Host::parallel().start_up().instructions(&[0x80]).print("12:30").capture();
    assert_has(&decode("unnamed.csv", time.unnamed(&[0, 1, 2, 3, 5, 4]).csv(), ""), &["|12:30"]);
}

#[test]
fn eight_data_lines_are_found_in_a_row_and_never_taken_for_four() {
    for start_up in [&[0x30, 0x30, 0x30, 0x38, 0x0C, 0x01, 0x06][..], &[0x38, 0x0E, 0x01, 0x80]] {
        let trace = eight_bits(start_up, "Hello");
        for order in [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9], [9, 8, 7, 6, 5, 4, 3, 2, 0, 1]] {
            let out = decode("wide.csv", trace.unnamed(&order).csv(), "--settle 0");
            assert_has(&out, &["|Hello ", "DB0=", "guessed", "No rule"]);
        }
        let jumbled = trace.unnamed(&[4, 0, 9, 2, 7, 1, 3, 8, 5, 6]).csv();
        assert_has(&refusal("wide.csv", jumbled, ""), &["no bus of the ml9040 fits"]);
    }
}

#[test]
fn three_wires_are_found_without_names() {
    let model = BitmapModel::ml9092_02();
    model.record_pins();
    let mut display = bitmap::Ml9092_02::new(model.bus());
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    let name = file("wires.csv", Trace::of(&model, "CS CP DIO").unnamed(&[2, 0, 1]).csv());
    assert_has(
        &succeed(&format!("decode --chip ml9092-02 {name}")),
        &[&model.picture().to_string()],
    );

    let model = SegmentModel::ml9477(4);
    model.record_pins();
    let mut display = segment::Ml9477::new(model.bus());
    display.set_bit(segment::Bit::new(2, 7), true).unwrap();
    display.init().unwrap();
    let name = file("wires.csv", Trace::of(&model, "LOAD CLOCK DATA").unnamed(&[1, 2, 0]).csv());
    assert_has(&succeed(&format!("decode --chip ml9477 {name}")), &[&model.picture().to_string()]);
}

#[test]
fn lines_that_are_given_are_never_overruled() {
    let numbered = running().unnamed(&[0, 1, 2, 3, 4, 5]).csv();
    let flags = "--channel rs=0,E=1,D4=2,D5=3 --channel DB6=4,DB7=channel5";
    assert_has(&decode("given.csv", &numbered, flags), &[HI]);
    assert_has(&refusal("given.csv", &numbered, "--channel E=9"), &["there is no channel \"9\""]);

    let i2c = hi(Host::backpack(0x27)).csv();
    assert_has(&refusal("given.csv", &i2c, "--channel SCL=SDA,SDA=SCL"), &["(SCL=SDA SDA=SCL)"]);
    let swapped = "--channel DB6=D7,DB7=D6";
    assert!(!decode("given.csv", hi(Host::parallel()).csv(), swapped).contains(HI));
}

#[test]
fn busy_channels_named_d0_to_d3_are_no_part_of_a_4_bit_bus() {
    let noisy = |trace| {
        (0..4).fold(trace, |trace: Trace, bit| {
            trace.with(&format!("D{bit}"), |row| row >> bit & 1 != 0)
        })
    };
    let digits = noisy(Host::parallel().print("12").capture()).csv();
    let given = "--channel DB4=D4,DB5=D5,DB6=D6,DB7=D7";
    assert_has(&decode("low.csv", digits, given), &["|12 ", "DB7=D7)"]);
    for trace in [running(), hi(Host::parallel())] {
        assert_has(&decode("low.csv", noisy(trace).csv(), ""), &[HI, "DB7=D7)", "No rule"]);
    }
}

#[test]
fn namesakes_in_a_simulation_are_told_apart() {
    let declarations = "$scope module tb $end
        $scope module timer $end $var wire 1 t e $end $var reg 8 c d [7:0] $end $upscope $end
        $var wire 1 r RS $end $var wire 1 e E $end $var wire 4 d bus_data [11:8] $end $upscope $end";
    let vcd = dump(declarations, |rs, e, data| {
        format!("{} {}t b{data}{e}{rs} c", plainly(rs, e, data), &data[3..])
    });
    for flags in ["", "--channel E=tb.E", "--channel E=E,DB4=tb.bus_data[8],DB5=bus_data9"] {
        assert_has(&decode("scopes.vcd", &vcd, flags), &[HI, "E=tb.E DB4=bus_data[8]"]);
    }
    assert_has(&decode("scopes.vcd", &vcd, "--channel E=timer.e"), &["E=tb.timer.e"]);
}

#[test]
fn a_clock_that_never_rests_does_not_crowd_the_display_out() {
    let (trace, mut rows) = (hi(Host::parallel()), Vec::new());
    for pair in trace.rows.windows(2) {
        rows.extend((pair[0].0..pair[1].0).step_by(500).map(|ns| (ns, pair[0].1.clone())));
    }
    let clocked = Trace { rows, ..trace }.with("clk", |row| row % 2 == 0);
    assert_has(&decode("clocked.csv", clocked.csv(), ""), &[HI, "before the chip is set up"]);
}

#[test]
fn a_counter_with_the_names_of_a_bus_does_not_pass_for_the_display() {
    let trace = hi(Host::parallel()).named("rs,e,data0,data1,data2,data3");
    let waiting = (0..120_000).map(|step| (400 * step, trace.rows[0].1.clone()));
    let rows = waiting.chain(trace.rows[1..].iter().cloned()).collect();
    let bit = |bit: usize| move |row: usize| row.min(120_000) >> bit & 1 != 0;
    let counted =
        (0..8).fold(Trace { rows, ..trace }, |trace, at| trace.with(&format!("d{at}"), bit(at)));
    let out = decode("counter.csv", counted.with("en", bit(3)).csv(), "");
    assert_has(&out, &[HI, "E=e DB4=data0"]);
}

#[test]
fn if_no_bus_fits_the_lines_of_each_are_named() {
    assert_has(
        &refusal("none.csv", running().unnamed(&[0, 1, 2, 3, 4, 5]).csv(), ""),
        &[
            "its channels are \"Channel 0\", \"Channel 1\"",
            "the parallel bus needs RS, E, DB4, DB5, DB6, DB7, and may have RW",
            "the pcf8574 bus needs SCL, SDA",
            "the 74hc595 bus needs LATCH, CLOCK, DATA",
            "--channel RS=",
        ],
    );
    let idle = Host::backpack(0x27).capture();
    assert_has(&refusal("none.csv", idle.csv(), ""), &["no traffic", "SCL is always high"]);
}

#[test]
fn a_start_up_is_found_however_often_it_repeats_itself() {
    for repeated in [vec![3; 12], vec![3; 101], [3, 0].repeat(20)] {
        let [pins, backpack] = [Host::parallel(), Host::backpack(0x58)].map(|mut host| {
            repeated.iter().for_each(|&nibble| _ = host.nibble(false, nibble).wait_us(5000));
            hi(host)
        });
        let noisy = (0..4).fold(pins.clone(), |trace, bit| {
            trace.with(&format!("D{bit}"), |row| row >> bit & 1 != 0)
        });
        for trace in [pins.unnamed(&[5, 4, 3, 2, 1, 0]), noisy, backpack] {
            let out = decode("long.csv", trace.csv(), "");
            assert!(out.contains(HI) && !out.contains(" cause: "), "{out}");
        }
    }
    let wide = eight_bits(&[&[0x30; 15][..], &[0x38, 0x0C, 0x01]].concat(), "Hi");
    assert_has(&decode("long.csv", wide.unnamed(&Vec::from_iter(0..10)).csv(), ""), &[HI]);
}

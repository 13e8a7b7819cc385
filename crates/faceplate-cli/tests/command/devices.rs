//! Displays among other devices on an I2C bus, and displays that do not answer.

use crate::host::*;
use crate::support::*;

/// A humidity sensor at an address that a backpack may have.
fn measure(host: &mut Host, times: usize) -> &mut Host {
    (0..times).fold(host, |host, _| host.message(0x38, &[0xAC, 0x33, 0x00]).wait_us(500))
}

#[test]
fn a_busier_device_is_not_taken_for_the_display() {
    // The sensor's longest turn is more than the changes that are held back.
    for (before, has_start_up, names) in
        [(0, true, "SCL,SDA"), (30, false, "SCL,SDA"), (2000, true, "A,B")]
    {
        let mut host = Host::backpack(0x27);
        measure(&mut host, before);
        if has_start_up {
            host.start_up();
        }
        let trace = measure(host.instructions(&[0x80]).print("Hi"), 60).capture();
        let note =
            format!("{} message(s) to 0x38 are left out, where there is no display", before + 60);
        assert_has(&decode("sensor.csv", trace.named(names).csv(), ""), &[HI, "at 0x27", &note]);
    }
    let alone = measure(&mut Host::backpack(0x27), 60).capture();
    assert_has(
        &refusal("sensor.csv", alone.csv(), ""),
        &["0x38 is of a kind that decode does not know"],
    );
}

#[test]
fn of_two_displays_the_started_one_is_shown_and_the_other_named() {
    let mut host = Host::backpack(0x26);
    host.instructions(&[0x80]).print("Running on and on").address = Some(0x27);
    let csv = hi(host).csv();
    let note = "36 message(s) to 0x26 are left out, where there is another display";
    assert_has(&decode("two.csv", &csv, ""), &[HI, note]);
    assert_has(
        &decode("two.csv", &csv, "--address 0x26"),
        &["|Running on", "to 0x27 are left out"],
    );
}

#[test]
fn a_display_that_is_started_may_have_any_address() {
    assert_has(&decode("unusual.csv", hi(Host::backpack(0x58)).csv(), ""), &[HI, "at 0x58"]);
}

#[test]
fn what_nothing_acknowledged_shows_no_text() {
    let mut host = Host::backpack(0x27);
    host.is_acknowledged = false;
    let out = decode("nak.csv", host.start_up().print("Hi").capture().csv(), "");
    assert_has(&out, &["Likely cause: nothing acknowledged the address 0x27 in 16 of 16 call(s)"]);
    assert!(!out.contains(['|']) && !out.contains("No rule"), "{out}");

    // A scan, in which each call ends with its address.
    for address in 0x08..0x78 {
        host.is_acknowledged = address == 0x3F;
        host.message(address, &[]);
    }
    let out = decode("nak.csv", host.capture().unnamed(&[1, 0]).csv(), "");
    assert_has(&out, &["the address 0x27 in 17 of 17 call(s)", "Only 0x3F answered"]);

    let mut host = Host::backpack(0x27);
    host.is_acknowledged = false;
    (0x08..0x78).for_each(|address| _ = host.message(address, &[]));
    assert_has(&decode("nak.csv", host.capture().csv(), ""), &["the address 0x08 to 0x77"]);
}

#[test]
fn a_display_that_stops_answering_keeps_its_screen() {
    let mut host = Host::backpack(0x27);
    host.start_up().print("Hi").is_acknowledged = false;
    let out = decode("loose.csv", host.print("gh").capture().csv(), "");
    assert_has(&out, &[HI, "nothing acknowledged the address 0x27 in 4 of 20 call(s)"]);
}

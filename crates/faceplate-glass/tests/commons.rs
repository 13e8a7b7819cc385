//! Boards that wire the commons in another order than the table's.

mod support;

use support::*;

const TABLE: &str = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST\n";

fn wired(wiring: &str) -> String {
    format!("{}[wiring]\n{wiring}", DIGIT.replace("format = 1", "format = 2"))
}

#[test]
fn commons_go_where_the_wiring_says() {
    let reversed = "1: 1D 1C 1B 1A, 2: ST 1E 1G 1F";
    let from_0 = "SEG,COM0,COM1,COM2,COM3\n0,1A,1B,1C,1D\n1,1F,1G,1E,ST\n";
    let from_4 = TABLE.replace("COM1,COM2,COM3,COM4", "BP4,BP5,BP6,BP7");
    let with_pins = "PIN,SEG,COM1,COM2,COM3,COM4\n8,1,1A,1B,1C,1D\n7,2,1F,1G,1E,ST\n";
    for (wiring, table, expected) in [
        ("'COM1 to COM4' = 'COM4 to COM1'", TABLE, reversed),
        ("'com0 to com3' = '4 to 1'", from_0, reversed),
        ("'BP4 to BP7' = 'COM4 to COM1'", &from_4, reversed),
        ("'COM1 to COM4' = 'COM4 to COM1'", with_pins, reversed),
        ("COM1 = 2\nCOM2 = 'COM1'", TABLE, "1: 1B 1A 1C 1D, 2: 1G 1F 1E ST"),
        (
            "'7 to 8' = '5 to 6'\n'COM3 to COM4' = '4 to 3'",
            with_pins,
            "5: 1F 1G ST 1E, 6: 1A 1B 1D 1C",
        ),
    ] {
        let description = parse(&wired(wiring), table).unwrap();
        assert_eq!(map(&description), expected, "{wiring}");
        assert_lines(description.warnings(), &[]);
    }
}

#[test]
fn a_mistake_in_the_wiring_of_commons_is_named() {
    for (wiring, expected) in [
        ("'COM1 to COM4' = 'COM3 to COM0'", "there is no COM0; the duty has COM1 to COM4"),
        ("'COM0 to COM3' = 'COM4 to COM1'", "the table has no COM0"),
        ("'COM1 to COM4' = 'COM3 to COM1'", "4 commons are wired to 3 COMs"),
        ("COM1 = 'COM2'", "the table's COM2 is also on COM2"),
        ("COM1 = 'SEG2'", "\"SEG2\" is not a number or a range"),
        ("1 = 'COM2'", "\"COM2\" is not a number or a range"),
    ] {
        let errors = errors(&wired(wiring), TABLE);
        assert!(errors[0].starts_with(&format!("a.toml:15: {expected}")), "{errors:#?}");
    }
}

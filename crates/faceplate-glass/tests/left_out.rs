//! Whatever is within a table and on no bit is named.

mod support;

use support::*;

const PLAIN: &str = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST\n";
const TURNED: &str = "SEG,1,2\nCOM1,1A,1F\nCOM2,1B,1G\nCOM3,1C,1E\nCOM4,1D,ST\n";
const MAP: &str = "1: 1A 1B 1C 1D, 2: 1F 1G 1E ST";

fn layout(head: &str, icons: &[&str]) -> String {
    let icons = icons.iter().enumerate().map(|(index, label)| {
        format!("[[icon]]\nname = 'i{index}'\nlabel = '{label}'\nat = [0, 0]\nsize = [4, 4]\n")
    });
    DIGIT.replace("format = 1", &format!("format = 2\n{head}")) + &icons.collect::<String>()
}

#[test]
fn cells_on_no_bit_draw_a_warning_and_move_nothing() {
    let spaced = PLAIN.replace(',', " ");
    for (table, warning) in [
        (format!("{PLAIN}3,,BP"), "a.csv:4: \"BP\" was taken to mean unused"),
        (format!("{PLAIN}3,\"\"\"\""), "a.csv:4: \"\\\"\" was taken to mean unused"),
        (format!("{PLAIN}3,×,-"), "a.csv:4: \"×\" was taken"),
        (format!("{PLAIN}3,+"), "a.csv:4: \"+\" was taken"),
        (
            format!("{PLAIN}3O,AM,,PM"),
            "a.csv:4: \"3O\" is not a SEG number, so these were left out: \"AM\" \"PM\"",
        ),
        (format!("{PLAIN}Sx,a,b,c,d"), "a.csv:4: \"Sx\" is not a SEG number"),
        (
            format!("{PLAIN},°,%"),
            "a.csv:4: a pin has no number, so these were left out: \"°\" \"%\"",
        ),
        (format!("{spaced}3O AM PM"), "a.csv:4: this row is on no pin and common"),
        (format!("9,AM\n{PLAIN}"), "a.csv:1: this row is on no pin and common"),
        (PLAIN.replace("\n1,", "\n,D1,D2,D3,D4\n1,"), "a.csv:2: a pin has no number"),
        (PLAIN.replace("\n2,", "\nspare,AM\n2,"), "a.csv:3: \"spare\" is not a SEG number"),
        (
            PLAIN.replace("COM4", "COM4,CON5").replace("ST", "ST,AM"),
            "a.csv:1: \"CON5\" does not name a common, so these were left out: \"AM\"",
        ),
        (format!("{TURNED}CON5,,AM"), "a.csv:6: \"CON5\" does not name a common"),
        (format!("{TURNED},,AM"), "a.csv:6: a common's heading is empty"),
        (TURNED.replace("1G", "1G,AM"), "a.csv:3: a pin has no number"),
    ] {
        let description = parse(&layout("", &[]), &table).unwrap();
        assert_eq!(map(&description), MAP, "{table}");
        assert_lines(description.warnings(), &[warning]);
    }
}

#[test]
fn what_is_blank_or_ignored_or_a_commons_own_pin_draws_none() {
    let headed = PLAIN.replace("COM4", "COM4,Goes to").replace("ST", "ST,PA3");
    for (head, table) in [
        ("", format!("{PLAIN}3,-,*,n/c,N.C.\n4,/,none,Not used,—")),
        ("", format!("{PLAIN}3,COM1,-\n4,,BP2\n5,,,COM")),
        ("ignore = ['BP', '×', '+', 'COM1']", format!("{PLAIN}3,bp,×,+,COM1")),
        ("ignore = 'Goes to'", headed),
    ] {
        assert_lines(parse(&layout(head, &[]), table).unwrap().warnings(), &[]);
    }
}

#[test]
fn an_icon_may_have_the_label_of_a_filler_that_stands_once() {
    let layout = layout("", &["NC", "-", "BP", "COM1"]);
    let once = parse(&layout, format!("{PLAIN}3,NC,-,BP,COM1\n4,COM1,-")).unwrap();
    assert_eq!(map(&once), format!("{MAP}, 3: NC - BP COM1"));
    let twice = parse(&layout, format!("{PLAIN}3,NC,NC,BP,COM1")).unwrap();
    assert_eq!(map(&twice), format!("{MAP}, 3: - - BP COM1"));
    assert_lines(twice.warnings(), &["never lit in \"i0\": NC"]);
}

#[test]
fn labels_that_are_alike_are_told_apart_letter_for_letter() {
    let alike = layout("", &["m", "M", "V", "V-", "V+", "km", "h", "km/h"]);
    let table = format!("{PLAIN}3,M,V-,m,V\n4,km/h,V+,h,km");
    assert_eq!(map(&parse(&alike, table).unwrap()), format!("{MAP}, 3: M V- m V, 4: km/h V+ h km"));
    let errors = errors(&layout("", &["m", "M", "m"]), &format!("{PLAIN}3,m,M"));
    assert_lines(&errors, &["the label \"M\" is also used on line"]);
}

#[test]
fn a_refusal_names_the_cell_that_could_not_be_read() {
    for (table, expected) in [
        (
            TURNED.replace("COM3", "C0M3"),
            "a.csv:4: the layout has 4 commons, but the table has nothing under COM3; \"C0M3\" does not name",
        ),
        (
            PLAIN.replace("\n1", "\nFP1").replace("\n2", "\nFP2"),
            "a.csv:2: \"FP1\" is not a SEG number",
        ),
        (
            format!("Glass 7\n{}", PLAIN.replace("COM", "K")),
            "a.csv:2: no row or column is headed COM1 or COM0; here is \"SEG,K1,",
        ),
        (TURNED.replace(",1,2", ",FP1,FP2"), "a.csv:1: \"FP1\" is not a SEG number"),
        (String::new(), "a.csv:1: the file is empty"),
    ] {
        let errors = errors(DIGIT, &table);
        assert!(errors[0].starts_with(expected), "{errors:#?}");
    }
    let table = [PLAIN.as_bytes(), &encoding_rs::GBK.encode("3,静音").0].concat();
    let error = parse(&layout("", &["静音"]), table).unwrap_err().to_string();
    assert!(error.starts_with("a.csv:4: ") && error.ends_with("save it as UTF-8"), "{error}");
}

//! Tables whose commons or columns have no plain heading.

mod support;

use faceplate_glass::Chip;
use support::*;

/// Checks the map of a table's draft, and its notes.
#[track_caller]
fn check(table: &str, expected: &str, notes: &[&str]) {
    let name = format!("{}.csv", std::thread::current().name().unwrap());
    let drafted = try_draft(&name, table, Chip::Other(9), &[]);
    let (layout, found) = drafted.unwrap_or_else(|error| panic!("{table}\n{error}"));
    assert_eq!(map(&parse(&layout, table).unwrap()), expected, "{table}");
    assert_lines(&found, notes);
}

const MAP: &str = "1: a b c, 2: d e f";

#[test]
fn a_column_with_no_heading_moves_no_label() {
    for (rows, expected, left_out) in [
        (
            [
                "      COM3        COM2  COM1",
                "SEG1  a     0     b     --",
                "SEG2  c     2     d     --",
            ],
            "1: - b a, 2: - d c",
            "the column after \"COM3\" has no heading, so these were left out: \"0\" \"2\"",
        ),
        (
            ["SEG   COM1        COM2  COM3", "1     a     0     b", "2           2     d"],
            "1: a b -, 2: - d -",
            "the column after \"COM1\"",
        ),
        (
            ["SEG       COM1 COM2 COM3", "1    PA3  a    b    c", "2         d    e    f"],
            MAP,
            "the column after \"SEG\"",
        ),
        (
            ["     SEG  COM1  COM2  COM3", "17   1    a     b     c", "18   2    d     e     f"],
            MAP,
            "the column before \"SEG\"",
        ),
        (
            ["SEG  COM1  COM2  COM3", "1    a     b     c", "2    d           f     top"],
            "1: a b c, 2: d - f",
            "the column after \"COM3\"",
        ),
        (
            ["SEG  COM1     COM2  Notes", "1    a     0  b     at the top", "2    d     2  e"],
            "1: a b, 2: d e",
            "the column after \"COM1\"",
        ),
        (
            ["SEG   1       2   3", "COM1  a   0   b   -", "COM2  c   2   d   -"],
            "1: a c, 2: b d",
            "the column after \"1\"",
        ),
    ] {
        check(&rows.join("\n"), expected, &[left_out]);
    }
}

#[test]
fn rows_that_are_only_askew_are_read_in_order() {
    for table in [
        "COM1  COM2  COM3\nSEG1  a     b     c\nSEG2  d     e     f",
        "SEG    COM1    COM2    COM3\n1      a    b   c\n2      d    e   f",
        "SEG     COM1    COM2    COM3\n1       a       b       c\n2       d    e    f",
    ] {
        check(table, MAP, &[]);
    }
    check("SEG    1   2\nCOM1   a   b\nCOM2     lengthy d", "1: a lengthy, 2: b d", &[]);
}

#[test]
fn a_layout_that_uses_a_word_under_no_heading_keeps_its_map() {
    let table = "SEG      COM1 COM2 COM3 COM4\n1        1A   1B   1C   1D\n2    1F  1G   1E   ST";
    let description = parse(DIGIT, table).unwrap();
    assert_eq!(map(&description), "1: 1A 1B 1C 1D, 2: 1F 1G 1E ST");
    assert_lines(description.warnings(), &[":3: a label of this row stands under no heading"]);
}

#[test]
fn a_long_row_that_is_not_set_in_columns_is_refused_or_warned_of() {
    let unsure = ":2: this row has more words than the header";
    let table = "SEG COM1 COM2 COM3 COM4\n1 1A 1B 1C 1D -\n2 1F 1G 1E ST";
    let error = try_draft("long_row.csv", table, Chip::Ml9477, &[]).unwrap_err().to_string();
    assert_lines(&error.lines().collect::<Vec<_>>(), &[unsure, OFFER]);
    assert_lines(parse(DIGIT, table).unwrap().warnings(), &[unsure]);
}

#[test]
fn commons_may_be_named_on_a_diagonal() {
    for table in [
        "PIN,1,2,3,4,5\n,a,d,COM1,,\n,b,e,,COM2,\n,c,f,,,COM3",
        "PIN,1,2,3,4,5\n,,,COM3,c,f\n,,COM2,,b,e\n,COM1,,,a,d",
        "1,2,3,4,5\nCOM1,,,a,d\n,COM2,,b,e\n,,COM3,c,f",
        "PIN,1,2,3,4,5\n1,a,d,COM0,-,-\n2,b,e,-,COM1,-\n3,c,f,-,-,COM2",
        "PIN,1,2,3,4\n,COM1,,,a\n,,COM2,,b\n,,,COM3,c\nPIN,5,6,7,8\n,d,COM1\n,e,,COM2\n,f,,,COM3",
        "PIN 1 2 3 4 5\na d COM1 -- --\nb e -- COM2 --\nc f -- -- COM3",
        "PIN  1  2  3     4     5\n     a  d  COM1\n     b  e        COM2\n     c  f              COM3",
        "1  2  3     4     5\na  d  COM1\nb  e        COM2\nc  f              COM3",
        "PIN,,,\n1,a,b,c\n2,d,e,f\n3,COM1,,\n4,,COM2,\n5,,,COM3",
        "1,,,COM1\n2,,COM2,\n3,COM3,,\n4,c,b,a\n5,f,e,d",
        "PIN\n1    a     b     c\n2    d     e     f\n3    COM1\n4          COM2\n5                COM3",
    ] {
        check(table, MAP, &["the table numbers only the glass's pins"]);
    }
}

#[test]
fn a_row_may_name_all_pins() {
    for table in [
        "PIN,1,2,3,4,5\nNAME,SEG2,SEG1,COM1,COM2,COM3\nCOM1,d,a,COM1\nCOM2,e,b,,COM2\nCOM3,f,c,,,COM3",
        ",COM1,COM2,COM3,S1,S2\nCOM1,,,,a,d\nCOM2,,,,b,e\nCOM3,,,,c,f",
        "PIN,1,2,3,4,5\nNAME,SEG1,SEG2,COM1,COM2,COM3\n,a,d,COM1\n,b,e,,COM2\n,c,f,,,COM3",
        "PIN,NAME,COM1,COM2,COM3\n1,COM1,COM1\n2,COM2,,COM2\n3,COM3,,,COM3\n4,SEG2,d,e,f\n5,SEG1,a,b,c",
    ] {
        check(table, MAP, &[]);
    }
}

#[test]
fn a_colon_may_follow_a_heading() {
    for table in [
        "SEG    1  2\nCOM1:  a  d\nCOM2:  b  e\nCOM3:  c  f",
        "SEG: 1, 2\nCOM1: a, d\nCOM 2: b, e\nCOM3 = c, f",
        "SEG;1;2\nCOM1:;a;d\nCOM2:;b;e\nCOM3:;c;f",
        "SEG 1 2\nCOM1:a d\nCOM2: b e\nCOM3: c f",
        "SEG COM1: COM2: COM3:\n1: a b c\nSEG2: d e f",
        "COM1 COM2 COM3\nSEG1: a b c\nSEG2: d e f",
    ] {
        check(table, MAP, &[]);
    }
}

//! Tables as their makers print them.

mod support;

use support::*;

const MAP: &str = "1: 1A 1B 1C 1D, 2: 1F 1G 1E ST";
const PLAIN: &str = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST\n";

#[track_caller]
fn check(layout: &str, table: impl AsRef<[u8]>, expected: &str, warnings: &[&str]) {
    let text = String::from_utf8_lossy(table.as_ref());
    let description = parse(layout, &table).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(map(&description), expected, "{text}");
    assert_lines(description.warnings(), warnings);
}

#[test]
fn seg_numbers_win_over_the_pins_of_the_glass_wherever_they_stand() {
    for table in [
        "Pin,MCU segment,COM1,COM2,COM3,COM4\n7,1,1A,1B,1C,1D\n8,2,1F,1G,1E,ST",
        "Pin,COM1,COM2,COM3,COM4,Goes to\n7,1A,1B,1C,1D,SEG1\n8,1F,1G,1E,ST,SEG2",
        "SEG,Driver SEG,COM1,COM2,COM3,COM4\n7,1,1A,1B,1C,1D\n8,2,1F,1G,1E,ST",
        "Pin,COM1,COM2,COM3,COM4\n7 (SEG1),1A,1B,1C,1D\n8 (SEG2),1F,1G,1E,ST",
        "Chip,S1,S2\nPin,7,8\nCOM1,1A,1F\nCOM2,1B,1G\nCOM3,1C,1E\nCOM4,1D,ST",
        "Pin,7\nCOM1,1A\nCOM2,1B\nCOM3,1C\nCOM4,1D\nSEG,1\n\nPin,8\nCOM1,1F\nCOM2,1G\nCOM3,1E\nCOM4,ST\nSEG,2",
        "COM1,1A,1F\nCOM2,1B,1G\nCOM3,1C,1E\nCOM4,1D,ST\nSEG,1,2",
    ] {
        check(DIGIT, table, MAP, &[]);
    }
}

#[test]
fn pasted_tables_go_in_unedited() {
    for table in [
        "// | SEG | 1 | 2 |\n// |---|---|---|\n// | COM1 | 1A | 1F |\n// | COM2 | 1B | 1G |\n// | COM3 | 1C | 1E |\n// | COM4 | 1D | ST |",
        "/* Pin  COM1 COM2 COM3 COM4\n * SEG1 1A 1B 1C 1D\n * SEG2 1F 1G 1E ST\n */",
        "┌────┬────┐\n│SEG│BP1│BP2│BP3│BP4│\n├────┼────┤\n│1│1a│1b│1c│1d│\n│2│1f│1g│1e│st│",
        "| **SEG** | **COM1** | **COM2** | **COM3** | **COM4** |\n|:--|--:|--|--|--|\n| `1` | `1A` | 1B | 1C | 1D* |\n| 2 | 1F | 1G | 1E | **ST** |",
        "Table 3\nPin No. SEG COM 1 COM 2 COM 3 COM 4\n1 COM1\n5 1 1A 1B 1C 1D\n6 2 1F 1G 1E ST\nNote: ST means stereo",
        "COM1 COM2 COM3 COM4\nSEG1 1A 1B 1C 1D\nSEG2 1F 1G 1E ST",
        "SEG,COM1,COM2,COM3,COM4,,SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D,,2,1F,1G,1E,ST",
        "SEG,LCD_COM1,LCD_COM2,LCD_COM3,COM4 (pin 9)\n1,A1,B1,C1,D1\n2,F-1,G-1,E-1,ST\nDuty,1/4,Bias,1/3",
        "SEG,COM3,COM2,COM1,COM0\nSEG0,1D,1C,1B,1A\nSEG1,ST,1E,1G,1F",
        "SEG,COM1,COM2,COM3,COM4\n0,1A,1B,1C,1D\n1,1F,1G,1E,ST",
        "SEG,COM1,COM2,COM3,COM4\n0,COM1,,,\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST",
        "SEG1,SEG2\nCOM1,1A,1F\nCOM2,1B,1G\nCOM3,1C,1E\nCOM4,1D,ST",
    ] {
        check(DIGIT, table, MAP, &[]);
    }
}

#[test]
fn gaps_between_words_count_only_where_columns_show_them() {
    let set = "SEG  COM1  COM2  COM3  COM4\n1    1A    1B    1C    1D\n2    1F          1E\n3                ST    1G";
    check(DIGIT, set, "1: 1A 1B 1C 1D, 2: 1F - 1E -, 3: - - ST 1G", &[]);
    let run_together =
        set.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n");
    assert_lines(
        &errors(DIGIT, &run_together.collect::<String>()),
        &["a.csv:3: this row has fewer cells", "a.csv:4: this row has fewer cells", OFFER],
    );
}

#[test]
fn strokes_that_share_a_bit_may_share_their_name() {
    for cell in ["1A+1D", "\"1-A,D\"", "1A/D", "1AD", "1D & 1A"] {
        let table = PLAIN.replace("1D", "*").replace("1A", cell);
        check(
            DIGIT,
            table,
            "1: 1A+1D 1B 1C -, 2: 1F 1G 1E ST",
            &["a.toml:8: cell 1 has strokes that share a bit (1A+1D)"],
        );
    }
}

#[test]
fn a_declared_label_may_have_any_characters() {
    for label in ["km/h", "LOW BAT", "°C", "R&B", "+", "*", "1:00"] {
        let (layout, expected) = (DIGIT.replace("ST", label), MAP.replace("ST", label));
        let table = PLAIN.replace("ST", label);
        check(&layout, &table, &expected, &[]);
        check(&layout, table.replace(',', " "), &expected, &[]);
        check(&layout, encoding_rs::WINDOWS_1252.encode(&table).0, &expected, &[]);
    }
}

#[test]
fn static_glass_needs_no_number_on_its_common() {
    let layout = DIGIT.replace("commons = 4", "commons = 1");
    for heading in ["COM", "Backplane", "Segment"] {
        let table = format!("PIN,{heading}\n2,1A\n1,COM\n3,1B");
        check(
            &layout,
            table,
            "2: 1A, 3: 1B",
            &["pin 2 was taken for SEG2", "1C 1D 1E 1F 1G", "ST"],
        );
    }
}

#[test]
fn what_had_to_be_assumed_is_warned_of() {
    check(
        DIGIT,
        PLAIN.replace("SEG", "PIN"),
        MAP,
        &["a.csv:2: the table numbers only the glass's pins"],
    );
    let from_0 = PLAIN.replace("COM1,COM2,COM3,COM4", "COM0,COM1,COM2,COM3");
    check(DIGIT, from_0, MAP, &["a.csv:1: the commons count from 0 but there is no SEG0"]);
    let beside =
        |heading| format!("{heading},COM1,COM2,COM3,COM4\n1,7,1A,1B,1C,1D\n2,8,1F,1G,1E,ST");
    check(DIGIT, beside("ML9489,PIN"), MAP, &["\"ML9489\" were taken for SEG numbers"]);
    check(DIGIT, beside("SEG,Segment"), MAP, &["both \"SEG\" and \"Segment\" could be"]);
    check(DIGIT, PLAIN.replace("ST", "ST,new"), MAP, &["a.csv:3: \"new\" is under no common"]);
    check(
        DIGIT,
        PLAIN.replace("1,1A,1B,1C,1D\n", ""),
        "2: 1F 1G 1E ST",
        &["a.toml:8: missing from the table, so never lit in cell 1: 1A 1B 1C 1D"],
    );
}

#[test]
fn an_unused_seg_0_moves_no_bit_of_a_format_1_glass() {
    let table = PLAIN.replace("\n1,", "\n0,,,,\n1,");
    check(DIGIT, &table, MAP, &["SEG0 is unused"]);
    check(&DIGIT.replace("format = 1", "format = 2"), table, "2: 1A 1B 1C 1D, 3: 1F 1G 1E ST", &[]);
}

#[test]
fn what_cannot_be_sure_is_refused() {
    for (table, expected) in [
        (
            PLAIN.replace("1A", "1A,1DP"),
            "a.csv:2: this row is longer than the header, so the label \"1D\"",
        ),
        (
            PLAIN.replace("COM4", "COM4,Notes").replace("1A", "1A,1DP").replace("1D\n", "1D,top\n"),
            "a.csv:2: this row is longer",
        ),
        (
            "0,1,2\nCOM1,1A,1F\nCOM2,1B,1G\nCOM3,1C,1E\nCOM4,1D,ST".into(),
            "a.csv:1: this row of numbers has no heading",
        ),
        (PLAIN.replace("1F", "F1"), "a.csv:3: \"F1\" on COM1 SEG2 names nothing"),
        (PLAIN.replace("\n2,", "\n#3,1DP\n2O,"), "a.csv:4: \"2O\" is not a SEG number"),
        (
            PLAIN.replace("1A", "1:00:00 AM"),
            "\"1:00:00 AM\" on COM1 SEG1: a spreadsheet seems to have turned a label into a time",
        ),
        (
            PLAIN.replace("ST", "2.00E+01"),
            "\"2.00E+01\" on COM4 SEG2: a spreadsheet seems to have turned a label into a number",
        ),
        (PLAIN.replace("ST", "01-Dec"), "into a date"),
    ] {
        let errors = errors(DIGIT, &table);
        assert!(errors.iter().any(|error| error.contains(expected)), "{errors:#?}");
    }
}

#[test]
fn errors_come_all_at_once() {
    let layout = DIGIT.replace("[12, 0]", "[20, 0]").replace("\"digit\"", "\"1st\"");
    let table = PLAIN.replace("1B", "IB").replace("ST", "1DP/STE") + "200,1COL";
    assert_lines(
        &errors(&layout, &table),
        &[
            "a.toml:6: \"1st\" cannot be a constant's name",
            "a.csv:4: there is no SEG200",
            "a.csv:2: \"IB\" on COM2 SEG1 names nothing in a.toml; the nearest label is \"1B\"",
            "a.csv:3: \"STE\" in \"1DP/STE\" on COM4 SEG2 names nothing in a.toml; the nearest label is \"ST\"",
            "a.toml:10: a part is empty or not wholly on the canvas",
        ],
    );
}

#[test]
fn a_table_that_is_wrong_throughout_gets_a_short_answer() {
    let rows: String =
        (1..=160).map(|seg| format!("{seg},P{seg},Q{seg},R{seg},T{seg}\n")).collect();
    let errors = errors(DIGIT, &format!("SEG,COM1,COM2,COM3,COM4\n{rows}"));
    assert_eq!(errors.len(), 101);
    assert!(errors[100].ends_with("further errors are left out"));

    let long_pin = format!("{PLAIN}{},1DP,1COL", "9".repeat(700_000));
    assert!(parse(DIGIT, long_pin).unwrap_err().to_string().len() < 1000);
}

#[test]
fn further_names_of_pins_and_commons_do_no_harm() {
    for table in [
        "SEG,COM1,COM2,COM3,COM4\nS1/P1,1A,1B,1C,1D\nSEG2 / KS2,1F,1G,1E,ST",
        "Pin,Name,COM1,COM2,COM3,COM4/S40\n7,S1/P1,1A,1B,1C,1D\n8,S2/P2,1F,1G,1E,ST",
        ",S1/P1,S2\nCOM1/PA8,1A,1F\nCOM2/PA9,1B,1G\nCOM3/PA10,1C,1E\nCOM4/PB9,1D,ST",
        "MCU,,S1,S2\nPA8,COM1,1A,1F\nPA9,COM2,1B,1G\nPA10,COM3,1C,1E\nPB9,COM4,1D,ST",
        "Pad;Port;SEG;1;2\n40;PA8;BP1;1A;1F\n41;PA9;BP2;1B;1G\n42;PA10;BP3;1C;1E\n43;PB9;BP4;1D;ST",
        "SEG,COM1 (PB0),PB1(COM2),COM3 - PB2,COM4 PB3\n1,1A,1B,1C,1D\n2,1F,1G,1E,ST",
        "Port Common S1 S2\nPA8 COM1 1A 1F\nPA9 COM2 1B 1G\nPA10 COM3 1C 1E\nPB9 COM4 1D ST",
        "SEG1 SEG2\nD0 COM1 1A 1F\nD1 COM2 1B 1G\nD2 COM3 1C 1E\nD3 COM4 1D ST",
    ] {
        check(&DIGIT.replace("format = 1", "format = 2"), table, MAP, &[]);
    }
}

#[test]
fn a_layout_that_was_written_for_the_pins_beside_shared_names_keeps_its_map() {
    let table = "No.,Name,COM1,COM2,COM3,COM4\n1,S7/P7,1A,1B,1C,1D\n2,S8/P8,1F,1G,1E,ST";
    check(DIGIT, table, MAP, &["pin 1 was taken for SEG1"]);
    let wired = DIGIT.replace("format = 1", "format = 2\nwiring = { '1 to 2' = '1 to 2' }");
    check(&wired, table, MAP, &[]);
    let three = DIGIT.replace("commons = 4", "commons = 3");
    let table = "SEG,COM1,COM2,COM3,COM4/S9\n1,1A,1B,1C,AM\n2,1D,1E,1F\n3,1G,ST";
    let left_out = "\"COM4/S9\" does not name a common";
    check(&three, table, "1: 1A 1B 1C, 2: 1D 1E 1F, 3: 1G ST -", &[left_out]);
}

#[test]
fn a_header_without_its_corner_may_end_in_notes() {
    check(DIGIT, "COM1,COM2,COM3,COM4,Remarks\nS1,1A,1B,1C,1D,left\nS2,1F,1G,1E,ST", MAP, &[]);
    let set = "    COM1  COM2  COM3  COM4  Comment\n\
               S1  1A    1B    1C    1D    see 1A and ST\n\
               S2  1F          1E    ST    two words\n\
               S3        1G";
    check(DIGIT, set, "1: 1A 1B 1C 1D, 2: 1F - 1E ST, 3: - 1G - -", &[]);
    let turned = "      S1  S2  S3  Notes\n\
                  COM1  1A  1F      at the top\n\
                  COM2  1B      1G  two words\n\
                  COM3  1C  1E\n\
                  COM4  1D  ST";
    check(DIGIT, turned, "1: 1A 1B 1C 1D, 2: 1F - 1E ST, 3: - 1G - -", &[]);
}

#[test]
fn a_quote_that_is_a_label_swallows_nothing() {
    for (label, cell) in
        [("\"", "\""), ("\"", "\"\"\"\""), ("5\"", "5\""), ("ST", "\"ST"), (",", "\",\"")]
    {
        let layout = DIGIT.replace("\"ST\"", &format!("'{label}'"));
        for end in ["", ",\"a note, quoted\"", ",7\""] {
            let table =
                format!("SEG,COM1,COM2,COM3,COM4,Note\n1,{cell},1B,1C,1D\n2,1F,1G,1E,1A{end}\n");
            check(&layout, table, &format!("1: {label} 1B 1C 1D, 2: 1F 1G 1E 1A"), &[]);
        }
    }
}

//! First layouts, written from a table alone.

mod support;

use faceplate_glass::{Chip, command};
use support::*;

/// Returns the layout, its notes, and the map that it gives with the table.
fn draft(name: &str, table: &str, chip: Chip, letters: &[&str]) -> (String, Vec<String>, String) {
    let (layout, notes) = try_draft(name, table, chip, letters).unwrap();
    let map = map(&parse(&layout, table).unwrap());
    (layout, notes, map)
}

/// A table with four of these labels on each SEG.
fn table(labels: &str) -> String {
    let labels: Vec<&str> = labels.split_whitespace().collect();
    let rows = labels.chunks(4).zip(1..).map(|(row, seg)| format!("{seg};{}\n", row.join(";")));
    format!("SEG;COM1;COM2;COM3;COM4\n{}", rows.collect::<String>())
}

/// The labels of a cell: `pattern` with each of the `letters` for its `#`.
fn cell(pattern: &str, letters: &str) -> String {
    letters.chars().map(|letter| pattern.replace('#', &letter.to_string()) + " ").collect()
}

fn digit(pattern: &str) -> String {
    cell(pattern, "ABCDEFG")
}

/// What each field of the draft shows with everything lit, and the number of its icons.
fn parts(labels: &str) -> String {
    let table = table(labels);
    let (layout, _) = try_draft("parts.csv", &table, Chip::Other(99), &[]).unwrap();
    let description = parse(&layout, &table).unwrap();
    assert_lines(description.warnings(), &[]);
    let fields = command::texts(&description, &|_| true).into_iter();
    let fields = fields.map(|(name, text)| format!("{name} {}, ", text.replace('\u{FFFD}', "*")));
    let icons = description.to_rust().matches(": segment::Icon").count();
    format!("{}{icons} icons", fields.collect::<String>())
}

#[test]
fn each_guess_is_written_down_and_warned_of() {
    let table = "PIN,COM0,COM1,COM2,COM3\n1,COM0\n5,1A,1B,1C,1D\n6,1E,1F,1G,P1\n9,2A,2B,2C,2D\n\
        10,2E,2F,2G,P2\n11,Col-1,km/h,B1,°C\n12,COL,-";
    let (layout, notes, _) = draft("row.csv", table, Chip::Ml9477, &[]);
    let expected = r#"format = 2
chip = "ml9477"
commons = 4
size = [53, 22]
look = "dark-on-grey" # or "light-on-blue"

[wiring]
# A guess: the SEGs that the pins are on.
"5 to 6" = "1 to 2"
"9 to 12" = "3 to 6"
# "COM0 to COM3" = "COM4 to COM1" # if the board wires the commons in reverse

[field.text]
kind = 7
at = [1, 1]
# A guess: the letters in the datasheet's drawing, row by row.
letters = "A  F B  G  E C  D"
# A guess: the cells from left to right, each with the marks after it.
cells = [
    { name = 1, point = "P1", colon = "Col-1" },
    { name = 2, point = "P2" },
]

[icon]
km_h = { label = "km/h", legend = "km/h", at = [1, 16], size = [16, 5] }
b1 = { at = [19, 16], size = [8, 5] }
c = { label = "°C", legend = "°C", at = [29, 16], size = [8, 5] }
col = { at = [39, 16], size = [12, 5] }
"#;
    assert_eq!(layout, expected);
    assert_lines(
        &notes,
        &[
            "row.csv:3: the table numbers only the glass's pins",
            "row.csv:3: it is a guess that the cells run in order, from \"1A\" on the left to \"2A\"",
            "row.csv:4: it is a guess that \"P1\" is the point after cell 1, \
             \"Col-1\" is the colon after cell 1, \"P2\" is the point after cell 2;",
            "they are \"1A 1F 1B 1G 1E 1C 1D\"",
            "row.csv:8: it is a guess that \"-\" means unused",
            "row.csv:8: it is a guess that these are icons, since no cell has their numbers: \"COL\"",
        ],
    );
    assert_lines(parse(&layout, table).unwrap().warnings(), &[]);
}

#[test]
fn a_lettering_is_taken_as_given_or_else_named_as_a_guess() {
    let table = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1E,1F,1G,1H\n3,1J,1K,1M,1N\n200,1P,1Q";
    let (layout, notes, _) = draft("st.csv", table, Chip::Ml9489(1), &[]);
    assert!(layout.contains("chips = 2\n"), "{layout}");
    assert!(layout.contains("letters = \"A  F H J K B  G M  E Q P N C  D\""), "{layout}");
    assert_lines(&notes, &["it is a guess that 14 strokes are lettered"]);

    let (layout, notes, _) =
        draft("st.csv", table, Chip::Other(200), &["a f g h j b q k e p n m c d"]);
    assert!(layout.contains("letters = \"a f g h j b q k e p n m c d\""), "{layout}");
    assert!(!layout.contains("[icon]") && notes.is_empty(), "{layout}{notes:?}");
}

#[test]
fn cells_are_told_from_icons_however_they_are_named() {
    let star = |pattern| cell(pattern, "ABCDEFGHIJKLMN");
    for (labels, expected) in [
        (digit("2#") + "1BC", "TEXT 18, 0 icons"),
        (digit("2#") + "1B,C 2DP", "TEXT 18., 0 icons"),
        (digit("2#") + "1C 1B 3D", "TEXT 18, 1 icons"),
        (digit("#2") + "BC1", "TEXT 18, 0 icons"),
        (digit("#2") + "B1/C1", "TEXT 18, 0 icons"),
        (digit("#2") + "B1 C1", "TEXT 8, 2 icons"),
        (digit("1#") + "1AD 12AC", "TEXT 8, 2 icons"),
        (digit("1#") + &digit("track_#") + &digit("#-hour"), "TEXT 8, HOUR 8, TRACK 8, 0 icons"),
        (digit("DIG1-#") + &digit("DIG2-#"), "DIG 88, 0 icons"),
        (digit("1#") + "AM BM CM DM FM", "TEXT 8, 5 icons"),
        (digit("#1") + &digit("#2") + "P1 P2 T1 T2 S1 S2 K1 H1", "TEXT 8.8., 6 icons"),
        (digit("#1") + &digit("#2") + "H1 D.P.2", "TEXT 8.8., 0 icons"),
        (digit("1#") + &digit("2#") + "H1 2D.P PT3", "TEXT 88., 2 icons"),
        (digit("1#") + "1P 1T 1S", "TEXT 8., 2 icons"),
        (star("1#") + &star("2#") + &digit("3#") + "1P", "TEXT *.*, TEXT_2 8, 0 icons"),
        ("EQ+1 EQ+2 EQ-1 EQ-2".into(), "4 icons"),
        ("BASS+L BASS+R CH+1 AM+FM".into(), "5 icons"),
        (digit("dig1seg#") + &digit("dig2seg#") + "dig1DP", "DIG 8.8, 0 icons"),
        ("m M k K V V- V+ BP \" ' × , +/-".into(), "13 icons"),
    ] {
        assert_eq!(parts(&labels), expected, "{labels}");
    }
}

#[test]
fn cells_that_are_kept_apart_and_strokes_that_became_icons_are_named() {
    for (labels, expected) in [
        (digit("hour#") + &digit("min#"), "the cells \"hour\", \"min\" are fields of their own"),
        (digit("2#") + "2K 3K", "\"2K\" is an icon; if it is a stroke of cell 2"),
        (digit("hour-#") + "hour-G2", "\"hour-G2\" is an icon; if it is a stroke of cell hour"),
        (digit("#2") + "K2 T2 T3", "\"K2\" is an icon; if it is a stroke of cell 2"),
    ] {
        let (_, mut notes, _) = draft("doubts.csv", &table(&labels), Chip::Ml9477, &[]);
        notes.retain(|note| !note.contains("strokes are lettered"));
        assert_lines(&notes, &[expected]);
    }
}

#[test]
fn a_last_row_without_a_number_is_named() {
    let table = "SEG,COM1,COM2,COM3\n1,a,b,c\nIcons,AM,PM\nSeen from the front";
    let (_, notes, _) = draft("footnote.csv", table, Chip::Ml9477, &[]);
    assert_lines(&notes, &["\"Icons\" is a footnote, so these were left out: \"AM\" \"PM\""]);
}

#[test]
fn awkward_labels_load() {
    let table = "SEG;COM1;COM2;COM3;COM4\n1;A1;B1;C1;D1\n2;E1;F1;G1;X\n3;text;12;+;X\n4;a\\b;LOW BAT;A.B;ST/TP";
    let (.., map) = draft("awkward.csv", table, Chip::Ml9477, &[]);
    assert_eq!(map, "1: A1 B1 C1 D1, 2: E1 F1 G1 -, 3: text 12 + -, 4: a\\b LOW BAT A.B ST/TP");
}

#[test]
fn an_lc75823_has_52_segs_on_three_commons() {
    let table = "SEG,COM1,COM2,COM3\n52,a,b,c";
    let (layout, _, map) = draft("sanyo.csv", table, Chip::Lc75823, &[]);
    assert_eq!(map, "52: a b c");
    let description = parse(&layout.replace("lc75823", "PT6523"), table).unwrap();
    assert_eq!(description.chip(), Chip::Lc75823);
    assert!(description.to_rust().contains("Other<52>> = segment::Options::new().commons::<3>()"));
    assert_lines(&errors(&layout, &table.replace("52", "53")), &["there is no SEG53"]);
    let four = layout.replace("commons = 3", "commons = 4");
    assert_lines(&errors(&four, table), &["a.toml:3: this chip drives 3 commons"]);
}

#[test]
fn commons_that_start_late_are_wired_in_order() {
    let (_, notes, map) = draft("late.csv", "SEG,COM4,COM5,COM6\n1,a,b,c", Chip::Ml9477, &[]);
    assert_eq!(map, "1: a b c");
    assert_lines(&notes, &["late.csv:1: the table has no COM1, so `[wiring]` puts its commons"]);
}

#[test]
fn a_refusal_names_a_line_and_a_cell_of_the_table() {
    let many_pins: String = (1..=40).map(|pin| format!("{pin},T{pin},,\n")).collect();
    let long = "W".repeat(65);
    for (table, expected) in [
        (
            "SEG,1\nCOM1,a\nCOM2,b\nCOM3,c\nCOM4,d\nCOM5,e".into(),
            ":6: this chip drives 3 to 4 commons, and the table has 5, so there is none for \"COM5\"",
        ),
        (
            "SEG,COM1,COM2\n1,a,b".into(),
            ":1: this chip drives 3 to 4 commons, and the table has 2; it has \"COM1\" \"COM2\"",
        ),
        (
            "SEG,1,2\nCOM1,a\nC0M2,b\nCOM3,c\nCOM4,d".into(),
            ":3: the table has no COM2; \"C0M2\" does not name a common",
        ),
        (
            format!("PIN,COM1,COM2,COM3\n{many_pins}"),
            ":34: the table uses 40 pins, and the chip's 32 SEGs end before \"33\"",
        ),
        (format!("SEG,COM1,COM2,COM3\n{many_pins}"), ":34: there is no SEG33"),
        ("Pin,COM1,COM2,COM3\nFP0,a,b,c".into(), ":2: \"FP0\" is not a SEG number"),
        (table(&format!("a b c d {long}")), &format!(":3: \"{long}\" is too long")),
        (table("1:00 1B 1C"), ":2: \"1:00\" on COM1 SEG1: a spreadsheet"),
        (table("ST a b c ST"), ":3: \"ST\" is on COM1 SEG2 here and on COM1 SEG1 on line 2"),
        (
            table("na na"),
            ":2: \"na\" is on COM2 SEG1 here and on COM1 SEG1 on line 2; if each lights \
            something, number them, as `BAT1` and `BAT2`; if the word means unused, write `-`",
        ),
        (table("- NC"), ":1: there is no label under or after \"COM1\" \"COM2\""),
    ] {
        let error = try_draft("refused.csv", table, Chip::Ml9477, &[]).unwrap_err().to_string();
        assert!(error.contains(&format!("refused.csv{expected}")), "{error}");
        assert!(!error.contains("layout:"), "{error}");
    }
}

#[test]
fn labels_of_another_code_page_are_not_passed_off_as_western() {
    let drafted = |encoding: &'static encoding_rs::Encoding, labels| {
        try_draft("page.csv", encoding.encode(&table(labels)).0, Chip::Ml9477, &[])
    };
    for (encoding, labels) in
        [(encoding_rs::GBK, "ST 静音"), (encoding_rs::WINDOWS_1251, "ST Звук")]
    {
        let error = drafted(encoding, labels).unwrap_err().to_string();
        assert!(error.contains("page.csv:2: ") && error.ends_with("save it as UTF-8"), "{error}");
    }
    let (layout, notes) = drafted(encoding_rs::WINDOWS_1252, "ST °C").unwrap();
    assert!(layout.contains("label = \"°C\""), "{layout}");
    assert_lines(&notes, &["page.csv:2: \"°C\" may be garbled"]);
}

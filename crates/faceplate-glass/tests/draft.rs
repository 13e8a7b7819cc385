//! First layouts, written from a table alone.

mod support;

use faceplate_glass::{Chip, command};
use support::*;

/// Returns the layout, its notes, and the map that it gives with the table.
fn draft(name: &str, table: &str, chip: Chip, letters: &[&str]) -> (String, Vec<String>, String) {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, table).unwrap();
    let letters: Vec<String> = letters.iter().map(|&letters| letters.into()).collect();
    let (layout, notes) = command::draft(&path, chip, &letters).unwrap();
    let map = map(&parse(&layout, table).unwrap());
    (layout, notes, map)
}

#[test]
fn cells_are_set_in_a_row_and_other_labels_become_icons() {
    let table = "PIN,COM0,COM1,COM2,COM3\n1,COM0\n5,1A,1B,1C,1D\n6,1E,1F,1G,P1\n9,2A,2B,2C,2D\n\
        10,2E,2F,2G,P2\n11,COL1,km/h,B1,°C";
    let (layout, notes, _) = draft("row.csv", table, Chip::Ml9477, &[]);
    let expected = r#"format = 2
chip = "ml9477"
commons = 4
size = [39, 22]

# The table numbers only the glass's pins. Correct these to the SEGs that you wired them to.
[wiring]
"5 to 6" = "1 to 2"
"9 to 11" = "3 to 5"

[field.text]
at = [1, 1]
pitch = 12
kind = 7
point = "P{cell}"
cells = ["1 to 2"]

[icon]
km_h = { label = "km/h", legend = "km/h", at = [1, 16], size = [16, 5] }
b1 = { at = [19, 16], size = [8, 5] }
c = { label = "°C", legend = "°C", at = [29, 16], size = [8, 5] }
"#;
    assert_eq!(layout, expected);
    assert_lines(
        &notes,
        &["`[wiring]` puts them on the SEGs in order", "\"COL1\" is the colon after cell 1"],
    );
}

#[test]
fn a_lettering_is_taken_as_given_or_else_named_as_assumed() {
    let table =
        "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1E,1F,1G,1H\n3,1J,1K,1M,1N\n200,1P,1Q,1DP";
    let (layout, notes, _) = draft("st.csv", table, Chip::Ml9489(1), &[]);
    assert!(
        layout.contains("chips = 2\ncommons = 4\nletters = \"A  F H J K B  G M  E Q P N C  D\""),
        "{layout}"
    );
    assert_lines(&notes, &["is assumed", "\"1DP\" is the point"]);

    let (layout, notes, _) =
        draft("st.csv", table, Chip::Other(200), &["a f g h j b q k e p n m c d"]);
    assert!(
        layout.contains("segments = 200\ncommons = 4\nletters = \"a f g h j b q k e p n m c d\""),
        "{layout}"
    );
    assert!(!layout.contains("[icon]") && notes.len() == 1, "{layout}{notes:?}");
}

#[test]
fn awkward_labels_load() {
    let table = "SEG;COM1;COM2;COM3;COM4\n1;A1;B1;C1;D1\n2;E1;F1;G1;X\n3;text;12;+;X\n4;a\\b;LOW BAT;A.B;ST/TP";
    let (.., map) = draft("awkward.csv", table, Chip::Ml9477, &[]);
    assert_eq!(map, "1: A1 B1 C1 D1, 2: E1 F1 G1 -, 3: text 12 + -, 4: a\\b LOW BAT A.B ST/TP");
}

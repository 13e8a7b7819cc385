#![allow(dead_code, reason = "each test program uses a part")]

use faceplate_glass::{Chip, Description, Error, command};

/// One digit, and an icon with the label `ST`.
pub const DIGIT: &str = r#"format = 1
chip = "ml9489"
commons = 4
size = [24, 13]
[[field]]
name = "digit"
kind = 7
cells = [{ name = 1, at = [0, 0] }]
[[icon]]
name = "sign"
label = "ST"
at = [12, 0]
size = [10, 5]
"#;

pub fn parse(layout: &str, table: impl AsRef<[u8]>) -> Result<Description, Error> {
    Description::parse(("a.toml", layout.as_bytes()), ("a.csv", table.as_ref()))
}

/// Each SEG that is used, with the labels on its commons: `1: 1A 1B+1C - ST`.
pub fn map(description: &Description) -> String {
    let labels = command::labels(description);
    let segs = labels.chunk_by(|a, b| a.0.seg() == b.0.seg()).map(|seg| {
        let commons = (1..=description.commons()).map(|com| {
            let on: Vec<&str> =
                seg.iter().filter(|(bit, _)| bit.com() == com).map(|one| one.1).collect();
            if on.is_empty() { "-".into() } else { on.join("+") }
        });
        format!("{}: {}", seg[0].0.seg(), commons.collect::<Vec<_>>().join(" "))
    });
    segs.collect::<Vec<_>>().join(", ")
}

/// Checks that there are as many lines as `expected`, and that each has its text.
#[track_caller]
pub fn assert_lines(lines: &[impl AsRef<str> + std::fmt::Debug], expected: &[&str]) {
    let all_match = lines.iter().zip(expected).all(|(line, text)| line.as_ref().contains(text));
    assert!(all_match && lines.len() == expected.len(), "{lines:#?}\nshould have {expected:#?}");
}

pub fn errors(layout: &str, table: &str) -> Vec<String> {
    parse(layout, table).unwrap_err().to_string().lines().map(String::from).collect()
}

/// A draft of a table, which is saved under a `name` that no other test uses.
pub fn try_draft(
    name: &str,
    table: impl AsRef<[u8]>,
    chip: Chip,
    letters: &[&str],
) -> Result<(String, Vec<String>), Error> {
    let letters: Vec<String> = letters.iter().map(|&letters| letters.into()).collect();
    command::draft(&saved(name, table), chip, None, &letters)
}

pub fn saved(name: &str, table: impl AsRef<[u8]>) -> std::path::PathBuf {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, table).unwrap();
    path
}

/// The last line of a refusal of a table's shape.
pub const OFFER: &str = ".csv: any table can be retyped as a list with one segment on each line";

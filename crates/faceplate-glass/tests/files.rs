//! Descriptions as people write and save them.

use faceplate::segment::{Bit, Shape};
use faceplate_glass::{Chip, Description, Error};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Uses every key of format 1. It must open, unchanged, in every later release.
const LAYOUT: &str = r#"format = 1
chip = "ml9489"
chips = 2
commons = 3
size = [40, 20]

[[kind]]
name = "sign"
strokes = [{ name = "H", from = [0, 50], to = [100, 50] }, { name = "V", from = [50, 20], to = [50, 80] }]
alphabet = { "-" = "H", "+" = "H V" }

[[field]]
name = "level"
kind = 7
size = [5, 9]
cells = [{ name = "P", at = [0, 0], kind = "sign", size = [5, 5] }, { name = 1, at = [8, 0] }]

[[dots]]
name = "matrix"
label = "M"
at = [20, 0]
size = [2, 1]

[[meter]]
name = "bass bar"
steps = ["S1", "S2"]
at = [0, 12]
size = [8, 2]

[[icon]]
name = "stereo"
label = "ST"
legend = "St"
at = [20, 12]
size = [8, 4]

[[icon]]
name = "play"
at = [30, 12]
size = [4, 4]
outline = [[0, 0], [100, 50], [0, 100]]
"#;

const TABLE: &str = "SEG,COM1,COM2,COM3
1,1A+1D,1B,1C
2,1E,1G,1DP
3,PH,PV,1COL
200,MR1C1,MR1C2,
320,S1,S2,ST/PLAY
";

fn parse(layout: &str, table: impl AsRef<[u8]>) -> Result<Description, Error> {
    Description::parse(("a.toml", layout.as_bytes()), ("a.csv", table.as_ref()))
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn format_1_gives_every_segment_its_bit() {
    let description = parse(LAYOUT, TABLE).unwrap();
    assert_eq!(
        (description.chip(), description.commons(), description.missing()),
        (Chip::Ml9489(2), 3, &["1F".to_owned()][..])
    );
    let mut bits = Vec::new();
    description.with_glass(|glass| {
        glass.for_each_segment(|segment| {
            bits.push((segment.bit().com(), segment.bit().seg()));
            assert_eq!(segment.shape() == Shape::Colon, segment.bit() == Bit::new(3, 3));
        });
    });
    let cells = [(1, 3), (2, 3), (1, 1), (2, 1), (3, 1), (1, 1), (1, 2), (2, 2), (3, 2), (3, 3)];
    assert_eq!(
        bits,
        [&cells[..], &[(1, 200), (2, 200), (1, 320), (2, 320), (3, 320), (3, 320)]].concat()
    );
    assert!(description.to_rust().contains("pub const BASS_BAR: segment::Meter"));
}

#[test]
fn tables_give_the_same_map_however_they_were_saved() {
    let transposed = "PIN,1,2,3,200,320\nCOM1,1A+1D,1E,PH,MR1C1,S1\nCOM2,1B,1G,PV,MR1C2,S2\nCOM3,1C,1DP,1COL,,ST/PLAY\n";
    let in_blocks = "Glass 7, rev. B\nSEG,1,2,3\nPIN,4,5,6\nCOM1,1A+1D,1E,PH\nCOM2,1B,1G,PV\nCOM3,1C,1DP,1COL\n\n\
        PIN,7,8,9\nSEG,200,320,\nCOM1,MR1C1,S1,COM1\nCOM2,MR1C2,S2,\nCOM3,NC,\"ST\nPLAY\",\n";
    let with_pins = "Pin,Seg,COM 3,COM 2,COM 1,Notes\n1,,,,COM1,\n4,SEG1,1C,1B,\"1A, 1D\",x\n5,S2,1DP,1G,1E\n\
        6,3.0,1-COL,PV,PH\n7,200,—,MR1C2,MR1C1\n8,320,ST PLAY,S2,S1\nDrawn 2004\n";
    let mut forms: Vec<Vec<u8>> = [
        format!("\u{FEFF}{TABLE}"),
        TABLE.replace('\n', "\r\n"),
        TABLE.replace('\n', "\r"),
        format!("sep=;\n{}", TABLE.replace(',', ";")),
        TABLE.replace(',', "\t"),
        TABLE.replace(',', " , "),
        TABLE.to_lowercase(),
        TABLE.replace('\n', "\n\n,,,\n"),
        format!("Pins against COM1 to COM3,,,\n\n{TABLE}"),
        TABLE.replace("SEG", "").replace('\n', "\n,").replacen(',', ",,", 1),
        transposed.into(),
        format!("A title\n{}", transposed.replace(',', ";")),
        in_blocks.into(),
        with_pins.into(),
    ]
    .map(String::into_bytes)
    .into();
    forms.extend([
        utf16(&format!("\u{FEFF}{TABLE}"), u16::to_le_bytes),
        utf16(TABLE, u16::to_be_bytes),
        [b"Fa\xE7ade\n", TABLE.as_bytes()].concat(),
    ]);
    for form in forms {
        assert_eq!(
            parse(LAYOUT, &form),
            parse(LAYOUT, TABLE),
            "{}",
            String::from_utf8_lossy(&form)
        );
    }
}

#[test]
fn layouts_give_the_same_map_however_they_were_saved() {
    let windows = format!(
        "\u{FEFF}{}",
        LAYOUT.replace('\n', "\r\n").replace("ml9489", "ML9489").replace("= 7", "= \"7\"")
    );
    for form in [windows.clone().into_bytes(), utf16(&windows, u16::to_le_bytes)] {
        assert_eq!(
            Description::parse(("a.toml", &form), ("a.csv", TABLE.as_bytes())),
            parse(LAYOUT, TABLE)
        );
    }
}

#[test]
fn mistakes_in_the_table_name_file_line_and_cause() {
    for (from, to, expected) in [
        ("3,PH", "\n\n2,PH", "a.csv:6: COM1 SEG2 is used here and on line 3"),
        ("1G", "1B", "a.csv:3: \"1B\" is on COM2 SEG2 here and on COM2 SEG1 on line 2"),
        ("ST/", "SX/", "a.csv:6: \"SX\" in \"SX/PLAY\" on COM3 SEG320 names nothing in a.toml"),
        ("320,", "321,", "a.csv:6: there is no SEG321; the chip has SEG1 to SEG320"),
        ("200,", "2OO,", "a.csv:5: \"2OO\" is not a SEG number"),
        (
            "COM3\n1,1A+1D,1B,1C",
            "COM3,COM4\n1,1A+1D,1B,,1C",
            "a.csv:2: there is no COM4; the layout's duty has COM1 to COM3",
        ),
        (
            "COM1,",
            "COM0,",
            "a.csv:1: the layout has 3 commons, but the table has nothing under COM1",
        ),
        ("COM3", "CON3", "a.csv:1: the layout has 3 commons, but the table has nothing under COM3"),
        ("COM", "C", "a.csv:1: no row or column is headed COM1"),
        ("S1,S2", ",", "a.toml:25: the table has no bit for this; it looked for \"S1\""),
    ] {
        let message = parse(LAYOUT, TABLE.replace(from, to)).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn mistakes_in_the_layout_name_file_line_and_cause() {
    for (from, to, expected) in [
        (
            "format = 1",
            "format = 3\nnew = true",
            "a.toml:1: this version of faceplate-glass reads only formats 1 and 2",
        ),
        ("format = 1", "", "a.toml:1: a layout must start with"),
        ("ml9489", "ml9040", "a.toml:2: \"ml9040\" is not"),
        ("ml9489", "ml9477", "a.toml:3: only the ML9489 cascades"),
        ("commons = 3", "commons = 5", "a.toml:4: this chip drives 1 to 4 commons"),
        ("[40, 20]", "[5000, 20]", "a.toml:5: the canvas must be"),
        ("\"H V\"", "\"H W\"", "a.toml:10: this kind has no stroke \"W\""),
        ("kind = 7", "kind = 8", "a.toml:14: the kind \"8\" is not"),
        ("[8, 0]", "[38, 0]", "a.toml:16: a part is empty or not wholly on the canvas"),
        ("label = \"M\"", "lable = \"M\"", "a.toml:20: unknown field `lable`"),
        ("[2, 1]", "[60000, 60000]", "a.toml:19: a glass may have 20000 segments"),
        ("\"S2\"", "\"s1\"", "a.toml:25: the label \"S1\" is also used on line 25"),
        ("\"stereo\"", "\"Level\"", "a.toml:31: the name \"LEVEL\" is also used on line 13"),
        (
            "\"stereo\"",
            "\"x: u8 = 0; fn f\"",
            "a.toml:31: \"x: u8 = 0; fn f\" cannot be a constant's name",
        ),
    ] {
        let message = parse(&LAYOUT.replace(from, to), TABLE).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn oversized_missing_and_foreign_files_are_refused() {
    let message = |result: Result<Description, Error>| result.unwrap_err().to_string();
    assert_eq!(
        message(parse(LAYOUT, vec![b','; (1 << 20) + 1])),
        "a.csv: the file is over the limit of 1 MiB"
    );
    assert!(message(parse(LAYOUT, b"PK\x03\x04")).contains("workbook"));
    assert!(
        message(Description::parse(("a.toml", b"format = 1\n# caf\xE9"), ("a.csv", b"")))
            .starts_with("a.toml:2: the text is not Unicode")
    );
    assert!(message(Description::load("no such.toml", "a.csv")).starts_with("no such.toml: "));
}

#[test]
fn a_legend_stays_text_in_the_generated_code() {
    let rust =
        parse(&LAYOUT.replace("\"St\"", r#""\"); evil(); //\n\u202E""#), TABLE).unwrap().to_rust();
    assert!(rust.contains(r#", "\"); evil(); //\n\u{202e}");"#), "{rust}");
}

fn damaged(text: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![any::<u8>(), prop::sample::select(&b"0123456789,;\"\n[]-"[..])];
    let edits =
        prop::collection::vec((0..text.len(), 0..3usize, prop::collection::vec(byte, 0..3)), 0..3);
    let edited = edits.prop_map(move |edits| {
        edits.into_iter().fold(text.as_bytes().to_vec(), |mut bytes, (at, cut, new)| {
            bytes.splice(at.min(bytes.len())..(at + cut).min(bytes.len()), new);
            bytes
        })
    });
    prop_oneof![6 => edited, 1 => prop::collection::vec(any::<u8>(), 0..200)]
}

proptest! {
    #![proptest_config(Config { cases: 4000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn arbitrary_bytes_give_a_sound_glass_or_an_error_with_a_line(layout in damaged(LAYOUT), table in damaged(TABLE)) {
        match Description::parse(("a.toml", &layout), ("a.csv", &table)) {
            Ok(description) => description.with_glass(|glass| glass.for_each_segment(|segment| assert!(segment.bit().com() <= description.commons()))),
            Err(error) => prop_assert!(error.line().is_some_and(|line| (1..=layout.len().max(table.len()) + 1).contains(&line))),
        }
    }
}

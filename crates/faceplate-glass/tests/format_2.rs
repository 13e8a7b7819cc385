//! What layouts of format 2 can say.

mod support;

use faceplate::segment::{Bit, Look, Shape};
use faceplate_glass::{Chip, Description, command};
use support::*;

/// Uses every key that format 2 adds. It must open, unchanged, in every later release.
const LAYOUT: &str = r#"format = 2
segments = 52
commons = 5
size = [80, 30]
letters = "A  F H J K B  G M  E Q P N C  D"
missing = "L3"
ignore = ["X", "T1 to T2"]

[wiring]
"10 to 13" = "4 to 1"
"14 to 16" = "50 to 52"
20 = 9

[field.word]
kind = 14
at = [0, 0]
cells = 1
labels = "{stroke}_{cell}"
point = "P{cell}X"

[field.time]
kind = 7
at = [20, 0]
pitch = 10
redraw = { "7" = "A B C F" }
cells = [{ name = 3, letters = "A - B A A C A", shows = "12", colon = "DOTS" }, "2 to 2"]

[dots]
grid = { at = [50, 0], size = [2, 1], labels = "{row}-{column}" }

[meter]
level = { steps = ["L1 to L3", "MAX"], at = [0, 20], size = [8, 2] }

[icon]
st = { at = [20, 20], size = [8, 4] }
"#;

const TABLE: &str = "PIN,COM1,COM2,COM3,COM4,COM5
10,A1,B1,C1,D1,E1
11,F1,G1,H1,J1,K1
12,M1,N1,P1,Q1,P1X
13,3A,3B,3C,DOTS,X
14,2A,2B,2C,2D,2E
15,2F,2G,1-1,1-2,X
16,L1,L2,MAX,T1,T2
20,,,,,ST
";

/// The ends of the stroke on a bit.
fn stroke_on(description: &Description, bit: Bit) -> Option<((u8, u8), (u8, u8))> {
    let mut ends = None;
    description.with_glass(|glass| {
        glass.for_each_segment(|segment| match segment.shape() {
            Shape::Stroke(from, to) if segment.bit() == bit => ends = Some((from, to)),
            _ => {}
        })
    });
    ends
}

#[test]
fn format_2_gives_every_segment_its_bit() {
    let description = parse(LAYOUT, TABLE).unwrap();
    assert_eq!(
        map(&description),
        "1: 3A 3B 3C DOTS -, 2: M_1 N_1 P_1 Q_1 P1X, 3: F_1 G_1 H_1 J_1 K_1, 4: A_1 B_1 C_1 D_1 E_1, \
         9: - - - - st, 50: 2A 2B 2C 2D 2E, 51: 2F 2G 1-1 1-2 -, 52: L1 L2 MAX - -"
    );
    assert_eq!(
        (description.chip(), description.missing()),
        (Chip::Other(52), &["L3".to_owned()][..])
    );
    assert_lines(description.warnings(), &[]);
    assert!(description.to_rust().contains("Options<'static, segment::chip::Other<52>>"));
    let mut lefts = Vec::new();
    description.with_glass(|glass| {
        glass.for_each_segment(|segment| {
            lefts.extend(
                matches!(segment.shape(), Shape::Stroke(..)).then_some(segment.area().top_left.x),
            )
        })
    });
    lefts.dedup();
    assert_eq!(lefts, [0, 20, 30]);
}

#[test]
fn the_letters_decide_which_diagonal_a_label_is() {
    let table = "SEG,COM1,COM2,COM3,COM4\n1,1K,1L,1M,1A";
    let (down_left, down_right) = (((50, 50), (0, 100)), ((50, 50), (100, 100)));
    let old = DIGIT.replace("kind = 7", "kind = 14");
    let assumed = parse(&old, table).unwrap();
    assert_eq!(stroke_on(&assumed, Bit::new(1, 1)), Some(down_right));
    assert!(
        assumed.warnings()[0].starts_with(
            "a.toml:7: the lettering \"A  F H I J B  G1 G2  E M L K C  D\" is assumed"
        )
    );

    let new = old.replace("format = 1", "format = 2");
    assert_lines(&errors(&new, table), &["a.toml:7: makers letter 14 strokes differently"]);
    let linux =
        new.replace("kind = 14", "kind = 14\nletters = \"a  f h i j b  g1 g2  e k l m c  d\"");
    assert_eq!(stroke_on(&parse(&linux, table).unwrap(), Bit::new(1, 1)), Some(down_left));
}

#[test]
fn a_spoilt_character_is_named_until_it_is_redrawn() {
    let table =
        "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1E,1F,1G1,1G2\n3,1H,1I+1L,1J,1K\n4,1M,ST";
    let layout = |more: &str| {
        let keys = format!(
            "kind = 14\nletters = \"A F H I J B G1 G2 E M L K C D\"\nshows = \"0123456789Y\"\n{more}"
        );
        DIGIT.replace("format = 1", "format = 2").replace("kind = 7", &keys)
    };
    assert!(parse(&layout(""), table).unwrap().warnings()[0].ends_with("this spoils: 7 Y"));
    let redrawn = parse(&layout("redraw = { 7 = \"A B C\" }"), table).unwrap();
    assert!(redrawn.warnings()[0].ends_with("this spoils: Y"));
    let text =
        |lit: &[u8]| command::texts(&redrawn, &|bit| bit.seg() == 1 && lit.contains(&bit.com()));
    assert_eq!(text(&[1, 2, 3]), [("DIGIT", "7".into())]);
}

#[test]
fn mistakes_in_several_parts_come_at_once() {
    let layout = LAYOUT
        .replace("pitch", "pich")
        .replace("size = [8, 4]", "size = 8")
        .replace("\"4 to 1\"", "\"4 to 2\"");
    assert_lines(
        &errors(&layout, TABLE)[..3],
        &[
            "a.toml:24: unknown field `pich`",
            "a.toml:35: invalid type",
            "a.toml:10: 4 pins are wired to 3 SEGs",
        ],
    );
}

#[test]
fn mistakes_name_their_line_and_cause() {
    for (from, to, expected) in [
        ("20 = 9", "", "a.csv:9: pin 20 is not in the layout's `wiring`"),
        ("20 = 9", "20 = 4", "a.toml:12: SEG4 is wired to pins 10 and 20"),
        ("20 = 9", "20 = 53", "a.toml:12: there is no SEG53"),
        ("10 to 13", "10-13", "a.toml:10: \"10-13\" is not a number or a range"),
        ("commons = 5", "commons = 9", "a.toml:3: this chip drives 1 to 8 commons"),
        ("segments = 52", "segments = 0", "a.toml:2: a controller may have 1 to 1280 SEGs"),
        ("segments = 52", "", "a.toml:1: a layout needs either `chip` or `segments`"),
        (" C  D", " C", "a.toml:5: `letters` names 7, 14 or 16 strokes, and here there are 13"),
        ("= \"L3\"", "= \"L9\"", "a.toml:6: \"L9\" is no label of this layout"),
        ("{stroke}_", "", "a.toml:18: \"{cell}\" must have `{stroke}` in it"),
        ("at = [0, 0]", "", "a.toml:17: a cell needs `at`"),
        ("\"A B C F\"", "\"A B Z\"", "a.toml:25: this kind has no stroke \"Z\""),
        ("cells = 1", "cells = 60000", "a.toml:17: the table has no bit"),
    ] {
        let errors = errors(&LAYOUT.replace(from, to), TABLE);
        assert!(errors.iter().any(|error| error.starts_with(expected)), "{errors:#?}");
    }
    let pins_only = "PIN,COM1,COM2,COM3,COM4\n5,1A,ST";
    let errors_2 = errors(&DIGIT.replace("format = 1", "format = 2"), pins_only);
    assert_lines(
        &errors_2,
        &["a.csv:2: the table numbers only the glass's pins, so a.toml must say"],
    );
    let errors_1 = errors(&DIGIT.replace("kind = 7", "kind = 7\npitch = 9"), pins_only);
    assert_lines(&errors_1, &["a.toml:8: `pitch` needs `format = 2`"]);
}

#[test]
fn an_alphabet_is_written_once_however_many_cells_use_it() {
    let alphabet: String =
        ('\u{4E00}'..).take(2000).map(|c| format!("\"{c}\" = \"A\"\n")).collect();
    let layout = format!(
        "format = 2\nsegments = 500\ncommons = 1\nsize = [9, 13]\n\
         [field]\nrow = {{ kind = \"bar\", cells = 500, at = [0, 0], pitch = 0 }}\n\
         [kind.bar]\nstrokes = [{{ name = \"A\", from = [0, 0], to = [100, 0] }}]\n[kind.bar.alphabet]\n{alphabet}"
    );
    let rows: String = (1..=500).map(|seg| format!("{seg},{seg}A\n")).collect();
    let rust = parse(&layout, format!("SEG,COM1\n{rows}")).unwrap().to_rust();
    assert_eq!(rust.matches('\u{4E00}').count(), 1);
}

#[test]
fn the_look_reaches_the_glass_and_the_generated_code() {
    let with = |look: &str| format!("look = \"{look}\"\n{LAYOUT}");
    let look = |layout: &str| parse(layout, TABLE).unwrap().with_glass(|glass| glass.look());
    assert_eq!(look(LAYOUT), Look::LightOnBlue);
    assert_eq!(look(&with("light-on-blue")), Look::LightOnBlue);
    assert_eq!(look(&with("Dark on gray")), Look::DarkOnGrey);
    let rust = parse(&with("dark-on-grey"), TABLE).unwrap().to_rust();
    assert!(rust.contains(".with_look(segment::Look::DarkOnGrey);"), "{rust}");
    assert_lines(&errors(&with("green"), TABLE), &["a.toml:1: \"green\" is not \"dark-on-grey\""]);
}

//! Lists with one segment on each line.

mod support;

use faceplate_glass::{Chip, command};
use support::*;

const MAP: &str = "1: AM - -, 2: - LOW BAT -, 9: - - S1";

/// The map of a list's draft, and its notes.
fn draft(list: &str, chip: Chip, commons: Option<u8>) -> Result<(String, Vec<String>), String> {
    let name = format!("{}.csv", std::thread::current().name().unwrap());
    let drafted = command::draft(&saved(&name, list), chip, commons, &[]);
    let (layout, notes) = drafted.map_err(|error| error.to_string())?;
    Ok((map(&parse(&layout, list).unwrap()).to_uppercase(), notes))
}

#[test]
fn a_com_a_seg_and_a_label_go_in_any_order_and_spelling() {
    for list in [
        "COM1 SEG1 AM\nCOM2 SEG2 LOW BAT\nCOM3 SEG9 S1",
        "SEG9 COM3 S1\nseg 2 com 2 LOW BAT\nS1 COM1 AM",
        "AM COM1 SEG1\nLOW BAT = COM2 SEG2\nS1: COM3 SEG9",
        "COM1 AM SEG1\nCOM2 LOW BAT SEG2\nCOM3 S1 SEG9",
        "COM1 SEG1: AM\nCOM2/SEG2 -> LOW BAT\nCOM3 SEG9 - S1",
        "COM1 SEG1,AM\nCOM2 SEG2,\"LOW BAT\",\nCOM3 SEG9\tS1",
        "COM0 SEG0 AM\nCOM1 SEG1 LOW BAT\nCOM2 SEG8 S1",
        "# My radio\nCOM1 SEG1 AM # top left\n// COM1 SEG2 FM\nCOM2 SEG2 LOW BAT\nCOM3 SEG9 S1",
        "COM and SEG list\nCOM1 SEG1 AM\nCOM2 SEG2 LOW BAT\nCOM3 SEG9 S1",
        "AM,SEG1,COM1\nLOW BAT,SEG2,COM2\nS1,SEG9,COM3",
        "COM1;1;AM\nCOM2;2;LOW BAT\nCOM3;9;S1",
        "Label,COM,SEG\nAM,1,1\nLOW BAT,2,2\nS1,3,9",
        "Segment,Common,Description\n1,1,AM\n2,2,LOW BAT\n9,3,S1",
        "Radio 2000\nPin,SEG,COM,Segment,Notes\n7,1,1,AM,left\n8,2,2,LOW BAT\n9,9,COM3,S1",
        "| COM | SEG | Name |\n|-|-|-|\n| 1 | 1 | AM |\n| 2 | 2 | LOW BAT |\n| 3 | 9 | S1 |",
        "Label COM SEG\nAM 1 1\nLOW BAT 2 2\nS1 3 9",
        "COM  SEG  Label    Notes\n1    1    AM       top left\n2    2    LOW BAT\n3    9    S1",
        "\0\r\nWhich chip?\n  ML9489: 1, 2, 3 or 4\nall\nCOM1 SEG1 AM\nCOM2 SEG1\nCOM1 SEG1\nall\n\
         COM2 SEG2 LOW BAT\nCOM3 SEG9 S1",
    ] {
        assert_eq!(draft(list, Chip::Other(9), None), Ok((MAP.into(), vec![])), "{list}");
    }
}

#[test]
fn bits_fold_into_segs_by_the_duty() {
    for list in [
        "D1,AM\nD5,LOW BAT\nD27,S1",
        "Bit,Label\nD1,AM\nD2,\nD5,LOW BAT\nD27,S1",
        "AM;d1\nLOW BAT;d5\nS1;d27",
        "D1 AM\nD5: LOW BAT\nD27 = S1",
        "AM D1\nLOW BAT D5\nS1 D27",
        "bit 1 AM\nbit 5 LOW BAT\nbit 27 S1",
        "Segment\tBit\nAM\t0\nLOW BAT\t4\nS1\t26",
    ] {
        for (chip, commons) in [(Chip::Lc75823, None), (Chip::Other(9), Some(3))] {
            assert_eq!(draft(list, chip, commons), Ok((MAP.into(), vec![])), "{list}");
        }
    }
    let (map, notes) = draft("Bit,Label\n1,AM\n6,D1", Chip::Ml9477, Some(4)).unwrap();
    assert_eq!(map, "1: AM - - -, 2: - D1 - -");
    assert_lines(&notes, &[":2: the bits were taken to count from 1"]);
}

#[test]
fn a_list_need_not_reach_every_common() {
    let list = "COM2 SEG1 AM";
    assert_eq!(draft(list, Chip::Other(9), None).unwrap().0, "1: - AM");
    assert_eq!(draft(list, Chip::Other(9), Some(4)).unwrap().0, "1: - AM - -");
    assert_eq!(draft(list, Chip::Lc75823, None), Ok(("1: - AM -".into(), vec![])));
    let (_, notes) = draft(list, Chip::Ml9477, None).unwrap();
    assert_lines(&notes, &["it is a guess that the duty has 3 commons"]);
}

#[test]
fn signs_and_shared_bits_are_labels() {
    let list = "COM1 SEG1 :\nCOM2 SEG1 1B,C\nCOM3 SEG1 #\nCOM1 SEG2:\nCOM2 SEG2 ,";
    assert_eq!(draft(list, Chip::Lc75823, None).unwrap().0, "1: : 1B+1C #, 2: - , -");
}

#[test]
fn what_is_not_read_is_named() {
    let list = "COM1 SEG1 AM   FM\nflickers\nCOM2 SEG1 ST";
    let (map, notes) = draft(list, Chip::Lc75823, None).unwrap();
    assert_eq!(map, "1: AM ST -");
    assert_lines(
        &notes,
        &[":2: this row is on no pin and common", ":1: \"FM\" is under no common"],
    );
}

#[test]
fn a_slip_in_a_list_is_refused_at_its_line() {
    let walked = "COM1 SEG1 AM\nCOM2 SEG1 FM\nCOM3 SEG1 ST\n";
    for (list, chip, commons, expected) in [
        (format!("{walked}CON1 SEG2 TP"), Chip::Lc75823, None, ":4: this line does not name one"),
        (format!("COM1 SEG2O TP\n{walked}"), Chip::Lc75823, None, ":1: this line does not name"),
        (format!("{walked}COM4 SEG2 TP"), Chip::Lc75823, None, ":4: this chip drives 3 commons"),
        (format!("{walked}COM3 SEG1 TP"), Chip::Lc75823, None, ":4: COM3 SEG1 is used here and"),
        (walked.into(), Chip::Other(9), Some(2), ":3: `--commons` is 2, and the table has 3"),
        (walked.into(), Chip::Lc75823, Some(4), "--commons: this chip drives 3 commons"),
        ("Label,COM,SEG\nAM,l,1\nFM,2,2".into(), Chip::Other(9), None, ":2: this line does not"),
        ("all\nCOM1 SEG1\nCOM2 SEG1".into(), Chip::Lc75823, None, ":2: this list has no labels"),
        ("D1,AM\nD157,FM".into(), Chip::Lc75823, None, ":2: there is no SEG53"),
        ("D1,AM".into(), Chip::Ml9477, None, ":1: this list numbers bits, so give `--commons`"),
    ] {
        let error = draft(&list, chip, commons).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_refusal_of_a_shape_ends_by_offering_the_list() {
    for table in [
        "1,1,AM\n2,2,FM",
        "Byte,Bit,Label\n0,7,AM\n1,7,FM",
        "Pin,COM1,COM2,COM3\nFP0,a,b,c",
        "0,1,2\nCOM1,a,b\nCOM2,c,d\nCOM3,e,f",
        "SEG COM1 COM2 COM3\n1 a b c\n2 d e",
        "SEG,COM1,CON2,COM3\n1,a,b,c",
    ] {
        let error = draft(table, Chip::Lc75823, None).unwrap_err();
        assert!(error.lines().last().unwrap().contains(OFFER), "{error}");
    }
    let repeated = draft("D1,AM\nD2,AM", Chip::Lc75823, None).unwrap_err();
    assert!(!repeated.contains(OFFER), "{repeated}");
}

#[test]
fn tables_that_look_like_lists_keep_their_maps() {
    for (table, expected) in [
        ("SEG,1,2\nCOM1,S1,AM\nCOM2,S2,FM", "1: S1 S2, 2: AM FM"),
        ("SEG 1 2\nCOM1 S1 AM\nCOM2 S2 FM", "1: S1 S2, 2: AM FM"),
        ("COM1 S1 AM\nCOM2 S2 FM\nSEG 1 2", "1: S1 S2, 2: AM FM"),
        ("SEG,COM1,COM2\n1,D1,AM\n2,D2,FM\n3,D3,ST", "1: D1 AM, 2: D2 FM, 3: D3 ST"),
        ("SEG COM\nS1 D1\nS2 D2\nS3 D3", "1: D1, 2: D2, 3: D3"),
        ("SEG,COM\n1,7\n2,8", "1: 7, 2: 8"),
        ("COM and SEG\nSEG 1 2\nCOM1 AM S1\nCOM2 FM S2", "1: AM FM, 2: S1 S2"),
        ("SEG,COM,Notes\n1,AM,left\n2,FM,right", "1: AM, 2: FM"),
    ] {
        assert_eq!(draft(table, Chip::Other(9), None).unwrap().0, expected, "{table}");
    }
    let static_glass = "format = 2\nsegments = 2\ncommons = 1\nsize = [9, 5]\n[icon]\n\
        one = { label = '1', at = [0, 0], size = [4, 5] }\n\
        two = { label = '2', at = [5, 0], size = [4, 5] }";
    let description = parse(static_glass, "Place,COM,SEG\nleft,1,1\nright,2,2").unwrap();
    assert_eq!(map(&description), "1: 1, 2: 2");
}

//! Points and colons, whose places no table tells.

mod support;

use faceplate::segment::Bit;
use faceplate_glass::{Description, command};
use support::*;

const TABLE: &str = "SEG,COM1,COM2,COM3,COM4\n1,1A,1B,1C,1D\n2,1E,1F,1G,col-1\n\
    3,2A,2B,2C,2D\n4,2E,2F,2G,DP2\n";

fn with_cells(cells: &str) -> Description {
    let layout = format!(
        "format = 2\nsegments = 4\ncommons = 4\nsize = [20, 13]\n\
         [field.text]\nkind = 7\nat = [0, 0]\n{cells}"
    );
    parse(&layout, TABLE).unwrap()
}

/// What the field shows with DP2 alone lit.
fn with_the_point_lit(description: &Description) -> String {
    command::texts(description, &|bit| bit == Bit::new(4, 4)).remove(0).1
}

#[test]
fn a_mark_that_is_left_to_the_default_keeps_its_place_and_is_warned_of() {
    let description = with_cells("cells = 2");
    assert_eq!(with_the_point_lit(&description), "  .");
    assert_lines(
        description.warnings(),
        &["a.toml:5: it is a guess that \"col-1\" is the colon after cell 1, \
           \"DP2\" is the point after cell 2;"],
    );
    let half_stated = with_cells("cells = 2\ncolon = 'COL{cell}'");
    assert_lines(half_stated.warnings(), &["guess that \"DP2\" is the point after cell 2;"]);
}

#[test]
fn a_stated_mark_goes_where_it_is_stated_and_draws_no_warning() {
    for (cells, expected) in [
        ("cells = [{ name = 1, point = 'DP2' }, { name = 2, colon = 'COL1' }]", " . "),
        ("cells = 2\npoint = 'DP{cell}'\ncolon = 'COL{cell}'", "  ."),
    ] {
        let description = with_cells(cells);
        assert_eq!(with_the_point_lit(&description), expected);
        assert_lines(description.warnings(), &[]);
    }
}

#[test]
fn labels_are_told_as_the_table_spells_them() {
    let table = "SEG;COM1;COM2;COM3;COM4\n1;1-a,d;1b;1C+COL1;St\n2;1_F;1EG";
    let description = parse(DIGIT, table).unwrap();
    let spellings: Vec<_> = command::spellings(&description).iter().map(|one| one.1).collect();
    assert_eq!(spellings, ["1-a,d", "1b", "1C", "COL1", "St", "1_F", "1EG"]);
}

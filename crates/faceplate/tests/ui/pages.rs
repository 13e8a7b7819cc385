//! Titles, headings, the Back row, questions, languages and places.

use faceplate::input::Command::*;
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Choice, Item, Label, List, Menu, Place, Row, Scale};

use crate::support::{Bench, art, on_pixels, turn};

#[derive(Clone, Copy, Default, PartialEq)]
struct Flat;

impl Choice for Flat {
    const OPTIONS: &[(Self, &str)] = &[(Flat, "Flat")];
}

#[derive(Default)]
struct Unit {
    german: bool,
    bare: bool,
    loud: bool,
    balance: i8,
    equaliser: Flat,
}

type Entry = Item<Unit, char>;

const TITLES: List<Unit, char> =
    List::new(|_| 3, |_, index, _| ["бгджзиль", "b", "c"][index], |_| 't');

const ITEMS: &[Entry] = &[
    Entry::submenu("Extra", &[Entry::action("Beep", 'b')]).shown_if(|s| !s.bare),
    Entry::submenu(
        "Sound",
        &[
            Entry::heading("Tone"),
            Entry::toggle("Loud", |s| &mut s.loud),
            Entry::choice("EQ", |s| &mut s.equaliser),
            Entry::heading("Room"),
            Entry::number(
                "Balance",
                |s| &mut s.balance,
                &Scale::new(-9..=9).sides("L", "R").unit(" steps"),
            )
            .emits('v'),
            Entry::heading("End"),
        ],
    ),
    Entry::confirmed_action("Reset", "Really reset all?", 'r').enabled_if(|s| !s.bare),
    Entry::list("Titles", &TITLES),
];

fn german<'a>(unit: &'a Unit, word: &'static str) -> &'a str {
    let words = [
        ("Sound", "Klang"),
        ("Loud", "Laut"),
        ("Off", "Aus"),
        ("Flat", "Linear"),
        ("L", "Li"),
        (" steps", " St"),
        ("Back", "Ab"),
        ("No", "Nein"),
        ("Yes", "Ja"),
        ("Really reset all?", "Sicher?"),
    ];
    words.iter().find(|pair| unit.german && pair.0 == word).map_or(word, |pair| pair.1)
}

#[test]
fn focus_submenu_and_editing_have_three_marks_on_every_surface() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    assert_eq!(bench.cells::<11, 2>(), [">Extra    →", " Sound    →"]);
    assert_eq!(bench.strokes(8), "EXTRA  >");
    bench.go_to(&["Sound", "Loud"]);
    assert_eq!(bench.cells::<11, 2>(), ["Tone ------", ">Loud   Off"]);
    bench.send(&[turn(1), Select]);
    assert_eq!(bench.cells::<11, 2>(), [" Loud   Off", " EQ  [Flat]"]);
    assert_eq!(bench.blinking(8), ["EQ  FLAT", "EQ  ____"]);
}

#[test]
fn on_pixels_the_focus_is_inverse_and_the_position_stands_apart() {
    let picture = Bench::new(Menu::new(ITEMS)).pixels(44, 18);
    let expected = art(&[
        "########################################..##",
        "#....#######.###########################..##",
        "#.##########.#######################.###..##",
        "#.####.##.#...#.#.##..###############.##..##",
        "#...##.##.##.##..#####.###########.....#..##",
        "#.#####..###.##.####...##############.##..##",
        "#.####.##.##.##.###.##.#############.###..##",
        "#....#.##.###.#.####...#################..##",
        "########################################..##",
        "..###...................#...................",
        ".#......................#...........#......#",
        ".#.....##..#..#.###...###............#......",
        "..##..#..#.#..#.#..#.#..#.........#####....#",
        "....#.#..#.#..#.#..#.#..#............#......",
        "....#.#..#.#..#.#..#.#..#...........#......#",
        ".###...##...###.#..#..###...................",
        "...........................................#",
        "............................................",
    ]);
    assert_eq!(picture, expected);
}

#[test]
fn a_single_row_has_arrows_on_cells_and_else_no_position_mark() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.go_to(&["Sound", "Loud"]);
    assert_eq!(bench.cells::<16, 1>(), ["Loud        Off#"]);
    assert_eq!(bench.strokes(12), "LOUD     OFF");
    let ends_in_off =
        on_pixels(60, 8, |surface, area| Row::new(Label::new("Loud"), "Off").draw(surface, area));
    assert_eq!(bench.pixels(60, 8), ends_in_off);
}

#[test]
fn a_full_cgram_makes_no_letter_of_the_position_mark() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.go_to(&["Titles"]);
    let rows = bench.cells::<16, 2>();
    assert!(rows[0].ends_with(' ') && rows[1].ends_with('#'), "{rows:?}");
}

#[test]
fn the_focus_skips_headings_and_brings_them_into_sight() {
    let mut bench = Bench::new(Menu::new(ITEMS).wrapping());
    bench.go_to(&["Sound"]);
    assert_eq!(bench.menu.position(&bench.settings), Some((0, 3)));
    bench.send(&[turn(2)]);
    assert_eq!(bench.cells::<11, 2>(), ["Room ------", ">Balance   "]);
    bench.send(&[turn(1)]);
    assert_eq!(bench.cells::<11, 2>(), ["Tone ------", ">Loud   Off"]);
}

#[test]
fn a_title_keeps_the_first_row_or_shows_for_a_second() {
    let mut bench = Bench::new(Menu::new(ITEMS).with_titles("Menu"));
    assert_eq!(bench.cells::<11, 2>(), ["Menu ------", ">Extra    →"]);
    bench.send(&[turn(1), Select]);
    assert_eq!(bench.strokes(8), "SOUND --");
    bench.wait(1000);
    assert_eq!(bench.strokes(8), "LOUD OFF");
    assert_eq!(
        bench.cells::<11, 4>(),
        ["Sound -----", "Tone ------", ">Loud   Off", " EQ    Flat"]
    );
}

#[test]
fn a_back_row_leaves_pages_lists_and_the_menu() {
    let mut bench = Bench::new(Menu::new(ITEMS).with_back_row("Back"));
    bench.go_to(&["Titles"]);
    bench.send(&[turn(-1)]);
    assert_eq!(bench.cells::<8, 1>(), ["#Back   "]);
    assert_eq!(bench.send(&[Select, Select, Select]), [Action('t')]);
    assert_eq!(bench.send(&[turn(-9), Select, turn(-9), Select]), [Closed]);
    assert_eq!(bench.strokes(8), "EXTRA  >");
}

#[test]
fn only_yes_runs_a_confirmed_action() {
    let mut bench = Bench::new(Menu::new(ITEMS).with_timeout_ms(60_000));
    bench.go_to(&["Reset"]);
    bench.send(&[Select]);
    assert_eq!(bench.cells::<20, 2>(), ["Really reset all?   ", "     [No]  Yes      "]);
    assert_eq!(bench.send(&[Select, Select, turn(1), Back, Select, turn(-1)]), []);
    assert_eq!(bench.cells::<20, 2>()[1], "      No  [Yes]     ");
    assert_eq!(bench.send(&[Select, Select, turn(1)]), [Action('r')]);
    assert_eq!(bench.wait(60_000), [Closed]);
    bench.send(&[Select, turn(1)]);
    bench.settings.bare = true;
    assert_eq!(bench.send(&[Select]), []);
}

#[test]
fn on_a_single_row_a_question_scrolls_beside_its_answer() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.go_to(&["Reset"]);
    bench.send(&[Select]);
    let mut frames = Vec::from_iter((0..60).map(|_| (bench.strokes(8), bench.wait(100)).0));
    frames.dedup();
    assert_eq!([&frames[0], &frames[7], &frames[12]], ["REAL> NO", "RESET NO", "<ALL? NO"]);
    bench.send(&[turn(1)]);
    assert_eq!(bench.cells::<16, 1>(), ["Really re# [Yes]"]);
}

#[test]
fn the_language_changes_every_word_and_keeps_the_place() {
    let mut bench =
        Bench::new(Menu::new(ITEMS).translated(german).with_titles("Menu").with_back_row("Back"));
    bench.go_to(&["Sound", "Balance"]);
    bench.send(&[Select, turn(-3)]);
    assert_eq!(bench.cells::<20, 2>(), ["Sound --------------", " Balance  [L3 steps]"]);
    bench.settings.german = true;
    assert_eq!(bench.cells::<20, 2>(), ["Klang --------------", " Balance    [Li3 St]"]);
    bench.send(&[Select, turn(-2)]);
    assert_eq!(bench.cells::<11, 4>()[2..], [">Laut   Aus", " EQ  Linear"]);
    bench.send(&[turn(-9)]);
    assert_eq!(bench.cells::<8, 1>(), ["#Ab     "]);
    bench.go_to(&["Reset"]);
    bench.send(&[Select]);
    assert_eq!(bench.cells::<12, 2>(), ["Sicher?     ", "[Nein]  Ja  "]);
}

#[test]
fn a_place_is_restored_whatever_has_been_hidden_meanwhile() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.send(&[turn(1), Select, turn(1)]);
    let (picture, place) = (bench.cells::<11, 2>(), *bench.menu.place());
    assert_eq!((place.path(), place.focus()), (&[1][..], 2));

    let mut later = Bench::with(Menu::new(ITEMS), Unit { bare: true, ..Unit::default() });
    later.menu.go_to(&place, &mut later.settings, 0);
    assert_eq!(later.cells::<11, 2>(), picture);
    later.send(&[Back]);
    assert_eq!(later.strokes(8), "SOUND  >");

    // A hidden page, an item that is no page, and nonsense from a worn-out memory.
    for (path, shown) in [(&[0][..], "SOUND  >"), (&[1, 1], "LOUD OFF"), (&[99, 99], "TITLES >")] {
        later.menu.go_to(&Place::new(path, 7).unwrap(), &mut later.settings, 0);
        assert_eq!(later.strokes(8), shown);
    }
    assert_eq!(Place::<1>::new(&[0, 0], 0), None);
}

#[test]
fn going_to_a_page_cancels_an_edit_and_unknown_labels_lead_nowhere() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.go_to(&["Sound", "Balance"]);
    bench.send(&[Select, turn(2)]);
    assert_eq!((bench.go_to(&["Extra"]), bench.settings.balance), (Some(Cancelled('v')), 0));
    assert_eq!(bench.send(&[Select]), [Action('b')]);
    for labels in [&["Nothing"][..], &["Reset", "Reset"], &["Sound", "Tone"]] {
        assert_eq!(bench.menu.find(labels), None);
    }
}

#[test]
fn a_stacked_menu_shows_one_item_with_its_label_above_its_value() {
    let mut bench = Bench::new(Menu::new(ITEMS).stacked().with_titles("Menu"));
    bench.go_to(&["Sound", "EQ"]);
    assert_eq!(bench.cells::<12, 2>(), ["Sound ------", "            "]);
    bench.wait(1000);
    assert_eq!(bench.cells::<12, 2>(), ["EQ         #", "Flat       #"]);
    assert_eq!(bench.cells::<11, 4>()[..3], ["Sound -----", "EQ         ", "Flat       "]);
    assert_eq!(bench.strokes(8), "EQ  FLAT");
    bench.send(&[turn(1), Select, turn(-3)]);
    assert_eq!(bench.cells::<12, 2>(), ["Balance     ", "[L3 steps]  "]);
    bench.send(&[Select]);
    let mut frames =
        Vec::from_iter((0..40).map(|_| (bench.cells::<6, 2>().join("|"), bench.wait(100)).0));
    frames.dedup();
    let still = "Balan#|L3 st#";
    assert_eq!(frames, [still, "#lance|L3 st#", still, "Balan#|3 step", "Balan#|#steps", still]);
}

//! Text on several rows: the text box, the pop-up and the question.

use std::cell::Cell;
use std::convert::Infallible;

use faceplate::Wake;
use faceplate::fonts::icons::Icon;
use faceplate::input::{Command::Select, Turn};
use faceplate::surface::{Area, Bar, Ink, Surface};
use faceplate::widgets::{Align, Item, Label, Menu, Popup, TextBox};
use proptest::prelude::*;

use crate::support::{Bench, art, on_cells, on_pixels, on_strokes, seeded, turn};

const MESSAGE: &str = "Anna:\r\nThe road is closed at the bridge.\n\nBack at six";

fn page<const COLUMNS: usize, const ROWS: usize>(
    text: &mut TextBox<&str>,
    now: u32,
) -> Vec<String> {
    on_cells::<COLUMNS, ROWS, _>(|surface, area| text.draw(surface, area, now))
}

fn popup(text: &str) -> Popup<&str> {
    let mut popup = Popup::new(1000);
    popup.show(text, 0);
    popup
}

#[test]
fn text_wraps_at_words_and_line_ends_and_uses_every_column() {
    let shown = |text| page::<8, 4>(&mut TextBox::new(text), 0);
    assert_eq!(
        shown("Eight ch   ars\nand\r\nmore \n"),
        ["Eight ch", "ars     ", "and     ", "more    "]
    );
    assert_eq!(shown("Exactly8 \nnext"), ["Exactly8", "next    ", "        ", "        "]);
    assert_eq!(shown("A Donaudampfer\n  in"), ["A       ", "Donaudam", "pfer    ", "  in    "]);
    assert_eq!(
        page::<8, 2>(&mut TextBox::new("Call\nAl").aligned(Align::Right), 0),
        ["    Call", "      Al"]
    );
}

#[test]
fn the_knob_turns_pages_and_arrows_tell_of_more() {
    let mut text = TextBox::new(MESSAGE);
    let mut after = |pages| {
        text.turn(Turn::new(pages));
        page::<16, 2>(&mut text, 0)
    };
    assert_eq!(after(-1), ["Anna:           ", "The road is    #"]);
    assert_eq!(after(1), ["closed at the  #", "bridge.        #"]);
    assert_eq!(after(9), ["               #", "Back at six     "]);
    assert_eq!(after(-1), ["closed at the  #", "bridge.        #"]);
}

#[test]
fn time_turns_pages_only_if_asked_and_comes_round() {
    let wake = |text: &mut TextBox<&str>, now| {
        let mut wake = Wake::NEVER;
        on_cells::<16, 2, _>(|surface, area| wake = text.draw(surface, area, now).unwrap());
        wake.ms()
    };
    assert_eq!(wake(&mut TextBox::new(MESSAGE), 0), None);
    assert_eq!(wake(&mut TextBox::new("Short").with_page_ms(3000), 0), None);
    let mut text = TextBox::new(MESSAGE).with_page_ms(3000);
    assert_eq!([wake(&mut text, 0), wake(&mut text, 1000)], [Some(3000), Some(2000)]);
    let second_rows = [3000, 60_000, 63_000].map(|now| page::<16, 2>(&mut text, now).remove(1));
    assert_eq!(second_rows, ["bridge.        #", "Back at six     ", "The road is    #"]);
}

#[test]
fn one_row_scrolls_as_a_line_again_and_again() {
    let mut text = TextBox::new("Call from\nAnna");
    let mut frames = Vec::from_iter(
        (0..35).map(|tenths| on_strokes(8, |surface, area| text.draw(surface, area, 100 * tenths))),
    );
    frames.dedup();
    assert_eq!(
        frames,
        [
            "CALL FR>", "ALL FROM", "LL FROM ", "L FROM A", " FROM AN", "FROM ANN", "<OM ANNA",
            "CALL FR>"
        ]
    );
}

/// Cells that count how many characters are measured.
struct Counting(Cell<usize>);

impl Surface for Counting {
    type Error = Infallible;

    fn area(&self) -> Area {
        Area::new(0, 0, 16, 2)
    }

    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        self.0.set(self.0.get() + 1);
        Some((1, text.get(1..)?))
    }

    fn erase(&mut self, _: Area, _: Ink) -> Result<(), Infallible> {
        Ok(())
    }

    fn text(&mut self, _: Area, _: i32, _: &str, _: Ink) -> Result<(), Infallible> {
        Ok(())
    }

    fn bar(&mut self, _: Area, _: Bar) -> Result<(), Infallible> {
        Ok(())
    }

    fn icon(&mut self, _: Area, _: Icon) -> Result<(), Infallible> {
        Ok(())
    }
}

#[test]
fn a_frame_reads_no_more_on_a_late_page_unless_it_turns_back() {
    let long = "seven letters ".repeat(2000);
    let read = |page, pages| {
        let (mut text, mut surface) = (TextBox::new(&long), Counting(Cell::new(0)));
        for pages in [page, pages] {
            text.turn(Turn::new(pages));
            surface.0.set(0);
            text.draw(&mut surface, Area::new(0, 0, 16, 2), 0).unwrap();
        }
        surface.0.get()
    };
    assert_eq!([0, 1].map(|pages| read(900, pages)), [0, 1].map(|pages| read(50, pages)));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn paging_leaves_out_no_letter_and_comes_back_the_same_way(text in "([a-z]{1,13}[ \n-]{1,2}){0,20}[a-z]{0,900}|[ｱ-ﾝ]{300,900}") {
        let (mut text_box, mut pages) = (TextBox::new(text.as_str()), Vec::new());
        while pages.last().is_none_or(|page: &Vec<String>| page[1].ends_with('#')) {
            pages.push(page::<10, 2>(&mut text_box, 0));
            text_box.turn(Turn::new(1));
        }
        let letters = |text: &str| text.replace(|c: char| !c.is_alphabetic(), "");
        prop_assert_eq!(letters(&pages.concat().concat()), letters(&text));
        for expected in pages.iter().rev() {
            prop_assert_eq!(&page::<10, 2>(&mut text_box, 0), expected);
            text_box.turn(Turn::new(-1));
        }
    }
}

#[test]
fn a_popup_covers_its_area_on_cells_and_goes() {
    let mut popup = popup("Done");
    let mut over_text = |now| {
        on_cells::<12, 4, _>(|surface, area| {
            (0..4).for_each(|row| Label::new("underneath").draw(surface, area.row(row)).unwrap());
            popup.draw(surface, area, now)
        })
    };
    assert_eq!(over_text(0), ["            ", "    Done    ", "            ", "            "]);
    assert_eq!(over_text(1000), ["underneath  "; 4]);
}

#[test]
fn a_popup_uses_both_rows_and_every_column() {
    let cells = |text| on_cells::<16, 2, _>(|surface, area| popup(text).draw(surface, area, 0));
    assert_eq!(cells("Call from\nAnna Smith"), ["   Call from    ", "   Anna Smith   "]);
    assert_eq!(cells("Traffic bulletin on"), ["Traffic bulletin", "       on       "]);
    let strokes = |text| on_strokes(8, |surface, area| popup(text).draw(surface, area, 0));
    assert_eq!(
        [strokes("Done"), strokes("P6 saved"), strokes("P6\nset")],
        ["  DONE  ", "P6 SAVED", " P6 SET "]
    );
}

#[test]
fn on_pixels_a_popup_has_a_light_frame_round_centred_text() {
    let shown = |text, width, height| {
        on_pixels(width, height, |surface, area| popup(text).draw(surface, area, 0))
    };
    assert_eq!(
        shown("Hi", 16, 14),
        art(&[
            "################",
            "#..............#",
            "#..............#",
            "#....#..#.#....#",
            "#....#..#......#",
            "#....#..#.#....#",
            "#....####.#....#",
            "#....#..#.#....#",
            "#....#..#.#....#",
            "#....#..#.#....#",
            "#..............#",
            "#..............#",
            "#..............#",
            "################",
        ])
    );
    assert_eq!(
        shown("Hi", 14, 8),
        art(&[
            "##..#..#.#..##",
            "#...#..#.....#",
            "#...#..#.#...#",
            "#...####.#...#",
            "#...#..#.#...#",
            "#...#..#.#...#",
            "#...#..#.#...#",
            "##..........##",
        ])
    );
    assert_eq!(
        shown("Hi", 11, 8),
        on_pixels(11, 8, |surface, area| Label::new("Hi")
            .aligned(Align::Center)
            .draw(surface, area))
    );
}

#[test]
fn a_long_popup_stays_until_it_has_been_read() {
    let mut line = popup("No USB stick");
    let mut frames = Vec::from_iter(
        (0..40).map(|tenths| on_strokes(8, |surface, area| line.draw(surface, area, 100 * tenths))),
    );
    frames.dedup();
    assert_eq!([&frames[0], &frames[4], &frames[5]], ["NO USB >", "<B STICK", "        "]);

    let mut pages = popup("Insert a USB stick with music");
    let frames = [0, 2400, 4800]
        .map(|now| on_cells::<12, 2, _>(|surface, area| pages.draw(surface, area, now)));
    assert_eq!(
        frames,
        [[" Insert a   ", " USB stick #"], ["with music #", "            "], ["            "; 2]]
    );
}

#[test]
fn a_question_uses_the_rows_that_there_are() {
    const ITEMS: &[Item<(), ()>] =
        &[Item::confirmed_action("Reset", "Forget all phones\nand calls?", ())];
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.send(&[Select, turn(1)]);
    assert_eq!(
        bench.cells::<12, 4>(),
        ["Forget all  ", "phones      ", "and calls?  ", "  No  [Yes] "]
    );
    assert_eq!(bench.cells::<8, 4>(), ["Forget  ", "all     ", "phones #", " [Yes]  "]);
    assert_eq!(bench.cells::<16, 1>(), ["Forget al# [Yes]"]);
    bench.wait(3100);
    assert_eq!(bench.cells::<8, 4>(), ["Forget  ", "all     ", "# calls?", " [Yes]  "]);
}

#[test]
fn an_alarm_goes_round_for_as_long_as_it_stays() {
    const ALARM: &str = "Sensor open";
    let round = ["SENSOR >", "ENSOR OP", "NSOR OPE", "<OR OPEN"];
    for (duration_ms, is_shown_again) in [(60_000, false), (500, true)] {
        let mut popup = Popup::new(duration_ms);
        popup.show(ALARM, 0);
        let mut frames = Vec::from_iter((0..67).map(|tenths| {
            if is_shown_again {
                popup.show(ALARM, 100 * tenths);
            }
            on_strokes(8, |surface, area| popup.draw(surface, area, 100 * tenths))
        }));
        frames.dedup();
        assert_eq!(frames, round.repeat(3));
    }

    let mut pages = Popup::new(6000);
    pages.show("Insert a USB stick with music", 0);
    let first_rows = [0, 2400, 4800, 6000]
        .map(|now| on_cells::<12, 2, _>(|surface, area| pages.draw(surface, area, now)).remove(0));
    assert_eq!(first_rows, [" Insert a   ", "with music #", " Insert a   ", "            "]);
}

#[test]
fn a_row_breaks_after_a_hyphen_but_not_after_a_minus() {
    let shown = |text| page::<8, 4>(&mut TextBox::new(text), 0);
    assert_eq!(shown("Baden-Baden at -15"), ["Baden-  ", "Baden at", "-15     ", "        "]);
    assert_eq!(shown("Low is -15 Stuttgar-t"), ["Low is  ", "-15     ", "Stuttgar", "-t      "]);
}

#[test]
fn a_live_value_keeps_the_page_and_the_last_page_is_told() {
    let report = |volts| format!("The battery has {volts} V and is being charged by the panel");
    let mut text = TextBox::new(report(9));
    let mut after = |pages, volts| {
        text.turn(Turn::new(pages));
        text.update_text(report(volts));
        let rows = on_cells::<12, 2, _>(|surface, area| text.draw(surface, area, 0));
        (rows.join("|"), text.shows_last_page())
    };
    assert_eq!(after(1, 9), ("is being   #|charged by #".into(), false));
    assert_eq!(after(0, 10), ("and is     #|being      #".into(), false));
    assert_eq!(after(9, 9), ("the panel  #|            ".into(), true));

    let mut line = TextBox::new("9 V is too low");
    let mut at = |now, text| {
        line.update_text(text);
        (on_strokes(8, |surface, area| line.draw(surface, area, now)), line.shows_last_page())
    };
    at(0, "9 V is too low");
    assert_eq!(at(1250, "8 V is too low"), ("V IS TOO".into(), false));
    assert_eq!(at(2250, "7 V is too low"), ("<TOO LOW".into(), true));
}

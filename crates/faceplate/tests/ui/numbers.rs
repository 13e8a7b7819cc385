//! A number is shown whole or not at all.

use std::convert::Infallible;

use faceplate::fonts::icons::Icon;
use faceplate::input::Command;
use faceplate::surface::{Area, Bar, Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, ProportionalFont, TextBuffer, first_character};
use faceplate::widgets::{Item, Label, Marquee, Menu, Row, Scale};
use faceplate_sim::Picture;
use proptest::prelude::*;

use crate::support::{Bench, Canvas, on_cells, on_strokes, seeded};

/// Shows `.0` as its label and `.1` as its value.
type Texts = (String, String);

const ITEMS: &[Item<Texts, ()>] = &[
    Item::setting("", |_| 0, |_, _| (), |_| Scale::new(0..=1))
        .written_by(|s: &Texts, _, text| _ = text.push(&s.1)),
    Item::value("", |s, text| _ = text.push(&s.1)),
];

fn bench(label: &str, value: &str) -> Bench<Texts, ()> {
    Bench::with(Menu::<Texts, ()>::new(ITEMS).translated(|s, _| &s.0), (label.into(), value.into()))
}

fn frames(
    bench: &mut Bench<Texts, ()>,
    draw: impl Fn(&mut Bench<Texts, ()>) -> String,
) -> Vec<String> {
    let mut frames = Vec::from_iter((0..30).map(|_| (draw(bench), bench.wait(100)).0));
    frames.dedup();
    frames
}

#[test]
fn a_label_gives_way_to_its_value_or_the_two_take_turns() {
    let mut odometer = bench("Odometer", "123456km");
    assert_eq!(odometer.cells::<16, 2>()[1], " Odome# 123456km");
    assert_eq!(
        frames(&mut bench("Odometer", "123456km"), |bench| bench.cells::<14, 1>().remove(0)),
        ["Odometer     #", "     123456km#", "Odometer     #"]
    );
    assert_eq!(
        frames(&mut bench("Signal", "58dB"), |bench| bench.strokes(8)),
        ["SIGNAL  ", "    58DB", "SIGNAL  "]
    );
}

#[test]
fn a_row_keeps_its_sides_apart() {
    let show = |left, right| {
        on_cells::<12, 1, _>(|surface, area| Row::new(Label::new(left), right).draw(surface, area))
            .remove(0)
    };
    assert_eq!(show("Batterie", "12.6V"), "Batte# 12.6V");
    assert_eq!(show("FM", "123456789"), "FM 123456789");
    assert_eq!(show("Trip", "1234567890"), "  1234567890");
    assert_eq!(show("Trip", "1234567890123"), "#           ");
    assert_eq!(
        on_strokes(8, |surface, area| Row::new(Label::new("FM 1"), "98.5").draw(surface, area)),
        "FM 1 98.5"
    );
}

#[test]
fn on_pixels_a_cut_or_scrolling_label_never_touches_its_value() {
    let mut bench = bench("Batteriespannung", "12.6V");
    for _ in 0..60 {
        let mut canvas = Canvas::new(80, 18, false);
        let mut surface = PixelSurface::new(&mut canvas, Font5x8);
        let area = surface.area();
        bench.menu.draw(&mut surface, area, &mut bench.settings, bench.now).unwrap();
        // The value takes the last 30 columns. The first row has the focus, and is inverse.
        let gap = canvas.picture().cropped(46, 0, 4, 18);
        assert_eq!(gap, Picture::from_fn(4, 18, |_, y| y < 9));
        bench.wait(100);
    }
}

#[test]
fn labels_and_buffers_cut_before_a_number() {
    let show = |label: Label<'_>| {
        on_cells::<10, 1, _>(|surface, area| label.draw(surface, area)).remove(0)
    };
    assert_eq!(show(Label::new("Trip -123.45km")), "Trip #    ");
    assert_eq!(show(Label::new("Trip 12:30:15").clipped()), "Trip #    ");
    assert_eq!(show(Label::new("20260101120000")), "202601011#");
    assert_eq!(on_strokes(4, |surface, area| Label::new("12345").draw(surface, area)), " .   ");
    assert_eq!(TextBuffer::new().push(&"a".repeat(46)).number(123).as_str(), "a".repeat(46) + "…");
}

#[test]
fn a_marquee_never_rests_on_a_part_of_a_number() {
    let rests = |text| {
        let (mut marquee, mut now, mut rests) = (Marquee::new(text), 0, Vec::new());
        while now < 6500 {
            let mut wait = 0;
            let shown = on_cells::<8, 1, _>(|surface, area| {
                wait = marquee.draw(surface, area, now).unwrap().ms().unwrap()
            });
            rests.extend(shown.into_iter().filter(|_| wait > 250));
            now += wait;
        }
        rests
    };
    assert_eq!(rests("Trip 1234 km far"), ["Trip    ", "  km far"]);
    assert!(rests("0123456789").is_empty());
}

/// A surface that keeps what was drawn as characters, and notes those that an edge has cut.
struct Notes {
    width: u16,
    rows: u16,
    pixels: bool,
    signs: bool,
    /// The row, the units across and the character, which is `!` for a digit that is cut.
    drawn: Vec<(u16, std::ops::Range<i32>, char)>,
}

impl Surface for Notes {
    type Error = Infallible;
    fn area(&self) -> Area {
        Area::new(0, 0, self.width, self.rows)
    }
    fn cell_width(&self) -> u16 {
        if self.pixels { 6 } else { 1 }
    }
    fn can_draw_signs(&self) -> bool {
        self.signs
    }
    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        let (c, rest) = first_character(text)?;
        Some((if self.pixels { ProportionalFont.advance(c)?.into() } else { 1 }, rest))
    }
    fn erase(&mut self, area: Area, _: Ink) -> Result<(), Infallible> {
        let (rows, end) =
            (area.top()..area.top() + area.rows(), i32::from(area.x() + area.width()));
        self.drawn.retain(|(row, units, _)| {
            !rows.contains(row) || units.end <= area.x().into() || units.start >= end
        });
        Ok(())
    }
    fn text(&mut self, area: Area, mut x: i32, mut text: &str, _: Ink) -> Result<(), Infallible> {
        while let Some(((width, rest), c)) = self.measure(text, x).zip(text.chars().next()) {
            let units = x.max(area.x().into())
                ..(x + i32::from(width)).min((area.x() + area.width()).into());
            let cut = c.is_ascii_digit() && units.len() < width.into();
            if !units.is_empty() && !area.is_empty() {
                self.drawn.push((area.top(), units, if cut { '!' } else { c }));
            }
            (x, text) = (x + i32::from(width), rest);
        }
        Ok(())
    }
    fn bar(&mut self, _: Area, _: Bar) -> Result<(), Infallible> {
        Ok(())
    }
    fn icon(&mut self, _: Area, _: Icon) -> Result<(), Infallible> {
        Ok(())
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_frame_of_a_menu_shows_a_part_of_a_value(
        label in "[A-Za-z]{1,18}", before in "([a-z]{1,12} )?", number in "-?[0-9]{1,7}(\\.[0-9])?", unit in "( ?[a-z]{1,14})?",
        cells in 2..22u16, rows in 1..3u16, medium in 0..3, editing: bool,
    ) {
        let mut bench = bench(&label, &format!("{before}{number}{unit}"));
        bench.send(if editing { &[Command::Select] } else { &[] });
        let (pixels, signs, mut seen) = (medium == 0, medium < 2, false);
        for _ in 0..150 {
            let mut notes = Notes { width: cells * if pixels { 6 } else { 1 }, rows, pixels, signs, drawn: Vec::new() };
            let area = notes.area();
            bench.menu.draw(&mut notes, area, &mut bench.settings, bench.now).unwrap();
            notes.drawn.sort_by_key(|(row, units, _)| (*row, units.start));
            for row in 0..rows {
                let text = String::from_iter(notes.drawn.iter().filter(|note| note.0 == row).map(|note| note.2));
                prop_assert!(!text.contains('!') && (text.contains(&number) || !text.contains(char::is_numeric)), "{}", text);
                seen |= row == 0 && text.contains(&number);
            }
            bench.wait(100);
        }
        prop_assert!(seen || usize::from(cells) < number.len() + 2);
    }
}

//! A value that fits its row is shown whole, and text that stands still says where it is cut.

use std::convert::Infallible;

use faceplate::fonts::icons::Icon;
use faceplate::input::Command;
use faceplate::surface::{Area, Bar, Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, ProportionalFont, TextBuffer, first_character};
use faceplate::widgets::{Item, Label, Marquee, Menu, Row, Scale};
use faceplate_sim::Picture;
use proptest::prelude::*;

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{ROM_A00, ROM_SAFE};
use faceplate_sim::{CharacterModel, CharacterRom};

use crate::support::{Bench, Canvas, on_cells, on_strokes, seeded};

/// Shows `.0` as its label and `.1` as its value.
type Texts = (String, String);

const ITEMS: &[Item<Texts, ()>] = &[
    Item::setting("", |_| 0, |_, _| (), |_| Scale::new(0..=1))
        .written_by(|s: &Texts, _, text| _ = text.push(&s.1)),
    Item::value("", |s, text| _ = text.push(&s.1)),
    Item::submenu("", &[]),
];

fn bench(label: &str, value: &str) -> Bench<Texts, ()> {
    Bench::with(Menu::<Texts, ()>::new(ITEMS).translated(|s, _| &s.0), (label.into(), value.into()))
}

fn frames(
    bench: &mut Bench<Texts, ()>,
    draw: impl Fn(&mut Bench<Texts, ()>) -> String,
) -> Vec<String> {
    let mut frames = Vec::from_iter((0..45).map(|_| (draw(bench), bench.wait(100)).0));
    frames.dedup();
    frames
}

#[test]
fn a_label_gives_way_to_its_value_or_the_two_take_turns() {
    assert_eq!(bench("Odometer", "123456km").cells::<16, 4>()[1], " Odome# 123456km");
    assert_eq!(
        frames(&mut bench("Signal", "58dB"), |bench| bench.strokes(8)),
        ["SIGNAL  ", "    58DB", "SIGNAL  "]
    );
}

#[test]
fn the_position_and_the_focus_give_way_to_a_value_that_fits_the_row() {
    let turns =
        |value| frames(&mut bench("Address", value), |bench| bench.cells::<16, 2>().join("|"));
    assert_eq!(
        turns("192.168.100.200")[..2],
        [">Address        | Address       #", ">192.168.100.200| 192.168.100.200"]
    );
    assert_eq!(turns("0123456789abcdef")[1], "0123456789abcdef|0123456789abcdef");
}

#[test]
fn a_focused_label_rests_only_with_a_mark_at_its_cut_end() {
    assert_eq!(
        frames(&mut bench("Absolute Rad 80s", ""), |bench| bench.cells::<16, 2>().remove(0))[..4],
        [">Absolute Rad # ", ">bsolute Rad 80 ", ">#olute Rad 80s ", ">Absolute Rad # "]
    );
    assert_eq!(
        frames(&mut bench("Equalizer", ""), |bench| bench.strokes(8))[..2],
        ["EQUALIZ>", "<UALIZER"]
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
    assert_eq!(show("Trip", "1234567890123"), "12345678901#");
    let on_glass = |left, right| {
        on_strokes(8, |surface, area| Row::new(Label::new(left), right).draw(surface, area))
    };
    assert_eq!([on_glass("FM 1", "98.5"), on_glass("Code", "1204")], ["FM 1 98.5", "CO> 1204"]);
}

#[test]
fn on_pixels_a_cut_or_scrolling_label_never_touches_its_value() {
    let mut bench = bench("Batteriespannung", "12.6V");
    for _ in 0..60 {
        let mut canvas = Canvas::new(80, 18, false);
        let mut surface = PixelSurface::new(&mut canvas, Font5x8);
        let area = surface.area();
        bench.menu.draw(&mut surface, area, &mut bench.settings, bench.now).unwrap();
        // The value takes 30 columns before the scroll bar's 4. The first row has the focus, and is inverse.
        let gap = canvas.picture().cropped(42, 0, 4, 18);
        assert_eq!(gap, Picture::from_fn(4, 18, |_, y| y < 9));
        bench.wait(100);
    }
}

#[test]
fn labels_and_buffers_mark_their_cut_and_a_marquee_does_not() {
    let show = |label: Label<'_>| {
        on_cells::<10, 1, _>(|surface, area| label.draw(surface, area)).remove(0)
    };
    assert_eq!(show(Label::new("Trip -123.45km")), "Trip -123#");
    assert_eq!(
        on_strokes(8, |surface, area| Label::new("+447700900123").draw(surface, area)),
        "+447700>"
    );
    assert_eq!(
        TextBuffer::new().push(&"a".repeat(46)).number(123).as_str(),
        "a".repeat(46) + "12…"
    );
    assert_eq!(
        on_cells::<8, 1, _>(|surface, area| Marquee::new("Trip 1234 km").draw(surface, area, 0)),
        ["Trip 123"]
    );
}

/// A surface that keeps what was drawn as characters.
struct Notes {
    width: u16,
    rows: u16,
    pixels: bool,
    signs: bool,
    /// The row, the units across and the character, which is `!` if an edge has cut it.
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
            let cut = units.len() < width.into();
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
    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Infallible> {
        self.drawn.push((area.top(), area.x().into()..i32::from(area.x()) + 1, icon.stand_in()));
        Ok(())
    }
}

impl Notes {
    fn row(&mut self, row: u16) -> String {
        self.drawn.sort_by_key(|(_, units, _)| units.start);
        self.drawn.iter().filter(|note| note.0 == row).map(|note| note.2).collect()
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_value_that_fits_is_shown_whole_and_any_other_rests_with_a_mark(
        label in "[A-U]{1,18}", value in "[0-9]{1,24}", cells in 3..22u16, rows in 1..3u16, medium in 0..3, editing: bool,
    ) {
        let mut bench = bench(&label, &value);
        bench.send(if editing { &[Command::Select] } else { &[] });
        let (pixels, signs) = (medium == 0, medium < 2);
        let (width, digit_width) = if pixels { (6 * cells, 5) } else { (cells, 1) };
        let (mut seen, mut elapsed) = (vec![String::new(); rows.into()], 0);
        while elapsed < 20_000 {
            let mut notes = Notes { width, rows, pixels, signs, drawn: Vec::new() };
            let area = notes.area();
            let wait = bench.menu.draw(&mut notes, area, &mut bench.settings, bench.now).unwrap().ms().unwrap_or(20_000);
            for (row, seen) in (0..).zip(&mut seen) {
                let text = notes.row(row);
                let is_whole = text.contains(&value) || !text.contains(char::is_numeric);
                prop_assert!(wait <= 250 || is_whole || text.contains('…'), "{}", text);
                *seen += &(text + "\n");
            }
            bench.wait(wait);
            elapsed += wait;
        }
        if value.len() as u16 * digit_width <= width {
            prop_assert!(seen.iter().all(|frames| frames.contains(&value)), "{:?}", seen);
        } else {
            prop_assert!(value.as_bytes().windows(2).all(|pair| seen[0].contains(str::from_utf8(pair).unwrap())) || cells < 4, "{}", seen[0]);
        }
    }
}

#[test]
fn marks_use_what_the_rom_has() {
    const ITEMS: &[Item<(), ()>] = &[
        Item::action("Absolute Radio 80s", ()),
        Item::submenu("Sound", &[]),
        Item::action("Reset", ()),
    ];
    for (rom, arrow) in [(&ROM_A00, '→'), (&ROM_SAFE, '>')] {
        let chip = CharacterModel::new(16, 2).with_rom(CharacterRom::A00);
        let mut display = Ml9040::<_, 16, 2>::with_options(chip.bus(), Options::rom_only(rom));
        let area = display.area();
        Menu::new(ITEMS).draw(&mut display, area, &mut (), 0).unwrap();
        assert_eq!(display.init().unwrap().approximated(), 0);
        assert_eq!(
            chip.text(),
            [">Absolute Rad>  ".to_string(), format!(" Sound       {arrow} v")]
        );
    }
}

#[test]
fn padding_costs_no_label_its_room_and_never_shows() {
    let row = |right: &str| {
        on_cells::<12, 1, _>(|surface, area| {
            let row = Row::new(Label::new("Volts"), right);
            assert!(row.fits(surface, area));
            row.draw(surface, area)
        })
        .remove(0)
    };
    let padded = [format!("{:16}", 12.6), format!("{:>16}", 12.6), format!("{:\0<9}", 12.6)];
    assert_eq!(padded.map(|right| row(&right)), ["Volts   12.6"; 3]);
    assert_eq!([row("12.6  "), row("12.6\0")], ["Volts 12.6  ", "Volts  12.6 "]);

    let name = format!("{:\0<1000}", "FM");
    assert_eq!(
        on_cells::<8, 1, _>(|surface, area| Label::new(&name).draw(surface, area)),
        ["FM      "]
    );
}

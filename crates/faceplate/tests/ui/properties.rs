//! Arbitrary events, times, strings and sizes: no panic, no drawing outside the area, and no value
//! out of range.

use std::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{ascii::FONT_4X6, iso_8859_1::FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate::character::Ml9040;
use faceplate::fonts::icons;
use faceplate::input::{Command, Event, Keypad, Keys, Turn};
use faceplate::segment::{Bit, Cell, CellKind, Field, Ml9489};
use faceplate::surface::{Area, Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, TextBuffer};
use faceplate::widgets::{
    Align, BalanceBar, Label, LevelBar, Marquee, Menu, Popup, Row, Scale, Spectrum, TextBox,
};
use proptest::prelude::*;
use u8g2_fonts::{FontRenderer, fonts};

use crate::menu::{ITEMS, Settings};
use crate::support::{Canvas, seeded};

fn text() -> impl Strategy<Value = String> {
    let awkward = prop::sample::select(Vec::from_iter(
        "..::8W é…ガ©\u{301}\u{200D}\u{FE0F}🇵🇱👍🏽\r\n\0".chars(),
    ));
    prop::collection::vec(prop_oneof![3 => awkward, 1 => any::<char>()], 0..40)
        .prop_map(String::from_iter)
}

fn steps() -> impl Strategy<Value = i16> {
    prop_oneof![6 => -3..=3i16, 1 => any::<i16>()]
}

/// A command, the time since the last, and what the application does to its data meanwhile.
type Step = (Command, u32, Option<(usize, bool)>);

fn session() -> impl Strategy<Value = (u32, Vec<Step>)> {
    let command = prop_oneof![3 => steps().prop_map(|steps| Command::Turn(Turn::new(steps))), 3 => Just(Command::Select), 1 => Just(Command::Back)];
    let data = (prop_oneof![0..5usize, any::<usize>()], prop::bool::weighted(0.2));
    (
        any::<u32>(),
        prop::collection::vec(
            (
                command,
                prop_oneof![8 => 0..2000u32, 1 => any::<u32>()],
                prop::option::weighted(0.2, data),
            ),
            1..25,
        ),
    )
}

fn area(width: u16, rows: u16) -> impl Strategy<Value = Area> {
    let extent = |size: u16| prop_oneof![8 => 0..=size + 1, 1 => Just(u16::MAX)];
    (
        prop_oneof![4 => 0..=width / 2, 1 => extent(width)],
        prop_oneof![4 => 0..rows, 1 => extent(rows)],
        extent(width),
        extent(rows),
    )
        .prop_map(|(x, row, width, rows)| Area::new(x, row, width, rows))
}

/// Draws every widget at every step.
fn exercise(
    surface: &mut dyn Surface<Error = Infallible>,
    area: Area,
    text: &str,
    (mut now, steps): (u32, Vec<Step>),
) {
    let (menu, mut settings) =
        (Menu::new(ITEMS).wrapping().with_timeout_ms(1900), Settings::default());
    let mut menu = if now % 3 == 0 { menu.with_titles("Menu").with_back_row("Back") } else { menu };
    if now % 4 == 0 {
        menu = menu.stacked();
    }
    let mut popup = Popup::new(500);
    let pace = (now >> 8) as u16 % 300;
    let mut marquees = [
        Marquee::new(text).with_ms_per_cell(pace),
        Marquee::new(text).bouncing().with_pause_ms(pace % 2),
    ];
    let mut spectrum = Spectrum::<7>::new();
    let mut text_box = TextBox::new(text).with_page_ms(pace.into());
    for (command, elapsed, data) in steps {
        now = now.wrapping_add(elapsed);
        (settings.tracks, settings.locked) = data.unwrap_or((settings.tracks, settings.locked));
        while menu.tick(&mut settings, now).is_some() {}
        menu.handle(command, &mut settings, now);
        assert!(
            (-12..=12).contains(&settings.bass) && settings.bass % 2 == 0 && settings.hour < 24
        );
        assert!(menu.position(&settings).is_none_or(|(place, count)| place < count));

        let align = [Align::Left, Align::Center, Align::Right][now as usize % 3];
        let label = Label::new(text).aligned(align).with_ink(if now % 2 == 0 {
            Ink::Inverse
        } else {
            Ink::Normal
        });
        spectrum.set_levels(std::array::from_fn(|band| (now >> band) as u8), now);
        let Ok(()) =
            if now % 5 == 0 { label.with_icon(&icons::NOTE) } else { label }.draw(surface, area);
        let Ok(()) = LevelBar::new(now as u16, elapsed as u16).draw(surface, area);
        let Ok(()) = BalanceBar::new(now as i16, elapsed as u8).draw(surface, area);
        let cut = text.char_indices().nth(elapsed as usize % 40).map_or(0, |(at, _)| at);
        let Ok(()) = Row::new(label, &text[cut..]).draw(surface, area);
        if data.is_some() {
            popup.show(text, now);
            marquees.iter_mut().for_each(|marquee| marquee.update_text(&text[cut..]));
        }
        if let Command::Turn(turn) = command {
            text_box.turn(turn);
        }
        let wakes = [
            text_box.draw(surface, area, now),
            popup.draw(surface, area, now),
            spectrum.draw(surface, area, now),
            marquees[0].draw(surface, area, now),
            marquees[1].draw(surface, area, now),
            menu.draw(surface, area, &mut settings, now),
        ];
        assert!(
            wakes.iter().all(|wake| wake.unwrap().ms() != Some(0)),
            "a widget would keep the firmware awake"
        );
    }
}

fn is_inside(area: Area, x: usize, row: usize) -> bool {
    (0..area.width().into()).contains(&x.wrapping_sub(area.x().into()))
        && (0..area.rows().into()).contains(&row.wrapping_sub(area.top().into()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn on_pixels(width in 0..90u32, height in 0..40u32, font in 0..4usize, ground: bool, area in area(90, 3), text in text(), session in session()) {
        let proportional = (FontRenderer::new::<fonts::u8g2_font_helvR08_tf>(), Font5x8);
        let font = [&FONT_4X6 as &dyn Font, &FONT_10X20, &Font5x8, &proportional][font];
        let mut canvas = Canvas::new(width, height, ground);
        let mut surface = PixelSurface::new(&mut canvas, font);
        let rows = usize::from(surface.area().rows().max(1));
        let row_height = height as usize / rows;
        exercise(&mut surface, area, &text, session);
        let picture = canvas.picture();
        for (x, y) in (0..width as usize).flat_map(|x| (0..height as usize).map(move |y| (x, y))) {
            prop_assert!(is_inside(area, x, (y / row_height).min(rows - 1)) || picture.is_lit(x, y) == ground);
        }
    }

    #[test]
    fn on_characters(area in area(20, 4), text in text(), session in session()) {
        let mut display = Ml9040::<_, 20, 4>::new(());
        display.clear(BinaryColor::On).unwrap();
        exercise(&mut display, area, &text, session);
        for point in display.bounding_box().points() {
            prop_assert!(is_inside(area, point.x as usize / 5, point.y as usize / 8) || display.pixel(point) == Some(BinaryColor::On));
        }
    }

    #[test]
    fn on_segments(count in 0..9u16, marks: u16, area in area(8, 1), text in text(), session in session()) {
        // Each cell has four SEGs to itself, with a point and a colon where `marks` says so.
        let bits: Vec<Vec<Bit>> = (0..count).map(|cell| (0..16).map(|bit| Bit::new(bit as u8 % 4 + 1, 4 * cell + bit / 4 + 1)).collect()).collect();
        let cell = |(index, bits): (usize, &'_ Vec<Bit>)| {
            let mark = |mark: usize| if marks >> (2 * index + mark) & 1 != 0 { bits[14 + mark] } else { Bit::NONE };
            (if index == 2 { (&CellKind::SEVEN, 7) } else { (&CellKind::FOURTEEN, 14) }, mark(0), mark(1))
        };
        let cells: Vec<Cell<'_>> = bits.iter().enumerate().map(cell).zip(&bits)
            .map(|(((kind, strokes), point, colon), bits)| Cell::new(kind, Rectangle::zero(), &bits[..strokes]).with_point(point).with_colon(colon))
            .collect();
        let mut display = Ml9489::new(());
        display.set_all_bits(true);
        exercise(&mut display.field(&Field::new(&cells)), area, &text, session);
        for (x, bits) in bits.iter().enumerate() {
            prop_assert!(is_inside(area, x, 0) || bits.iter().all(|&bit| display.bit(bit) == Ok(true)));
        }
    }

    #[test]
    fn any_scale_keeps_its_value_in_range(a: i32, b in prop_oneof![any::<i32>(), Just(i32::MAX)], low: bool, step: u16, wraps: bool, value: i32, steps in steps(), decimals: u8) {
        let a = if low { i32::MIN } else { a };
        let scale = Scale::new(a..=b).step(step).decimals(decimals);
        let scale = if wraps { scale.wrapping() } else { scale };
        let turned = scale.turned(value, Turn::new(steps));
        prop_assert!((a.min(b)..=a.max(b)).contains(&turned));
        prop_assert_eq!(scale.write(turned, &mut TextBuffer::new()).as_str().replace('.', "").parse(), Ok(turned));
    }

    #[test]
    fn any_scans_give_presses_and_releases_in_turn(scans in prop::collection::vec((0..6u8, any::<u8>(), any::<i8>(), prop_oneof![0..40u32, any::<u32>()], any::<bool>()), 0..80)) {
        let (mut keypad, mut down, mut now) = (Keypad::matrix(&[[0, 1, 2], [3, 4, 5], [6, 7, 8usize]]), [false; 9], 0u32);
        let mut unreported = 0;
        for (row, columns, steps, elapsed, drain) in scans {
            now = now.wrapping_add(elapsed);
            let _ = keypad.tick(now);
            let _ = (keypad.scan(Keys::NONE.with_row(row, columns).with_row(0, columns >> 5), now), keypad.turn(steps, now));
            unreported += i32::from(steps);
            for event in std::iter::from_fn(|| drain.then(|| keypad.next_event()).flatten()) {
                match event {
                    Event::Press(key) | Event::Release(key) => prop_assert!(std::mem::replace(&mut down[key], event == Event::Press(key)) != down[key]),
                    Event::Click(key) | Event::LongPress(key) | Event::Repeat(key) => prop_assert!(down[key]),
                    Event::Turn(turn) => unreported -= i32::from(turn.steps()),
                    _ => {}
                }
            }
            prop_assert!(!drain || unreported == 0);
        }
    }
}

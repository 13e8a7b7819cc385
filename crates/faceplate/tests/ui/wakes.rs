//! Drawn only when its `Wake` asks and after each input, a widget shows what it would if it were drawn
//! every millisecond.

use std::convert::Infallible;

use faceplate::Wake;
use faceplate::input::Command::*;
use faceplate::input::Turn;
use faceplate::surface::{Area, PixelSurface, Surface};
use faceplate::text::{ProportionalFont, TextBuffer};
use faceplate::widgets::*;

use crate::menu::{ITEMS, Settings};
use crate::support::{Canvas, turn};

type Any<'a> = &'a mut dyn Surface<Error = Infallible>;

const LONG: &str = "The road is closed at the bridge";
/// Not a multiple of any widget's times, and long enough for them to move between two inputs.
const INPUT_EVERY_MS: u32 = 2777;
const INPUTS: u32 = 6;

/// `input` gets the number of the input and the time.
fn check<W>(
    new: impl Fn() -> W,
    input: impl Fn(&mut W, usize, u32),
    draw: impl Fn(&mut W, Any<'_>, Area, u32) -> Result<Wake, Infallible>,
) {
    for (width, height) in [(26, 8), (36, 16)] {
        let frame = |widget: &mut W, canvas: &mut Canvas, now| {
            let mut surface = PixelSurface::new(canvas, ProportionalFont);
            let area = surface.area();
            surface.erase(area, Default::default()).unwrap();
            draw(widget, &mut surface, area, now).unwrap()
        };
        let [mut eager, mut lazy] = [(); 2].map(|()| (new(), Canvas::new(width, height, false)));
        let mut due_at = 0;
        for ms in 0..INPUTS * INPUT_EVERY_MS {
            let now = ms.wrapping_sub(7001);
            if ms % INPUT_EVERY_MS == 0 {
                input(&mut eager.0, (ms / INPUT_EVERY_MS) as usize, now);
                input(&mut lazy.0, (ms / INPUT_EVERY_MS) as usize, now);
                due_at = ms;
            }
            frame(&mut eager.0, &mut eager.1, now);
            if ms == due_at {
                let wake = frame(&mut lazy.0, &mut lazy.1, now);
                due_at = ms.saturating_add(wake.ms().unwrap_or(u32::MAX));
            }
            assert!(lazy.1 == eager.1, "{ms} ms:\n{}\n{}", lazy.1.picture(), eager.1.picture());
        }
    }
}

#[test]
fn marquees() {
    let texts = ["Nova FM", "Nova FM", "Nova FM 98", "Nova FM 98", "Nova", LONG];
    for marquee in [Marquee::new(""), Marquee::new("").bouncing().with_pause_ms(300)] {
        check(
            || marquee.clone(),
            |marquee, input, _| marquee.update_text(texts[input]),
            |marquee, surface, area, now| marquee.draw(surface, area, now),
        );
    }
}

#[test]
fn text_boxes() {
    check(
        || TextBox::new(LONG).with_page_ms(1000),
        |text, input, _| text.turn(Turn::new(input as i16 % 3 - 1)),
        |text, surface, area, now| text.draw(surface, area, now),
    );
}

#[test]
fn popups_and_overlays() {
    let texts = [Some("Hi"), Some("No USB stick in"), None, None, Some("No USB stick in"), None];
    check(
        || Popup::new(2000),
        |popup, input, now| texts[input].into_iter().for_each(|text| popup.show(text, now)),
        |popup, surface, area, now| popup.draw(surface, area, now),
    );
    check(
        || Overlay::new(2000),
        |overlay, input, now| overlay.show(input as u16, now),
        |overlay, surface, area, now| {
            if let Some(&level) = overlay.current(now) {
                LevelBar::new(level, 6).draw(surface, area)?;
            }
            Ok(overlay.wake(now))
        },
    );
}

#[test]
fn spectrums() {
    check(
        Spectrum::new,
        |spectrum, input, now| spectrum.set_levels([[255, 90], [0, 90], [200, 10]][input % 3], now),
        |spectrum, surface, area, now| spectrum.draw(surface, area, now),
    );
}

#[test]
fn menus() {
    const ASKS: &[Item<Settings, crate::menu::Event>] =
        &[Item::confirmed_action("Reset", LONG, crate::menu::Event::Reset)];
    // A title, a toggle that takes turns with its label, and a value that blinks.
    let commands = [Select, Select, turn(1), Select, turn(-3), Back];
    let menus: [fn() -> Menu<_, _>; 3] = [
        || Menu::new(ITEMS).with_titles("Menu"),
        || Menu::new(ITEMS).stacked(),
        || Menu::new(ASKS),
    ];
    for menu in menus {
        check(
            || (menu(), Settings::default()),
            |(menu, settings), input, now| _ = menu.handle(commands[input], settings, now),
            |(menu, settings), surface, area, now| menu.draw(surface, area, settings, now),
        );
    }
}

struct Album;

impl Folders for Album {
    fn len(&mut self, _: &[usize]) -> usize {
        3
    }

    fn node<'a>(&'a mut self, _: &[usize], _: usize, _: &'a mut TextBuffer) -> Node<'a> {
        Node::folder("Night Drive")
    }

    fn title<'a>(&'a mut self, _: &[usize], _: &'a mut TextBuffer) -> Option<&'a str> {
        Some("USB")
    }
}

#[test]
fn browsers() {
    check(
        Browser::new,
        |browser, input, now| _ = browser.handle([Select, turn(1)][input % 2], &mut Album, now),
        |browser, surface, area, now| browser.draw(surface, area, &mut Album, now),
    );
}

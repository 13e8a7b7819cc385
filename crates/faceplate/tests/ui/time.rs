//! A time that is a little older than the last one is no reason to expire.

use faceplate::Wake;
use faceplate::input::{Command, Event, Keypad, Keys};
use faceplate::widgets::{Marquee, Menu, Overlay, Popup, Spectrum};

use crate::menu::{ITEMS, Settings};
use crate::support::{on_cells, on_pixels};

/// A time, and one before it.
const PAIRS: [(u32, u32); 3] = [(1001, 1000), (0, u32::MAX), (90_000, 40_000)];

#[test]
fn for_menus_overlays_and_popups() {
    for (now, older) in PAIRS {
        let (mut menu, mut settings) = (Menu::new(ITEMS).with_timeout_ms(500), Settings::default());
        menu.handle(Command::Select, &mut settings, now);
        assert_eq!((menu.tick(&mut settings, older), menu.place().path()), (None, &[0][..]));

        let (mut overlay, mut popup) = (Overlay::new(500), Popup::new(500));
        overlay.show(1, now);
        popup.show("a", now);
        assert_eq!(overlay.current(older), Some(&1));
        on_cells::<8, 1, _>(|surface, area| {
            assert_eq!(popup.draw(surface, area, older), Ok(Wake::after(500)))
        });
    }
}

#[test]
fn for_marquees_and_peaks() {
    for (now, older) in PAIRS {
        let (mut marquee, mut spectrum) = (Marquee::new("abcdefgh"), Spectrum::new());
        spectrum.set_levels([255], now);
        spectrum.set_levels([0], now);
        let mut at = |now| {
            on_pixels(20, 16, |surface, area| {
                (marquee.draw(surface, area.row(0), now), spectrum.draw(surface, area.row(1), now))
            })
        };
        assert_eq!(at(now), at(older));
    }
}

#[test]
fn for_keys() {
    for (now, older) in PAIRS {
        let mut keypad = Keypad::pins(&['a']);
        keypad.scan(Keys::from_pins([true]), now).unwrap();
        keypad.tick(older).unwrap();
        assert_eq!(keypad.next_event(), None);
        keypad.tick(now + 20).unwrap();
        keypad.tick(older.wrapping_add(20)).unwrap();
        assert_eq!([keypad.next_event(), keypad.next_event()], [Some(Event::Press('a')), None]);
    }
}

#[test]
fn weeks_without_a_call_are_not_taken_for_an_older_time() {
    let mut overlay = Overlay::new(500);
    overlay.show(1, 0);
    assert_eq!(overlay.current(40 * 24 * 3_600_000), None);
}

//! Settings that come from outside, such as an erased EEPROM.

use faceplate::input::Command::*;
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Item, Menu, Scale};

use crate::support::{Bench, turn};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Stored {
    volume: u8,
    limit: u8,
    bass: i8,
    time: u16,
    loud: bool,
}

const ERASED: Stored = Stored { volume: 255, limit: 255, bass: -128, time: 65535, loud: false };

type Entry = Item<Stored, ()>;

const ITEMS: &[Entry] = &[
    Entry::setting(
        "Vol",
        |s| s.volume.into(),
        |s, volume| s.volume = volume as u8,
        |s| Scale::new(0..=s.limit.into()),
    ),
    Entry::submenu(
        "Setup",
        &[
            Entry::number("Limit", |s| &mut s.limit, &Scale::new(0..=30)).emits(()),
            Entry::number("Time", |s| &mut s.time, &Scale::time(24)),
            Entry::number("Bass", |s| &mut s.bass, &Scale::new(-7..=7).wrapping())
                .shown_if(|_| false),
            Entry::toggle("Loud", |s| &mut s.loud),
        ],
    ),
];

#[test]
fn editing_starts_from_the_nearest_valid_value() {
    let mut bench = Bench::with(Menu::new(ITEMS), ERASED);
    bench.go_to(&["Setup", "Limit"]);
    assert_eq!((bench.send(&[Select]), bench.settings), (vec![], ERASED));
    assert_eq!(bench.cells::<12, 1>(), ["Limit   [30]"]);
    assert_eq!((bench.send(&[Select]), bench.settings.limit), (vec![Confirmed(())], 30));
    bench.send(&[turn(1), Select]);
    assert_eq!(bench.cells::<12, 1>(), ["Time [23]:59"]);
}

#[test]
fn one_call_mends_hidden_settings_and_those_that_follow_a_later_one() {
    let (menu, mut settings) = (Menu::new(ITEMS), ERASED);
    assert!(menu.bring_into_range(&mut settings));
    let mended = Stored { volume: 30, limit: 30, bass: -7, time: 23 * 60 + 59, loud: false };
    assert_eq!(settings, mended);
    assert_eq!((menu.bring_into_range(&mut settings), settings), (false, mended));
}

#[test]
fn an_item_with_no_event_still_reports_that_it_was_confirmed() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.go_to(&["Setup", "Time"]);
    assert_eq!(bench.send(&[Select, turn(1), Back]), []);
    assert_eq!(bench.send(&[Select, turn(1), Select, Select]), [Changed]);
    assert_eq!(bench.send(&[turn(1), Select]), [Changed]);
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Iron {
    degrees: u16,
    unit: char,
}

#[test]
fn a_value_that_two_items_share_is_mended_for_the_one_that_shows_it() {
    type Entry = Item<Iron, ()>;
    const CELSIUS: Entry = Entry::number("°C", |s| &mut s.degrees, &Scale::new(100..=450));
    const FAHRENHEIT: Entry = Entry::number("°F", |s| &mut s.degrees, &Scale::new(212..=842));
    const HIDDEN: &[Entry] =
        &[FAHRENHEIT.shown_if(|s| s.unit == 'F'), CELSIUS.shown_if(|s| s.unit == 'C')];
    const ON_PAGES: &[Entry] = &[
        Entry::submenu("C", &[CELSIUS]).enabled_if(|s| s.unit == 'C'),
        Entry::submenu("F", &[FAHRENHEIT]).shown_if(|s| s.unit == 'F'),
    ];
    for items in [HIDDEN, ON_PAGES] {
        let mended = |unit| {
            [50, 150, 800, 65535].map(|degrees| {
                let mut iron = Iron { degrees, unit };
                assert_eq!(Menu::new(items).bring_into_range(&mut iron), iron.degrees != degrees);
                iron.degrees
            })
        };
        assert_eq!(mended('C'), [100, 150, 450, 450]);
        assert_eq!(mended('F'), [212, 212, 800, 842]);
        assert_eq!(mended('?')[1..3], [150, 800]);
    }
}

#[test]
fn confirming_sees_what_has_changed_since_the_last_call() {
    let mut bench = Bench::with(Menu::new(ITEMS), Stored { limit: 9, ..Stored::default() });
    bench.send(&[Select, turn(4)]);
    bench.settings.limit = 1;
    assert_eq!((bench.cells::<8, 1>().remove(0), bench.menu.confirm()), ("Vol  [1]".into(), None));
    assert_eq!((bench.send(&[Confirm]), bench.settings.volume), (vec![Changed], 1));
    assert_eq!(bench.send(&[Confirm]), []);
}

//! Values with parts: digits, dates and names, and an editor from outside the crate.

use faceplate::input::Command::*;
use faceplate::input::Turn;
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Date, Editor, Item, Menu, Name, Scale, ValueText};
use proptest::prelude::*;

use crate::support::{Bench, seeded, turn};

#[derive(Default)]
struct Phone {
    code: u16,
    date: Date,
    name: Name<16>,
    town: [char; 6],
    levels: Vec<i32>,
}

/// As many parts as there are levels.
struct Levels;

impl Editor<Phone> for Levels {
    fn parts(&self, phone: &mut Phone) -> usize {
        phone.levels.len()
    }

    fn get(&self, phone: &mut Phone, part: usize) -> i32 {
        phone.levels[part]
    }

    fn set(&self, phone: &mut Phone, part: usize, level: i32) {
        phone.levels[part] = level;
    }

    fn turned(&self, phone: &mut Phone, part: usize, turn: Turn, _: i32) -> i32 {
        Scale::new(0..=9).turned(phone.levels[part], turn)
    }

    fn write(&self, phone: &mut Phone, text: &mut ValueText<'_, Phone>) {
        for (part, &level) in phone.levels.iter().enumerate() {
            text.plain().push(if part > 0 { "-" } else { "" });
            text.part(part).number(level);
        }
    }
}

type Entry = Item<Phone, ()>;

const ITEMS: &[Entry] = &[
    Entry::digits::<4>("No", |s| &mut s.code),
    Entry::digits::<4>("PIN", |s| &mut s.code).masked().emits(()),
    Entry::date("EU", |s| &mut s.date, "DD.MM.YYYY", 2000..=2100),
    Entry::date("US", |s| &mut s.date, "M/D/YY", 2000..=2100),
    Entry::date("ISO", |s| &mut s.date, "YYYY-MM-DD", 2000..=2100),
    Entry::name("Name", |s| &mut s.name),
    Entry::name("Tag", |s| &mut s.name).with_characters(" aäb"),
    Entry::name("Town", |s| &mut s.town).with_characters(" aäb"),
    Entry::editor("EQ", &Levels).emits(()),
    Entry::digits::<5>("Port", |s| &mut s.code),
    Entry::date("A", |s| &mut s.date, "dd.mm.yyyy", 2000..=2100),
    Entry::date("B", |s| &mut s.date, "dd.MM.yy", 2000..=2100),
    Entry::date("C", |s| &mut s.date, "D de M", 2000..=2100),
];

fn editing(label: &str, settings: Phone) -> Bench<Phone, ()> {
    let mut bench = Bench::with(Menu::new(ITEMS).with_timeout_ms(5000), settings);
    bench.go_to(&[label]);
    bench.send(&[Select]);
    bench
}

fn on(year: u16, month: u8, day: u8) -> Phone {
    Phone { date: Date::new(year, month, day).unwrap(), ..Phone::default() }
}

#[test]
fn an_editor_from_outside_gets_marks_previews_cancel_and_the_time_out() {
    let mut bench = editing("EQ", Phone { levels: vec![1, 2, 3], ..Phone::default() });
    assert_eq!(bench.send(&[turn(1), Select, turn(9), turn(1)]), [Previewed(()); 2]);
    assert_eq!(bench.cells::<12, 1>(), ["EQ   2-[9]-3"]);
    assert_eq!(bench.blinking(8), ["EQ 2-9-3", "EQ 2-_-3"]);
    assert_eq!(
        (bench.wait(5000), &bench.settings.levels[..]),
        (vec![Cancelled(()), Closed], &[1, 2, 3][..])
    );

    bench.settings.levels = vec![0; 17];
    assert_eq!(bench.send(&[Select]), [TooManyParts]);
}

#[test]
fn each_digit_runs_round_by_itself() {
    let mut bench = editing("No", Phone { code: 909, ..Phone::default() });
    bench.send(&[turn(-1), Select, turn(1)]);
    assert_eq!(bench.cells::<10, 1>(), ["No  9[0]09"]);
    assert_eq!((bench.send(&[Select; 3]), bench.settings.code), (vec![Changed], 9009));

    bench.settings.code = 65535;
    assert_eq!(bench.cells::<10, 1>(), ["No   65535"]);
    bench.send(&[Select]);
    assert_eq!(bench.cells::<10, 1>(), ["No  [9]999"]);
}

#[test]
fn a_masked_code_shows_only_the_digit_under_the_knob() {
    let mut bench = editing("PIN", Phone::default());
    bench.send(&[turn(1), Select, turn(2)]);
    assert_eq!(bench.cells::<12, 1>(), ["PIN   *[2]**"]);
    assert_eq!(bench.blinking(8), ["PIN *2**", "PIN *_**"]);
    assert_eq!((bench.menu.confirm(), bench.settings.code), (Some(Confirmed(())), 1200));
    assert_eq!(
        (bench.menu.confirm(), bench.cells::<12, 1>()),
        (None, vec!["PIN    ****#".to_string()])
    );
}

#[test]
fn a_date_is_edited_in_the_order_of_its_pattern() {
    let second_part_turned = |label| {
        let mut bench = editing(label, on(2027, 3, 9));
        bench.send(&[Select, turn(1)]);
        bench.cells::<16, 1>().remove(0)
    };
    assert_eq!(
        ["EU", "US", "ISO"].map(second_part_turned),
        ["EU  09.[04].2027", "US     3/[10]/27", "ISO 2027-[04]-09"]
    );
}

#[test]
fn the_day_follows_the_month_and_the_year_and_survives_a_short_month() {
    let mut bench = editing("EU", on(2028, 1, 31));
    let mut after = |commands: &[_]| {
        bench.send(commands);
        format!("{:?}", bench.settings.date)
    };
    assert_eq!(after(&[Select, turn(1)]), "2028-02-29");
    assert_eq!(after(&[turn(1)]), "2028-03-31");
    assert_eq!(after(&[turn(-1), Select, turn(30), turn(99)]), "2100-02-28");
    assert_eq!(after(&[Back, Back, turn(1)]), "2100-02-01");
    assert_eq!(after(&[Back]), "2028-01-31");

    let mut old = on(1996, 2, 29);
    assert!(Menu::new(ITEMS).bring_into_range(&mut old));
    assert_eq!(Some(old.date), Date::new(2000, 2, 29));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_date_always_exists(
        label in prop::sample::select(&["EU", "US", "ISO"][..]),
        commands in prop::collection::vec(prop_oneof![3 => (-13..14i16).prop_map(turn), 2 => Just(Select), 1 => Just(Back)], 0..40),
    ) {
        let mut bench = editing(label, on(2028, 1, 31));
        for command in commands {
            bench.send(&[command]);
            let date = bench.settings.date;
            let february = if date.year().is_multiple_of(4) && date.year() != 2100 { 29 } else { 28 };
            let days = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][usize::from(date.month()) - 1];
            prop_assert!((1..=days).contains(&date.day()) && (2000..=2100).contains(&date.year()));
        }
    }
}

fn named(name: &str) -> Phone {
    Phone { name: Name::new(name).unwrap(), ..Phone::default() }
}

#[test]
fn a_letter_that_the_knob_does_not_offer_can_be_turned_back_to() {
    for (name, steps) in [("iPhone", 1), ("iPhone", -1), ("#1", 5), ("#1", -50)] {
        let mut bench = editing("Name", named(name));
        bench.send(&[turn(steps)]);
        assert_ne!(bench.settings.name.as_str(), name);
        bench.send(&[turn(-steps)]);
        assert_eq!(bench.settings.name.as_str(), name);
    }
}

#[test]
fn a_name_ends_at_the_second_space_after_it() {
    let mut bench = editing("Name", named("My car"));
    assert_eq!(bench.send(&[Select; 7]), []);
    assert_eq!(bench.cells::<16, 1>(), ["Name  My car [ ]"]);
    assert_eq!(bench.send(&[turn(1), Select, Select]), []);
    assert_eq!((bench.send(&[Select]), bench.settings.name.as_str()), (vec![Changed], "My car A"));
}

#[test]
fn a_program_gives_the_characters() {
    let typed = [turn(2), Select, turn(-1), Select, turn(1)];
    let mut bench = editing("Town", Phone::default());
    bench.send(&typed);
    assert_eq!(bench.settings.town, ['ä', 'b', 'a', '\0', '\0', '\0']);
    bench.send(&[Back; 3]);
    assert_eq!(bench.settings.town, ['\0'; 6]);

    let mut bench = editing("Tag", Phone::default());
    bench.send(&typed);
    assert_eq!(bench.settings.name.as_str(), "bba");
}

#[test]
fn no_digit_of_a_stored_code_is_ever_shown() {
    let mut bench = editing("PIN", Phone { code: 4711, ..Phone::default() });
    assert_eq!(bench.cells::<12, 1>(), ["PIN   [0]***"]);
    assert_eq!((bench.menu.confirm(), bench.settings.code), (None, 4711));
    bench.settings.code = 5822;
    bench.send(&[Select]);
    assert_eq!(bench.cells::<12, 1>(), ["PIN   *[0]**"]);
    assert_eq!(
        (bench.send(&[turn(3), Confirm]).pop(), bench.settings.code),
        (Some(Confirmed(())), 300)
    );
}

#[test]
fn a_digit_runs_only_as_far_as_the_type_has_room() {
    let mut bench = editing("Port", Phone { code: 8080, ..Phone::default() });
    bench.send(&[turn(-1)]);
    assert_eq!(
        (bench.cells::<12, 1>().remove(0), bench.settings.code),
        ("Port [6]5080".into(), 65080)
    );
    bench.send(&[turn(1)]);
    assert_eq!(bench.settings.code, 8080);
}

#[test]
fn every_day_can_be_reached_without_going_back() {
    let mut bench = editing("EU", on(2027, 4, 15));
    bench.send(&[turn(16)]);
    assert_eq!(bench.cells::<16, 1>(), ["EU  [31].04.2027"]);
    bench.send(&[Select]);
    assert_eq!(bench.cells::<16, 1>(), ["EU  30.[04].2027"]);
    bench.send(&[turn(1), Confirm]);
    assert_eq!(Some(bench.settings.date), Date::new(2027, 5, 31));

    let mut bench = editing("US", on(2027, 2, 28));
    bench.send(&[Select, turn(1), Select, turn(1), Select]);
    assert_eq!(Some(bench.settings.date), Date::new(2028, 2, 29));
    let mut bench = editing("ISO", on(2027, 2, 28));
    bench.send(&[Select, Select, turn(1), Select]);
    assert_eq!(Some(bench.settings.date), Date::new(2027, 2, 1));
}

#[test]
fn equal_dates_edit_alike() {
    let mut bench = editing("EU", on(2027, 1, 31));
    bench.send(&[Select, turn(1), Confirm, Select, Select, turn(1)]);
    assert_eq!(Some(bench.settings.date), Date::new(2027, 3, 28));
}

#[test]
fn a_pattern_may_have_small_letters() {
    let month_turned = |label| {
        let mut bench = editing(label, on(2027, 3, 9));
        bench.send(&[Select, turn(1)]);
        bench.cells::<16, 1>().remove(0)
    };
    assert_eq!(
        ["A", "B", "C"].map(month_turned),
        ["A   09.[04].2027", "B     09.[04].27", "C       9 de [4]"]
    );
}

#[test]
fn an_editor_is_not_asked_about_a_part_that_has_gone() {
    let mut bench = editing("EQ", Phone { levels: vec![1, 2, 3], ..Phone::default() });
    bench.send(&[turn(1), Select, Select, turn(1)]);
    bench.settings.levels.truncate(2);
    assert_eq!(bench.send(&[turn(1), Back, Back, Back]), [Cancelled(())]);
    assert_eq!(bench.settings.levels, [1, 2]);
}

#[test]
fn a_turn_leaves_the_other_parts_alone_after_most_have_gone() {
    let levels = vec![1, 1, 1, 0, 0, 0, 0, 0, 7, 7, 7, 7];
    let mut bench = editing("EQ", Phone { levels, ..Phone::default() });
    bench.settings.levels.truncate(3);
    bench.send(&[turn(1)]);
    assert_eq!(bench.settings.levels, [2, 1, 1]);
}

#[test]
fn the_edited_part_is_in_sight_however_many_bytes_come_before_it() {
    const KANA: &[Item<[char; 16], ()>] = &[Item::name("Name", |name| name)];
    let name = std::array::from_fn(|index| char::from_u32('ｱ' as u32 + index as u32).unwrap());
    let mut bench = Bench::with(Menu::new(KANA), name);
    for letter in name {
        bench.send(&[Select]);
        for shown in [bench.cells::<12, 1>(), bench.cells::<20, 1>()].concat() {
            assert!(shown.contains(&format!("[{letter}]")), "{shown}");
        }
    }
    assert_eq!(bench.cells::<12, 1>(), ["Name   #ｿ[ﾀ]"]);
}

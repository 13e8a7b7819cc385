//! A menu never spoils a setting. For each kind of editor, this tries every sequence of commands,
//! time-outs and changes from outside that follows the opening of an item.

use faceplate::input::{Command, Turn};
use faceplate::widgets::{Choice, Date, Editor, Item, Menu, MenuEvent, Scale, ValueText};

const LENGTH: usize = 6;
const TIMEOUT_MS: u32 = 100_000;

/// A value as the user thinks of it, part by part.
type Parts = [i32; 3];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Source(i32);

impl Choice for Source {
    const OPTIONS: &[(Self, &str)] = &[(Self(0), "FM"), (Self(1), "AM"), (Self(2), "Aux")];
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Radio {
    number: u16,
    source: Source,
    date: Date,
    name: [char; 2],
    levels: Parts,
    is_narrow: bool,
    is_locked: bool,
}

impl Radio {
    fn most(&self) -> i32 {
        if self.is_narrow { 1 } else { 4 }
    }
}

/// Three levels that rise from left to right. Each can push those before it down.
struct Rising {
    /// Whether the number of every part is the whole value.
    is_packed: bool,
}

impl Editor<Radio> for Rising {
    fn parts(&self, _: &mut Radio) -> usize {
        3
    }

    fn get(&self, radio: &mut Radio, part: usize) -> i32 {
        let [a, b, c] = radio.levels;
        if self.is_packed { 100 * a + 10 * b + c } else { radio.levels[part] }
    }

    fn set(&self, radio: &mut Radio, part: usize, number: i32) {
        if self.is_packed {
            radio.levels = [number / 100, number / 10 % 10, number % 10];
        } else {
            radio.levels[part] = number;
        }
    }

    fn turned(&self, radio: &mut Radio, part: usize, turn: Turn, _: i32) -> i32 {
        let mut turned = *radio;
        let most = radio.levels.get(part + 1).copied().unwrap_or(radio.most());
        turned.levels[part] = Scale::new(0..=most).turned(radio.levels[part], turn);
        self.get(&mut turned, part)
    }

    fn write(&self, _: &mut Radio, _: &mut ValueText<'_, Radio>) {}
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Command(Command),
    /// With the menu's `confirm`, after a `tick`.
    Confirm,
    TimeOut,
    /// The program sets a part.
    Set(usize, i32),
    /// The program's clock moves on, and the menu sees it.
    Minute,
    Narrow,
    Lock,
    BringIntoRange,
}

const FOR_ALL: [Step; 8] = [
    Step::Command(Command::NEXT),
    Step::Command(Command::PREVIOUS),
    Step::Command(Command::Select),
    Step::Command(Command::Back),
    Step::Confirm,
    Step::TimeOut,
    Step::Lock,
    Step::BringIntoRange,
];

#[derive(Clone, Copy)]
struct Subject {
    item: fn() -> Item<Radio, ()>,
    read: fn(&Radio) -> Parts,
    write: fn(&mut Radio, Parts),
    is_valid: fn(&Radio) -> bool,
    /// Whether a turn of the first part may change the second.
    may_change: fn(usize, usize) -> bool,
    /// Whether the first turn replaces the whole value.
    is_masked: bool,
    /// Whether turning back brings back the parts that were pushed aside.
    returns_whole: bool,
}

const NUMBER: Subject = Subject {
    item: || Item::number("", |r: &mut Radio| &mut r.number, &const { Scale::new(0..=4) }),
    read: |r| [r.number.into(), 0, 0],
    write: |r, [number, ..]| r.number = number as u16,
    is_valid: |r| r.number <= 4,
    may_change: |turned, other| turned == other,
    is_masked: false,
    returns_whole: true,
};

struct Run<'a> {
    subject: &'a Subject,
    menu: Menu<Radio, ()>,
    radio: Radio,
    /// The settings as they would be had the knob not been touched.
    untouched: Radio,
    seen: Parts,
    now: u32,
    part: usize,
    has_turned: bool,
    /// Whether the knob was the last to write the value.
    holds_the_entry: bool,
    /// The last turns that changed the value, each with what it was before.
    way_back: Vec<(Command, Parts)>,
}

fn ensure(holds: bool, rule: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(rule) }
}

impl Run<'_> {
    fn parts(&self) -> Parts {
        (self.subject.read)(&self.radio)
    }

    /// Returns whether the edit goes on.
    fn take(&mut self, step: Step) -> Result<bool, &'static str> {
        let Subject { read, write, is_valid, .. } = *self.subject;
        let (before, was_valid) = (self.parts(), is_valid(&self.radio));
        self.now += if let Step::TimeOut = step { TIMEOUT_MS } else { 1000 };
        let is_seen =
            !matches!(step, Step::Set(..) | Step::Narrow | Step::Lock | Step::BringIntoRange);
        if is_seen {
            // What the program has changed since the menu last looked is its own.
            let kept = read(&self.untouched);
            let parts =
                [0, 1, 2].map(|i| if before[i] == self.seen[i] { kept[i] } else { before[i] });
            write(&mut self.untouched, parts);
        }
        let mut event = None;
        match step {
            Step::Command(command) => event = self.menu.handle(command, &mut self.radio, self.now),
            Step::TimeOut => event = self.menu.tick(&mut self.radio, self.now),
            Step::Confirm => {
                event = self.menu.tick(&mut self.radio, self.now).or_else(|| self.menu.confirm())
            }
            Step::Set(part, number) => {
                let mut parts = before;
                parts[part] = number;
                self.holds_the_entry = false;
                write(&mut self.radio, parts);
            }
            Step::Minute => {
                self.radio.number = (self.radio.number + 1) % 1440;
                self.untouched.number = (self.untouched.number + 1) % 1440;
                self.menu.tick(&mut self.radio, self.now);
            }
            Step::Narrow => (self.radio.is_narrow, self.untouched.is_narrow) = (true, true),
            Step::Lock => self.radio.is_locked = true,
            Step::BringIntoRange => {
                self.menu.bring_into_range(&mut self.radio);
                ensure(!was_valid || self.parts() == before, "a valid value was changed")?;
                ensure(is_valid(&self.radio), "a value was left out of range")?;
            }
        }
        let after = self.parts();
        if is_seen {
            self.seen = after;
        }

        if let Some(MenuEvent::Confirmed(())) = event {
            ensure(is_valid(&self.radio), "an invalid value was confirmed")?;
            ensure(!self.radio.is_locked, "a disabled item was confirmed")?;
            let is_entered = self.subject.is_masked && !self.holds_the_entry;
            ensure(!was_valid || is_entered || after == before, "confirming changed the value")?;
            return Ok(false);
        }
        if self.menu.editing().is_none() {
            let went_as_far_as_it_may =
                self.has_turned && !is_valid(&self.untouched) && is_valid(&self.radio);
            let is_undone = after == read(&self.untouched) || went_as_far_as_it_may;
            return ensure(is_undone, "cancelling did more or less than undo the knob")
                .map(|()| false);
        }
        match step {
            Step::Command(turn @ Command::Turn(_)) => self.check_turn(turn, before, was_valid)?,
            Step::Command(command) => {
                ensure(after == before, "a move between parts changed the value")?;
                self.part = if command == Command::Select { self.part + 1 } else { self.part - 1 };
                self.way_back.clear();
            }
            _ => self.way_back.clear(),
        }
        Ok(true)
    }

    fn check_turn(
        &mut self,
        turn: Command,
        before: Parts,
        was_valid: bool,
    ) -> Result<(), &'static str> {
        let after = self.parts();
        let is_first = !std::mem::replace(&mut self.holds_the_entry, true);
        self.has_turned = true;
        if !was_valid || self.subject.is_masked && is_first {
            self.way_back.clear();
            return Ok(());
        }
        let may_differ = |part| (self.subject.may_change)(self.part, part);
        ensure(
            (0..3).all(|i| after[i] == before[i] || may_differ(i)),
            "a turn changed another part",
        )?;
        if let Some((_, earlier)) = self.way_back.pop_if(|(last, _)| *last != turn) {
            let is_back = after[self.part.min(2)] == earlier[self.part.min(2)];
            ensure(
                is_back && (after == earlier || !self.subject.returns_whole),
                "turning back did not return",
            )?;
        } else if after == before {
            self.way_back.clear();
        } else {
            self.way_back.push((turn, before));
        }
        Ok(())
    }
}

/// Tries everything from each of the `starts`, with these `steps` besides those for all.
fn search(subject: Subject, starts: &[Parts], steps: &[Step]) {
    let items = Vec::leak(vec![(subject.item)().emits(()).enabled_if(|r| !r.is_locked)]);
    let steps = [&FOR_ALL, steps].concat();
    for &start in starts {
        let mut radio = Radio::default();
        (subject.write)(&mut radio, start);
        let mut open = vec![Vec::new()];
        while let Some(sequence) = open.pop() {
            let menu = Menu::new(items).with_timeout_ms(TIMEOUT_MS);
            let mut run = Run {
                subject: &subject,
                menu,
                radio,
                untouched: radio,
                seen: start,
                now: 0,
                part: 0,
                has_turned: false,
                holds_the_entry: false,
                way_back: Vec::new(),
            };
            run.menu.handle(Command::Select, &mut run.radio, 0);
            match sequence.iter().try_fold(true, |_, &step| run.take(step)) {
                Err(rule) => panic!("{rule}: from {start:?} to {:?} by {sequence:?}", run.parts()),
                Ok(true) if sequence.len() < LENGTH => {
                    open.extend(steps.iter().map(|&step| [&sequence[..], &[step]].concat()));
                }
                Ok(_) => {}
            }
        }
    }
}

#[test]
fn for_a_number() {
    search(NUMBER, &[[3, 0, 0], [255, 0, 0]], &[Step::Set(0, 1), Step::Set(0, 99)]);
}

#[test]
fn for_a_number_with_steps() {
    const STEPS: Scale = Scale::new(0..=10).step(3);
    const RING: Scale = STEPS.wrapping();
    let items = [
        || Item::number("", |r: &mut Radio| &mut r.number, &STEPS),
        || Item::number("", |r: &mut Radio| &mut r.number, &RING),
    ];
    for item in items {
        let subject = Subject { item, is_valid: |r| r.number <= 10, ..NUMBER };
        search(subject, &[[6, 0, 0]], &[Step::Set(0, 3)]);
    }
}

#[test]
fn for_a_setting_whose_range_shrinks() {
    let item = || {
        let scale = |r: &Radio| Scale::new(0..=r.most());
        Item::setting("", |r: &Radio| r.number.into(), |r, number| r.number = number as u16, scale)
    };
    let subject = Subject { item, is_valid: |r| i32::from(r.number) <= r.most(), ..NUMBER };
    search(subject, &[[0, 0, 0], [3, 0, 0]], &[Step::Narrow, Step::Set(0, 4)]);
}

#[test]
fn for_a_choice() {
    let subject = Subject {
        item: || Item::choice("", |r: &mut Radio| &mut r.source),
        read: |r| [r.source.0, 0, 0],
        write: |r, [source, ..]| r.source = Source(source),
        is_valid: |r| r.source.0 < 3,
        ..NUMBER
    };
    search(subject, &[[1, 0, 0], [7, 0, 0]], &[Step::Set(0, 2), Step::Set(0, 9)]);
}

#[test]
fn for_a_time_that_runs() {
    let subject = Subject {
        item: || Item::number("", |r: &mut Radio| &mut r.number, &const { Scale::time(24) }),
        read: |r| [(r.number / 60).into(), (r.number % 60).into(), 0],
        write: |r, [hours, minutes, _]| r.number = (60 * hours + minutes) as u16,
        is_valid: |r| r.number < 1440,
        ..NUMBER
    };
    search(subject, &[[7, 5, 0], [23, 59, 0]], &[Step::Minute]);
    let item =
        || Item::number("", |r: &mut Radio| &mut r.number, &const { Scale::time(24).step(5) });
    search(Subject { item, ..subject }, &[[7, 5, 0]], &[Step::Set(0, 12), Step::Set(1, 35)]);
}

#[test]
fn for_digits() {
    // Five digits in a `u16`, of which the last three count as one part here.
    let subject = Subject {
        item: || Item::digits::<5>("", |r: &mut Radio| &mut r.number),
        read: |r| [r.number / 10_000, r.number / 1000 % 10, r.number % 1000].map(i32::from),
        write: |r, [a, b, c]| r.number = (10_000 * a + 1000 * b + c) as u16,
        is_valid: |_| true,
        may_change: |turned, other| other >= turned.min(2),
        ..NUMBER
    };
    search(subject, &[[0, 8, 80], [5, 9, 999]], &[]);

    let masked = Subject {
        item: || Item::digits::<2>("", |r: &mut Radio| &mut r.number).masked(),
        is_valid: |r| r.number < 100,
        may_change: |_, _| true,
        is_masked: true,
        ..NUMBER
    };
    search(masked, &[[47, 0, 0], [0, 0, 0], [65535, 0, 0]], &[Step::Set(0, 12)]);
}

#[test]
fn for_a_date() {
    let subject = Subject {
        item: || Item::date("", |r: &mut Radio| &mut r.date, "DD.MM.YYYY", 2027..=2029),
        read: |r| [r.date.day().into(), r.date.month().into(), r.date.year().into()],
        write: |r, [day, month, year]| {
            let on = |day| Date::new(year as u16, month as u8, day as u8);
            r.date = (1..=day).rev().find_map(on).unwrap();
        },
        is_valid: |r| (2027..=2029).contains(&r.date.year()),
        may_change: |turned, other| other == turned || other == 0,
        ..NUMBER
    };
    search(subject, &[[31, 1, 2028], [29, 2, 2028], [15, 4, 1999]], &[Step::Set(0, 10)]);
}

#[test]
fn for_a_name() {
    let subject = Subject {
        item: || Item::name("", |r: &mut Radio| &mut r.name),
        read: |r| [r.name[0] as i32, r.name[1] as i32, 0],
        write: |r, [a, b, _]| r.name = [a, b].map(|code| char::from(code as u8)),
        is_valid: |_| true,
        ..NUMBER
    };
    search(subject, &[['i' as i32, 0, 0]], &[Step::Set(0, 'X' as i32), Step::Set(1, '#' as i32)]);
}

const RISING: Subject = Subject {
    item: || Item::editor("", &Rising { is_packed: false }),
    read: |r| r.levels,
    write: |r, levels| r.levels = levels,
    is_valid: |r| r.levels.is_sorted() && r.levels[2] <= r.most(),
    may_change: |turned, other| other <= turned,
    ..NUMBER
};

#[test]
fn for_an_editor_whose_parts_follow_each_other() {
    search(RISING, &[[1, 2, 2], [9, 3, 9]], &[Step::Set(0, 0), Step::Narrow]);
}

#[test]
fn for_an_editor_whose_every_number_is_the_whole_value() {
    let item = || Item::editor("", &Rising { is_packed: true });
    search(Subject { item, returns_whole: false, ..RISING }, &[[1, 2, 2]], &[]);
}

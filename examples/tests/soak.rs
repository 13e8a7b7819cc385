//! The car stereo on every chip, with random keys, faults and detaching, across the wrap of the
//! millisecond counter. `SOAK_ACTIONS` and `SOAK_SEED` make it longer, or another.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use clap::ValueEnum;
use embedded_hal::delay::DelayNs;
use faceplate::bus::{Backpack, CharacterBus, ExpanderBus, Parallel};
use faceplate::character::Ml9040;
use faceplate::input::Event;
use faceplate_examples::boards;
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::rig::{Mishap, Rig};
use faceplate_sim::{CharacterModel, Upset};
use faceplate_stereo::{Button, KEY_MAP};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const ROUND_MS: u32 = 10;
/// An event comes no later than this after its cause: two scans, the debouncing, and a slow round.
const LATENCY_MS: u32 = 200;

#[derive(Clone, Debug)]
enum Action {
    Key(Button, bool),
    Turn(i8),
    Suffer(Mishap),
    /// Lets the display heal, and compares it with an undisturbed one.
    Look,
    /// With the keys up, the MCU sleeps for so many minutes.
    Sleep(u32),
}

fn actions() -> impl Strategy<Value = (Action, u32)> {
    let keys = || select(KEY_MAP.as_flattened());
    let action = prop_oneof![
        20 => keys().prop_map(|button| Action::Key(button, true)),
        20 => keys().prop_map(|button| Action::Key(button, false)),
        12 => (-7..=7i8).prop_map(Action::Turn),
        4 => (select(Upset::ALL), any::<u64>()).prop_map(|(upset, seed)| Action::Suffer(Mishap::Upset(upset, seed))),
        4 => (0..100u64).prop_map(|after| Action::Suffer(Mishap::BusFault(after))),
        3 => Just(Action::Suffer(Mishap::Detach)),
        8 => Just(Action::Suffer(Mishap::Attach)),
        2 => Just(Action::Look),
        1 => (1..3000u32).prop_map(Action::Sleep),
    ];
    (action, prop_oneof![4 => 0..150u32, 1 => 0..1000u32])
}

/// A user with one finger, who remembers what they really did.
struct User {
    chip: ChipName,
    rig: Rig,
    finger: Option<Button>,
    /// When each key was last down on a faceplate that was on, and when the knob last turned there.
    touched: Vec<(Button, u32)>,
    turned_at: Option<u32>,
    events: usize,
    looks: usize,
}

impl User {
    fn new(chip: ChipName, now: u32) -> Self {
        let rig = Rig::starting_at(chip, now).unwrap();
        Self { chip, rig, finger: None, touched: Vec::new(), turned_at: None, events: 0, looks: 0 }
    }

    fn put_finger_on(&mut self, button: Option<Button>) {
        for (&key, place) in KEY_MAP.as_flattened().iter().zip(0..) {
            self.rig.board.set_key(place / 4, place % 4, Some(key) == button);
        }
        self.finger = button;
    }

    /// Runs the firmware, and returns its events, each of which must have a cause.
    fn wait(&mut self, ms: u32) -> Vec<Event<Button>> {
        let mut all = Vec::new();
        for _ in 0..ms.div_ceil(ROUND_MS) {
            self.rig.probe.wait(Duration::from_millis(ROUND_MS.into()));
            let (chip, now) = (self.chip, self.rig.now());
            let is_recent = |at: u32| now.wrapping_sub(at) <= LATENCY_MS;
            self.touched.retain(|&(_, at)| is_recent(at));
            self.touched
                .extend(self.finger.filter(|_| self.rig.probe.is_attached()).map(|key| (key, now)));
            self.rig.step().unwrap_or_else(|error| panic!("{chip} at {now} ms: {error}"));
            for &event in &self.rig.events {
                let has_cause = match event {
                    Event::Press(key)
                    | Event::Click(key)
                    | Event::LongPress(key)
                    | Event::Repeat(key) => self.touched.iter().any(|&(touched, _)| touched == key),
                    Event::Turn(_) => self.turned_at.is_some_and(is_recent),
                    _ => true,
                };
                assert!(has_cause, "{chip} at {now} ms: nobody caused {event:?}");
            }
            all.extend(&self.rig.events);
        }
        self.events += all.len();
        all
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Key(button, down) => self.put_finger_on(down.then_some(button)),
            Action::Turn(steps) => {
                if self.rig.board.turn(steps) && self.rig.probe.is_attached() {
                    self.turned_at = Some(self.rig.now());
                }
            }
            Action::Suffer(mishap) => self.rig.suffer(mishap),
            Action::Look => {
                self.rig.suffer(Mishap::Attach);
                while !self.rig.should_be_right() {
                    self.wait(ROUND_MS);
                }
                self.look();
            }
            Action::Sleep(minutes) => {
                self.put_finger_on(None);
                self.wait(2 * LATENCY_MS);
                self.rig.probe.wait(Duration::from_secs(60) * minutes);
            }
        }
    }

    /// Returns false for a screen with more glyphs than CGRAM holds: which of them give way depends on
    /// what was shown before.
    fn compare(&mut self) -> bool {
        let (chip, rig) = (self.chip, &mut self.rig);
        let (mut undisturbed, probe) = boards::build(chip).unwrap();
        let now = rig.now();
        rig.board.show(&mut rig.stereo, now).unwrap();
        if undisturbed.show(&mut rig.stereo, now).unwrap().1.approximated() > 0 {
            return false;
        }
        assert_eq!(rig.probe.picture(), probe.picture(), "{chip} at {now} ms");
        assert_eq!(rig.board.backlight(), undisturbed.backlight(), "{chip} at {now} ms");
        true
    }

    fn look(&mut self) {
        for key in [Button::Back, Button::Source, Button::Display].repeat(3) {
            if self.compare() {
                self.looks += 1;
                return;
            }
            for finger in [Some(key), None] {
                self.put_finger_on(finger);
                self.wait(LATENCY_MS);
            }
        }
        panic!("{}: no screen is shown exactly", self.chip);
    }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect(name))
}

fn runner() -> TestRunner {
    let rng_seed = RngSeed::Fixed(setting("SOAK_SEED", 1));
    TestRunner::new(Config { rng_seed, ..Config::default() })
}

#[test]
fn the_stereo_takes_no_false_input_and_ends_right() {
    let mut runner = runner();
    for &chip in ChipName::value_variants() {
        let mut user = User::new(chip, u32::MAX - 5000);
        for _ in 0..setting("SOAK_ACTIONS", 1000) {
            let (action, then_ms) = actions().new_tree(&mut runner).unwrap().current();
            user.act(action);
            user.wait(then_ms);
        }
        user.act(Action::Look);
        let days = user.rig.probe.now().as_secs() / 86_400;
        println!("{chip}: {} events and {} right pictures in {days} days", user.events, user.looks);
        assert!(user.events > 0 && user.rig.probe.now() > Duration::from_secs(5));
    }
}

/// A module that is put back at a set time, which may fall within a wait of the driver.
#[derive(Clone)]
struct LooseModule {
    chip: CharacterModel,
    back_at: Rc<Cell<Duration>>,
}

impl DelayNs for LooseModule {
    fn delay_ns(&mut self, ns: u32) {
        let time = Duration::from_nanos(ns.into());
        let while_off = self.back_at.get().saturating_sub(self.chip.now()).min(time);
        self.chip.wait(while_off);
        if while_off < time {
            self.chip.attach();
        }
        self.chip.wait(time - while_off);
    }
}

/// The firmware has no contact and never refreshes: it only draws, flushes, and tries again.
fn replug_at_random<B: CharacterBus>(bus: fn(&CharacterModel, LooseModule) -> B) {
    let (mut runner, chip, twin) =
        (runner(), CharacterModel::new(16, 2), CharacterModel::new(16, 2));
    let mut module = LooseModule { chip: chip.clone(), back_at: Rc::default() };
    let mut display = Ml9040::<_, 16, 2>::new(bus(&chip, module.clone()));
    let mut undisturbed = Ml9040::<_, 16, 2>::new(twin.bus());
    let replugs = (
        0..150_000u64,
        prop_oneof![Just(0), 0..20_000u32],
        prop_oneof![Just(usize::MAX), 0..40usize],
    );
    display.init().unwrap();
    for round in 0..setting("SOAK_ACTIONS", 1000) / 10 {
        let (off_us, between_us, budget) = replugs.new_tree(&mut runner).unwrap().current();
        let text = format!("Łódź {round}");
        display.print(0, 0, &text);
        undisturbed.print(0, 0, &text);
        undisturbed.flush().unwrap();
        chip.detach();
        module.back_at.set(Duration::MAX);
        assert!(display.flush().is_err());
        module.back_at.set(chip.now() + Duration::from_micros(off_us));
        while !display.flush_at_most(budget).is_ok_and(|sent| sent.is_complete()) {
            module.delay_us(1 + between_us);
            assert!(chip.now() < module.back_at.get() + Duration::from_secs(5), "round {round}");
        }
        assert_eq!(chip.picture(), twin.picture(), "round {round}");
    }
}

#[test]
fn a_character_module_that_is_put_back_at_any_moment_is_right_after_the_first_whole_flush() {
    replug_at_random(|chip, delay| {
        Parallel::new(chip.register_select(), chip.enable(), chip.data::<4>(), delay)
            .with_busy_flag(chip.read_write())
    });
    replug_at_random(|chip, delay| Backpack::new(chip.backpack(0x27, 100), 0x27, delay));
    replug_at_random(|chip, delay| {
        ExpanderBus::mcp23008(chip.mcp23008_backpack(0x20, 400), 0x20, delay)
    });
}

#[test]
fn a_faceplate_pulled_off_under_a_finger_gives_no_input_and_is_soon_right() {
    for &chip in ChipName::value_variants() {
        let mut user = User::new(chip, 0);
        user.put_finger_on(Some(Button::Plus));
        assert_eq!(user.wait(200), [Event::Press(Button::Plus)], "{chip}");
        user.rig.suffer(Mishap::Detach);
        user.put_finger_on(None);
        user.rig.board.turn(3);
        assert_eq!(user.wait(2000), [], "{chip}");
        assert!(!user.rig.probe.picture().to_string().contains('#'));
        user.rig.suffer(Mishap::Attach);
        assert_eq!(user.wait(300), [Event::Release(Button::Plus)], "{chip}");
        user.look();
    }
}

#[test]
fn a_read_that_kreq_did_not_ask_for_brings_no_unstable_keys() {
    for ms in 1..10 {
        let mut user = User::new(ChipName::Ml9090a02, 0);
        // The firmware is busy while KREQ is high, and a refresh is due just after it falls.
        user.put_finger_on(Some(Button::Play));
        user.rig.probe.wait(Duration::from_millis(300 + ms));
        user.put_finger_on(None);
        user.rig.probe.wait(Duration::from_millis(ms));
        assert_eq!(user.wait(200), []);
    }
}

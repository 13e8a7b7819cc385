//! What the user can set, and the menu that sets it.

use faceplate::widgets::{Choice, Item, Scale};

pub struct Settings {
    pub minutes: u8,
    pub dish: Dish,
}

pub const AT_POWER_ON: Settings = Settings {
    // Nothing is stored. To keep the settings, save them at each `MenuEvent::Changed`.
    minutes: 3,
    dish: Dish::Tea,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Dish {
    Tea,
    Eggs,
    Rice,
}

impl Choice for Dish {
    const OPTIONS: &[(Self, &str)] =
        &[(Self::Tea, "Tea"), (Self::Eggs, "Eggs"), (Self::Rice, "Rice")];
}

/// What the menu can ask for.
#[derive(Clone, Copy)]
pub enum Action {
    Start,
}

type Entry = Item<Settings, Action>;

pub const ITEMS: &[Entry] = &[
    Entry::action("Start", Action::Start),
    Entry::number("Time", |s| &mut s.minutes, &Scale::new(1..=60).unit("min")),
    Entry::choice("Dish", |s| &mut s.dish),
];

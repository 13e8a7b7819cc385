//! In place of the starter's `ui.rs`: its menu, and nothing else.

use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::widgets::Menu;

use super::settings::{AT_POWER_ON, Action, ITEMS, Settings};

pub struct Ui {
    settings: Settings,
    menu: Menu<Settings, Action>,
}

impl Default for Ui {
    fn default() -> Self {
        Self { settings: AT_POWER_ON, menu: Menu::new(ITEMS) }
    }
}

impl Ui {
    pub fn handle(&mut self, command: Command, now: u32) {
        self.menu.handle(command, &mut self.settings, now);
    }

    pub fn tick(&mut self, _now: u32) {}

    pub fn draw<S: Surface>(&mut self, surface: &mut S, now: u32) -> Result<(), S::Error> {
        self.menu.draw(surface, surface.area(), &mut self.settings, now).map(drop)
    }
}

//! The screens, and what the knob does on each.

use faceplate::elapsed_ms;
use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::text::TextBuffer;
use faceplate::widgets::{Choice, Label, LevelBar, Menu, MenuEvent, Popup, Row};

use super::settings::{AT_POWER_ON, Action, Dish, ITEMS, Settings};

/// The whole application. Each `now` is a count of milliseconds, which may wrap.
pub struct Ui {
    settings: Settings,
    countdown: Option<Countdown>,
    menu: Menu<Settings, Action>,
    is_in_menu: bool,
    popup: Popup<&'static str>,
}

#[derive(Clone, Copy)]
struct Countdown {
    started_at: u32,
    seconds: u16,
}

impl Countdown {
    fn seconds_left(self, now: u32) -> u16 {
        let passed = elapsed_ms(self.started_at, now) / 1000;
        self.seconds.saturating_sub(passed.try_into().unwrap_or(u16::MAX))
    }
}

impl Default for Ui {
    fn default() -> Self {
        Self {
            settings: AT_POWER_ON,
            countdown: None,
            menu: Menu::new(ITEMS).with_back_row("Back"),
            is_in_menu: false,
            popup: Popup::new(30_000),
        }
    }
}

impl Ui {
    /// Acts on the knob or its button.
    pub fn handle(&mut self, command: Command, now: u32) {
        // Whatever takes the pop-up away does nothing else.
        if self.popup.hide() {
            return;
        }
        if self.is_in_menu {
            match self.menu.handle(command, &mut self.settings, now) {
                Some(MenuEvent::Action(Action::Start)) => {
                    self.countdown = Some(self.full_time(now));
                    self.is_in_menu = false;
                }
                Some(MenuEvent::Closed) => self.is_in_menu = false,
                _ => {}
            }
        } else if command == Command::Select {
            self.menu.open(now);
            self.menu.set_focus(0);
            self.is_in_menu = true;
        } else if command == Command::Back {
            self.countdown = None;
        }
    }

    /// Does what is due by now. Call it before each draw.
    pub fn tick(&mut self, now: u32) {
        if self.countdown.is_some_and(|countdown| countdown.seconds_left(now) == 0) {
            self.popup.show("Time is up", now);
            self.countdown = None;
        }
    }

    /// Draws everything anew. A flush then sends only what has changed.
    pub fn draw<S: Surface>(&mut self, surface: &mut S, now: u32) -> Result<(), S::Error> {
        let area = surface.area();
        if self.is_in_menu {
            self.menu.draw(surface, area, &mut self.settings, now)?;
        } else {
            self.draw_status(surface, now)?;
        }
        self.popup.draw(surface, area, now)?;
        Ok(())
    }

    fn draw_status<S: Surface>(&self, surface: &mut S, now: u32) -> Result<(), S::Error> {
        let countdown = self.countdown.unwrap_or(self.full_time(now));
        let left = countdown.seconds_left(now);
        let mut time = TextBuffer::new();
        time.number((left / 60).into()).push(":").padded((left % 60).into(), 2);
        let dish = Dish::OPTIONS.iter().find(|(dish, _)| *dish == self.settings.dish);
        let label = Label::new(dish.map_or("", |(_, name)| name));

        let (top, below) = surface.area().split_top(1);
        Row::new(label, time.as_str()).draw(surface, top)?;
        LevelBar::new(left, countdown.seconds).draw(surface, below)
    }

    fn full_time(&self, now: u32) -> Countdown {
        Countdown { started_at: now, seconds: 60 * u16::from(self.settings.minutes) }
    }
}

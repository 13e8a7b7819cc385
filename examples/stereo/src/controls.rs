//! What the keys and the knob do.

use faceplate::input::{Command, Event as Input};
use faceplate::text::TextBuffer;
use faceplate::widgets::{MenuEvent, Scale};

use crate::buttons::Button;
use crate::menu::Event;
use crate::player::TRACKS;
use crate::state::{LOUDEST, Sound, Source};
use crate::stereo::{Screen, Stereo};
use crate::usb::{self, Usb};

const VOLUME: Scale = Scale::new(0..=LOUDEST as i32);

impl Stereo {
    /// Acts on a key or the knob.
    pub fn handle(&mut self, input: Input<Button>, now: u32) {
        self.advance(now);
        match input {
            Input::Turn(turn) => self.command(Command::Turn(turn)),
            Input::Press(Button::Minus) | Input::Repeat(Button::Minus) => {
                self.command(Command::PREVIOUS)
            }
            Input::Press(Button::Plus) | Input::Repeat(Button::Plus) => self.command(Command::NEXT),
            Input::Press(Button::Menu) => self.command(Command::Select),
            Input::Press(Button::Back) => self.command(Command::Back),
            Input::Press(Button::Display) => self.go_to(match self.screen {
                Screen::Source => Screen::Clock,
                Screen::Clock => Screen::Spectrum,
                _ => Screen::Source,
            }),
            Input::LongPress(Button::Display) => self.open_setting(&["Setup", "Time"]),
            Input::Press(Button::Source) if self.state.source == Source::Tuner => {
                self.listen_to(Source::Player)
            }
            Input::Press(Button::Source) => self.listen_to(Source::Tuner),
            Input::Press(Button::Play) => {
                self.state.player.playing =
                    self.state.source == Source::Tuner || !self.state.player.playing;
                self.listen_to(Source::Player);
            }
            Input::Press(Button::Browse) => self.go_to(Screen::Browser),
            Input::Click(Button::Preset(preset)) => {
                self.state.tuner.recall(preset);
                self.listen_to(Source::Tuner);
            }
            Input::LongPress(Button::Preset(preset)) if self.state.source == Source::Tuner => {
                self.state.tuner.store(preset);
                self.announce(
                    TextBuffer::new().push("P").number(i32::from(preset) + 1).push(" "),
                    "saved",
                );
            }
            Input::Click(button @ (Button::Previous | Button::Next)) => {
                self.skip(button == Button::Next, false)
            }
            Input::Repeat(button @ (Button::Previous | Button::Next)) => {
                self.skip(button == Button::Next, true)
            }
            _ => {}
        }
    }

    fn command(&mut self, command: Command) {
        self.popup.hide();
        match (self.screen, command) {
            (Screen::Settings, _) => {
                let event = self.settings.handle(command, &mut self.state, self.now);
                self.after_settings(event);
            }
            (Screen::Browser, _) => {
                let event = self.browser.handle(command, &mut Usb(&self.state), self.now);
                self.after_browser(event);
            }
            (_, Command::Turn(turn)) => {
                self.state.volume = VOLUME.turned(self.state.volume.into(), turn) as u8;
                self.volume.show((), self.now);
            }
            (_, Command::Select) => self.go_to(Screen::Settings),
            _ => self.go_to(Screen::Source),
        }
    }

    /// Lets the open menu notice a time-out.
    pub(crate) fn tick(&mut self) {
        while self.screen == Screen::Settings
            && let event @ Some(_) = self.settings.tick(&mut self.state, self.now)
        {
            self.after_settings(event);
        }
        if self.screen == Screen::Browser {
            let event = self.browser.tick(self.now);
            self.after_browser(event);
        }
    }

    fn after_settings(&mut self, event: Option<MenuEvent<Event>>) {
        match event {
            Some(MenuEvent::Closed) => self.go_to(Screen::Source),
            Some(MenuEvent::Confirmed(Event::ClockSet)) => self.state.clock.start_minute(),
            Some(MenuEvent::Action(Event::Tune(station))) => self.state.tuner.tune_to(station),
            Some(MenuEvent::Action(Event::ResetSound)) => {
                self.state.sound = Sound::FLAT;
                self.announce(&mut TextBuffer::new(), "Done");
            }
            _ => {}
        }
    }

    fn after_browser(&mut self, event: Option<MenuEvent<usize>>) {
        match event {
            Some(MenuEvent::Closed) => self.go_to(Screen::Source),
            Some(MenuEvent::Action(index)) => {
                self.state.player.play(usb::tracks(self.browser.place().path()).start + index);
                self.listen_to(Source::Player);
            }
            _ => {}
        }
    }

    /// Pops up `text` and, after it, `word` in the user's language.
    fn announce(&mut self, text: &mut TextBuffer, word: &'static str) {
        self.popup.show(text.push(self.state.language.word(word)).clone(), self.now);
    }

    fn open_setting(&mut self, labels: &[&str]) {
        if let Some(place) = self.settings.find(labels) {
            self.go_to(Screen::Settings);
            self.settings.go_to(&place, &mut self.state, self.now);
        }
    }

    fn skip(&mut self, forward: bool, held: bool) {
        let (state, direction) = (&mut self.state, if forward { 1 } else { -1 });
        match state.source {
            Source::Tuner if held => state.tuner.step(direction),
            Source::Tuner => state.tuner.seeking = direction,
            Source::Player => {
                state.player.play(state.player.track + if forward { 1 } else { TRACKS - 1 })
            }
        }
        self.go_to(Screen::Source);
    }

    fn listen_to(&mut self, source: Source) {
        self.go_to(Screen::Source);
        self.state.source = source;
    }

    fn go_to(&mut self, screen: Screen) {
        self.screen = screen;
        self.volume.hide();
        self.popup.hide();
        self.heading.restart();
        self.radio_text.restart();
        self.title.restart();
        self.settings.close(&mut self.state);
        self.settings.open(self.now);
        self.browser.open(self.now);
    }
}

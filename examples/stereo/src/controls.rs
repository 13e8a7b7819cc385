//! What the keys and the knob do.

use faceplate::input::{Command, Event as Input};
use faceplate::widgets::{Menu, MenuEvent, Scale};

use crate::buttons::Button;
use crate::menu::Event;
use crate::player::TRACKS;
use crate::state::{LOUDEST, Sound, Source, State};
use crate::stereo::{Notice, Screen, Stereo};

const VOLUME: Scale = Scale::new(0..=LOUDEST as i32);

impl Stereo {
    /// Acts on a key or the knob.
    #[inline(never)]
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
            Input::Press(Button::Source) if self.state.source == Source::Tuner => {
                self.listen_to(Source::Player)
            }
            Input::Press(Button::Source) => self.listen_to(Source::Tuner),
            Input::Press(Button::Play) => {
                self.state.player.playing =
                    self.state.source == Source::Tuner || !self.state.player.playing;
                self.listen_to(Source::Player);
            }
            Input::Press(Button::Browse) => {
                self.go_to(Screen::Browser);
                self.browser.set_focus(self.state.player.track);
            }
            Input::Click(Button::Preset(preset)) => {
                self.state.tuner.recall(preset);
                self.listen_to(Source::Tuner);
            }
            Input::LongPress(Button::Preset(preset)) if self.state.source == Source::Tuner => {
                self.state.tuner.store(preset);
                self.notice.show(Notice::Stored(preset), now);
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

    pub(crate) fn open_menu(&mut self) -> Option<(&mut Menu<State, Event>, &mut State)> {
        match self.screen {
            Screen::Settings => Some((&mut self.settings, &mut self.state)),
            Screen::Browser => Some((&mut self.browser, &mut self.state)),
            _ => None,
        }
    }

    fn command(&mut self, command: Command) {
        let now = self.now;
        if let Some((menu, state)) = self.open_menu() {
            let event = menu.handle(command, state, now);
            self.notice.hide();
            return self.apply(event);
        }
        match command {
            Command::Turn(turn) => {
                self.state.volume = VOLUME.turned(self.state.volume.into(), turn) as u8;
                self.notice.show(Notice::Volume, now);
            }
            Command::Select => self.go_to(Screen::Settings),
            _ => self.go_to(Screen::Source),
        }
    }

    pub(crate) fn apply(&mut self, event: Option<MenuEvent<Event>>) {
        match event {
            Some(MenuEvent::Closed) => self.go_to(Screen::Source),
            Some(MenuEvent::Confirmed(Event::ClockSet)) => self.state.clock.start_minute(),
            Some(MenuEvent::Action(Event::ResetSound)) => {
                self.state.sound = Sound::FLAT;
                self.notice.show(Notice::SoundReset, self.now);
            }
            Some(MenuEvent::Action(Event::Play(track))) => {
                self.state.player.play(track.into());
                self.listen_to(Source::Player);
            }
            _ => {}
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

    #[inline(never)]
    fn listen_to(&mut self, source: Source) {
        self.go_to(Screen::Source);
        self.state.source = source;
    }

    #[inline(never)]
    fn go_to(&mut self, screen: Screen) {
        let now = self.now;
        self.settings.close(&mut self.state);
        self.screen = screen;
        self.notice.hide();
        self.heading.show((), now);
        if let Some((menu, _)) = self.open_menu() {
            menu.open(now);
        }
    }
}

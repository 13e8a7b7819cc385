//! What is drawn. Each screen looks only at how many rows there are.

use faceplate::Wake;
use faceplate::fonts::icons;
use faceplate::surface::{Area, Ink, Surface};
use faceplate::text::TextBuffer;
use faceplate::widgets::{Align, BalanceBar, Label, LevelBar, Row};

use crate::clock::TIME_OF_DAY;
use crate::menu::{Event, TONE_EXTENT};
use crate::player::title;
use crate::state::{LOUDEST, Source};
use crate::stereo::{LEVELS_MS, Screen, Stereo};
use crate::usb::Usb;

type Drawn<S> = Result<Wake, <S as Surface>::Error>;

impl Stereo {
    /// Draws the whole surface, and tells when to draw again if no key is touched.
    pub fn draw<S: Surface>(&mut self, surface: &mut S, now: u32) -> Drawn<S> {
        self.advance(now);
        self.tick();
        let area = surface.area();
        surface.erase(area, Ink::Normal)?;
        let wake = match (self.screen, self.state.source) {
            _ if self.volume.current(now).is_some() => self.draw_volume(surface, area)?,
            (Screen::Source, Source::Tuner) => {
                self.draw_tuner(surface, area)? | self.state.tuner.wake()
            }
            (Screen::Source, Source::Player) => {
                self.draw_player(surface, area)? | self.state.player.wake()
            }
            (Screen::Clock, _) => self.draw_clock(surface, area)?,
            (Screen::Spectrum, _) => self.draw_spectrum(surface, area)?,
            (Screen::Settings, _) => self.draw_settings(surface, area)?,
            (Screen::Browser, _) => self.browser.draw(surface, area, &mut Usb(&self.state), now)?,
        };
        Ok(wake
            | self.popup.draw(surface, area, now)?
            | Wake::after(self.state.clock.ms_to_next_minute()))
    }

    fn draw_volume<S: Surface>(&self, surface: &mut S, area: Area) -> Drawn<S> {
        let (volume, mut number) = (self.state.volume, TextBuffer::new());
        let labels = [
            Label::new(self.state.language.word("Volume")).with_icon(&icons::SPEAKER),
            Label::new("Vol"),
        ];
        heading(surface, area, &labels, number.number(volume.into()).as_str())?;
        LevelBar::new(volume.into(), LOUDEST.into()).draw(surface, area.row(1))?;
        Ok(self.volume.wake(self.now))
    }

    fn draw_tuner<S: Surface>(&mut self, surface: &mut S, area: Area) -> Drawn<S> {
        let row = self.scrolling_row(area, self.radio_text.text());
        let mut texts = [const { TextBuffer::new() }; 3];
        self.state.tuner.write_labels(&mut texts);
        let labels @ [_, name, _] = texts.each_ref().map(|text| Label::new(text.as_str()));
        if area.rows() == 1 && self.heading.shows_name() {
            name.aligned(Align::Center).draw(surface, area)?;
        } else if row != area {
            heading(surface, area, &labels, self.state.tuner.write_figure(&mut TextBuffer::new()))?;
        }
        Ok(self.radio_text.draw(surface, row, self.now)? | self.heading.wake())
    }

    fn draw_player<S: Surface>(&mut self, surface: &mut S, area: Area) -> Drawn<S> {
        let player = &self.state.player;
        self.title.set_text(title(player.track));
        let row = self.scrolling_row(area, if player.playing { self.title.text() } else { "" });
        if row != area {
            let mut track = TextBuffer::new();
            let track = Label::new(track.padded(player.track as u32 + 1, 2).as_str());
            let icon = if player.playing { &icons::PLAY } else { &icons::PAUSE };
            let label = if surface.can_draw_signs() { track.with_icon(icon) } else { track };
            heading(surface, area, &[label, track], player.time().as_str())?;
        }
        Ok(self.title.draw(surface, row, self.now)? | self.heading.wake())
    }

    /// The second row. A single row has the heading for a while, and then `text` if there is any.
    fn scrolling_row(&self, area: Area, text: &str) -> Area {
        let has_its_turn = self.heading.is_over() && !text.trim_ascii().is_empty();
        if area.rows() == 1 && has_its_turn { area } else { area.row(1) }
    }

    fn draw_clock<S: Surface>(&self, surface: &mut S, area: Area) -> Drawn<S> {
        let mut text = TextBuffer::new();
        let time = TIME_OF_DAY.write(self.state.clock.minutes.into(), &mut text).as_str();
        if !surface.big_text(area, time)? {
            // Segment glass has its colon toward the right.
            let align = if surface.can_draw_signs() { Align::Center } else { Align::Right };
            Label::new(time).aligned(align).draw(surface, area)?;
        }
        Ok(Wake::NEVER)
    }

    fn draw_spectrum<S: Surface>(&mut self, surface: &mut S, area: Area) -> Drawn<S> {
        self.spectrum.set_levels(self.levels(), self.now);
        Ok(self.spectrum.draw(surface, area, self.now)?
            | Wake::after(LEVELS_MS - self.now % LEVELS_MS))
    }

    /// A setting that has a middle gets a bar under it while it is edited.
    fn draw_settings<S: Surface>(&mut self, surface: &mut S, area: Area) -> Drawn<S> {
        let value = match self.settings.editing() {
            Some(Event::Bass) => self.state.sound.bass,
            Some(Event::Treble) => self.state.sound.treble,
            Some(Event::Balance) => self.state.sound.balance,
            Some(Event::Fader) => self.state.sound.fader,
            _ => return self.settings.draw(surface, area, &mut self.state, self.now),
        };
        BalanceBar::new(value.into(), TONE_EXTENT).draw(surface, area.row(1))?;
        self.settings.draw(surface, area.row(0), &mut self.state, self.now)
    }
}

/// Draws `figure` on the first row, with the first of `labels` that has room, or else the last.
fn heading<S: Surface>(
    surface: &mut S,
    area: Area,
    labels: &[Label<'_>],
    figure: &str,
) -> Result<(), S::Error> {
    let mut rows = labels.iter().map(|&label| Row::new(label, figure));
    let row = rows.clone().find(|row| row.fits(surface, area)).or(rows.next_back());
    row.map_or(Ok(()), |row| row.draw(surface, area.row(0)))
}

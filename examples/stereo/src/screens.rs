//! What is drawn. Each screen looks only at how many rows and cells there are.

use faceplate::Wake;
use faceplate::fonts::icons::{self, Icon};
use faceplate::surface::{Area, Ink, Surface};
use faceplate::text::TextBuffer;
use faceplate::widgets::{Align, BalanceBar, Label, LevelBar, Name};

use crate::clock::write_time;
use crate::menu::{Event, TONE_EXTENT};
use crate::player::title;
use crate::state::{LOUDEST, Source};
use crate::stereo::{HEADING_MS, LEVELS_MS, Notice, Screen, Stereo};
use crate::tuner::{FM_BAND, SEEK_STEP_MS};

/// Draws `right` at the right edge, and `left` in what remains unless it is too long for that.
/// Returns whether both are shown.
fn pair<S: Surface>(
    surface: &mut S,
    area: Area,
    left: &Label<'_>,
    right: &str,
) -> Result<bool, S::Error> {
    let right = Label::new(right).aligned(Align::Right);
    right.draw(surface, area)?;
    let rest = area.split_right(right.width(surface, area).unwrap_or(u16::MAX).saturating_add(1)).0;
    let fits = left.width(surface, rest).is_some();
    if fits {
        left.draw(surface, rest)?;
    }
    Ok(fits)
}

fn centred<S: Surface>(surface: &mut S, area: Area, text: &str) -> Result<(), S::Error> {
    Label::new(text).aligned(Align::Center).draw(surface, area)
}

impl Stereo {
    /// Draws the whole surface, and tells when to draw again if no key is touched.
    #[inline(never)]
    pub fn draw<S: Surface>(&mut self, surface: &mut S, now: u32) -> Result<Wake, S::Error> {
        self.advance(now);
        while let Some(event) = self.open_menu().and_then(|(menu, state)| menu.tick(state, now)) {
            self.apply(Some(event));
        }
        let area = surface.area();
        surface.erase(area, Ink::Normal)?;
        let wake = match (self.notice.current(now).copied(), self.screen) {
            (Some(notice), _) => {
                self.draw_notice(surface, area, notice).map(|()| self.notice.wake(now))?
            }
            (None, Screen::Source) => self.draw_source(surface, area)?,
            (None, Screen::Clock) => self.draw_clock(surface, area).map(|()| Wake::NEVER)?,
            (None, Screen::Spectrum) => {
                self.spectrum.set_levels(self.levels(), now);
                self.spectrum.draw(surface, area, now)? | Wake::after(LEVELS_MS - now % LEVELS_MS)
            }
            (None, Screen::Settings | Screen::Browser) => self.draw_menu(surface, area)?,
        };
        Ok(wake | Wake::after(self.state.clock.ms_to_next_minute()))
    }

    fn draw_notice<S: Surface>(
        &self,
        surface: &mut S,
        area: Area,
        notice: Notice,
    ) -> Result<(), S::Error> {
        let (mut text, volume) = (TextBuffer::new(), self.state.volume);
        match notice {
            Notice::Stored(preset) => text.push("P").number(i32::from(preset) + 1).push(" saved"),
            Notice::SoundReset => text.push("Done"),
            Notice::Volume => {
                let (cell, number) = (surface.cell_width(), text.number(volume.into()).as_str());
                let (label, bar) = if area.rows() > 1 {
                    (Label::new("Volume").with_icon(&icons::SPEAKER), area.row(1))
                } else if cell > 1 {
                    (Label::new("Vol"), area.split_left(3 * cell).1.split_right(2 * cell).0)
                } else {
                    (Label::new("Vol"), Area::default())
                };
                pair(surface, area.row(0), &label, number)?;
                return LevelBar::new(volume.into(), LOUDEST.into()).draw(surface, bar);
            }
        };
        centred(surface, area.row(0), text.as_str())
    }

    fn draw_source<S: Surface>(&mut self, surface: &mut S, area: Area) -> Result<Wake, S::Error> {
        let (now, state) = (self.now, &mut self.state);
        let (mut short, mut figure) = (TextBuffer::new(), TextBuffer::new());
        let (icon, text, mut wake): (&Icon, _, _) = match state.source {
            Source::Tuner => {
                FM_BAND.write(state.tuner.frequency, &mut figure);
                match state.tuner.preset() {
                    Some(preset) => short.push("P").number(preset as i32 + 1),
                    None => short.push("FM"),
                };
                let seeking = state.tuner.seeking != 0;
                let text = state
                    .tuner
                    .station()
                    .map_or(if seeking { "Seek" } else { "" }, |station| station.text);
                (
                    &icons::AERIAL,
                    text,
                    if seeking { Wake::after(SEEK_STEP_MS) } else { Wake::NEVER },
                )
            }
            Source::Player => {
                let (player, seconds) = (&state.player, state.player.position_ms / 1000);
                write_time(&mut figure, seconds / 60, seconds % 60);
                short.padded(player.track as u32 + 1, 2);
                let wake = if player.playing {
                    Wake::after(1000 - player.position_ms % 1000)
                } else {
                    Wake::NEVER
                };
                (
                    if player.playing { &icons::PLAY } else { &icons::PAUSE },
                    title(player.track),
                    wake,
                )
            }
        };
        self.title.set_text(text);
        let name =
            TextBuffer::from(if state.signal() > 0 { state.tuner.name() } else { &Name::BLANK });
        let name = name.as_str();
        let standing = text.is_empty() || (state.source == Source::Player && !state.player.playing);

        // A single row has the heading first, with the name for the last third of its time.
        let (two_rows, heading) = (area.rows() > 1, self.heading.current(now).is_some());
        let left_ms = self.heading.wake(now).ms().unwrap_or(u32::MAX);
        if !two_rows {
            if !heading && !standing {
                return Ok(wake | self.title.draw(surface, area, now)?);
            }
            self.title.restart();
            wake |= Wake::after(if left_ms > HEADING_MS / 3 {
                left_ms - HEADING_MS / 3
            } else {
                left_ms
            });
            if left_ms <= HEADING_MS / 3 && !name.is_empty() {
                return centred(surface, area, name).map(|()| wake);
            }
        }
        let (with_name, short_length) = (two_rows && !name.is_empty(), short.as_str().len());
        let long = short.push(" ").push(name).as_str();
        let short = Label::new(long.get(..short_length).unwrap_or(""));
        let fullest_first = match with_name {
            true => [Label::new(long), Label::new(name)],
            false if two_rows || surface.cell_width() > 1 => [short.with_icon(icon), short],
            false => [short, short],
        };
        for label in &fullest_first {
            if pair(surface, area.row(0), label, figure.as_str())? {
                break;
            }
        }
        Ok(wake | self.title.draw(surface, area.row(1), now)?)
    }

    fn draw_clock<S: Surface>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let (mut time, mut source, state) = (TextBuffer::new(), TextBuffer::new(), &self.state);
        write_time(&mut time, state.clock.hours.into(), state.clock.minutes.into());
        match state.source {
            Source::Tuner => FM_BAND.write(state.tuner.frequency, source.push("FM ")),
            Source::Player => source.push("Track ").number(state.player.track as i32 + 1),
        };
        if area.rows() > 1 && surface.big_text(area, time.as_str())? {
            return Ok(());
        }
        // Segment glass has its colon toward the right.
        let align = if area.width() <= 8 { Align::Right } else { Align::Center };
        Label::new(time.as_str()).aligned(align).draw(surface, area.row(0))?;
        centred(surface, area.row(1), source.as_str())
    }

    fn draw_menu<S: Surface>(&mut self, surface: &mut S, mut area: Area) -> Result<Wake, S::Error> {
        let now = self.now;
        let Some((menu, state)) = self.open_menu() else { return Ok(Wake::NEVER) };
        let centred_value = match menu.editing() {
            Some(Event::Bass) => Some(state.sound.bass),
            Some(Event::Treble) => Some(state.sound.treble),
            Some(Event::Balance) => Some(state.sound.balance),
            Some(Event::Fader) => Some(state.sound.fader),
            _ => None,
        };
        if let Some(value) = centred_value {
            BalanceBar::new(value.into(), TONE_EXTENT).draw(surface, area.row(1))?;
            area = area.row(0);
        }
        menu.draw(surface, area, state, now)
    }
}

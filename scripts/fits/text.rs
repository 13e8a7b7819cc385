//! In place of the starter's `ui.rs`: two rows of text with a live value, and a number on the knob.

use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::text::TextBuffer;
use faceplate::widgets::{Label, Row};

#[derive(Default)]
pub struct Ui {
    volume: i32,
    seconds: u32,
}

impl Ui {
    pub fn handle(&mut self, command: Command, _now: u32) {
        self.volume = match command {
            Command::Turn(turn) => (self.volume + i32::from(turn.steps())).clamp(0, 30),
            _ => 0,
        };
    }

    pub fn tick(&mut self, now: u32) {
        self.seconds = now / 1000;
    }

    pub fn draw<S: Surface>(&mut self, surface: &mut S, _now: u32) -> Result<(), S::Error> {
        let area = surface.area();
        let mut volume = TextBuffer::new();
        let mut seconds = TextBuffer::new();
        volume.number(self.volume);
        seconds.padded(self.seconds, 1);
        Row::new(Label::new("Volume"), volume.as_str()).draw(surface, area.row(0))?;
        Row::new(Label::new("Seconds"), seconds.as_str()).draw(surface, area.row(1))
    }
}

//! The preview of a glass, which follows its files.

use std::path::PathBuf;
use std::time::SystemTime;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use faceplate::segment::{Bit, Driver, Glass, Options, Part, chip};
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::Font5x8;
use faceplate::widgets::Marquee;
use faceplate_glass::{Description, command};
use faceplate_sim::{GlassModel, Input, Key, Preview};

use super::files::Files;
use super::labels::labels_on;
use crate::{Result, inputs};

const TITLE: &str = "glass";
const KEYS: &str = "Left/Right, wheel: walk the bits   Backspace: all on   T: text";
const SAMPLE: &str = "0123456789 The quick brown fox jumps over the lazy dog";
/// Room under the glass for what was wrong with the files.
const NOTE_COLUMNS: usize = 78;
const NOTE_LINES: usize = 4;

/// A controller that any glass fits.
type Largest = chip::Other<1280>;

#[derive(clap::Args)]
pub struct Show {
    #[command(flatten)]
    pub files: Files,
    /// Show this in every text field and dot-matrix area, in place of the walker
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// Write a PNG of the glass alone, and exit
    #[arg(long, value_name = "FILE.png")]
    screenshot: Option<PathBuf>,
}

/// When each file was saved, and its length, for clocks that tick slowly.
type Stamps = [Option<(SystemTime, u64)>; 2];

/// What lasts while the files change.
struct Viewer<'a> {
    show: &'a Show,
    model: GlassModel,
    preview: Preview,
    stamps: Stamps,
    /// 0 for all on, then the bits from 1, down the commons of each SEG.
    step: i32,
    walking: bool,
    /// What the last reload found.
    note: String,
}

impl Show {
    pub fn run(&self) -> Result {
        inputs::spare_from_stdout(&self.files.paths())?;
        let stamps = self.stamps();
        let mut next = Some(self.files.load()?);
        let model = GlassModel::bare(1280, 8);
        let preview = match &self.screenshot {
            Some(path) => Preview::png(path, &model),
            None => Preview::open(TITLE, &model)?,
        };
        if !preview.is_interactive() {
            let picture = self.screenshot.clone().unwrap_or(format!("{TITLE}.png").into());
            inputs::spare_from_picture(&picture, &self.files.paths())?;
        }
        let walking = self.text.is_none();
        let mut viewer =
            Viewer { show: self, model, preview, stamps, step: 0, walking, note: String::new() };
        while let Some(description) = next {
            next = description.with_glass(|glass| viewer.view(&description, glass))?;
        }
        Ok(())
    }

    fn stamps(&self) -> Stamps {
        self.files.paths().map(|path| {
            let file = path.metadata().ok()?;
            Some((file.modified().ok()?, file.len()))
        })
    }
}

impl Viewer<'_> {
    /// Shows a glass until the user quits, or the files give a new one.
    fn view(
        &mut self,
        description: &Description,
        glass: &Glass<'_>,
    ) -> Result<Option<Description>> {
        let options = Options::<Largest>::new().commons::<8>().glass(glass);
        let mut display = Driver::with_options(self.model.clone().with_glass(glass), options);
        display.init()?;
        let (labels, text) = (command::spellings(description), self.show.text.as_deref());
        let mut marquees = vec![Marquee::new(text.unwrap_or(SAMPLE)); glass.parts().len()];
        loop {
            display.clear(BinaryColor::Off)?;
            let status = if !self.walking {
                for (part, marquee) in glass.parts().iter().zip(&mut marquees) {
                    scroll_on(part, marquee, &mut display, self.model.now_ms());
                }
                "text".into()
            } else if let Some(bit) = self.walked_bit(description) {
                display.set_bit(bit, true)?;
                format!(
                    "{bit}: {}",
                    labels_on(bit, &labels).as_deref().unwrap_or("not on this glass")
                )
            } else {
                display.clear(BinaryColor::On)?;
                "all on".into()
            };
            display.flush()?;
            if self.preview.is_interactive() {
                self.preview.set_caption(format!("{status}\n{KEYS}{}", self.note));
            }
            if !self.preview.show()? {
                return Ok(None);
            }
            self.preview.take_inputs().into_iter().for_each(|input| self.handle(input));
            if let Some(description) = self.reload() {
                return Ok(Some(description));
            }
        }
    }

    fn walked_bit(&mut self, description: &Description) -> Option<Bit> {
        let (commons, segs) = (u16::from(description.commons()), description.chip().segments());
        self.step = self.step.rem_euclid(i32::from(commons * segs) + 1);
        let index = u16::try_from(self.step - 1).ok()?;
        Some(Bit::new((index % commons) as u8 + 1, index / commons + 1))
    }

    fn handle(&mut self, input: Input) {
        self.step = match input {
            Input::Down(Key::Right | Key::Enter) => self.step.saturating_add(1),
            Input::Down(Key::Left) => self.step.saturating_sub(1),
            Input::Down(Key::Backspace) => 0,
            Input::Wheel(steps) => self.step.saturating_add(steps),
            Input::Down(Key::Char('t')) => self.step,
            _ => return,
        };
        self.walking = input != Input::Down(Key::Char('t'));
    }

    /// A file with a mistake leaves the last good glass in place.
    fn reload(&mut self) -> Option<Description> {
        let stamps = self.show.stamps();
        if std::mem::replace(&mut self.stamps, stamps) == stamps {
            return None;
        }
        let loaded = self.show.files.load_quietly();
        let notes = match &loaded {
            Ok(description) => format!("reloaded\n{}", description.warnings().join("\n")),
            Err(error) => format!("not reloaded\n{error}"),
        };
        let notes: Vec<char> = notes.chars().collect();
        let lines = notes.split(|&c| c == '\n').flat_map(|line| line.chunks(NOTE_COLUMNS));
        self.note = lines.take(1 + NOTE_LINES).flat_map(|line| ['\n'].iter().chain(line)).collect();
        loaded.ok()
    }
}

fn scroll_on(
    part: &Part<'_>,
    marquee: &mut Marquee<&str>,
    display: &mut Driver<'_, Largest, GlassModel>,
    now: u32,
) {
    match part {
        Part::Field(field) => {
            let surface = &mut display.field(field);
            let Ok(_) = marquee.draw(surface, surface.area(), now);
        }
        Part::Dots(dots) => {
            let area = &mut display.cropped(&dots.area());
            let surface = &mut PixelSurface::new(area, Font5x8);
            let Ok(_) = marquee.draw(surface, surface.area(), now);
        }
        _ => {}
    }
}

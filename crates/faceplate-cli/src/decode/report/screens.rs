//! Prints each screen that stands long enough, and makes the pictures.

use faceplate_sim::Preview;

use super::output::{Film, Output, Time};
use super::screen::Screen;
use crate::Result;
use crate::decode::play::{Job, Panel, Rig, with_model};

pub(super) struct Screens<'a> {
    job: Job<'a>,
    panel: Panel,
    /// The screen that was printed last, or the one that the capture starts with.
    printed: Screen,
    /// A later screen, and since when it has stood.
    standing: Option<(Screen, u64)>,
    count: u64,
    left_out: u64,
    preview: Preview,
    film: Option<Film>,
}

impl<'a> Screens<'a> {
    pub(super) fn new(job: Job<'a>, rig: &Rig<'_>) -> Result<Self> {
        let panel = &rig.panel;
        if let (Panel::Segment(model), Some(description)) = (panel, job.glass) {
            description.with_glass(|glass| drop(model.clone().with_glass(glass)));
        }
        // It is only ever asked for images, so it writes to no file of its own.
        let mut preview = with_model!(panel, model => Preview::png("", model));
        preview.set_caption(Time(0).to_string());
        let film = job
            .arguments
            .gif
            .as_deref()
            .map(|path| Film::create(path, &mut preview))
            .transpose()?;
        Ok(Self {
            job,
            panel: panel.clone(),
            printed: Screen::of(panel),
            standing: None,
            count: 0,
            left_out: 0,
            preview,
            film,
        })
    }

    /// Lets time pass, before the model changes.
    pub(super) fn wait_until(&mut self, ns: u64, output: &mut Output) -> Result {
        let settle_ns = u64::from(self.job.arguments.settle) * 1_000_000;
        match self.standing {
            Some((_, since)) if ns - since >= settle_ns => self.print_standing(output),
            _ => Ok(()),
        }
    }

    /// Looks at the glass, which may have changed.
    pub(super) fn look(&mut self, ns: u64) {
        let screen = Screen::of(&self.panel);
        match &self.standing {
            Some((standing, _)) if *standing == screen => return,
            Some(_) => self.left_out += 1,
            None => {}
        }
        self.standing = (screen != self.printed).then_some((screen, ns));
    }

    fn print_standing(&mut self, output: &mut Output) -> Result {
        let Some((screen, since)) = self.standing.take() else { return Ok(()) };
        let mut text = screen.to_text(self.job.glass);
        if self.job.arguments.changes {
            text += &screen.changes(&self.printed, self.job.glass);
        }
        output.line(format_args!("{}\n{text}", Time(since)))?;
        (self.printed, self.count) = (screen, self.count + 1);
        self.preview.set_caption(Time(since).to_string());
        self.film.as_mut().map_or(Ok(()), |film| film.add(&mut self.preview, since))
    }

    /// Prints the last screen, writes the pictures, and returns how many screens were printed.
    pub(super) fn finish(mut self, output: &mut Output) -> Result<u64> {
        let arguments = self.job.arguments;
        // Nothing follows the last screen, and a glass that stays blank is a result too.
        if self.count == 0 && self.standing.is_none() {
            self.standing = Some((Screen::of(&self.panel), 0));
        }
        self.print_standing(output)?;
        if let Some(path) = &arguments.png {
            self.preview.save_png(path)?;
        }
        self.film.take().map_or(Ok(()), Film::finish)?;

        if self.left_out > 0 {
            output.note(format_args!(
                "{} screen(s), half-written ones too, stood for less than {} ms and are left out; \
                 --settle 0 prints all",
                self.left_out, arguments.settle
            ));
        }
        Ok(self.count)
    }
}

//! Where the results go: the terminal, under a progress bar, and pictures.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use embedded_graphics::prelude::*;
use faceplate_sim::Preview;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::{Result, tell};

/// A time in a capture, in nanoseconds.
#[derive(Clone, Copy)]
pub(crate) struct Time(pub(crate) u64);

impl Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:06} s", self.0 / 1_000_000_000, self.0 / 1000 % 1_000_000)
    }
}

pub(crate) struct Output {
    /// It is drawn only if stderr is a terminal.
    progress: ProgressBar,
    out: BufWriter<io::StdoutLock<'static>>,
    is_terminal: bool,
}

impl Output {
    pub(crate) fn new() -> Self {
        let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left");
        let progress = ProgressBar::new(0).with_style(style.expect("the template is sound"));
        let (out, is_terminal) = (BufWriter::new(io::stdout().lock()), io::stdout().is_terminal());
        Self { progress: progress.with_finish(ProgressFinish::AndClear), out, is_terminal }
    }

    pub(crate) fn progress(&self) -> &ProgressBar {
        &self.progress
    }

    pub(crate) fn note(&self, text: impl Display) {
        self.progress.suspend(|| tell("note", text));
    }

    pub(crate) fn line(&mut self, text: impl Display) -> io::Result<()> {
        let Self { progress, out, is_terminal } = self;
        match is_terminal {
            true => progress.suspend(|| writeln!(out, "{text}").and_then(|()| out.flush())),
            false => writeln!(out, "{text}"),
        }
    }

    pub(crate) fn finish(&mut self) -> io::Result<()> {
        self.progress.finish_and_clear();
        self.out.flush()
    }
}

/// A GIF that is written as the screens come.
pub(crate) struct Film {
    path: PathBuf,
    encoder: gif::Encoder<BufWriter<File>>,
    /// The last frame and its time. How long it stands is known only from the next.
    held: Option<(gif::Frame<'static>, u64)>,
}

impl Film {
    /// In the hundredths of a second that a GIF counts. Viewers slow shorter frames down.
    const SHORTEST: u64 = 2;
    const LONGEST: u64 = 300;

    pub(crate) fn create(path: &Path, preview: &mut Preview) -> Result<Self> {
        let Size { width, height } = preview.image().size();
        let create = || -> Result<_> {
            let mut encoder = gif::Encoder::new(
                BufWriter::new(File::create(path)?),
                width as u16,
                height as u16,
                &[],
            )?;
            encoder.set_repeat(gif::Repeat::Infinite)?;
            Ok(encoder)
        };
        let encoder = create().map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(Self { path: path.into(), encoder, held: None })
    }

    pub(crate) fn add(&mut self, preview: &mut Preview, ns: u64) -> Result {
        self.write_held(ns)?;
        let image = preview.image();
        let colors = image.bounding_box().points().map(|point| image.get_pixel(point));
        let pixels: Vec<u8> = colors.flat_map(|color| [color.r(), color.g(), color.b()]).collect();
        let Size { width, height } = image.size();
        self.held =
            Some((gif::Frame::from_rgb_speed(width as u16, height as u16, &pixels, 10), ns));
        Ok(())
    }

    fn write_held(&mut self, until_ns: u64) -> Result {
        let Some((mut frame, from_ns)) = self.held.take() else { return Ok(()) };
        let hundredths = until_ns / 10_000_000 - from_ns / 10_000_000;
        frame.delay = hundredths.clamp(Self::SHORTEST, Self::LONGEST) as u16;
        Ok(self
            .encoder
            .write_frame(&frame)
            .map_err(|error| format!("{}: {error}", self.path.display()))?)
    }

    pub(crate) fn finish(mut self) -> Result {
        self.write_held(u64::MAX)?;
        let finish = || -> Result { Ok(self.encoder.into_inner()?.flush()?) };
        Ok(finish().map_err(|error| format!("{}: {error}", self.path.display()))?)
    }
}

//! Previews any glass from its two files, and walks its segments.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use faceplate::input::{Command, Turn};
use faceplate::segment::{self, Bit, Glass, Options, Part, Walker, chip};
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::Font5x8;
use faceplate::widgets::Marquee;
use faceplate_examples::{Result, report};
use faceplate_glass::{Chip, Description};
use faceplate_sim::{Input, Key, Preview, SegmentModel};

const KEYS: &str = "Left/Right, wheel: walk the bits   Backspace: all on   T: text";

/// Shows a segment glass as its layout and table describe it.
#[derive(Parser)]
struct Arguments {
    /// The TOML layout
    layout: PathBuf,
    /// The CSV table [default: the layout's name with .csv]
    table: Option<PathBuf>,
    /// Show this in every text field and dot-matrix area, in place of the walker
    #[arg(long)]
    text: Option<String>,
    /// Write a PNG and exit
    #[arg(long, value_name = "FILE.png")]
    screenshot: Option<PathBuf>,
    /// Print the generated Rust and exit
    #[arg(long)]
    rust: bool,
}

fn show<C: chip::Chip>(
    model: SegmentModel,
    glass: &Glass<'_>,
    options: Options<'_, C>,
    arguments: &Arguments,
) -> Result {
    let model = model.with_glass(glass);
    let mut display = segment::Driver::with_options(model.bus(), options);
    display.init()?;
    let mut preview = match &arguments.screenshot {
        Some(path) => Preview::png(path, &model),
        None => Preview::open("glass", &model)?,
    };
    let text = arguments
        .text
        .as_deref()
        .unwrap_or("0123456789 The quick brown fox jumps over the lazy dog");
    let mut marquees = vec![Marquee::new(text); glass.parts().len()];
    let (mut walker, mut walking) = (Walker::new(), arguments.text.is_none());
    loop {
        display.clear(BinaryColor::Off)?;
        let status = match walking {
            true => walker.draw(&mut display).map_or("all on".into(), |bit| describe(bit, glass)),
            false => "text".into(),
        };
        for (part, marquee) in glass.parts().iter().zip(&mut marquees).filter(|_| !walking) {
            match part {
                Part::Field(field) => scroll(marquee, &mut display.field(field), model.now_ms())?,
                Part::Dots(dots) => scroll(
                    marquee,
                    &mut PixelSurface::new(&mut display.cropped(&dots.area()), Font5x8),
                    model.now_ms(),
                )?,
                _ => {}
            }
        }
        display.flush()?;
        preview.set_caption(format!("{status}\n{KEYS}"));
        if !preview.show()? {
            return Ok(());
        }
        for input in preview.take_inputs() {
            match input {
                Input::Down(Key::Right | Key::Enter) => walker.handle(Command::NEXT),
                Input::Down(Key::Left) => walker.handle(Command::PREVIOUS),
                Input::Down(Key::Backspace) => walker.handle(Command::Back),
                Input::Wheel(steps) => walker.handle(Command::Turn(Turn::new(steps as i16))),
                Input::Down(Key::Char('t')) => {}
                _ => continue,
            }
            walking = input != Input::Down(Key::Char('t'));
        }
    }
}

fn scroll<S: Surface>(
    marquee: &mut Marquee<&str>,
    surface: &mut S,
    now: u32,
) -> std::result::Result<(), S::Error> {
    marquee.draw(surface, surface.area(), now).map(|_| ())
}

fn describe(bit: Bit, glass: &Glass<'_>) -> String {
    let mut segments = 0;
    glass.for_each_segment(|segment| {
        segments += usize::from(segment.bit().shared() == bit.shared())
    });
    format!("{bit}{}", if segments == 0 { ": not on this glass" } else { "" })
}

/// Duties and cascades are types, chosen here from what the file says.
fn with_duty<const CHIPS: usize>(commons: u8, glass: &Glass<'_>, arguments: &Arguments) -> Result {
    let all = Options::<chip::Ml9489<CHIPS>>::new().glass(glass);
    let options =
        [all.commons::<1>(), all.commons::<2>(), all.commons::<3>(), all][usize::from(commons) - 1];
    show(SegmentModel::ml9489(commons, CHIPS as u8), glass, options, arguments)
}

fn run(arguments: Arguments) -> Result {
    let table = arguments.table.clone().unwrap_or_else(|| arguments.layout.with_extension("csv"));
    let description = Description::load(&arguments.layout, table)?;
    if !description.missing().is_empty() {
        eprintln!("note: not in the table, so never lit: {:?}", description.missing());
    }
    if arguments.rust {
        return Ok(std::io::Write::write_all(
            &mut std::io::stdout(),
            description.to_rust().as_bytes(),
        )?);
    }
    let commons = description.commons();
    description.with_glass(|glass| match description.chip() {
        Chip::Ml9489(chips) => {
            let cascades = [
                with_duty::<1>,
                with_duty::<2>,
                with_duty::<3>,
                with_duty::<4>,
                with_duty::<5>,
                with_duty::<6>,
                with_duty::<7>,
                with_duty::<8>,
            ];
            cascades[usize::from(chips) - 1](commons, glass, &arguments)
        }
        _ => {
            let all = Options::<chip::Ml9477>::new().glass(glass);
            show(
                SegmentModel::ml9477(commons),
                glass,
                if commons == 3 { all.commons::<3>() } else { all },
                &arguments,
            )
        }
    })
}

fn main() -> ExitCode {
    report(run(Arguments::parse()))
}

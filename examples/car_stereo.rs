//! A car stereo on any of the five controllers, in a window, in the terminal or as a PNG.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use faceplate_rig::Result;
use faceplate_rig::chip_name::ChipName;
use faceplate_rig::rig::{Mishap, Rig};
use faceplate_rig::tour::{self, Moment};
use faceplate_sim::{Input, Key, Preview};
use faceplate_stereo::Button;

const KEYS: &str = "wheel or Up/Down: knob   Enter: menu, select   Backspace: back
Left/Right: seek, skip   1-6: preset (hold to store)
S: source   D: display   B: browse   Space: play, pause   F: faceplate off, on";

/// A car stereo on a simulated LCD controller. With no window or terminal, it plays the tour and
/// writes a PNG.
#[derive(Parser)]
struct Arguments {
    /// The controller
    #[arg(long, default_value_t = ChipName::Ml9090a02, ignore_case = true)]
    chip: ChipName,
    /// Play a fixed script in simulated time, and exit
    #[arg(long)]
    tour: bool,
    /// Write the last frame to this file
    #[arg(long, value_name = "FILE.png")]
    screenshot: Option<PathBuf>,
}

fn button(key: Key) -> Option<Button> {
    Some(match key {
        Key::Enter => Button::Menu,
        Key::Backspace => Button::Back,
        Key::Left => Button::Previous,
        Key::Right => Button::Next,
        Key::Up => Button::Plus,
        Key::Down => Button::Minus,
        Key::Char('s') => Button::Source,
        Key::Char('d') => Button::Display,
        Key::Char('b') => Button::Browse,
        Key::Char(' ') => Button::Play,
        Key::Char(digit @ '1'..='6') => Button::Preset(digit as u8 - b'1'),
        _ => return None,
    })
}

fn dress(preview: &mut Preview, rig: &Rig, chip: ChipName) {
    let mean = rig.totals.1 as f32 / rig.totals.0.max(1) as f32;
    preview.set_caption(format!(
        "{chip}: {:3} bytes in the last change, {mean:.1} a frame\n{KEYS}",
        rig.last_bytes
    ));
    preview.set_backlight(rig.board.backlight());
}

fn run(Arguments { chip, tour, screenshot }: Arguments) -> Result {
    let mut rig = Rig::new(chip)?;
    let mut preview = rig.probe.open("car_stereo")?;
    let interactive = preview.is_interactive();
    if tour || !interactive {
        tour::play(&mut rig, |rig, moment| match moment {
            Moment::Tick(ms) if interactive && ms % (2 * tour::TICK_MS) == 0 => {
                dress(&mut preview, rig, chip);
                Ok(preview.show()?)
            }
            _ => Ok(true),
        })?;
    } else {
        dress(&mut preview, &rig, chip);
        while preview.show()? {
            for input in preview.take_inputs() {
                match input {
                    Input::Down(Key::Char('f')) if rig.probe.is_attached() => {
                        rig.suffer(Mishap::Detach)
                    }
                    Input::Down(Key::Char('f')) => rig.suffer(Mishap::Attach),
                    Input::Down(key) | Input::Up(key) => button(key)
                        .into_iter()
                        .for_each(|button| rig.set(button, input == Input::Down(key))),
                    Input::Wheel(steps) => rig.turn(steps.clamp(-7, 7) as i8),
                    _ => {}
                }
                rig.finish_moves()?;
            }
            rig.step()?;
            dress(&mut preview, &rig, chip);
        }
    }
    // This gives the terminal back.
    drop(preview);
    if let Some(path) = screenshot.or((!interactive).then(|| "car_stereo.png".into())) {
        let mut png = rig.probe.png(&path);
        dress(&mut png, &rig, chip);
        png.show()?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run(Arguments::parse()) else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

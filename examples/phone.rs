//! A car's phone on any of the five controllers, in a window, in the terminal or as a PNG.

use std::process::ExitCode;

use clap::Parser;
use faceplate::input::{Command, Turn};
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::panel::Panel;
use faceplate_examples::phone::Phone;
use faceplate_examples::{Result, report};
use faceplate_sim::{Input, Key};

const KEYS: &str = "wheel or Up/Down: knob   Enter: select   Backspace: back\nC: a call comes in   The PIN is 1204.";

/// A phone on a simulated LCD controller.
#[derive(Parser)]
struct Arguments {
    /// The controller
    #[arg(long, default_value_t = ChipName::Ml9040, ignore_case = true)]
    chip: ChipName,
}

fn run(chip: ChipName) -> Result {
    let (mut panel, mut phone) = (Panel::new(chip)?, Phone::default());
    let mut preview = panel.probe.open("phone")?;
    preview.set_caption(KEYS);
    loop {
        let now = panel.probe.now().as_millis() as u32;
        for input in preview.take_inputs() {
            match input {
                Input::Wheel(steps) => phone.handle(Command::Turn(Turn::new(steps as i16)), now),
                Input::Down(Key::Up) => phone.handle(Command::NEXT, now),
                Input::Down(Key::Down) => phone.handle(Command::PREVIOUS, now),
                Input::Down(Key::Enter) => phone.handle(Command::Select, now),
                Input::Down(Key::Backspace) => phone.handle(Command::Back, now),
                Input::Down(Key::Char('c')) => phone.ring(now),
                _ => {}
            }
        }
        panel.show(|surface| _ = phone.draw(surface, now))?;
        if !preview.show()? {
            return Ok(());
        }
    }
}

fn main() -> ExitCode {
    report(run(Arguments::parse().chip))
}

//! A car's phone on any of the five controllers, in a window, in the terminal or as a PNG.

use std::process::ExitCode;

use clap::Parser;
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::panel::Panel;
use faceplate_examples::phone::Phone;
use faceplate_examples::{Result, report};
use faceplate_sim::{Input, Key};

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
    preview.set_caption(format!("{}\nC: a call comes in   The PIN is 1204.", Input::COMMAND_KEYS));
    loop {
        let now = panel.probe.now().as_millis() as u32;
        for input in preview.take_inputs() {
            if let Some(command) = input.command() {
                phone.handle(command, now);
            } else if input == Input::Down(Key::Char('c')) {
                phone.ring(now);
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

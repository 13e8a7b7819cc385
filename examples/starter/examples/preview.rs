//! The user interface and the real driver on a model of the module, in the terminal or a window.

use faceplate_sim::{Input, Preview};
use starter::Ui;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let chip = faceplate_sim::CharacterModel::new(16, 2);
    let mut display = faceplate::character::Ml9040::without_canvas(chip.bus(), starter::OPTIONS);
    display.init()?;

    let mut preview = Preview::open("starter", &chip)?;
    preview.set_caption(Input::COMMAND_KEYS);
    let mut ui = Ui::default();
    loop {
        let now = chip.now_ms();
        for command in preview.take_inputs().into_iter().filter_map(Input::command) {
            ui.handle(command, now);
        }
        ui.tick(now);
        let Ok(()) = ui.draw(&mut display, now);
        display.flush()?;
        if !preview.show()? {
            return Ok(());
        }
    }
}

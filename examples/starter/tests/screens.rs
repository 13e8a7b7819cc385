//! Presses keys, and reads what a model of the module then shows.

use faceplate::character::Ml9040;
use faceplate::input::Command::{self, Back, Select};
use faceplate_sim::CharacterModel;
use starter::{OPTIONS, Ui};

const NEXT: Command = Command::NEXT;

/// The two rows of the module after `commands`, at so many seconds from power-on.
fn screen(ui: &mut Ui, seconds: u32, commands: &[Command]) -> Vec<String> {
    let now = 1000 * seconds;
    for &command in commands {
        ui.handle(command, now);
    }
    ui.tick(now);

    let chip = CharacterModel::new(16, 2);
    let mut display = Ml9040::without_canvas(chip.bus(), OPTIONS);
    let Ok(()) = ui.draw(&mut display, now);
    display.init().unwrap();
    chip.assert_no_complaints();
    chip.text()
}

#[test]
fn the_menu_sets_the_time_and_the_dish() {
    let ui = &mut Ui::default();
    assert_eq!(screen(ui, 0, &[])[0], "Tea         3:00");
    assert_eq!(screen(ui, 1, &[Select, NEXT, Select, NEXT])[1], " Time     [4min]");
    assert_eq!(screen(ui, 2, &[Select, NEXT, Select, NEXT])[1], " Dish     [Eggs]");
    assert_eq!(screen(ui, 3, &[Select, Back])[0], "Eggs        4:00");
}

#[test]
fn it_counts_down_and_says_when_the_time_is_up() {
    let ui = &mut Ui::default();
    screen(ui, 10, &[Select, Select]);
    // A shape that the driver has made reads as a circled digit. These are the full and the empty bar.
    assert_eq!(screen(ui, 100, &[]), ["Tea         1:30", "⓪⓪⓪⓪⓪⓪⓪⓪①①①①①①①①"]);
    assert_eq!(screen(ui, 189, &[])[0], "Tea         0:01");
    assert!(screen(ui, 190, &[])[0].contains("Time is up"));
    assert_eq!(screen(ui, 191, &[Select])[0], "Tea         3:00");
}

#[test]
fn back_stops_the_countdown() {
    let ui = &mut Ui::default();
    screen(ui, 0, &[Select, Select]);
    screen(ui, 5, &[Back]);
    assert_eq!(screen(ui, 180, &[])[0], "Tea         3:00");
}

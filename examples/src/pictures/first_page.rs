//! The steps of the manual's first page.

use faceplate::bitmap::Ml9092_02;
use faceplate::character::Ml9040;
use faceplate::input::Command::{self, Select};
use faceplate::surface::Surface;
use faceplate::text::ProportionalFont;
use faceplate::widgets::{Item, Menu};
use faceplate_sim::{BitmapModel, CharacterModel};

use super::starter::{OPTIONS, Ui};
use super::{photo, side_by_side};
use crate::Result;
use crate::sheet::Image;

const NEXT: Command = Command::NEXT;

/// A label, the commands given at power-on, and the second at which the screen is looked at.
type Screen = (&'static str, &'static [Command], u32);

const AT_REST: Screen = ("at power-on", &[], 0);
const MENU: Screen = ("Enter: the menu", &[Select], 0);
const EDITING: Screen = ("Right, Enter, Right: a new time", &[Select, NEXT, Select, NEXT], 0);
const RUNNING: Screen = ("after two clicks, it runs", &[Select, Select], 68);
const DONE: Screen = ("three minutes later", &[Select, Select], 180);

pub(super) fn steps() -> Result<[(&'static str, Image); 4]> {
    Ok([
        ("preview", side_by_side(&[on_module(AT_REST)?, on_module(MENU)?, on_module(EDITING)?])),
        ("setting", new_setting()?),
        ("board", side_by_side(&[on_module(RUNNING)?, on_module(DONE)?])),
        ("ml9092", side_by_side(&[on_ml9092(AT_REST)?, on_ml9092(EDITING)?, on_ml9092(DONE)?])),
    ])
}

fn draw<S: Surface>(surface: &mut S, screen: Screen) -> std::result::Result<(), S::Error> {
    let (_, commands, second) = screen;
    let mut ui = Ui::default();
    commands.iter().for_each(|&command| ui.handle(command, 0));
    ui.tick(1000 * second);
    ui.draw(surface, 1000 * second)
}

fn on_module(screen: Screen) -> Result<Image> {
    let model = CharacterModel::new(16, 2);
    let mut display = Ml9040::without_canvas(model.bus(), OPTIONS);
    draw(&mut display, screen)?;
    display.init()?;
    Ok(photo(&model, screen.0))
}

fn on_ml9092(screen: Screen) -> Result<Image> {
    let model = BitmapModel::ml9092_02();
    let mut display = Ml9092_02::new(model.bus());
    draw(&mut display.surface(ProportionalFont), screen)?;
    display.init()?;
    Ok(photo(&model, screen.0))
}

/// The starter lacks the setting that the reader adds, so this menu stands in for the end of theirs.
fn new_setting() -> Result<Image> {
    const ITEMS: &[Item<bool, ()>] = &[
        Item::action("Start", ()),
        Item::value("Dish", |_, text| _ = text.push("Tea")),
        Item::toggle("Repeat", |repeats| repeats),
    ];
    let model = CharacterModel::new(16, 2);
    let mut display = Ml9040::without_canvas(model.bus(), OPTIONS);
    let area = display.area();
    let mut menu = Menu::new(ITEMS).with_back_row("Back");
    let mut repeats = true;
    menu.set_focus(2);
    menu.draw(&mut display, area, &mut repeats, 0)?;
    display.init()?;
    Ok(photo(&model, "the new setting, switched on"))
}

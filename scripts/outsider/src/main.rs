//! A user's program: one menu under a scrolling title, on a model of each family.

use std::error::Error;

use faceplate::input::Command;
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::Font5x8;
use faceplate::widgets::{Item, Marquee, Menu, Scale};
use faceplate::{Wake, bitmap::Ml9090a02, character::Ml9040, segment::Ml9477};
use faceplate_sim::{BitmapModel, CharacterModel, GlassModel, SegmentModel};

mod timer {
    include!(concat!(env!("OUT_DIR"), "/timer.rs"));
}

mod scale {
    include!(concat!(env!("OUT_DIR"), "/scale.rs"));
}

#[derive(Default)]
struct Settings {
    bass: i8,
    loud: bool,
}

const ITEMS: &[Item<Settings, ()>] = &[
    Item::number("Bass", |s| &mut s.bass, &Scale::new(-7..=7).signed()),
    Item::toggle("Loud", |s| &mut s.loud),
];

struct App {
    title: Marquee<&'static str>,
    menu: Menu<Settings, ()>,
    settings: Settings,
}

impl App {
    fn with_bass_turned_up() -> Self {
        let (mut menu, mut settings) = (Menu::new(ITEMS), Settings::default());
        for command in [Command::Select, Command::NEXT, Command::Select] {
            menu.handle(command, &mut settings, 0);
        }
        Self { title: Marquee::new("Slow Train to the Coast"), menu, settings }
    }

    /// A surface of one row has room only for the menu.
    fn draw<S: Surface>(&mut self, surface: &mut S, now: u32) -> Result<Wake, S::Error> {
        let (top, rest) = surface.area().split_top(surface.area().rows().min(2) - 1);
        Ok(self.title.draw(surface, top, now)?
            | self.menu.draw(surface, rest, &mut self.settings, now)?)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let (chip, mut app) = (CharacterModel::new(16, 2), App::with_bass_turned_up());
    let mut display = Ml9040::<_, 16, 2>::new(chip.bus());
    display.init()?;
    for now in [0, 2500] {
        app.draw(&mut display, now)?;
        display.flush()?;
    }
    chip.assert_no_complaints();
    assert_eq!(chip.text()[0], " Train to the Co");
    assert!(chip.text()[1].starts_with("Bass         +1"));

    let (chip, mut app) = (BitmapModel::ml9090a_02(), App::with_bass_turned_up());
    let mut display = Ml9090a02::new(chip.bus());
    display.init()?;
    app.draw(&mut PixelSurface::new(&mut display, Font5x8), 0)?;
    display.flush()?;
    chip.assert_no_complaints();
    let picture = chip.picture().to_string();
    let big_b: Vec<_> = picture.lines().skip(9).take(7).map(|row| &row[..5]).collect();
    assert_eq!(big_b, ["####.", "#...#", "#...#", "####.", "#...#", "#...#", "####."]);

    let (chip, mut app) = (SegmentModel::ml9477(4), App::with_bass_turned_up());
    chip.record_pins();
    let mut display = Ml9477::with_options(chip.bus(), timer::OPTIONS);
    display.init()?;
    app.draw(&mut display.field(&timer::DIGITS), 0)?;
    display.set_icon(&timer::BELL, true);
    display.flush()?;
    chip.assert_no_complaints();
    // Strokes C to G make a small b, and the bell is on COM4 of SEG2.
    let picture = chip.picture().to_string();
    let first_cell: Vec<_> = picture.lines().map(|common| &common[..2]).collect();
    assert_eq!(first_cell, ["#.", "#.", "##", "##"]);
    chip.write_vcd(std::fs::File::create("timer.vcd")?)?;

    // Another controller, a kind of the layout's own and a redrawn 7.
    let glass = GlassModel::bare(3, 5);
    let mut display = faceplate::segment::Driver::with_options(glass.clone(), scale::OPTIONS);
    display.print(&scale::WEIGHT, "-7");
    display.set_icon(&scale::PARTS, true);
    display.init()?;
    assert_eq!(glass.picture().to_string(), "##.\n#..\n##.\n.#.\n...\n");
    Ok(())
}

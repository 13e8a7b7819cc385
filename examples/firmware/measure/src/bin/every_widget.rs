//! Every widget on each kind of surface. It is never run: it is searched for panic paths, and
//! compiled for other MCUs.

#![no_std]
#![no_main]

use core::hint::black_box as any;

use faceplate::bitmap::Ml9090a02;
use faceplate::character::{Ml9040, Options};
use faceplate::input::{Command, Keypad, Keys};
use faceplate::segment::Ml9477;
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::{Font5x8, ProportionalFont, TextBuffer};
use faceplate::widgets::*;
use faceplate::{fonts::ROM_A02, glyphs, subset};
use measure::{PARALLEL, SPI, radio};

#[derive(Default)]
struct Settings {
    serial: u32,
    alarm: u16,
    name: Name<8>,
    town: [char; 8],
    date: Date,
}

const ITEMS: &[Item<Settings, ()>] = &[
    Item::heading("All"),
    Item::number("Serial", |s| &mut s.serial, &Scale::wide(0..=u32::MAX, 1)),
    Item::number("Alarm", |s| &mut s.alarm, &Scale::time(24)),
    Item::name("Name", |s| &mut s.name),
    Item::name("Town", |s: &mut Settings| &mut s.town).with_characters(" äö"),
    Item::digits::<9>("Code", |s: &mut Settings| &mut s.serial).masked(),
    Item::date("Date", |s| &mut s.date, "DD.MM.YYYY", 2000..=2099),
    Item::list("List", &List::new(|_| any(0), |_, _, _| any(""), drop).with_current(|_| any(None))),
    Item::confirmed_action("Reset", "Sure?", ()),
];

impl Folders for Settings {
    fn len(&mut self, _: &[usize]) -> usize {
        any(0)
    }

    fn node<'a>(&'a mut self, _: &[usize], _: usize, _: &'a mut TextBuffer) -> Node<'a> {
        any(Node::folder(""))
    }
}

fn draw<S: Surface>(surface: &mut S, command: Command) -> Result<(), S::Error> {
    let (area, text, now) = any((surface.area(), "", 0));
    let mut settings = any(Settings::default());
    let (mut menu, mut browser) = any((Menu::new(ITEMS).with_titles(""), Browser::new()));
    any((menu.handle(command, &mut settings, now), browser.handle(command, &mut settings, now)));
    any((menu.bring_into_range(&mut settings), menu.tick(&mut settings, now), menu.confirm()));
    any(menu.draw(surface, area, &mut settings, now)?
        | browser.draw(surface, area, &mut settings, now)?
        | any(Marquee::new(text).bouncing()).draw(surface, area, now)?
        | any(TextBox::new(text)).draw(surface, area, now)?
        | any(Popup::<&str>::new(0)).draw(surface, area, now)?
        | any(Spectrum::<8>::new()).draw(surface, area, now)?);
    Label::new(text).draw(surface, area)?;
    Row::new(Label::new(text), text).draw(surface, area)?;
    LevelBar::new(any(0), any(0)).draw(surface, area)?;
    BalanceBar::new(any(0), any(0)).draw(surface, area)
}

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(not(target_arch = "arm"), unsafe(no_mangle))]
fn main() -> ! {
    let mut keypad = Keypad::pins(&[()]);
    let _ = any((keypad.scan(any(Keys::NONE), any(0)), keypad.turn(any(0), any(0))));
    let (pixels, command) = (&mut Ml9090a02::new(SPI), any(Command::Select));
    let options = Options::rom_and_glyphs(&ROM_A02, &glyphs!("żｱ"));
    measure::halt([
        draw(&mut pixels.surface(subset!(ProportionalFont, "ä→")), command),
        draw(&mut PixelSurface::new(pixels, Font5x8), command),
        draw(&mut Ml9477::with_options(SPI, radio::OPTIONS).field(&radio::TEXT), command),
        draw(&mut Ml9040::<_, 20, 4>::without_canvas(PARALLEL, options), command),
    ])
}

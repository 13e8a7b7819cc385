use std::cell::Cell;

use embedded_graphics::mono_font::ascii::FONT_5X8;
use embedded_graphics::prelude::*;
use faceplate::Wake;
use faceplate::input::Command::*;
use faceplate::surface::{PixelSurface, Surface};
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Choice, Item, List, Menu, Name, Scale};

use crate::support::{Bench, Canvas, on_cells, turn};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Band {
    #[default]
    Fm,
    Am,
    Dab,
}

impl Choice for Band {
    const OPTIONS: &[(Self, &str)] = &[(Self::Fm, "FM"), (Self::Am, "AM"), (Self::Dab, "DAB")];
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub bass: i8,
    pub hour: u8,
    pub loud: bool,
    pub band: Band,
    pub name: Name<3>,
    pub locked: bool,
    pub tracks: usize,
    pub labels_read: Cell<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Tone,
    Loud,
    Tuned,
    Reset,
    Play(usize),
}

type Entry = Item<Settings, Event>;

const TRACKS: List<Settings, Event> = List::new(
    |s| s.tracks,
    |s, index, text| {
        assert!(index < s.tracks);
        s.labels_read.set(s.labels_read.get() + 1);
        text.push("Track ").number(index as i32).as_str()
    },
    Event::Play,
);

pub const ITEMS: &[Entry] = &[
    Entry::submenu(
        "Sound",
        &[
            Entry::toggle("Loud", |s| &mut s.loud).emits(Event::Loud),
            Entry::number(
                "Bass",
                |s| &mut s.bass,
                &Scale::new(-12..=12).step(2).signed().unit("dB"),
            )
            .emits(Event::Tone)
            .enabled_if(|s| !s.locked),
            Entry::submenu("More", &[Entry::action("Reset every setting", Event::Reset)]),
        ],
    ),
    Entry::submenu(
        "Tuner",
        &[
            Entry::choice("Band", |s| &mut s.band).emits(Event::Tuned),
            Entry::name("Name", |s| &mut s.name).emits(Event::Tuned),
        ],
    )
    .shown_if(|s| !s.locked),
    Entry::list("Tracks", &TRACKS),
    Entry::number("Hour", |s| &mut s.hour, &Scale::new(0..=23).wrapping()),
    Entry::value("Count", |s, text| _ = text.number(s.tracks as i32)),
];

impl Bench<Settings, Event> {
    fn screen(&mut self) -> Vec<String> {
        self.cells::<14, 2>()
    }

    fn line(&mut self) -> String {
        self.cells::<8, 1>().remove(0)
    }
}

#[test]
fn the_back_stack_remembers_positions() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    assert_eq!(bench.screen(), [">Sound      → ", " Tuner      →#"]);
    assert_eq!(bench.send(&[Select, turn(9), Select, Select]), [Action(Event::Reset)]);
    bench.send(&[Back]);
    assert_eq!(bench.screen(), [" Bass     0dB#", ">More       → "]);
    assert_eq!(bench.send(&[Back, turn(2), Select, Back, Back]), [Closed]);
    assert_eq!(bench.menu.position(&bench.settings), Some((2, 5)));
}

#[test]
fn editing_previews_and_then_confirms_or_cancels() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    assert_eq!(
        bench.send(&[Select, Select, turn(1), Select, turn(2)]),
        [Confirmed(Event::Loud), Previewed(Event::Tone)]
    );
    assert_eq!(
        (bench.settings.loud, bench.settings.bass, bench.menu.editing()),
        (true, 4, Some(Event::Tone))
    );
    assert_eq!(bench.screen(), [" Loud       On", " Bass   [+4dB]"]);
    assert_eq!(
        bench.send(&[Select, Select, turn(-99), turn(-1)]),
        [Confirmed(Event::Tone), Previewed(Event::Tone)]
    );
    assert_eq!((bench.settings.bass, bench.line().as_str()), (-12, " [-12dB]"));
    assert_eq!((bench.send(&[Back]), bench.settings.bass), (vec![Cancelled(Event::Tone)], 4));

    bench.send(&[Back, turn(3), Select, turn(-1), Select, turn(-2), Select, Select, turn(-1)]);
    assert_eq!((bench.settings.hour, bench.settings.band), (23, Band::Dab));
    assert_eq!(
        (bench.send(&[Back]), bench.settings.band),
        (vec![Cancelled(Event::Tuned)], Band::Fm)
    );
}

#[test]
fn a_name_is_entered_by_knob_letter_by_letter() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.send(&[
        turn(1),
        Select,
        turn(1),
        Select,
        turn(2),
        Select,
        turn(7),
        Back,
        turn(1),
        Select,
    ]);
    assert_eq!(bench.line(), "Na# C[G]");
    assert_eq!(bench.blinking(9), ["NAME   CG", "NAME   C_"]);
    assert_eq!(bench.send(&[Select, Select]), [Confirmed(Event::Tuned)]);
    assert_eq!(
        bench.send(&[Select, turn(-9), Back]),
        [Previewed(Event::Tuned), Cancelled(Event::Tuned)]
    );
    assert_eq!(bench.settings.name.as_str(), "CG");
}

#[test]
fn items_are_hidden_and_disabled_at_run_time_even_while_open() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    bench.send(&[turn(1), Select, Select, turn(1)]);
    bench.settings.locked = true;
    assert_eq!((bench.wait(0), bench.settings.band), (vec![Cancelled(Event::Tuned)], Band::Fm));
    assert_eq!(bench.screen(), [" Sound      → ", ">Tracks     →#"]);
    assert_eq!(bench.send(&[turn(-1), Select, turn(1), Select]), []);
    assert_eq!(bench.screen(), [" Loud     Off ", ">Bass      --#"]);
}

#[test]
fn a_long_list_reads_only_what_is_in_sight_and_may_shrink_or_empty() {
    let mut bench = Bench::new(Menu::new(ITEMS).wrapping());
    bench.settings.tracks = 10_000;
    bench.send(&[turn(2), Select, turn(-1)]);
    assert_eq!(bench.screen(), [" Track 9998  #", ">Track 9999   "]);
    assert_eq!(bench.settings.labels_read.get(), 2);
    bench.settings.tracks = 2;
    assert_eq!(bench.screen(), [" Track 0      ", ">Track 1      "]);
    assert_eq!(bench.send(&[Select]), [Action(Event::Play(1))]);
    bench.settings.tracks = 0;
    assert_eq!((bench.send(&[Select, turn(3)]), bench.line().as_str()), (vec![], "  ---   "));
    bench.settings.tracks = 42;
    bench.send(&[Back, turn(2)]);
    assert_eq!(bench.line(), "Count 42");
}

#[test]
fn the_focused_item_scrolls_and_an_idle_menu_cancels_and_closes() {
    let mut bench = Bench::new(Menu::new(ITEMS).with_timeout_ms(5000));
    bench.send(&[Select, turn(2), Select]);
    assert_eq!([0, 1400].map(|ms| (bench.wait(ms), bench.line()).1), ["Reset e#", "set ever"]);
    bench.send(&[Back, turn(-1), Select, turn(1)]);
    assert_eq!(bench.wait(4999), []);
    on_cells::<14, 2, _>(|surface, area| {
        assert_eq!(
            bench.menu.draw(surface, area, &mut bench.settings, bench.now),
            Ok(Wake::after(1))
        )
    });
    assert_eq!((bench.wait(1), bench.settings.bass), (vec![Cancelled(Event::Tone), Closed], 0));
    assert_eq!((bench.wait(9000), bench.line().as_str()), (vec![], "Sound  →"));
}

#[test]
fn a_tree_that_is_too_deep_is_reported() {
    let (mut menu, mut settings) = (Menu::<_, _, 1>::with_depth(ITEMS), Settings::default());
    assert_eq!(
        [Select, turn(2), Select].map(|command| menu.handle(command, &mut settings, 0)),
        [None, None, Some(TooDeep)]
    );
}

#[test]
fn the_widgets_run_on_the_ssd1306_crates_display() {
    use ssd1306::prelude::*;
    /// Keeps the last data that the display was sent.
    struct Recorder(Vec<u8>);
    impl WriteOnlyDataCommand for Recorder {
        fn send_commands(
            &mut self,
            _: display_interface::DataFormat<'_>,
        ) -> Result<(), display_interface::DisplayError> {
            Ok(())
        }
        fn send_data(
            &mut self,
            data: display_interface::DataFormat<'_>,
        ) -> Result<(), display_interface::DisplayError> {
            let display_interface::DataFormat::U8(bytes) = data else { panic!("not bytes") };
            self.0.extend(bytes);
            Ok(())
        }
    }
    fn draw<
        D: DrawTarget<Color = embedded_graphics::pixelcolor::BinaryColor, Error: std::fmt::Debug>,
    >(
        target: &mut D,
    ) {
        let mut surface = PixelSurface::new(target, FONT_5X8);
        let (title, rest) = surface.area().split_top(1);
        faceplate::widgets::Marquee::new("A title that is too long for the panel")
            .draw(&mut surface, title, 0)
            .unwrap();
        Menu::new(ITEMS).draw(&mut surface, rest, &mut Settings::default(), 0).unwrap();
    }
    let mut oled =
        ssd1306::Ssd1306::new(Recorder(Vec::new()), DisplaySize128x32, DisplayRotation::Rotate0)
            .into_buffered_graphics_mode();
    let mut canvas = Canvas::new(128, 32, false);
    draw(&mut oled);
    draw(&mut canvas);
    oled.flush().unwrap();
    let pages = oled.release().0;
    assert_eq!(
        faceplate_sim::Picture::from_fn(128, 32, |x, y| pages[y / 8 * 128 + x] >> (y % 8) & 1 != 0),
        canvas.picture()
    );
    assert!(canvas.picture().is_lit(60, 8) && !canvas.picture().is_lit(60, 16));
}

#[test]
fn a_disabled_item_is_not_confirmed() {
    let edited_and_locked = || {
        let mut bench = Bench::new(Menu::new(ITEMS));
        bench.send(&[Select, turn(1), Select, turn(1)]);
        bench.settings.locked = true;
        bench
    };
    let mut bench = edited_and_locked();
    assert_eq!((bench.send(&[Confirm]), bench.settings.bass), (vec![Cancelled(Event::Tone)], 0));
    let mut bench = edited_and_locked();
    bench.screen();
    assert_eq!(bench.menu.confirm(), None);
}

#[test]
fn the_place_follows_a_list_that_shrinks() {
    let mut bench =
        Bench::with(Menu::from_list(&TRACKS), Settings { tracks: 10, ..Settings::default() });
    bench.send(&[turn(9)]);
    for (tracks, focus) in [(10, 9), (3, 2), (0, 0)] {
        bench.settings.tracks = tracks;
        bench.screen();
        assert_eq!(bench.menu.place().focus(), focus);
    }
}

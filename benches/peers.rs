//! Two other HD44780 drivers, and this one, on the same 4-bit pins of a 16 x 2 model.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use faceplate::character::Ml9040;
use faceplate_sim::{CharacterModel, Delay, Fault, Pin};
use hd44780_driver::{Cursor, CursorBlink, Display, HD44780};
use lcd1602_driver::command::DataWidth;
use lcd1602_driver::lcd::{Basic, Config, Lcd};
use lcd1602_driver::sender::ParallelSender;

/// The codes of both rows, and the rows of each CGRAM glyph that they use.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Screen {
    pub rows: [[u8; 16]; 2],
    pub glyphs: [Option<[u8; 8]>; 8],
}

/// The other drivers put no delay between pin changes, so each must take as long as on a slow MCU.
pub fn module() -> CharacterModel {
    CharacterModel::new(16, 2).with_pin_time(Duration::from_nanos(350))
}

pub fn faceplate(
    model: &CharacterModel,
) -> Ml9040<faceplate::bus::Parallel<Pin, Pin, Pin, Delay, 4, Pin>, 16, 2> {
    let mut display = Ml9040::new(model.bus());
    display.init().expect("the model's pins do not fail");
    display
}

/// Neither crate keeps a copy of the screen. Their docs set the cursor and write a string; here
/// they do so only for the rows and glyphs that changed. `shown` is called after each screen.
fn play(screens: &[Screen], mut write: impl FnMut(Change<'_>), shown: &mut dyn FnMut()) {
    let mut before = &Screen::default();
    for screen in screens {
        for (slot, (glyph, old)) in (0..).zip(screen.glyphs.iter().zip(&before.glyphs)) {
            if let Some(glyph) = glyph.filter(|_| glyph != old) {
                write(Change::Glyph(slot, glyph));
            }
        }
        for (row, (codes, _)) in
            (0..).zip(screen.rows.iter().zip(&before.rows)).filter(|(_, (new, old))| new != old)
        {
            write(Change::Row(row, codes));
        }
        shown();
        before = screen;
    }
}

enum Change<'a> {
    Glyph(u8, [u8; 8]),
    Row(u8, &'a [u8; 16]),
}

/// With the busy flag, polled every 10 µs.
pub fn lcd1602(model: &CharacterModel, screens: &[Screen], shown: &mut dyn FnMut()) {
    let ([db4, db5, db6, db7], mut delay) = (model.data(), model.delay());
    let no_backlight = None::<embedded_hal_mock::eh1::digital::Mock>;
    let mut sender = ParallelSender::new_4pin(
        model.register_select(),
        model.read_write(),
        model.enable(),
        db4,
        db5,
        db6,
        db7,
        no_backlight,
    );

    let config = Config::default()
        .set_data_width(DataWidth::Bit4)
        .set_cursor_state(lcd1602_driver::command::State::Off)
        .set_cursor_blink(lcd1602_driver::command::State::Off);
    // Its start-up waits one poll interval after each function set, so that must cover one.
    let mut lcd = Lcd::new(&mut sender, &mut delay, config, Some(40));
    lcd.set_poll_interval(10);
    let write = |change: Change<'_>| match change {
        Change::Glyph(slot, upper) => {
            lcd.write_graph_to_cgram(slot, &lcd1602_driver::lcd::CGRAMGraph { upper, lower: None })
        }
        Change::Row(row, codes) => {
            lcd.set_cursor_pos((0, row));
            codes.iter().for_each(|&code| lcd.write_byte_to_cur(code));
        }
    };
    play(screens, write, shown);
}

/// It is write-only, and has no way to define glyphs.
pub fn hd44780(model: &CharacterModel, screens: &[Screen], shown: &mut dyn FnMut()) {
    let ([db4, db5, db6, db7], delay) = (model.data().map(Old), &mut Old(model.delay()));
    let mut lcd = HD44780::new_4bit(
        Old(model.register_select()),
        Old(model.enable()),
        db4,
        db5,
        db6,
        db7,
        delay,
    )
    .expect("the model's pins do not fail");
    lcd.set_display_mode(
        hd44780_driver::DisplayMode {
            display: Display::On,
            cursor_visibility: Cursor::Invisible,
            cursor_blink: CursorBlink::Off,
        },
        delay,
    )
    .expect("the model's pins do not fail");
    let write = |change: Change<'_>| {
        if let Change::Row(row, codes) = change {
            lcd.set_cursor_pos(0x40 * row, delay)
                .and_then(|()| lcd.write_bytes(codes, delay))
                .expect("the model's pins do not fail");
        }
    };
    play(screens, write, shown);
}

/// The model's pins and delay as `embedded-hal` 0.2 has them.
struct Old<T>(T);

impl embedded_hal_02::digital::v2::OutputPin for Old<Pin> {
    type Error = Fault;

    fn set_low(&mut self) -> Result<(), Fault> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.0.set_high()
    }
}

impl embedded_hal_02::blocking::delay::DelayUs<u16> for Old<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl embedded_hal_02::blocking::delay::DelayMs<u8> for Old<Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

/// What the model shows, in the form that the other drivers can be told.
pub fn screen_of(model: &CharacterModel) -> Screen {
    let (mut screen, picture) = (Screen::default(), model.picture());
    for (row, codes) in model.codes().into_iter().enumerate() {
        for (column, code) in codes.into_iter().enumerate() {
            screen.rows[row][column] = code;
            let bits = |y| {
                (0..5).fold(0, |bits, x| {
                    bits << 1 | u8::from(picture.is_lit(5 * column + x, 8 * row + y))
                })
            };
            if let Some(glyph) = screen.glyphs.get_mut(usize::from(code)) {
                *glyph = Some(std::array::from_fn(bits));
            }
        }
    }
    screen
}

/// A scene through this driver: its screens, and the time at which each was shown.
pub fn record(scene: faceplate_scenes::Scene) -> (Vec<Screen>, Vec<Duration>) {
    let (model, mut player) = (module(), faceplate_scenes::Player::new(scene));
    let mut display = faceplate(&model);
    let frame = |_| {
        let Ok(()) = player.draw(&mut display);
        display.flush().expect("the model's pins do not fail");
        model.assert_no_complaints();
        (screen_of(&model), model.now())
    };
    (0..faceplate_scenes::FRAMES).map(frame).unzip()
}

//! The preview in a terminal, in block characters.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers, MouseEventKind};
use crossterm::style::{Color, Colors, Print, ResetColor, SetColors};
use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute, queue};

use super::input::{Input, Key};
use super::paint::{colors, coverage};
use crate::face::{Face, Figure};

/// A terminal tells of no key coming up, so each press lasts a fixed time.
const TAP: Duration = Duration::from_millis(90);
const HOLD: Duration = Duration::from_millis(1200);
const HINT: &str = "Tab, then a key: hold it.  Esc: quit.";

#[derive(Debug)]
pub(super) struct Terminal {
    held: Vec<(Key, Instant)>,
    hold_next: bool,
    on_screen: Vec<u8>,
}

impl Terminal {
    pub(super) fn open() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let terminal = Self { held: Vec::new(), hold_next: false, on_screen: Vec::new() };
        execute!(
            io::stdout(),
            terminal::EnterAlternateScreen,
            terminal::DisableLineWrap,
            cursor::Hide,
            event::EnableMouseCapture
        )?;
        Ok(terminal)
    }

    pub(super) fn draw(&mut self, face: &Face, backlight: f32, caption: &str) -> io::Result<()> {
        let (ground, ink) = colors(face, backlight);
        let [ground, ink] = [ground, ink]
            .map(|color| Color::from(<(u8, u8, u8)>::from(color.map(|channel| channel as u8))));
        let mut screen = Vec::new();
        queue!(screen, cursor::MoveTo(0, 0))?;
        for line in blocks(face, terminal::size()?.0.into()) {
            queue!(screen, SetColors(Colors::new(ink, ground)), Print(line), ResetColor)?;
            queue!(screen, Clear(ClearType::UntilNewLine), Print("\r\n"))?;
        }
        for line in caption.lines().chain([HINT]) {
            queue!(screen, Print(line), Clear(ClearType::UntilNewLine), Print("\r\n"))?;
        }
        queue!(screen, Clear(ClearType::FromCursorDown))?;
        if screen != self.on_screen {
            io::stdout().write_all(&screen)?;
            self.on_screen = screen;
        }
        io::stdout().flush()
    }

    /// Returns whether to go on.
    pub(super) fn poll(&mut self, inputs: &mut Vec<Input>) -> io::Result<bool> {
        let now = Instant::now();
        inputs.extend(
            self.held.extract_if(.., |(_, until)| *until <= now).map(|(key, _)| Input::Up(key)),
        );
        while event::poll(Duration::ZERO)? {
            match event::read()? {
                Event::Key(press) if press.kind != KeyEventKind::Release => match press.code {
                    KeyCode::Esc => return Ok(false),
                    KeyCode::Char('c') if press.modifiers.contains(KeyModifiers::CONTROL) => {
                        return Ok(false);
                    }
                    KeyCode::Tab => self.hold_next = true,
                    code => inputs.extend(key(code).and_then(|key| self.press(key, now))),
                },
                Event::Mouse(mouse) if mouse.kind == MouseEventKind::ScrollUp => {
                    inputs.push(Input::Wheel(1))
                }
                Event::Mouse(mouse) if mouse.kind == MouseEventKind::ScrollDown => {
                    inputs.push(Input::Wheel(-1))
                }
                Event::Resize(..) => self.on_screen.clear(),
                _ => {}
            }
        }
        Ok(true)
    }

    fn press(&mut self, key: Key, now: Instant) -> Option<Input> {
        let was_down = self.held.extract_if(.., |(held, _)| *held == key).count() > 0;
        self.held.push((key, now + if std::mem::take(&mut self.hold_next) { HOLD } else { TAP }));
        (!was_down).then_some(Input::Down(key))
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // A terminal that cannot be restored cannot show an error either.
        let _ = execute!(
            io::stdout(),
            event::DisableMouseCapture,
            cursor::Show,
            terminal::EnableLineWrap,
            terminal::LeaveAlternateScreen
        );
        let _ = terminal::disable_raw_mode();
    }
}

fn key(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Char(c) => Key::Char(c.to_ascii_lowercase()),
        KeyCode::Enter => Key::Enter,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        _ => return None,
    })
}

/// The face as lines of text: half blocks where a dot can have a column, and otherwise Braille.
fn blocks(face: &Face, columns: usize) -> Vec<String> {
    let only_dots = face.figures.iter().all(|(figure, _)| matches!(figure, Figure::Dot(_)));
    let half_blocks = only_dots && face.width <= columns as f32;
    let (across, down) = if half_blocks { (1, 2) } else { (2, 4) };
    let fitting = (across * columns) as f32 / face.width;
    let scale = if half_blocks {
        1.0
    } else if fitting < 1.0 {
        fitting
    } else {
        fitting.floor().min(2.0)
    };
    let mask = coverage(face, true, scale, 1.0, 0);
    let (width, height) = (mask.width() as usize, mask.height() as usize);
    let lit =
        |x: usize, y: usize| u32::from(x < width && y < height && mask.data()[y * width + x] > 80);
    let cell = |x, y| {
        if half_blocks {
            return [' ', '▀', '▄', '█'][(lit(x, y) + 2 * lit(x, y + 1)) as usize];
        }
        let dots = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
        let bits: u32 =
            dots.iter().zip(0..).map(|(&(dx, dy), bit)| lit(x + dx, y + dy) << bit).sum();
        char::from_u32(0x2800 + bits).unwrap_or(' ')
    };
    (0..height)
        .step_by(down)
        .map(|y| (0..width).step_by(across).map(|x| cell(x, y)).collect())
        .collect()
}

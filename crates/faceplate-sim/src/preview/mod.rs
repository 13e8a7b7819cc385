mod input;
mod paint;
mod terminal;
#[cfg(feature = "sdl")]
mod window;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fmt, thread};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

pub use input::{Input, Key};

use crate::board::{Chip, SharedBoard};
use crate::model::Model;

const FRAME: Duration = Duration::from_millis(16);

/// Shows what a model shows, as a backlit LCD.
///
/// ```no_run
/// use faceplate::character::Ml9040;
/// use faceplate_sim::{CharacterModel, Preview};
///
/// let chip = CharacterModel::new(16, 2);
/// let mut display = Ml9040::<_, 16, 2>::new(chip.bus());
/// display.init()?;
/// let mut preview = Preview::open("clock", &chip)?;
/// loop {
///     display.print(0, 0, &format!("{} s", chip.now().as_secs()));
///     display.flush()?;
///     if !preview.show()? { break; }
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Preview {
    board: SharedBoard,
    output: Output,
    caption: String,
    backlight: f32,
    inputs: Vec<Input>,
    painter: paint::Painter,
    /// The real time and the model's at the end of the last frame.
    last_frame: Option<(Instant, u64)>,
}

enum Output {
    #[cfg(feature = "sdl")]
    Window(window::Window),
    Terminal(terminal::Terminal),
    Png(PathBuf),
}

impl Preview {
    /// Opens a window if the `sdl` feature is on and there is a display, or else takes over the
    /// terminal. With neither, it is as [`png`](Self::png) with the file `<title>.png`.
    pub fn open<C: Chip>(title: &str, model: &Model<C>) -> io::Result<Self> {
        let mut preview = Self::png(format!("{}.png", title.replace(['/', '\\'], "-")), model);
        #[cfg(feature = "sdl")]
        if let Some(window) = window::Window::if_possible(title) {
            preview.output = Output::Window(window);
            return Ok(preview);
        }
        if io::stdin().is_terminal() && io::stdout().is_terminal() {
            preview.output = Output::Terminal(terminal::Terminal::open()?);
        }
        Ok(preview)
    }

    /// A preview whose [`show`](Self::show) writes a PNG, says where, and asks to stop.
    pub fn png<C: Chip>(path: impl Into<PathBuf>, model: &Model<C>) -> Self {
        Self {
            board: model.shared(),
            output: Output::Png(path.into()),
            caption: String::new(),
            backlight: 1.0,
            inputs: Vec::new(),
            painter: paint::Painter::default(),
            last_frame: None,
        }
    }

    /// Whether there is a window or a terminal, and so a user.
    pub fn is_interactive(&self) -> bool {
        !matches!(self.output, Output::Png(_))
    }

    /// Sets the lines of text under the glass. A window opens anew when their number changes, so
    /// set them before the first [`show`](Self::show).
    pub fn set_caption(&mut self, caption: impl Into<String>) {
        self.caption = caption.into();
    }

    /// Dims the backlight, as the board would. It starts at 255.
    pub fn set_backlight(&mut self, level: u8) {
        self.backlight = f32::from(level) / 255.0;
    }

    /// Shows a frame, waits for the next of about 60 a second, and lets as much time pass on the
    /// model. Returns whether to go on.
    pub fn show(&mut self) -> io::Result<bool> {
        let go_on = match &mut self.output {
            #[cfg(feature = "sdl")]
            Output::Window(window) => {
                let image =
                    self.painter.paint(self.board.borrow().face(), self.backlight, &self.caption);
                window.show(&image, &mut self.inputs)
            }
            Output::Terminal(terminal) => {
                terminal.draw(&self.board.borrow().face(), self.backlight, &self.caption)?;
                terminal.poll(&mut self.inputs)?
            }
            Output::Png(path) => {
                let path = std::path::absolute(path)?;
                self.save_png(&path)?;
                println!("wrote {}", path.display());
                return Ok(false);
            }
        };
        let mut board = self.board.borrow_mut();
        let (real, modelled_ns) = self.last_frame.unwrap_or((Instant::now(), board.bench.now_ns));
        thread::sleep(FRAME.saturating_sub(real.elapsed()));
        let behind_ns =
            (modelled_ns + real.elapsed().as_nanos() as u64).saturating_sub(board.bench.now_ns);
        board.wait(behind_ns);
        self.last_frame = Some((Instant::now(), board.bench.now_ns));
        Ok(go_on)
    }

    /// Takes what the user has done so far.
    pub fn take_inputs(&mut self) -> Vec<Input> {
        std::mem::take(&mut self.inputs)
    }

    /// The picture as a window shows it, with the caption.
    pub fn image(&mut self) -> SimulatorDisplay<Rgb888> {
        self.painter.paint(self.board.borrow().face(), self.backlight, &self.caption)
    }

    /// Writes [`image`](Self::image) to a file.
    pub fn save_png(&mut self, path: impl AsRef<Path>) -> io::Result<()> {
        let saved = self.image().to_rgb_output_image(&OutputSettings::default()).save_png(&path);
        saved.map_err(|error| io::Error::other(format!("{}: {error}", path.as_ref().display())))
    }
}

impl fmt::Debug for Preview {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Preview")
            .field("interactive", &self.is_interactive())
            .finish_non_exhaustive()
    }
}

//! The scenes on which traffic and speed are measured. They draw on any surface and need no `std`,
//! so the host and the emulated Cortex-M0 play the same frames.

#![no_std]

use faceplate::embedded_graphics::pixelcolor::BinaryColor;
use faceplate::embedded_graphics::prelude::*;
use faceplate::input::Command;
use faceplate::surface::{Ink, Surface};
use faceplate::text::TextBuffer;
use faceplate::widgets::{Align, Item, Label, LevelBar, Marquee, Menu, Scale, Spectrum};

/// The frames of a scene. The first sets the stage and is not counted.
pub const FRAMES: u32 = 61;
const FRAME_MS: u32 = 100;
const TITLE: &str =
    "Slow Train to the Coast - The Midnight Signalmen (live at the Roundhouse, 1998)";

/// Something that a car stereo shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    /// A time that counts seconds, under a still row.
    Clock,
    /// One scrolling line and nothing else.
    Ticker,
    /// A scrolling line under a still row.
    Marquee,
    /// A focus that moves down a list.
    Menu,
    /// A number and a bar that go up.
    Volume,
    /// Sixteen bars that jump.
    Spectrum,
    /// Whole screens that replace each other.
    Pages,
}

impl Scene {
    /// All of them.
    pub const ALL: [Self; 7] = [
        Self::Clock,
        Self::Ticker,
        Self::Marquee,
        Self::Menu,
        Self::Volume,
        Self::Spectrum,
        Self::Pages,
    ];
}

const fn setting(label: &'static str) -> Item<i8, ()> {
    Item::number(label, |value| value, const { &Scale::new(-7..=7).signed() })
}

static ITEMS: [Item<i8, ()>; 6] = [
    setting("Bass"),
    setting("Middle"),
    setting("Treble"),
    setting("Fader"),
    setting("Sub"),
    setting("Gain"),
];

/// Draws the frames of one scene in turn.
pub struct Player {
    scene: Scene,
    frame: u32,
    title: Marquee<&'static str>,
    menu: Menu<i8, ()>,
    spectrum: Spectrum<16>,
    noise: Noise,
}

impl Player {
    /// Before the first frame.
    pub fn new(scene: Scene) -> Self {
        Self {
            scene,
            frame: 0,
            title: Marquee::new(TITLE),
            menu: Menu::new(&ITEMS).wrapping(),
            spectrum: Spectrum::new(),
            noise: Noise(1),
        }
    }

    /// Erases the surface and draws the next frame.
    pub fn draw<S: Surface + ?Sized>(&mut self, surface: &mut S) -> Result<(), S::Error> {
        let (frame, now, area) = (self.frame, self.frame * FRAME_MS, surface.area());
        self.frame += 1;
        surface.erase(area, Ink::Normal)?;
        let (upper, lower) = area.split_top(area.rows() / 2);
        let mut text = TextBuffer::new();
        match self.scene {
            Scene::Clock => {
                text.push("08:")
                    .padded(41 + (frame + 30) / 60, 2)
                    .push(":")
                    .padded((frame + 30) % 60, 2);
                Label::new("P2 101.2 JAZZ").draw(surface, upper)?;
                Label::new(text.as_str()).aligned(Align::Center).draw(surface, lower)
            }
            Scene::Ticker | Scene::Marquee => {
                if frame == 0 {
                    // One pixel or one cell a frame.
                    self.title = Marquee::new(TITLE)
                        .with_pause_ms(0)
                        .with_ms_per_cell(surface.cell_width() * FRAME_MS as u16);
                }
                Label::new(if self.scene == Scene::Marquee { "Track 12" } else { "" })
                    .draw(surface, upper)?;
                self.title.draw(surface, lower, now).map(|_| ())
            }
            Scene::Menu => {
                self.menu.handle(Command::NEXT, &mut 2, now);
                self.menu.draw(surface, area, &mut 2, now).map(|_| ())
            }
            Scene::Volume => {
                Label::new(text.push("Volume ").padded(frame, 1).as_str()).draw(surface, upper)?;
                LevelBar::new(frame as u16, FRAMES as u16).draw(surface, lower)
            }
            Scene::Spectrum => {
                self.spectrum.set_levels([(); 16].map(|()| self.noise.byte()), now);
                self.spectrum.draw(surface, area, now).map(|_| ())
            }
            Scene::Pages => (0..area.rows()).try_for_each(|row| {
                let start = usize::from(self.noise.byte()) % (TITLE.len() - 16);
                Label::new(&TITLE[start..]).clipped().draw(surface, area.row(row))
            }),
        }
    }
}

/// A repeatable source of noise, which is the planner's hardest case.
pub struct Noise(pub u32);

impl Noise {
    /// The next byte.
    pub fn byte(&mut self) -> u8 {
        self.0 = self.0.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
        ((self.0 ^ self.0 >> 15).wrapping_mul(0x2C1B_3C6D) >> 24) as u8
    }

    /// Fills the target, lighting about `density` of every 256 dots.
    pub fn draw<D: DrawTarget<Color = BinaryColor>>(
        &mut self,
        target: &mut D,
        density: u8,
    ) -> Result<(), D::Error> {
        target.fill_contiguous(
            &target.bounding_box(),
            core::iter::repeat_with(|| (self.byte() < density).into()),
        )
    }
}

//! The preview in an SDL window.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics_simulator::sdl2::Keycode;
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay, SimulatorEvent};

use super::input::{Input, Key};

pub(super) struct Window {
    title: String,
    /// It takes its size from the first image, so it is opened anew when that changes.
    open: Option<(Size, embedded_graphics_simulator::Window)>,
}

impl Window {
    /// SDL panics without a display server, so look for one first.
    pub(super) fn if_possible(title: &str) -> Option<Self> {
        let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        let native = cfg!(any(windows, target_os = "macos"));
        (native || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"))
            .then(|| Self { title: title.into(), open: None })
    }

    /// Returns whether to go on.
    pub(super) fn show(
        &mut self,
        image: &SimulatorDisplay<Rgb888>,
        inputs: &mut Vec<Input>,
    ) -> bool {
        self.open.take_if(|(size, _)| *size != image.size());
        let (_, window) = self.open.get_or_insert_with(|| {
            (
                image.size(),
                embedded_graphics_simulator::Window::new(&self.title, &OutputSettings::default()),
            )
        });
        window.update(image);
        for event in window.events() {
            match event {
                SimulatorEvent::Quit | SimulatorEvent::KeyDown { keycode: Keycode::ESCAPE, .. } => {
                    return false;
                }
                SimulatorEvent::KeyDown { keycode, repeat: false, .. } => {
                    inputs.extend(key(keycode).map(Input::Down))
                }
                SimulatorEvent::KeyUp { keycode, .. } => inputs.extend(key(keycode).map(Input::Up)),
                SimulatorEvent::MouseWheel { scroll_delta, .. } => {
                    inputs.push(Input::Wheel(scroll_delta.y))
                }
                _ => {}
            }
        }
        true
    }
}

fn key(keycode: Keycode) -> Option<Key> {
    Some(match keycode {
        Keycode::RETURN | Keycode::KP_ENTER => Key::Enter,
        Keycode::BACKSPACE => Key::Backspace,
        Keycode::LEFT => Key::Left,
        Keycode::RIGHT => Key::Right,
        Keycode::UP => Key::Up,
        Keycode::DOWN => Key::Down,
        // The code of a printable key is its character.
        _ => Key::Char(
            char::from_u32(keycode.into_i32().cast_unsigned()).filter(|c| !c.is_control())?,
        ),
    })
}

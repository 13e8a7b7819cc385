//! The sample menu on an ML9090A-02, with a whole font, drawn as on any other target.

#![no_std]
#![no_main]

use faceplate::{bitmap::Ml9090a02, surface::PixelSurface, text::Font5x8};

measure::menu_program!(
    display = Ml9090a02::new(measure::SPI),
    &mut PixelSurface::new(&mut display, Font5x8)
);

//! The sample menu on an ML9090A-02, with a subset of a font.

#![no_std]
#![no_main]

use faceplate::{bitmap::Ml9090a02, subset, text::ProportionalFont};

measure::menu_program!(
    display = Ml9090a02::new(measure::SPI),
    &mut display.surface(subset!(ProportionalFont, "äöüß°"))
);

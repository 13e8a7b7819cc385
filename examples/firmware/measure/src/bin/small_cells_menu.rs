//! The sample menu on a 16 x 2 module with a backpack, with ROM text and a few glyphs.

#![no_std]
#![no_main]

use faceplate::character::{Ml9040, Options};
use faceplate::{bus::Backpack, fonts::ROM_A00, glyphs};
use measure::Null;

measure::menu_program!(
    display = Ml9040::<_, 16, 2>::without_canvas(
        Backpack::new(Null, 0x27, Null),
        Options::rom_and_glyphs(&ROM_A00, &glyphs!("äöüß°"))
    ),
    &mut display
);

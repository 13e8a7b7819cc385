//! The sample menu on a 16 x 2 module with a backpack, and all that the driver can show.

#![no_std]
#![no_main]

use faceplate::{bus::Backpack, character::Ml9040};
use measure::Null;

measure::menu_program!(
    display = Ml9040::<_, 16, 2>::new(Backpack::new(Null, 0x27, Null)),
    &mut display
);

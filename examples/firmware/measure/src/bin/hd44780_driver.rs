//! Init and any text with the `hd44780-driver` crate, as a peer.

#![no_std]
#![no_main]

use measure::Null;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (position, text) = core::hint::black_box((0, ""));
    let display = hd44780_driver::HD44780::new_4bit(Null, Null, Null, Null, Null, Null, &mut Null);
    measure::halt(display.and_then(|mut display| {
        display.set_cursor_pos(position, &mut Null)?;
        display.write_str(text, &mut Null)
    }))
}

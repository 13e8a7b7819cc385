//! Init and any text with the `lcd1602-driver` crate, as a peer.

#![no_std]
#![no_main]

use lcd1602_driver::command::DataWidth;
use lcd1602_driver::lcd::{Basic, Config, Ext, Lcd};
use lcd1602_driver::sender::ParallelSender;
use measure::Null;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (position, text) = core::hint::black_box(((0, 0), ""));
    let mut pins = ParallelSender::new_4pin(Null, Null, Null, Null, Null, Null, Null, None::<Null>);
    let (config, mut delay) = (Config::default().set_data_width(DataWidth::Bit4), Null);
    let mut display = Lcd::new(&mut pins, &mut delay, config, None);
    display.set_cursor_pos(position);
    display.write_str_to_cur(text);
    measure::halt(())
}

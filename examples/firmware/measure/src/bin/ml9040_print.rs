//! Init, any text and a flush on a backpack, with the default options.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = faceplate::bus::Backpack::new(measure::Null, 0x27, measure::Null);
    let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(bus);
    let started = display.init();
    let (column, row, text) = core::hint::black_box((0, 0, ""));
    let rest = display.print(column, row, text);
    measure::halt((started, rest, display.flush()))
}

//! The program whose size is taken from the others'.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    measure::halt(())
}

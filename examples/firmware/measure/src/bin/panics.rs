//! An index that may be out of bounds, which proves that the search for panic paths finds one.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    measure::halt([1, 2, 3][core::hint::black_box(0)])
}

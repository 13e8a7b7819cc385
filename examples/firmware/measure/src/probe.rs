//! Counts instructions and stack. It is `unsafe` because it reads a timer's registers
//! and the free stack, neither of which Rust can name.

use core::ptr::{read_volatile, write_volatile};

const TIMER0: usize = 0x4000_8000;
const START: usize = 0x000;
const CAPTURE: usize = 0x040;
const BITMODE: usize = 0x508;
const PRESCALER: usize = 0x510;
const CAPTURED: usize = 0x540;

const PAINT: u32 = 0xC0DE_57AC;
const PAINTED_WORDS: usize = 512;

fn write_timer(register: usize, value: u32) {
    // SAFETY: a register of the nRF51's first timer, which nothing else uses.
    unsafe { write_volatile((TIMER0 + register) as *mut u32, value) }
}

fn ticks() -> u32 {
    write_timer(CAPTURE, 1);
    // SAFETY: as in `write_timer`.
    unsafe { read_volatile((TIMER0 + CAPTURED) as *const u32) }
}

/// Runs the timer on 32 bits at 16 MHz.
pub fn start() {
    [(BITMODE, 3), (PRESCALER, 0), (START, 1)]
        .into_iter()
        .for_each(|(register, value)| write_timer(register, value));
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub instructions: u32,
    pub stack: u32,
}

impl Cost {
    pub fn less(self, overhead: Self) -> Self {
        Self {
            instructions: self.instructions - overhead.instructions,
            stack: self.stack - overhead.stack,
        }
    }
}

/// What `work` costs, with the overhead of measuring it.
#[inline(never)]
pub fn cost(work: &mut dyn FnMut()) -> Cost {
    let top = cortex_m::register::msp::read() as *mut u32;
    // SAFETY: below the stack pointer there are kilobytes of unused RAM, and no interrupt is on.
    // The loops make no calls, so they do not use that RAM themselves.
    for depth in 1..=PAINTED_WORDS {
        unsafe { write_volatile(top.sub(depth), PAINT) };
    }
    let before = ticks();
    core::hint::black_box(work)();
    let elapsed = ticks().wrapping_sub(before);
    let mut depth = PAINTED_WORDS;
    while depth > 0 && unsafe { read_volatile(top.sub(depth)) } == PAINT {
        depth -= 1;
    }
    // With `-icount shift=10` an instruction lasts 1024 ns, which is 16.384 ticks.
    Cost {
        instructions: ((u64::from(elapsed) * 125 + 1024) / 2048) as u32,
        stack: 4 * depth as u32,
    }
}

/// Whether 200 more instructions count as 200 more, as they do only with the right `-icount`.
pub fn is_calibrated() -> bool {
    // SAFETY: instructions that do nothing.
    let short = cost(&mut || unsafe { core::arch::asm!(".rept 100", "nop", ".endr") });
    let long = cost(&mut || unsafe { core::arch::asm!(".rept 300", "nop", ".endr") });
    long.instructions - short.instructions == 200
}

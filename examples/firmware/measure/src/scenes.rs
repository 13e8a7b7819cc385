//! Plays the scenes on a driver in QEMU, and prints what its flushes cost.

use core::hint::black_box;

use cortex_m_semihosting::{debug, hprintln};
use faceplate::embedded_graphics::mono_font::ascii::FONT_5X8;
use faceplate::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use faceplate::surface::PixelSurface;
use faceplate_scenes::{FRAMES, Noise, Player, Scene};

use crate::probe;

/// Of every 256 dots. The planner works hardest somewhere between sparse and dense.
const NOISE_DENSITIES: [u8; 8] = [1, 2, 4, 8, 16, 32, 64, 128];

/// Plays every scene, prints the figures and leaves QEMU. `flush` returns whether it succeeded.
pub fn play<D: DrawTarget<Color = BinaryColor>>(
    mut display: D,
    draw: fn(&mut D, &mut Player),
    flush: fn(&mut D) -> bool,
) -> ! {
    start();
    let (mut worst, mut stack, mut total) = (0, 0, 0);
    let mut count = |display: &mut D| {
        let mut gross = |flush: fn(&mut D) -> bool| {
            let mut flushed = false;
            let cost = probe::cost(&mut || flushed = black_box(flush)(display));
            if !flushed {
                hprintln!("a flush failed");
                debug::exit(debug::EXIT_FAILURE);
            }
            cost
        };
        let cost = gross(flush).less(gross(|_| true));
        (worst, stack) = (worst.max(cost.instructions), stack.max(cost.stack));
        cost.instructions
    };
    let mut idle = 0;
    for scene in Scene::ALL {
        let mut player = Player::new(scene);
        for frame in 0..FRAMES {
            draw(&mut display, &mut player);
            total += count(&mut display) * u32::from(frame > 0);
        }
        idle = count(&mut display).max(idle);
    }
    let mut noise = Noise(1);
    for density in NOISE_DENSITIES.into_iter().flat_map(|density| [density; 25]) {
        let _ = noise.draw(&mut display, density);
        count(&mut display);
    }
    // The null buses take no room.
    hprintln!("driver_ram {}", size_of::<D>());
    hprintln!("flush_stack {}", stack);
    hprintln!("idle_flush_instructions {}", idle);
    hprintln!("mean_flush_instructions {}", total / (Scene::ALL.len() as u32 * (FRAMES - 1)));
    hprintln!("worst_flush_instructions {}", worst);
    finish()
}

/// Starts counting instructions, or leaves QEMU if that cannot be done.
pub fn start() {
    probe::start();
    if !probe::is_calibrated() {
        hprintln!("the timer does not count instructions; run QEMU with -icount shift=10");
        debug::exit(debug::EXIT_FAILURE);
    }
}

/// The instructions that `work` takes.
pub fn instructions(work: &mut dyn FnMut()) -> u32 {
    probe::cost(work).instructions - probe::cost(&mut || ()).instructions
}

/// Leaves QEMU.
pub fn finish() -> ! {
    debug::exit(debug::EXIT_SUCCESS);
    crate::halt(())
}

/// Draws a frame on a target with pixels.
pub fn on_pixels(display: &mut impl DrawTarget<Color = BinaryColor>, player: &mut Player) {
    let _ = player.draw(&mut PixelSurface::new(display, &FONT_5X8));
}

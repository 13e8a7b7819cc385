//! The costliest flush of each kind of frame on the ML9040. A scene's first frame only sets the stage.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use faceplate::character::Ml9040;
use faceplate_scenes::{FRAMES, Noise, Player, Scene};
use measure::scenes::{finish, instructions, start};

#[cortex_m_rt::entry]
fn main() -> ! {
    start();
    let mut display = Ml9040::<_, 16, 2>::new(measure::PARALLEL);
    let flush =
        |display: &mut Ml9040<_, 16, 2>| instructions(&mut || _ = black_box(display.flush()));
    let (mut redrawn, mut text, mut pages, mut spectrum) = (0, 0, 0, 0);
    flush(&mut display);

    for scene in Scene::ALL {
        // The twin erases the display and draws each frame a second time.
        let (mut player, mut twin) = (Player::new(scene), Player::new(scene));
        for frame in 0..FRAMES {
            let Ok(()) = player.draw(&mut display);
            match (scene, flush(&mut display)) {
                _ if frame == 0 => {}
                (Scene::Pages, cost) => pages += cost,
                (Scene::Ticker | Scene::Marquee, cost) => text = cost.max(text),
                (Scene::Spectrum, cost) => spectrum = cost.max(spectrum),
                _ => {}
            }
            let Ok(()) = twin.draw(&mut display);
            redrawn = flush(&mut display).max(redrawn);
        }
    }

    let mut noise = Noise(1);
    for _ in 0..FRAMES {
        for row in 0..2 {
            let letters = [(); 16].map(|()| b'a' + noise.byte() % 26);
            display.print(0, row, core::str::from_utf8(&letters).unwrap_or(""));
        }
        text = flush(&mut display).max(text);
    }

    hprintln!("redrawn_flush_instructions {}", redrawn);
    hprintln!("text_flush_instructions {}", text);
    // The mean, since a page may also have a glyph to upload.
    hprintln!("mean_page_flush_instructions {}", pages / (FRAMES - 1));
    hprintln!("spectrum_flush_instructions {}", spectrum);
    finish()
}

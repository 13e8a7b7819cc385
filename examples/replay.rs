//! Checks the micro:bit firmware: replays the GPIO changes that QEMU logs into an ML9090A model,
//! and compares what that shows with what the same application draws on the host.

use std::io::BufRead;
use std::process::ExitCode;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use faceplate::bitmap::Ml9090a02;
use faceplate::surface::PixelSurface;
use faceplate_examples::{Result, report};
use faceplate_sim::{BitmapModel, Picture};
use faceplate_stereo::{Fitted, Stereo, pixel_font};

const FRAMES_TO_MATCH: usize = 100;
/// Between two frames, each burst leaves a picture that is neither.
const MOST_BURSTS: usize = 8;
/// The log has no times. The order of the edges is checked here, and their timing on the host.
const EDGE_TIME: Duration = Duration::from_micros(10);

fn host_frames() -> Result<Vec<Picture>> {
    let chip = BitmapModel::ml9090a_02();
    let (mut display, mut stereo) = (Ml9090a02::new(chip.bus()), Stereo::new(Fitted::default(), 0));
    let (mut frames, mut now) = (Vec::new(), 0);
    while now < 30_000 {
        now += stereo
            .draw(&mut PixelSurface::new(&mut display, pixel_font()), now)?
            .ms()
            .unwrap_or(30_000);
        if display.flush()?.bytes() > 0 {
            frames.push(chip.picture());
        }
    }
    Ok(frames)
}

fn run() -> Result {
    let (expected, chip) = (host_frames()?, BitmapModel::ml9090a_02());
    let mut pins =
        [("16", chip.select()), ("23", chip.clock()), ("21", chip.data()), ("18", chip.reset())];
    let (mut shown, mut next, mut matched, mut unmatched) = (chip.picture(), 0, 0, 0);
    for line in std::io::stdin().lock().lines() {
        let line = line?;
        let [.., "line", number, "value", level] = line.split(' ').collect::<Vec<_>>()[..] else {
            continue;
        };
        let Some((_, pin)) = pins.iter_mut().find(|(gpio, _)| *gpio == number) else { continue };
        // QEMU logs a pin that is let go as -1, and the pull-up makes that high.
        pin.set_state((level != "0").into())?;
        chip.wait(EDGE_TIME);
        if let Some(complaint) = chip.take_complaints().first() {
            return Err(format!("the model complains {complaint}").into());
        }
        if number != "16" || chip.picture() == shown {
            continue;
        }
        shown = chip.picture();
        match expected[next..].iter().position(|frame| *frame == shown) {
            Some(skipped) if matched > 0 || skipped == 0 => {
                (next, matched, unmatched) = (next + skipped + 1, matched + 1, 0)
            }
            _ if !shown.to_string().contains('#') => {}
            _ if unmatched < MOST_BURSTS => unmatched += 1,
            _ => {
                return Err(
                    format!("after {matched} right frames, the firmware shows\n{shown}").into()
                );
            }
        }
        if matched == FRAMES_TO_MATCH {
            println!("stereo_frames_checked {matched}");
            return Ok(());
        }
    }
    Err(format!("the log ends after {matched} right frames, with\n{shown}").into())
}

fn main() -> ExitCode {
    report(run())
}

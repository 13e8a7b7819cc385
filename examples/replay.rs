//! Checks the micro:bit firmware: replays the GPIO changes that QEMU logs into a model. The stereo's
//! pictures are compared with what the same application draws on the host.

use std::io::BufRead;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use embedded_hal::digital::OutputPin;
use faceplate::bitmap::Ml9090a02;
use faceplate::segment::Bit;
use faceplate_examples::{Result, report};
use faceplate_sim::{BitmapModel, Chip, Model, Picture, Pin, SegmentModel};
use faceplate_stereo::{Fitted, Stereo, clock_font, pixel_font};

const FRAMES_TO_MATCH: usize = 100;
/// Between two frames, each burst leaves a picture that is neither.
const MOST_BURSTS: usize = 8;
/// The firmware may miss frames, but a match further on is the same picture in a later lap.
const MOST_SKIPPED: usize = 8;
/// The log has no times. The order of the edges is checked here, and their timing on the host.
const EDGE_TIME: Duration = Duration::from_micros(10);

/// The GPIO numbers of CS or LOAD, the clock, the data and RESET.
const GPIOS: [&str; 4] = ["16", "23", "21", "18"];

/// Reads QEMU's log of GPIO changes from standard input.
#[derive(Parser)]
struct Arguments {
    /// The firmware is the walker, on an ML9477 with three commons: print what so many steps light
    #[arg(long, value_name = "STEPS")]
    walker: Option<usize>,
    /// The walker is on an LC75823: print the address, the lit bits and the settings of each step
    #[arg(long, requires = "walker")]
    lc75823: bool,
}

/// The pin, as an index of `GPIOS`, and its level, if a line of the log sets one.
fn change(line: &str) -> Option<(usize, bool)> {
    let [.., "line", number, "value", level] = line.split(' ').collect::<Vec<_>>()[..] else {
        return None;
    };
    // QEMU logs a pin that is let go as -1, and the pull-up makes that high.
    Some((GPIOS.iter().position(|&gpio| gpio == number)?, level != "0"))
}

/// Plays the log until `watch`, which is given each new picture, returns false.
fn play<C: Chip>(
    chip: &Model<C>,
    mut pins: [Pin; 4],
    mut watch: impl FnMut(&Picture) -> Result<bool>,
) -> Result {
    let mut shown = chip.picture();
    for line in std::io::stdin().lock().lines() {
        let Some((pin, level)) = change(&line?) else { continue };
        pins[pin].set_state(level.into())?;
        chip.wait(EDGE_TIME);
        if let Some(complaint) = chip.take_complaints().first() {
            return Err(format!("the model complains {complaint}").into());
        }
        if pin == 0 && chip.picture() != shown {
            shown = chip.picture();
            if !watch(&shown)? {
                return Ok(());
            }
        }
    }
    Err(format!("the log ends early, with\n{shown}").into())
}

fn host_frames() -> Result<Vec<Picture>> {
    let chip = BitmapModel::ml9090a_02();
    let (mut display, mut stereo) = (Ml9090a02::new(chip.bus()), Stereo::new(Fitted::default(), 0));
    let (mut frames, mut now) = (Vec::new(), 0);
    while now < 30_000 {
        now += stereo
            .draw(&mut display.surface(pixel_font()).with_big_font(clock_font()), now)?
            .ms()
            .unwrap_or(30_000);
        if display.flush()?.bytes() > 0 {
            frames.push(chip.picture());
        }
    }
    Ok(frames)
}

fn stereo() -> Result {
    let (expected, chip) = (host_frames()?, BitmapModel::ml9090a_02());
    let (mut next, mut matched, mut unmatched) = (0, 0, 0);
    play(&chip, [chip.select(), chip.clock(), chip.data(), chip.reset()], |shown| {
        match expected[next..].iter().take(MOST_SKIPPED).position(|frame| frame == shown) {
            Some(skipped) if matched > 0 || skipped == 0 => {
                next += skipped + 1;
                matched += 1;
                unmatched = 0;
            }
            _ if !shown.to_string().contains('#') => {}
            _ if unmatched < MOST_BURSTS => unmatched += 1,
            _ => Err(format!("after {matched} right frames, the firmware shows\n{shown}"))?,
        }
        Ok(matched < FRAMES_TO_MATCH)
    })?;
    println!("stereo_frames_checked {matched}");
    Ok(())
}

fn walker(mut steps: usize) -> Result {
    let chip = SegmentModel::ml9477(3);
    play(&chip, [chip.load(), chip.clock(), chip.data(), chip.reset()], |shown| {
        let bits = (1..=3).flat_map(|com| (1..=32).map(move |seg| Bit::new(com, seg)));
        let is_lit =
            |bit: &Bit| shown.is_lit(usize::from(bit.seg()) - 1, usize::from(bit.com()) - 1);
        match &bits.filter(is_lit).collect::<Vec<_>>()[..] {
            [bit] => println!("{bit}"),
            all if all.len() == 96 => println!("all"),
            // A step that changes several commons is under way.
            _ => return Ok(true),
        }
        steps = steps.saturating_sub(1);
        Ok(steps > 0)
    })
}

/// The chip has no model, so this reads its frames: DI as CL rises, until CE falls with INH high.
fn lc75823_walker(mut steps: usize) -> Result {
    let mut levels = [false; 4];
    let mut bits = String::new();
    let mut shown = String::new();
    for line in std::io::stdin().lock().lines() {
        let Some((pin, level)) = change(&line?) else { continue };
        let was = std::mem::replace(&mut levels[pin], level);
        match (pin, was, level) {
            (1, false, true) => bits.push(if levels[2] { '1' } else { '0' }),
            (0, false, true) => bits = bits.split_off(bits.len().saturating_sub(8)),
            (0, true, false) if levels[3] && bits.len() == 168 && bits != shown => {
                let lit: Vec<_> = bits[8..164].match_indices('1').collect();
                let lit = match lit[..] {
                    [(index, _)] => format!("D{}", index + 1),
                    _ => format!("{} bits", lit.len()),
                };
                println!("{} {lit} {}", &bits[..8], &bits[164..]);
                shown.clone_from(&bits);
                steps = steps.saturating_sub(1);
            }
            _ => {}
        }
        if steps == 0 {
            return Ok(());
        }
    }
    Err("the log ends early".into())
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let walker = if arguments.lc75823 { lc75823_walker } else { walker };
    report(arguments.walker.map_or_else(stereo, walker))
}

//! Prints what each scene costs on the bus, beside other strategies and other drivers.

mod peers;

use std::error::Error;
use std::time::Duration;

use faceplate::bitmap::{Driver, chip};
use faceplate::embedded_graphics::mono_font::ascii::FONT_5X8;
use faceplate::surface::PixelSurface;
use faceplate_scenes::{FRAMES, Player, Scene};
use faceplate_sim::{BitmapModel, Picture};

/// X, Y and the start byte.
const ADDRESSING: usize = 5;

/// The bytes that three usual strategies would send, each in 8-bit words and at its best.
fn baselines(before: &Picture, after: &Picture) -> [usize; 3] {
    let (columns, rows) = (after.width().div_ceil(8), after.height());
    let span = |y| {
        let mut changed = (0..after.width())
            .filter(|&x| before.is_lit(x, y) != after.is_lit(x, y))
            .map(|x| x / 8);
        changed.next().map(|first| (y, first, changed.next_back().unwrap_or(first)))
    };
    let spans: Vec<_> = (0..rows).filter_map(span).collect();
    let row_spans = spans.iter().map(|(_, first, last)| ADDRESSING + last - first + 1).sum();
    let corners = spans.iter().map(|&(y, first, last)| (first, last, y, y));
    let bounding_box = corners.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1), a.2, b.3)).map_or(
        0,
        |(left, right, top, bottom)| {
            // A burst for each row or each column of the box, or one that runs on over the ends.
            let (width, height) = (right - left + 1, bottom - top + 1);
            let bursts = |lines: usize, length: usize, full: usize| {
                (lines * (ADDRESSING + length)).min(ADDRESSING + (lines - 1) * full + length)
            };
            bursts(height, width, columns).min(bursts(width, height, rows))
        },
    );
    [ADDRESSING + columns * rows, bounding_box, row_spans]
}

fn bitmap_table<C: chip::Chip>(
    name: &str,
    model: fn() -> BitmapModel,
) -> Result<(), Box<dyn Error>> {
    println!(
        "{name}, bytes a frame\n\n| scene | faceplate | full redraw | bounding box | row spans |\n|---|--:|--:|--:|--:|"
    );
    let print_row = |name: &str, sums: [usize; 4], frames: usize| {
        println!(
            "| {name} | {} |",
            sums.map(|sum| format!("{:.1}", sum as f64 / frames as f64)).join(" | ")
        );
    };
    let mut totals = [0; 4];
    for scene in Scene::ALL {
        let (model, mut player, mut sums) = (model(), Player::new(scene), [0; 4]);
        let mut display = Driver::<C, _>::new(model.bus());
        for frame in 0..FRAMES {
            let (before, bytes) = (model.picture(), model.bytes());
            player.draw(&mut PixelSurface::new(&mut display, FONT_5X8))?;
            display.flush()?;
            if frame > 0 {
                let [full, bounding_box, row_spans] = baselines(&before, &model.picture());
                let costs = [(model.bytes() - bytes) as usize, full, bounding_box, row_spans];
                (sums, totals) = (
                    std::array::from_fn(|at| sums[at] + costs[at]),
                    std::array::from_fn(|at| totals[at] + costs[at]),
                );
            }
        }
        model.assert_no_complaints();
        print_row(&format!("{scene:?}"), sums, FRAMES as usize - 1);
    }
    print_row("**mean**", totals, Scene::ALL.len() * (FRAMES as usize - 1));
    println!();
    Ok(())
}

fn us_a_frame(times: &[Duration]) -> f64 {
    (times[times.len() - 1] - times[0]).as_secs_f64() * 1e6 / (times.len() - 1) as f64
}

fn character_table() -> Result<(), Box<dyn Error>> {
    println!(
        "ML9040, microseconds a frame\n\n| scene | faceplate | lcd1602-driver | hd44780-driver |\n|---|--:|--:|--:|"
    );
    for scene in Scene::ALL {
        let (screens, times) = peers::record(scene);
        let ours = us_a_frame(&times);
        let theirs = [peers::lcd1602, peers::hd44780].map(|driver| {
            let (model, mut times) = (peers::module(), Vec::new());
            driver(&model, &screens, &mut || times.push(model.now()));
            model.assert_no_complaints();
            us_a_frame(&times)
        });
        println!(
            "| {scene:?} | {ours:.0} | {} |",
            theirs.map(|us| format!("{us:.0} ({:.1} x)", us / ours)).join(" | ")
        );
        let least_lead = if matches!(scene, Scene::Clock | Scene::Ticker) { 5.0 } else { 1.0 };
        if theirs.iter().any(|&us| us <= least_lead * ours) {
            return Err(format!("faceplate is not {least_lead} x ahead on {scene:?}").into());
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    bitmap_table::<chip::Ml9090a02>("ML9090A-02", BitmapModel::ml9090a_02)?;
    bitmap_table::<chip::Ml9092_02>("ML9092-02", BitmapModel::ml9092_02)?;
    character_table()
}

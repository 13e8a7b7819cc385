use embedded_graphics::mono_font::ascii::FONT_5X8;
use faceplate::Wake;
use faceplate::surface::{Area, Bar, PixelSurface};
use faceplate::widgets::{BalanceBar, LevelBar, Overlay, Spectrum};
use faceplate_sim::Picture;

use crate::support::{Canvas, art};

const AREA: Area = Area::new(0, 0, 12, 1);

fn drawn<T>(
    draw: impl FnOnce(&mut PixelSurface<'_, Canvas, embedded_graphics::mono_font::MonoFont<'_>>) -> T,
) -> (Picture, T) {
    let mut canvas = Canvas::new(12, 8, true);
    let outcome = draw(&mut PixelSurface::new(&mut canvas, FONT_5X8));
    (canvas.picture(), outcome)
}

#[test]
fn a_level_bar_shows_the_least_value_and_stops_at_full() {
    let row = |value| {
        drawn(|surface| LevelBar::new(value, 100).draw(surface, AREA)).0.cropped(0, 2, 12, 2)
    };
    assert_eq!(row(0), art(&["............", "############"]));
    assert_eq!(row(1), art(&["#...........", "############"]));
    assert_eq!(row(50), art(&["######......", "############"]));
    assert_eq!(row(9999), art(&["############", "############"]));
}

#[test]
fn a_scale_of_255_rounds_as_any_other() {
    for (value, steps) in (1..=255).flat_map(|value| (1..300).map(move |steps| (value, steps))) {
        let nearest = ((u32::from(value) * u32::from(steps) + 127) / 255).max(1);
        assert_eq!(u32::from(Bar::upward(0..value, 255).filled(steps).end), nearest);
    }
}

#[test]
fn a_balance_bar_fills_from_its_middle() {
    let rows = |value| {
        drawn(|surface| BalanceBar::new(value, 6).draw(surface, AREA)).0.cropped(0, 0, 12, 2)
    };
    assert_eq!(rows(0), art(&["......#.....", "......#....."]));
    assert_eq!(rows(-4), art(&["......#.....", "..#####....."]));
    assert_eq!(rows(i16::MAX), art(&["......#.....", "......######"]));
}

#[test]
fn a_peak_holds_then_falls_then_lets_the_firmware_sleep() {
    let (mut spectrum, start) = (Spectrum::new(), u32::MAX - 300);
    spectrum.set_levels([255, 128, 0], start);
    spectrum.set_levels([64, 128, 0], start);
    let mut at = |elapsed: u32| {
        drawn(|surface| spectrum.draw(surface, AREA, start.wrapping_add(elapsed)).unwrap())
    };
    let expected = art(&[
        "###.........",
        "............",
        "............",
        "............",
        "....###.....",
        "....###.....",
        "###.###.....",
        "###.###.....",
    ]);
    assert_eq!(at(100), (expected.clone(), Wake::after(500)));
    assert_eq!(at(600).0, expected);
    assert!(at(1000).0.is_lit(0, 2));
    assert_eq!(at(1400).1, Wake::NEVER);
}

#[test]
fn an_overlay_does_not_return_when_the_clock_wraps() {
    let mut overlay = Overlay::new(100);
    overlay.show('v', u32::MAX - 10);
    assert_eq!(
        [50, 89, u32::MAX - 5].map(|now| overlay.current(now).copied()),
        [Some('v'), None, None]
    );
    assert_eq!(overlay.wake(0), Wake::NEVER);
}

#[test]
fn a_spectrum_is_laid_out_for_the_part_of_its_area_that_is_on_the_surface() {
    let picture = |area| {
        let mut spectrum = Spectrum::new();
        spectrum.set_levels([255, 128, 64], 0);
        drawn(|surface| spectrum.draw(surface, area, 0)).0
    };
    assert_eq!(picture(Area::new(0, 0, 100, 4)), picture(AREA));
}

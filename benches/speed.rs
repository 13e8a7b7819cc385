//! Times drawing and planning on the host.

#![allow(missing_docs, reason = "criterion's macros make public items")]

use std::convert::Infallible;
use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_mock::eh1::delay::NoopDelay;
use faceplate::bitmap::Ml9090a02;
use faceplate::bus::Spi;
use faceplate::embedded_graphics::image::GetPixel;
use faceplate::embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X8};
use faceplate::embedded_graphics::{
    pixelcolor::BinaryColor, prelude::*, primitives::Rectangle, text::Text,
};
use faceplate::input::Command;
use faceplate::surface::Area;
use faceplate::text::Font5x8;
use faceplate::widgets::{List, Marquee, Menu};
use faceplate_scenes::{FRAMES, Noise, Player, Scene};

struct NullDevice;

impl ErrorType for NullDevice {
    type Error = Infallible;
}

impl SpiDevice for NullDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}

type Display = Ml9090a02<Spi<NullDevice, NoopDelay>>;

fn display() -> Display {
    let mut display = Ml9090a02::new(Spi::new(NullDevice, NoopDelay));
    display.init().expect("the bus does not fail");
    display
}

fn drawing(criterion: &mut Criterion) {
    let (mut group, mut display) = (criterion.benchmark_group("draw"), display());
    let area = Rectangle::new(Point::new(3, 1), Size::new(70, 16));
    let text = Text::new(
        "P2 101.2 JAZZ FM",
        Point::new(0, 6),
        MonoTextStyle::new(&FONT_5X8, BinaryColor::On),
    );
    group.bench_function("clear", |b| b.iter(|| black_box(&mut display).clear(BinaryColor::Off)));
    group.bench_function("fill_solid", |b| {
        b.iter(|| black_box(&mut display).fill_solid(black_box(&area), BinaryColor::On))
    });
    group.bench_function("fill_contiguous", |b| {
        b.iter(|| {
            black_box(&mut display)
                .fill_contiguous(black_box(&area), (0u32..).map(|at| (at & 2 == 0).into()))
        });
    });
    group.bench_function("text", |b| b.iter(|| black_box(&text).draw(black_box(&mut display))));
}

/// Times only the flush, with each frame drawn beforehand on a display that shows the one before.
fn time_flushes(criterion: &mut Criterion, name: &str, mut draw: impl FnMut(&mut Display)) {
    let (mut source, area) = (display(), display().bounding_box());
    let mut next_frame = || {
        draw(&mut source);
        area.points().filter_map(|point| source.pixel(point)).collect::<Vec<_>>()
    };
    let frames: Vec<_> = (0..FRAMES).map(|_| next_frame()).collect();
    let mut pairs = frames.windows(2).cycle();
    let mut prepare = || {
        let mut display = display();
        for frame in pairs.next().expect("a cycle has no end") {
            display.flush().expect("the bus does not fail");
            let Ok(()) = display.fill_contiguous(&area, frame.iter().copied());
        }
        display
    };
    criterion.bench_function(&format!("flush/{name}"), |b| {
        b.iter_batched_ref(&mut prepare, Display::flush, criterion::BatchSize::SmallInput)
    });
}

fn planning(criterion: &mut Criterion) {
    let (mut idle, mut noise) = (display(), Noise(1));
    criterion.bench_function("flush/unchanged", |b| b.iter(|| black_box(&mut idle).flush()));
    for scene in Scene::ALL {
        let mut player = Player::new(scene);
        time_flushes(criterion, &format!("{scene:?}"), |display| {
            _ = player.draw(&mut display.surface(Font5x8))
        });
    }
    time_flushes(criterion, "noise", |display| _ = noise.draw(display, 128));
}

fn widgets(criterion: &mut Criterion) {
    let (mut display, row) = (display(), Area::new(0, 0, 80, 1));
    let mut surface = display.surface(Font5x8);
    for length in [30, 300, 3000] {
        let text: String = "Slow Train".chars().cycle().take(length).collect();
        let (mut marquee, mut now) =
            (Marquee::new(text.as_str()).bouncing().with_pause_ms(0), 0u32);
        let mut frame = || {
            now = now.wrapping_add(42);
            marquee.set_text(&text);
            marquee.draw(&mut surface, row, now)
        };
        criterion.bench_function(&format!("marquee/{length}"), |b| b.iter(&mut frame));
    }

    static TRACKS: List<usize, usize> =
        List::new(|&count| count, |_, _, _| "Slow Train", |index| index);
    for mut count in [10, 10_000] {
        let mut menu = Menu::from_list(&TRACKS).wrapping();
        let name = format!("list/{count}");
        let mut frame = || {
            menu.handle(Command::NEXT, &mut count, 0);
            menu.draw(&mut surface, Area::new(0, 0, 80, 2), &mut count, 0)
        };
        criterion.bench_function(&name, |b| b.iter(&mut frame));
    }
}

criterion_group!(benches, drawing, planning, widgets);
criterion_main!(benches);

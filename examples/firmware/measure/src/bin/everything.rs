//! Every blocking driver method on every bus, with arguments that could be anything. It is never
//! run: it is searched for panic paths, and compiled for other MCUs.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box as any;

use faceplate::bus::*;
use faceplate::embedded_graphics::image::GetPixel;
use faceplate::embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use faceplate::fonts::Glyph;
use faceplate::segment::Bit;
use faceplate::segment::lc75823::{self, Lc75823};
use faceplate::surface::{Area, Ink, Surface};
use faceplate::text::Font5x8;
use faceplate::{bitmap, character, segment};
use measure::{Null, PARALLEL, SPI, draw_a_pixel, head_unit, radio};

const WIRES: ThreeWire<Null, Null, Null, Null> = ThreeWire::new(Null, Null, Null, Null);

fn draw(display: &mut impl DrawTarget<Color = BinaryColor>) {
    let (area, color) = any((Rectangle::zero(), BinaryColor::On));
    draw_a_pixel(display);
    any((display.fill_solid(&area, color).is_ok(), display.clear(color).is_ok()));
    any(display.fill_contiguous(&area, any(&[color][..]).iter().copied()).is_ok());
}

fn bitmap<C: bitmap::chip::HasKeys>(display: &mut bitmap::Driver<C, impl BitmapReadBus>) {
    draw(display);
    let (mut surface, area) = (display.surface(Font5x8), any(Area::new(0, 0, 0, 0)));
    let _ = any(surface.erase(area, any(Ink::Normal)));
    let _ = any(surface.text(area, any(0), any(""), any(Ink::Normal)));
    display.wait_for_reset(any(0));
    display.set_display_on(any(true));
    display.set_port_a(any(true));
    display.set_key_scan_period(any(bitmap::KeyScanPeriod::Ms5));
    let _ = any((
        display.pixel(any(Point::zero())),
        display.reset(&mut Null),
        display.init(),
        display.flush(),
        display.refresh(),
    ));
    let _ = any((
        display.read_keys(),
        display.read_ram(any(0), any(&mut [0; 4][..])),
        display.verify(),
    ));
}

fn segments<C: segment::chip::Chip>(display: &mut segment::Driver<'_, C, impl SegmentBus<C>>) {
    draw(display);
    display.set_display_on(any(true));
    display.set_icon(any(&radio::LOUD), any(true));
    display.set_meter(any(&radio::SIGNAL), any(0), any(0));
    let _ = any((
        display.print(any(&radio::TEXT), any("")),
        display.set_bit(any(Bit::NONE), any(true)),
        display.bit(any(Bit::NONE)),
    ));
    display.wait_for_reset(any(0));
    let _ = any((display.reset(&mut Null), display.init(), display.flush(), display.refresh()));
    let _ = any(display.flush_at_most(any(0)));
}

struct AnyController;

impl segment::Controller for AnyController {
    type Error = ();

    fn write(&mut self, changes: segment::Changes<'_>) -> Result<(), ()> {
        changes.segs().for_each(|seg| _ = any(seg));
        changes.bits().for_each(|(bit, _)| _ = any(changes.is_lit(any(bit))));
        any(Ok(()))
    }
}

fn characters<const COLUMNS: usize, const ROWS: usize>(
    display: &mut character::Driver<impl CharacterBus, COLUMNS, ROWS>,
) {
    let (column, row, glyph, text) = any((0, 0, Glyph::BLANK, ""));
    draw(display);
    display.set_display_on(any(true));
    display.set_position(column, row);
    let _ = any((
        display.print(column, row, text),
        display.print_big(column, row, text),
        display.write_str(text),
    ));
    let _ = any((
        display.set_glyph(column, row, glyph),
        display.set_code(column, row, any(0)),
        display.pixel(any(Point::zero())),
    ));
    let _ = any((
        display.reserve_slot(any(0), glyph),
        display.free_slot(any(0)),
        display.set_cursor(column, row, any(character::Cursor::Blink)),
    ));
    display.print_rom_test();
    let _ = any((display.init(), display.flush_at_most(any(0)), display.refresh()));
}

fn read_back<const COLUMNS: usize, const ROWS: usize>(
    display: &mut character::Driver<impl CharacterReadBus, COLUMNS, ROWS>,
) {
    characters(display);
    let _ = any((display.read_ram(any(0)), display.read_slot(any(0)), display.verify()));
}

#[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
#[cfg_attr(not(target_arch = "arm"), unsafe(no_mangle))]
fn main() -> ! {
    bitmap(any(&mut bitmap::Ml9090a02::new(WIRES)));
    let mut display = bitmap::Ml9092_04::new(SPI);
    display.set_pwm(any([0; 3]));
    display.set_contrast(any(0));
    display.set_standby(any(true));
    bitmap(any(&mut display));
    let _ = any((display.read_knob(), display.read_keys_and_knob()));

    segments(any(&mut segment::Ml9477::with_options(WIRES, radio::OPTIONS)));
    segments(any(&mut segment::Ml9489::with_options(SPI, head_unit::OPTIONS)));
    segments(any(&mut segment::Ml9489Cascade::<_, 8>::new(I2c::new(Null, Null))));

    let mut other = any(segment::Driver::<segment::chip::Other<52>, _>::new(AnyController));
    draw(&mut other);
    other.set_all_bits(any(true));
    let _ = any((other.set_bit(any(Bit::NONE), any(true)), other.init(), any(&mut other).flush()));
    let on_pins = Lc75823::new(lc75823::Pins::new(Null, Null), Null, Null);
    let _ = any(any(segment::Driver::with_options(on_pins, lc75823::OPTIONS)).flush());

    characters(any(&mut character::Ml9040::<_, 80, 1>::new(PARALLEL)));
    read_back(any(&mut character::Ml9040::<_, 16, 2>::new(
        Parallel::new(Null, Null, [Null; 8], Null).with_busy_flag(Null),
    )));
    read_back(any(&mut character::Ml9040::<_, 20, 4>::new(
        Backpack::new(Null, 0x27, Null).with_clock_khz(any(100)),
    )));
    read_back(any(&mut character::Ml9040::<_, 40, 4>::new(
        PARALLEL.with_busy_flag(Null).with_second_enable(Null),
    )));
    characters(any(&mut character::Ml9040::<_, 40, 4>::new(
        ExpanderBus::mcp23008(Null, 0x20, Null).with_second_enable(),
    )));
    characters(any(&mut character::Ml9040::<_, 8, 1>::new(ExpanderBus::hc595(Null, Null))));
    characters(any(&mut character::Ml9040::<_, 8, 2>::new(
        ModuleBus::i2c(Null, 0x3E, Null).with_start_up(any([0; 5])),
    )));
    let mut small =
        character::Ml9040::<_, 16, 2>::without_canvas(PARALLEL, character::Options::new());
    let _ = any((any(&mut small).print(any(0), any(0), any("")), any(&mut small).refresh()));
    measure::halt(())
}

//! Text, drawing, meters and icons on a small irregular glass.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use faceplate::input::{Command, Turn};
use faceplate::segment::*;
use faceplate::surface::Surface;
use faceplate::widgets::{Align, Label};
use faceplate::{Error, glass};
use faceplate_sim::SegmentModel;
use proptest::prelude::*;

use crate::drawing::{blank, marks};
use crate::support::{art, seeded};

const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Strokes A to G along one common.
const fn along(com: u8) -> [Bit; 7] {
    [
        Bit::new(com, 1),
        Bit::new(com, 2),
        Bit::new(com, 3),
        Bit::new(com, 4),
        Bit::new(com, 5),
        Bit::new(com, 6),
        Bit::new(com, 7),
    ]
}

const ADEG: Bit = Bit::new(1, 1).shared();
const CLOCK: Field = Field::new(&[
    Cell::new(
        &CellKind::SEVEN,
        area(0, 0, 5, 9),
        &[ADEG, Bit::new(1, 2), Bit::new(1, 3), ADEG, ADEG, Bit::NONE, ADEG],
    ),
    Cell::new(&CellKind::SEVEN, area(8, 0, 5, 9), &along(2)).with_colon(Bit::new(2, 8)),
    Cell::new(&CellKind::SEVEN, area(16, 0, 5, 9), &along(3)).with_point(Bit::new(3, 8)),
    Cell::new(&CellKind::SEVEN, area(24, 0, 5, 9), &along(4)),
]);
const PLUS_MINUS: CellKind = CellKind::new(
    &[Stroke::new((0, 50), (100, 50)), Stroke::new((50, 0), (50, 60))],
    &[('-', 0b01), ('+', 0b11)],
);
const SIGN: Field =
    Field::new(&[Cell::new(&PLUS_MINUS, area(32, 0, 5, 9), &[Bit::new(1, 9), Bit::new(1, 10)])]);
const DOTS: Dots =
    Dots::new(area(0, 10, 2, 2), &[Bit::new(2, 9), Bit::new(2, 10), Bit::NONE, Bit::new(2, 11)]);
const LEVEL: Meter = Meter::new(
    area(4, 10, 16, 2),
    &[Bit::new(3, 9), Bit::new(3, 10), Bit::new(3, 11), Bit::new(3, 12)],
);
const MUTE: Icon = Icon::new(Bit::new(4, 12), area(24, 10, 9, 3), "MUTE");
const GLASS: Glass = glass!(
    Size::new(40, 14),
    &[
        Part::Field(CLOCK),
        Part::Field(SIGN),
        Part::Dots(DOTS),
        Part::Meter(LEVEL),
        Part::Icon(MUTE)
    ]
);

type Display = Ml9477<'static, faceplate::bus::Spi<faceplate_sim::SpiDevice, faceplate_sim::Delay>>;

/// The first twelve SEGs of each common after `draw`.
fn bits_after(draw: impl FnOnce(&mut Display)) -> faceplate_sim::Picture {
    let chip = SegmentModel::ml9477(4);
    let mut display = Ml9477::with_options(chip.bus(), Options::new().glass(&GLASS));
    draw(&mut display);
    display.init().unwrap();
    chip.assert_no_complaints();
    chip.picture().cropped(0, 0, 12, 4)
}

#[test]
fn a_colon_takes_no_cell_and_shared_strokes_light_together() {
    let shown = bits_after(|display| assert_eq!(display.print(&CLOCK, "21:30"), ""));
    assert_eq!(shown, art(&["##..........", ".##....#....", "####..#.....", "######......"]));
}

#[test]
fn right_aligned_text_finds_the_point() {
    let shown = bits_after(|display| {
        display.print(&CLOCK, "88:8.8");
        let mut field = display.field(&CLOCK);
        let whole = field.area();
        Label::new("98.5").aligned(Align::Right).draw(&mut field, whole).unwrap();
    });
    assert_eq!(shown, art(&["............", "####.##.....", "########....", "#.##.##....."]));
}

#[test]
fn a_point_that_the_cell_lacks_takes_a_cell_and_the_rest_is_returned() {
    let shown = bits_after(|display| assert_eq!(display.print(&CLOCK, "1.é789"), "89"));
    assert_eq!(shown, art(&[".##.........", "...#........", "#..####.....", "###........."]));
}

#[test]
fn own_strokes_have_their_own_alphabet_and_a_visible_placeholder() {
    for (text, expected) in
        [("-", "........#..."), ("+", "........##.."), (" ", "............"), ("x", "........##..")]
    {
        assert_eq!(
            bits_after(|display| _ = display.print(&SIGN, text)).cropped(0, 0, 12, 1),
            art(&[expected])
        );
    }
}

#[test]
fn meters_and_icons() {
    let shown = bits_after(|display| {
        display.set_meter(&LEVEL, 30, 40);
        display.set_icon(&MUTE, true);
    });
    assert_eq!(shown, art(&["............", "............", "........###.", "...........#"]));
}

#[test]
fn ordinary_drawing_lights_the_segments_that_it_passes() {
    let shown = bits_after(|display| {
        let pen = PrimitiveStyle::with_stroke(On, 1);
        area(8, 0, 5, 9).into_styled(pen).draw(display).unwrap();
        Line::new(Point::new(0, 11), Point::new(39, 11)).into_styled(pen).draw(display).unwrap();
        display.fill_solid(&area(12, 10, 8, 2), Off).unwrap();
    });
    assert_eq!(shown, art(&["............", "######....#.", "........##..", "...........#"]));
}

#[test]
fn each_unshared_segment_has_the_colour_last_drawn_on_its_anchor() {
    proptest!(seeded(200), |(marks in marks(GLASS.size()))| {
        let drawn = marks.iter().fold(blank(GLASS.size()), |picture, mark| mark.applied_to(&picture));
        let shown = bits_after(|display| marks.iter().for_each(|mark| mark.draw(display)));
        GLASS.for_each_segment(|segment| {
            let (bit, anchor) = (segment.bit(), segment.anchor());
            let lit = shown.is_lit(usize::from(bit.seg()) - 1, usize::from(bit.com()) - 1);
            assert!(bit == ADEG || lit == drawn.is_lit(anchor.x as usize, anchor.y as usize), "{segment:?}");
        });
    });
}

#[test]
fn mistakes_in_a_glass_are_named() {
    let icon = |bit| Part::Icon(Icon::new(bit, area(0, 0, 4, 4), ""));
    let error = |parts: &[Part<'_>]| Glass::new(Size::new(8, 8), parts).err();
    let bit = Bit::new(2, 7);
    assert_eq!(error(&[icon(bit.shared()), icon(bit.shared())]), None);
    assert_eq!(error(&[icon(bit.shared()), icon(bit)]), Some(GlassError::BitUsedTwice(bit)));
    assert_eq!(
        error(&[icon(bit), icon(bit.shared())]),
        Some(GlassError::BitUsedTwice(bit.shared()))
    );
    assert_eq!(error(&[icon(Bit::new(9, 1))]), Some(GlassError::NoSuchBit(Bit::new(9, 1))));
    assert_eq!(
        error(&[Part::Dots(Dots::new(area(0, 0, 2, 1), &[bit]))]),
        Some(GlassError::WrongNumberOfBits)
    );
    assert_eq!(
        error(&[Part::Meter(Meter::new(area(i32::MAX, 0, u32::MAX, 1), &[bit]))]),
        Some(GlassError::OffCanvas)
    );
    let no_width = [Cell::new(&PLUS_MINUS, area(0, 0, 0, 4), &[Bit::NONE; 2]).with_point(bit)];
    assert_eq!(error(&[Part::Field(Field::new(&no_width))]), Some(GlassError::OffCanvas));
}

#[test]
fn a_glass_that_needs_more_than_the_duty_is_refused() {
    let chip = SegmentModel::ml9477(3);
    assert_eq!(
        Ml9477::with_options(chip.bus(), Options::new().commons::<3>().glass(&GLASS)).init(),
        Err(Error::GlassDoesNotFit)
    );
    assert_eq!(chip.bytes(), 0);
}

#[test]
fn the_walker_lights_all_and_then_each_bit_alone() {
    let chip = SegmentModel::ml9477(3);
    let (mut display, mut walker) =
        (Ml9477::with_options(chip.bus(), Options::new().commons::<3>()), Walker::new());
    let mut step = |command| {
        walker.handle(command);
        let bit = walker.draw(&mut display);
        display.flush().unwrap();
        (bit, chip.picture().to_string().matches('#').count())
    };
    assert_eq!(step(Command::Back), (None, 96));
    for (seg, com) in (1..=32).flat_map(|seg| (1..=3).map(move |com| (seg, com))) {
        assert_eq!(step(Command::Select), (Some(Bit::new(com, seg)), 1));
        assert!(chip.picture().is_lit(usize::from(seg) - 1, usize::from(com) - 1));
    }
    assert_eq!(step(Command::NEXT), (None, 96));
    assert_eq!(step(Command::Turn(Turn::new(-2))), (Some(Bit::new(2, 32)), 1));
}

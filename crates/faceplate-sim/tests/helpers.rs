//! What the simulator offers to previews and tests of applications.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use faceplate::input::{Command, Turn};
use faceplate::segment::{Bit, Cell, CellKind, Driver, Field, Ml9477, Options, chip::Other};
use faceplate_sim::{GlassModel, Input, Key, SegmentModel};

#[test]
fn keys_act_when_they_go_down_and_the_wheel_keeps_its_direction() {
    let keys = [Key::Right, Key::Up, Key::Left, Key::Down, Key::Enter, Key::Backspace];
    let [next, previous] = [Command::NEXT, Command::PREVIOUS];
    let commands = [next, next, previous, previous, Command::Select, Command::Back];
    assert_eq!(keys.map(|key| Input::Down(key).command()), commands.map(Some));
    assert_eq!(keys.map(|key| Input::Up(key).command()), [None; 6]);
    assert_eq!(Input::Down(Key::Char('a')).command(), None);

    for (wheel, steps) in [(3, 3), (-1, -1), (40_000, i16::MAX), (i32::MIN, i16::MIN)] {
        assert_eq!(Input::Wheel(wheel).command(), Some(Command::Turn(Turn::new(steps))));
    }
    assert_eq!(Input::Wheel(0).command(), None);
}

const AREA: Rectangle = Rectangle::new(Point::zero(), Size::new(5, 9));

/// Sixteen bits for each of eight cells on an ML9477.
fn wiring() -> [[Bit; 16]; 8] {
    let bit = |index: usize| Bit::new(index as u8 % 4 + 1, index as u16 / 4 + 1);
    std::array::from_fn(|cell| std::array::from_fn(|stroke| bit(16 * cell + stroke)))
}

fn read_back(cells: &[Cell<'_>], text: &str) -> String {
    let (chip, field) = (SegmentModel::ml9477(4), Field::new(cells));
    let mut display = Ml9477::new(chip.bus());
    display.print(&field, text);
    display.init().unwrap();
    chip.field_text(&field)
}

#[test]
fn a_field_reads_as_its_characters_with_their_points_and_colons() {
    let wiring = wiring();
    let cells = wiring.each_ref().map(|bits| {
        Cell::new(&CellKind::FOURTEEN, AREA, &bits[..14]).with_point(bits[14]).with_colon(bits[15])
    });
    for text in ["FM 98.5  ", "12:05 <*>", "ABCDEFGH", "IJKLMNOP", "QRSTUVWX", "YZ034678"] {
        assert_eq!(read_back(&cells, text), text);
    }
    assert_eq!(read_back(&cells, "Sound"), "SOUND   ");

    let cells = wiring.each_ref().map(|bits| Cell::new(&CellKind::SEVEN, AREA, &bits[..7]));
    assert_eq!(read_back(&cells, "SOS -1"), "505 -1  ");
}

#[test]
fn a_cell_with_missing_or_joined_strokes_reads_as_what_it_was_made_for() {
    let [none, b, c] = [Bit::NONE, Bit::new(1, 1), Bit::new(2, 1)];
    let joined = Bit::new(3, 1).shared();
    let half = [none, b, c, none, none, none, none];
    let tens = [joined, b, c, joined, joined, none, joined];
    for (bits, texts) in [(half, &[" ", "1"][..]), (tens, &[" ", "1", "2"])] {
        for text in texts {
            assert_eq!(&read_back(&[Cell::new(&CellKind::SEVEN, AREA, &bits)], text), text);
        }
    }
}

#[test]
fn only_what_is_lit_on_the_glass_is_read() {
    let bits = wiring()[0];
    let cells = [Cell::new(&CellKind::FOURTEEN, AREA, &bits[..14])];
    let (glass, field) = (GlassModel::bare(4, 4), Field::new(&cells));
    let mut display =
        Driver::with_options(glass.clone(), Options::<Other<4>>::new().commons::<4>());
    display.print(&field, "A");
    assert_eq!(glass.field_text(&field), " ");
    display.init().unwrap();
    assert_eq!(glass.field_text(&field), "A");
    glass.set_bit(bits[8], true);
    assert_eq!(glass.field_text(&field), "�");
    glass.detach();
    assert_eq!(glass.field_text(&field), " ");
}

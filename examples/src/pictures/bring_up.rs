//! What each family shows first on a board that is wired right.

use embedded_graphics::Drawable;
use faceplate::TestPattern;
use faceplate::bitmap::{self, chip};
use faceplate::character::Ml9040;
use faceplate::input::Command;
use faceplate::segment::{Ml9477, Walker};
use faceplate_sim::{BitmapModel, CharacterModel, CharacterRom, SegmentModel};

use super::{photo, side_by_side};
use crate::sheet::Image;
use crate::{Result, radio};

pub(super) fn patterns() -> Result<[(&'static str, Image); 3]> {
    let bitmap = [
        test_pattern::<chip::Ml9090a02>(BitmapModel::ml9090a_02(), "ML9090A-02")?,
        test_pattern::<chip::Ml9092_02>(BitmapModel::ml9092_02(), "ML9092-02")?,
    ];
    let segment = [walk(0)?, walk(1)?, walk(2)?];
    let character = [
        rom_test(CharacterRom::A00, "a module with ROM A00")?,
        rom_test(CharacterRom::A02, "with ROM A02")?,
        rom_test(CharacterRom::Cyrillic, "with the Cyrillic ROM")?,
    ];
    Ok([
        ("bitmap", side_by_side(&bitmap)),
        ("segment", side_by_side(&segment)),
        ("character", side_by_side(&character)),
    ])
}

fn test_pattern<C: chip::Chip>(model: BitmapModel, label: &str) -> Result<Image> {
    let mut display = bitmap::Driver::<C, _>::new(model.bus());
    TestPattern.draw(&mut display)?;
    display.init()?;
    Ok(photo(&model, label))
}

fn walk(steps: usize) -> Result<Image> {
    let model = SegmentModel::ml9477(4).with_glass(&radio::GLASS);
    let mut display = Ml9477::new(model.bus());
    let mut walker = Walker::new();
    (0..steps).for_each(|_| walker.handle(Command::NEXT));
    let lit = walker.draw(&mut display);
    display.init()?;
    Ok(photo(&model, &lit.map_or("everything".into(), |bit| bit.to_string())))
}

fn rom_test(rom: CharacterRom, label: &str) -> Result<Image> {
    let model = CharacterModel::new(16, 2).with_rom(rom);
    let mut display = Ml9040::<_, 16, 2>::new(model.bus());
    display.print_rom_test();
    display.init()?;
    Ok(photo(&model, label))
}

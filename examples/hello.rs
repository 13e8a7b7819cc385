//! The shortest program that draws text and a shape, and flushes.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
use faceplate::bitmap::Ml9090a02;
use faceplate_sim::{BitmapModel, Preview};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let chip = BitmapModel::ml9090a_02();
    let mut display = Ml9090a02::new(chip.bus());
    display.init()?;

    Text::new("Hello", Point::new(8, 12), MonoTextStyle::new(&FONT_6X10, BinaryColor::On))
        .draw(&mut display)?;
    Circle::new(Point::new(56, 1), 16)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(&mut display)?;
    display.flush()?;

    let mut preview = Preview::open("hello", &chip)?;
    while preview.show()? {}
    Ok(())
}

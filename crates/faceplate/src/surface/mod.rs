//! What widgets draw on: rows of text, on pixels, character cells or segment digits alike.
//!
//! | Surface | From | A unit across is |
//! |---|---|---|
//! | [`PixelSurface`] | [`surface(font)`](crate::bitmap::Driver::surface) on a bitmap driver | a pixel |
//! | [`PixelSurface`] | any `DrawTarget<Color = BinaryColor>` and a font | a pixel |
//! | [`character::Driver`](crate::character::Driver) | the driver itself | a cell |
//! | [`FieldSurface`](crate::segment::FieldSurface) | a segment driver and a field of its glass | a cell |

mod area;
mod bar;
pub(crate) mod clip;
mod frame;
mod lettering;
mod pen;
mod pixel;
mod traits;

pub use area::Area;
pub use bar::Bar;
pub use pixel::PixelSurface;
pub use traits::{Ink, Surface};

pub(crate) use pen::{Stamp, Strip};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// A picture that makes wrong orientation, size or bit order obvious.
///
/// ```text
/// ########################
/// #......................#
/// #.####..#.......#......#
/// #.#.....##......##.....#
/// #.###...###.....###....#
/// #.#.....####....####...#
/// #......................#
/// ########################
/// ```
///
/// The border touches all four edges, the F reads normally at the top left, and each ramp starts
/// on a multiple of eight columns and widens to the right. If the F is mirrored but still at the
/// left, and the side borders have moved inwards, then each group of eight SEGs is reversed.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TestPattern;

impl Drawable for TestPattern {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let screen: Rectangle = target.bounding_box();
        let Size { width, height } = screen.size;
        let lit = move |x: u32, y: u32| match (x, y) {
            _ if x == 0 || y == 0 || x + 1 == width || y + 1 == height => true,
            (2..6, 2) | (2..5, 4) | (2, 3..6) => true,
            (8.., 2..9) => x % 8 < y - 1 && x + 2 < width && y + 2 < height,
            _ => false,
        };
        let dots = (0..height).flat_map(|y| (0..width).map(move |x| lit(x, y).into()));
        target.fill_contiguous(&screen, dots)
    }
}

//! Arbitrary drawing, and a plain account of what it must look like.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_sim::Picture;
use proptest::prelude::*;

#[derive(Clone, Debug)]
pub enum Mark {
    Pixels(Vec<(Point, bool)>),
    Solid(Rectangle, bool),
    /// Colours that may run out before the area does.
    Contiguous(Rectangle, Vec<bool>),
    Clear(bool),
}

fn coordinate(size: u32) -> impl Strategy<Value = i32> {
    // The far ones would land on the screen if they wrapped at 8 or 16 bits.
    let far =
        prop::sample::select(vec![i32::MIN, i32::MIN + 1, -65_535, -255, 257, 65_537, i32::MAX]);
    prop_oneof![12 => -4..size as i32 + 4, 1 => far]
}

fn length(size: u32) -> impl Strategy<Value = u32> {
    prop_oneof![12 => 0..size + 4, 1 => prop::sample::select(vec![65_537, 1 << 31, (1 << 31) + 9, u32::MAX])]
}

pub fn marks(size: Size) -> impl Strategy<Value = Vec<Mark>> {
    let point = move || (coordinate(size.width), coordinate(size.height)).prop_map(Point::from);
    let area = move || {
        (point(), length(size.width), length(size.height))
            .prop_map(|(at, w, h)| Rectangle::new(at, Size::new(w, h)))
    };
    let noise = (any::<u64>(), 0..2000usize).prop_map(|(seed, count)| {
        let mut random = fastrand::Rng::with_seed(seed);
        (0..count).map(|_| random.bool()).collect()
    });
    let mark = prop_oneof![
        4 => prop::collection::vec((point(), any::<bool>()), 0..20).prop_map(Mark::Pixels),
        3 => (area(), any::<bool>()).prop_map(|(area, lit)| Mark::Solid(area, lit)),
        3 => (area(), noise).prop_map(|(area, colors)| Mark::Contiguous(area, colors)),
        1 => any::<bool>().prop_map(Mark::Clear),
    ];
    prop::collection::vec(mark, 0..4)
}

impl Mark {
    pub fn draw(&self, target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>) {
        let Ok(()) = match self {
            Self::Pixels(pixels) => {
                target.draw_iter(pixels.iter().map(|&(at, lit)| Pixel(at, lit.into())))
            }
            Self::Solid(area, lit) => target.fill_solid(area, (*lit).into()),
            Self::Contiguous(area, colors) => {
                target.fill_contiguous(area, colors.iter().map(|&lit| lit.into()))
            }
            Self::Clear(lit) => target.clear((*lit).into()),
        };
    }

    fn color_at(&self, at: Point) -> Option<bool> {
        let index = |area: &Rectangle| {
            let (x, y) = (
                i128::from(at.x) - i128::from(area.top_left.x),
                i128::from(at.y) - i128::from(area.top_left.y),
            );
            let (width, height) = (i128::from(area.size.width), i128::from(area.size.height));
            ((0..width).contains(&x) && (0..height).contains(&y)).then_some(y * width + x)
        };
        match self {
            Self::Pixels(pixels) => pixels.iter().rfind(|pixel| pixel.0 == at).map(|pixel| pixel.1),
            Self::Solid(area, lit) => index(area).map(|_| *lit),
            Self::Contiguous(area, colors) => {
                colors.get(usize::try_from(index(area)?).ok()?).copied()
            }
            Self::Clear(lit) => Some(*lit),
        }
    }

    pub fn applied_to(&self, before: &Picture) -> Picture {
        Picture::from_fn(before.width(), before.height(), |x, y| {
            self.color_at(Point::new(x as i32, y as i32)).unwrap_or(before.is_lit(x, y))
        })
    }
}

pub fn blank(size: Size) -> Picture {
    Picture::from_fn(size.width as usize, size.height as usize, |_, _| false)
}

/// Lights about one dot in `one_in`.
pub fn scatter(
    target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>,
    seed: u64,
    one_in: u8,
) {
    let mut random = fastrand::Rng::with_seed(seed);
    let Ok(()) = target.fill_contiguous(
        &target.bounding_box(),
        std::iter::repeat_with(|| (random.u8(..one_in) == 0).into()),
    );
}

//! What a glass looks like at one moment, apart from any way of showing it.

pub(crate) type Corner = (f32, f32);

pub(crate) fn percent(value: u8) -> f32 {
    f32::from(value) / 100.0
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    /// The pixel whose top left corner this is.
    Dot(Corner),
    Polygon(Vec<Corner>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tint {
    Amber,
    Green,
    /// Light segments on a dark ground.
    NegativeBlue,
    Grey,
}

/// Lengths are in pixels of the glass.
#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    pub(crate) width: f32,
    pub(crate) height: f32,
    /// Each figure, and whether it is lit.
    pub(crate) figures: Vec<(Figure, bool)>,
    pub(crate) tint: Tint,
    /// From 0 to 1.
    pub(crate) contrast: f32,
    pub(crate) backlight: bool,
}

impl Face {
    pub(crate) fn new(width: usize, height: usize, tint: Tint) -> Self {
        Self {
            width: width as f32,
            height: height as f32,
            figures: Vec::new(),
            tint,
            contrast: 1.0,
            backlight: true,
        }
    }

    pub(crate) fn grid(
        width: usize,
        height: usize,
        tint: Tint,
        lit: impl Fn(usize, usize) -> bool,
    ) -> Self {
        let mut face = Self::new(width, height, tint);
        for (x, y) in (0..width * height).map(|at| (at % width, at / width)) {
            face.dot(x, y, lit(x, y));
        }
        face
    }

    pub(crate) fn dot(&mut self, x: usize, y: usize, lit: bool) {
        self.figures.push((Figure::Dot((x as f32, y as f32)), lit));
    }
}

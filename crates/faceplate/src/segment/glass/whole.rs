use embedded_graphics::prelude::{Point, Size};

use super::bit::Bit;
use super::check::{GlassError, check};
use super::parts::{Dots, Part, lone_dots};
use super::shape::Segment;

/// A whole glass: a canvas and the parts on it. Make a constant one with [`glass!`](crate::glass).
#[derive(Clone, Copy, Debug)]
pub struct Glass<'a> {
    size: Size,
    parts: &'a [Part<'a>],
    last: Bit,
    /// A bit for each of the first 32 parts that is a dot-matrix area which no other part touches.
    lone_dots: u32,
}

impl<'a> Glass<'a> {
    pub(crate) const EMPTY: Self =
        Self { size: Size::zero(), parts: &[], last: Bit::NONE, lone_dots: 0 };

    /// Checks the parts against each other and a canvas of `size` pixels.
    pub const fn new(size: Size, parts: &'a [Part<'a>]) -> Result<Self, GlassError> {
        match check(size, parts) {
            Ok(last) => Ok(Self { size, parts, last, lone_dots: lone_dots(parts) }),
            Err(error) => Err(error),
        }
    }

    /// The size of the canvas.
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The parts, as they were given.
    pub const fn parts(&self) -> &'a [Part<'a>] {
        self.parts
    }

    /// Visits every stroke, dot, step and icon that is on a bit, as a preview must.
    pub fn for_each_segment(&self, mut visit: impl FnMut(Segment<'a>)) {
        for part in self.parts {
            part.for_each_segment(&mut |segment| {
                if segment.bit() != Bit::NONE {
                    visit(segment);
                }
            });
        }
    }

    /// The dot-matrix area at `point`, if nothing else need be searched for what is drawn in it.
    pub(crate) fn lone_dots_at(&self, point: Point) -> Option<&'a Dots<'a>> {
        let (mut candidates, mut parts) = (self.lone_dots, self.parts.iter());
        while candidates != 0 {
            if let Part::Dots(dots) = parts.next()?
                && candidates & 1 != 0
                && dots.bit_at(point).is_some()
            {
                return Some(dots);
            }
            candidates >>= 1;
        }
        None
    }

    /// The highest COM with the highest SEG.
    pub(crate) const fn last_bit(&self) -> Bit {
        self.last
    }
}

/// [`Glass::new`](crate::segment::Glass::new) at compile time: a mistake stops the build.
///
/// ```compile_fail,E0080
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use faceplate::segment::{Bit, Glass, Icon, Part};
///
/// const PLACE: Rectangle = Rectangle::new(Point::zero(), Size::new(8, 4));
/// const GLASS: Glass = faceplate::glass!(Size::new(8, 4), &[
///     Part::Icon(Icon::new(Bit::new(1, 5), PLACE, "ST")),
///     Part::Icon(Icon::new(Bit::new(1, 5), PLACE, "TP")), // the same bit
/// ]);
/// ```
#[macro_export]
macro_rules! glass {
    ($size:expr, $parts:expr $(,)?) => {
        const {
            const __FACEPLATE_PARTS: &[$crate::segment::Part<'static>] = $parts;
            match $crate::segment::Glass::new($size, __FACEPLATE_PARTS) {
                Ok(glass) => glass,
                Err(error) => panic!("{}", error.cause()),
            }
        }
    };
}

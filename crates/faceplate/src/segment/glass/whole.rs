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
    /// The highest SEG and COM. As a `Bit` they would leave no spare byte for the look.
    last_seg: u16,
    last_com: u8,
    look: Look,
    /// A bit for each of the first 32 parts that is a dot-matrix area which no other part touches.
    lone_dots: u32,
}

/// The colours in which a preview shows a [`Glass`]. No driver reads it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Look {
    /// Light segments on a dark blue ground, as on backlit negative glass.
    #[default]
    LightOnBlue,
    /// Dark segments on a grey ground, as on most glass.
    DarkOnGrey,
}

impl<'a> Glass<'a> {
    pub(crate) const EMPTY: Self = Self::checked(Size::zero(), &[], Bit::NONE);

    const fn checked(size: Size, parts: &'a [Part<'a>], last: Bit) -> Self {
        let last_seg = last.seg();
        let last_com = last.com();
        let look = Look::LightOnBlue;
        Self { size, parts, last_seg, last_com, look, lone_dots: lone_dots(parts) }
    }

    /// Checks the parts against each other and a canvas of `size` pixels.
    pub const fn new(size: Size, parts: &'a [Part<'a>]) -> Result<Self, GlassError> {
        match check(size, parts) {
            Ok(last) => Ok(Self::checked(size, parts, last)),
            Err(error) => Err(error),
        }
    }

    /// Sets the colours of its previews.
    #[must_use]
    pub const fn with_look(self, look: Look) -> Self {
        Self { look, ..self }
    }

    /// The colours of its previews.
    pub const fn look(&self) -> Look {
        self.look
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
        let mut candidates = self.lone_dots;
        let mut parts = self.parts.iter();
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
        Bit::new(self.last_com, self.last_seg)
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

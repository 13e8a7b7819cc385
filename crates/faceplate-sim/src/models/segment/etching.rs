//! How the bits of a segment controller look in the preview.

use faceplate::segment::{Bit, Glass, Look};

use super::figures::figures;
use crate::face::{Face, Figure, Tint};
use crate::picture::Picture;

/// A chip that can be fitted with segment glass.
pub trait Etched {
    fn fit(&mut self, glass: &Glass<'_>);
}

/// Without a glass, a line of the grid has this many SEGs, with their commons together.
const GRID_SEGS: usize = 32;

/// The canvas of a glass, and each figure with the bit that lights it.
#[derive(Debug, Default)]
pub(super) struct Etching(Option<(Face, Vec<(Figure, Bit)>)>);

impl Etching {
    pub(super) fn of(glass: &Glass<'_>) -> Self {
        let tint = match glass.look() {
            Look::DarkOnGrey => Tint::Grey,
            _ => Tint::NegativeBlue,
        };
        let size = glass.size();
        Self(Some((Face::new(size.width as usize, size.height as usize, tint), figures(glass))))
    }

    pub(super) fn face(&self, bits: &Picture) -> Face {
        let Some((canvas, figures)) = &self.0 else { return grid(bits) };
        Face {
            figures: figures
                .iter()
                .map(|(figure, bit)| (figure.clone(), is_lit(bits, *bit)))
                .collect(),
            ..canvas.clone()
        }
    }
}

pub(super) fn is_lit(bits: &Picture, bit: Bit) -> bool {
    bits.is_lit(usize::from(bit.seg()).wrapping_sub(1), usize::from(bit.com()).wrapping_sub(1))
}

fn grid(bits: &Picture) -> Face {
    let (pitch, lines) = (bits.height() + 1, bits.width().div_ceil(GRID_SEGS));
    let mut face = Face::new(GRID_SEGS, lines * pitch - 1, Tint::NegativeBlue);
    for seg in 0..bits.width() {
        for com in 0..bits.height() {
            face.dot(seg % GRID_SEGS, seg / GRID_SEGS * pitch + com, bits.is_lit(seg, com));
        }
    }
    face
}

//! Glyphs on glass whose left and right are swapped.

use crate::flush::bitmap::{ROW_BYTES, stamp};
use crate::surface::Strip;

pub(super) type StampMirrored = fn(&mut [[u8; ROW_BYTES]], i32, &Strip<'_>);

/// `u8::reverse_bits` as a table, since a Cortex-M0 has no instruction for it.
const REVERSED: [u8; 256] = {
    let mut table = [0; 256];
    let mut rest: &mut [u8] = &mut table;
    while let [earlier @ .., last] = rest {
        *last = (earlier.len() as u8).reverse_bits();
        rest = earlier;
    }
    table
};

/// Puts the strip's mirror image in `picture`, from column `x`.
pub(super) fn stamp_mirrored(picture: &mut [[u8; ROW_BYTES]], x: i32, strip: &Strip<'_>) {
    let reversed = |row: &u8| REVERSED.get(usize::from(row & strip.mask)).copied().unwrap_or(0);
    let y = strip.corner.y.cast_unsigned();
    let lit = strip.color.is_on();
    stamp(picture, x, y, strip.rows.iter().map(reversed), lit);
}

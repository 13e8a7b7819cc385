//! How much text has room.

use super::area::Area;
use super::traits::Surface;

/// The part of `area` that is on the surface. Text and rows are laid out for what can be seen.
pub(crate) fn visible<S: Surface + ?Sized>(surface: &S, area: Area) -> Area {
    let whole = surface.area();
    area.within(whole.width(), whole.rows())
}

/// [`Surface::measure`], which is made to be inlined, for all but the inner loop.
#[inline(never)]
pub(crate) fn measure_one<'t, S: Surface + ?Sized>(
    surface: &S,
    text: &'t str,
    x: i32,
) -> Option<(u16, &'t str)> {
    surface.measure(text, x)
}

/// Lays out whole characters from `x` up to `limit`. Returns where they end, and the text left over.
pub(crate) fn fit<'t, S: Surface + ?Sized>(
    surface: &S,
    mut text: &'t str,
    mut x: i32,
    limit: i32,
) -> (i32, &'t str) {
    while let Some((width, rest)) =
        surface.measure(text, x).filter(|&(width, _)| x.saturating_add(width.into()) <= limit)
    {
        (x, text) = (x + i32::from(width), rest);
    }
    (x, text)
}

/// The width of `text` from `x`, if all of it ends by `limit`.
pub(crate) fn whole_width<S: Surface + ?Sized>(
    surface: &S,
    text: &str,
    x: i32,
    limit: i32,
) -> Option<u16> {
    let (end, rest) = fit(surface, text, x, limit);
    measure_one(surface, rest, end).is_none().then_some(end.wrapping_sub(x) as u16)
}

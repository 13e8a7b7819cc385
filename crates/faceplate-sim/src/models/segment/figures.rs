//! The shapes that a glass maker would etch for the parts of a glass.

use faceplate::fonts::{Glyph, ROM_A01, extended};
use faceplate::segment::{Bit, Glass, Part, Segment, Shape};

use super::cells;
use crate::face::{Corner, Figure, percent};

/// Each figure of a glass, with the bit that lights it.
pub(super) fn figures<'a>(glass: &Glass<'a>) -> Vec<(Figure, Bit)> {
    let of_part = |part: &'a Part<'a>| {
        let mut segments = Vec::new();
        Glass::new(glass.size(), std::slice::from_ref(part))
            .expect("a part of a checked glass is sound")
            .for_each_segment(|segment| segments.push(segment));
        if let Part::Field(_) = part {
            return cells::figures(&segments, glass.size().width);
        }
        let figures = segments.iter().flat_map(|segment| {
            outside_cells(segment).into_iter().map(|figure| (figure, segment.bit()))
        });
        figures.collect()
    };
    glass.parts().iter().flat_map(of_part).collect()
}

fn outside_cells(segment: &Segment<'_>) -> Vec<Figure> {
    let area = segment.area();
    let (x, y) = (area.top_left.x as f32, area.top_left.y as f32);
    let (width, height) = (area.size.width as f32, area.size.height as f32);
    match segment.shape() {
        Shape::Legend(text) => legend((x, y), (width, height), text),
        Shape::Outline(corners) => {
            let place = |&(across, down): &(u8, u8)| {
                (x + width * percent(across), y + height * percent(down))
            };
            vec![Figure::Polygon(corners.iter().map(place).collect())]
        }
        _ if (width, height) == (1.0, 1.0) => vec![Figure::Dot((x, y))],
        _ => vec![block((x + 0.15, y + 0.15), (width - 0.3, height - 0.3))],
    }
}

fn block((x, y): Corner, (width, height): Corner) -> Figure {
    Figure::Polygon(vec![(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
}

/// The text in 5 x 7 letters, as large as fits and centred.
fn legend((x, y): Corner, (width, height): Corner, text: &str) -> Vec<Figure> {
    // Letters narrower than a quarter of a pixel cannot be seen, so the rest is left out.
    let glyphs: Vec<Glyph> = text.chars().take(4 * width as usize).map(glyph).collect();
    let columns = (6 * glyphs.len()).saturating_sub(1).max(1) as f32;
    let size = (width / columns).min(height / 7.0);
    let (left, top) = (x + (width - size * columns) / 2.0, y + (height - size * 7.0) / 2.0);
    let dots = glyphs.iter().enumerate().flat_map(|(index, glyph)| {
        let lit = (0..40).map(|at| (at % 5, at / 5)).filter(|&(x, y)| glyph.dot(x, y));
        lit.map(move |(x, y)| (6.0 * index as f32 + f32::from(x), f32::from(y)))
    });
    dots.map(|(x, y)| block((left + x * size, top + y * size), (size * 1.15, size * 1.15)))
        .collect()
}

fn glyph(character: char) -> Glyph {
    let in_rom = || ROM_A01.glyph(ROM_A01.code(character)?);
    extended(character).or_else(in_rom).unwrap_or(Glyph::new([31; 7]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_signs_and_an_endless_legend_is_cut() {
        assert!("°µΩ".chars().all(|sign| glyph(sign) != glyph('\u{E000}')));
        assert_eq!(legend((0.0, 0.0), (10.0, 7.0), &"-".repeat(66_000)).len(), 40 * 5);
    }
}

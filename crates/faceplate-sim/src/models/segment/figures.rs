//! The shapes that a glass maker would etch for each kind of segment.

use faceplate::fonts::{Glyph, ROM_A01, extended};
use faceplate::segment::{Segment, Shape};

use crate::face::{Corner, Figure};

/// How far cells lean to the right, as a share of their height.
const SLANT: f32 = 0.08;

pub(super) fn figures(segment: &Segment<'_>) -> Vec<Figure> {
    let area = segment.area();
    let (x, y) = (area.top_left.x as f32, area.top_left.y as f32);
    let (width, height) = (area.size.width as f32, area.size.height as f32);
    match segment.shape() {
        Shape::Colon => [0.3, 0.7].map(|at| Figure::Dot((x, y + at * height - 0.5))).into(),
        Shape::Stroke(from, to) => vec![stroke((x, y), (width, height), from, to)],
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

fn percent(value: u8) -> f32 {
    f32::from(value) / 100.0
}

fn block((x, y): Corner, (width, height): Corner) -> Figure {
    Figure::Polygon(vec![(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
}

fn stroke((x, y): Corner, (width, height): Corner, from: (u8, u8), to: (u8, u8)) -> Figure {
    let place = |(across, down)| {
        (x + 0.5 + (width - 1.0) * percent(across), y + 0.5 + (height - 1.0) * percent(down))
    };
    let ((x0, y0), (x1, y1)) = (place(from), place(to));
    let half = (0.075 * width).clamp(0.4, 2.0);
    let gap = 0.3 * half;
    let corners = if from.0 == to.0 || from.1 == to.1 {
        // A bar with pointed ends. The middle uprights stop short of the bars that they meet.
        let length = (x1 - x0).hypot(y1 - y0).max(f32::EPSILON);
        let (dx, dy) = ((x1 - x0) / length, (y1 - y0) / length);
        let inner = from.0 == to.0 && !matches!(from.0, 0 | 100);
        let (tip, shoulder) = if inner { (half + gap, half + gap) } else { (gap, gap + half) };
        let at =
            |along: f32, aside: f32| (x0 + dx * along - dy * aside, y0 + dy * along + dx * aside);
        let far = length - shoulder;
        vec![
            at(tip, 0.0),
            at(shoulder, half),
            at(far, half),
            at(length - tip, 0.0),
            at(far, -half),
            at(shoulder, -half),
        ]
    } else {
        // A diagonal fills the corners of the space that the bars around it leave.
        let (sx, sy) = ((x1 - x0).signum(), (y1 - y0).signum());
        let (x0, y0, x1, y1) = (
            x0 + sx * (half + gap),
            y0 + sy * (half + gap),
            x1 - sx * (half + gap),
            y1 - sy * (half + gap),
        );
        let (across, down) = (sx * half * 0.9, sy * half * 2.2);
        vec![
            (x0, y0),
            (x0 + across, y0),
            (x1, y1 - down),
            (x1, y1),
            (x1 - across, y1),
            (x0, y0 + down),
        ]
    };
    let middle = y + height / 2.0;
    Figure::Polygon(corners.into_iter().map(|(x, y)| (x + (middle - y) * SLANT, y)).collect())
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

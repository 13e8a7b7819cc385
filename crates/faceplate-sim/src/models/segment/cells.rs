//! The strokes, points and colons of a field's cells. All are as thick as their cell is large.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate::segment::{Bit, Segment, Shape};

use crate::face::{Corner, Figure, percent};

/// How far cells lean to the right, as a share of their height.
const SLANT: f32 = 0.08;
/// The gap that a point or colon needs between two cells, in its own widths.
const ROOM_FOR_A_MARK: f32 = 1.6;
/// The most of its width that a cell gives up to make that gap.
const MOST_NARROWED: f32 = 0.25;

/// Takes the segments of one field, in which the marks of a cell follow its strokes.
pub(super) fn figures(segments: &[Segment<'_>], canvas_width: u32) -> Vec<(Figure, Bit)> {
    let mut cells: Vec<(Rectangle, Vec<&Segment<'_>>)> = Vec::new();
    for segment in segments {
        match cells.last_mut() {
            Some((area, of_cell)) if belongs_to(segment, *area) => of_cell.push(segment),
            _ => cells.push((segment.area(), vec![segment])),
        }
    }
    // All cells give up as much as the most cramped mark needs, so that they stay alike.
    let lacks = cells.iter().enumerate().map(|(index, (area, of_cell))| {
        let end = area.top_left.x + area.size.width.cast_signed();
        let next = cells.get(index + 1).map(|(next, _)| next.top_left.x).filter(|&x| x >= end);
        let gap = next.unwrap_or(canvas_width.cast_signed() + 1) - end;
        match of_cell.iter().all(|segment| is_stroke(segment)) {
            true => 0.0,
            false => ROOM_FOR_A_MARK * Cell::new(*area, 0.0).mark_width() - gap as f32,
        }
    });
    let lack = lacks.fold(0.0, f32::max);
    let figures = cells.iter().flat_map(|(area, of_cell)| {
        let cell = Cell::new(*area, lack);
        of_cell.iter().flat_map(move |segment| {
            cell.figures(segment).into_iter().map(|figure| (figure, segment.bit()))
        })
    });
    figures.collect()
}

fn is_stroke(segment: &Segment<'_>) -> bool {
    matches!(segment.shape(), Shape::Stroke(..))
}

fn belongs_to(segment: &Segment<'_>, cell: Rectangle) -> bool {
    match is_stroke(segment) {
        true => segment.area() == cell,
        false => cell.contains(segment.area().top_left - Size::new(2, 0)),
    }
}

#[derive(Clone, Copy)]
struct Cell {
    area: Rectangle,
    /// What its strokes take of the area's width.
    width: f32,
    half_stroke: f32,
}

impl Cell {
    fn new(area: Rectangle, narrower_by: f32) -> Self {
        let (width, height) = (area.size.width as f32, area.size.height as f32);
        let half_stroke = (0.075 * width.min(height)).max(0.4);
        Self { area, width: width - narrower_by.min(MOST_NARROWED * width), half_stroke }
    }

    fn mark_width(self) -> f32 {
        (2.3 * self.half_stroke).max(1.0)
    }

    fn figures(self, segment: &Segment<'_>) -> Vec<Figure> {
        let (height, mark) = (self.area.size.height as f32, self.mark_width());
        // The strokes of a cell may all be missing. Its mark then has only its own area.
        let is_alone = segment.area() == self.area;
        let left = if is_alone { 0.0 } else { self.width + (ROOM_FOR_A_MARK - 1.0) / 2.0 * mark };
        let square = |top: f32| {
            let (right, bottom) = (left + mark, top + mark);
            vec![(left, top), (right, top), (right, bottom), (left, bottom)]
        };
        let polygons = match segment.shape() {
            Shape::Stroke(from, to) => vec![self.stroke(from, to)],
            Shape::Colon => [0.3, 0.7].map(|share| square(share * height - mark / 2.0)).into(),
            _ => vec![square(height - mark)],
        };
        let Point { x: origin_x, y: origin_y } = self.area.top_left;
        let on_canvas = |(x, y): Corner| {
            (origin_x as f32 + x + (height / 2.0 - y) * SLANT, origin_y as f32 + y)
        };
        let placed = |corners: Vec<Corner>| corners.into_iter().map(on_canvas).collect();
        polygons.into_iter().map(placed).map(Figure::Polygon).collect()
    }

    /// Upright, and from the cell's top left corner.
    fn stroke(self, from: (u8, u8), to: (u8, u8)) -> Vec<Corner> {
        let (half, height) = (self.half_stroke, self.area.size.height as f32);
        let along = |length: f32, share| half + (length - 2.0 * half) * percent(share);
        let place = |(across, down)| (along(self.width, across), along(height, down));
        let ((x0, y0), (x1, y1)) = (place(from), place(to));
        let gap = 0.3 * half;
        if from.0 == to.0 || from.1 == to.1 {
            // A bar with pointed ends. The middle uprights stop short of the bars that they meet.
            let length = (x1 - x0).hypot(y1 - y0).max(f32::EPSILON);
            let (dx, dy) = ((x1 - x0) / length, (y1 - y0) / length);
            let inner = from.0 == to.0 && !matches!(from.0, 0 | 100);
            let (tip, shoulder) = if inner { (half + gap, half + gap) } else { (gap, gap + half) };
            let at = |along: f32, aside: f32| {
                (x0 + dx * along - dy * aside, y0 + dy * along + dx * aside)
            };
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
        }
    }
}

#[cfg(test)]
mod tests {
    use faceplate::segment::{self, CellKind, Field, Glass, Part};

    use super::*;

    const STROKE: Bit = Bit::new(1, 1).shared();
    const NEXT: Bit = Bit::new(1, 2).shared();
    const POINT: Bit = Bit::new(1, 3);
    const COLON: Bit = Bit::new(1, 4);

    /// The left and right end of what each bit lights, in two cells with three pixels between
    /// them. The slant is taken out.
    fn extents(width: u32) -> [(f32, f32); 4] {
        let height = 2 * width;
        let at = |x: u32| Rectangle::new(Point::new(x.cast_signed(), 0), Size::new(width, height));
        let cells = [
            segment::Cell::new(&CellKind::SEVEN, at(0), &[STROKE; 7])
                .with_point(POINT)
                .with_colon(COLON),
            segment::Cell::new(&CellKind::SEVEN, at(width + 3), &[NEXT; 7]),
        ];
        let (parts, mut segments) = ([Part::Field(Field::new(&cells))], Vec::new());
        let glass = Glass::new(Size::new(2 * width + 3, height), &parts).unwrap();
        glass.for_each_segment(|segment| segments.push(segment));
        let figures = figures(&segments, glass.size().width);
        [STROKE, POINT, COLON, NEXT].map(|bit| {
            let on_bit = figures.iter().filter(|figure| figure.1 == bit);
            let corners = on_bit.flat_map(|(figure, _)| match figure {
                Figure::Polygon(corners) => corners,
                Figure::Dot(_) => panic!("a dot does not grow"),
            });
            let upright = corners.map(|(x, y)| x - (height as f32 / 2.0 - y) * SLANT);
            upright.fold((f32::MAX, f32::MIN), |(left, right), x| (left.min(x), right.max(x)))
        })
    }

    #[test]
    fn marks_grow_with_their_cell_and_touch_neither_neighbour() {
        for width in [5, 7, 12, 30, 100, 900] {
            let [before, point, colon, after] = extents(width);
            for (left, right) in [point, colon] {
                let share = (right - left) / width as f32;
                assert!((0.15..0.21).contains(&share), "{share} of {width}");
                assert!(before.1 < left && right < after.0, "{width}");
            }
        }
    }
}

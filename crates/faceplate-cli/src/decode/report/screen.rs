//! What a glass shows, as text.

use std::collections::BTreeMap;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Line;
use faceplate::segment::{Segment, Shape};
use faceplate_glass::{Description, command};
use faceplate_sim::{CharacterModel, Picture};

use crate::decode::play::{Panel, bits, is_lit};
use crate::glass::labels_on;

/// A larger canvas is of no use in a terminal, and is printed as its bits.
const LARGEST_DRAWING: Size = Size::new(320, 100);

/// All that can be seen, to tell whether it has changed.
#[derive(PartialEq)]
pub(crate) enum Screen {
    Text(String),
    Dots(Picture),
}

impl Screen {
    pub(crate) fn of(panel: &Panel) -> Self {
        match panel {
            Panel::Bitmap(model) => Self::Dots(model.picture()),
            Panel::Segment(model) => Self::Dots(model.picture()),
            Panel::Character(model) => Self::Text(characters(model)),
        }
    }

    pub(crate) fn to_text(&self, glass: Option<&Description>) -> String {
        match (self, glass) {
            (Self::Text(text), _) => text.clone(),
            (Self::Dots(picture), None) => picture.to_string(),
            (Self::Dots(picture), Some(glass)) => {
                let texts = command::texts(glass, &|bit| is_lit(picture, bit));
                let texts = texts.iter().map(|(name, text)| format!("{name}: {text:?}\n"));
                drawing(glass, picture).unwrap_or_else(|| picture.to_string())
                    + &texts.collect::<String>()
            }
        }
    }

    /// A line for each bit that differs from `before`, with its label if there is a glass.
    pub(crate) fn changes(&self, before: &Self, glass: Option<&Description>) -> String {
        let (Self::Dots(now), Self::Dots(before)) = (self, before) else { return String::new() };
        let labels = glass.map(command::labels).unwrap_or_default();
        let changed = bits(now).filter(|&bit| is_lit(now, bit) != is_lit(before, bit));
        let lines = changed.map(|bit| {
            let label = labels_on(bit, &labels).map_or(String::new(), |label| format!(" {label}"));
            format!("{} {bit}{label}\n", if is_lit(now, bit) { '+' } else { '-' })
        });
        lines.collect()
    }
}

/// The rows between bars, then the cursor, and the dots of the user's own characters.
fn characters(model: &CharacterModel) -> String {
    let rows = model.text();
    let mut text: String = rows.iter().map(|row| format!("|{row}|\n")).collect();
    if let Some(cursor) = model.cursor() {
        let (column, row) = cursor.cell;
        let kind = if cursor.blink { "blinking cursor" } else { "cursor" };
        text += &format!("{kind} in column {} of row {}\n", column + 1, row + 1);
    }
    if !model.backlight() {
        text += "backlight off\n";
    }
    let mut own = BTreeMap::new();
    for (y, (codes, row)) in model.codes().iter().zip(&rows).enumerate() {
        let cells = codes.iter().zip(row.chars()).enumerate().filter(|(_, (code, _))| **code < 16);
        own.extend(cells.map(|(x, (code, name))| (code & 7, (name, x, y))));
    }
    if !own.is_empty() {
        let picture = model.picture();
        for line in 0..8 {
            let glyphs = own.values().map(|&(name, x, y)| {
                let dots = picture.cropped(5 * x, 8 * y + line, 5, 1).to_string();
                format!("{} {}", if line == 0 { name } else { ' ' }, dots.trim_end())
            });
            text += &(glyphs.collect::<Vec<_>>().join("  ") + "\n");
        }
    }
    text
}

/// The glass with a character for each pixel of its canvas.
fn drawing(description: &Description, picture: &Picture) -> Option<String> {
    description.with_glass(|glass| {
        let size =
            Some(glass.size()).filter(|&size| size.component_min(LARGEST_DRAWING) == size)?;
        let mut rows = vec![vec![' '; size.width as usize]; size.height as usize];
        glass.for_each_segment(|segment| {
            for (point, mark) in
                marks(&segment).into_iter().filter(|_| is_lit(picture, segment.bit()))
            {
                if let Some(pixel) =
                    rows.get_mut(point.y as usize).and_then(|row| row.get_mut(point.x as usize))
                {
                    *pixel = mark;
                }
            }
        });
        Some(rows.iter().map(|row| format!("|{}|\n", String::from_iter(row))).collect())
    })
}

fn marks(segment: &Segment<'_>) -> Vec<(Point, char)> {
    let area = segment.area();
    let at = |(x, y): (u8, u8)| {
        let along = |length: u32, percent: u8| ((length - 1) * u32::from(percent) + 50) / 100;
        area.top_left + Size::new(along(area.size.width, x), along(area.size.height, y))
    };
    let points: Vec<Point> = match segment.shape() {
        Shape::Stroke(from, to) => Line::new(at(from), at(to)).points().collect(),
        Shape::Colon => vec![at((0, 30)), at((0, 70))],
        Shape::Legend(text) => {
            let letters = text.chars().filter(|c| !c.is_control()).take(area.size.width as usize);
            return letters.zip(0..).map(|(c, x)| (at((0, 50)) + Point::new(x, 0), c)).collect();
        }
        _ => area.points().collect(),
    };
    points.into_iter().map(|point| (point, '#')).collect()
}

//! What the `faceplate` command needs beyond the public items. It may change in any release.

use faceplate::segment::Bit;

pub use crate::draft::draft;
use crate::parts::{Cell, Kind, Part};
use crate::{Description, Error};

/// The warnings that were found beside the errors.
pub fn warnings(error: &Error) -> &[String] {
    &error.warnings
}

/// The layout's label of every segment that has a bit, in the order of SEGs and then of commons.
pub fn labels(description: &Description) -> Vec<(Bit, &str)> {
    in_order(&description.glass.labels)
}

/// The same as the table spells them, where one such as `1A,D` may stand for several segments.
pub fn spellings(description: &Description) -> Vec<(Bit, &str)> {
    let mut spellings = in_order(&description.spellings);
    spellings.dedup();
    spellings
}

fn in_order(labels: &[(Bit, String)]) -> Vec<(Bit, &str)> {
    let labels = labels.iter().map(|(bit, label)| (Bit::new(bit.com(), bit.seg()), label.as_str()));
    let mut labels: Vec<_> = labels.collect();
    labels.sort_by_key(|(bit, _)| (bit.seg(), bit.com()));
    labels
}

/// The name of each field, and the text that it shows if the bits that are `lit` are. Strokes that
/// make no character read as `�`.
pub fn texts<'d>(
    description: &'d Description,
    lit: &dyn Fn(Bit) -> bool,
) -> Vec<(&'d str, String)> {
    let lit = |bit: Bit| bit != Bit::NONE && lit(bit);
    let fields = description.glass.parts.iter().filter_map(|(name, part)| {
        let Part::Field(cells) = part else { return None };
        let text = cells.iter().flat_map(|cell| {
            let marks = [lit(cell.point).then_some('.'), lit(cell.colon).then_some(':')];
            [character(cell, &description.glass.kinds, &lit)]
                .into_iter()
                .chain(marks.into_iter().flatten())
        });
        Some((name.as_str(), text.collect()))
    });
    fields.collect()
}

fn character(cell: &Cell, kinds: &[Kind], lit: &dyn Fn(Bit) -> bool) -> char {
    let strokes = |wanted: &dyn Fn(Bit) -> bool| -> u32 {
        cell.bits
            .iter()
            .zip(0..)
            .filter(|&(&bit, _)| wanted(bit))
            .map(|(_, index)| 1 << index)
            .sum()
    };
    let (shown, present) = (strokes(lit), strokes(&|bit| bit != Bit::NONE));
    let as_wired = |drawn: u32| {
        let is_drawn = |bit: Bit| {
            cell.bits.iter().zip(0..).any(|(&on, index)| on == bit && drawn >> index & 1 != 0)
        };
        strokes(&is_drawn) & present
    };
    let alphabet = cell.kind.alphabet(kinds).iter();
    let alike =
        alphabet.filter(|&&(_, drawn)| drawn & present & !shown == 0 && as_wired(drawn) == shown);
    let best = alike.min_by_key(|&&(c, drawn)| (!c.is_alphanumeric(), drawn != shown, c));
    if shown == 0 { ' ' } else { best.map_or(char::REPLACEMENT_CHARACTER, |entry| entry.0) }
}

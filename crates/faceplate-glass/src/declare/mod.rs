//! Works out what a layout says: its parts, with a label for every stroke, dot, step and icon.

mod declarer;
mod field;

use std::collections::HashMap;

pub(crate) use declarer::{Declared, LONGEST_LABEL, MOST_SEGMENTS, NamedCell, NamedPart};
use declarer::{Declarer, area};

use crate::error::{Problem, Report};
use crate::kinds::Kinds;
use crate::labels::Labels;
use crate::layout::Layout;
use crate::source::Source;

/// Gives up only at a limit.
pub(crate) fn declare(
    layout: &Layout,
    source: &Source<'_>,
    report: &mut Report,
) -> Result<Declared, Problem> {
    let size = area((0, 0), *layout.head.size.get_ref()).size;
    if [size.width, size.height].iter().any(|side| !(1..=4096).contains(side)) {
        return Err(
            source.problem_at(&layout.head.size, "the canvas must be 1 to 4096 pixels a side")
        );
    }
    let (labels, is_whole) = (Labels::new(), layout.is_whole);
    let out = Declared { size, kinds: Vec::new(), parts: Vec::new(), labels, is_whole };
    let (kinds, constants, assumed) = (Kinds::new(source), HashMap::new(), Vec::new());
    let mut declarer =
        Declarer { layout, source, report, kinds, constants, assumed, claims: 0, left_out: 0, out };
    layout.head.letters.iter().try_for_each(|letters| declarer.kinds.check_letters(letters))?;
    for kind in &layout.kinds {
        let defined = declarer.kinds.define(kind);
        declarer.keep(defined)?;
    }
    layout.fields.iter().try_for_each(|field| declarer.field(field))?;
    layout.dots.iter().try_for_each(|dots| declarer.dots(dots))?;
    layout.meters.iter().try_for_each(|meter| declarer.meter(meter))?;
    layout.icons.iter().try_for_each(|icon| declarer.icon(icon))?;
    layout.head.ignore.iter().try_for_each(|labels| declarer.ignore(labels))?;
    layout.head.missing.iter().try_for_each(|labels| declarer.missing(labels))?;
    Ok(Declared { kinds: declarer.kinds.own, ..declarer.out })
}

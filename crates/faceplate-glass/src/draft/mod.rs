//! Writes a first layout for a table.
//!
//! The table's labels (`words`) are sorted into cells (`cells`, `lettering`) and what is left. Each
//! part of the layout is then written with its guesses (`controller`, `fields`, `icons`), and the
//! whole is loaded as any other layout would be.

mod cells;
mod controller;
mod fields;
mod icons;
mod lettering;
mod sheet;
mod words;

use std::path::Path;

use sheet::Sheet;
use words::Word;

use crate::Description;
use crate::chip::Chip;
use crate::damage::spreadsheet_damage;
use crate::declare::{LONGEST_LABEL, MOST_SEGMENTS};
use crate::error::{Error, Problem, Report, listed, quoted};
use crate::source::{self, Source};
use crate::table::{Entry, Hints, Table, UNSURE, is_blank};

/// What messages call the layout, which has no file yet.
const NAME: &str = "the new layout";

/// Returns a layout that loads with the table at `path`, and what its user should check. An
/// ML9489 becomes as long a cascade as the table needs. Without `commons`, the duty is the chip's
/// only one, or else the table's.
pub fn draft(
    path: &Path,
    chip: Chip,
    commons: Option<u8>,
    letters: &[String],
) -> Result<(String, Vec<String>), Error> {
    let (name, bytes) = (path.to_string_lossy(), source::read(path)?);
    let source = Source::decode((&name, &bytes))?;
    let mut counts = letters.iter().map(|text| lettering::strokes(text));
    if let Some(wrong) = counts.find(|count| !matches!(count, 7 | 14 | 16)) {
        let cause = format!("name 7, 14 or 16 strokes, not {wrong}");
        return Err(Error::in_file("--letters", cause));
    }
    if commons.is_some_and(|commons| !chip.commons().contains(&commons)) {
        return Err(Error::in_file("--commons", chip.drives()));
    }
    let (text, guesses) = Report::gather(|report| write(&source, chip, commons, letters, report))?;
    let description = Description::parse((NAME, text.as_bytes()), (&name, &bytes))
        .map_err(|error| error.only_of(&name))?;
    Ok((text, [&guesses, description.warnings()].concat()))
}

fn read(
    source: &Source<'_>,
    commons: Option<u8>,
    is_wired: bool,
    report: &mut Report,
) -> Result<Table, Problem> {
    let hints = Hints {
        is_phrase: &|_| false,
        is_label: &|_| false,
        by_glass_pins: is_wired,
        takes_any_numbers: is_wired,
        commons,
        takes_lists: true,
    };
    // Its warnings come when the draft is loaded.
    let mut found = Report::default();
    let table = Table::read(source, &hints, &mut found);
    report.append(found.without_warnings());
    table
}

fn write(
    source: &Source<'_>,
    chip: Chip,
    commons: Option<u8>,
    letters: &[String],
    report: &mut Report,
) -> Result<String, Problem> {
    let (fewest, most) = chip.commons().into_inner();
    let mut commons = commons.or((fewest == most).then_some(most));
    let mut table = read(source, commons, false, report)?;
    for &line in &table.unsure_lines {
        report.error(source.problem(line, UNSURE).of_shape());
    }
    if report.has_errors() {
        return Ok(String::new());
    }
    if table.is_list && table.commons.len() < fewest.into() {
        let cause = format!("it is a guess that the duty has {fewest} commons; correct `commons`");
        report.warn(source.problem(table.line, cause));
        commons = Some(fewest);
        table = read(source, commons, false, report)?;
    }
    if controller::used_pins(&table).values().any(|pin| !pin.is_seg) {
        table = read(source, commons, true, report)?;
    }
    if controller::used_pins(&table).is_empty() && table.is_list {
        return Err(source.problem(table.line, "this list has no labels; type them after the bits"));
    }
    if controller::used_pins(&table).is_empty() && table.asides.is_empty() {
        let headings = listed(table.commons.values().map(|heading| quoted(&heading.text)));
        let cause = format!("there is no label under or after {headings}");
        return Err(source.problem(table.line, cause).of_shape());
    }
    let mut sheet = Sheet::new();
    controller::write(&mut sheet, chip, commons, (&table, source), report)?;

    let words = words(&table, source)?;
    let (cells, taken) = cells::find(&words, letters);
    fields::write(&mut sheet, &cells, source, report);

    let repeated = icons::repeated_parts(labelled(&table));
    let (mut icons, mut rest) = (Vec::new(), &words[..]);
    for entry in labelled(&table) {
        let own;
        (own, rest) =
            rest.split_at(rest.iter().take_while(|word| std::ptr::eq(word.entry, entry)).count());
        icons.extend(icons::left_over(entry, own, &taken, &repeated));
    }
    icons::check_encoding(&icons, source, report)?;
    icons::ignore_fillers(&mut sheet, &mut icons, source, report);
    icons::doubt_lone_blanks(&table, source, report);
    icons::doubt_footnotes(&table, source, report);
    if !cells.is_empty() {
        icons::doubt_marks(&icons, source, report);
        icons::doubt_strokes(&icons, &cells, source, report);
    }
    icons::write(&mut sheet, &icons);
    Ok(sheet.text())
}

/// A cell that a spreadsheet has damaged is left out here, so that loading the draft refuses it.
fn labelled(table: &Table) -> impl Iterator<Item = &Entry> {
    table.cells().filter(|cell| !is_blank(&cell.text) && spreadsheet_damage(&cell.text).is_none())
}

/// The limits of a layout are checked here, where the cell that breaks one is known.
fn words<'t>(table: &'t Table, source: &Source<'_>) -> Result<Vec<Word<'t>>, Problem> {
    let mut all = Vec::new();
    for entry in labelled(table) {
        let words = words::words(entry);
        let cause = if words.iter().any(|word| word.text.len().max(word.key.len()) > LONGEST_LABEL)
        {
            format!("is too long; a label may have {LONGEST_LABEL} bytes")
        } else if all.len() + words.len() > MOST_SEGMENTS {
            format!("is past the {MOST_SEGMENTS} segments that a glass may have")
        } else {
            all.extend(words);
            continue;
        };
        return Err(source.problem(entry.line, format_args!("{} {cause}", quoted(&entry.text))));
    }
    Ok(all)
}

//! How tables spell commons and pins.

/// No heading is longer, so no time is spent on a cell that is.
const LONGEST: usize = 80;

/// What a table calls its commons. The plainer ways come first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Naming {
    /// `COM3`, `com 3` or `COMMON-3`.
    Plain,
    /// Also `LCD COM3`, `**COM3**`, `COM3 (pin 12)` or `BP3`.
    Worded,
    /// Also `COM3/PB7`, `PB7 (COM3)` or `COM3 PB7`, a pin that has other uses too.
    Shared,
    /// `COM` or `BP`, the only common of static glass.
    Single,
    /// Static glass as a list of pins and their `SEGMENT`.
    Implied,
}

impl Naming {
    pub(super) const ALL: [Self; 5] =
        [Self::Plain, Self::Worded, Self::Shared, Self::Single, Self::Implied];
}

/// A heading such as `LCD SEG 12`, taken apart.
struct Numbered {
    /// In capitals.
    words: Vec<String>,
    number: u32,
}

pub(super) fn words(text: &str) -> Vec<String> {
    let head = text.get(..LONGEST).unwrap_or(text);
    let words = head.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_uppercase).collect()
}

/// Whether a heading says that there are no labels under it or beside it.
pub(super) fn is_annotation(heading: &str) -> bool {
    const WORDS: &str = "NOTE REMARK COMMENT DESCRIPTION PIN PAD PORT GPIO NAME SIGNAL MCU SEG \
        ADDR ADDRESS RAM BIT DATA";
    let is_known = |word: &String| {
        WORDS.split(' ').any(|known| matches!(word.strip_prefix(known), Some("" | "S")))
    };
    !heading.contains(|c: char| c.is_ascii_digit()) && words(heading).iter().any(is_known)
}

/// Whether a cell is the word or the mark that starts a footnote.
pub(super) fn starts_a_note(cell: &str) -> bool {
    let is_mark = cell.starts_with(['*', '※']) && !cell.contains(char::is_alphabetic);
    is_mark || cell.get(..4).is_some_and(|word| word.eq_ignore_ascii_case("note"))
}

/// Whether a cell that names no pin or common looks like a slip for one, as `2O` or `CON4` does.
pub(super) fn is_near_a_heading(cell: &str) -> bool {
    let is_short = cell.split_whitespace().count() <= 2;
    cell.is_empty() || (is_short && cell.contains(|c: char| c.is_ascii_digit()))
}

/// Without Markdown's marks, or a stray quote.
fn plain(cell: &str) -> &str {
    cell.trim_matches(['*', '`', ' ', '"'])
}

/// `5 (SEG1)` as `5` and `SEG1`.
fn without_remark(cell: &str) -> (&str, &str) {
    cell.strip_suffix(')').and_then(|cell| cell.split_once('(')).unwrap_or((cell, ""))
}

fn numbered(cell: &str) -> Option<Numbered> {
    let cell = plain(cell).trim_end_matches([']', '_']);
    let head = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = cell[head.len()..].parse().ok()?;
    let words = words(head);
    let is_name = !words.is_empty() && words.len() <= 3 && !head.contains([',', ';', '|', '\t']);
    (is_name || matches!(head, "" | "#" | "+")).then_some(Numbered { words, number })
}

pub(crate) fn common_number(cell: &str, naming: Naming) -> Option<u32> {
    let is_one_of =
        |word: &str, names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    let names = ["COM", "COMMON", "BP", "BACKPLANE"];
    match naming {
        _ if cell.len() > LONGEST => None,
        Naming::Plain => {
            let head = cell.trim_end_matches(|c: char| c.is_ascii_digit());
            let name =
                head.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, '-' | '_' | '+'));
            cell[head.len()..].parse().ok().filter(|_| is_one_of(name, &names[..2]))
        }
        Naming::Worded => {
            let Numbered { words, number } = numbered(without_remark(plain(cell)).0)?;
            let (name, before) = words.split_last()?;
            let is_heading =
                |word: &String| ["COM", "SEG", "PIN"].iter().any(|one| word.starts_with(one));
            let is_alone = !before.iter().any(is_heading);
            (is_alone && is_one_of(name, &names)).then_some(number)
        }
        Naming::Shared => {
            let worded = |name| common_number(name, Naming::Worded);
            cell.split('/').find_map(worded).or_else(|| {
                let names = Some(words(cell)).filter(|_| !cell.contains([',', ';', '|', '\t']))?;
                let [first, second] = &names[..] else { return None };
                let is_port = |name: &str| {
                    name.ends_with(|c: char| c.is_ascii_digit()) && pin_number(name).is_none()
                };
                match (common_number(first, Naming::Worded), common_number(second, Naming::Worded))
                {
                    (Some(common), None) if is_port(second) => Some(common),
                    (None, Some(common)) if is_port(first) => Some(common),
                    _ => None,
                }
            })
        }
        Naming::Single => is_one_of(plain(cell), &names).then_some(1),
        Naming::Implied => {
            is_one_of(plain(cell), &["SEGMENT", "SYMBOL", "FUNCTION", "LABEL"]).then_some(1)
        }
    }
}

/// As [`sole_pin_number`], or the SEG of a pin that has other uses too, such as `S1/P1`.
pub(super) fn pin_number(cell: &str) -> Option<(u32, bool)> {
    sole_pin_number(cell).or_else(|| {
        let names = Some(cell).filter(|cell| cell.len() <= LONGEST && cell.contains('/'))?;
        let mut segs = names.split('/').filter_map(sole_pin_number).filter(|&(_, is_seg)| is_seg);
        segs.next().filter(|_| segs.next().is_none())
    })
}

/// The number in `12`, `PIN 12` or, as spreadsheets write it, `12.0`; or in `SEG12`, `S12` or
/// `LCD SEG12`, which also say that it is a SEG's.
pub(super) fn sole_pin_number(cell: &str) -> Option<(u32, bool)> {
    let read = |cell: &str| {
        let cell = cell.strip_suffix(".0").or(cell.strip_suffix(",0")).unwrap_or(cell);
        let Numbered { words, number } = numbered(cell)?;
        match words.last().map_or("", String::as_str) {
            "" | "PIN" => Some((number, false)),
            "S" | "SEGMENT" => Some((number, true)),
            word => word.ends_with("SEG").then_some((number, true)),
        }
    };
    if let Ok(number) = cell.parse() {
        return Some((number, false));
    }
    let (pin, remark) = without_remark(plain(Some(cell).filter(|cell| cell.len() <= LONGEST)?));
    read(remark).filter(|&(_, is_seg)| is_seg).or_else(|| read(pin))
}

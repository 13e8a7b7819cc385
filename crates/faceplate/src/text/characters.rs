//! Splits text into characters as a reader sees them.
//!
//! Full Unicode segmentation needs tables larger than a whole firmware's budget. These ranges
//! cover combining accents, kana marks, emoji sequences and flags.

use faceplate_fonts::compose;

const JOINER: char = '\u{200D}';

/// Splits off the first character of `text`, with the marks and modifiers that belong to it.
///
/// Accents are composed where a precomposed letter exists. A tab or line break becomes a space, and
/// any other control character `U+FFFD`.
///
/// ```
/// use faceplate::text::first_character;
///
/// assert_eq!(first_character("e\u{301}t"), Some(('é', "t")));
/// assert_eq!(first_character("👍🏽!"), Some(('👍', "!")));
/// assert_eq!(first_character(""), None);
/// ```
pub fn first_character(text: &str) -> Option<(char, &str)> {
    // One loop that decodes in one place, because each place costs a Cortex-M0 a hundred bytes.
    let (mut chars, mut rest) = (text.chars(), text);
    let (mut base, mut previous) = (None, ' ');
    while let Some(next) = chars.next() {
        match base {
            None => base = Some(next).filter(|&next| !is_among(INVISIBLE, next)),
            Some(so_far) if continues(previous, next) => base = compose(so_far, next).or(base),
            Some(_) => break,
        }
        // A flag is two letters and no more.
        previous = if is_flag_letter(previous) { ' ' } else { next };
        rest = chars.as_str();
    }
    let base = base?;
    let shown = match base {
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
        '\0'..='\x1F' | '\x7F'..='\u{9F}' => char::REPLACEMENT_CHARACTER,
        _ => base,
    };
    Some((shown, rest))
}

/// Where the character before the byte offset `at` starts.
pub(crate) fn previous_boundary(text: &str, at: usize) -> usize {
    let (mut chars, mut start, mut later) = (text.get(..at).unwrap_or("").chars(), 0, None);
    while let Some(earlier) =
        chars.next_back().filter(|&earlier| later.is_none_or(|later| continues(earlier, later)))
    {
        later = Some(if later.is_some_and(is_flag_letter) { ' ' } else { earlier });
        start = chars.as_str().len();
    }
    start
}

fn continues(previous: char, next: char) -> bool {
    is_among(MARKS, next)
        || is_among(INVISIBLE, next)
        || (previous == JOINER && next >= '\u{2190}')
        || (is_flag_letter(previous) && is_flag_letter(next))
        || (previous == '\r' && next == '\n')
}

/// First and last characters, in order.
type Ranges = &'static [(char, char)];

const MARKS: Ranges = &[
    ('\u{300}', '\u{36F}'),
    ('\u{1AB0}', '\u{1AFF}'),
    ('\u{1DC0}', '\u{1DFF}'),
    ('\u{20D0}', '\u{20FF}'),
    ('\u{3099}', '\u{309A}'),
    ('\u{1F3FB}', '\u{1F3FF}'),
];

/// Characters that have no shape in any font: joiners, direction marks, selectors and tags.
const INVISIBLE: Ranges = &[
    ('\u{AD}', '\u{AD}'),
    ('\u{200B}', '\u{200F}'),
    ('\u{202A}', '\u{202E}'),
    ('\u{2060}', '\u{2069}'),
    ('\u{FE00}', '\u{FE0F}'),
    ('\u{FEFF}', '\u{FEFF}'),
    ('\u{E0020}', '\u{E007F}'),
];

#[inline(never)]
fn is_among(ranges: Ranges, c: char) -> bool {
    ranges.iter().find(|&&(_, last)| c <= last).is_some_and(|&(first, _)| first <= c)
}

fn is_flag_letter(c: char) -> bool {
    matches!(c, '\u{1F1E6}'..='\u{1F1FF}')
}

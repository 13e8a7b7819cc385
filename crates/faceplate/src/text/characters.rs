//! Splits text into characters as a reader sees them.
//!
//! Full Unicode segmentation needs tables larger than a whole firmware's budget. These ranges
//! cover combining accents, kana marks, emoji sequences and flags.

use faceplate_fonts::compose;

use super::cutting::slice;

const JOINER: char = '\u{200D}';

/// The most code points in one character. The longest emoji have ten. Without a limit, a frame
/// would have to read any amount of text that it cannot show.
const LONGEST: usize = 16;

/// Splits off the first character of `text`, with the marks and modifiers that belong to it.
///
/// Accents are composed where a precomposed letter exists. A tab or line break becomes a space, and
/// any other control character `U+FFFD`. A character takes at most sixteen code points, and
/// further marks make one of their own. Sixteen marks or invisible code points with no base are taken
/// for damage, whose end could be any distance away: they give `U+FFFD` and end the text.
///
/// ```
/// use faceplate::text::first_character;
///
/// assert_eq!(first_character("e\u{301}t"), Some(('é', "t")));
/// assert_eq!(first_character("👍🏽!"), Some(('👍', "!")));
/// assert_eq!(first_character(""), None);
/// ```
#[inline]
pub fn first_character(text: &str) -> Option<(char, &str)> {
    match *text.as_bytes() {
        [first @ b' '..=b'~', ref rest @ ..] if rest.first().is_none_or(u8::is_ascii) => {
            Some((char::from(first), text.get(1..)?))
        }
        _ => first_beyond_ascii(text),
    }
}

/// Splits off the first code point, for a font that needs no more. A tab or line break becomes a
/// space.
#[inline]
pub(crate) fn first_code_point(text: &str) -> Option<(char, &str)> {
    split_first(text)
        .map(|(first, rest)| (if matches!(first, '\t'..='\r') { ' ' } else { first }, rest))
}

/// It stands apart so that a program has the decoding of UTF-8 once.
#[inline(never)]
pub(crate) fn split_first(text: &str) -> Option<(char, &str)> {
    let mut rest = text.chars();
    Some((rest.next()?, rest.as_str()))
}

/// As `str::chars`, through [`split_first`].
pub(crate) fn code_points(mut text: &str) -> impl Iterator<Item = char> {
    core::iter::from_fn(move || {
        let (first, rest) = split_first(text)?;
        text = rest;
        Some(first)
    })
}

/// Whether `text` is empty, or its first byte shows that it does not go on the character before.
#[inline]
fn starts_plainly(text: &[u8]) -> bool {
    text.first().is_none_or(|&byte| byte.is_ascii() || starts_a_european_letter(byte))
}

/// CC and CD start the combining accents.
fn starts_a_european_letter(byte: u8) -> bool {
    (0xC3..=0xDF).contains(&byte) && byte & !1 != 0xCC
}

/// Has the same short way for the two-byte letters of European alphabets.
#[inline(never)]
fn first_beyond_ascii(text: &str) -> Option<(char, &str)> {
    match *text.as_bytes() {
        [] => None,
        [first @ b' '..=b'~', ref rest @ ..] if starts_plainly(rest) => {
            Some((char::from(first), text.get(1..)?))
        }
        [high, low, ref rest @ ..] if starts_a_european_letter(high) && starts_plainly(rest) => {
            let code = u32::from(high & 31) << 6 | u32::from(low & 63);
            Some((char::from_u32(code)?, text.get(2..)?))
        }
        _ => first_of_any_kind(text, compose),
    }
}

/// The text after its first character. It composes nothing, so that links no table of letters.
pub(crate) fn after_first(text: &str) -> Option<&str> {
    first_of_any_kind(text, |_, _| None).map(|(_, rest)| rest)
}

#[inline(never)]
fn first_of_any_kind(text: &str, compose: fn(char, char) -> Option<char>) -> Option<(char, &str)> {
    let mut chars = text.chars();
    let mut rest = text;
    let mut base = None;
    let mut previous = ' ';
    let mut composes = true;
    for _ in 0..LONGEST {
        let Some(next) = chars.next() else { return Some((shown(base?), rest)) };
        match base {
            None => base = Some(next).filter(|&next| !is_among(INVISIBLE, next)),
            Some(base) if !continues(previous, next) => return Some((shown(base), rest)),
            Some(so_far) if composes => {
                let composed = compose(so_far, next);
                // One miss is enough: a search for each mark of a long pile would be dear.
                composes = composed.is_some() || !is_among(MARKS, next);
                base = composed.or(base);
            }
            Some(_) => {}
        }
        // A flag is two letters and no more.
        previous = if is_flag_letter(previous) { ' ' } else { next };
        rest = chars.as_str();
    }
    match base.filter(|&base| !is_among(MARKS, base)) {
        Some(base) => Some((shown(base), rest)),
        None => Some((char::REPLACEMENT_CHARACTER, text.get(text.len()..)?)),
    }
}

#[inline(never)]
fn shown(base: char) -> char {
    match base {
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
        '\0'..='\x1F' | '\x7F'..='\u{9F}' => char::REPLACEMENT_CHARACTER,
        _ => base,
    }
}

/// Where the character before the byte offset `at` starts.
pub(crate) fn previous_boundary(text: &str, at: usize) -> usize {
    let mut before = slice(text, 0..at).char_indices().rev();
    let Some((mut start, mut later)) = before.next() else { return 0 };
    for (offset, earlier) in before.take(LONGEST - 1) {
        if !continues(earlier, later) {
            break;
        }
        later = if is_flag_letter(later) { ' ' } else { earlier };
        start = offset;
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

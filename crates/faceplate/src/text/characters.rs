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
    let mut chars = text.chars();
    let mut base = chars.find(|&c| !is_invisible(c))?;
    let (mut previous, mut rest) = (base, chars.as_str());
    while let Some(next) = chars.next().filter(|&next| continues(previous, next)) {
        base = compose(base, next).unwrap_or(base);
        // A flag is two letters and no more.
        previous = if is_flag_letter(next) { ' ' } else { next };
        rest = chars.as_str();
    }
    let shown = match base {
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
        '\0'..='\x1F' | '\x7F'..='\u{9F}' => char::REPLACEMENT_CHARACTER,
        _ => base,
    };
    Some((shown, rest))
}

/// Where the character before the byte offset `at` starts.
pub(crate) fn previous_boundary(text: &str, at: usize) -> usize {
    let mut chars = text.get(..at).unwrap_or("").chars();
    let mut later = chars.next_back();
    loop {
        let start = chars.as_str().len();
        match (chars.next_back(), later) {
            (Some(earlier), Some(next)) if continues(earlier, next) => {
                later = Some(earlier).filter(|_| !is_flag_letter(next)).or(Some(' '));
            }
            _ => return start,
        }
    }
}

fn continues(previous: char, next: char) -> bool {
    is_mark(next)
        || is_invisible(next)
        || (previous == JOINER && next >= '\u{2190}')
        || (is_flag_letter(previous) && is_flag_letter(next))
        || (previous == '\r' && next == '\n')
}

fn is_mark(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}'
        | '\u{20D0}'..='\u{20FF}' | '\u{3099}' | '\u{309A}' | '\u{1F3FB}'..='\u{1F3FF}')
}

/// Characters that have no shape in any font: joiners, direction marks, selectors and tags.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}'
        | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{E0020}'..='\u{E007F}')
}

fn is_flag_letter(c: char) -> bool {
    matches!(c, '\u{1F1E6}'..='\u{1F1FF}')
}

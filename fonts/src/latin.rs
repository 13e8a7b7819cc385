//! Accented letters as a base and a mark.

const FIRST: u32 = 0xC0;

/// The base letters and the marks of U+00C0 to U+017F. A mark is named as in `art/accents.txt`.
#[rustfmt::skip]
static LETTERS: [[[u8; 64]; 2]; 3] = [
    //    ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
    [*br#"AAAAAA?CEEEEIIIIDNOOOOOxOUUUUYT?aaaaaa?ceeeeiiiidnooooo/ouuuuyty"#,
     *br#"`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :"#],
    //    ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
    [*br#"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKkkLlLlLlL"#,
     *br#"--uu;;''^^..vvvv  --uu..;;vv^^uu..,,^^  ~~--uu;;.   ^^,, '',,vv "#],
    //    ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
    [*br#"lLlNnNnNnnNnOoOoOo??RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"#,
     *br#"   '',,vv   --uu""  '',,vv''^^,,vv,,vv  ~~--uuoo"";;^^^^:''..vv "#],
];

/// The marks U+0300 to U+030C.
const MARKS_ABOVE: &[u8] = br#"`'^~-?u.:?o"v"#;

/// The base letter of an accented Latin one, and its mark (a space if it has none that comes off).
pub(crate) fn decompose(letter: char) -> Option<(char, char)> {
    parts(letter.into()).map(|(base, mark)| (char::from(base as u8), mark))
}

#[inline(never)]
fn parts(code: u32) -> Option<(u32, char)> {
    let index = code.checked_sub(FIRST)? as usize;
    let [bases, marks] = LETTERS.get(index / 64)?;
    Some(((*bases.get(index % 64)?).into(), char::from(*marks.get(index % 64)?)))
}

/// The single character for `base` followed by a combining `mark`, for Latin-1, Latin Extended-A,
/// Romanian, Russian, Ukrainian and kana.
#[inline(never)]
pub fn compose(base: char, mark: char) -> Option<char> {
    let after = |distance| char::from_u32(u32::from(base) + distance);
    let name = match (base, mark) {
        ('И' | 'и', '\u{306}') => return after(1),
        ('І' | 'і', '\u{308}') => return after(1),
        ('Е', '\u{308}') => return Some('Ё'),
        ('е', '\u{308}') => return Some('ё'),
        ('ウ', '\u{3099}') => return Some('ヴ'),
        ('か'..='と' | 'は'..='ほ' | 'カ'..='ト' | 'ハ'..='ホ', '\u{3099}') => {
            return after(1);
        }
        ('は'..='ほ' | 'ハ'..='ホ', '\u{309A}') => return after(2),
        // A comma below and a cedilla are the same two dots at this size.
        (_, '\u{326}' | '\u{327}') => ',',
        (_, '\u{328}') => ';',
        _ => char::from(*MARKS_ABOVE.get(u32::from(mark).checked_sub(0x300)? as usize)?),
    };
    let index = (FIRST..FIRST + 192).find(|&code| parts(code) == Some((u32::from(base), name)))?;
    char::from_u32(index)
}

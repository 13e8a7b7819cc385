//! Accented letters as a base and its marks.

/// Each combining mark, less U+0300, under the name that the tables and `art/accents.txt` give it.
const MARK_NAMES: &[u8] = br#"`'^~- u.:9o"v              h       !DOc,;    AU T_"#;

/// The mark of a letter that has none that comes off.
pub(crate) const NO_MARK: u8 = b' ';

/// Latin letters at consecutive codes.
struct Run {
    first: u16,
    count: u8,
    /// Whether only capitals are listed, each of which its small letter follows.
    paired: bool,
    /// The bases, then the marks, then any second marks.
    rows: &'static [u8],
}

const fn pairs(first: char, count: u8, rows: &'static str) -> Run {
    Run { first: first as u16, count, paired: true, rows: rows.as_bytes() }
}

#[rustfmt::skip]
static LATIN: [Run; 9] = [
    Run { first: 0xC0, count: 192, paired: false, rows: concat!(
        // ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
        r#"AAAAAA?CEEEEIIIIDNOOOOOxOUUUUYT?aaaaaa?ceeeeiiiidnooooo/ouuuuyty"#,
        // ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
        r#"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKkkLlLlLlL"#,
        // ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
        r#"lLlNnNnNnnNnOoOoOo??RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"#,
        r#"`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :"#,
        r#"--uu;;''^^..vvvv  --uu..;;vv^^uu..,,^^  ~~--uu;;.   ^^,, '',,vv "#,
        r#"   '',,vv   --uu""  '',,vv''^^,,vv,,vv  ~~--uuoo"";;^^^^:''..vv "#,
    ).as_bytes() },
    pairs('Ạ', 45, concat!(
        "AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY",
        "!9^^^^!uuuu!!9~^^^^!9!!9^^^^!hhhhh!9hhhhh`!9~",
        "  '`9~^'`9~u   '`9~^    '`9~^'`9~!  '`9~!    ",
    )),
    pairs('Ơ', 1, "Oh"),
    pairs('Ư', 1, "Uh"),
    pairs('Ș', 2, "STcc"),
    pairs('Ȧ', 7, concat!("AEOOOOY", ".,:~..-", "  -- - ")),
    pairs('Ǎ', 8, concat!("AIOUUUUU", "vvvv::::", "    -'v`")),
    pairs('Ǧ', 4, concat!("GKOO", "vv;;", "   -")),
    pairs('Ḁ', 75, concat!(
        "ABBBCDDDDDEEEEEFGHHHHHIIKKKLLLLMMMNNNNOOOOPPRRRRSSSSSTTTTUUUUUVVWWWWWXXYZZZ",
        "O.!_,.!_,A--AT,.-.!:,UT:'!_!!_A'.!.!_A~~--'..!!_.!'v!.!_ADTA~-~!`':.!.:.^!_",
        "    '     `'  u        '    -         ':`'    -   ...       ':             ",
    )),
];

/// A Greek or Cyrillic letter and its base, both counted from U+0380, and its mark.
const fn other(letter: char, base: char, mark: u8) -> [u8; 3] {
    [(letter as u32 - OTHERS_FROM) as u8, (base as u32 - OTHERS_FROM) as u8, mark]
}

const OTHERS_FROM: u32 = 0x380;

#[rustfmt::skip]
static OTHERS: [[u8; 3]; 36] = [
    other('Ά', 'Α', b'\''), other('Έ', 'Ε', b'\''), other('Ή', 'Η', b'\''), other('Ί', 'Ι', b'\''),
    other('Ό', 'Ο', b'\''), other('Ύ', 'Υ', b'\''), other('Ώ', 'Ω', b'\''), other('ά', 'α', b'\''),
    other('έ', 'ε', b'\''), other('ή', 'η', b'\''), other('ί', 'ι', b'\''), other('ό', 'ο', b'\''),
    other('ύ', 'υ', b'\''), other('ώ', 'ω', b'\''), other('ΐ', 'ϊ', b'\''), other('ΰ', 'ϋ', b'\''),
    other('Ϊ', 'Ι', b':'), other('Ϋ', 'Υ', b':'), other('ϊ', 'ι', b':'), other('ϋ', 'υ', b':'),
    other('Ѐ', 'Е', b'`'), other('Ё', 'Е', b':'), other('Ѓ', 'Г', b'\''), other('Ї', 'І', b':'),
    other('Ќ', 'К', b'\''), other('Ѝ', 'И', b'`'), other('Ў', 'У', b'u'), other('Й', 'И', b'u'),
    other('ѐ', 'е', b'`'), other('ё', 'е', b':'), other('ѓ', 'г', b'\''), other('ї', 'і', b':'),
    other('ќ', 'к', b'\''), other('ѝ', 'и', b'`'), other('ў', 'у', b'u'), other('й', 'и', b'u'),
];

impl Run {
    const fn at(&self, row: usize, index: usize) -> u8 {
        match self.rows.split_at_checked(row * self.count as usize + index) {
            Some((_, [byte, ..])) => *byte,
            _ => NO_MARK,
        }
    }

    #[inline(never)]
    fn find(&self, base: u8, marks: [u8; 2]) -> Option<char> {
        let listed = if self.paired { base.to_ascii_uppercase() } else { base };
        let (bases, below) = self.rows.split_at_checked(self.count.into())?;
        if marks[1] != NO_MARK && below.len() <= bases.len() {
            return None;
        }
        let mut index = 0;
        loop {
            index += bases.get(index..)?.iter().position(|&candidate| candidate == listed)?;
            if self.at(1, index) == marks[0] && self.at(2, index) == marks[1] {
                break;
            }
            index += 1;
        }
        let offset = ((index as u32) << u32::from(self.paired)) + u32::from(listed != base);
        char::from_u32(u32::from(self.first) + offset)
    }
}

/// The base of an accented letter, and its one or two marks. Other letters of Latin-1 and Latin
/// Extended-A give their nearest ASCII letter.
pub(crate) const fn decompose(letter: char) -> Option<(char, [u8; 2])> {
    let (mut runs, mut others): (&[Run], &[[u8; 3]]) = match letter {
        'À'..='ȳ' | 'Ḁ'..='ỹ' => (&LATIN, &[]),
        'Ά'..='ў' => (&[], &OTHERS),
        _ => return None,
    };
    while let [run, later @ ..] = runs {
        let offset = (letter as u32).wrapping_sub(run.first as u32);
        let index = offset >> run.paired as u32;
        if index < run.count as u32 {
            let index = index as usize;
            let (base, small) = (run.at(0, index), run.paired && offset % 2 == 1);
            let base = if small { base.to_ascii_lowercase() } else { base };
            return Some((base as char, [run.at(1, index), run.at(2, index)]));
        }
        runs = later;
    }
    while let [[composed, base, mark], later @ ..] = others {
        if OTHERS_FROM + *composed as u32 == letter as u32
            && let Some(base) = char::from_u32(OTHERS_FROM + *base as u32)
        {
            return Some((base, [*mark, NO_MARK]));
        }
        others = later;
    }
    None
}

/// The single character for `base` followed by a combining `mark`, for Latin with Vietnamese,
/// modern Greek, Cyrillic and kana. `base` may have one mark already.
///
/// ```
/// use faceplate_fonts::compose;
///
/// assert_eq!(compose('e', '\u{302}'), Some('ê'));
/// assert_eq!(compose('ê', '\u{301}'), Some('ế'));
/// ```
pub fn compose(base: char, mark: char) -> Option<char> {
    let index = usize::try_from(u32::from(mark).checked_sub(0x300)?).ok()?;
    let Some(&name) = MARK_NAMES.get(index) else {
        return voiced(base, mark);
    };
    let latin = |base: char, marks| LATIN.iter().find_map(|run| run.find(base as u8, marks));
    match base {
        _ if name == NO_MARK => None,
        '\0'..='\x7F' => latin(base, [name, NO_MARK]),
        'Α'..='ѝ' => {
            let wanted = [(u32::from(base) - OTHERS_FROM) as u8, name];
            let [letter, ..] = OTHERS.iter().find(|[_, parts @ ..]| *parts == wanted)?;
            char::from_u32(OTHERS_FROM + u32::from(*letter))
        }
        _ => match decompose(base)? {
            // A mark above and one below may come in either order.
            (root, [first, NO_MARK]) if first != NO_MARK && first != name && root.is_ascii() => {
                latin(root, [first, name]).or_else(|| latin(root, [name, first]))
            }
            _ => None,
        },
    }
}

fn voiced(kana: char, mark: char) -> Option<char> {
    let distance = match (kana, mark) {
        ('ウ', '\u{3099}') => return Some('ヴ'),
        ('か'..='と' | 'は'..='ほ' | 'カ'..='ト' | 'ハ'..='ホ', '\u{3099}') => 1,
        ('は'..='ほ' | 'ハ'..='ホ', '\u{309A}') => 2,
        _ => return None,
    };
    char::from_u32(u32::from(kana) + distance)
}

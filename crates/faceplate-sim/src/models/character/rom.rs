//! The mask ROMs of the modules on sale.

use faceplate::fonts::{Glyph, ROM_A01, extended};

/// The mask ROM of a [`CharacterModel`](crate::CharacterModel).
///
/// Only the dots of the A01 are known, and the A00 is shown with them. The other ROMs' characters
/// are shown in the shapes of `faceplate::fonts::extended`, or as a chequered cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CharacterRom {
    /// The ML9040's own.
    #[default]
    A01,
    /// The HD44780's Japanese one, which most modules have.
    A00,
    /// The HD44780's European one.
    A02,
    /// The English and Russian one of Winstar and other modules.
    Cyrillic,
}

/// The name of a code whose character is not confirmed, or is none.
const UNKNOWN: char = '�';
const CHEQUERED: Glyph = Glyph::new([21, 10, 21, 10, 21, 10, 21]);

/// Where a ROM is not ASCII, Latin-1 or JIS X 0201: a first code, and the characters from there on.
type Rows = &'static [(u8, &'static str)];

const A01: Rows = &[(0x5C, "¥"), (0x7E, "→←"), (0xE0, "αäβεμσρg√�jˣ¢£�öpqθ∞ΩüΣπ�y千万円÷ █")];
const A00: Rows = &[(0x5C, "¥"), (0x7E, "→←"), (0xE0, "αäβεμσρg√�j�¢�ñöpqθ∞ΩüΣπ�y千万円÷ █")];
const A02: Rows = &[
    (0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
    (0x7F, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔�Ωδ∞♥ε∩‖"),
    (0xA8, "ƒ©ª«ЮЯ®�°±²³�µ¶·ω"),
    (0xD8, "Φ"),
    (0xF8, "�"),
];
const CYRILLIC: Rows = &[
    (0x5C, "�"),
    (0x7B, "���↵"),
    (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя"),
    (0xCF, "£"),
    (0xD9, "↑↓"),
    (0xE0, "ДЦЩдфцщ"),
];

impl CharacterRom {
    /// The character at a code of the ROM.
    pub(super) fn character(self, code: u8) -> char {
        let rows = match self {
            Self::A01 => A01,
            Self::A00 => A00,
            Self::A02 => A02,
            Self::Cyrillic => CYRILLIC,
        };
        let in_row = |&(first, row): &(u8, &str)| row.chars().nth(code.checked_sub(first)?.into());
        rows.iter().find_map(in_row).unwrap_or(match (self, code) {
            (_, 0x20..0x7F) | (Self::A02, 0xA1..) => char::from(code),
            (Self::A01 | Self::A00, 0xA1..=0xDF) => {
                char::from_u32(0xFF61 + u32::from(code - 0xA1)).unwrap_or(UNKNOWN)
            }
            _ => UNKNOWN,
        })
    }

    pub(super) fn glyph(self, code: u8) -> Glyph {
        match self {
            Self::A01 | Self::A00 => ROM_A01.glyph(code).unwrap_or_default(),
            Self::A02 | Self::Cyrillic => {
                let character = Some(self.character(code)).filter(|&known| known != UNKNOWN);
                character.and_then(extended).unwrap_or(CHEQUERED)
            }
        }
    }
}

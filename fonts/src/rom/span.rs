/// Characters that follow each other both in Unicode and in a ROM.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    first: u16,
    code: u8,
    length: u8,
}

/// The characters from `first` to `last`, from `code` on.
pub(super) const fn span(first: char, last: char, code: u8) -> Span {
    assert!(
        last as u32 <= 0xFFFF && code >= 16 && code as u32 + last as u32 - first as u32 <= 0xFF
    );
    Span { first: first as u16, code, length: (last as u32 - first as u32 + 1) as u8 }
}

pub(super) const fn one(character: char, code: u8) -> Span {
    span(character, character, code)
}

impl Span {
    pub(super) fn code(&self, character: char) -> Option<u8> {
        let index = u32::from(character).wrapping_sub(self.first.into());
        (index < self.length.into()).then(|| self.code + index as u8)
    }

    pub(super) fn character(&self, code: u8) -> Option<char> {
        let index = code.checked_sub(self.code).filter(|&index| index < self.length)?;
        char::from_u32(u32::from(self.first) + u32::from(index))
    }
}

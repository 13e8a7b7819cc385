//! The characters that the fonts have room for, and the slot of each in their tables.

/// Ranges with a slot for every code. ASCII comes first.
const RANGES: [(char, char); 5] = [(' ', '~'), ('\u{A0}', 'ſ'), ('Ѐ', 'џ'), ('Ά', 'ώ'), ('｡', 'ﾟ')];

const SCATTERED_TEXT: &str =
    "ȘșȚțʼҐґҒғҖҗҚқҢңҮүҰұҺһӘәӨө‐‑–—‘’‚“”„•…‰′″‹›€₽℃℉\u{2126}←↑→↓−√∞≈≠≤≥█■▲▶▼◀●★♥♪♫♭♯✓万円千";

/// The other characters, in rising order.
static SCATTERED: [u16; SCATTERED_COUNT] = {
    let (mut codes, mut count, mut rest) = ([0; SCATTERED_COUNT], 0, SCATTERED_TEXT.as_bytes());
    #[expect(clippy::indexing_slicing, reason = "runs only at compile time")]
    while let Some((character, later)) = crate::art::first_of(rest) {
        (codes[count], rest) = (character as u16, later);
        assert!(count == 0 || codes[count - 1] < codes[count], "the characters are out of order");
        count += 1;
    }
    codes
};

const SCATTERED_COUNT: usize = {
    let (mut count, mut rest) = (0, SCATTERED_TEXT.as_bytes());
    while let Some((_, later)) = crate::art::first_of(rest) {
        (count, rest) = (count + 1, later);
    }
    count
};

pub(super) const SLOTS: usize = {
    let (mut slots, mut ranges) = (SCATTERED_COUNT, RANGES.as_slice());
    while let [(first, last), later @ ..] = ranges {
        (slots, ranges) = (slots + distance(*first, *last) + 1, later);
    }
    slots
};

/// Subtracted as `u32`, because a code may not fit in a `usize`.
const fn distance(from: char, to: char) -> usize {
    (to as u32 - from as u32) as usize
}

#[inline]
pub(super) const fn slot(character: char) -> Option<usize> {
    match character {
        ' '..='~' => Some(distance(' ', character)),
        _ => search(character),
    }
}

const fn search(character: char) -> Option<usize> {
    let (mut slot, mut ranges) = (0, RANGES.as_slice());
    while let [(first, last), later @ ..] = ranges {
        if *first <= character && character <= *last {
            return Some(slot + distance(*first, character));
        }
        (slot, ranges) = (slot + distance(*first, *last) + 1, later);
    }
    // By halves, written out because `binary_search` does not run at compile time.
    let (mut low, mut high) = (0, SCATTERED_COUNT);
    while low < high {
        let middle = (low + high) / 2;
        let Some((_, &[code, ..])) = SCATTERED.split_at_checked(middle) else { break };
        if character as u32 == code as u32 {
            return Some(slot + middle);
        }
        (low, high) =
            if (character as u32) < code as u32 { (low, middle) } else { (middle + 1, high) };
    }
    None
}

/// The character in a slot.
#[expect(clippy::indexing_slicing, reason = "runs only at compile time")]
pub(super) const fn character_in(mut slot: usize) -> char {
    let mut ranges = RANGES.as_slice();
    while let [(first, last), later @ ..] = ranges {
        if slot <= distance(*first, *last) {
            return char::from_u32(*first as u32 + slot as u32).expect("ranges hold characters");
        }
        (slot, ranges) = (slot - (distance(*first, *last) + 1), later);
    }
    char::from_u32(SCATTERED[slot] as u32).expect("it was a character")
}

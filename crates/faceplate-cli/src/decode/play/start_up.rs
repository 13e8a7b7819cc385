//! How the start-up sequence of a parallel bus looks, before it is known which lines carry it.

/// The bit of RS in a strobe, above DB4 to DB7.
pub(crate) const SELECT: u8 = 0x10;
/// So many strobes are kept, to find the [`opening`] in.
pub(crate) const FIRST_STROBES: usize = 256;
const OPENING: usize = 12;

/// The change to four bits and what follows it: the function set as in the datasheet, or the entry
/// mode; with each nibble sent as a byte; and in firmware that relies on the chip's own reset.
const ENDINGS: [&[u8]; 4] = [&[3, 3, 2, 2], &[3, 3, 2, 0, 6], &[3, 0, 2, 0, 2], &[0, 2, 2, 8]];

/// The strobes among which a start-up sequence is looked for. Those that only repeat a nibble or a
/// byte do not count, since a host may send its first function set any number of times.
pub(crate) fn opening(strobes: &[u8], known: u8) -> &[u8] {
    let is_new = |&at: &usize| at < 2 || (strobes[at] ^ strobes[at - 2]) & known != 0;
    &strobes[..(0..strobes.len()).filter(is_new).nth(OPENING).unwrap_or(strobes.len())]
}

/// Whether these strobes hold a start-up sequence, as far as their `known` bits can tell.
pub(crate) fn has_start_up(strobes: &[u8], known: u8) -> bool {
    let strobes = opening(strobes, known);
    ENDINGS.iter().any(|ending| {
        let fits =
            |run: &[u8]| run.iter().zip(*ending).all(|(is, ought)| (is ^ ought) & known == 0);
        strobes.windows(ending.len()).any(fits)
    })
}

/// Whether these instructions start an 8-bit bus: a function set, and later the display turned on.
pub(crate) fn has_wide_start_up(instructions: &[u8]) -> bool {
    let instructions = opening(instructions, u8::MAX);
    let mut from_function_set = instructions.iter().skip_while(|&code| code & 0xF3 != 0x30);
    from_function_set.any(|code| matches!(code, 0x0C..=0x0F))
}

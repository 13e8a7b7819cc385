//! How the start-up sequence of a 4-bit bus looks, before it is known which lines carry it.

/// The bit of RS in a strobe, above DB4 to DB7.
pub(crate) const SELECT: u8 = 0x10;
/// A start-up sequence is looked for among so many strobes.
pub(crate) const FIRST_STROBES: usize = 12;

/// The change to four bits and the function set after it: as the datasheet has them, with each
/// nibble sent as a byte, and as firmware has them that relies on the chip's own reset.
const ENDINGS: [&[u8]; 3] = [&[3, 3, 2, 2], &[3, 0, 2, 0, 2], &[0, 2, 2, 8]];

/// Whether these strobes hold a start-up sequence, as far as their `known` bits can tell.
pub(crate) fn has_start_up(strobes: &[u8], known: u8) -> bool {
    ENDINGS.iter().any(|ending| {
        let fits =
            |run: &[u8]| run.iter().zip(*ending).all(|(is, ought)| (is ^ ought) & known == 0);
        strobes.windows(ending.len()).any(fits)
    })
}

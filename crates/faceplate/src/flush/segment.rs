//! The planner for the ML9489 and ML9477, which take nothing less than a whole common of a chip.

/// One bit for each of up to 32 lines that must be sent.
pub(crate) fn changed_lines<L: PartialEq>(wanted: &[L], held: &[L]) -> u32 {
    let lines = wanted.iter().zip(held).rev();
    lines.fold(0, |changed, (wanted, held)| changed << 1 | u32::from(wanted != held))
}

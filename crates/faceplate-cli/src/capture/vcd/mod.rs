//! Value change dumps, as IEEE 1364 gives them in both its forms, and as simulators extend them.
//!
//! The `vcd` crate is not used, because it refuses VHDL's levels, SystemVerilog's types and names
//! with spaces.

mod changes;
mod header;
mod words;

use std::io::BufRead;

use super::format::Opened;

pub(super) fn open<R: BufRead + 'static>(text: R) -> Opened {
    let mut words = words::Words::new(text);
    let (header, codes) = header::read(&mut words)?;
    let changes = changes::Changes { words, codes, tick: header.tick };
    Ok((header, Box::new(changes)))
}

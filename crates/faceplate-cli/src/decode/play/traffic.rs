//! How unlike the traffic of working firmware some writes are, and how much of that goes away if
//! certain lines are in doubt.
//!
//! A byte here has RS as its ninth bit, and a doubt has a bit for each pin that may have been meant
//! to be at the other level.

use std::collections::{BTreeMap, BTreeSet};

use super::pins::{DATA, PinLog, RS};

// How seldom working firmware writes a byte.
const USUAL: u32 = 0;
const RARE: u32 = 1;
pub(super) const ODD: u32 = 2;
pub(super) const UNHEARD_OF: u32 = 4;

/// The clear and the entry mode follow the function set within so many bytes.
const START_UP_LENGTH: usize = 8;
const ALIKE_BY_CHANCE: usize = 7;

/// What tells whether a byte is odd where it stands.
#[derive(Clone, Copy)]
struct Context {
    next: Option<u16>,
    may_be_in_cgram: bool,
    may_have_glyphs: bool,
}

/// The instructions that follow a function set.
#[derive(Clone, Copy, Default, PartialEq)]
struct StartUp {
    display_on: bool,
    clear: bool,
    entry_mode: bool,
}

impl StartUp {
    fn is_whole(self) -> bool {
        self.display_on && (self.clear || self.entry_mode)
    }
}

pub(super) struct Traffic {
    is_wide: bool,
    /// The bytes, for each way in which nibbles may pair up.
    pairings: Vec<Vec<u16>>,
}

/// RS changes only between bytes. Where it never does, `skipped` says where they begin.
fn paired(nibbles: &[u16], skipped: usize) -> Vec<u16> {
    let runs = Vec::from_iter(nibbles.chunk_by(|this, next| (this ^ next) & RS == 0));
    let pairs = runs.iter().enumerate().flat_map(|(number, run)| {
        let skipped = match number + 1 == runs.len() {
            true if number == 0 => skipped,
            true => 0,
            false => run.len() % 2,
        };
        run[skipped..].chunks_exact(2)
    });
    pairs.map(|pair| pair[0] | (pair[1] & DATA) >> 4).collect()
}

/// A sign that seldom stands beside another.
fn is_lone_sign(code: u8) -> bool {
    code.is_ascii_punctuation() && !b"()=".contains(&code)
}

fn oddness_of_data(code: u8, context: Context) -> u32 {
    let is_before_sign =
        |next: u16| next & RS != 0 && next as u8 != code && is_lone_sign(next as u8);
    match code {
        _ if context.may_be_in_cgram && code < 0x20 => USUAL,
        0x00..0x10 if !context.may_have_glyphs => UNHEARD_OF,
        0x00..0x08 => USUAL,
        0x10..0x20 | 0x80..=0xA0 => ODD,
        _ if is_lone_sign(code) && context.next.is_some_and(is_before_sign) => RARE,
        _ if code.is_ascii_alphanumeric() || b" !%()*+,-./:<=>?".contains(&code) => USUAL,
        // Katakana, and the block.
        0xA1..0xE0 | 0xFF => USUAL,
        _ => RARE,
    }
}

/// Nearly any byte is some address or some katakana, so those alone explain nothing.
fn is_plausible(byte: u16, meant: u16, next: Option<u16>) -> bool {
    let is_data = |byte: u16| byte & RS != 0;
    match meant as u8 {
        _ if meant == byte => true,
        0x20..0x80 if is_data(meant) != is_data(byte) => is_data(meant),
        0xA1..0xE0 if meant == byte | RS => true,
        0x80 | 0xC0 => !is_data(meant),
        0x81.. => !is_data(meant) && next.is_some_and(is_data),
        _ if is_data(meant) != is_data(byte) => is_data(byte),
        _ => true,
    }
}

impl Traffic {
    pub(super) fn of(log: &PinLog) -> Self {
        let is_wide = log.pins() & DATA == DATA;
        let pairings = match is_wide {
            true => vec![log.writes.clone()],
            false => vec![paired(&log.writes, 0), paired(&log.writes, 1)],
        };
        Self { is_wide, pairings }
    }

    /// As they are if the capture begins with a whole byte.
    pub(super) fn bytes(&self) -> &[u16] {
        &self.pairings[0]
    }

    /// The bits of a byte that go over these pins.
    fn bits(&self, doubt: u16) -> u16 {
        if self.is_wide { doubt } else { doubt | (doubt & DATA) >> 4 }
    }

    /// Each byte that `byte` may have been meant as.
    fn meanings(&self, byte: u16, doubt: u16) -> impl Iterator<Item = u16> + use<> {
        let bits = self.bits(doubt);
        let flips =
            std::iter::successors(Some(bits), move |flip| Some(flip.checked_sub(1)? & bits));
        flips.map(move |flip| byte ^ flip)
    }

    fn oddness_of_instruction(&self, code: u8, next: Option<u16>) -> u32 {
        match (code, self.is_wide) {
            (0x00, _) => UNHEARD_OF,
            (0x01 | 0x02 | 0x06 | 0x08 | 0x0C | 0x0E | 0x0F | 0x10 | 0x14 | 0x18 | 0x1C, _) => {
                USUAL
            }
            (0x30 | 0x38, true) | (0x20 | 0x22 | 0x28 | 0x30 | 0x32 | 0x33, false) => USUAL,
            (0x03 | 0x07 | 0x0D, _) => RARE,
            // An address in CGRAM comes before the rows of a glyph.
            (0x40..0x80, _) => match next.filter(|next| next & RS != 0).map(|next| next as u8) {
                Some(0x20..0x80) => UNHEARD_OF,
                Some(_) => USUAL,
                None => ODD,
            },
            (0x80..0xA8 | 0xC0..0xE8, _) => USUAL,
            _ => ODD,
        }
    }

    /// The sum over the different bytes, since a byte that is repeated tells nothing more.
    pub(super) fn oddness_of(&self, bytes: &[u16], doubt: u16) -> u32 {
        let is_cgram_address = |byte: &u16| matches!(byte, 0x40..0x80);
        let may_have_glyphs = !self.has_whole_start_up() || bytes.iter().any(is_cgram_address);
        let mut context = Context { next: None, may_be_in_cgram: true, may_have_glyphs };
        let mut oddest = BTreeMap::new();
        for (at, &byte) in bytes.iter().enumerate() {
            context.next = bytes.get(at + 1).copied();
            let meanings =
                self.meanings(byte, doubt).filter(|&meant| is_plausible(byte, meant, context.next));
            let oddness = meanings.map(|meant| match meant & RS {
                0 => self.oddness_of_instruction(meant as u8, context.next),
                _ => oddness_of_data(meant as u8, context),
            });
            let so_far = oddest.entry(byte).or_insert(USUAL);
            *so_far = oddness.min().unwrap_or(USUAL).max(*so_far);
            if matches!(byte, 0x01..0x04 | 0x40..RS) {
                context.may_be_in_cgram = is_cgram_address(&byte);
            }
        }
        oddest.values().sum()
    }

    /// How much less odd the traffic is with these lines in doubt.
    pub(super) fn explained_by(&self, doubt: u16) -> u32 {
        let plainest = |doubt| {
            let oddness = self.pairings.iter().map(|bytes| (self.oddness_of(bytes, doubt), bytes));
            oddness.min().expect("there is a pairing")
        };
        let (as_it_is, bytes) = plainest(0);
        // Text that is paired wrongly passes for instructions all too easily.
        let is_all_data = bytes.iter().all(|byte| byte & RS != 0);
        let as_meant = if is_all_data { self.oddness_of(bytes, doubt) } else { plainest(doubt).0 };
        as_it_is - as_meant + self.oddness_of_sameness(doubt)
    }

    /// The low bits of text are as good as random, so few characters agree in one by chance. The
    /// digits up to 7 do.
    fn oddness_of_sameness(&self, doubt: u16) -> u32 {
        let text = self.bytes().iter().filter(|&byte| byte & RS != 0).map(|&byte| byte as u8);
        let text = BTreeSet::from_iter(text.filter(|code| matches!(code, 0x20..0x30 | 0x3A..0x7F)));
        let is_low_bit = self.bits(doubt) & 0x0F != 0;
        if is_low_bit { text.len().saturating_sub(ALIKE_BY_CHANCE) as u32 } else { 0 }
    }

    pub(super) fn has_whole_start_up(&self) -> bool {
        self.start_up(0).is_whole()
    }

    /// Whether there is a whole start-up with these lines in doubt, and less of one without.
    pub(super) fn has_start_up_spoilt_by(&self, doubt: u16) -> bool {
        let meant = self.start_up(doubt);
        meant.is_whole() && meant != self.start_up(0)
    }

    fn start_up(&self, doubt: u16) -> StartUp {
        let may_be = |byte: &u16, codes: &[u16]| {
            self.meanings(*byte, doubt).any(|meant| codes.contains(&meant))
        };
        // On four bits it is the change to four bits, or comes straight after that.
        let ends_with_function_set = |bytes: &[u16]| match (self.is_wide, bytes) {
            (true, [.., last]) => may_be(last, &[0x30, 0x34, 0x38]),
            (false, [.., first, last]) => {
                (may_be(first, &[0x33]) && may_be(last, &[0x32]))
                    || (may_be(first, &[0x02, 0x20, 0x22, 0x32])
                        && may_be(last, &[0x20, 0x24, 0x28]))
            }
            _ => false,
        };
        let mut found = StartUp::default();
        for bytes in &self.pairings {
            let mut function_set = None;
            for (at, byte) in bytes.iter().enumerate() {
                let is_near = function_set.is_some_and(|set| at - set <= START_UP_LENGTH);
                found.display_on |=
                    function_set.is_some() && may_be(byte, &[0x0C, 0x0D, 0x0E, 0x0F]);
                found.clear |= is_near && may_be(byte, &[0x01]);
                found.entry_mode |= is_near && may_be(byte, &[0x06]);
                if ends_with_function_set(&bytes[..=at]) {
                    function_set = Some(at);
                }
            }
        }
        found
    }
}

//! What a capture holds: named signals of one bit or more, each bit of which is a channel.

use std::rc::Rc;

/// A module or block of a simulation.
pub(super) struct Scope {
    pub(super) name: String,
    pub(super) outer: Option<Rc<Scope>>,
}

pub(crate) struct Signal {
    pub(crate) name: String,
    pub(super) scope: Option<Rc<Scope>>,
    /// The indices of the first and the last bit, if there is more than one.
    pub(super) range: Option<(i32, i32)>,
    /// The format's own number for it, which all names of one wire share.
    pub(super) wire: usize,
}

/// One bit of a signal. Two are equal if they are the same bit under any name.
#[derive(Clone, Copy)]
pub(crate) struct Channel<'a> {
    pub(crate) signal: &'a Signal,
    index: Option<i32>,
}

/// Where a format finds a channel: the wire, and the bit counted from its last.
pub(super) type Place = (usize, usize);

impl Signal {
    pub(super) fn of_one_bit(name: String, wire: usize) -> Self {
        Self { name, scope: None, range: None, wire }
    }

    pub(crate) fn width(&self) -> usize {
        self.range.map_or(1, |(first, last)| first.abs_diff(last) as usize + 1)
    }

    /// From the lowest index on.
    pub(crate) fn channels(&self) -> impl Iterator<Item = Channel<'_>> {
        let (first, last) = self.range.unwrap_or_default();
        let channel = |index| Channel { signal: self, index: self.range.and(Some(index)) };
        (first.min(last)..=first.max(last)).map(channel)
    }

    /// A bit of a signal that has several.
    pub(crate) fn bit(&self, index: i32) -> Option<Channel<'_>> {
        let (first, last) = self.range?;
        let channel = Channel { signal: self, index: Some(index) };
        (first.min(last)..=first.max(last)).contains(&index).then_some(channel)
    }

    /// The scopes around it, each with a point after it, as in `tb.lcd.`.
    pub(crate) fn path(&self) -> String {
        let scopes = std::iter::successors(self.scope.as_deref(), |scope| scope.outer.as_deref());
        let scopes: Vec<&Scope> = scopes.collect();
        scopes.iter().rev().flat_map(|scope| [&scope.name, "."]).collect()
    }
}

impl Channel<'_> {
    pub(super) fn place(self) -> Place {
        let from_last = self.signal.range.zip(self.index).map(|((_, last), at)| last.abs_diff(at));
        (self.signal.wire, from_last.unwrap_or(0) as usize)
    }

    /// Its name and index, and its scopes if another of `signals` has that name.
    pub(crate) fn label(self, signals: &[Signal]) -> String {
        let Signal { name, wire, .. } = self.signal;
        let is_namesake =
            |other: &Signal| other.wire != *wire && other.name.eq_ignore_ascii_case(name);
        let path = if signals.iter().any(is_namesake) { self.signal.path() } else { String::new() };
        let index = self.index.map_or(String::new(), |index| format!("[{index}]"));
        format!("{path}{name}{index}").escape_debug().to_string()
    }
}

impl PartialEq for Channel<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.place() == other.place()
    }
}

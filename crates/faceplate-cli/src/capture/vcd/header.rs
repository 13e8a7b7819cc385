//! The declarations of a VCD.

use std::collections::HashMap;
use std::io::BufRead;
use std::rc::Rc;

use super::words::Words;
use crate::capture::format::{Flaw, Header};
use crate::capture::signal::{Scope, Signal};

const LARGEST_HEADER: u64 = 64 << 20;
const DEEPEST_SCOPE: usize = 256;
/// The types of variables that cannot be pins.
const NO_LEVELS: [&str; 7] =
    ["real", "realtime", "shortreal", "real_parameter", "parameter", "string", "event"];

/// The wire that each identifier code stands for.
pub(super) type Codes = HashMap<String, usize>;

pub(super) fn read(words: &mut Words<impl BufRead>) -> Result<(Header, Codes), Flaw> {
    let (mut signals, mut codes, mut rate, mut tick) = (Vec::new(), Codes::new(), None, None);
    let mut scopes: Vec<Rc<Scope>> = Vec::new();
    loop {
        let command = words.require()?.to_vec();
        if !command.starts_with(b"$") {
            return Err(words.damage(&command, "a declaration"));
        }
        let text = words.rest_of_command()?;
        match &command[..] {
            _ if words.bytes_read > LARGEST_HEADER => {
                return Err(words.flaw("a VCD's declarations may be 64 MiB; dump fewer scopes"));
            }
            b"$enddefinitions" => break,
            b"$timescale" => {
                let flaw = || words.damage(text.as_bytes(), "a time such as 10 ns");
                tick = Some(nanoseconds(&text).ok_or_else(flaw)?);
            }
            b"$scope" if scopes.len() == DEEPEST_SCOPE => {
                return Err(words.flaw(format_args!("scopes may be {DEEPEST_SCOPE} deep")));
            }
            b"$scope" => {
                let name = text.split_once(' ').map_or("", |(_kind, name)| name).into();
                scopes.push(Rc::new(Scope { name, outer: scopes.last().cloned() }));
            }
            b"$upscope" => drop(scopes.pop()),
            b"$var" if NO_LEVELS.contains(&text.split(' ').next().unwrap_or_default()) => {}
            b"$var" => {
                let flaw = || words.damage(text.as_bytes(), "a type, a size, a code and a name");
                let signal = variable(&text, &mut codes).ok_or_else(flaw)?;
                signals.push(Signal { scope: scopes.last().cloned(), ..signal });
            }
            // sigrok writes "Acquisition with 6/8 channels at 200 kHz".
            b"$comment" => rate = rate.or_else(|| text.split_once("channels at ")?.1.parse().ok()),
            _ => {}
        }
    }
    Ok((Header { signals, rate, tick: tick.ok_or("the VCD has no $timescale")? }, codes))
}

fn nanoseconds(timescale: &str) -> Option<f64> {
    let (count, unit) = timescale.split_at(timescale.find(char::is_alphabetic)?);
    let units = [("s", 1e9), ("ms", 1e6), ("us", 1e3), ("ns", 1.0), ("ps", 1e-3), ("fs", 1e-6)];
    let (_, ns) = units.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?;
    Some(count.trim().parse::<f64>().ok().filter(|&count| count > 0.0)? * ns)
}

/// Takes the range off the end of `data[7:0]`.
fn split_range(text: &str) -> Option<(&str, (i32, i32))> {
    let (name, range) = text.strip_suffix(']')?.rsplit_once('[')?;
    let (first, last) = range.split_once(':')?;
    Some((name.trim_end(), (first.trim().parse().ok()?, last.trim().parse().ok()?)))
}

fn variable(declaration: &str, codes: &mut Codes) -> Option<Signal> {
    let mut parts = declaration.splitn(4, ' ').skip(1);
    let (size, code, name) = (parts.next()?, parts.next()?, parts.next()?);
    // A port of an extended VCD has its range in place of a size.
    let (name, (first, last)) = match split_range(size) {
        Some((_, range)) => (name, range),
        None => {
            let highest = (size.parse::<i32>().ok()?).max(1) - 1;
            let fits =
                |(_, (first, last)): &(_, (i32, i32))| first.abs_diff(*last) == highest as u32;
            split_range(name).filter(fits).unwrap_or((name, (highest, 0)))
        }
    };
    let wires = codes.len();
    Some(Signal {
        name: name.trim_start_matches('\\').replace(" [", "["),
        scope: None,
        range: (first != last).then_some((first, last)),
        wire: *codes.entry(code.into()).or_insert(wires),
    })
}

//! Value change dumps.

use std::collections::HashMap;
use std::io::{self, BufRead, Take};

use vcd::{Command, IdCode, Parser, ScopeItem, Value};

use super::{Flaw, Format, Header, Visit};

/// Of the header, and of any one command after it.
const LONGEST: u64 = 1 << 20;
const WIDEST_BUS: u32 = 32;

struct Dump<R> {
    parser: Parser<Take<R>>,
    /// The variable of each channel, and its bit in that.
    wires: Vec<(IdCode, usize)>,
    tick: f64,
}

fn flaw<R: BufRead>(parser: &mut Parser<Take<R>>, error: &io::Error) -> Flaw {
    let cause = match error.get_ref().and_then(|error| error.downcast_ref::<vcd::ParseError>()) {
        _ if parser.reader().limit() == 0 => "a VCD's header or comment may be 1 MiB".into(),
        _ if error.kind() == io::ErrorKind::UnexpectedEof => "the VCD is cut short".into(),
        Some(error) => format!("the VCD is damaged ({:.100})", error.kind().to_string()),
        None => error.to_string(),
    };
    Flaw::on_line(parser.line(), cause)
}

pub(super) fn open<R: BufRead + 'static>(text: R) -> Result<(Header, Box<dyn Format>), Flaw> {
    let mut parser = Parser::new(text.take(LONGEST));
    let header = parser.parse_header().map_err(|error| flaw(&mut parser, &error))?;
    let (count, unit) = header.timescale.ok_or("the VCD has no $timescale")?;
    let tick = f64::from(count) * 1e9 / unit.divisor() as f64;
    let (mut channels, mut wires, mut rate) = (Vec::new(), Vec::new(), None);
    let mut items: Vec<&ScopeItem> = header.items.iter().rev().collect();
    while let Some(item) = items.pop() {
        match item {
            ScopeItem::Scope(scope) => items.extend(scope.items.iter().rev()),
            ScopeItem::Var(var) if var.size <= WIDEST_BUS => {
                let lowest = match var.index {
                    Some(
                        vcd::ReferenceIndex::BitSelect(bit) | vcd::ReferenceIndex::Range(_, bit),
                    ) => Some(bit),
                    None => (var.size > 1).then_some(0),
                };
                for bit in 0..var.size {
                    let index =
                        lowest.map(|lowest| (i64::from(lowest) + i64::from(bit)).to_string());
                    channels.push(format!("{}{}", var.reference, index.unwrap_or_default()));
                    wires.push((var.code, bit as usize));
                }
            }
            // sigrok writes "Acquisition with 6/8 channels at 200 kHz".
            ScopeItem::Comment(comment) => {
                rate = rate.or_else(|| comment.split_once("channels at ")?.1.parse().ok())
            }
            _ => {}
        }
    }
    Ok((Header { channels, rate, tick }, Box::new(Dump { parser, wires, tick })))
}

impl<R: BufRead> Format for Dump<R> {
    fn play(&mut self, channels: &[usize], visit: Visit<'_>) -> Result<(), Flaw> {
        let mut wanted: HashMap<IdCode, Vec<(usize, u32)>> = HashMap::new();
        for (&channel, place) in channels.iter().zip(0..) {
            let (code, bit) = self.wires[channel];
            wanted.entry(code).or_default().push((bit, 1 << place));
        }
        let (mut now, mut levels) = (0, None::<u32>);
        // Takes the values of a variable from its lowest bit. A line that nothing drives is high.
        let change = |levels: &mut Option<u32>, code, values: &[Value]| {
            let levels = levels.get_or_insert(0);
            for &(bit, mask) in wanted.get(&code).into_iter().flatten() {
                match values.get(bit).unwrap_or(&Value::V0) {
                    Value::V0 => *levels &= !mask,
                    Value::V1 | Value::Z => *levels |= mask,
                    Value::X => {}
                }
            }
        };
        loop {
            self.parser.reader().set_limit(LONGEST);
            let command =
                self.parser.next().transpose().map_err(|error| flaw(&mut self.parser, &error))?;
            match command {
                Some(Command::ChangeScalar(code, value)) => change(&mut levels, code, &[value]),
                Some(Command::ChangeVector(code, values)) => {
                    let mut values: Vec<Value> = values.iter().collect();
                    values.reverse();
                    change(&mut levels, code, &values)
                }
                Some(Command::Timestamp(next)) if next < now => {
                    let cause = "the time goes back, so the VCD is cut short or damaged";
                    return Err(Flaw::on_line(self.parser.line(), cause));
                }
                Some(Command::Timestamp(next)) if next > now => {
                    if levels.is_some_and(|levels| !visit(now as f64 * self.tick, levels)) {
                        return Ok(());
                    }
                    now = next;
                }
                Some(_) => {}
                None if self.parser.reader().limit() == 0 => {
                    return Err(flaw(&mut self.parser, &io::ErrorKind::InvalidData.into()));
                }
                None => {
                    levels.map(|levels| visit(now as f64 * self.tick, levels));
                    return Ok(());
                }
            }
        }
    }
}

//! Pin traces, and their export for a logic analyser's software.

use std::io;

/// The levels of all lines, one bit each, at each moment at which they changed.
#[derive(Debug, Default)]
pub(crate) struct Trace(Vec<(u64, u32)>);

impl Trace {
    pub(crate) fn note(&mut self, now_ns: u64, levels: u32) {
        match self.0.last_mut() {
            Some(last) if last.1 == levels => {}
            Some(last) if last.0 == now_ns => last.1 = levels,
            _ => self.0.push((now_ns, levels)),
        }
    }

    pub(crate) fn write_vcd<'a>(
        &self,
        names: impl Iterator<Item = &'a str>,
        end_ns: u64,
        out: impl io::Write,
    ) -> io::Result<()> {
        let mut vcd = vcd::Writer::new(out);
        vcd.timescale(1, vcd::TimescaleUnit::NS)?;
        vcd.add_module("faceplate")?;
        let wires = names.map(|name| vcd.add_wire(1, name)).collect::<io::Result<Vec<_>>>()?;
        vcd.upscope()?;
        vcd.enddefinitions()?;
        let (start_ns, mut before) =
            self.0.first().map_or((end_ns, 0), |&(at, levels)| (at, !levels));
        for &(at_ns, levels) in &self.0 {
            vcd.timestamp(at_ns - start_ns)?;
            for (line, &wire) in
                wires.iter().enumerate().filter(|(line, _)| (levels ^ before) >> line & 1 != 0)
            {
                vcd.change_scalar(wire, levels >> line & 1 != 0)?;
            }
            before = levels;
        }
        // Decoders need to see the lines rest after the last edge.
        vcd.timestamp(end_ns - start_ns + 1000)
    }
}

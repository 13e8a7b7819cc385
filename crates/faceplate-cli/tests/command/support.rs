use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use faceplate::bus::Parallel;
use faceplate::character::Ml9040;
use faceplate_sim::{CharacterModel, Chip, Model};

pub const PAUSE: Duration = Duration::from_millis(30);

/// Writes a file, and returns its name within the folder in which the command runs.
pub fn file(name: &str, contents: impl AsRef<[u8]>) -> &str {
    std::fs::write(folder().join(name), contents).unwrap();
    name
}

/// Tests run side by side, so each has a folder of its own, by the name of its thread.
pub fn folder() -> PathBuf {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn faceplate(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_faceplate"));
    command.args(arguments.split_whitespace()).current_dir(folder());
    command
}

/// Returns the exit code, stdout and stderr.
pub fn run(arguments: &str) -> (i32, String, String) {
    let output = faceplate(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[track_caller]
pub fn succeed(arguments: &str) -> String {
    let (code, out, errors) = run(arguments);
    assert_eq!(code, 0, "{arguments}: {errors}");
    out
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

/// The output has this one cause, and ends with it.
#[track_caller]
pub fn assert_cause(out: &str, cause: &str) {
    assert!(out.matches(" cause: ").count() == 1, "{out}");
    assert_has(out.lines().last().unwrap(), &[cause]);
}

/// The levels of some lines, at each nanosecond at which one changes.
#[derive(Clone)]
pub struct Trace {
    pub names: Vec<String>,
    pub rows: Vec<(u64, Vec<bool>)>,
}

pub fn vcd<C: Chip>(model: &Model<C>) -> String {
    let mut vcd = Vec::new();
    model.write_vcd(&mut vcd).unwrap();
    String::from_utf8(vcd).unwrap()
}

impl Trace {
    pub fn of<C: Chip>(model: &Model<C>, lines: &str) -> Self {
        let (vcd, names) = (vcd(model), lines.split(' ').map(String::from).collect::<Vec<_>>());
        let code = |name| {
            let declaration = vcd.lines().find(|line| line.ends_with(&format!(" {name} $end")));
            declaration.unwrap().split_whitespace().nth(3).unwrap()
        };
        let (codes, mut rows) =
            (names.iter().map(code).collect::<Vec<_>>(), Vec::<(u64, Vec<bool>)>::new());
        for line in vcd.lines() {
            if let Some(time) = line.strip_prefix('#') {
                let levels = rows.last().map_or(vec![false; codes.len()], |row| row.1.clone());
                rows.push((time.parse().unwrap(), levels));
            } else if let Some(at) = codes.iter().position(|&code| line.get(1..) == Some(code)) {
                rows.last_mut().unwrap().1[at] = line.starts_with('1');
            }
        }
        Self { names, rows }
    }

    /// With these names, parted by commas.
    pub fn named(self, names: &str) -> Self {
        Self { names: names.split(',').map(String::from).collect(), ..self }
    }

    /// With the lines in this order, and named as an analyser numbers them.
    pub fn unnamed(&self, order: &[usize]) -> Self {
        let row =
            |(ns, levels): &(u64, Vec<bool>)| (*ns, order.iter().map(|&at| levels[at]).collect());
        let names = (0..order.len()).map(|number| format!("Channel {number}")).collect();
        Self { names, rows: self.rows.iter().map(row).collect() }
    }

    /// With one more channel, whose level follows from the number of the row.
    pub fn with(mut self, name: &str, level: impl Fn(usize) -> bool) -> Self {
        self.names.push(name.into());
        self.rows.iter_mut().zip(0..).for_each(|(row, at)| row.1.push(level(at)));
        self
    }

    /// As Saleae Logic exports it.
    pub fn csv(&self) -> String {
        let rows = self.rows.iter().map(|(ns, levels)| {
            let levels: String =
                levels.iter().map(|&high| if high { ",1" } else { ",0" }).collect();
            format!("{}.{:09}{levels}\n", ns / 1_000_000_000, ns % 1_000_000_000)
        });
        format!("Time [s],{}\n{}", self.names.join(","), rows.collect::<String>())
    }

    /// The levels, from bit 0, that an analyser sees with a sample every `period_ns`.
    pub fn samples(&self, period_ns: u64) -> Vec<u8> {
        let mut samples = Vec::new();
        for (ns, levels) in &self.rows {
            samples.resize(ns.div_ceil(period_ns) as usize, samples.last().copied().unwrap_or(0));
            samples.push(levels.iter().rev().fold(0, |bits, &high| bits << 1 | u8::from(high)));
        }
        samples
    }
}

/// Shows each text for a while on the first row of a module.
pub fn show_texts<B: faceplate::bus::CharacterBus>(model: &CharacterModel, bus: B, texts: &[&str])
where
    B::Error: std::fmt::Debug,
{
    model.record_pins();
    let mut display = Ml9040::<_, 16, 2>::new(bus);
    display.init().unwrap();
    for text in texts {
        display.print(0, 0, text);
        display.flush().unwrap();
        model.wait(PAUSE);
    }
}

/// Three screens on a 4-bit bus whose pins take 2 us each to set, as an Arduino's do.
pub fn slow_parallel() -> Trace {
    let model = CharacterModel::new(16, 2).with_pin_time(Duration::from_micros(2));
    let bus =
        Parallel::new(model.register_select(), model.enable(), model.data::<4>(), model.delay());
    show_texts(&model, bus, &["Radio", "FM 98.5", "Traffic news"]);
    Trace::of(&model, "RS E DB4 DB5 DB6 DB7")
}

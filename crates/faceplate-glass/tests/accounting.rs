//! However a table is shaped or mistyped, its draft accounts for each of its cells.

mod support;

use faceplate::segment::Bit;
use faceplate_glass::{Chip, command};
use fastrand::Rng;
use support::*;

/// No two are alike, and many are like something else that a table may have.
const ICONS: [&str; 30] = [
    "ST", "m", "M", "\"", "'", "5\"", "BP", "·", "blank", "NO", "×", "+", "+/-", "&", ",", "°C",
    "%", "km/h", "km", "V", "V-", "B7", "P9", "COL", ":", "1AB", "S1", "T12", "R&B", "静音",
];

/// The labels of each SEG, by common.
fn random_labels(rng: &mut Rng) -> Vec<Vec<String>> {
    let pattern = rng.choice(["@#", "#@", "@-#", "DIG@_#"]).unwrap();
    let mut labels: Vec<String> = Vec::new();
    for cell in 1..=rng.u8(..4) {
        let letters = rng.choice(["ABCDEFG", "ABCDEFG", "ABCDEFGHJKMNPQ"]).unwrap();
        let named = pattern.replace('@', &cell.to_string());
        labels.extend(letters.chars().map(|letter| named.replace('#', &letter.to_string())));
        labels.extend(rng.bool().then(|| format!("DP{cell}")));
    }
    let icons = rng.usize(4..20);
    labels.extend(rng.choose_multiple(ICONS, icons).into_iter().map(String::from));
    let commons = rng.usize(2..=4);
    labels.resize((labels.len() + rng.usize(..3)).next_multiple_of(commons), String::new());
    rng.shuffle(&mut labels);
    labels.chunks(commons).map(<[_]>::to_vec).collect()
}

/// Returns the table, and the heading that has been mistyped, if one has.
fn random_table(labels: &[Vec<String>], rng: &mut Rng) -> (String, Option<String>) {
    let (commons, pin) = (labels[0].len(), rng.choice(["#", "SEG#", "S#/P#"]).unwrap());
    let header = ["SEG".into()].into_iter().chain((1..=commons).map(|com| format!("COM{com}")));
    let mut rows: Vec<Vec<String>> = vec![header.collect()];
    for (labels, seg) in labels.iter().zip(1..) {
        rows.push([&[pin.replace('#', &seg.to_string())], &labels[..]].concat());
    }
    let slip = match rng.u8(..6) {
        0 => Some((rng.usize(1..rows.len()), 0, rng.choice(["2O", "l2", ""]).unwrap())),
        1 => Some((0, rng.usize(1..=commons), rng.choice(["CON3", "C0M", ""]).unwrap())),
        _ => None,
    };
    if let Some((row, column, text)) = slip {
        rows[row][column] = text.into();
    }
    if rng.bool() {
        rows = (0..=commons).map(|at| rows.iter().map(|row| row[at].clone()).collect()).collect();
        if rng.u8(..3) == 0 {
            let port = |at: usize| if at == 0 { "Port".into() } else { format!("PB{at}") };
            rows.iter_mut().enumerate().for_each(|(at, row)| row.insert(0, port(at)));
        }
    }
    let (delimiter, is_strict) = (rng.choice([",", ";", "\t", "|"]).unwrap(), rng.bool());
    let cell = |text: &String| match text.contains(delimiter) || (is_strict && text.contains('"')) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text.clone(),
    };
    let lines = rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(delimiter));
    (lines.collect::<Vec<_>>().join("\n"), slip.map(|(.., text)| text.into()))
}

#[test]
fn every_filled_cell_is_on_the_map_or_in_a_message() {
    let (mut refused, mut warned) = (0, 0);
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let labels = random_labels(rng);
        let (table, slip) = random_table(&labels, rng);
        let context = format!("seed {seed}:\n{table}\n");
        let (layout, notes) = match try_draft("random.csv", &table, Chip::Other(99), &[]) {
            Ok(draft) => draft,
            Err(error) => {
                let slip = slip.unwrap_or_else(|| panic!("{context}{error}"));
                let message = error.to_string();
                let names_slip = slip.is_empty() || message.contains(&slip);
                let is_of_table = message.lines().all(|line| line.starts_with(error.file()));
                assert!(error.file().ends_with("random.csv"), "{context}{error}");
                assert!(error.line().is_some() && names_slip && is_of_table, "{context}{error}");
                refused += 1;
                continue;
            }
        };
        let description = parse(&layout, &table).unwrap();
        let (map, warnings) = (command::spellings(&description), description.warnings().concat());
        for (on_seg, seg) in labels.iter().zip(1..) {
            for (label, com) in on_seg.iter().zip(1..).filter(|(label, _)| !label.is_empty()) {
                let is_named = slip.is_some() && warnings.contains(&format!("{label:?}"));
                // An empty common with a misspelt heading looks like a gap in their numbers.
                let is_moved = slip.is_some() && notes.concat().contains("the table has no COM");
                let is_right = |bit: Bit| bit.seg() == seg && (bit.com() == com || is_moved);
                let is_mapped = map.iter().any(|&(bit, text)| text == label && is_right(bit));
                assert!(is_mapped || is_named, "{label} in {context}{notes:#?}");
                warned += usize::from(is_named);
            }
        }
    }
    assert!(refused > 20 && warned > 20, "{refused} were refused, and {warned} warned of");
}

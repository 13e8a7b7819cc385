//! Any spelling of a random map that the reader accepts gives that map.

mod support;

use fastrand::Rng;
use support::*;

/// For each SEG from 1 and each common, the labels on that bit.
type Map = Vec<Vec<Vec<String>>>;

const ICONS: [&str; 6] = ["ST", "km/h", "LOW BAT", "°C", "S1", "T12"];

fn random_glass(rng: &mut Rng) -> (String, Map) {
    let (commons, cells) = (rng.usize(1..=4), rng.usize(1..=12));
    let icons = &ICONS[..rng.usize(..=ICONS.len())];
    let mut layout =
        format!("format = 1\nchip = \"ml9489\"\ncommons = {commons}\nsize = [200, 20]\n");
    let places: String =
        (1..=cells).map(|cell| format!("{{ name = {cell}, at = [{}, 0] }},", 10 * cell)).collect();
    layout += &format!("[[field]]\nname = \"text\"\nkind = 7\ncells = [{places}]\n");
    for (index, label) in icons.iter().enumerate() {
        layout += &format!(
            "[[icon]]\nname = \"i{index}\"\nlabel = \"{label}\"\nat = [0, 15]\nsize = [5, 5]\n"
        );
    }
    let mut bits: Vec<Vec<String>> = icons.iter().map(|&icon| vec![icon.into()]).collect();
    for cell in 1..=cells {
        let mut strokes = ["A", "D", "B", "C", "E", "F", "G", "DP"]
            .map(|stroke| vec![format!("{cell}{stroke}")])
            .to_vec();
        if rng.u8(..4) == 0 {
            let shared = strokes.remove(1);
            strokes[0].extend(shared);
        }
        bits.extend(strokes);
    }
    bits.resize(
        (bits.len() + rng.usize(..3) * rng.usize(..6)).next_multiple_of(commons),
        Vec::new(),
    );
    rng.shuffle(&mut bits);
    let mut map: Map = bits.chunks(commons).map(<[_]>::to_vec).collect();
    // A table that counts from 0 shows that by what is on SEG0.
    map.sort_by_key(|seg| seg.iter().all(Vec::is_empty));
    (layout, map)
}

fn expected(map: &Map) -> String {
    let used = map.iter().zip(1..).filter(|(seg, _)| seg.iter().any(|bit| !bit.is_empty()));
    let bit = |labels: &Vec<String>| if labels.is_empty() { "-".into() } else { labels.join("+") };
    let segs = used.map(|(seg, number)| {
        format!("{number}: {}", seg.iter().map(bit).collect::<Vec<_>>().join(" "))
    });
    segs.collect::<Vec<_>>().join(", ")
}

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    // The first is the commonest, so that plain tables with one oddity come up too.
    choices[if rng.bool() { 0 } else { rng.usize(..choices.len()) }]
}

/// The rows of a table with a pin on each, under its header.
fn grid(map: &Map, rng: &mut Rng) -> Vec<Vec<String>> {
    let (first_seg, first_common) = (usize::from(rng.u8(..4) != 0), usize::from(rng.u8(..4) != 0));
    let common = pick(rng, &["COM#", "com #", "COMMON_#", "LCD COM#", "BP#", "**COM#**"]);
    let (heading, seg) = pick(
        rng,
        &["SEG:#", "Driver SEG:#", "Signal:SEG#", "IC pin:S#", "Output:LCD SEG#", "Seg:#.0"],
    )
    .split_once(':')
    .unwrap();
    let (unused, stroke) =
        (pick(rng, &["", "-", "NC", "*", "---"]), pick(rng, &["12", "1-2", "1_2", "21"]));
    let sharing = pick(rng, &["+", "/", ",", ", ", "short"]);
    let label = |label: &String| match label.find(|c: char| !c.is_ascii_digit()) {
        Some(0) | None => label.clone(),
        Some(at) if stroke == "21" => format!("{}{}", &label[at..], &label[..at]),
        Some(at) => format!("{}{}{}", &label[..at], stroke.trim_matches(['1', '2']), &label[at..]),
    };
    let cell = |labels: &Vec<String>| match &labels[..] {
        [] => unused.into(),
        [first, _] if sharing == "short" => format!("{}/D", label(first)),
        _ => labels.iter().map(label).collect::<Vec<_>>().join(sharing),
    };
    let numbered = |pattern: &str, number: usize| pattern.replace('#', &number.to_string());
    let mut commons: Vec<usize> = (0..map[0].len()).collect();
    rng.shuffle(&mut commons);
    let mut segs: Vec<usize> = (0..map.len()).collect();
    rng.shuffle(&mut segs);

    let column = |heading: String, cell: &dyn Fn(usize) -> String| -> Vec<String> {
        [heading].into_iter().chain(segs.iter().map(|&seg| cell(seg))).collect()
    };
    let mut columns: Vec<_> = (commons.iter())
        .map(|&com| column(numbered(common, com + first_common), &|seg| cell(&map[seg][com])))
        .collect();
    let mut lanes = vec![column(heading.into(), &|index| numbered(seg, index + first_seg))];
    lanes.extend(rng.bool().then(|| column("PIN".into(), &|seg| (seg + 5).to_string())));
    rng.shuffle(&mut lanes);
    for (index, lane) in lanes.into_iter().enumerate() {
        columns.insert(if index == 1 && rng.bool() { columns.len() } else { 0 }, lane);
    }
    transposed(&columns)
}

fn transposed(rows: &[Vec<String>]) -> Vec<Vec<String>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// Returns the table, and whether nothing was lost in writing it.
fn spell(map: &Map, rng: &mut Rng) -> (String, bool) {
    let grid = grid(map, rng);
    let per_block = if rng.bool() { map.len() } else { map.len().div_ceil(rng.usize(1..=3)) };
    let blocks = grid[1..].chunks(per_block).map(|pins| [&grid[..1], pins].concat());
    let mut rows: Vec<Vec<String>> = match rng.u8(..4) {
        0 | 1 => blocks.flatten().collect(),
        2 => blocks.flat_map(|block| transposed(&block)).collect(),
        _ => {
            let blocks: Vec<_> = blocks.collect();
            let across =
                |row| blocks.iter().filter_map(|block| block.get(row)).flatten().cloned().collect();
            (0..=per_block).map(across).collect()
        }
    };
    let mut is_sure = true;
    let style = pick(rng, &[",", ";", "\t", "|", "// |", " ", "columns", "careless"]);
    if rng.u8(..8) == 0 && style != "columns" {
        rows[0].remove(0);
        is_sure = false;
    }
    let lines = rows.iter().map(|row| match style {
        "|" | "// |" => format!("{style} {} |", row.join(" | ")),
        "columns" => row.iter().map(|cell| format!("{cell:14}")).collect(),
        " " | "careless" => {
            is_sure &= style == " " && row.iter().all(|cell| !cell.is_empty());
            row.join(if style == " " { " " } else { "," })
        }
        _ => row
            .iter()
            .map(|cell| if cell.contains(',') { format!("\"{cell}\"") } else { cell.clone() })
            .collect::<Vec<_>>()
            .join(style),
    });
    let table =
        lines.collect::<Vec<_>>().join(pick(rng, &["\n", "\r\n", "\n\n", "\n+----+----+\n"]));
    let title = pick(rng, &["", "Glass 7, rev. B\n", "\u{FEFF}"]);
    let note = pick(rng, &["", "\n", "\nNote: 1/4 duty, 1/3 bias", "\n* not on the -02"]);
    (format!("{title}{table}{note}"), is_sure)
}

/// Whether there is a warning that the table lost its heading of SEGs, or had a cell cut in two.
fn is_doubted(description: &faceplate_glass::Description) -> bool {
    let warnings = description.warnings().concat();
    ["only the glass's pins", "more cells than", "under no common"]
        .iter()
        .any(|doubt| warnings.contains(doubt))
}

#[test]
fn a_spelling_gives_its_map_or_says_that_it_may_not() {
    let mut refused = 0;
    for seed in 0..2000 {
        let rng = &mut Rng::with_seed(seed);
        let (layout, glass) = random_glass(rng);
        let (table, is_sure) = spell(&glass, rng);
        match parse(&layout, &table) {
            Ok(description) if !is_sure && is_doubted(&description) => refused += 1,
            Ok(description) => {
                assert_eq!(map(&description), expected(&glass), "seed {seed}:\n{table}\n")
            }
            Err(error) if is_sure => panic!("seed {seed}:\n{table}\n{error}"),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 0, "no spelling lost anything");
}

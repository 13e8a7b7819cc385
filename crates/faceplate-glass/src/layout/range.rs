//! Runs of names, such as `1 to 8`, `V12 to V1` and `L1A to L1G`.

/// More than any glass has of anything.
const LONGEST_RUN: u32 = 20_000;
const LONGEST_TEXT: usize = 200;

/// The names that `text` stands for: itself, unless it is a run.
pub(crate) fn expand(text: &str) -> Vec<String> {
    run(text).unwrap_or_else(|| vec![text.into()])
}

fn run(text: &str) -> Option<Vec<String>> {
    let (first, last) = text.split_once(" to ").filter(|_| text.len() <= LONGEST_TEXT)?;
    let (first, last) = (tokens(first.trim()), tokens(last.trim()));
    let mut differing = (0..first.len()).filter(|&at| Some(&first[at]) != last.get(at));
    let at = match (differing.next(), differing.next()) {
        _ if first.len() != last.len() => return None,
        (None, _) => return Some(vec![first.concat()]),
        (Some(at), None) => at,
        _ => return None,
    };
    let (from, to) = (first[at], last[at]);
    let steps: Vec<String> = match (from.parse(), to.parse(), from.as_bytes(), to.as_bytes()) {
        (Ok(start), Ok(end), ..) => {
            let width = from.len().min(to.len());
            between(start, end)?.map(|number| format!("{number:0width$}")).collect()
        }
        (.., &[start @ b'A'..=b'Z'], &[end @ b'A'..=b'Z'])
        | (.., &[start @ b'a'..=b'z'], &[end @ b'a'..=b'z']) => between(start.into(), end.into())?
            .filter_map(char::from_u32)
            .map(String::from)
            .collect(),
        _ => return None,
    };
    let (before, after) = (first[..at].concat(), first[at + 1..].concat());
    Some(steps.iter().map(|step| format!("{before}{step}{after}")).collect())
}

fn between(start: u32, end: u32) -> Option<impl Iterator<Item = u32>> {
    let length = Some(start.abs_diff(end)).filter(|&length| length < LONGEST_RUN)?;
    Some((0..=length).map(move |step| if start < end { start + step } else { start - step }))
}

/// Each number, and each other character.
fn tokens(mut name: &str) -> Vec<&str> {
    let next = || {
        let digits = name.bytes().take_while(u8::is_ascii_digit).count();
        let token;
        (token, name) = name.split_at(digits.max(name.chars().next()?.len_utf8()));
        Some(token)
    };
    std::iter::from_fn(next).collect()
}

//! Labels that a spreadsheet has taken for something else.

/// What a spreadsheet has made of a label, if it looks like that.
pub(crate) fn spreadsheet_damage(text: &str) -> Option<String> {
    const MONTHS: [&str; 12] =
        ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
    let text = Some(text).filter(|text| text.len() < 32)?.to_uppercase();
    let mut shape: Vec<char> =
        text.chars().map(|c| if c.is_ascii_digit() { '9' } else { c }).collect();
    shape.dedup_by(|next, last| (*next, *last) == ('9', '9'));
    let shape: String = shape.into_iter().filter(|c| !c.is_whitespace()).collect();
    let is_date = |month| [format!("9-{month}"), format!("{month}-9")].contains(&shape);
    let what = match shape.as_str() {
        "9.9E+9" | "9,9E+9" | "9E+9" => "a number, as it does with 1E1",
        "9:9" | "9:9:9" | "9:9AM" | "9:9PM" | "9:9:9AM" | "9:9:9PM" => "a time, as it does with 1A",
        "9/9/9" | "9-9-9" | "9.9.9" => "a date, as it does with 1-2",
        "#NAME?" | "#REF!" | "#VALUE!" => "a formula, as it does with +A",
        _ if MONTHS.iter().any(is_date) => "a date, as it does with 1-2",
        _ => return None,
    };
    Some(format!(
        "a spreadsheet seems to have turned a label into {what}; format the cells as text and type it again"
    ))
}

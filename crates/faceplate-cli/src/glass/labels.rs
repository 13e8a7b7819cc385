//! Labels as they are printed.

use faceplate::segment::Bit;

/// Quotes and backslashes are labels too, so only what would not print is escaped.
pub(super) fn on_one_line(label: &str) -> String {
    let printed = label.chars().map(|c| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    });
    printed.collect()
}

/// The labels on a bit, such as `1A+1D`, from `command::labels` or `command::spellings`.
pub(crate) fn labels_on(bit: Bit, labels: &[(Bit, &str)]) -> Option<String> {
    let first =
        labels.partition_point(|(other, _)| (other.seg(), other.com()) < (bit.seg(), bit.com()));
    let on = labels[first..].iter().take_while(|(other, _)| *other == bit);
    let on: Vec<String> = on.map(|(_, label)| on_one_line(label)).collect();
    (!on.is_empty()).then(|| on.join("+"))
}

//! The rules that a capture broke.

use std::collections::HashMap;
use std::io;
use std::time::Duration;

use super::output::{Output, Time};

struct BrokenRule {
    count: u64,
    first: Time,
    example: String,
}

/// By their words without the figures.
#[derive(Default)]
pub(super) struct BrokenRules(HashMap<String, BrokenRule>);

/// What the complaints of one rule have in common.
fn rule(message: &str) -> String {
    let is_figure = |word: &&str| {
        word.contains(|c: char| c.is_ascii_digit())
            || (word.len() == 2 && word.bytes().all(|byte| matches!(byte, b'A'..=b'F')))
    };
    message.split(' ').filter(|word| !is_figure(word)).collect()
}

impl BrokenRules {
    pub(super) fn add(&mut self, now: Time, message: &str) {
        let first = || BrokenRule { count: 0, first: now, example: message.into() };
        self.0.entry(rule(message)).or_insert_with(first).count += 1;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn print(&self, resolution: Duration, output: &mut Output) -> io::Result<()> {
        let mut broken: Vec<&BrokenRule> = self.0.values().collect();
        broken.sort_by_key(|rule| (rule.first.0, &rule.example));
        let (verdict, end) =
            if broken.is_empty() { ("No rule was broken", '.') } else { ("Broken rules", ':') };
        output.line(format_args!(
            "{verdict}, as far as samples {resolution:?} apart can show{end}"
        ))?;
        for BrokenRule { count, first, example } in broken {
            output.line(format_args!("  {count} time(s), first at {first}: {example}"))?;
        }
        Ok(())
    }
}

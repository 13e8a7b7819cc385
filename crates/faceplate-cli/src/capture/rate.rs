//! Sample rates, as files and users write them, and as the times in a capture betray them.

use std::str::FromStr;

use crate::quoted;

/// Samples a second.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rate(pub(super) f64);

impl Rate {
    pub(crate) fn period_ns(self) -> f64 {
        1e9 / self.0
    }

    /// The slowest of the usual rates that could have given these times.
    pub(crate) fn of(times_ns: impl Iterator<Item = u64> + Clone) -> Option<Self> {
        const STEPS: [f64; 16] =
            [1.0, 1.2, 1.25, 1.5, 1.5625, 1.6, 2.0, 2.4, 2.5, 3.0, 3.125, 4.0, 4.8, 5.0, 6.25, 8.0];
        let rates = (4..9).flat_map(|power| STEPS.map(|step| Self(step * 10f64.powi(power))));
        // Times are rounded to a nanosecond, so steps of only a few of them say nothing.
        rates.take_while(|rate| rate.period_ns() >= 2.0).find(|rate| {
            let (period, slack) =
                (rate.period_ns(), if rate.period_ns().fract() == 0.0 { 0.0 } else { 1.0 });
            // The first sample is where the capture was cut, and no edge.
            times_ns.clone().zip(times_ns.clone().skip(1)).skip(1).all(|(before, after)| {
                let gap = (after - before) as f64;
                (gap - (gap / period).round() * period).abs() <= slack
            })
        })
    }
}

impl FromStr for Rate {
    type Err = String;

    /// Reads `24 MHz`, `200k` or `1e6`.
    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_ascii_lowercase();
        let number = lower.trim_end_matches("hz").trim_end_matches("s/s");
        let mut scales = [('k', 1e3), ('m', 1e6), ('g', 1e9)].into_iter();
        let scaled = scales.find_map(|(prefix, scale)| Some((number.strip_suffix(prefix)?, scale)));
        let (number, scale) = scaled.unwrap_or((number, 1.0));
        let rate = number.trim().parse::<f64>().map(|number| number * scale).ok();
        let rate = rate.filter(|rate| (1.0..=1e12).contains(rate));
        rate.map(Self).ok_or_else(|| format!("{} is not a sample rate such as 24MHz", quoted(text)))
    }
}

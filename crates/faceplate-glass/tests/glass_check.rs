//! The texts that the manual has its reader print on the real glass.

use std::collections::HashSet;

use faceplate::fonts::strokes::{FOURTEEN, SEVEN, SIXTEEN};

/// If no two strokes are lit by the same of these characters, any wrong lettering shows.
#[test]
fn the_check_of_the_lettering_tells_every_stroke_from_every_other() {
    for (alphabet, strokes, text) in
        [(&SEVEN[..], 7, "2347"), (&FOURTEEN, 14, "EJNSVY"), (&SIXTEEN, 16, "EJNSVY[")]
    {
        let lit = |c: char| alphabet.iter().find(|entry| entry.0 == c).unwrap().1;
        let lit_in = |stroke: usize| text.chars().map(|c| lit(c) >> stroke & 1).collect();
        let patterns: HashSet<Vec<u32>> = (0..strokes).map(lit_in).collect();
        assert_eq!(patterns.len(), strokes, "{text}");
    }
}

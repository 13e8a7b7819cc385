use std::cell::Cell;

use embedded_graphics::mono_font::ascii::FONT_5X8;
use embedded_graphics::prelude::*;
use faceplate::Wake;
use faceplate::surface::{Area, PixelSurface};
use faceplate::text::Font;
use faceplate::widgets::{Align, Label, Marquee};

use crate::support::{Canvas, on_cells};

/// Each frame that the marquee asks for, with its time from `start`.
fn frames(mut marquee: Marquee<&str>, start: u32, count: usize) -> Vec<(u32, String)> {
    let (mut elapsed, mut frames) = (0u32, Vec::<(u32, String)>::new());
    while frames.len() < count {
        let mut wake = Wake::NEVER;
        let text = on_cells::<4, 1, _>(|surface, area| {
            wake = marquee.draw(surface, area, start.wrapping_add(elapsed)).unwrap()
        })
        .remove(0);
        if frames.last().is_none_or(|last| last.1 != text) {
            frames.push((elapsed, text));
        }
        elapsed += wake.ms().unwrap();
    }
    frames
}

fn timed(text: &str) -> Marquee<&str> {
    Marquee::new(text).with_pause_ms(1000).with_ms_per_cell(100)
}

#[test]
fn a_loop_pauses_at_both_ends_and_comes_round_even_as_the_clock_wraps() {
    let texts =
        ["abcd", "bcde", "cdef", "def ", "ef  ", "f   ", "   a", "  ab", " abc", "abcd", "bcde"];
    let times = [0, 1100, 1200, 2300, 2400, 2500, 2600, 2700, 2800, 2900, 4000];
    for start in [0, u32::MAX - 1150] {
        assert_eq!(
            frames(timed("abcdef"), start, 11),
            Vec::from_iter(times.into_iter().zip(texts.map(String::from)))
        );
    }
}

#[test]
fn a_bounce_comes_back_by_whole_characters() {
    let texts: Vec<String> =
        frames(timed("u\u{308}🇵🇱cdef").bouncing(), 0, 6).into_iter().map(|frame| frame.1).collect();
    assert_eq!(texts, ["ü?cd", "?cde", "cdef", "?cde", "ü?cd", "?cde"]);
}

#[test]
fn text_that_fits_stands_still_and_lets_the_firmware_sleep() {
    let shown = on_cells::<4, 1, _>(|surface, area| {
        assert_eq!(timed("abcd").draw(surface, area, 9999), Ok(Wake::NEVER))
    });
    assert_eq!(shown, ["abcd"]);
}

#[test]
fn only_a_different_text_restarts_it() {
    let mut marquee = Marquee::new(String::from("abcdefgh")).with_pause_ms(0).with_ms_per_cell(100);
    let mut at = |text: &str, now| {
        marquee.set_text(text.into());
        on_cells::<4, 1, _>(|surface, area| marquee.draw(surface, area, now)).remove(0)
    };
    assert_eq!(
        [at("abcdefgh", 0), at("abcdefgh", 200), at("abcdefgX", 300), at("abcdefgX", 400)],
        ["abcd", "cdef", "abcd", "bcde"]
    );
}

#[test]
fn on_pixels_it_moves_by_pixels_at_a_speed_that_no_frame_rate_changes() {
    let after = |frame_ms: usize, until: u32| {
        let (mut canvas, mut marquee) = (
            Canvas::new(40, 8, false),
            Marquee::new("The Long Way Home").with_pause_ms(300).with_ms_per_cell(60),
        );
        for now in (0..=until).step_by(frame_ms) {
            marquee
                .draw(&mut PixelSurface::new(&mut canvas, FONT_5X8), Area::new(0, 0, 40, 1), now)
                .unwrap();
        }
        canvas.picture()
    };
    assert_eq!(after(10, 330).cropped(0, 0, 37, 8), after(10, 0).cropped(3, 0, 37, 8));
    assert!([7, 60, 420].iter().all(|&frame_ms| after(frame_ms, 4200) == after(1, 4200)));
}

#[test]
fn a_frame_looks_up_as_few_glyphs_in_a_long_text_as_in_a_short_one() {
    struct Counting(Cell<usize>);
    impl Font for Counting {
        fn height(&self) -> u8 {
            8
        }
        fn baseline(&self) -> u8 {
            6
        }
        fn advance(&self, _: char) -> Option<u8> {
            self.0.set(self.0.get() + 1);
            Some(5)
        }
        fn draw(&self, _: char, _: &mut dyn FnMut(Point)) {}
    }
    let most_in_a_frame = [30, 300, 3000].map(|length| {
        let (text, font, mut canvas) =
            ("x".repeat(length), Counting(Cell::new(0)), Canvas::new(80, 8, false));
        let mut marquee =
            Marquee::new(text.as_str()).bouncing().with_pause_ms(0).with_ms_per_cell(6);
        let frame = |now| {
            marquee
                .draw(&mut PixelSurface::new(&mut canvas, &font), Area::new(0, 0, 80, 1), now)
                .unwrap();
            font.0.take()
        };
        // Long enough to reach the far end and turn round.
        (0..6 * length as u32).map(frame).max().unwrap()
    });
    assert_eq!(most_in_a_frame, [most_in_a_frame[0]; 3]);
}

#[test]
fn padding_does_not_scroll() {
    for padded in [format!("{:64}", "abcdef"), format!("{:^5000}", "abcdef\r"), "abcdef\0\0".into()]
    {
        assert_eq!(frames(timed(&padded), 0, 12), frames(timed("abcdef"), 0, 12));
    }
    let still = |text: &str| {
        on_cells::<4, 1, _>(|surface, area| {
            assert_eq!(timed(text).draw(surface, area, 0), Ok(Wake::NEVER))
        })
        .remove(0)
    };
    assert_eq!(
        [still(&format!("{:64}", "ab")), still(" ab"), still("      ")],
        ["ab  ", " ab ", "    "]
    );
    let label = Label::new("ab      ").aligned(Align::Right);
    assert_eq!(on_cells::<4, 1, _>(|surface, area| label.draw(surface, area)), ["  ab"]);
}

#[test]
fn text_that_arrives_in_pieces_scrolls_meanwhile() {
    let (whole, mut marquee) =
        ("Now playing: Night Drive and The Long Way Home", Marquee::new(String::new()));
    let mut shown = Vec::from_iter((0..7000).step_by(50).map(|now| {
        marquee.update_text(format!("{:64}", &whole[..whole.len().min(now as usize / 400 * 4)]));
        on_cells::<8, 1, _>(|surface, area| marquee.draw(surface, area, now)).remove(0)
    }));
    shown.dedup();
    // Eight characters fit, so it starts with the third piece, pauses, and then never stops or jumps.
    assert_eq!(shown[2..], Vec::from_iter((0..=17).map(|start| &whole[start..start + 8])));
}

#[test]
fn an_update_keeps_the_character_and_not_the_byte() {
    let after = |text: &'static str| {
        let mut marquee = timed("abcdefghij");
        let mut at = |now, text| {
            marquee.update_text(text);
            on_cells::<4, 1, _>(|surface, area| marquee.draw(surface, area, now)).remove(0)
        };
        at(0, "abcdefghij");
        assert_eq!(at(1300, "abcdefghij"), "defg");
        at(1300, text)
    };
    assert_eq!(
        [after("äo\u{308}üdEfghij"), after("  cDefghij"), after("xyz"), after("xy      ")],
        ["dEfg", "Defg", "xyz ", "xy  "]
    );
}

#[test]
fn a_text_that_grows_during_the_gap_comes_round_as_it_would_have() {
    let mut marquee = timed("abcdef");
    let shown = Vec::from_iter((0..=2900).step_by(100).map(|now| {
        marquee.update_text(if now < 2700 { "abcdef" } else { "abcdefghijklm" });
        on_cells::<4, 1, _>(|surface, area| marquee.draw(surface, area, now)).remove(0)
    }));
    assert_eq!(shown[25..], ["f   ", "   a", "  ab", " abc", "abcd"]);
}

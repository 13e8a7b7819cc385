//! The tours of the car stereo and the phone on every chip. Set `UPDATE_SNAPSHOTS=1` to write the snapshots anew, and
//! look at them with the `gallery` example before you commit.

use clap::ValueEnum;
use faceplate::embedded_graphics::prelude::*;
use faceplate::segment::{Glass, Shape};
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::panel::Panel;
use faceplate_examples::rig::Rig;
use faceplate_examples::tour::{self, Moment};
use faceplate_examples::{head_unit, phone_tour, radio};
use faceplate_sim::Picture;

/// The bits of a segment chip, drawn as the glass would show them.
fn on_glass(glass: &Glass<'_>, bits: &Picture) -> Picture {
    let mut lit = std::collections::HashSet::new();
    glass.for_each_segment(|segment| {
        let area = segment.area();
        let place = |(x, y): (u8, u8)| {
            area.top_left
                + Size::new(
                    (area.size.width - 1) * u32::from(x) / 100,
                    (area.size.height - 1) * u32::from(y) / 100,
                )
        };
        if bits.is_lit(usize::from(segment.bit().seg()) - 1, usize::from(segment.bit().com()) - 1) {
            match segment.shape() {
                Shape::Stroke(from, to) => lit.extend(
                    faceplate::embedded_graphics::primitives::Line::new(place(from), place(to))
                        .points(),
                ),
                Shape::Block => lit.extend(area.points()),
                _ => lit.extend([segment.anchor()]),
            }
        }
    });
    Picture::from_fn(glass.size().width as usize, glass.size().height as usize, |x, y| {
        lit.contains(&Point::new(x as i32, y as i32))
    })
}

fn screen(chip: ChipName, name: &str, picture: Picture) -> String {
    let picture = match chip {
        ChipName::Ml9477 => on_glass(&radio::GLASS, &picture),
        ChipName::Ml9489 | ChipName::Ml9489I2c => on_glass(&head_unit::GLASS, &picture),
        _ => picture,
    };
    format!("{name}\n{picture}\n")
}

/// Every screen of the stereo's tour. The rig fails at any complaint of the model.
fn screens(chip: ChipName) -> String {
    let mut text = String::new();
    tour::play(&mut Rig::new(chip).unwrap(), |rig, moment| {
        if let Moment::Screen(name) = moment {
            text += &screen(chip, name, rig.probe.picture());
        }
        Ok(true)
    })
    .unwrap();
    text
}

fn phone_screens(chip: ChipName) -> String {
    let mut text = String::new();
    let look = |panel: &Panel, name| text += &screen(chip, name, panel.probe.picture());
    phone_tour::play(&mut Panel::new(chip).unwrap(), look).unwrap();
    text
}

#[test]
fn each_family_shows_its_snapshots() {
    use ChipName::*;
    for chip in [Ml9090a02, Ml9092_01, Ml9489, Ml9477, Ml9040] {
        for (prefix, shown) in [("", screens(chip)), ("phone-", phone_screens(chip))] {
            let path = format!("{}/tests/snapshots/{prefix}{chip}.txt", env!("CARGO_MANIFEST_DIR"));
            if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
                std::fs::write(&path, &shown).unwrap();
            }
            let expected = std::fs::read_to_string(path).unwrap();
            for (shown, expected) in shown.split("\n\n").zip(expected.split("\n\n")) {
                assert!(shown == expected, "{chip} shows {shown}\nand not {expected}");
            }
            assert_eq!(shown.len(), expected.len());
        }
    }
}

#[test]
fn the_tour_runs_on_every_chip_and_every_screen_differs_from_the_last() {
    for &chip in ChipName::value_variants() {
        let text = screens(chip);
        let pictures: Vec<&str> =
            text.split("\n\n").filter_map(|screen| Some(screen.split_once('\n')?.1)).collect();
        assert!(
            pictures.len() >= 30
                && pictures.windows(2).all(|pair| pair[0] != pair[1] && pair[0].contains('#')),
            "{chip}"
        );
    }
}

#[test]
fn both_buses_of_the_ml9489_show_the_same() {
    assert!(screens(ChipName::Ml9489) == screens(ChipName::Ml9489I2c));
    assert!(phone_screens(ChipName::Ml9489) == phone_screens(ChipName::Ml9489I2c));
}

//! A scene for each widget. The manual quotes its code.

use std::convert::Infallible;

use faceplate::fonts::icons;
use faceplate::input::Command;
use faceplate::surface::Area;
use faceplate::text::TextBuffer;
use faceplate::widgets::*;

use super::AnySurface;
use super::items::{Entry, SETTINGS};

type Scene = fn(AnySurface<'_>, Area) -> Result<(), Infallible>;

pub(super) const SCENES: &[(&str, Scene)] = &[
    ("label", |surface, area| {
        Label::new("Slow Train to the Coast").with_icon(&icons::NOTE).draw(surface, area.row(0))
    }),
    ("row", |surface, area| Row::new(Label::new("FM"), "98.5").draw(surface, area.row(0))),
    ("marquee", |surface, area| {
        let mut title = Marquee::new("Slow Train to the Coast");
        // It has just begun to scroll.
        for now in (0..=2200).step_by(20) {
            title.draw(surface, area.row(0), now)?;
        }
        Ok(())
    }),
    ("text-box", |surface, area| {
        TextBox::new("The road is closed at the bridge.").draw(surface, area, 0).map(drop)
    }),
    ("menu", |surface, area| {
        const ITEMS: &[Entry] = &[
            Entry::number("Bass", |s| &mut s.bass, &Scale::new(-7..=7).signed()),
            Entry::toggle("Loud", |s| &mut s.loud),
            Entry::choice("Band", |s| &mut s.band),
        ];
        let mut settings = SETTINGS;
        Menu::new(ITEMS).draw(surface, area, &mut settings, 0).map(drop)
    }),
    ("stacked", |surface, area| {
        const ITEMS: &[Entry] =
            &[Entry::choice("Band", |s| &mut s.band), Entry::toggle("Loud", |s| &mut s.loud)];
        let mut settings = SETTINGS;
        Menu::new(ITEMS).stacked().draw(surface, area, &mut settings, 0).map(drop)
    }),
    ("browser", |surface, area| {
        let mut browser = Browser::new();
        browser.handle(Command::NEXT, &mut Stick, 0);
        browser.draw(surface, area, &mut Stick, 0).map(drop)
    }),
    ("popup", |surface, area| {
        let mut popup = Popup::new(1500);
        popup.show("Saved", 0);
        popup.draw(surface, area, 0).map(drop)
    }),
    ("level-bar", |surface, area| LevelBar::new(19, 30).draw(surface, area.row(0))),
    ("balance-bar", |surface, area| BalanceBar::new(-5, 9).draw(surface, area.row(0))),
    ("spectrum", |surface, area| {
        let mut spectrum = Spectrum::new();
        spectrum.set_levels([200, 255, 230, 160, 200, 130, 90, 60], 0);
        spectrum.set_levels([90, 255, 160, 160, 60, 130, 30, 60], 100);
        spectrum.draw(surface, area, 100).map(drop)
    }),
];

/// Two folders and a file.
struct Stick;

impl Folders for Stick {
    fn len(&mut self, _: &[usize]) -> usize {
        3
    }

    fn node<'a>(&'a mut self, _: &[usize], index: usize, _: &'a mut TextBuffer) -> Node<'a> {
        match index {
            0 => Node::folder("Blues").with_icon(&icons::FOLDER),
            1 => Node::folder("Jazz").with_icon(&icons::FOLDER),
            _ => Node::file("Intro").with_icon(&icons::NOTE),
        }
    }
}

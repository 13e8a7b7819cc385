//! Lists and folders that know their current entry.

use faceplate::input::Command::*;
use faceplate::text::TextBuffer;
use faceplate::widgets::{Browser, Folders, Item, List, Menu, MenuEvent, Node, Place};

use crate::support::{Bench, art, on_cells, turn};

type Playing = Option<usize>;

const STATIONS: List<Playing, usize> = List::new(
    |_| 60,
    |_, index, text| text.push("FM ").number(index as i32).as_str(),
    |index| index,
)
.with_current(|playing| *playing);
const ITEMS: &[Item<Playing, usize>] = &[Item::list("Stations", &STATIONS)];

#[test]
fn a_list_opens_on_its_current_entry_and_marks_it() {
    let mut bench = Bench::new(Menu::new(ITEMS));
    assert_eq!(bench.send(&[Select, turn(40), Select]), [MenuEvent::Action(40)]);
    bench.settings = Some(40);
    bench.send(&[Back, Select]);
    assert_eq!(bench.menu.place().focus(), 40);
    assert_eq!(bench.strokes(8), "FM 40  *");
    bench.send(&[turn(1)]);
    assert_eq!(bench.cells::<8, 2>(), [" FM 40 #", ">FM 41  "]);
    bench.send(&[turn(-1)]);
    let tick = art(&[".......", ".....#.", "....##.", ".#.##..", ".###...", "..#....", "......."]);
    assert_eq!(bench.pixels(40, 8).cropped(33, 0, 7, 7), tick);
}

#[test]
fn every_way_into_a_list_leads_there_but_a_stored_place() {
    let mut bench = Bench::with(Menu::new(ITEMS), Some(7));
    bench.go_to(&["Stations"]);
    assert_eq!(bench.menu.place().focus(), 7);
    bench.menu.go_to(&Place::new(&[0], 0).unwrap(), &mut bench.settings, 0);
    assert_eq!(bench.strokes(8), "FM 0    ");

    let mut bench = Bench::with(Menu::from_list(&STATIONS), Some(7));
    assert_eq!(bench.menu.position(&bench.settings), Some((7, 60)));
    assert_eq!(bench.send(&[turn(2), Select]), [MenuEvent::Action(9)]);
    for (playing, shown) in
        [(Some(30), "FM 30  *"), (None, "FM 0    "), (Some(usize::MAX), "FM 59   ")]
    {
        bench.settings = playing;
        bench.menu.open(bench.now);
        assert_eq!(bench.strokes(8), shown);
    }
}

/// Three discs of twelve tracks, of which the last has one playing.
struct Changer;

impl Folders for Changer {
    fn len(&mut self, path: &[usize]) -> usize {
        if path.is_empty() { 3 } else { 12 }
    }

    fn node<'a>(&'a mut self, path: &[usize], index: usize, text: &'a mut TextBuffer) -> Node<'a> {
        let name = text.number(index as i32).as_str();
        if path.is_empty() { Node::folder(name) } else { Node::file(name) }
    }

    fn current(&mut self, path: &[usize]) -> Option<usize> {
        (path == [2]).then_some(8)
    }
}

#[test]
fn a_folder_opens_on_its_current_entry() {
    let mut browser = Browser::new();
    let after = |browser: &mut Browser, commands: &[_]| {
        commands.iter().for_each(|&command| _ = browser.handle(command, &mut Changer, 0));
        on_cells::<4, 1, _>(|surface, area| browser.draw(surface, area, &mut Changer, 0)).remove(0)
    };
    assert_eq!(after(&mut browser, &[turn(1), Select]), "0   ");
    assert_eq!(after(&mut browser, &[Back, turn(1), Select]), "8  #");
    assert_eq!(after(&mut browser, &[turn(2)]), "10  ");
    browser.open(0);
    assert_eq!(after(&mut browser, &[]), "8  #");
}

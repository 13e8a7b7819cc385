use faceplate::fonts::icons;
use faceplate::input::{Command, Command::*};
use faceplate::text::TextBuffer;
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Browser, Folders, MenuEvent, Node, Place};

use crate::support::{on_cells, on_strokes, turn};

/// A file system that borrows its names and reads each into a buffer of its own. Every folder has
/// `size` entries, of which those with even indices are folders.
struct Disk<'a> {
    names: &'a [&'a str],
    size: usize,
    framed: bool,
    buffer: String,
    reads: usize,
}

impl Folders for Disk<'_> {
    fn len(&mut self, _: &[usize]) -> usize {
        self.size
    }

    fn node<'a>(&'a mut self, path: &[usize], index: usize, _: &'a mut TextBuffer) -> Node<'a> {
        assert!(index < self.size);
        (self.buffer, self.reads) = (format!("{}{index}", self.names[path.len()]), self.reads + 1);
        match index % 2 {
            0 => Node::folder(&self.buffer),
            _ => Node::file(&self.buffer).with_icon(&icons::NOTE),
        }
    }

    fn title<'a>(&'a mut self, path: &[usize], text: &'a mut TextBuffer) -> Option<&'a str> {
        self.framed.then(|| text.push("Level ").number(path.len() as i32).as_str())
    }

    fn back_row(&self) -> Option<&str> {
        self.framed.then_some("Up")
    }
}

fn disk<'a>(names: &'a [&'a str], size: usize) -> Disk<'a> {
    Disk { names, size, framed: false, buffer: String::new(), reads: 0 }
}

fn send(
    browser: &mut Browser<2>,
    disk: &mut Disk<'_>,
    commands: &[Command],
) -> Vec<MenuEvent<usize>> {
    commands.iter().filter_map(|&command| browser.handle(command, disk, 0)).collect()
}

fn screen(browser: &mut Browser<2>, disk: &mut Disk<'_>) -> Vec<String> {
    on_cells::<10, 2, _>(|surface, area| browser.draw(surface, area, disk, 0))
}

#[test]
fn it_goes_in_and_out_and_keeps_the_place_at_each_level() {
    let (mut browser, mut disk) = (Browser::with_depth(), disk(&["a", "b", "c"], 10_000));
    send(&mut browser, &mut disk, &[turn(4)]);
    let top = screen(&mut browser, &mut disk);
    assert_eq!((&top[..], disk.reads), (&[" #a3      ".into(), ">a4      →".into()][..], 2));
    send(&mut browser, &mut disk, &[Select, turn(2)]);
    let middle = screen(&mut browser, &mut disk);
    assert_eq!(
        send(&mut browser, &mut disk, &[Select, Select, turn(1), Select]),
        [TooDeep, Action(1)]
    );
    assert_eq!(browser.place().path(), [4, 2]);
    assert_eq!(
        on_strokes(8, |surface, area| browser.draw(surface, area, &mut disk, 0)),
        "*C1     "
    );
    for expected in [middle, top] {
        send(&mut browser, &mut disk, &[Back]);
        assert_eq!(screen(&mut browser, &mut disk), expected);
    }
    assert_eq!(send(&mut browser, &mut disk, &[Back]), [Closed]);
}

#[test]
fn a_title_and_a_back_row_come_from_the_folders_and_an_empty_one_can_be_left() {
    let (mut browser, mut disk) =
        (Browser::with_depth(), Disk { framed: true, ..disk(&["a", "b"], 3) });
    send(&mut browser, &mut disk, &[Select]);
    assert_eq!(screen(&mut browser, &mut disk), ["Level 1 --", ">b0      →"]);
    disk.size = 0;
    assert_eq!(screen(&mut browser, &mut disk), ["Level 1 --", ">#Up      "]);
    assert_eq!(send(&mut browser, &mut disk, &[turn(1), Select, Select]), [Closed]);
}

#[test]
fn a_place_is_followed_as_far_as_there_are_folders() {
    let (mut browser, mut disk) =
        (Browser::<2>::with_depth().with_timeout_ms(100), disk(&["a", "b", "c"], 5));
    for (path, reached) in [(&[2, 4][..], &[2, 4][..]), (&[2, 3], &[2]), (&[8, 0], &[])] {
        browser.go_to(&Place::new(path, 1).unwrap(), &mut disk, 0);
        assert_eq!(browser.place().path(), reached);
    }
    assert_eq!([99, 100, 101].map(|now| browser.tick(now)), [None, Some(Closed), None]);
}

#[test]
fn the_place_follows_a_folder_that_shrinks() {
    let (mut browser, mut disk) = (Browser::with_depth(), disk(&["a"], 10));
    assert_eq!(send(&mut browser, &mut disk, &[turn(9), Confirm]), []);
    disk.size = 3;
    screen(&mut browser, &mut disk);
    assert_eq!(browser.place().focus(), 2);
}

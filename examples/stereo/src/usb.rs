//! The folders of a made-up USB stick.

use core::ops::Range;

use faceplate::text::TextBuffer;
use faceplate::widgets::{Folders, Node};

use crate::player::{TRACKS, title};
use crate::state::State;

static TOP: [&str; 2] = ["Albums", "All tracks"];
static ALBUMS: [(&str, Range<usize>); 3] =
    [("Night Drive", 0..2), ("Wschód", 2..5), ("Καλοκαίρι", 5..8)];

/// It borrows the state, as a real one would borrow its file system.
pub(crate) struct Usb<'a>(pub(crate) &'a State);

/// The tracks in a folder.
pub(crate) fn tracks(path: &[usize]) -> Range<usize> {
    match *path {
        [0, album] => ALBUMS.get(album).map_or(0..0, |(_, tracks)| tracks.clone()),
        [1] => 0..TRACKS,
        _ => 0..0,
    }
}

impl Usb<'_> {
    /// The name of an entry that is a folder.
    fn folder(&self, path: &[usize], index: usize) -> Option<&'static str> {
        match path {
            [] => TOP.get(index).map(|name| self.0.language.word(name)),
            [0] => ALBUMS.get(index).map(|&(name, _)| name),
            _ => None,
        }
    }
}

impl Folders for Usb<'_> {
    fn len(&mut self, path: &[usize]) -> usize {
        match path {
            [] => TOP.len(),
            [0] => ALBUMS.len(),
            _ => tracks(path).len(),
        }
    }

    fn node<'a>(&'a mut self, path: &[usize], index: usize, text: &'a mut TextBuffer) -> Node<'a> {
        if let Some(name) = self.folder(path, index) {
            return Node::folder(name);
        }
        let track = tracks(path).start + index;
        Node::file(text.number(track as i32 + 1).push(" ").push(title(track)).as_str())
    }

    fn current(&mut self, path: &[usize]) -> Option<usize> {
        let (tracks, playing) = (tracks(path), self.0.player.track);
        tracks.contains(&playing).then(|| playing - tracks.start)
    }

    fn title<'a>(&'a mut self, path: &[usize], _: &'a mut TextBuffer) -> Option<&'a str> {
        path.split_last().map_or(Some("USB"), |(&index, above)| self.folder(above, index))
    }
}

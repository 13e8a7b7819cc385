//! Reads the files that `cost` takes: PBM images one after another, or lines of text.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use faceplate::text::first_character;
use faceplate_sim::Picture;

use crate::Result;

const LARGEST_FILE: u64 = 16 << 20;
const LARGEST_SIDE: usize = 2048;
const COLUMNS: usize = 16;

/// The frames of an animation.
#[derive(Debug, PartialEq)]
pub enum Animation {
    /// Images of one size.
    Pictures(Vec<Picture>),
    /// Screens of two lines of up to 16 characters.
    Screens(Vec<[String; 2]>),
}

impl Animation {
    /// Reads a file of up to 16 MiB: text if its name ends in `.txt`, and otherwise PBM.
    pub fn load(path: &Path) -> Result<Self> {
        let (name, mut bytes) = (path.display(), Vec::new());
        File::open(path)
            .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
            .map_err(|error| format!("{name}: {error}"))?;
        let parsed = if bytes.len() as u64 > LARGEST_FILE {
            Err(" the file is over the limit of 16 MiB".into())
        } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt")) {
            screens(&bytes).map(Self::Screens)
        } else {
            pictures(&bytes).map(Self::Pictures)
        };
        Ok(parsed.map_err(|cause| format!("{name}:{cause}"))?)
    }
}

fn screens(bytes: &[u8]) -> std::result::Result<Vec<[String; 2]>, String> {
    // A byte-order mark overrides the encoding.
    let text = encoding_rs::UTF_8.decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n");
    let lines: Vec<&str> = text.lines().collect();
    for (line, number) in lines.iter().zip(1..) {
        if line.contains(char::REPLACEMENT_CHARACTER) {
            return Err(format!("{number}: the text is not Unicode; save the file as UTF-8"));
        }
        let characters = std::iter::successors(first_character(line.trim_end()), |(_, rest)| {
            first_character(rest)
        });
        if characters.take(COLUMNS + 1).count() > COLUMNS {
            return Err(format!("{number}: the line is longer than {COLUMNS} characters"));
        }
    }
    match lines.as_chunks() {
        ([], _) => Err("1: a frame is two lines, and the file has no whole frame".into()),
        // An editor's empty line at the end.
        (frames, rest) if rest.iter().all(|line| line.trim().is_empty()) => {
            Ok(frames.iter().map(|frame| frame.map(|line| line.trim_end().to_owned())).collect())
        }
        _ => Err(format!("{}: a frame is two lines, and the last has only one", lines.len())),
    }
}

fn pictures(bytes: &[u8]) -> std::result::Result<Vec<Picture>, String> {
    let mut reader = Reader(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes));
    let mut frames: Vec<Picture> = Vec::new();
    while frames.is_empty() || !reader.skip_space().is_empty() {
        let failure = |cause| format!(" image {}: {cause}", frames.len() + 1);
        let frame = reader.picture().map_err(failure)?;
        let size = |picture: &Picture| format!("{} x {}", picture.width(), picture.height());
        if let Some(first) = frames.first().filter(|first| size(first) != size(&frame)) {
            return Err(failure(format!(
                "it is {}, but the first is {}",
                size(&frame),
                size(first)
            )));
        }
        frames.push(frame);
    }
    Ok(frames)
}

/// The `image` crate reads only the first picture of a PBM file.
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.iter().take_while(|&&byte| wanted(byte)).count());
        taken
    }

    /// Passes white space and comments, and returns what is left.
    fn skip_space(&mut self) -> &'a [u8] {
        self.0 = self.0.trim_ascii_start();
        while self.0.starts_with(b"#") {
            self.take_while(|byte| byte != b'\n' && byte != b'\r');
            self.0 = self.0.trim_ascii_start();
        }
        self.0
    }

    fn side(&mut self) -> std::result::Result<usize, String> {
        self.skip_space();
        let side =
            String::from_utf8_lossy(self.take_while(|byte| byte.is_ascii_digit())).parse().ok();
        side.filter(|side| (1..=LARGEST_SIDE).contains(side))
            .ok_or(format!("its width and height must be numbers from 1 to {LARGEST_SIDE}"))
    }

    fn picture(&mut self) -> std::result::Result<Picture, String> {
        let Some(([b'P', kind @ (b'1' | b'4')], rest)) = self.skip_space().split_first_chunk()
        else {
            return Err("it does not start with P1 or P4, as a PBM image does".into());
        };
        self.0 = rest;
        let (width, height) = (self.side()?, self.side()?);
        let short = || format!("it ends before its {width} x {height} dots do");
        if *kind == b'1' {
            let mut dot = || match self.skip_space() {
                [digit @ (b'0' | b'1'), rest @ ..] => {
                    self.0 = rest;
                    Ok(*digit == b'1')
                }
                [] => Err(short()),
                [other, ..] => {
                    Err(format!("it has {:?} where a 0 or a 1 should be", char::from(*other)))
                }
            };
            let dots =
                (0..width * height).map(|_| dot()).collect::<std::result::Result<Vec<_>, _>>()?;
            return Ok(Picture::from_fn(width, height, |x, y| dots[y * width + x]));
        }
        let stride = width.div_ceil(8);
        let body;
        (body, self.0) = self
            .0
            .get(1..)
            .and_then(|rest| rest.split_at_checked(stride * height))
            .ok_or_else(short)?;
        Ok(Picture::from_fn(width, height, |x, y| body[y * stride + x / 8] << (x % 8) & 0x80 != 0))
    }
}

//! The one place that turns a file into text, however it was saved.

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::WINDOWS_1252;

use crate::error::{Error, Problem};

/// The table of eight full ML9489s is under 100 KiB, even as UTF-16.
const LARGEST_FILE: usize = 1 << 20;

pub(crate) const NOT_UNICODE: &str =
    "the file is not Unicode, and was read as Windows-1252; save it as UTF-8";

/// Reads no more than it takes to know that a file is too large.
pub(crate) fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::in_file(path.display(), error))?;
    Ok(bytes)
}

/// A file's text, with every line ended by `\n`. Bytes that are not UTF-8 are read as Windows-1252.
pub(crate) struct Source<'a> {
    pub(crate) name: &'a str,
    pub(crate) text: String,
    /// Whether the file was UTF-8 or UTF-16 throughout.
    is_unicode: bool,
    line_starts: Vec<usize>,
}

impl<'a> Source<'a> {
    pub(crate) fn decode((name, bytes): (&'a str, &[u8])) -> Result<Self, Error> {
        if bytes.len() > LARGEST_FILE {
            return Err(Error::in_file(name, "the file is over the limit of 1 MiB"));
        }
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            String::from_utf16_lossy(
                &bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>(),
            )
        };
        // The log of a serial port may start with a lone zero, which is no UTF-16.
        let is_lone_zero = bytes.iter().filter(|&&byte| byte == 0).count() < bytes.len() / 16;
        let bytes = bytes.strip_prefix(&[0]).filter(|_| is_lone_zero).unwrap_or(bytes);
        let mut is_unicode = true;
        let text = match bytes {
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
                return Err(Error::in_file(
                    name,
                    "this is a workbook or an archive; save it as plain text or CSV",
                ));
            }
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(u16::from_be_bytes),
            _ => bytes.utf8_chunks().fold(String::new(), |text, chunk| {
                is_unicode &= chunk.invalid().is_empty();
                text + chunk.valid() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
            }),
        };
        Ok(Self { is_unicode, ..Self::new(name, &text) })
    }

    pub(crate) fn new(name: &'a str, text: &str) -> Self {
        // Old DOS tools end a file with Ctrl-Z.
        let text = text
            .trim_start_matches('\u{FEFF}')
            .trim_end_matches('\x1A')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let line_starts =
            std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { name, text, is_unicode: true, line_starts }
    }

    pub(crate) fn line_at(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// Whether a character of the file depends on its code page.
    pub(crate) fn is_guess(&self, c: char) -> bool {
        c == char::REPLACEMENT_CHARACTER || !(self.is_unicode || c.is_ascii())
    }

    pub(crate) fn is_guessed(&self, text: &str) -> bool {
        text.contains(|c| self.is_guess(c))
    }

    /// In a file that is not Unicode, the first line whose text depends on the code page.
    pub(crate) fn guessed_line(&self) -> Option<usize> {
        self.text.find(|c| self.is_guess(c)).map(|at| self.line_at(at))
    }

    pub(crate) fn line_of<T>(&self, value: &toml::Spanned<T>) -> usize {
        self.line_at(value.span().start)
    }

    pub(crate) fn problem(&self, line: usize, cause: impl Display) -> Problem {
        Problem::new(self.name, Some(line), cause)
    }

    pub(crate) fn problem_at<T>(&self, value: &toml::Spanned<T>, cause: impl Display) -> Problem {
        self.problem(self.line_of(value), cause)
    }
}

//! The one place that turns a file into text, however it was saved.

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::error::Error;

/// The table of eight full ML9489s is under 100 KiB, even as UTF-16.
const LARGEST_FILE: usize = 1 << 20;

/// Reads no more than it takes to know that a file is too large.
pub(crate) fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::in_file(path.display(), error))?;
    Ok(bytes)
}

/// A file's text, with every line ended by `\n`. What could not be decoded is `U+FFFD`.
pub(crate) struct Source<'a> {
    pub(crate) name: &'a str,
    pub(crate) text: String,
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
        let text = match bytes {
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
                return Err(Error::in_file(
                    name,
                    "this is a workbook or an archive; save it as plain text or CSV",
                ));
            }
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(u16::from_be_bytes),
            _ => String::from_utf8_lossy(bytes).into_owned(),
        };
        // Old DOS tools end a file with Ctrl-Z.
        let text = text
            .trim_start_matches('\u{FEFF}')
            .trim_end_matches('\x1A')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let line_starts =
            std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Ok(Self { name, text, line_starts })
    }

    pub(crate) fn line_at(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub(crate) fn error(&self, line: usize, cause: impl Display) -> Error {
        Error::in_file(self.name, cause).on_line(line)
    }

    pub(crate) fn error_at<T>(&self, value: &toml::Spanned<T>, cause: impl Display) -> Error {
        self.error(self.line_at(value.span().start), cause)
    }
}

//! A VCD is words with any white space between them.

use std::fmt::Display;
use std::io::BufRead;

use crate::capture::format::Flaw;

const LONGEST: usize = 1 << 20;
const TOO_LONG: &str = "a value, declaration or comment of a VCD may be 1 MiB";

pub(super) struct Words<R> {
    text: R,
    /// The last that was read, and its line.
    pub(super) word: Vec<u8>,
    line: u64,
    pub(super) bytes_read: u64,
}

impl<R: BufRead> Words<R> {
    pub(super) fn new(text: R) -> Self {
        Self { text, word: Vec::new(), line: 1, bytes_read: 0 }
    }

    /// Returns whether there was another.
    pub(super) fn advance(&mut self) -> Result<bool, Flaw> {
        self.word.clear();
        loop {
            let ahead = self.text.fill_buf()?;
            let is_space_before = |byte: &&u8| self.word.is_empty() && byte.is_ascii_whitespace();
            let (space, rest) = ahead.split_at(ahead.iter().take_while(is_space_before).count());
            let length = rest.iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
            self.line += space.iter().filter(|&&byte| byte == b'\n').count() as u64;
            self.word.extend(&rest[..length]);
            let (is_whole, used) = (ahead.is_empty() || length < rest.len(), space.len() + length);
            self.text.consume(used);
            self.bytes_read += used as u64;
            if self.word.len() > LONGEST {
                return Err(self.flaw(TOO_LONG));
            } else if is_whole {
                return Ok(!self.word.is_empty());
            }
        }
    }

    /// Goes on to a word that has to be there.
    pub(super) fn require(&mut self) -> Result<&[u8], Flaw> {
        if self.advance()? { Ok(&self.word) } else { Err(self.flaw("the VCD is cut short")) }
    }

    /// The words up to the next `$end`, with a space between them.
    pub(super) fn rest_of_command(&mut self) -> Result<String, Flaw> {
        let mut text = String::new();
        while self.require()? != b"$end" {
            text.extend([
                if text.is_empty() { "" } else { " " },
                &String::from_utf8_lossy(&self.word),
            ]);
            if text.len() > LONGEST {
                return Err(self.flaw(TOO_LONG));
            }
        }
        Ok(text)
    }

    pub(super) fn flaw(&self, cause: impl Display) -> Flaw {
        Flaw::on_line(self.line, cause)
    }

    /// Says that some text is not what has to stand here.
    pub(super) fn damage(&self, text: &[u8], expected: &str) -> Flaw {
        let text = crate::quoted(&String::from_utf8_lossy(text));
        self.flaw(format_args!("the VCD is damaged: {text} is not {expected}"))
    }
}

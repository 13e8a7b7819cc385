//! The command line of `decode`.

use std::path::PathBuf;

use clap::{ValueEnum, value_parser};
use faceplate_glass::{Chip, Description};

use super::setup::Bus;
use crate::Result;
use crate::capture::Rate;
use crate::chip_name::ChipName;
use crate::glass::Files;
use crate::inputs::{is_same_file, spare_from_stdout};

const EXAMPLES: &str = "\
Examples:
  faceplate decode --chip ml9040 --size 20x4 backpack.sr
  faceplate decode --chip ml9092-01 --channel CS=D0,CP=D1,DIO=D2 --gif menu.gif menu.vcd
  faceplate decode --chip ml9477 --changes radio.csv
  faceplate decode --chip ml9489 --glass radio.toml --instructions radio.sr";

const CHARACTERS: &str = "For the ml9040";
const SEGMENTS: &str = "For the ml9489 and ml9477";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A sigrok session (.sr), a VCD, or a CSV from Saleae Logic or PulseView
    pub(super) capture: PathBuf,
    /// The controller
    #[arg(long, ignore_case = true)]
    pub(super) chip: ChipName,
    /// The channel of a line, such as E=D3 or E=tb.lcd.enable [default: found by name or traffic]
    #[arg(long, value_name = "LINE=CHANNEL", value_delimiter = ',', value_parser = pair)]
    pub(super) channel: Vec<(String, String)>,
    /// The bus [default: the one with the chip's traffic]
    #[arg(long, ignore_case = true)]
    pub(super) bus: Option<Bus>,
    /// The rate at which the capture was taken, such as 24MHz [default: as the file says]
    #[arg(long, value_name = "RATE")]
    pub(super) sample_rate: Option<Rate>,
    /// Print only screens that stood for so long
    #[arg(long, value_name = "MS", default_value_t = 10)]
    pub(super) settle: u32,
    /// Print each instruction in words
    #[arg(long)]
    pub(super) instructions: bool,
    /// Write a picture of the last screen
    #[arg(long, value_name = "FILE.png")]
    pub(super) png: Option<PathBuf>,
    /// Write an animation of all screens
    #[arg(long, value_name = "FILE.gif")]
    pub(super) gif: Option<PathBuf>,

    /// The columns and rows [default: 16x2]
    #[arg(long, value_parser = size, help_heading = CHARACTERS)]
    pub(super) size: Option<(usize, usize)>,
    /// The character ROM [default: a01]
    #[arg(long, ignore_case = true, help_heading = CHARACTERS)]
    pub(super) rom: Option<Rom>,
    /// The I2C address of the backpack or module, such as 0x27 [default: the one that is started
    /// as a display]
    #[arg(long, value_parser = address, help_heading = CHARACTERS)]
    pub(super) address: Option<u8>,
    /// The PCF8574's outputs to RS, R/W, E, the backlight and DB4 to DB7, such as 01234567
    #[arg(long, value_parser = wiring, help_heading = CHARACTERS)]
    pub(super) wiring: Option<[u8; 8]>,
    /// The oscillator by which busy times are judged [default: 350, the fastest]
    #[arg(long, value_name = "KHZ", value_parser = value_parser!(u16).range(125..=350), help_heading = CHARACTERS)]
    pub(super) oscillator: Option<u16>,
    /// What the chip does with a write while it is busy [default: whichever makes more sense]
    #[arg(long, ignore_case = true, help_heading = CHARACTERS)]
    pub(super) while_busy: Option<WhileBusy>,

    /// Show the screens on this glass
    #[arg(long, value_name = "LAYOUT", help_heading = SEGMENTS)]
    glass: Option<PathBuf>,
    /// The glass's table [default: the layout's name with .csv]
    #[arg(long, requires = "glass", help_heading = SEGMENTS)]
    table: Option<PathBuf>,
    /// The commons of the duty [default: the glass's, or 4]
    #[arg(long, value_parser = value_parser!(u8).range(1..=4), conflicts_with = "glass", help_heading = SEGMENTS)]
    pub(super) commons: Option<u8>,
    /// Print the bits that changed from each screen to the next
    #[arg(long, help_heading = SEGMENTS)]
    pub(super) changes: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Rom {
    /// The ML9040's
    A01,
    /// The HD44780's Japanese one
    A00,
    /// The HD44780's European one
    A02,
    Cyrillic,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum WhileBusy {
    /// As the datasheet says
    Lose,
    /// As a faster module would
    Take,
}

fn pair(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (line, channel) =
        text.split_once('=').ok_or("write the chip's line and the channel, as E=D3")?;
    Ok((line.trim().into(), channel.trim().into()))
}

fn size(text: &str) -> std::result::Result<(usize, usize), &'static str> {
    let sides = text.split_once(['x', 'X', '×']);
    let sides = sides.and_then(|(columns, rows)| {
        Some((columns.trim().parse().ok()?, rows.trim().parse().ok()?))
    });
    sides
        .filter(|size| matches!(size, (1..=80, 1) | (1..=40, 2 | 4)))
        .ok_or("write it as 16x2: one row of up to 80 columns, or two or four of up to 40")
}

fn address(text: &str) -> std::result::Result<u8, &'static str> {
    let address = match text.to_ascii_lowercase().strip_prefix("0x") {
        Some(digits) => u8::from_str_radix(digits, 16),
        None => text.parse(),
    };
    address.ok().filter(|&address| address < 0x80).ok_or("an address has 7 bits, as in 0x27")
}

fn wiring(text: &str) -> std::result::Result<[u8; 8], &'static str> {
    let outputs: Vec<u8> =
        text.bytes().filter(|&byte| byte != b',').map(|digit| digit.wrapping_sub(b'0')).collect();
    let outputs = <[u8; 8]>::try_from(outputs).ok();
    outputs
        .filter(|outputs| (0..8).all(|output| outputs.contains(&output)))
        .ok_or("give each of the digits 0 to 7 once")
}

impl Arguments {
    /// Refuses output that would go to a file that is read, and two pictures of one name.
    pub(super) fn check_outputs(&self) -> Result {
        let glass = self.glass_files().map(|files| files.paths());
        let files = [
            ("the capture", Some(&self.capture)),
            ("the layout", glass.as_ref().map(|[layout, _]| layout)),
            ("the table", glass.as_ref().map(|[_, table]| table)),
            ("--png", self.png.as_ref()),
            ("--gif", self.gif.as_ref()),
        ];
        let files: Vec<_> = files.into_iter().filter_map(|(role, at)| Some((role, at?))).collect();
        let inputs = files.iter().filter(|file| !file.0.starts_with('-'));
        spare_from_stdout(&Vec::from_iter(inputs.map(|file| file.1.clone())))?;
        for (at, (flag, path)) in
            files.iter().enumerate().filter(|(_, file)| file.0.starts_with('-'))
        {
            if let Some((role, _)) = files[..at].iter().find(|(_, other)| is_same_file(path, other))
            {
                let path = path.display();
                return Err(
                    format!("{path}: {flag} would overwrite {role}; give another name").into()
                );
            }
        }
        Ok(())
    }

    /// Refuses flags that the chip has no use for.
    pub(super) fn check(&self) -> Result {
        let is_segment =
            matches!(self.chip, ChipName::Ml9477 | ChipName::Ml9489 | ChipName::Ml9489I2c);
        let is_character = self.chip == ChipName::Ml9040;
        let flags = [
            ("--size", self.size.is_some(), is_character),
            ("--rom", self.rom.is_some(), is_character),
            ("--address", self.address.is_some(), is_character),
            ("--wiring", self.wiring.is_some(), is_character),
            ("--oscillator", self.oscillator.is_some(), is_character),
            ("--while-busy", self.while_busy.is_some(), is_character),
            ("--glass", self.glass.is_some(), is_segment),
            ("--commons", self.commons.is_some(), is_segment),
            ("--changes", self.changes, is_segment),
            (
                "that --commons",
                self.commons.is_some_and(|commons| commons < 3),
                self.chip != ChipName::Ml9477,
            ),
            ("that --bus", true, self.bus.is_none_or(|bus| Bus::of(self.chip).contains(&bus))),
        ];
        match flags.iter().find(|&&(_, is_given, is_of_use)| is_given && !is_of_use) {
            Some((flag, ..)) => Err(format!("{flag} is not for the {}", self.chip).into()),
            None => Ok(()),
        }
    }

    fn glass_files(&self) -> Option<Files> {
        Some(Files { layout: self.glass.clone()?, table: self.table.clone() })
    }

    pub(super) fn load_glass(&self) -> Result<Option<Description>> {
        let Some(files) = self.glass_files() else { return Ok(None) };
        let (layout, description) = (&files.layout, files.load()?);
        match (description.chip(), self.chip) {
            (Chip::Ml9477, ChipName::Ml9477)
            | (Chip::Ml9489(_), ChipName::Ml9489 | ChipName::Ml9489I2c) => Ok(Some(description)),
            _ => {
                Err(format!("{}: this layout is not for the {}", layout.display(), self.chip)
                    .into())
            }
        }
    }
}

//! A model of any family, in the state in which a capture may find its chip.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use faceplate::segment::{Driver, chip};
use faceplate_sim::{BitmapModel, CharacterModel, CharacterRom, Fault, SegmentModel};

use super::job::Job;
use crate::chip_name::ChipName;
use crate::decode::arguments::Rom;
use crate::decode::setup::{Bus, Reading, Setup, Start};

/// What drivers of the ST7032 wait for, which is less than an ML9040 takes at its fastest.
const ST7032_WRITE: Duration = Duration::from_nanos(26_300);
const ST7032_CLEAR: Duration = Duration::from_micros(1080);

#[derive(Clone)]
pub(crate) enum Panel {
    Bitmap(BitmapModel),
    Segment(SegmentModel),
    Character(CharacterModel),
}

/// Does the same with the model of any family.
macro_rules! with_model {
    ($panel:expr, $model:ident => $work:expr) => {
        match $panel {
            Panel::Bitmap($model) => $work,
            Panel::Segment($model) => $work,
            Panel::Character($model) => $work,
        }
    };
}
pub(crate) use with_model;

impl Panel {
    /// What was sent before the capture began cannot be known, so the glass starts blank.
    pub(crate) fn new(job: Job<'_>, setup: &Setup) -> Self {
        let chip = job.arguments.chip;
        let panel = match chip {
            ChipName::Ml9040 => character(job, setup).map(Self::Character),
            ChipName::Ml9477 | ChipName::Ml9489 | ChipName::Ml9489I2c => {
                Ok(Self::Segment(segment(job, setup)))
            }
            _ => bitmap(chip, setup).map(Self::Bitmap),
        };
        let panel = panel.expect("no failure has been injected, and the backpack has this address");
        with_model!(&panel, model => {
            model.take_complaints();
            model.record_transfers();
        });
        setup.readings.iter().for_each(|&reading| panel.follow(reading));
        panel
    }

    fn follow(&self, reading: Reading) {
        match (reading, self.clone()) {
            (Reading::LsbFirst, Self::Bitmap(model)) => drop(model.with_lsb_first()),
            (Reading::ClockIdleLow, Self::Bitmap(model)) => drop(model.with_clock_idle_low()),
            (Reading::Ml9090aStartBytes, Self::Bitmap(model)) => {
                drop(model.with_ml9090a_start_bytes())
            }
            (Reading::NoWrapToStart, Self::Bitmap(model)) => drop(model.with_no_wrap_to_start()),
            (Reading::YWrapAtLastRamRow, Self::Bitmap(model)) => {
                drop(model.with_y_wrap_at_last_ram_row())
            }
            (Reading::Seg1First, Self::Segment(model)) => drop(model.with_seg1_first()),
            (Reading::CommandsC0First, Self::Segment(model)) => {
                drop(model.with_commands_c0_first())
            }
            (Reading::HighestSegFirst, Self::Segment(model)) => {
                drop(model.with_highest_seg_first())
            }
            _ => unreachable!("`Reading::of` gives only a chip's own readings"),
        }
    }
}

fn bitmap(chip: ChipName, setup: &Setup) -> Result<BitmapModel, Fault> {
    const ALL_COMMONS: u8 = 0b10;
    const ACROSS: u8 = 0x80;
    let (model, write_ram) = match chip {
        ChipName::Ml9090a01 => (BitmapModel::ml9090a_01(), 0xE1),
        ChipName::Ml9090a02 => (BitmapModel::ml9090a_02(), 0xE1),
        ChipName::Ml9092_01 if setup.has_ports => (BitmapModel::ml9092_01_ports(), 0xC1),
        ChipName::Ml9092_01 => (BitmapModel::ml9092_01(), 0xC1),
        ChipName::Ml9092_02 => (BitmapModel::ml9092_02(), 0xC1),
        ChipName::Ml9092_03 => (BitmapModel::ml9092_03(), 0xC1),
        _ => (BitmapModel::ml9092_04(), 0xC1),
    };
    let blank = [&[write_ram][..], &[0; 10 * 18]].concat();
    let (x, y, control_1, control_2, contrast) = (0xC2, 0xC3, 0xC8, 0xC9, 0xCB);
    let frames: [&[u8]; 7] = [
        &[control_1, ACROSS | ALL_COMMONS],
        &[x, 0],
        &[y, 0],
        &blank,
        &[control_1, setup.address_mode | ALL_COMMONS],
        &[contrast, 15],
        &[control_2, 1],
    ];
    frames.iter().try_for_each(|frame| model.spi().write(frame))?;
    Ok(model)
}

fn segment(job: Job<'_>, setup: &Setup) -> SegmentModel {
    let commons = job.glass.map(|glass| glass.commons()).or(job.arguments.commons).unwrap_or(4);
    let (model, initialised);
    if job.arguments.chip == ChipName::Ml9477 {
        model = SegmentModel::ml9477(commons);
        initialised = Driver::<chip::Ml9477, _>::new(model.bus()).init();
    } else {
        model = SegmentModel::ml9489(commons, setup.chips).with_first_address(setup.address);
        initialised = Driver::<chip::Ml9489<8>, _>::new(model.bus()).init();
    }
    initialised.expect("no failure has been injected");
    model
}

fn character(job: Job<'_>, setup: &Setup) -> Result<CharacterModel, Fault> {
    let (columns, rows) = job.size();
    let rom = match job.arguments.rom {
        None | Some(Rom::A01) => CharacterRom::A01,
        Some(Rom::A00) => CharacterRom::A00,
        Some(Rom::A02) => CharacterRom::A02,
        Some(Rom::Cyrillic) => CharacterRom::Cyrillic,
    };
    let khz = job.arguments.oscillator.unwrap_or(350);
    let model = CharacterModel::new(columns, rows).with_rom(rom).with_oscillator_khz(khz);
    let model =
        if setup.is_backlight_active_low() { model.with_backlight_active_low() } else { model };
    let model = match (setup.hookup.bus, job.arguments.oscillator) {
        (Bus::Module, None) => model.with_write_time(ST7032_WRITE).with_clear_time(ST7032_CLEAR),
        _ => model,
    };
    let strobe = |is_data: bool, byte: u8| -> Result<(), Fault> {
        model.wait(Duration::from_millis(50));
        model.register_select().set_state(is_data.into())?;
        for (mut pin, bit) in model.data::<8>().into_iter().zip(0..) {
            pin.set_state((byte >> bit & 1 != 0).into())?;
        }
        [model.enable(), model.second_enable()]
            .iter_mut()
            .try_for_each(|enable| enable.set_high().and(enable.set_low()))
    };
    let (set_cgram_address, clear, display_on, set_address) = (0x40, 0x01, 0x0C, 0x80);
    let (eight_bits, four_bits) = if rows == 1 { (0x30, 0x20) } else { (0x38, 0x28) };
    // Half a byte is finished with the capture's first nibble, and lands out of sight.
    let last_address = set_address | if rows == 1 { 0x4F } else { 0x67 };
    let instructions: &[u8] = match setup.start {
        Start::PowerOn => &[clear],
        Start::EightBits => &[clear, display_on, eight_bits],
        Start::Running { cut_off: 0 } => &[clear, display_on, four_bits],
        Start::Running { .. } => &[clear, display_on, last_address, four_bits, set_address],
    };
    strobe(false, set_cgram_address)?;
    (0..64).try_for_each(|_| strobe(true, 0))?;
    instructions.iter().try_for_each(|&instruction| strobe(false, instruction))?;
    model.wait(Duration::from_millis(50));
    // Lines that the capture lacks are pulled up.
    model.data::<8>().iter_mut().try_for_each(OutputPin::set_high)?;
    fit_port(&model, setup)?;
    Ok(model)
}

/// Fits the backpack or the I2C port. A backpack that is running has its backlight on and E low.
fn fit_port(model: &CharacterModel, setup: &Setup) -> Result<(), Fault> {
    let (address, is_running) = (setup.address, setup.start != Start::PowerOn);
    match setup.hookup.bus {
        Bus::Pcf8574 => {
            let mut i2c = model.backpack_wired(address, 100, setup.wiring);
            if is_running {
                i2c.write(address, &[u8::from(!setup.is_backlight_active_low()) << setup.wiring[3]])
            } else {
                Ok(())
            }
        }
        Bus::Mcp23008 => {
            let mut i2c = model.mcp23008_backpack(address, 100);
            // The outputs, their direction, and a register pointer that stays where it is.
            let writes = [[0x0A, 0x80], [0x00, 0x00], [0x05, 0x20]];
            writes.iter().filter(|_| is_running).try_for_each(|write| i2c.write(address, write))
        }
        Bus::Hc595 => model.hc595_backpack(1000).write(&[0x80]),
        Bus::Module => {
            // An ST7032 whose voltage is on does all that the others do.
            let mut i2c = model.st7032_port(address, 100);
            let two_lines = model.controller_state(0).is_some_and(|state| state.two_lines);
            let (function, follower_on) = (if two_lines { 0x38 } else { 0x30 }, 0x6C);
            if is_running || !setup.is_st7032 {
                i2c.write(address, &[0x00, function | 1, follower_on, function])?;
            }
            Ok(())
        }
        _ => Ok(()),
    }
}

//! Writes a pin trace of a driver starting up and showing a picture, for a logic analyser's software.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};
use embedded_graphics::prelude::*;
use faceplate::bus::{Backpack, I2c, ThreeWire};
use faceplate::segment::Bit;
use faceplate::{TestPattern, bitmap, character, segment};
use faceplate_examples::{Result, report};
use faceplate_sim::{BitmapModel, CharacterModel, Chip, Model, SegmentModel};

#[derive(Clone, Copy, ValueEnum)]
enum Protocol {
    /// Bit-banged, with a key read at the end
    Ml9090a,
    /// Bit-banged, with a key read at the end
    Ml9092,
    /// Bit-banged
    Ml9477,
    /// Bit-banged
    Ml9489,
    /// I2C
    Ml9489I2c,
    /// I2C, through a PCF8574
    Ml9040Backpack,
}

/// Writes a VCD file, and prints the transfers that the chip received during it.
#[derive(Parser)]
struct Arguments {
    protocol: Protocol,
    #[arg(value_name = "FILE.vcd")]
    file: PathBuf,
}

fn record<C: Chip>(
    model: Model<C>,
    arguments: &Arguments,
    work: impl FnOnce(&Model<C>) -> Result,
) -> Result {
    model.record_pins();
    model.record_transfers();
    work(&model)?;
    model.assert_no_complaints();
    let mut file = BufWriter::new(
        File::create(&arguments.file)
            .map_err(|error| format!("{}: {error}", arguments.file.display()))?,
    );
    model.write_vcd(&mut file)?;
    model
        .take_transfers()
        .iter()
        .try_for_each(|transfer| writeln!(std::io::stdout(), "{transfer}"))?;
    Ok(file.flush()?)
}

fn pattern<C: bitmap::chip::HasKeys>(model: &BitmapModel) -> Result {
    let mut display = bitmap::Driver::<C, _>::new(ThreeWire::new(
        model.select(),
        model.clock(),
        model.data(),
        model.delay(),
    ));
    TestPattern.draw(&mut display)?;
    display.init()?;
    display.read_keys()?;
    Ok(())
}

fn one_segment<C: segment::chip::Chip>(
    bus: impl faceplate::bus::SegmentBus<C, Error = faceplate_sim::Fault>,
) -> Result {
    let mut display = segment::Driver::new(bus);
    display.set_bit(Bit::new(2, 1), true)?;
    display.init()?;
    Ok(())
}

fn run(arguments: &Arguments) -> Result {
    use segment::chip::{Ml9477, Ml9489};
    let wires = |model: &SegmentModel| {
        ThreeWire::new(model.load(), model.clock(), model.data(), model.delay())
    };
    match arguments.protocol {
        Protocol::Ml9090a => {
            record(BitmapModel::ml9090a_02(), arguments, pattern::<bitmap::chip::Ml9090a02>)
        }
        Protocol::Ml9092 => {
            record(BitmapModel::ml9092_02(), arguments, pattern::<bitmap::chip::Ml9092_02>)
        }
        Protocol::Ml9477 => {
            record(SegmentModel::ml9477(4), arguments, |model| one_segment::<Ml9477>(wires(model)))
        }
        Protocol::Ml9489 => record(SegmentModel::ml9489(4, 1), arguments, |model| {
            one_segment::<Ml9489>(wires(model))
        }),
        Protocol::Ml9489I2c => record(SegmentModel::ml9489(4, 1), arguments, |model| {
            one_segment::<Ml9489>(I2c::new(model.i2c(), model.delay()))
        }),
        Protocol::Ml9040Backpack => record(CharacterModel::new(16, 2), arguments, |model| {
            let mut display = character::Ml9040::<_, 16, 2>::new(Backpack::new(
                model.backpack(0x27, 400),
                0x27,
                model.delay(),
            ));
            display.print(0, 0, "Hello");
            display.init()?;
            Ok(())
        }),
    }
}

fn main() -> ExitCode {
    report(run(&Arguments::parse()))
}

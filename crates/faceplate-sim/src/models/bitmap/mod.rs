mod chip;
mod registers;
mod scanner;
mod variant;

use std::time::Duration;

use faceplate::bus::Spi;

pub use chip::BitmapChip;
use chip::{CP, CS, DIO, KREQ, RESET};
use variant::Variant;

use crate::board::{Board, ResetCircuit};
use crate::hal::{Delay, Pin, Select, SpiBus, SpiDevice};
use crate::model::Model;

/// An ML9090A or ML9092 with its glass, keys and knob.
pub type BitmapModel = Model<BitmapChip>;

/// What a [`BitmapModel`]'s registers are set to. What a variant lacks reads as zero or `None`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BitmapSettings {
    /// The commons that are driven.
    pub duty: usize,
    /// DISP.
    pub display_on: bool,
    /// KT: 10 ms and not 5.
    pub slow_key_scan: bool,
    /// Ports A to D, or `None` in high impedance. Where port B has PWM, the pins that let it out.
    pub ports: [Option<u8>; 4],
    /// The pulse widths.
    pub pwm: [u8; 3],
    /// From 0 to 15.
    pub contrast: u8,
    /// BE.
    pub doubler: bool,
    /// STB.
    pub standby: bool,
}

impl Model<BitmapChip> {
    fn of(variant: Variant) -> Self {
        Self::on(Board::new(|bench| BitmapChip::new(variant, bench)))
    }

    /// An ML9090A-01.
    pub fn ml9090a_01() -> Self {
        Self::of(Variant::Ml9090a01)
    }

    /// An ML9090A-02.
    pub fn ml9090a_02() -> Self {
        Self::of(Variant::Ml9090a02)
    }

    /// An ML9092-01 with KPS high, for keys.
    pub fn ml9092_01() -> Self {
        Self::of(Variant::Ml9092_01 { kps: true })
    }

    /// An ML9092-01 with KPS low, for ports C and D.
    pub fn ml9092_01_ports() -> Self {
        Self::of(Variant::Ml9092_01 { kps: false })
    }

    /// An ML9092-02.
    pub fn ml9092_02() -> Self {
        Self::of(Variant::Ml9092_02)
    }

    /// An ML9092-03.
    pub fn ml9092_03() -> Self {
        Self::of(Variant::Ml9092_03)
    }

    /// An ML9092-04.
    pub fn ml9092_04() -> Self {
        Self::of(Variant::Ml9092_04)
    }

    /// Previews only so many dots from SEG1 and COM1, for glass that is smaller than the chip.
    #[must_use]
    pub fn with_glass_size(self, width: u8, height: u8) -> Self {
        self.board().chip.glass = (width.into(), height.into());
        self
    }

    /// Switches the supply on now, rising for `rise`, with so many nanofarads on RESET, or none.
    /// The chip hears nothing until the capacitor has charged through the weakest pull-up. If that
    /// is under 12.5 nF for each millisecond, the host must first hold RESET low for `rise`.
    /// [`attach`](Self::attach) starts the same way.
    ///
    /// Without this, a model is ready at once.
    #[must_use]
    pub fn with_power_on(self, rise: Duration, capacitor_nf: u16) -> Self {
        // 20 uA at 5 V, and 4 uA at 3 V.
        let pull_up_kohm = if self.chip().registers.variant.is_ml9092() { 250 } else { 750 };
        self.board().power_on_with(ResetCircuit {
            reset_line: RESET,
            strobe_line: CS,
            rise_ns: rise.as_nanos() as u64,
            capacitor_nf,
            pull_up_kohm,
        });
        self
    }

    /// Reads the datasheet the other way: each byte goes from D0.
    #[must_use]
    pub fn with_lsb_first(self) -> Self {
        self.board().chip.registers.reading.lsb_first = true;
        self
    }

    /// Reads the datasheet the other way: the clock must idle low, because CS falling
    /// while it is high counts as a clock. Otherwise the model takes either level.
    #[must_use]
    pub fn with_clock_idle_low(self) -> Self {
        self.board().chip.registers.reading.clock_idle_low = true;
        self
    }

    /// Reads the datasheet the other way: an ML9092 has the ML9090A's start bytes for keys
    /// and RAM.
    #[must_use]
    pub fn with_ml9090a_start_bytes(self) -> Self {
        self.board().chip.registers.reading.ml9090a_start_bytes = true;
        self
    }

    /// Reads the datasheet the other way: after the last address, the counter leaves the RAM.
    #[must_use]
    pub fn with_no_wrap_to_start(self) -> Self {
        self.board().chip.registers.reading.no_wrap_to_start = true;
        self
    }

    /// Reads the datasheet the other way: Y counts through all rows of the RAM, whatever the
    /// duty.
    #[must_use]
    pub fn with_y_wrap_at_last_ram_row(self) -> Self {
        self.board().chip.registers.reading.y_wrap_at_last_ram_row = true;
        self
    }

    /// The chip on SPI, ready for its driver, blocking or async.
    pub fn bus(&self) -> Spi<SpiDevice, Delay> {
        Spi::new(self.spi(), self.delay())
    }

    /// An SPI device with CS as its chip select. It keeps the setup and hold times by itself, which
    /// the devices of `embedded-hal-bus` do not: try those on [`SpiBus::on_a_fast_mcu`].
    pub fn spi(&self) -> SpiDevice {
        SpiDevice::new(self.spi_bus(), Select::LowDuring(CS))
    }

    /// An SPI bus on CP and DI/O, to share with other devices.
    pub fn spi_bus(&self) -> SpiBus {
        let cycle_ns = self.chip().registers.variant.switching().cycle;
        SpiBus::new(self.shared(), CP, DIO, (1_000_000 / cycle_ns) as u32)
    }

    /// CS.
    pub fn select(&self) -> Pin {
        self.pin(CS)
    }

    /// CP.
    pub fn clock(&self) -> Pin {
        self.pin(CP)
    }

    /// DI/O.
    pub fn data(&self) -> Pin {
        self.pin(DIO)
    }

    /// RESET.
    pub fn reset(&self) -> Pin {
        self.pin(RESET)
    }

    /// KREQ.
    pub fn key_request(&self) -> Pin {
        self.pin(KREQ)
    }

    /// Closes or opens the switch between R`row` and C`column`. The chip reports it two scans later.
    /// The matrix has no diodes, so three corners of a rectangle bring a ghost. On the ML9090A, the
    /// first two reads are noise if they come within 1.26 scans of KREQ falling.
    ///
    /// # Panics
    ///
    /// If the variant has no such key.
    #[track_caller]
    pub fn set_key(&self, row: u8, column: u8, down: bool) {
        let mut board = self.board();
        let (rows, columns) = board.chip.registers.variant.key_matrix();
        assert!(
            usize::from(row) < rows && usize::from(column) < columns,
            "the variant has {rows} x {columns} keys"
        );
        let closed = &mut board.chip.registers.scanner.closed[usize::from(row)];
        *closed = *closed & !(1 << column) | u8::from(down) << column;
        board.wait(0);
    }

    /// Turns the knob, clockwise if positive. In standby the chip ignores it.
    ///
    /// # Panics
    ///
    /// On an ML9090A, which has no encoder input.
    #[track_caller]
    pub fn turn(&self, steps: i32) {
        let registers = &mut self.board().chip.registers;
        assert!(registers.variant.is_ml9092(), "the ML9090A has no encoder input");
        if !registers.standby() {
            registers.scanner.turn(steps);
        }
    }

    /// The settings and outputs.
    pub fn settings(&self) -> BitmapSettings {
        let registers = &self.chip().registers;
        let (variant, masks) = (registers.variant, registers.variant.port_masks());
        let port = |port: usize| match registers.ports[port] {
            _ if masks[port] == 0 => None,
            value if !variant.is_ml9092() => value.map(|value| value & masks[port]),
            _ if !registers.control_bit(1, 2) => None,
            _ if port == 0 && registers.standby() => Some(0),
            value => Some(value.unwrap_or(0) & masks[port]),
        };
        BitmapSettings {
            duty: registers.duty(),
            display_on: registers.control_bit(2, 0),
            slow_key_scan: registers.control_bit(1, 5),
            ports: std::array::from_fn(port),
            pwm: if variant.has_pwm() { registers.pwm } else { [0; 3] },
            contrast: if variant.is_ml9092() { registers.contrast } else { 0 },
            doubler: variant.has_doubler() && registers.control_bit(1, 3),
            standby: registers.standby(),
        }
    }
}

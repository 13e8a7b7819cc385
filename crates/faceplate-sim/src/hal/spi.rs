use embassy_futures::{block_on, yield_now};
use embedded_hal::spi::{ErrorType, Operation};

use super::fault::Fault;
use crate::board::{Drive, SharedBoard};

/// An SPI bus in mode 3, most significant bit first. MOSI reaches the data line through a
/// resistor, and MISO is on it directly.
#[derive(Clone, Debug)]
pub struct SpiBus {
    board: SharedBoard,
    clock: usize,
    data: usize,
    half_period_ns: u64,
    returns_early: bool,
    /// When the clock has been high for its half period.
    free_at_ns: u64,
}

impl SpiBus {
    pub(crate) fn new(board: SharedBoard, clock: usize, data: usize, khz: u32) -> Self {
        Self { board, clock, data, half_period_ns: 0, returns_early: false, free_at_ns: 0 }
            .with_clock_khz(khz)
    }

    /// Changes the clock from the chip's fastest.
    #[must_use]
    pub fn with_clock_khz(self, khz: u32) -> Self {
        Self { half_period_ns: 500_000 / u64::from(khz.max(1)), ..self }
    }

    /// Makes each call return at its last rising edge, and not half a clock later, so that nothing
    /// but your own code holds chip select.
    #[must_use]
    pub fn on_a_fast_mcu(self) -> Self {
        Self { returns_early: true, ..self }
    }

    fn exchange(&mut self, byte: u8) -> Result<u8, Fault> {
        let board = &mut *self.board.borrow_mut();
        let fails = board.operation_fails();
        let mut received = 0;
        for bit in 0..if fails { board.bench.noise.u8(0..=8) } else { 8 } {
            board.wait_until(self.free_at_ns);
            board.set(self.clock, false, Drive::Weak);
            board.set(self.data, byte << bit & 0x80 != 0, Drive::Weak);
            board.wait(self.half_period_ns);
            received = received << 1 | u8::from(board.read(self.data));
            board.set(self.clock, true, Drive::Weak);
            self.free_at_ns = board.bench.now_ns + self.half_period_ns;
        }
        if !self.returns_early {
            board.wait_until(self.free_at_ns);
        }
        if fails { Err(Fault::Injected) } else { Ok(received) }
    }

    async fn run(&mut self, operation: &mut Operation<'_, u8>) -> Result<(), Fault> {
        let (read, write): (&mut [u8], Vec<u8>) = match operation {
            Operation::Read(read) => (read, Vec::new()),
            Operation::Write(write) => (&mut [], write.to_vec()),
            Operation::Transfer(read, write) => (read, write.to_vec()),
            Operation::TransferInPlace(words) => {
                let write = words.to_vec();
                (words, write)
            }
            Operation::DelayNs(ns) => {
                self.board.borrow_mut().wait((*ns).into());
                return Ok(());
            }
        };
        for at in 0..read.len().max(write.len()) {
            yield_now().await;
            let received = self.exchange(write.get(at).copied().unwrap_or(0))?;
            if let Some(slot) = read.get_mut(at) {
                *slot = received;
            }
        }
        Ok(())
    }
}

impl ErrorType for SpiBus {
    type Error = Fault;
}

impl embedded_hal::spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        block_on(self.run(&mut Operation::Read(words)))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        block_on(self.run(&mut Operation::Write(words)))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        block_on(self.run(&mut Operation::Transfer(read, write)))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        block_on(self.run(&mut Operation::TransferInPlace(words)))
    }

    fn flush(&mut self) -> Result<(), Fault> {
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.run(&mut Operation::Read(words)).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        self.run(&mut Operation::Write(words)).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        self.run(&mut Operation::Transfer(read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.run(&mut Operation::TransferInPlace(words)).await
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        Ok(())
    }
}

/// The line that frames a transaction.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Select {
    LowDuring(usize),
    PulseAfter(usize),
}

/// An [`SpiBus`] with the chip's CS, or with a pulse on its LOAD after each transaction.
///
/// As with `embedded-hal-bus`, an async transaction that is dropped leaves CS low.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    bus: SpiBus,
    select: Select,
}

impl SpiDevice {
    pub(crate) fn new(bus: SpiBus, select: Select) -> Self {
        Self { bus, select }
    }

    fn set_and_hold(&self, line: usize, high: bool) {
        let mut board = self.bus.board.borrow_mut();
        board.set(line, high, Drive::Weak);
        board.wait(100);
    }
}

impl ErrorType for SpiDevice {
    type Error = Fault;
}

impl embedded_hal_async::spi::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        let (Select::LowDuring(line) | Select::PulseAfter(line)) = self.select;
        self.set_and_hold(line, false);
        let mut result = Ok(());
        for operation in operations {
            if result.is_ok() {
                result = self.bus.run(operation).await;
            }
        }
        if let Select::PulseAfter(_) = self.select {
            self.set_and_hold(line, true);
        }
        self.bus.board.borrow_mut().set(
            line,
            matches!(self.select, Select::LowDuring(_)),
            Drive::Weak,
        );
        result
    }
}

impl embedded_hal::spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        block_on(embedded_hal_async::spi::SpiDevice::transaction(self, operations))
    }
}

use embassy_futures::{block_on, yield_now};
use embedded_hal::i2c::{ErrorType, Operation};

use super::fault::Fault;
use crate::board::{Drive, SharedBoard};

/// An I2C master that works the model's SCL and SDA.
#[derive(Clone, Debug)]
pub struct I2c {
    board: SharedBoard,
    scl: usize,
    sda: usize,
    /// A fifth of a clock, which is low for three and high for two.
    fifth_ns: u64,
}

impl I2c {
    pub(crate) fn new(board: SharedBoard, scl: usize, sda: usize, khz: u32) -> Self {
        Self { board, scl, sda, fifth_ns: 200_000 / u64::from(khz.max(1)) }
    }

    /// Sets each line in turn and holds it for so many fifths of a clock.
    fn play(&self, steps: &[(usize, bool, u64)]) {
        let mut board = self.board.borrow_mut();
        for &(line, high, fifths) in steps {
            board.set(line, high, Drive::OpenDrain);
            board.wait(fifths * self.fifth_ns);
        }
    }

    fn bit(&self, high: bool) -> bool {
        self.play(&[(self.sda, high, 2), (self.scl, true, 2)]);
        let level = self.board.borrow_mut().read(self.sda);
        self.play(&[(self.scl, false, 1)]);
        level
    }

    /// Returns the byte on the wire, and whether it was acknowledged.
    async fn byte(&self, byte: u8, acknowledge: bool) -> Result<(u8, bool), Fault> {
        yield_now().await;
        let fails = self.board.borrow_mut().operation_fails();
        if fails && self.board.borrow_mut().bench.noise.bool() {
            return Err(Fault::Injected);
        }
        let seen =
            (0..8).fold(0, |seen, bit| seen << 1 | u8::from(self.bit(byte << bit & 0x80 != 0)));
        let acknowledged = !self.bit(!acknowledge);
        if fails { Err(Fault::Injected) } else { Ok((seen, acknowledged)) }
    }

    async fn send(&self, byte: u8) -> Result<(), Fault> {
        if self.byte(byte, false).await?.1 { Ok(()) } else { Err(Fault::NoAcknowledge) }
    }

    /// A slave that was cut off while sending holds SDA; clocking it out frees the bus.
    fn free_sda(&self) {
        self.play(&[(self.sda, true, 2)]);
        for _ in 0..9 {
            if !self.board.borrow_mut().read(self.sda) {
                self.bit(true);
            }
        }
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        let mut direction = None;
        for at in 0..operations.len() {
            let more_to_read = matches!(operations.get(at + 1), Some(Operation::Read(_)));
            let reading = matches!(operations[at], Operation::Read(_));
            if direction.replace(reading) != Some(reading) {
                self.free_sda();
                self.play(&[(self.scl, true, 2), (self.sda, false, 2), (self.scl, false, 1)]);
                self.send(address << 1 | u8::from(reading)).await?;
            }
            match &mut operations[at] {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        self.send(byte).await?;
                    }
                }
                Operation::Read(bytes) => {
                    for (left, byte) in (0..bytes.len()).rev().zip(bytes.iter_mut()) {
                        *byte = self.byte(0xFF, left > 0 || more_to_read).await?.0;
                    }
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for I2c {
    type Error = Fault;
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        let result = self.run(address, operations).await;
        if result.is_err() {
            self.free_sda();
        }
        self.play(&[(self.sda, false, 2), (self.scl, true, 2), (self.sda, true, 1)]);
        result
    }
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        block_on(embedded_hal_async::i2c::I2c::transaction(self, address, operations))
    }
}

use embassy_futures::yield_now;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::fault::Fault;
use crate::board::{Drive, SharedBoard};

/// A pin of the host, wired to one of the model's. Setting it high lets the chip drive the line.
#[derive(Clone, Debug)]
pub struct Pin {
    board: SharedBoard,
    line: usize,
}

/// How far the clock moves each time an async wait for a level finds the wrong one.
const WAIT_STEP_NS: u64 = 100_000;

impl Pin {
    pub(crate) fn new(board: SharedBoard, line: usize) -> Self {
        Self { board, line }
    }

    fn set(&mut self, high: bool) -> Result<(), Fault> {
        let board = &mut *self.board.borrow_mut();
        let fails = board.operation_fails();
        if !fails || board.bench.noise.bool() {
            board.set(self.line, high, Drive::OpenDrain);
        }
        board.wait(board.pin_ns);
        if fails { Err(Fault::Injected) } else { Ok(()) }
    }

    async fn wait_for(&mut self, high: bool) -> Result<(), Fault> {
        while self.is_high()? != high {
            self.board.borrow_mut().wait(WAIT_STEP_NS);
            yield_now().await;
        }
        Ok(())
    }
}

impl ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let board = &mut *self.board.borrow_mut();
        let high = board.read(self.line);
        board.wait(board.pin_ns);
        if board.operation_fails() { Err(Fault::Injected) } else { Ok(high) }
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

impl embedded_hal_async::digital::Wait for Pin {
    async fn wait_for_high(&mut self) -> Result<(), Fault> {
        self.wait_for(true).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Fault> {
        self.wait_for(false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Fault> {
        self.wait_for(false).await?;
        self.wait_for(true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Fault> {
        self.wait_for(true).await?;
        self.wait_for(false).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Fault> {
        let high = self.is_high()?;
        self.wait_for(!high).await
    }
}

/// A delay that advances the model's clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(SharedBoard);

impl Delay {
    pub(crate) fn new(board: SharedBoard) -> Self {
        Self(board)
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().wait(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        self.0.borrow_mut().wait(ns.into());
    }
}

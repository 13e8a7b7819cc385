//! The pins of a parallel bus that may be there or not: R/W and a second E.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// Stands for the R/W pin of a [`Parallel`](super::Parallel) bus where that pin is tied low.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct WriteOnly;

/// The R/W pin or its absence, and with it whether the data pins `P` can be read.
pub trait Direction<P: ErrorType> {
    const CAN_READ: bool;
    fn set_reading(&mut self, reading: bool) -> Result<(), P::Error>;
    fn sample(pin: &mut P) -> Result<bool, P::Error>;
}

impl<P: ErrorType> Direction<P> for WriteOnly {
    const CAN_READ: bool = false;

    fn set_reading(&mut self, _: bool) -> Result<(), P::Error> {
        Ok(())
    }

    fn sample(_: &mut P) -> Result<bool, P::Error> {
        Ok(false)
    }
}

impl<P: InputPin, RW: OutputPin<Error = P::Error>> Direction<P> for RW {
    const CAN_READ: bool = true;

    fn set_reading(&mut self, reading: bool) -> Result<(), P::Error> {
        self.set_state(reading.into())
    }

    fn sample(pin: &mut P) -> Result<bool, P::Error> {
        pin.is_high()
    }
}

/// The two E pins of a [`Parallel`](super::Parallel) bus to a module with two controllers.
#[derive(Debug)]
pub struct TwoEnables<E1, E2> {
    first: E1,
    second: E2,
    selected: usize,
}

impl<E1, E2> TwoEnables<E1, E2> {
    pub(super) const fn new(first: E1, second: E2) -> Self {
        Self { first, second, selected: 0 }
    }

    /// Gives the pins back.
    pub fn release(self) -> (E1, E2) {
        (self.first, self.second)
    }
}

/// One E pin or two, with the error of the data pins `P`.
pub trait Enables<P: ErrorType> {
    const COUNT: usize;
    fn select(&mut self, controller: usize);
    /// Sets the selected one.
    fn strobe(&mut self, high: bool) -> Result<(), P::Error>;
    fn lower_all(&mut self) -> Result<(), P::Error>;
}

impl<P: ErrorType, E: OutputPin<Error = P::Error>> Enables<P> for E {
    const COUNT: usize = 1;

    fn select(&mut self, _: usize) {}

    fn strobe(&mut self, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }

    fn lower_all(&mut self) -> Result<(), P::Error> {
        self.set_low()
    }
}

impl<P, E1, E2> Enables<P> for TwoEnables<E1, E2>
where
    P: ErrorType,
    E1: OutputPin<Error = P::Error>,
    E2: OutputPin<Error = P::Error>,
{
    const COUNT: usize = 2;

    fn select(&mut self, controller: usize) {
        self.selected = controller;
    }

    fn strobe(&mut self, high: bool) -> Result<(), P::Error> {
        match self.selected {
            0 => self.first.set_state(high.into()),
            _ => self.second.set_state(high.into()),
        }
    }

    fn lower_all(&mut self) -> Result<(), P::Error> {
        self.first.set_low().and_then(|()| self.second.set_low())
    }
}

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::contract::{
    CharacterBus, CharacterReadBus, CharacterWrite, Register, Wiring, WriteKind,
};
use super::control_pins::{Direction, Enables, TwoEnables, WriteOnly};
use crate::bus::traits::{Bus, bus_with_delay};
use crate::error::Error;

/// The ML9040's parallel bus, with four data pins (DB4 to DB7) or eight (DB0 to DB7).
///
/// As built by [`new`](Self::new) it only writes, with R/W tied low, and waits as long as the
/// slowest oscillator needs. [`with_busy_flag`](Self::with_busy_flag) adds reading.
///
/// ```
/// use faceplate::{bus::Parallel, character::Ml9040};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 2);
/// # let (rs, rw, e, delay) = (chip.register_select(), chip.read_write(), chip.enable(), chip.delay());
/// # let [db4, db5, db6, db7] = chip.data();
/// let bus = Parallel::new(rs, e, [db4, db5, db6, db7], delay).with_busy_flag(rw);
/// let mut display = Ml9040::<_, 16, 2>::new(bus);
/// display.init()?;
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Parallel<RS, E, P, D, const N: usize, RW = WriteOnly> {
    register_select: RS,
    enable: E,
    data: [P; N],
    delay: D,
    read_write: RW,
}

impl<RS, E, P, D, const N: usize> Parallel<RS, E, P, D, N> {
    /// Takes pins with one error type, the data pins lowest first, and a blocking or async delay.
    /// Any number of data pins but four or eight does not compile.
    pub const fn new(register_select: RS, enable: E, data: [P; N], delay: D) -> Self {
        const { assert!(N == 4 || N == 8, "the ML9040 has a 4-bit or an 8-bit bus") };
        Self { register_select, enable, data, delay, read_write: WriteOnly }
    }

    /// Adds the R/W pin, to poll the busy flag and read RAM. The data pins must then be inputs too,
    /// and let go of the line when set high: open-drain pins. The chip has pull-ups.
    pub fn with_busy_flag<RW>(self, read_write: RW) -> Parallel<RS, E, P, D, N, RW>
    where
        P: InputPin,
        RW: OutputPin,
    {
        let Self { register_select, enable, data, delay, .. } = self;
        Parallel { register_select, enable, data, delay, read_write }
    }
}

impl<RS, E, P, D, const N: usize, RW> Parallel<RS, E, P, D, N, RW> {
    /// Adds the E of a second controller, which has the lower two rows of a 40 x 4 module.
    pub fn with_second_enable<E2>(
        self,
        enable: E2,
    ) -> Parallel<RS, TwoEnables<E, E2>, P, D, N, RW> {
        let Self { register_select, enable: first, data, delay, read_write } = self;
        let enable = TwoEnables::new(first, enable);
        Parallel { register_select, enable, data, delay, read_write }
    }

    /// Gives the parts back, with R/W last.
    pub fn release(self) -> (RS, E, [P; N], D, RW) {
        (self.register_select, self.enable, self.data, self.delay, self.read_write)
    }
}

bus_with_delay!([RS, E, P, D, const N: usize, RW] Parallel<RS, E, P, D, N, RW>);

impl<RS, E, P: ErrorType, D, const N: usize, RW> Bus for Parallel<RS, E, P, D, N, RW> {
    type Error = P::Error;
}

impl<RS, E, P, D, const N: usize, RW> Wiring for Parallel<RS, E, P, D, N, RW>
where
    E: Enables<P>,
    P: ErrorType,
    RW: Direction<P>,
{
    const FOUR_BIT: bool = N == 4;
    const CAN_READ: bool = RW::CAN_READ;
    const CONTROLLERS: usize = E::COUNT;

    fn select_controller(&mut self, controller: usize) {
        self.enable.select(controller);
    }
}

// The ML9040 asks for 140, 280 and 280 ns in a cycle of 667. These also suit an HD44780 at 3 V.
const SETUP_NS: u32 = 140;
const ENABLE_HIGH_NS: u32 = 450;
const ENABLE_LOW_NS: u32 = 410;
const POLL_NS: u32 = 2_000;
/// The busy flag may stay set for this many times the expected execution time.
const PATIENCE: u32 = 8;

/// A transfer and the wait after it. It is worked through an edge at a time, so that the blocking
/// and the async bus differ only in how they wait.
struct Access {
    data_register: bool,
    reading: bool,
    polling: bool,
    /// The byte to send, or the one being received.
    byte: u8,
    strobes_left: u8,
    edge: Edge,
    busy_ns: u32,
    trust_busy_flag: bool,
    reply: u8,
}

enum Edge {
    Present,
    Rise,
    Fall,
    Rest,
    Done,
}

impl Access {
    fn write(write: CharacterWrite, strobes: u8) -> Self {
        let sync = write.kind == WriteKind::Sync;
        Self {
            data_register: write.kind == WriteKind::Data,
            reading: false,
            polling: false,
            byte: write.byte,
            strobes_left: if sync { 1 } else { strobes },
            edge: if write.kind == WriteKind::Rest { Edge::Rest } else { Edge::Present },
            busy_ns: write.busy_ns,
            trust_busy_flag: !sync && write.kind != WriteKind::Probe,
            reply: 0,
        }
    }

    fn read(register: Register, busy_ns: u32, strobes: u8) -> Self {
        let kind = if register == Register::Data { WriteKind::Data } else { WriteKind::Probe };
        Self { reading: true, ..Self::write(CharacterWrite { kind, byte: 0, busy_ns }, strobes) }
    }

    /// Decides what follows a whole byte, and returns the wait before it.
    fn after_byte<E>(&mut self, can_read: bool, strobes: u8) -> Result<u32, Error<E>> {
        if !self.polling {
            self.reply = self.byte;
            if !(can_read && self.trust_busy_flag) {
                self.edge = Edge::Done;
                return Ok(self.busy_ns);
            }
            self.busy_ns = self.busy_ns.saturating_mul(PATIENCE);
        } else if self.byte & 0x80 == 0 {
            self.edge = Edge::Done;
            return Ok(ENABLE_LOW_NS);
        }
        self.busy_ns = self.busy_ns.checked_sub(POLL_NS).ok_or(Error::BusyTimeout)?;
        (self.data_register, self.reading, self.polling) = (false, true, true);
        self.strobes_left = strobes;
        Ok(POLL_NS)
    }
}

impl<RS, E, P, D, const N: usize, RW> Parallel<RS, E, P, D, N, RW>
where
    RS: OutputPin<Error = P::Error>,
    E: Enables<P>,
    P: OutputPin,
    RW: Direction<P>,
{
    const STROBES: u8 = if N == 4 { 2 } else { 1 };

    /// Makes the next edge and returns the wait after it, or `None` when the access is over.
    fn step(&mut self, access: &mut Access) -> Result<Option<u32>, Error<P::Error>> {
        let (next, wait_ns) = match access.edge {
            Edge::Present => (Edge::Rise, self.present(access).map(|()| SETUP_NS)),
            Edge::Rise => (Edge::Fall, self.enable.strobe(true).map(|()| ENABLE_HIGH_NS)),
            Edge::Fall => (Edge::Present, self.complete(access).map(|()| ENABLE_LOW_NS)),
            Edge::Rest => (Edge::Done, self.enable.lower_all().map(|()| access.busy_ns)),
            Edge::Done => return Ok(None),
        };
        access.edge = next;
        let wait_ns = wait_ns.map_err(Error::Bus)?;
        match access.strobes_left {
            0 => access.after_byte(RW::CAN_READ, Self::STROBES).map(Some),
            _ => Ok(Some(wait_ns)),
        }
    }

    fn present(&mut self, access: &Access) -> Result<(), P::Error> {
        self.register_select.set_state(access.data_register.into())?;
        self.read_write.set_reading(access.reading)?;
        let levels = if access.reading { 0xFF } else { access.byte >> (8 - N) };
        for (bit, pin) in self.data.iter_mut().enumerate() {
            pin.set_state((levels >> bit & 1 != 0).into())?;
        }
        Ok(())
    }

    fn complete(&mut self, access: &mut Access) -> Result<(), P::Error> {
        for pin in self.data.iter_mut().rev() {
            access.byte = access.byte << 1 | u8::from(access.reading && RW::sample(pin)?);
        }
        access.strobes_left -= 1;
        self.enable.strobe(false)
    }
}

impl<RS, E, P, D, const N: usize, RW> CharacterBus for Parallel<RS, E, P, D, N, RW>
where
    RS: OutputPin<Error = P::Error>,
    E: Enables<P>,
    P: OutputPin,
    D: DelayNs,
    RW: Direction<P>,
{
    fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<P::Error>> {
        for mut access in writes.map(|write| Access::write(write, Self::STROBES)) {
            while let Some(ns) = self.step(&mut access)? {
                self.delay.delay_ns(ns);
            }
        }
        Ok(())
    }

    fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<P::Error>> {
        let mut access = Access::read(register, busy_ns, Self::STROBES);
        while let Some(ns) = self.step(&mut access)? {
            self.delay.delay_ns(ns);
        }
        Ok(access.reply)
    }
}

impl<RS, E, P, D, const N: usize, RW> CharacterReadBus for Parallel<RS, E, P, D, N, RW>
where
    Self: CharacterBus,
    RW: OutputPin,
{
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal::digital::OutputPin;
    use embedded_hal_async::delay::DelayNs;

    use super::{Access, CharacterWrite, Direction, Enables, Error, Parallel, Register};
    use crate::bus::{AsyncCharacterBus, AsyncCharacterReadBus};

    impl<RS, E, P, D, const N: usize, RW> AsyncCharacterBus for Parallel<RS, E, P, D, N, RW>
    where
        RS: OutputPin<Error = P::Error>,
        E: Enables<P>,
        P: OutputPin,
        D: DelayNs,
        RW: Direction<P>,
    {
        async fn write(
            &mut self,
            writes: impl Iterator<Item = CharacterWrite>,
        ) -> Result<(), Error<P::Error>> {
            for mut access in writes.map(|write| Access::write(write, Self::STROBES)) {
                while let Some(ns) = self.step(&mut access)? {
                    self.delay.delay_ns(ns).await;
                }
            }
            Ok(())
        }

        async fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<P::Error>> {
            let mut access = Access::read(register, busy_ns, Self::STROBES);
            while let Some(ns) = self.step(&mut access)? {
                self.delay.delay_ns(ns).await;
            }
            Ok(access.reply)
        }
    }

    impl<RS, E, P, D, const N: usize, RW> AsyncCharacterReadBus for Parallel<RS, E, P, D, N, RW>
    where
        Self: AsyncCharacterBus,
        RW: OutputPin,
    {
    }
}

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
    ///
    /// ```
    /// use faceplate::{bus::Parallel, character::Ml9040};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(40, 4);
    /// # let (rs, e1, e2) = (chip.register_select(), chip.enable(), chip.second_enable());
    /// # let (data, delay) = (chip.data::<4>(), chip.delay());
    /// let bus = Parallel::new(rs, e1, data, delay).with_second_enable(e2);
    /// let mut display = Ml9040::<_, 40, 4>::new(bus);
    /// display.print(0, 3, "bottom");
    /// display.init()?;
    /// # assert_eq!(chip.text()[3].trim_end(), "bottom");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
const ENABLE_LOW_NS: u32 = 550;
const POLL_NS: u32 = 2_000;
/// The busy flag may stay set for this many times the expected execution time.
const PATIENCE: u32 = 8;

/// A transfer, and the polls of the busy flag after it.
struct Access {
    data_register: bool,
    reading: bool,
    /// Whether the data pins have let go of their lines, which one read does for all that follow.
    released: bool,
    /// The byte to send, or the one being received.
    byte: u8,
    strobes: u8,
    busy_ns: u32,
    trust_busy_flag: bool,
    /// The bits of the status that are all set while the chip is busy.
    busy_bits: u8,
    /// What the transfer itself received, once the polls have begun.
    reply: Option<u8>,
}

impl Access {
    fn write(write: CharacterWrite, strobes: u8) -> Self {
        Self {
            data_register: write.kind == WriteKind::Data,
            reading: false,
            released: false,
            byte: write.byte,
            strobes: match write.kind {
                WriteKind::Rest | WriteKind::Call | WriteKind::LastCall => 0,
                WriteKind::Sync => 1,
                _ => strobes,
            },
            busy_ns: write.busy_ns,
            trust_busy_flag: matches!(
                write.kind,
                WriteKind::EndOfStartUp | WriteKind::Instruction | WriteKind::Data
            ),
            busy_bits: 0x80,
            reply: None,
        }
    }

    fn read(register: Register, busy_ns: u32, strobes: u8) -> Self {
        let kind = if register == Register::Data { WriteKind::Data } else { WriteKind::Probe };
        Self { reading: true, ..Self::write(CharacterWrite { kind, byte: 0, busy_ns }, strobes) }
    }

    /// Polls alone, for a chip that should be idle. One in its power-on reset gives the busy flag at
    /// every strobe. Any other may be out of step, but gives it as low at one of two.
    fn end_of_reset(strobes: u8) -> Self {
        let busy_bits = if strobes == 2 { 0x88 } else { 0x80 };
        let polls = Self::read(Register::Status, PATIENCE * POLL_NS, strobes);
        Self { trust_busy_flag: true, busy_bits, reply: Some(0), ..polls }
    }

    /// After a whole byte: the wait, and then the reply, or `None` if this has become a poll.
    fn after_byte<E>(&mut self, can_read: bool) -> Result<(u32, Option<u8>), Error<E>> {
        if !(can_read && self.trust_busy_flag) {
            return Ok((self.busy_ns, Some(self.byte)));
        }
        match self.reply {
            Some(reply) if !self.byte & self.busy_bits != 0 => {
                return Ok((ENABLE_LOW_NS, Some(reply)));
            }
            Some(_) => {}
            None => {
                self.reply = Some(self.byte);
                self.busy_ns *= PATIENCE;
            }
        }
        self.busy_ns = self.busy_ns.checked_sub(POLL_NS).ok_or(Error::BusyTimeout)?;
        self.data_register = false;
        self.reading = true;
        Ok((POLL_NS, None))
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

    fn begin(&mut self, access: &Access) -> Result<(), P::Error> {
        if access.strobes == 0 {
            return self.enable.lower_all();
        }
        self.register_select.set_state(access.data_register.into())?;
        self.read_write.set_reading(access.reading)
    }

    fn present(&mut self, access: &mut Access) -> Result<(), P::Error> {
        if RW::CAN_READ && core::mem::replace(&mut access.released, access.reading) {
            return Ok(());
        }
        let mut levels = if access.reading { 0xFF } else { access.byte >> (8 - N) };
        for pin in &mut self.data {
            pin.set_state((levels & 1 != 0).into())?;
            levels >>= 1;
        }
        Ok(())
    }

    fn complete(&mut self, access: &mut Access) -> Result<(), P::Error> {
        if RW::CAN_READ && access.reading {
            for pin in self.data.iter_mut().rev() {
                access.byte = access.byte << 1 | u8::from(RW::sample(pin)?);
            }
        } else {
            // On to the low nibble.
            access.byte <<= 4;
        }
        self.enable.strobe(false)
    }

    fn carry_out(&mut self, mut access: Access) -> Result<u8, Error<P::Error>>
    where
        D: DelayNs,
    {
        loop {
            self.begin(&access).map_err(Error::Bus)?;
            for strobe in 0..access.strobes {
                self.delay.delay_ns(if strobe == 0 { SETUP_NS } else { ENABLE_LOW_NS });
                self.present(&mut access).map_err(Error::Bus)?;
                self.enable.strobe(true).map_err(Error::Bus)?;
                self.delay.delay_ns(ENABLE_HIGH_NS);
                self.complete(&mut access).map_err(Error::Bus)?;
            }
            let (wait_ns, reply) = access.after_byte(RW::CAN_READ)?;
            self.delay.delay_ns(wait_ns);
            if let Some(reply) = reply {
                return Ok(reply);
            }
        }
    }

    #[cfg(feature = "async")]
    async fn carry_out_async(&mut self, mut access: Access) -> Result<u8, Error<P::Error>>
    where
        D: embedded_hal_async::delay::DelayNs,
    {
        loop {
            self.begin(&access).map_err(Error::Bus)?;
            for strobe in 0..access.strobes {
                self.delay.delay_ns(if strobe == 0 { SETUP_NS } else { ENABLE_LOW_NS }).await;
                self.present(&mut access).map_err(Error::Bus)?;
                self.enable.strobe(true).map_err(Error::Bus)?;
                self.delay.delay_ns(ENABLE_HIGH_NS).await;
                self.complete(&mut access).map_err(Error::Bus)?;
            }
            let (wait_ns, reply) = access.after_byte(RW::CAN_READ)?;
            self.delay.delay_ns(wait_ns).await;
            if let Some(reply) = reply {
                return Ok(reply);
            }
        }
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
        for write in writes {
            self.carry_out(Access::write(write, Self::STROBES))?;
            if RW::CAN_READ && write.kind == WriteKind::LastCall {
                self.carry_out(Access::end_of_reset(Self::STROBES))?;
            }
        }
        Ok(())
    }

    fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<P::Error>> {
        self.carry_out(Access::read(register, busy_ns, Self::STROBES))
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

    use super::{Access, CharacterWrite, Direction, Enables, Error, Parallel, Register, WriteKind};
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
            for write in writes {
                self.carry_out_async(Access::write(write, Self::STROBES)).await?;
                if RW::CAN_READ && write.kind == WriteKind::LastCall {
                    self.carry_out_async(Access::end_of_reset(Self::STROBES)).await?;
                }
            }
            Ok(())
        }

        async fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<P::Error>> {
            self.carry_out_async(Access::read(register, busy_ns, Self::STROBES)).await
        }
    }

    impl<RS, E, P, D, const N: usize, RW> AsyncCharacterReadBus for Parallel<RS, E, P, D, N, RW>
    where
        Self: AsyncCharacterBus,
        RW: OutputPin,
    {
    }
}

use super::chip::{
    Chip, HasContrast, HasDoubler, HasKeys, HasPortB, HasPortEnable, HasPortsCAndD, HasPwm,
    HasStandby,
};
use super::options::{KeyScanPeriod, Options};
use super::protocol::Protocol;
use super::registers::{DISPLAY_ON, DOUBLER, FULL_CONTRAST, PWM, Register, SLOW_KEY_SCAN, STANDBY};

/// A buffered driver for the variant `C` on the bus `B`. Name it by an alias such as
/// [`Ml9090a02`](super::Ml9090a02).
///
/// Drawing and every `set_` method take effect at the next [`flush`](Self::flush). Those called
/// before [`init`](Self::init) decide how the chip starts.
#[derive(Debug)]
pub struct Driver<C: Chip, B> {
    pub(super) bus: B,
    pub(super) protocol: Protocol<C>,
}

impl<C: Chip, B> Driver<C, B> {
    /// A driver for glass that uses the whole chip. Nothing is sent yet.
    pub const fn new(bus: B) -> Self {
        Self::with_options(bus, Options::new())
    }

    /// A driver for other glass. Nothing is sent yet.
    pub const fn with_options(bus: B, options: Options<C>) -> Self {
        Self { bus, protocol: Protocol::new(options) }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    /// Shows or blanks the picture, which is kept. It starts on.
    pub fn set_display_on(&mut self, on: bool) {
        self.protocol.registers.set_flag(Register::Control2, DISPLAY_ON, on);
    }

    /// Sets PA0, which can drive an LED. It starts low, unless the ports are left
    /// [floating](Options::floating_ports).
    pub fn set_port_a(&mut self, high: bool) {
        self.protocol.registers.drive_port(Register::PortA, high.into());
    }

    /// Sets port B, with PB0 in bit 0. The ML9092 has three pins, and there a set bit lets the
    /// pin's PWM out and a clear one holds it low.
    pub fn set_port_b(&mut self, levels: u8)
    where
        C: HasPortB,
    {
        self.protocol.registers.drive_port(Register::PortB, levels);
    }

    /// Sets port C from the low five bits.
    pub fn set_port_c(&mut self, levels: u8)
    where
        C: HasPortsCAndD,
    {
        self.protocol.registers.set(Register::PortC, levels);
    }

    /// Sets port D from the low five bits.
    pub fn set_port_d(&mut self, levels: u8)
    where
        C: HasPortsCAndD,
    {
        self.protocol.registers.set(Register::PortD, levels);
    }

    /// Drives all ports, as they start, or leaves them in high impedance.
    pub fn set_ports_enabled(&mut self, enabled: bool)
    where
        C: HasPortEnable,
    {
        self.protocol.registers.set_flag(Register::Control1, C::FACTS.port_enable, enabled);
    }

    /// Sets the pulse widths of PB0 to PB2, and lets out those that are not zero.
    ///
    /// The flush that sends a change first waits the 5 ms that the chip needs between two.
    pub fn set_pwm(&mut self, widths: [u8; 3])
    where
        C: HasPwm,
    {
        let registers = &mut self.protocol.registers;
        let mut outputs = 0;
        let channels = [Register::Pwm0, Register::Pwm1, Register::Pwm2];
        for (pin, (register, width)) in channels.into_iter().zip(widths).enumerate() {
            registers.set(register, width);
            outputs |= u8::from(width != 0) << pin;
        }
        registers.set(Register::PortB, outputs);
        if registers.is_pending(PWM) {
            registers.resend(PWM);
        }
    }

    /// Sets the drive voltage from 0 (70 %) to 15 (98 %), where it starts. More than 15 is 15.
    pub fn set_contrast(&mut self, level: u8)
    where
        C: HasContrast,
    {
        self.protocol.registers.set(Register::Contrast, level.min(FULL_CONTRAST));
    }

    /// Runs the voltage doubler. It starts off, because the board may supply VOUT itself.
    pub fn set_doubler(&mut self, on: bool)
    where
        C: HasDoubler,
    {
        self.protocol.registers.set_flag(Register::Control1, DOUBLER, on);
    }

    /// Stops the oscillator, blanks the glass and holds PA0 low. Keys still raise KREQ; the knob
    /// does not. The board should switch VHIN off meanwhile.
    pub fn set_standby(&mut self, standby: bool)
    where
        C: HasStandby,
    {
        self.protocol.registers.set_flag(Register::Control2, STANDBY, standby);
    }

    /// Sets the key scan period. It starts at 10 ms.
    pub fn set_key_scan_period(&mut self, period: KeyScanPeriod)
    where
        C: HasKeys,
    {
        self.protocol.registers.set_flag(
            Register::Control1,
            SLOW_KEY_SCAN,
            period == KeyScanPeriod::Ms10,
        );
    }
}

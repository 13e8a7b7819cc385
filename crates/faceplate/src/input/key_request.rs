use embedded_hal::digital::InputPin;

/// The KREQ pin of an ML9090A or ML9092, which tells when the keys and the knob need reading.
///
/// ```
/// use faceplate::{bitmap::Ml9092_02, input::KeyRequest};
///
/// # let chip = faceplate_sim::BitmapModel::ml9092_02();
/// # let (bus, kreq_pin) = (chip.bus(), chip.key_request());
/// let (mut display, mut request) = (Ml9092_02::new(bus), KeyRequest::new(kreq_pin));
/// display.init()?;
/// # chip.turn(2);
/// if request.is_due()? {
///     let (keys, knob) = display.read_keys_and_knob()?;
/// #   assert_eq!(knob.steps(), 2);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct KeyRequest<P> {
    pin: P,
    reads_owed: u8,
}

/// The ML9092 wants one read after KREQ falls; the ML9090A's first two may be unstable.
const READS_AFTER_FALL: u8 = 3;

impl<P: InputPin> KeyRequest<P> {
    /// Takes the pin.
    pub const fn new(pin: P) -> Self {
        Self { pin, reads_owed: 0 }
    }

    /// Gives the pin back.
    pub fn release(self) -> P {
        self.pin
    }

    /// Whether to read now: while KREQ is high, and three times more after it falls. Ask at least
    /// every 12 ms, or steps of a fast knob may be lost.
    pub fn is_due(&mut self) -> Result<bool, P::Error> {
        let high = self.pin.is_high()?;
        let owed = self.reads_owed;
        self.reads_owed = if high { READS_AFTER_FALL } else { owed.saturating_sub(1) };
        Ok(high || owed > 0)
    }

    /// Sleeps until a read is due. While a key is down that is at once, so pace the loop with a
    /// timer of about 10 ms.
    #[cfg(feature = "async")]
    pub async fn wait(&mut self) -> Result<(), P::Error>
    where
        P: embedded_hal_async::digital::Wait,
    {
        if !self.is_due()? {
            self.pin.wait_for_high().await?;
            self.reads_owed = READS_AFTER_FALL;
        }
        Ok(())
    }
}

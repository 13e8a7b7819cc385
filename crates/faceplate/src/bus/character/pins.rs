/// Which of a port expander's outputs P0 to P7 goes to which pin of the display. Where R/W is
/// grounded, name the spare output for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BackpackPins {
    pub(super) register_select: u8,
    pub(super) read_write: u8,
    pub(super) enable: u8,
    pub(super) backlight: u8,
    pub(super) data: [u8; 4],
    pub(super) backlight_active_low: bool,
}

impl BackpackPins {
    /// The usual board: RS, R/W, E and the backlight on P0 to P3, DB4 to DB7 on P4 to P7.
    pub const COMMON: Self = Self::new::<0, 1, 2, 3, 4, 5, 6, 7>();

    /// Takes the output numbers. One that is over 7 or used twice does not compile.
    ///
    /// ```
    /// # use faceplate::bus::BackpackPins;
    /// let pins = BackpackPins::new::<6, 5, 4, 7, 0, 1, 2, 3>().with_backlight_active_low();
    /// ```
    pub const fn new<
        const RS: u8,
        const RW: u8,
        const E: u8,
        const BACKLIGHT: u8,
        const DB4: u8,
        const DB5: u8,
        const DB6: u8,
        const DB7: u8,
    >() -> Self {
        const {
            let control = 1u32 << RS | 1 << RW | 1 << E | 1 << BACKLIGHT;
            let data = 1u32 << DB4 | 1 << DB5 | 1 << DB6 | 1 << DB7;
            assert!(control | data == 0xFF, "each of P0 to P7 must be used once");
        }
        Self {
            register_select: 1 << RS,
            read_write: 1 << RW,
            enable: 1 << E,
            backlight: 1 << BACKLIGHT,
            data: [1 << DB4, 1 << DB5, 1 << DB6, 1 << DB7],
            backlight_active_low: false,
        }
    }

    /// For boards on which a low output lights the backlight.
    #[must_use]
    pub const fn with_backlight_active_low(mut self) -> Self {
        self.backlight_active_low = true;
        self
    }
}

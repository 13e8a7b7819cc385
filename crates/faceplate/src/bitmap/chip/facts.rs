use crate::flush::bitmap::Picture;
use crate::sealed::Sealed;

/// A variant of the ML9090A or ML9092. Sealed.
pub trait Chip: Sealed + Copy + core::fmt::Debug + 'static {
    #[doc(hidden)]
    type Ram: Picture;
    #[doc(hidden)]
    const FACTS: Facts;
}

/// All that the shared engine needs to know of a variant.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    pub(crate) segments: u8,
    /// The two duties below this are offered as well.
    pub(crate) commons: u8,
    pub(crate) key_rows: u8,
    pub(crate) key_columns: u8,
    pub(crate) write_ram: u8,
    pub(crate) read_ram: u8,
    pub(crate) read_keys: u8,
    pub(crate) half_period_ns: u32,
    /// How long each nanofarad on RESET can keep the chip waiting at power-on.
    pub(crate) charge_ns_per_nf: u32,
    /// The registers that exist, as bits of `registers::Register`.
    pub(crate) registers: u16,
    /// PE in control register 1, where there is one.
    pub(crate) port_enable: u8,
}

macro_rules! features {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[diagnostic::on_unimplemented(message = "the chip variant `{Self}` lacks this feature")]
        pub trait $name: Chip {}
    )*};
}

features! {
    /// Scans a key matrix.
    HasKeys;
    /// Counts the steps of a rotary encoder.
    HasKnob;
    /// Has the electronic volume for contrast.
    HasContrast;
    /// Has a voltage doubler that software switches.
    HasDoubler;
    /// Has standby mode.
    HasStandby;
    /// Has port B.
    HasPortB;
    /// Has three PWM channels on port B.
    HasPwm;
    /// Has ports C and D on the key scanner's pins.
    HasPortsCAndD;
    /// Can put its ports in high impedance.
    HasPortEnable;
}

/// Declares a variant: its documentation, its facts and its features.
macro_rules! variant {
    ($(#[$doc:meta])* $name:ident, $facts:expr, [$($feature:ident),*]) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        #[non_exhaustive]
        pub struct $name;

        impl crate::sealed::Sealed for $name {}

        impl super::facts::Chip for $name {
            type Ram = crate::flush::bitmap::Dots<{ 10 * $facts.commons as usize + 4 }>;
            const FACTS: Facts = $facts;
        }

        $(impl super::facts::$feature for $name {})*
    };
}
pub(super) use variant;

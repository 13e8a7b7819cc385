//! The buses of the ML9040.

mod backpack;
mod contract;
mod control_pins;
mod expander;
mod expander_chips;
mod i2c_module;
mod module;
mod parallel;
mod pins;
mod port;

pub use backpack::Backpack;
#[cfg(feature = "async")]
pub use contract::{AsyncCharacterBus, AsyncCharacterReadBus};
pub(crate) use contract::{Backlight, CharacterWrite, NO_REPLY, Register, Wiring, WriteKind};
pub use contract::{CharacterBus, CharacterReadBus};
pub use control_pins::{TwoEnables, WriteOnly};
#[cfg(feature = "async")]
pub use expander::AsyncExpander;
pub use expander::{Expander, ExpanderBus, ExpanderErrorType};
pub use expander_chips::{Hc595, Mcp23008, Pcf8574};
pub use i2c_module::I2cModule;
#[cfg(feature = "async")]
pub use module::AsyncModule;
pub use module::{Module, ModuleBus, ModuleErrorType};
pub use parallel::Parallel;
pub use pins::BackpackPins;

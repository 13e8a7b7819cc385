//! The buses of the ML9040.

mod backpack;
mod contract;
mod parallel;

pub use backpack::{Backpack, BackpackPins};
#[cfg(feature = "async")]
pub use contract::{AsyncCharacterBus, AsyncCharacterReadBus};
pub use contract::{CharacterBus, CharacterReadBus};
pub(crate) use contract::{CharacterWrite, WriteKind};
pub use parallel::{Parallel, WriteOnly};
